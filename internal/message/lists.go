package message

import (
	"fmt"
)

// Few keeps the first items, and puts "and N more" and the aside in place of the rest.
func Few(items []string, most int, aside string) []string {
	if len(items) <= most {
		return items
	}
	return append(items[:most:most], fmt.Sprintf("and %d more%s", len(items)-most, aside))
}

// AllInJSON is the aside for a list that the JSON has whole.
const AllInJSON = " (--json lists them all)"

// ListFew is List for the first names, and counts the rest.
func ListFew(names []string, most int, aside string) string {
	if len(names) <= most {
		return List(names)
	}
	return List(names[:most]) + " " + Few(names, most, aside)[most]
}

// InWords names a few vertices within a sentence or a cell, and counts the rest.
func InWords(names []string) string {
	const mostNamed = 6
	if len(names) > mostNamed {
		return ListFew(names, mostNamed-1, "")
	}
	if last := len(names) - 1; last > 0 {
		return List(names[:last]) + " and " + Name(names[last])
	}
	return List(names)
}
