package verify

import (
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// Traffic is a load by vertex.
type Traffic struct {
	Sent   []int64        // the load of each vertex's pairs, so these add up to twice the load
	ToKey  []int64        // each vertex's maximum flow to the key; 0 for the key itself
	Bypass []problem.Edge // the flow tree without the key, by falling capacity
}

// TrafficOf is Load by vertex, from the same two flow trees. Its only error is the context's.
func TrafficOf(ctx context.Context, p *problem.Problem, removed []int) (Traffic, error) {
	with, without, err := flowTrees(ctx, p, removed)
	if err != nil {
		return Traffic{}, err
	}
	traffic := flowsByVertex(p, with)
	traffic.Bypass = without
	for v, bypassing := range flowsByVertex(p, without).Sent {
		traffic.Sent[v] -= bypassing
	}
	return traffic, nil
}

// flowsByVertex joins parts as allPairsFlow does. What a join means for all of a part is noted once, at that part, and
// handed down to its vertices at the end.
func flowsByVertex(p *problem.Problem, tree []problem.Edge) Traffic {
	type part struct {
		joinedInto       int
		perWeight, toKey int64
	}
	n, joined := len(p.Vertices), newPartition(p)
	parts, latest := make([]part, n, n+len(tree)), make([]int, n)
	for v := range latest {
		latest[v] = v
	}
	for _, e := range tree {
		u, v, ofKey := joined.find(e.U), joined.find(e.V), joined.find(p.Key)
		for _, ends := range [...][2]int{{u, v}, {v, u}} {
			own, other := &parts[latest[ends[0]]], ends[1]
			own.joinedInto, own.perWeight = len(parts), e.Capacity*joined.weight[other]
			if other == ofKey {
				own.toKey = e.Capacity
			}
		}
		joined.join(u, v)
		latest[joined.find(u)] = len(parts)
		parts = append(parts, part{})
	}
	for i, own := range slices.Backward(parts) {
		if own.joinedInto > 0 {
			parts[i].perWeight += parts[own.joinedInto].perWeight
			parts[i].toKey += parts[own.joinedInto].toKey
		}
	}
	traffic := Traffic{Sent: make([]int64, n), ToKey: make([]int64, n)}
	for v, vertex := range p.Vertices {
		traffic.Sent[v], traffic.ToKey[v] = vertex.Weight*parts[v].perWeight, parts[v].toKey
	}
	traffic.Sent[p.Key] = 0
	return traffic
}
