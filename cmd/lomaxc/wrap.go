package main

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// columnsOf is the room that a text takes on a terminal.
func columnsOf(text string) (columns int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

// wrap fills lines of at most so many columns, the first after one prefix and the others after another. A word that is too long
// for a line is broken after a bar or a comma, or else stays whole.
func wrap(text string, columns int, first, later string) (lines []string) {
	line, isEmpty := first, true
	for word := range strings.FieldsSeq(text) {
		separator := " "
		for _, piece := range piecesOf(word, columns-columnsOf(later)) {
			if !isEmpty && columnsOf(line+separator+piece) > columns {
				lines, line, isEmpty = append(lines, line), later, true
			}
			if !isEmpty {
				line += separator
			}
			line, isEmpty, separator = line+piece, false, ""
		}
	}
	return append(lines, strings.TrimRight(line, " "))
}

func piecesOf(word string, room int) (pieces []string) {
	if columnsOf(word) <= room {
		return []string{word}
	}
	for part := range strings.SplitAfterSeq(word, "|") {
		pieces = append(pieces, strings.SplitAfter(part, ",")...)
	}
	return pieces
}
