package mps

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/lomaxc/lomaxc/emit/internal/text"
	"github.com/lomaxc/lomaxc/ir"
)

// The fixed layout has its fields at columns 2, 5, 15, 25, 40 and 50.
const (
	nameWidth   = 8
	nameField   = nameWidth + 2
	numberWidth = 12
	numberField = numberWidth + 3
	mostNames   = 9_999_999 // a letter and seven digits
)

// ErrDoesNotFit is wrapped by the error for a model that only the free layout can hold.
var ErrDoesNotFit = errors.New("the model does not fit fixed columns")

// layout spells the fields of a record, set apart by one space or padded to the fixed columns.
type layout struct {
	*ir.Model
	fixed bool
}

// start begins a record with its code, which may be empty.
func (l layout) start(dst []byte, code string) []byte {
	dst = append(dst, ' ')
	if code == "" && !l.fixed {
		return dst
	}
	return l.pad(append(dst, code...), len(dst), 3)
}

// pad ends the field that began at dst[from].
func (l layout) pad(dst []byte, from, width int) []byte {
	if l.fixed {
		const spaces = "               "
		return append(dst, spaces[:from+width-len(dst)]...)
	}
	return append(dst, ' ')
}

func (l layout) field(dst []byte, name string) []byte {
	return l.pad(append(dst, name...), len(dst), nameField)
}

func (l layout) rowField(dst []byte, row int) []byte {
	return l.pad(l.rowName(dst, row), len(dst), nameField)
}

func (l layout) columnField(dst []byte, column int) []byte {
	return l.pad(l.columnName(dst, column), len(dst), nameField)
}

func (l layout) rowName(dst []byte, row int) []byte {
	if l.fixed {
		return appendNumbered(dst, 'R', row)
	}
	return l.AppendRowName(dst, row)
}

func (l layout) columnName(dst []byte, column int) []byte {
	if l.fixed {
		return appendNumbered(dst, 'C', column)
	}
	return l.AppendColumnName(dst, column)
}

func appendNumbered(dst []byte, letter byte, index int) []byte {
	return strconv.AppendInt(append(dst, letter), int64(index+1), 10)
}

func (l layout) marker(dst []byte, kind string) []byte {
	dst = l.field(l.start(dst, ""), "MARKER")
	dst = l.field(dst, "'MARKER'")
	if l.fixed {
		dst = l.pad(dst, len(dst), numberField)
	}
	return append(append(dst, kind...), '\n')
}

// entries appends a column's coefficients, two to a record. Every record begins with head.
func (l layout) entries(dst, head []byte, rows []int32, coefficients []float64) []byte {
	for i := 0; i < len(rows); i += 2 {
		dst = l.rowField(append(dst, head...), int(rows[i]))
		number := len(dst)
		dst = text.AppendNumber(dst, coefficients[i])
		if i+1 < len(rows) {
			dst = l.rowField(l.pad(dst, number, numberField), int(rows[i+1]))
			dst = text.AppendNumber(dst, coefficients[i+1])
		}
		dst = append(dst, '\n')
	}
	return dst
}

// fitsFixedColumns refuses what GLPK's fixed reader would reject. Rounding a number to fit would
// change the model.
func fitsFixedColumns(m *ir.Model, negated bool) error {
	if most := max(m.Rows(), m.Columns()); most > mostNames {
		return fmt.Errorf("%w: they have room for %d names, not %d", ErrDoesNotFit, mostNames, most)
	}
	var tooLong string
	var spelled []byte
	check := func(sign float64, numbers []float64) {
		for _, number := range numbers {
			spelled = text.AppendNumber(spelled[:0], sign*number)
			if len(spelled) > numberWidth && !math.IsInf(number, 0) {
				tooLong = string(spelled)
			}
		}
	}
	if negated {
		check(-1, m.Cost)
	} else {
		check(1, m.Cost)
	}
	check(1, m.Lower)
	check(1, m.Upper)
	check(1, m.RHS)
	for row := range m.Rows() {
		_, coefficients := m.Row(row)
		check(1, coefficients)
	}
	if tooLong != "" {
		return fmt.Errorf("%w: the number %s has more than %d characters", ErrDoesNotFit, tooLong, numberWidth)
	}
	return nil
}
