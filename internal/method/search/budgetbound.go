package search

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/support/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// tightenBound brings the budget into the bound, within so many seconds and half the time there is. It
// takes one of the threads, and leaves the others to the heuristic until wait is called.
func (in *instance) tightenBound(ctx context.Context, seconds float64) (wait func()) {
	allowed := min(seconds, timelimit.Left(ctx).Seconds()/2, time.Minute.Seconds())
	ctx, cancel := context.WithTimeout(ctx, time.Duration(allowed*float64(time.Second)))
	var bounding sync.WaitGroup
	in.threads <- struct{}{}
	bounding.Go(func() {
		defer cancel()
		evaluator := in.evaluator.Clone()
		evaluator.Router.Remove(in.required...)
		in.bound.Store(budgetBound(ctx, in.problem, evaluator, in.depth(), in.bound.Load()))
		<-in.threads
	})
	return func() {
		defer in.reportBest()()
		bounding.Wait()
	}
}

// budgetBound bounds the load of every set of at most so many further removals. docs/search.md proves it. It
// returns known where it cannot do better than that, or where the context ends first.
//
// The argument needs a root that stays. So it takes the vertex of largest degree as the root for the
// sets that keep it, and goes on without it, and with one removal less, for those that do not.
func budgetBound(ctx context.Context, p *problem.Problem, evaluator *flow.Evaluator, removals int, known int64) (bound int64) {
	router := evaluator.Router
	order := make([]int32, 0, len(p.Vertices))
	var totalWeight, largestDegree float64
	for v, weight := range evaluator.Weights {
		totalWeight += float64(weight)
		largestDegree = max(largestDegree, float64(router.Degree(v)))
		if v != p.Key && router.Present(v) {
			order = append(order, int32(v))
		}
	}
	if totalWeight*totalWeight*largestDegree*float64(removals+2) > math.MaxInt64/2 {
		return known
	}
	for ; removals >= 0 && len(order) > 0; removals-- {
		slices.SortFunc(order, func(u, v int32) int {
			return cmp.Or(cmp.Compare(router.Degree(int(v)), router.Degree(int(u))), int(u-v))
		})
		root := order[0]
		order = order[1:]
		base, addedBy := boundWithRoot(ctx, p, evaluator, root, slices.Clone(order), removals)
		if addedBy == nil {
			return known
		}
		bound = max(bound, base+sumOfLargest(addedBy, removals))
		if bound >= known || !p.Removable(int(root)) {
			break
		}
		router.Remove(int(root))
	}
	return min(bound, known)
}

// boundWithRoot bounds the load of each set that keeps the root by a base, plus what its members add; that is
// nil if it gives up. A pair has load only as far as the flow from one of its ends to the root falls when the
// key goes. That fall is at most what a fixed flow without the key lacks now, plus what it sends through the set.
func boundWithRoot(ctx context.Context, p *problem.Problem, evaluator *flow.Evaluator, root int32, sources []int32, removals int) (base int64, addedBy []int64) {
	router, weights := evaluator.Router, evaluator.Weights
	toRoot, err := evaluator.Tree().FlowsTo(ctx, int(root))
	if err != nil {
		return 0, nil
	}
	allPairs, err := evaluator.Tree().PairSum(ctx, weights)
	if err != nil {
		return 0, nil
	}
	// What a pair can exchange beyond its flows to the root is conceded whole.
	base = allPairs - flow.SumOfSmaller(toRoot, weights)

	slices.SortStableFunc(sources, func(u, v int32) int { return cmp.Compare(toRoot[v], toRoot[u]) })
	routes := newSpreadFlows(p, router, root, removals)
	for _, s := range sources {
		if !routes.route(ctx, s, toRoot[s]) {
			return 0, nil
		}
	}

	heavier := make([]int64, len(sources)+1) // the weight of the root and the first so many sources
	heavier[0] = weights[root]
	for i, s := range sources {
		heavier[i+1] = heavier[i] + weights[s]
	}
	leastCut := leastCutsToKey(router, p.Key, routes.lasting)
	addedBy = make([]int64, len(weights))
	for _, s := range sources {
		if leastCut[s] >= toRoot[s] {
			continue
		}
		partners := sort.Search(len(sources), func(i int) bool { return toRoot[sources[i]] <= leastCut[s] })
		pairs := weights[s] * (heavier[partners] - weights[s])
		base += pairs * (toRoot[s] - routes.sent[s])
		for _, passage := range routes.passages[s] {
			// If its degree is what limits s, losing a neighbour lowers the flow with the key as well.
			if toRoot[s] == router.Degree(int(s)) {
				passage.amount -= passage.direct
			}
			addedBy[passage.vertex] += pairs * passage.amount
		}
	}
	return base, addedBy
}

// leastCutsToKey bounds from below the cut around any connected set of G - k that holds the vertex and a
// neighbour of the key, but not the root. The set holds a path between the two, and every vertex on it
// can send its lasting flow to the root.
func leastCutsToKey(router *flow.Router, key int, lasting []int64) []int64 {
	leastCut := slices.Repeat([]int64{flow.Unlimited}, len(lasting))
	order := make([]int32, len(lasting))
	for v := range order {
		order[v] = int32(v)
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Compare(lasting[u], lasting[v]) })
	isNext := make([]bool, len(lasting)) // to the key, or to a vertex that has been reached
	for _, arc := range router.Arcs(key) {
		isNext[arc.Head] = true
	}
	var stack []int32
	for _, start := range order {
		level := lasting[start]
		if isNext[start] {
			stack = append(stack, start)
		}
		for len(stack) > 0 {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if int(v) == key || !router.Present(int(v)) || lasting[v] > level || leastCut[v] <= level {
				continue
			}
			leastCut[v] = level
			for _, arc := range router.Arcs(int(v)) {
				isNext[arc.Head] = true
				stack = append(stack, arc.Head)
			}
		}
	}
	return leastCut
}

// sumOfLargest reorders the values.
func sumOfLargest(values []int64, count int) (sum int64) {
	slices.Sort(values)
	for _, value := range values[max(0, len(values)-count):] {
		sum += value
	}
	return sum
}
