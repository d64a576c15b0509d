package model

import (
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/ir"
)

// Without returns a copy of the model that has a row against each of the given sets of the user's vertices, and against no other.
func (l *Built) Without(sets [][]int) *Built {
	rest := *l
	rest.Model = new(*l.Model) // the rows that are appended lie past the original's
	for i, set := range sets {
		most := float64(len(set) - 1)
		for _, choice := range l.Choices {
			constant, coefficient := choice.Removal()
			if !slices.Contains(set, choice.Vertex) {
				constant, coefficient = -constant, -coefficient
			}
			rest.Model.AddTerm(choice.Column, coefficient)
			most -= constant
		}
		rest.Model.EndRow(rest.Model.NewName("found_"+strconv.Itoa(i+1)), ir.AtMost, most)
	}
	return &rest
}

// Admits reports whether the model has an allowed set of the user's vertices, which presolve may have left out.
func (l *Built) Admits(set []int) bool {
	if slices.ContainsFunc(set, func(v int) bool { return !l.canRemove(v) }) || l.lists != nil && !l.lists(set) {
		return false
	}
	point := l.Point(set)
	for row := range l.choosingRows {
		excess := l.Model.Activity(row, point) - l.Model.RHS[row]
		if sense := l.Model.Sense[row]; excess > 0 && sense != ir.AtLeast || excess < 0 && sense != ir.AtMost {
			return false
		}
	}
	return true
}
