package benders

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/bounds"
)

// This file makes the classical cut at a set S: a linear bound on the load of every set, which is exact at S. It is a
// sum over the pairs, whose load is their flow with the key less that without. Removing a further vertex lowers the
// flow without the key by at most what that vertex carried. Putting a member of S back raises the flow with the key by
// at most the capacity that it adds to the minimum cut. No term need exceed the pair's room, which is its most load
// less its present one. docs/formulations.md has the table of terms.
//
// At the empty set, take a pair with load 1 and room 2 whose flow without the key is 3, all through v. While both its
// ends stay, its load is at most 1 + 2 r(v), where r(v) is 1 if v is removed.

// flowCutter builds cuts without a solver: the subproblem falls apart into two max-flows a pair.
type flowCutter struct {
	master        *master
	with, without *flow.Network // G - S, and G - S - k
	reach, degree []int64       // in G
	lasting       *bounds.Lasting
	avoid         *flow.AvoidSet

	removed []int
	isOut   []bool
	side    []int8 // of the pair's minimum cut in G - S; 0 for a vertex not yet put back
	base    float64
	slope   []float64 // what removing each vertex adds
}

const sourceSide, sinkSide = 1, 2

func newFlowCutter(ctx context.Context, m *master, evaluator *flow.Evaluator) (*flowCutter, error) {
	p, n, network := m.problem, len(m.problem.Vertices), evaluator.Network
	reach, err := evaluator.Reach(ctx)
	c := &flowCutter{
		master: m, with: network.Clone(), without: network.Clone(), reach: reach,
		avoid: flow.NewAvoidSet(n), isOut: make([]bool, n), side: make([]int8, n), slope: make([]float64, n),
	}
	c.without.Remove(p.Key)
	for v := range n {
		c.degree = append(c.degree, network.Degree(v))
	}
	if err == nil && m.plan.UsesBudgetBounds() {
		c.lasting, err = bounds.NewLasting(ctx, m.reduction)
	}
	return c, err
}

func (c *flowCutter) cutAt(ctx context.Context, removed []int) (*cut, error) {
	c.removed, c.base = removed, 0
	clear(c.slope)
	clear(c.isOut)
	for _, v := range removed {
		c.isOut[v] = true
	}
	c.with.Remove(removed...)
	c.without.Remove(removed...)
	defer c.with.Restore(removed...)
	defer c.without.Restore(removed...)

	vertices := c.master.problem.Vertices
	for s := range vertices {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for t := range s {
			most, weight := c.mostLoad(s, t), float64(vertices[s].Weight*vertices[t].Weight)
			if most == 0 || weight == 0 {
				continue
			}
			if err := c.addPair(ctx, s, t, most, weight); err != nil {
				return nil, err
			}
		}
	}

	made := &cut{
		Set: c.master.reduction.Original(removed), Base: c.base, Coefficients: make([]float64, len(c.master.origin)),
	}
	for _, v := range c.master.candidates {
		choice := c.master.choice[v]
		_, coefficient := choice.Removal()
		made.Coefficients[choice.Column] = c.slope[v] * coefficient
	}
	return made, nil
}

// mostLoad bounds a pair's load at every allowed set.
func (c *flowCutter) mostLoad(s, t int) int64 {
	g, h := c.master.reduction.Gate[s], c.master.reduction.Gate[t]
	if g == h {
		return 0
	}
	bound := c.lasting.Between(g, h, min(c.degree[g], c.degree[h]))
	return min(c.reach[s], c.reach[t], bound.LoadUpTo(min(c.degree[s], c.degree[t])))
}

// ifPutBack adds amount to the cut wherever the removed vertex v is kept.
func (c *flowCutter) ifPutBack(v int, amount float64) {
	c.base += amount
	c.slope[v] -= amount
}

func (c *flowCutter) addPair(ctx context.Context, s, t int, most int64, weight float64) error {
	ends := [2]int{c.master.reduction.Gate[s], c.master.reduction.Gate[t]}
	for _, end := range ends {
		if c.isOut[end] {
			c.ifPutBack(end, weight*float64(most))
			return nil
		}
	}
	load, err := c.with.Between(ctx, s, t, flow.Unlimited, nil)
	if err != nil {
		return err
	}
	// A flow that avoids the candidates gives them smaller coefficients.
	c.avoid.Clear()
	for _, v := range c.master.candidates {
		if v != ends[0] && v != ends[1] {
			c.avoid.Add(int32(v))
		}
	}
	bypassing, err := c.without.Between(ctx, s, t, load, c.avoid)
	if err != nil {
		return err
	}
	load -= bypassing

	// Removing either end takes the whole load away, but the cut may count that only once.
	c.base += weight * float64(load)
	for i, end := range ends {
		share := 1.0
		if c.master.problem.Removable(ends[1-i]) {
			share = 0.5
		}
		c.slope[end] -= share * weight * float64(load)
	}
	if room := most - load; room > 0 {
		for _, v := range c.avoid.Used {
			c.slope[v] += weight * float64(min(room, c.without.Inflow(int(v))))
		}
		c.addReturns(room, weight)
	}
	return nil
}

// addReturns puts the removed vertices back in turn, each on the cheaper side of the minimum cut.
func (c *flowCutter) addReturns(room int64, weight float64) {
	for v, out := range c.isOut {
		c.side[v] = sinkSide
		if out {
			c.side[v] = 0
		}
	}
	for _, v := range c.with.SourceSide() {
		c.side[v] = sourceSide
	}
	for _, v := range c.removed {
		var capacityTo [3]int64
		for _, arc := range c.with.Arcs(v) {
			if u := int(arc.Head); c.master.reduction.Gate[u] == u {
				capacityTo[c.side[u]] += arc.Capacity
			}
		}
		c.side[v] = sinkSide
		if capacityTo[sourceSide] > capacityTo[sinkSide] {
			c.side[v] = sourceSide
		}
		c.ifPutBack(v, weight*float64(min(room, capacityTo[sourceSide], capacityTo[sinkSide])))
	}
}
