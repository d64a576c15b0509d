package ir

import (
	"math"
	"slices"
)

// Span is the least and the most of some numbers, by absolute value. Zeros and infinities do not count, and
// without any other number both are 0.
type Span struct {
	Least float64 `json:"least"`
	Most  float64 `json:"most"`
}

// Add widens the span to hold a number.
func (s *Span) Add(value float64) {
	size := math.Abs(value)
	if size == 0 || size > math.MaxFloat64 {
		return
	}
	if size < s.Least || s.Least == 0 {
		s.Least = size
	}
	if size > s.Most {
		s.Most = size
	}
}

// Range is how large a model's numbers are, which decides how far a solver's tolerances can be trusted.
type Range struct {
	Matrix    Span `json:"matrix"`
	Objective Span `json:"objective"`
	Bounds    Span `json:"bounds"` // of rows, and of columns that are not fixed
}

// AddColumn widens the range to hold a column's cost and bounds.
func (r *Range) AddColumn(c Column) {
	r.Objective.Add(c.Cost)
	if c.Lower != c.Upper {
		r.Bounds.Add(c.Lower)
		r.Bounds.Add(c.Upper)
	}
}

// Range measures the model's numbers.
func (m *Model) Range() (r Range) {
	for column, cost := range m.Cost {
		r.AddColumn(Column{Cost: cost, Lower: m.Lower[column], Upper: m.Upper[column]})
	}
	for _, value := range m.termValue {
		r.Matrix.Add(value)
	}
	for _, value := range m.RHS {
		r.Bounds.Add(value)
	}
	return r
}

// WithScaledRows returns a copy in which each row with a coefficient above the given size is divided by a power of two,
// so that its coefficients lie on both sides of 1. That changes no digit, and no solution but for the duals.
func (m *Model) WithScaledRows(above float64) *Model {
	scaled := *m
	scaled.termValue, scaled.RHS = slices.Clone(m.termValue), slices.Clone(m.RHS)
	for row := range scaled.Rows() {
		_, coefficients := scaled.Row(row)
		var span Span
		for _, value := range coefficients {
			span.Add(value)
		}
		if span.Most <= above {
			continue
		}
		divisor := math.Exp2(math.Round(math.Log2(span.Least*span.Most) / 2))
		for i := range coefficients {
			coefficients[i] /= divisor
		}
		scaled.RHS[row] /= divisor
	}
	return &scaled
}
