package bounds

import (
	"context"
	"math"
	"sort"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// Load bounds the load of every set of at most so many further removals. It returns known where it cannot do better
// than that, or where the context ends first. It leaves further vertices removed in the evaluator.
func Load(ctx context.Context, p *problem.Problem, evaluator *flow.Evaluator, removals int, known int64) (bound int64) {
	var totalWeight, largestDegree float64
	for v, weight := range evaluator.Weights {
		totalWeight += float64(weight)
		largestDegree = max(largestDegree, float64(evaluator.Network.Degree(v)))
	}
	if totalWeight*totalWeight*largestDegree*float64(removals+2) > math.MaxInt64/2 {
		return known
	}
	for r := range eachRoot(p, evaluator.Network, removals) {
		base, addedBy := r.boundLoad(ctx, p, evaluator)
		if addedBy == nil {
			return known
		}
		bound = max(bound, base+sumOfLargest(addedBy, r.removals))
		if bound >= known {
			return known
		}
	}
	return bound
}

// boundLoad bounds the load of each set by a base, plus what its members add; that is nil if it gives up. A source's
// flow to the root falls by at most what its fixed flow without the key lacks now, plus what that sends through the set.
func (r *rooted) boundLoad(ctx context.Context, p *problem.Problem, evaluator *flow.Evaluator) (base int64, addedBy []int64) {
	weights := evaluator.Weights
	allPairs, err := evaluator.Tree().PairSum(ctx, weights)
	if err != nil || !r.route(ctx, p, evaluator) {
		return 0, nil
	}
	// What a pair can exchange beyond its flows to the root is conceded whole.
	base = allPairs - flow.SumOfSmaller(r.toRoot, weights)

	heavier := make([]int64, len(r.sources)+1) // the weight of the root and the first so many sources
	heavier[0] = weights[r.root]
	for i, s := range r.sources {
		heavier[i+1] = heavier[i] + weights[s]
	}
	addedBy = make([]int64, len(weights))
	for _, s := range r.sources {
		if r.leastCut[s] >= r.toRoot[s] {
			continue
		}
		partners := sort.Search(len(r.sources), func(i int) bool { return r.toRoot[r.sources[i]] <= r.leastCut[s] })
		pairs := weights[s] * (heavier[partners] - weights[s])
		base += pairs * (r.toRoot[s] - r.routes.sent[s])
		for _, passage := range r.routes.passages[s] {
			// If its degree is what limits s, losing a neighbour lowers the flow with the key as well.
			if r.toRoot[s] == evaluator.Network.Degree(int(s)) {
				passage.amount -= passage.direct
			}
			addedBy[passage.vertex] += pairs * passage.amount
		}
	}
	return base, addedBy
}
