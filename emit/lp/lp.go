// Package lp writes a linear model in the CPLEX LP format, in the subset on which HiGHS, CBC and GLPK
// agree.
package lp

import (
	"fmt"
	"io"
	"math"

	"github.com/lomaxc/lomaxc/emit/internal/text"
	"github.com/lomaxc/lomaxc/ir"
)

// Write writes m to w, which needs no buffer. Readers number the rows and columns as m does. GLPK
// needs at least one of each, so a model without rows gets the row no_rows, which always holds, and
// one without columns gets the column no_columns, fixed to 0.
func Write(w io.Writer, m *ir.Model) error {
	if err := m.Validate(); err != nil {
		return fmt.Errorf("cannot write an LP file: %w", err)
	}
	m = text.WithColumn(m)
	// The objective lists every column, even at cost 0. Readers number columns as they first meet them, and GLPK's
	// solution file has numbers but no names.
	f, sum := file{m}, &text.Sum{Model: m, Times: " ", RowStart: " ", RowEnd: "\n", ZeroCosts: true}
	out := text.NewStream(w)
	out.Bytes(text.AppendComments(nil, `\`, m.Comments))
	if m.Maximize {
		out.Print("Maximize\n obj:\n")
	} else {
		out.Print("Minimize\n obj:\n")
	}
	out.Items(m.Columns(), sum.Costs)
	out.Print("Subject To\n")
	out.Items(m.Rows(), sum.Rows)
	if m.Rows() == 0 {
		out.Print(" no_rows: 0 " + m.ColumnName(0) + " >= 0\n")
	}
	// CBC rejects the short headings "bin" and "gen".
	out.Section("Bounds\n", m.Columns(), f.bounds)
	out.Section("Binary\n", m.Columns(), f.integers(true))
	out.Section("General\n", m.Columns(), f.integers(false))
	out.Print("End\n")
	return out.Err()
}

type file struct{ *ir.Model }

func (f file) bounds(dst []byte, from, to int) []byte {
	for column := from; column < to; column++ {
		lower, upper := f.Lower[column], f.Upper[column]
		noLower, noUpper := math.IsInf(lower, -1), math.IsInf(upper, 1)
		if lower == 0 && noUpper || text.IsBinary(f.Model, column) {
			continue
		}
		dst = append(dst, ' ')
		switch {
		case noLower && noUpper:
			dst = append(f.AppendColumnName(dst, column), " free"...)
		case lower == upper:
			dst = text.AppendNumber(append(f.AppendColumnName(dst, column), " = "...), lower)
		case noUpper:
			dst = text.AppendNumber(append(f.AppendColumnName(dst, column), " >= "...), lower)
		default:
			// Both ends are written, because readers differ on what a negative upper bound alone means.
			if noLower {
				dst = append(dst, "-inf"...)
			} else {
				dst = text.AppendNumber(dst, lower)
			}
			dst = f.AppendColumnName(append(dst, " <= "...), column)
			dst = text.AppendNumber(append(dst, " <= "...), upper)
		}
		dst = append(dst, '\n')
	}
	return dst
}

// integers lists either the binary columns or the other integer ones.
func (f file) integers(binary bool) text.Speller {
	return func(dst []byte, from, to int) []byte {
		for column := from; column < to; column++ {
			if f.Integer[column] && text.IsBinary(f.Model, column) == binary {
				dst = append(f.AppendColumnName(append(dst, ' '), column), '\n')
			}
		}
		return dst
	}
}
