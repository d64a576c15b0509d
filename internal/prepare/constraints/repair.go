package constraints

import (
	"math/rand/v2"
	"slices"
)

// Repair is for the heuristics. It adds and drops vertices at random, in place, until the set meets the constraints and the
// budget, or it gives up. The first so many members stay.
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
