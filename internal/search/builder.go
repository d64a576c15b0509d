package search

import (
	"context"
	"slices"
)

// builder makes a good set greedily, and evaluates only the few moves that look best. On a dense graph
// those are the single vertices that the degree estimate favours; on a sparse one, separators.
type builder struct {
	n          *neighbourhood
	separators *separatorFinder
}

func newBuilder(n *neighbourhood) *builder {
	return &builder{n: n, separators: newSeparatorFinder(n.in.problem, n.evaluator.Router)}
}

// extend adds the move with the best gain for its cost until none gains, in about so many evaluations.
func (b *builder) extend(ctx context.Context, set []int, evaluations int) []int {
	n, in := b.n, b.n.in
	perMove := max(2, evaluations/max(1, min(in.depth()-len(set), 8)))
	for ctx.Err() == nil {
		n.centreOn(set)
		n.sinceKept = loadsBetweenKeeps
		load, left := n.load(ctx, set), in.budget-in.problem.Cost(set)
		n.favour(set)
		if left < in.cheapest {
			break
		}
		var moves [][]int
		for _, v := range n.promising {
			if len(moves) < perMove/2 && in.cost(v) <= left {
				moves = append(moves, []int{v})
			}
		}
		moves = append(moves, b.findSeparators(ctx, left, perMove-len(moves))...)

		var best []int
		bestRate := 0.0
		for _, move := range moves {
			larger := slices.Concat(set, move)
			if rate := float64(n.load(ctx, larger)-load) / float64(in.problem.Cost(move)); rate > bestRate {
				best, bestRate = larger, rate
			}
		}
		if best == nil {
			break
		}
		set = best
	}
	return set
}

// bestSeparator returns the one with the largest load among about so many.
func (b *builder) bestSeparator(ctx context.Context, evaluations int) (best []int) {
	b.n.centreOn(nil)
	b.n.moveTo(nil)
	bestLoad := int64(-1)
	for _, separator := range b.findSeparators(ctx, b.n.in.budget, evaluations) {
		if load := b.n.load(ctx, separator); load > bestLoad {
			best, bestLoad = separator, load
		}
	}
	return best
}

// findSeparators counts a search that finds nothing as one found, since it costs about an evaluation.
func (b *builder) findSeparators(ctx context.Context, budget int64, count int) (found [][]int) {
	for count > 0 && ctx.Err() == nil {
		nested := b.separators.nested(ctx, b.n.random, budget, b.n.in.depthFor(budget))
		found = append(found, nested...)
		count -= max(1, len(nested))
	}
	return found
}
