package search

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// This file builds a good set greedily: it adds the move with the best gain in load for its cost, until none gains.
// Evaluating every move would take too long, so two cheap rankings choose the few that are evaluated. The degree
// estimate suits dense graphs and ranks single vertices. Separators suit sparse ones and are moves of several vertices.
// A ranking only chooses what to try, and every load is exact, so a poor ranking can cost quality but cannot give a
// wrong figure.

// greedy builds the sets from which the rounds of annealing start.
type greedy struct {
	n          *neighbourhood
	separators *separatorFinder
}

func newGreedy(n *neighbourhood) *greedy {
	return &greedy{n: n, separators: newSeparatorFinder(n.in.problem, n.evaluator.Network)}
}

// extend adds the move with the best gain for its cost until none gains, in about so many evaluations.
func (g *greedy) extend(ctx context.Context, set []int, evaluations int) []int {
	n, in := g.n, g.n.in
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
		moves = append(moves, g.findSeparators(ctx, left, perMove-len(moves))...)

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
func (g *greedy) bestSeparator(ctx context.Context, evaluations int) (best []int) {
	g.n.centreOn(g.n.in.required)
	g.n.moveTo(g.n.in.required)
	bestLoad := int64(-1)
	for _, separator := range g.findSeparators(ctx, g.n.in.spare(), evaluations) {
		separator = g.n.repair(separator)
		if load := g.n.load(ctx, separator); load > bestLoad {
			best, bestLoad = separator, load
		}
	}
	return best
}

// shrunkSeparator takes one of the best cuts for a larger budget, and puts back the vertex that the load misses least
// until it fits. Which ways round the key stay open matters far more than the estimate can tell. It is nil if there is
// no such cut.
func (g *greedy) shrunkSeparator(ctx context.Context, evaluations int) []int {
	n, in := g.n, g.n.in
	n.moveTo(in.required)
	found := g.growSeparators(ctx, in.spare()+spareCutVertices*in.cheapest, evaluations)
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
func (g *greedy) growSeparators(ctx context.Context, budget int64, count int) (found []separator) {
	searches := searchesPerSeparator * count
	if g.n.evaluator.Network.Small() {
		// Here a search costs more than the evaluation that it would save.
		searches = (count + 1) / 2
	}
	for i := 0; i < searches && len(found) < 2*searches && ctx.Err() == nil; i++ {
		found = append(found, g.separators.nested(ctx, g.n.random, budget, g.n.in.depthFor(budget))...)
	}
	slices.SortStableFunc(found, func(a, b separator) int { return cmp.Compare(b.estimate, a.estimate) })
	return found
}

// findSeparators returns at most so many: of each size in turn, those with the best estimates.
func (g *greedy) findSeparators(ctx context.Context, budget int64, count int) (chosen [][]int) {
	isSeen, ofSize := map[uint64]bool{}, map[int]int{}
	var byPlace [][][]int
	for _, s := range g.growSeparators(ctx, budget, count) {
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

// favouredRemovals ranks the present candidates by what removing each would add to the load if every
// minimum cut were one vertex's edges, as nearly all are on a dense graph. A pair's load is then its
// smaller degree, less its smaller degree without the key. Each neighbour's loss of degree is counted
// as if it were the only one, which makes the whole ranking as cheap as one evaluation.
func favouredRemovals(evaluator *flow.Evaluator, key int, candidates []int) []int {
	network, weights := evaluator.Network, evaluator.Weights
	toKey := capacitiesTo(network, key, len(weights))
	with := newDegreeSums(network, weights, network.Degree)
	without := newDegreeSums(network, weights, func(v int) int64 { return network.Degree(v) - toKey[v] })
	loadOf := func(v int, degree int64) float64 {
		return float64(weights[v]) * (with.cappedAt(degree) - without.cappedAt(degree-toKey[v]))
	}

	gain := make([]float64, len(weights))
	for v := range weights {
		if v == key || !network.Present(v) {
			continue
		}
		own := loadOf(v, network.Degree(v))
		gain[v] -= own
		var capacity int64
		var change float64
		for _, arc := range network.Arcs(v) {
			if arc.Capacity != capacity {
				capacity = arc.Capacity
				change = loadOf(v, network.Degree(v)-capacity) - own
			}
			gain[arc.Head] += change
		}
	}
	ranked := slices.DeleteFunc(slices.Clone(candidates), func(v int) bool { return !network.Present(v) })
	slices.SortFunc(ranked, func(u, v int) int { return cmp.Or(cmp.Compare(gain[v], gain[u]), u-v) })
	return ranked
}

// degreeSums has an entry for each degree that occurs, in rising order.
type degreeSums []degreeSum

type degreeSum struct {
	degree     int64
	sumBelow   float64 // of weight times degree, over smaller degrees
	weightFrom float64 // of this degree and the larger ones
}

func newDegreeSums(network *flow.Network, weights []int64, degreeOf func(v int) int64) degreeSums {
	weightOf, total := map[int64]int64{flow.Unlimited: 0}, int64(0)
	for v, weight := range weights {
		if network.Present(v) {
			weightOf[degreeOf(v)] += weight
			total += weight
		}
	}
	var sums degreeSums
	var below float64
	for _, degree := range slices.Sorted(maps.Keys(weightOf)) {
		sums = append(sums, degreeSum{degree, below, float64(total)})
		below += float64(weightOf[degree]) * float64(degree)
		total -= weightOf[degree]
	}
	return sums
}

// cappedAt adds up weight times the smaller of degree and limit over the vertices.
func (s degreeSums) cappedAt(limit int64) float64 {
	at, _ := slices.BinarySearchFunc(s, limit, func(entry degreeSum, limit int64) int {
		return cmp.Compare(entry.degree, limit)
	})
	return s[at].sumBelow + s[at].weightFrom*float64(limit)
}
