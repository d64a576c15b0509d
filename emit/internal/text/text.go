// Package text holds what the model writers share: numbers, comments, sums, and a stream that spells large
// models on several cores.
package text

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/ir"
)

// AppendNumber appends the shortest text that reads back as exactly value. Negative zero becomes 0.
func AppendNumber(dst []byte, value float64) []byte {
	if value > -1e15 && value < 1e15 {
		if whole := int64(value); float64(whole) == value {
			if uint64(whole) < 10 {
				return append(dst, '0'+byte(whole))
			}
			return strconv.AppendInt(dst, whole, 10)
		}
	}
	return strconv.AppendFloat(dst, value, 'g', -1, 64)
}

// Number is AppendNumber as a string.
func Number(value float64) string {
	return string(AppendNumber(nil, value))
}

// commentWidth keeps a comment inside the 80 columns of a fixed MPS record, which GLPK warns about.
// CBC rejects far longer ones.
const commentWidth = 78

// AppendComments appends each comment as lines that start with the marker. Nothing in a comment can
// end its line early, so a vertex name inside one stays a comment.
func AppendComments(dst []byte, marker string, comments []string) []byte {
	for _, comment := range comments {
		rest := message.Line(comment)
		for first := true; first || rest != ""; first = false {
			var line string
			line, rest = cutLine(rest)
			dst = append(dst, strings.TrimRight(marker+" "+line, " ")...)
			dst = append(dst, '\n')
		}
	}
	return dst
}

func cutLine(text string) (line, rest string) {
	if len(text) <= commentWidth {
		return text, ""
	}
	if space := strings.LastIndexByte(text[:commentWidth+1], ' '); space > 0 {
		return text[:space], text[space+1:]
	}
	end := commentWidth
	for !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end], text[end:]
}

// wrapAfter is the length past which a sum goes on in a new line. With one more term of the longest
// kind, a line stays under the 255 characters that the LP format allows.
const wrapAfter = 88

const usualTermLength = 32

// Sum spells linear expressions, as LP and AMPL files have them. Its exported methods are Spellers.
type Sum struct {
	Model            *ir.Model
	Times            string // between a coefficient and its column
	RowStart, RowEnd string
	ZeroCosts        bool // are written too
}

// Rows appends whole rows. One without terms gets a term of 0, as GLPK would reject it.
func (s *Sum) Rows(dst []byte, from, to int) []byte {
	m, relations := s.Model, [...]string{ir.AtMost: " <= ", ir.AtLeast: " >= ", ir.Equal: " = "}
	for row := from; row < to; row++ {
		line := len(dst)
		dst = append(m.AppendRowName(append(dst, s.RowStart...), row), ':')
		columns, coefficients := m.Row(row)
		dst = slices.Grow(dst, usualTermLength*len(columns)) // the row of the column load is as long as the objective
		for i, column := range columns {
			if len(dst)-line > wrapAfter {
				dst, line = append(dst, "\n  "...), len(dst)+1
			}
			dst = s.appendTerm(dst, int(column), coefficients[i], i == 0)
		}
		if len(columns) == 0 {
			dst = s.appendTerm(dst, 0, 0, true)
		}
		dst = append(AppendNumber(append(dst, relations[m.Sense[row]]...), m.RHS[row]), s.RowEnd...)
	}
	return dst
}

// Costs appends, as whole lines, the objective's terms for a range of columns.
func (s *Sum) Costs(dst []byte, from, to int) []byte {
	line := len(dst)
	for column := from; column < to; column++ {
		cost := s.Model.Cost[column]
		if cost == 0 && !s.ZeroCosts {
			continue
		}
		if len(dst) == line {
			dst = append(dst, ' ', ' ')
		}
		dst = s.appendTerm(dst, column, cost, false)
		if len(dst)-line > wrapAfter {
			dst, line = append(dst, '\n'), len(dst)+1
		}
	}
	if len(dst) > line {
		dst = append(dst, '\n')
	}
	return dst
}

// appendTerm writes one sign a term, since GLPK rejects "+ -1 x".
func (s *Sum) appendTerm(dst []byte, column int, coefficient float64, first bool) []byte {
	switch {
	case coefficient < 0:
		dst, coefficient = append(dst, " - "...), -coefficient
	case first:
		dst = append(dst, ' ')
	default:
		dst = append(dst, " + "...)
	}
	if coefficient != 1 {
		dst = append(AppendNumber(dst, coefficient), s.Times...)
	}
	return s.Model.AppendColumnName(dst, column)
}

// IsBinary reports whether a column is an integer with the bounds 0 and 1.
func IsBinary(m *ir.Model, column int) bool {
	return m.Integer[column] && m.Lower[column] == 0 && m.Upper[column] == 1
}

// WithColumn returns m, or if it has no column, an equivalent model with one that is fixed to 0.
// No reader takes a model without columns in every format.
func WithColumn(m *ir.Model) *ir.Model {
	if m.Columns() > 0 {
		return m
	}
	filled := &ir.Model{Name: m.Name, Comments: m.Comments, Maximize: m.Maximize}
	filled.AddColumn(ir.Column{Name: filled.NewName("no_columns")})
	for row := range m.Rows() {
		filled.EndRow(filled.NewName(m.RowName(row)), m.Sense[row], m.RHS[row])
	}
	return filled
}
