package draw

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// traffic holds, for each vertex, the flow between it and all others that must pass through the key.
type traffic []int64

// load is the key's load. Every pair is counted at both of its ends.
func (t traffic) load() int64 {
	var sum int64
	for _, share := range t {
		sum += share
	}
	return sum / 2
}

func trafficThroughKey(p *problem.Problem, removed []int) traffic {
	evaluator := flow.NewEvaluator(p)
	evaluator.Router.Remove(removed...)
	shares := flowSums(evaluator)
	evaluator.Router.Remove(p.Key)
	for v, bypassing := range flowSums(evaluator) {
		shares[v] -= bypassing
	}
	return shares
}

// flowSums gives each vertex the sum of its weighted flows to the others. Taken by falling flow,
// each edge of the tree is the bottleneck of the pairs that it joins.
func flowSums(evaluator *flow.Evaluator) []int64 {
	// A picture is drawn also after its run was stopped, so nothing cancels this.
	tree, _ := evaluator.Tree().Edges(context.Background())
	weights := evaluator.Weights
	type group struct {
		members []int
		weight  int64
	}
	groups, sums := make([]*group, len(weights)), make([]int64, len(weights))
	for v, weight := range weights {
		groups[v] = &group{[]int{v}, weight}
	}
	slices.SortFunc(tree, func(a, b flow.TreeEdge) int { return cmp.Compare(b.Flow, a.Flow) })
	for _, edge := range tree {
		if edge.Flow == 0 {
			break
		}
		joining, kept := groups[edge.Child], groups[edge.Parent]
		for _, v := range kept.members {
			sums[v] += edge.Flow * weights[v] * joining.weight
		}
		for _, v := range joining.members {
			sums[v] += edge.Flow * weights[v] * kept.weight
			groups[v] = kept
		}
		kept.members, kept.weight = append(kept.members, joining.members...), kept.weight+joining.weight
	}
	return sums
}
