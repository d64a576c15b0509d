package main

import (
	"fmt"

	"github.com/lomaxc/lomaxc/internal/message"
)

// mostNamed keeps a sentence or a cell short.
const mostNamed = 6

// inWords names a few vertices, and counts the rest.
func inWords(names []string) string {
	if len(names) > mostNamed {
		return fmt.Sprintf("%s and %d more", message.List(names[:mostNamed-1]), len(names)-mostNamed+1)
	}
	if last := len(names) - 1; last > 0 {
		return message.List(names[:last]) + " and " + message.Name(names[last])
	}
	return message.List(names)
}
