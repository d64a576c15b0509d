// Package mps writes a linear model in the MPS format, in the subset on which HiGHS, CBC and GLPK
// agree.
package mps

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"sort"

	"github.com/lomaxc/lomaxc/emit/internal/text"
	"github.com/lomaxc/lomaxc/ir"
)

// Options choose a dialect. The zero value is free MPS that minimises, which every reader takes.
type Options struct {
	// ObjSense keeps a maximisation, under an OBJSENSE section. Without it the objective is negated,
	// because GLPK rejects that section and CBC 2.10 ignores it and minimises.
	ObjSense bool
	// FixedColumns writes the original layout of 8 characters a name and 12 a number. Rows and columns
	// are then named R1, R2, ... and C1, C2, ..., and a number that does not fit is an error.
	FixedColumns bool
}

// Negates reports whether the file's objective is the negative of the model's. Objective values,
// bounds and duals read from a solver must then be negated again.
func (o Options) Negates(m *ir.Model) bool { return m.Maximize && !o.ObjSense }

// ColumnName is the name that a column has in the file.
func (o Options) ColumnName(m *ir.Model, column int) string {
	if o.FixedColumns {
		return string(appendNumbered(nil, 'C', column))
	}
	return m.ColumnName(column)
}

// Write writes m to w, which needs no buffer. Readers number the rows and columns as m does. A model
// without columns gets the column no_columns, fixed to 0.
func Write(w io.Writer, m *ir.Model, options Options) error {
	err := m.Validate()
	if err == nil && options.FixedColumns {
		err = fitsFixedColumns(m, options.Negates(m))
	}
	if err != nil {
		return fmt.Errorf("cannot write an MPS file: %w", err)
	}
	m = text.WithColumn(m)
	f := &file{layout: layout{m, options.FixedColumns}, sign: 1}
	out := text.NewStream(w)
	out.Bytes(text.AppendComments(nil, "*", m.Comments))
	if options.Negates(m) {
		f.sign = -1
		out.Print("* The objective is negated: minimise it, and change the optimum's sign.\n")
	}
	name := cmp.Or(m.Name, "model")
	if options.FixedColumns {
		out.Print("NAME          " + name[:min(len(name), nameWidth)] + "\n")
	} else {
		// Without the tag CBC guesses the layout line by line, and rejects some short names.
		out.Print("NAME " + name + " FREE\n")
	}
	if m.Maximize && options.ObjSense {
		// On two lines, because HiGHS minimises after a one-line "OBJSENSE MAXIMIZE".
		out.Print("OBJSENSE\n    MAX\n")
	}
	out.Print("ROWS\n")
	out.Bytes(append(f.start(nil, "N"), objective+"\n"...))
	matrix := make(chan byColumn)
	go func() { matrix <- transpose(m) }()
	out.Items(m.Rows(), f.rows)
	f.matrix = <-matrix
	out.Print("COLUMNS\n")
	out.Items(f.matrix.slots(), func(dst []byte, from, to int) []byte {
		return f.columns(dst, f.matrix.firstColumnIn(from), f.matrix.firstColumnIn(to))
	})
	// CBC needs this heading even with nothing under it.
	out.Print("RHS\n")
	out.Items(m.Rows(), f.rightHandSides)
	out.Section("BOUNDS\n", m.Columns(), f.bounds)
	out.Print("ENDATA\n")
	return out.Err()
}

const objective = "obj"

type file struct {
	layout
	matrix byColumn
	sign   float64 // of the objective
}

func (f *file) rows(dst []byte, from, to int) []byte {
	codes := [...]string{ir.AtMost: "L", ir.AtLeast: "G", ir.Equal: "E"}
	for row := from; row < to; row++ {
		dst = append(f.rowName(f.start(dst, codes[f.Sense[row]]), row), '\n')
	}
	return dst
}

