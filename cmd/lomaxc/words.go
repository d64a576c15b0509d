package main

import (
	"fmt"

	"github.com/lomaxc/lomaxc/internal/support/safetext"
)

// mostNamed keeps a sentence or a cell short.
const mostNamed = 6

// inWords names a few vertices, and counts the rest.
func inWords(names []string) string {
	if len(names) > mostNamed {
		return fmt.Sprintf("%s and %d more", safetext.List(names[:mostNamed-1]), len(names)-mostNamed+1)
	}
	if last := len(names) - 1; last > 0 {
		return safetext.List(names[:last]) + " and " + safetext.Name(names[last])
	}
	return safetext.List(names)
}
