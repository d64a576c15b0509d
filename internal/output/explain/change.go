package explain

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// NoGroup is the group of the key, and of a vertex that is removed or has no path to the key.
const NoGroup = -1

// State is the network without some vertices, as the key sees it.
type State struct {
	Load int64
	Sent []int64 // by vertex: the load of its pairs

	// Groups are the parts into which the key's component falls without it, largest first, each in increasing order.
	Groups        [][]int
	GroupOf       []int
	BetweenGroups int64 // the part of the load whose pairs are in two groups, and have no path but through the key

	traffic verify.Traffic
}

// Change is what a removal does to the network.
type Change struct {
	Before, After *State
	CutOff        []int // had a path to the key and have none now, beside the removed ones
	Bottleneck    *Cut  // after the removal; nil if none was found that matters
}

// ChangeOf takes distinct vertices other than the key. Its only error is the context's.
func ChangeOf(ctx context.Context, p *problem.Problem, removed []int) (c Change, err error) {
	if c.Before, err = stateOf(ctx, p, nil); err != nil {
		return c, err
	}
	c.After = c.Before
	if len(removed) > 0 {
		if c.After, err = stateOf(ctx, p, removed); err != nil {
			return c, err
		}
	}
	for v, group := range c.After.GroupOf {
		if group == NoGroup && c.Before.GroupOf[v] != NoGroup && !slices.Contains(removed, v) {
			c.CutOff = append(c.CutOff, v)
		}
	}
	c.Bottleneck, err = c.After.bottleneck(ctx, p, removed)
	return c, err
}

func stateOf(ctx context.Context, p *problem.Problem, removed []int) (*State, error) {
	traffic, err := verify.TrafficOf(ctx, p, removed)
	if err != nil {
		return nil, err
	}
	s := &State{traffic: traffic, Sent: traffic.Sent, Groups: groupsAround(p, removed), GroupOf: slices.Repeat([]int{NoGroup}, len(p.Vertices))}
	for _, sent := range s.Sent {
		s.Load += sent
	}
	s.Load /= 2
	for i, group := range s.Groups {
		for _, v := range group {
			s.GroupOf[v] = i
		}
		s.BetweenGroups -= smallerFlowsToKey(p, traffic, group)
	}
	s.BetweenGroups += smallerFlowsToKey(p, traffic, slices.Concat(s.Groups...))
	return s, nil
}

func groupsAround(p *problem.Problem, removed []int) (groups [][]int) {
	network := flow.NewNetwork(&p.Graph)
	network.Remove(removed...)
	network.Remove(p.Key)
	isListed := make([]bool, len(p.Vertices))
	for _, arc := range network.Arcs(p.Key) {
		if isListed[arc.Head] || !network.Present(int(arc.Head)) {
			continue
		}
		var group []int
		for _, v := range network.Component(int(arc.Head)) {
			group, isListed[v] = append(group, int(v)), true
		}
		slices.Sort(group)
		groups = append(groups, group)
	}
	slices.SortFunc(groups, func(a, b []int) int { return cmp.Or(len(b)-len(a), a[0]-b[0]) })
	return groups
}

// smallerFlowsToKey is what the pairs among some vertices would exchange if the key were their only link.
func smallerFlowsToKey(p *problem.Problem, traffic verify.Traffic, vertices []int) int64 {
	flows, weights := make([]int64, len(vertices)), make([]int64, len(vertices))
	for i, v := range vertices {
		flows[i], weights[i] = traffic.ToKey[v], p.Vertices[v].Weight
	}
	return flow.SumOfSmaller(flows, weights)
}
