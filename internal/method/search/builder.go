package search

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// builder makes a good set greedily, and evaluates only the few moves that look best. On a dense graph
// those are the single vertices that the degree estimate favours; on a sparse one, separators.
type builder struct {
	n          *neighbourhood
	separators *separatorFinder
}

func newBuilder(n *neighbourhood) *builder {
	return &builder{n: n, separators: newSeparatorFinder(n.in.problem, n.evaluator.Network)}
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
			larger := n.repair(slices.Concat(set, move))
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
	b.n.centreOn(b.n.in.required)
	b.n.moveTo(b.n.in.required)
	bestLoad := int64(-1)
	for _, separator := range b.findSeparators(ctx, b.n.in.spare(), evaluations) {
		separator = b.n.repair(separator)
		if load := b.n.load(ctx, separator); load > bestLoad {
			best, bestLoad = separator, load
		}
	}
	return best
}

// shrunkSeparator takes one of the best cuts for a larger budget, and puts back the vertex that the load misses least until it
// fits. Which ways round the key stay open matters far more than the estimate can tell. It is nil if there is no such cut.
func (b *builder) shrunkSeparator(ctx context.Context, evaluations int) []int {
	n, in := b.n, b.n.in
	n.moveTo(in.required)
	found := b.growSeparators(ctx, in.spare()+spareCutVertices*in.cheapest, evaluations)
	found = slices.DeleteFunc(found, func(s separator) bool { return in.problem.Cost(s.cut) <= in.spare() })
	if len(found) == 0 {
		return nil
	}
	cut := found[n.random.IntN(1+n.random.IntN(min(len(found), 8)))].cut
	for in.problem.Cost(cut) > in.spare() {
		n.centreOn(slices.Concat(in.required, cut))
		n.sinceKept = loadsBetweenKeeps
		var best []int
		bestLoad := int64(-1)
		for i := range cut {
			smaller := slices.Delete(slices.Clone(cut), i, i+1)
			if load := n.evaluate(ctx, slices.Concat(in.required, smaller)); load > bestLoad {
				best, bestLoad = smaller, load
			}
		}
		cut = best
	}
	return cut
}

// searchesPerSeparator is how many regions are grown for each separator that is evaluated.
const searchesPerSeparator = 3

// growSeparators finds enough to choose so many from, by falling estimate.
func (b *builder) growSeparators(ctx context.Context, budget int64, count int) (found []separator) {
	searches := searchesPerSeparator * count
	if b.n.evaluator.Network.Small() {
		// Here a search costs more than the evaluation that it would save.
		searches = (count + 1) / 2
	}
	for i := 0; i < searches && len(found) < 2*searches && ctx.Err() == nil; i++ {
		found = append(found, b.separators.nested(ctx, b.n.random, budget, b.n.in.depthFor(budget))...)
	}
	slices.SortStableFunc(found, func(a, b separator) int { return cmp.Compare(b.estimate, a.estimate) })
	return found
}

// findSeparators returns at most so many: of each size in turn, those with the best estimates.
func (b *builder) findSeparators(ctx context.Context, budget int64, count int) (chosen [][]int) {
	isSeen, ofSize := map[uint64]bool{}, map[int]int{}
	var byPlace [][][]int
	for _, s := range b.growSeparators(ctx, budget, count) {
		if hash := flow.Hash(s.vertices); !isSeen[hash] {
			isSeen[hash] = true
			place := ofSize[len(s.vertices)]
			ofSize[len(s.vertices)]++
			if place == len(byPlace) {
				byPlace = append(byPlace, nil)
			}
			byPlace[place] = append(byPlace[place], s.vertices)
		}
	}
	chosen = slices.Concat(byPlace...)
	return chosen[:min(len(chosen), count)]
}