func (f *file) columns(dst []byte, from, to int) []byte {
	var head []byte
	for column := from; column < to; column++ {
		if f.Integer[column] && (column == 0 || !f.Integer[column-1]) {
			dst = f.marker(dst, "'INTORG'")
		}
		head = f.columnField(f.start(head[:0], ""), column)
		rows, coefficients := f.matrix.column(column)
		// CBC and GLPK reject a bound on a column that has no entry here, so an unused one gets its cost of 0.
		if cost := f.Cost[column]; cost != 0 || len(rows) == 0 {
			dst = f.field(append(dst, head...), objective)
			dst = append(text.AppendNumber(dst, f.sign*cost), '\n')
		}
		dst = f.entries(dst, head, rows, coefficients)
		if f.Integer[column] && (column+1 == f.Columns() || !f.Integer[column+1]) {
			dst = f.marker(dst, "'INTEND'")
		}
	}
	return dst
}

func (f *file) rightHandSides(dst []byte, from, to int) []byte {
	for row := from; row < to; row++ {
		if rhs := f.RHS[row]; rhs != 0 {
			dst = f.rowField(f.field(f.start(dst, ""), "RHS"), row)
			dst = append(text.AppendNumber(dst, rhs), '\n')
		}
	}
	return dst
}

// bounds never writes an infinite number: GLPK takes 1e30 as finite, and CBC rejects "inf".
func (f *file) bounds(dst []byte, from, to int) []byte {
	for column := from; column < to; column++ {
		lower, upper := f.Lower[column], f.Upper[column]
		noLower, noUpper := math.IsInf(lower, -1), math.IsInf(upper, 1)
		switch {
		case lower == upper:
			dst = f.bound(dst, "FX", column, lower)
			continue
		case noLower && noUpper:
			dst = f.bound(dst, "FR", column, lower)
			continue
		case noLower:
			dst = f.bound(dst, "MI", column, lower)
		case lower != 0:
			dst = f.bound(dst, "LO", column, lower)
		}
		if !noUpper {
			dst = f.bound(dst, "UP", column, upper)
		} else if f.Integer[column] {
			// Every reader gives a marked integer the upper bound 1 unless told otherwise.
			dst = f.bound(dst, "PL", column, upper)
		}
	}
	return dst
}

func (f *file) bound(dst []byte, code string, column int, value float64) []byte {
	dst = f.field(f.start(dst, code), "BND")
	if math.IsInf(value, 0) {
		return append(f.columnName(dst, column), '\n')
	}
	return append(text.AppendNumber(f.columnField(dst, column), value), '\n')
}

// byColumn is a model's matrix stored by columns, as MPS lists it.
type byColumn struct {
	start        []int32 // column i's entries are start[i] up to start[i+1]
	rows         []int32
	coefficients []float64
}

func (b *byColumn) column(column int) (rows []int32, coefficients []float64) {
	from, to := b.start[column], b.start[column+1]
	return b.rows[from:to], b.coefficients[from:to]
}

// A column that links the blocks of a model has thousands of entries where most have three, so the
// work is shared out in slots of equal size, in which a column counts as one entry more.
const slotSize = 4

func (b *byColumn) slots() int { return (len(b.rows)+len(b.start)-1)/slotSize + 1 }

func (b *byColumn) firstColumnIn(slot int) int {
	return sort.Search(len(b.start)-1, func(column int) bool { return int(b.start[column])+column >= slot*slotSize })
}

// transpose is a counting sort, so each column's rows come in order.
func transpose(m *ir.Model) byColumn {
	// next[i+1] moves from the start of column i to its end, which leaves next as the starts.
	next := make([]int32, m.Columns()+2)
	for row := range m.Rows() {
		columns, _ := m.Row(row)
		for _, column := range columns {
			next[column+2]++
		}
	}
	for i := 1; i < len(next); i++ {
		next[i] += next[i-1]
	}
	entries := m.Size().Nonzeros
	b := byColumn{start: next[:m.Columns()+1], rows: make([]int32, entries), coefficients: make([]float64, entries)}
	for row := range m.Rows() {
		columns, coefficients := m.Row(row)
		for i, column := range columns {
			at := next[column+1]
			next[column+1]++
			b.rows[at], b.coefficients[at] = int32(row), coefficients[i]
		}
	}
	return b
}
