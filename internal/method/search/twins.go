package search

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// findTwins links each candidate to the next with the same weight, cost, neighbours and capacities, or to -1.
func findTwins(p *problem.Problem, router *flow.Router, candidates []int) (nextTwin []int32) {
	nextTwin = slices.Repeat([]int32{-1}, len(p.Vertices))
	latest := make(map[string]int, len(candidates))
	var traits []byte
	var arcs []flow.Arc
	for _, v := range candidates {
		traits = binary.AppendVarint(traits[:0], p.Vertices[v].Weight)
		traits = binary.AppendVarint(traits, p.Vertices[v].Cost)
		arcs = append(arcs[:0], router.Arcs(v)...)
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
