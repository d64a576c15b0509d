package search

import (
	"cmp"
	"maps"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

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
	at, _ := slices.BinarySearchFunc(s, limit, func(entry degreeSum, limit int64) int { return cmp.Compare(entry.degree, limit) })
	return s[at].sumBelow + s[at].weightFrom*float64(limit)
}
