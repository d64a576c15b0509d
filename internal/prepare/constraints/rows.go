// Package constraints answers what presolve and the methods ask about a problem's side constraints: which vertices
// can always be put back, what a set still lacks, and whether any set is allowed. It knows no edges and no loads.
package constraints

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/internal/whole"
	"github.com/lomaxc/lomaxc/problem"
)

// Rows holds the Inequalities of a problem's constraints. It is read-only.
type Rows struct {
	problem *problem.Problem
	rows    []row
	columns [][]Entry // by vertex; nil if there are no rows
}

type row struct {
	lowering   []problem.Term // the negative terms, those that do the most for their cost first
	raising    []problem.Term
	limit      int64
	constraint int
}

// Entry is a vertex's coefficient in a row.
type Entry struct {
	Row         int
	Coefficient int64
}

// New takes a valid problem.
func New(p *problem.Problem) *Rows {
	r := &Rows{problem: p}
	for i, c := range p.Constraints {
		for _, inequality := range Inequalities(p, c) {
			r.add(i, inequality)
		}
	}
	return r
}

func (r *Rows) add(constraint int, inequality Inequality) {
	if r.columns == nil {
		r.columns = make([][]Entry, len(r.problem.Vertices))
	}
	added := row{limit: inequality.Limit, constraint: constraint}
	for _, term := range inequality.Terms {
		r.columns[term.Vertex] = append(r.columns[term.Vertex], Entry{len(r.rows), term.Coefficient})
		if term.Coefficient < 0 {
			added.lowering = append(added.lowering, term)
		} else {
			added.raising = append(added.raising, term)
		}
	}
	slices.SortStableFunc(added.lowering, func(a, b problem.Term) int {
		return cmp.Compare(a.Coefficient*r.cost(b.Vertex), b.Coefficient*r.cost(a.Vertex))
	})
	r.rows = append(r.rows, added)
}

func (r *Rows) cost(v int) int64 { return r.problem.Vertices[v].Cost }

// Empty reports whether every set meets the constraints.
func (r *Rows) Empty() bool { return len(r.rows) == 0 }

// Column lists a vertex's coefficients. The constraints cannot tell two vertices with equal columns apart.
func (r *Rows) Column(v int) []Entry {
	if r.columns == nil {
		return nil
	}
	return r.columns[v]
}

// Constraint is the index, among the problem's, of the one that an entry comes from.
func (r *Rows) Constraint(entry Entry) int { return r.rows[entry.Row].constraint }

// MayNeed reports whether putting v back could break a constraint. Every rule that argues by putting a vertex back
// holds only for the others.
func (r *Rows) MayNeed(v int) bool {
	return slices.ContainsFunc(r.Column(v), func(entry Entry) bool { return entry.Coefficient < 0 })
}

// Allows reports whether a set of removable vertices meets the constraints. It does not look at the budget.
func (r *Rows) Allows(set []int) bool {
	if r.Empty() {
		return true
	}
	return !slices.ContainsFunc(r.slacks(set), func(slack int64) bool { return slack < 0 })
}

func (r *Rows) slacks(set []int) []int64 {
	slacks := make([]int64, len(r.rows))
	for i, row := range r.rows {
		slacks[i] = row.limit
	}
	for _, v := range set {
		for _, entry := range r.Column(v) {
			slacks[entry.Row] -= entry.Coefficient
		}
	}
	return slacks
}

// Required lists vertices that every allowed set holds. It may miss some.
func (r *Rows) Required() (required []int) {
	tally := r.NewTally()
	for before := -1; before < len(required); {
		before = len(required)
		for i, row := range r.rows {
			for _, term := range row.lowering {
				if !tally.isRemoved[term.Vertex] && -term.Coefficient > tally.mostSlack[i] {
					required = append(required, term.Vertex)
					tally.Remove(term.Vertex)
				}
			}
		}
	}
	return required
}

// Inequality says that the sum of its terms is at most its limit.
type Inequality struct {
	Terms []problem.Term
	Limit int64
}

// Inequalities restates a constraint of p over the removable vertices, and leaves out a half that every set meets. Each
// is divided by its common factor, with the limit rounded down, which whole sums allow.
func Inequalities(p *problem.Problem, c problem.Constraint) (halves []Inequality) {
	for _, sign := range []int64{+1, -1} {
		terms := slices.DeleteFunc(slices.Clone(c.Terms), func(term problem.Term) bool {
			return term.Coefficient == 0 || !p.Removable(term.Vertex)
		})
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

// Repair is for the heuristics. It adds and drops vertices at random, in place, until the set meets the constraints and
// the budget, or it gives up. The first so many members stay.
func (r *Rows) Repair(random *rand.Rand, set []int, fixed int, budget int64) []int {
	for range 16 + 2*min(len(r.rows), 100) + int(min(budget, 100)) {
		var moves []int
		if broken := r.randomBrokenRow(random, set); broken != nil {
			moves = broken.helpfulMoves(set, fixed)
		} else if r.problem.Cost(set) > budget {
			moves = set[fixed:]
		}
		if len(moves) == 0 {
			break
		}
		v := moves[random.IntN(len(moves))]
		if at := slices.Index(set, v); at >= 0 {
			set = slices.Delete(set, at, at+1)
		} else {
			set = append(set, v)
		}
	}
	return set
}

func (r *Rows) randomBrokenRow(random *rand.Rand, set []int) (chosen *row) {
	seen := 0
	for i, slack := range r.slacks(set) {
		if slack >= 0 {
			continue
		}
		seen++
		if random.IntN(seen) == 0 {
			chosen = &r.rows[i]
		}
	}
	return chosen
}

// helpfulMoves lists the vertices that lower the row's sum by joining the set or by leaving it.
func (r *row) helpfulMoves(set []int, fixed int) (moves []int) {
	for _, term := range r.lowering {
		if !slices.Contains(set, term.Vertex) {
			moves = append(moves, term.Vertex)
		}
	}
	for _, term := range r.raising {
		if slices.Contains(set[fixed:], term.Vertex) {
			moves = append(moves, term.Vertex)
		}
	}
	return moves
}
