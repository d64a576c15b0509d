package model

import (
	"math"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// Solvers take 0.99999 for 1, so with a large coefficient they cannot tell whether a row holds. A constraint with one past
// largestCoefficient is written digit by digit, in this base.
const (
	largestCoefficient = 10_000
	digitBase          = 1000
)

var senses = map[problem.Relation]ir.Sense{problem.AtMost: ir.AtMost, problem.AtLeast: ir.AtLeast, problem.Equal: ir.Equal}

// Removal gives "the vertex is removed" as a constant plus a multiple of the choice's column.
func (c Choice) Removal() (constant, coefficient float64) { return 1 - c.RemovedAt, 2*c.RemovedAt - 1 }

// sideRows writes the side constraints.
type sideRows struct {
	s        *modelBuilder
	built    *Built
	choiceOf map[int]Choice // by vertex after presolve; one with no choice is never removed
}

func (p *Plan) addSideConstraints(s *modelBuilder, built *Built) {
	if len(p.Reduction.Problem.Constraints) == 0 {
		return
	}
	w := sideRows{s, built, p.ChoiceOf(built)}
	for i, c := range p.Reduction.Problem.Constraints {
		w.add("side_"+strconv.Itoa(i+1), p.Reduction.Problem, c)
	}
}

func (w sideRows) add(name string, p *problem.Problem, c problem.Constraint) {
	if !slices.ContainsFunc(c.Terms, isLarge) {
		w.s.row(ir.Name{w.s.part(name)}, senses[c.Relation], float64(c.RightHandSide)-w.addTerms(c.Terms))
		return
	}
	for half, inequality := range constraints.Inequalities(p, c) {
		w.addInDigits(name+"ab"[half:half+1], inequality)
	}
}

func isLarge(term problem.Term) bool {
	return max(term.Coefficient, -term.Coefficient) > largestCoefficient
}

// addTerms returns the constant that comes with them.
func (w sideRows) addTerms(terms []problem.Term) (constants float64) {
	for _, term := range terms {
		if choice, exists := w.choiceOf[term.Vertex]; exists {
			constant, coefficient := choice.Removal()
			w.s.term(choice.Column, float64(term.Coefficient)*coefficient)
			constants += float64(term.Coefficient) * constant
		}
	}
	return constants
}

// addInDigits adds up as on paper: each row holds one digit of every number, and a whole column carries its excess to the next.
func (w sideRows) addInDigits(name string, rest constraints.Inequality) {
	s, carried, mostCarried := w.s, none, int64(0)
	for place := 1; slices.ContainsFunc(rest.Terms, isLarge); place++ {
		digits := takeLastDigits(&rest)
		for _, digit := range digits.Terms {
			mostCarried += digit.Coefficient
		}
		mostCarried = (mostCarried + digitBase - 1) / digitBase
		suffix := name + "_" + strconv.Itoa(place)
		carry := s.column(ir.Column{Name: ir.Name{s.part("carry_" + suffix)}, Upper: float64(mostCarried), Integer: true})
		w.built.Derived = append(w.built.Derived, Derived{carry, w.leastCarry(digits, carried)})
		s.term(carried, 1)
		s.term(carry, -digitBase)
		s.row(ir.Name{s.part(suffix)}, ir.AtMost, float64(digits.Limit)-w.addTerms(digits.Terms))
		carried = carry
	}
	s.term(carried, 1)
	s.row(ir.Name{s.part(name)}, ir.AtMost, float64(rest.Limit)-w.addTerms(rest.Terms))
}

// addInThousands keeps the limit whole, so that it can be edited. It takes positive coefficients, and splits off their
// thousands, which a whole column adds up in a row of its own.
func (w sideRows) addInThousands(name string, rest constraints.Inequality) {
	limit, places := rest.Limit, []constraints.Inequality{}
	for slices.ContainsFunc(rest.Terms, isLarge) {
		places = append(places, takeLastDigits(&rest))
	}
	s, thousands := w.s, none
	for place, digits := range slices.Backward(places) {
		above, terms, suffix := thousands, rest.Terms, name+"_"+strconv.Itoa(place+1)
		thousands = s.column(ir.Column{Name: ir.Name{s.part("thousands_" + suffix)}, Upper: unbounded, Integer: true})
		w.built.Derived = append(w.built.Derived, Derived{thousands, func(point []float64) float64 {
			return digitBase*valueAt(point, above) + w.sumAt(point, terms)
		}})
		s.term(above, digitBase)
		s.term(thousands, -1)
		s.row(ir.Name{s.part(suffix)}, ir.AtMost, 0-w.addTerms(terms))
		rest = digits
	}
	s.term(thousands, digitBase)
	s.row(ir.Name{s.part(name)}, ir.AtMost, float64(limit)-w.addTerms(rest.Terms))
}

// takeLastDigits divides every number by the base, rounding down, and returns the remainders.
func takeLastDigits(rest *constraints.Inequality) (digits constraints.Inequality) {
	take := func(number *int64) int64 {
		digit := (*number%digitBase + digitBase) % digitBase
		*number = (*number - digit) / digitBase
		return digit
	}
	digits.Limit = take(&rest.Limit)
	for i, term := range rest.Terms {
		digits.Terms = append(digits.Terms, problem.Term{Vertex: term.Vertex, Coefficient: take(&rest.Terms[i].Coefficient)})
	}
	return digits
}

func (w sideRows) leastCarry(digits constraints.Inequality, carried int) func(point []float64) float64 {
	return func(point []float64) float64 {
		excess := valueAt(point, carried) + w.sumAt(point, digits.Terms) - float64(digits.Limit)
		return math.Ceil(max(excess, 0) / digitBase)
	}
}

func valueAt(point []float64, column int) float64 {
	if column == none {
		return 0
	}
	return point[column]
}

// sumAt adds up the coefficients of the vertices that a point removes.
func (w sideRows) sumAt(point []float64, terms []problem.Term) (sum float64) {
	for _, term := range terms {
		if choice := w.choiceOf[term.Vertex]; point[choice.Column] == choice.RemovedAt {
			sum += float64(term.Coefficient)
		}
	}
	return sum
}
