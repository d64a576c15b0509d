package message

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/ir"
)

// ModelSize counts the parts of a linear model.
func ModelSize(size ir.Size) string {
	return Count(int(size.Rows), "row") + ", " + Count(int(size.Columns), "column") + ", " +
		Count(int(size.Nonzeros), "nonzero")
}

// Range gives the span of each kind of number in a linear model.
func Range(r ir.Range) string {
	var parts []string
	for i, span := range []ir.Span{r.Matrix, r.Objective, r.Bounds} {
		name := []string{"matrix", "objective", "bounds"}[i]
		if span.Least < span.Most {
			parts = append(parts, fmt.Sprintf("%s %.6g to %.6g", name, span.Least, span.Most))
		} else if span.Most > 0 {
			parts = append(parts, fmt.Sprintf("%s %.6g", name, span.Most))
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "no numbers")
}

// Statements puts the first few on a line each, cut short if they are long.
func Statements(statements []string, start string) string {
	const mostLines, longestLine = 20, 200
	var lines []string
	for _, statement := range Few(statements, mostLines, AllInJSON) {
		if runes := []rune(statement); len(runes) > longestLine {
			statement = string(runes[:longestLine/2]) + " ... " + string(runes[len(runes)-longestLine/4:])
		}
		lines = append(lines, start+Line(statement))
	}
	return strings.Join(lines, "\n")
}

// Clash lists statements that allow no set together.
func Clash(statements []string) string {
	if len(statements) == 1 {
		return "this statement cannot hold:\n" + Statements(statements, "  ")
	}
	return "these statements cannot all hold:\n" + Statements(statements, "  ")
}
