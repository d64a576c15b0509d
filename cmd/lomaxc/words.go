package main

import (
	"fmt"
	"strconv"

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

func countVertices(n int) string {
	if n == 1 {
		return "1 vertex"
	}
	return strconv.Itoa(n) + " vertices"
}

// count puts a number before a noun whose plural takes an s.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
