// Package ir holds a mixed-integer linear model in flat arrays. It knows no graph and no file format.
//
// A model with a million rows is a dozen slices: the matrix is stored by rows, and names are
// spelled only when a writer asks for them.
package ir

import (
	"fmt"
	"math"
)

// Sense is the relation between a row and its right-hand side.
type Sense uint8

// The senses of a row. There are no ranged rows: LP readers disagree on them.
const (
	AtMost Sense = iota
	AtLeast
	Equal
)

// Column describes one variable. Use math.Inf for a missing bound.
type Column struct {
	Name         Name
	Lower, Upper float64
	Cost         float64
	Integer      bool
}

// Size counts the parts of a model.
type Size struct {
	Rows     int64 `json:"rows"`
	Columns  int64 `json:"columns"`
	Nonzeros int64 `json:"nonzeros"`
}

// Model is a linear objective over bounded columns and linear rows. The zero value is an empty
// minimisation. Build it with AddColumn, AddTerm and EndRow, and treat the slices as read-only.
//
// There is no objective constant, because readers disagree on its sign: carry one as the cost of a
// column fixed to 1.
type Model struct {
	Name     string   // ASCII letters, digits and underscores
	Comments []string // for the head of a file; any text
	Maximize bool

	// One entry a column.
	Cost, Lower, Upper []float64
	Integer            []bool

	// One entry a row.
	Sense []Sense
	RHS   []float64

	rowEnd     []int32 // row i's terms end at rowEnd[i]
	termColumn []int32
	termValue  []float64

	columnNames, rowNames []Name
	parts                 []span
	letters               []byte
}

// Reserve makes room for a model of the given size, so that building it copies nothing.
func (m *Model) Reserve(size Size) {
	columns, rows, terms := int(size.Columns), int(size.Rows), int(size.Nonzeros)
	m.Cost, m.Lower, m.Upper = reserve(m.Cost, columns), reserve(m.Lower, columns), reserve(m.Upper, columns)
	m.Integer, m.columnNames = reserve(m.Integer, columns), reserve(m.columnNames, columns)
	m.Sense, m.RHS = reserve(m.Sense, rows), reserve(m.RHS, rows)
	m.rowEnd, m.rowNames = reserve(m.rowEnd, rows), reserve(m.rowNames, rows)
	m.termColumn, m.termValue = reserve(m.termColumn, terms), reserve(m.termValue, terms)
}

func reserve[T float64 | int32 | bool | Sense | Name](s []T, total int) []T {
	if total <= cap(s) {
		return s
	}
	return append(make([]T, 0, total), s...) // slices.Grow would clear fresh memory a second time
}

// AddColumn appends a column and returns its index.
func (m *Model) AddColumn(c Column) int {
	m.Cost = append(m.Cost, c.Cost)
	m.Lower = append(m.Lower, c.Lower)
	m.Upper = append(m.Upper, c.Upper)
	m.Integer = append(m.Integer, c.Integer)
	m.columnNames = append(m.columnNames, c.Name)
	return len(m.Cost) - 1
}

// AddTerm adds a term to the row being built. A row names each column at most once. A zero
// coefficient is left out.
func (m *Model) AddTerm(column int, coefficient float64) {
	if coefficient != 0 {
		m.termColumn = append(m.termColumn, int32(column))
		m.termValue = append(m.termValue, coefficient)
	}
}

// EndRow closes the row made of the terms added since the last one.
func (m *Model) EndRow(name Name, sense Sense, rhs float64) {
	m.rowEnd = append(m.rowEnd, int32(len(m.termColumn)))
	m.Sense = append(m.Sense, sense)
	m.RHS = append(m.RHS, rhs)
	m.rowNames = append(m.rowNames, name)
}

// Columns is the number of columns.
func (m *Model) Columns() int { return len(m.Cost) }

// Rows is the number of rows.
func (m *Model) Rows() int { return len(m.rowEnd) }

// Size counts rows, columns and the nonzeros of the rows.
func (m *Model) Size() Size {
	return Size{Rows: int64(m.Rows()), Columns: int64(m.Columns()), Nonzeros: int64(len(m.termColumn))}
}

// Row returns the terms of a row as parallel slices into the model's own storage.
func (m *Model) Row(row int) (columns []int32, coefficients []float64) {
	start, end := int32(0), m.rowEnd[row]
	if row > 0 {
		start = m.rowEnd[row-1]
	}
	return m.termColumn[start:end], m.termValue[start:end]
}

// Objective is the objective's value at a point.
func (m *Model) Objective(point []float64) float64 {
	total := 0.0
	for column, cost := range m.Cost {
		total += cost * point[column]
	}
	return total
}

// Activity is the sum of a row's terms at a point.
func (m *Model) Activity(row int, point []float64) (sum float64) {
	columns, coefficients := m.Row(row)
	for i, column := range columns {
		sum += coefficients[i] * point[column]
	}
	return sum
}

// CheckPoint names the first bound, integrality or row that the point breaks, or returns nil.
// The tolerance is absolute for values up to 1 and relative above.
func (m *Model) CheckPoint(point []float64, tolerance float64) error {
	if len(point) != m.Columns() {
		return fmt.Errorf("the point has %d values for %d columns", len(point), m.Columns())
	}
	for column, value := range point {
		slack := tolerance * max(1, math.Abs(value))
		switch {
		case math.IsNaN(value) || math.IsInf(value, 0):
			return fmt.Errorf("%s is %v", m.ColumnName(column), value)
		case value < m.Lower[column]-slack || value > m.Upper[column]+slack:
			return fmt.Errorf("%s is %v, outside its bounds [%v, %v]",
				m.ColumnName(column), value, m.Lower[column], m.Upper[column])
		case m.Integer[column] && math.Abs(value-math.Round(value)) > tolerance:
			return fmt.Errorf("%s is %v, not a whole number", m.ColumnName(column), value)
		}
	}
	for row := range m.Rows() {
		if excess, scale := m.violation(row, point); excess > tolerance*scale {
			return fmt.Errorf("row %s is broken by %.6g", m.RowName(row), excess)
		}
	}
	return nil
}

// violation returns by how much the point breaks a row, and the size of the row's largest term.
func (m *Model) violation(row int, point []float64) (excess, scale float64) {
	columns, coefficients := m.Row(row)
	excess, scale = -m.RHS[row], 1
	for i, column := range columns {
		term := coefficients[i] * point[column]
		excess += term
		scale = max(scale, math.Abs(term))
	}
	switch m.Sense[row] {
	case AtLeast:
		return -excess, scale
	case Equal:
		return math.Abs(excess), scale
	default:
		return excess, scale
	}
}
