package message

import (
	"fmt"
	"regexp"
	"strings"
)

// Wrap fills lines of at most so many columns, the first after one prefix and the others after another.
// A word that is too long for a line is broken after a bar or a comma, or else stays whole.
func Wrap(text string, columns int, first, later string) (lines []string) {
	line, isEmpty := first, true
	for word := range strings.FieldsSeq(text) {
		separator := " "
		for _, piece := range piecesOf(word, columns-Columns(later)) {
			if !isEmpty && Columns(line+separator+piece) > columns {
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
	if Columns(word) <= room {
		return []string{word}
	}
	for part := range strings.SplitAfterSeq(word, "|") {
		pieces = append(pieces, strings.SplitAfter(part, ",")...)
	}
	return pieces
}

// colourCode takes no room on a terminal. Users' text has none, as Line spells it out.
var colourCode = regexp.MustCompile("\x1b\\[[0-9]*m")

// Aligned sets rows of cells in columns, with a line for each row.
func Aligned(rows [][]string) string {
	width := func(cell string) int { return Columns(colourCode.ReplaceAllString(cell, "")) }
	widths := map[int]int{}
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], width(cell))
		}
	}
	var text strings.Builder
	for _, row := range rows {
		var line string
		for i, cell := range row {
			line += cell + strings.Repeat(" ", 2+widths[i]-width(cell))
		}
		text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return text.String()
}

// Field is one labelled line of a result.
func Field(label, value string) string { return fmt.Sprintf("%-13s %s\n", label, value) }
