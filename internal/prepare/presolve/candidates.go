package presolve

import (
	"cmp"
	"context"
	"encoding/binary"
	"iter"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// Conflicts only strengthen a model, so one that would take long to find them, or have very many, goes without.
const (
	conflictWork  = 50_000_000 // candidates times edges
	mostConflicts = 500_000
)

// Candidates lists the vertices that may still be removed. With none, the problem is settled.
func (r *Reduction) Candidates() []int {
	var candidates []int
	for v := range r.Problem.Vertices {
		if r.Problem.Removable(v) {
			candidates = append(candidates, v)
		}
	}
	return candidates
}

// MostRemovals is the largest number of candidates that fit in the budget together.
func (r *Reduction) MostRemovals() int {
	var costs []int64
	for _, v := range r.Candidates() {
		costs = append(costs, r.Problem.Vertices[v].Cost)
	}
	slices.Sort(costs)
	left := r.Problem.Budget
	for count, cost := range costs {
		left -= cost
		if left < 0 {
			return count
		}
	}
	return len(costs)
}

// Conflicts lists pairs of candidates that need never be removed together, because one of them
// loses its last cycle with the key when the other goes (5.11, 5.13, 5.14).
func (r *Reduction) Conflicts(ctx context.Context) ([][2]int, error) {
	candidates := r.Candidates()
	if !r.applied || r.MostRemovals() < 2 || int64(len(candidates))*int64(len(r.Problem.Edges)) > conflictWork {
		return nil, nil
	}
	network := flow.NewNetwork(&r.Problem.Graph)
	blocks := flow.NewBlocks(network, r.Problem.Key)
	var conflicts [][2]int
	for _, v := range candidates {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(conflicts) > mostConflicts {
			return nil, nil
		}
		network.Remove(v)
		blocks.Update()
		network.Restore(v)
		for _, u := range candidates {
			if u != v && !blocks.OnCycle[u] && !r.Rows.MayNeed(u) {
				conflicts = append(conflicts, [2]int{min(u, v), max(u, v)})
			}
		}
	}
	slices.SortFunc(conflicts, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(conflicts), nil
}

// Quota says that at most Most of the candidates next to Centre need be removed, if Centre is the
// key or is removed itself: either must keep two neighbours to matter.
type Quota struct {
	Centre     int
	Neighbours []int
	Most       int
}

// Quotas lists the quotas that say more than the budget and the conflicts do.
func (r *Reduction) Quotas() []Quota {
	if !r.applied {
		return nil
	}
	var quotas []Quota
	mostRemovals := r.MostRemovals()
	for v, neighbours := range r.Problem.Neighbours() {
		quota, room := Quota{Centre: v, Most: -2}, mostRemovals
		if v != r.Problem.Key {
			room--
		}
		needed := 0
		for _, u := range neighbours {
			if r.Rows.MayNeed(u) {
				needed++
			}
			if r.Gate[u] == u {
				quota.Most++
			}
			if r.Problem.Removable(u) {
				quota.Neighbours = append(quota.Neighbours, u)
			}
		}
		// Past the key's quota the load is 0, and any member that no constraint needs can be put back.
		isSound := v == r.Problem.Key && needed <= quota.Most || r.Problem.Removable(v) && !r.Rows.MayNeed(v)
		if isSound && 0 < quota.Most && quota.Most < min(len(quota.Neighbours), room) {
			quotas = append(quotas, quota)
		}
	}
	return quotas
}

// SetsAround yields the allowed sets of candidates that differ from the centre by a drop, an addition or a swap. All are
// in increasing order.
func (r *Reduction) SetsAround(centre []int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		candidates, budget := r.Candidates(), r.Problem.Limit()
		goOn := func(set []int) bool { return r.Problem.Cost(set) > budget || !r.Rows.Allows(set) || yield(set) }
		for dropped := len(centre); dropped >= 0; dropped-- {
			rest := slices.Delete(slices.Clone(centre), dropped, min(dropped+1, len(centre)))
			if !goOn(rest) {
				return
			}
			for _, v := range candidates {
				if at, present := slices.BinarySearch(rest, v); !present && !goOn(slices.Insert(slices.Clone(rest), at, v)) {
					return
				}
			}
		}
	}
}

// Twins links each candidate to the next with the same weight, cost, neighbours, capacities and coefficients in the side
// constraints, or to -1. The network is that of the reduced graph.
func (r *Reduction) Twins(network *flow.Network) (nextTwin []int32) {
	p, candidates := r.Problem, r.Candidates()
	nextTwin = slices.Repeat([]int32{-1}, len(p.Vertices))
	latest := make(map[string]int, len(candidates))
	var traits []byte
	var arcs []flow.Arc
	for _, v := range candidates {
		traits = binary.AppendVarint(traits[:0], p.Vertices[v].Weight)
		traits = binary.AppendVarint(traits, p.Vertices[v].Cost)
		for _, entry := range r.Rows.Column(v) {
			traits = binary.AppendVarint(traits, int64(-1-entry.Row)) // negative, so that it is no neighbour
			traits = binary.AppendVarint(traits, entry.Coefficient)
		}
		arcs = append(arcs[:0], network.Arcs(v)...)
		slices.SortFunc(arcs, func(a, b flow.Arc) int { return cmp.Compare(a.Head, b.Head) })
		for _, arc := range arcs {
			traits = binary.AppendVarint(traits, int64(arc.Head))
			traits = binary.AppendVarint(traits, arc.Capacity)
		}
		if twin, exists := latest[string(traits)]; exists {
			nextTwin[twin] = int32(v)
		}
		latest[string(traits)] = v
	}
	return nextTwin
}
