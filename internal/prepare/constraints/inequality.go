package constraints

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/whole"
	"github.com/lomaxc/lomaxc/problem"
)

// Inequality says that the sum of its terms is at most its limit.
type Inequality struct {
	Terms []problem.Term
	Limit int64
}

// Inequalities restates a constraint of p over the removable vertices, and leaves out a half that every set meets. Each is divided
// by its common factor, with the limit rounded down, which whole sums allow.
func Inequalities(p *problem.Problem, c problem.Constraint) (halves []Inequality) {
	for _, sign := range []int64{+1, -1} {
		terms := slices.DeleteFunc(slices.Clone(c.Terms), func(term problem.Term) bool { return term.Coefficient == 0 || !p.Removable(term.Vertex) })
		var factor, largestSum int64
		for _, term := range terms {
			factor = whole.GCD(factor, max(term.Coefficient, -term.Coefficient))
			largestSum += max(sign*term.Coefficient, 0)
		}
		isFree := c.Relation.Holds(sign, 0) // the sum may pass the right-hand side in this direction
		if isFree || largestSum <= sign*c.RightHandSide {
			continue
		}
		for i := range terms {
			terms[i].Coefficient /= sign * factor
		}
		halves = append(halves, Inequality{terms, floorDivide(sign*c.RightHandSide, max(factor, 1))})
	}
	return halves
}

func floorDivide(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
