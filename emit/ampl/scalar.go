// Package ampl writes models in AMPL: the thesis's equations as algebraic models with their data and
// scripts, and any other linear model as a scalar one.
//
// Model and data files hold no commands and keep to the part of AMPL that is also GNU MathProg, so
// "glpsol --math" runs them unchanged.
package ampl

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/emit/internal/text"
	"github.com/lomaxc/lomaxc/ir"
)

// WriteScalar writes m to w with one declaration a column and one a row; it needs no data file. Rows
// and columns share one set of names in AMPL, so no row may be named like a column.
//
// GLPK numbers the columns as m does. Its row 1 is the objective, and m's rows follow. It would drop
// a column that nothing uses and renumber the rest, so each of those gets a last row uses_NAME that
// repeats one of its bounds.
func WriteScalar(w io.Writer, m *ir.Model) error {
	if err := m.Validate(); err != nil {
		return fmt.Errorf("cannot write an AMPL model: %w", err)
	}
	m = text.WithColumn(m)
	s, sum := scalar{m}, &text.Sum{Model: m, Times: "*", RowStart: "s.t. ", RowEnd: ";\n"}
	out := text.NewStream(w)
	out.Bytes(text.AppendComments(nil, "#", m.Comments))
	out.Items(m.Columns(), s.variables)
	if m.Maximize {
		out.Print("\nmaximize obj:\n")
	} else {
		out.Print("\nminimize obj:\n")
	}
	if !slices.ContainsFunc(m.Cost, func(cost float64) bool { return cost != 0 }) {
		out.Print("   0\n")
	}
	out.Items(m.Columns(), sum.Costs)
	out.Print(";\n")
	out.Section("\n", m.Rows(), sum.Rows)
	out.Section("\n# GLPK drops a variable that nothing uses.\n", m.Columns(), s.unused())
	out.Print("\nend;\n")
	return out.Err()
}

type scalar struct{ *ir.Model }

// variables gives a fixed column two bounds, since "= 1" would make it a defined variable in AMPL.
func (s scalar) variables(dst []byte, from, to int) []byte {
	for column := from; column < to; column++ {
		dst = s.AppendColumnName(append(dst, "var "...), column)
		if text.IsBinary(s.Model, column) {
			dst = append(dst, " binary;\n"...)
			continue
		}
		if s.Integer[column] {
			dst = append(dst, " integer"...)
		}
		if lower := s.Lower[column]; !math.IsInf(lower, 0) {
			dst = text.AppendNumber(append(dst, " >= "...), lower)
		}
		if upper := s.Upper[column]; !math.IsInf(upper, 0) {
			dst = text.AppendNumber(append(dst, " <= "...), upper)
		}
		dst = append(dst, ";\n"...)
	}
	return dst
}

func (s scalar) unused() text.Speller {
	inRow := make([]bool, s.Columns())
	for row := range s.Rows() {
		columns, _ := s.Row(row)
		for _, column := range columns {
			inRow[column] = true
		}
	}
	return func(dst []byte, from, to int) []byte {
		for column := from; column < to; column++ {
			if inRow[column] || s.Cost[column] != 0 {
				continue
			}
			relation, bound := ">=", s.Lower[column]
			if math.IsInf(bound, 0) {
				relation, bound = "<=", min(s.Upper[column], 0)
			}
			dst = fmt.Appendf(dst, "s.t. uses_%[1]s: %[1]s %s %s;\n", s.ColumnName(column), relation, text.Number(bound))
		}
		return dst
	}
}
