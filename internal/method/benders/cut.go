package benders

import (
	"math"
	"slices"
)

// cut bounds the load of every set: at most Base, plus each coefficient times the change in its
// master column from removing nothing.
type cut struct {
	Set          []int     `json:"set"` // of the user's vertices; the cut is tight there
	Base         float64   `json:"base"`
	Coefficients []float64 `json:"coefficients"`
}

// change is a master column that a set moves from its value at removing nothing, by +1 or -1.
type change struct {
	column int
	by     float64
}

// isExact reports whether the cut has no number finer than a half, and so no rounding noise.
func (c *cut) isExact() bool {
	isFine := func(value float64) bool { return 2*value != math.Trunc(2*value) }
	return !isFine(c.Base) && !slices.ContainsFunc(c.Coefficients, isFine)
}

func (c *cut) at(changes []change) float64 {
	value := c.Base
	for _, moved := range changes {
		value += c.Coefficients[moved.column] * moved.by
	}
	return value
}
