package presolve

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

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
