package model

import (
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

var senses = map[problem.Relation]ir.Sense{problem.AtMost: ir.AtMost, problem.AtLeast: ir.AtLeast, problem.Equal: ir.Equal}

// removal gives "the vertex is removed" as a constant plus a multiple of the choice's column.
func (c Choice) removal() (constant, coefficient float64) { return 1 - c.RemovedAt, 2*c.RemovedAt - 1 }

// addSideConstraints writes a row for each. A vertex with no choice is never removed, and so has no term.
func (p *Plan) addSideConstraints(s *modelBuilder, choices []Choice) {
	if len(p.Reduction.Problem.Constraints) == 0 {
		return
	}
	choiceOf := make(map[int]Choice, len(choices))
	for _, choice := range choices {
		choiceOf[choice.Vertex] = choice
	}
	for i, c := range p.Reduction.Problem.Constraints {
		rightHandSide := float64(c.RightHandSide)
		for _, term := range c.Terms {
			if choice, exists := choiceOf[p.Reduction.Origin[term.Vertex]]; exists {
				constant, coefficient := choice.removal()
				s.term(choice.Column, float64(term.Coefficient)*coefficient)
				rightHandSide -= float64(term.Coefficient) * constant
			}
		}
		s.row(ir.Name{s.part("side_" + strconv.Itoa(i+1))}, senses[c.Relation], rightHandSide)
	}
}

// Without returns a copy of the model that has a row against each of the given sets of the user's vertices, and against no other.
func (l *Lowered) Without(sets [][]int) *Lowered {
	rest := *l
	rest.Model = new(*l.Model) // the rows that are appended lie past the original's
	for i, set := range sets {
		most := float64(len(set) - 1)
		for _, choice := range l.Choices {
			constant, coefficient := choice.removal()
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
func (l *Lowered) Admits(set []int) bool {
	if slices.ContainsFunc(set, func(v int) bool { return !l.canRemove(v) }) {
		return false
	}
	point := l.Point(set)
	for row := range l.choosingRows {
		excess := -l.Model.RHS[row]
		columns, coefficients := l.Model.Row(row)
		for i, column := range columns {
			excess += coefficients[i] * point[column]
		}
		if sense := l.Model.Sense[row]; excess > 0 && sense != ir.AtLeast || excess < 0 && sense != ir.AtMost {
			return false
		}
	}
	return true
}
