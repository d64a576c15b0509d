package search

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// This file proposes sets for the heuristics on sparse graphs. There the best sets cut a large region off from all but
// the key, which then carries every flow between the region and the rest. No single removal shows that: in a grid, a
// wall with two gaps left still lets much flow by. So a region is grown from some of the key's neighbours, and is cut
// off from random terminals by a minimum vertex cut. A cut ranks by the weight inside times the weight outside.

// spareCutVertices is by how many vertices a cut may exceed the budget. Removing the rest of it still
// leaves the region few ways round the key.
const spareCutVertices = 2

// separator is a set to remove, with a rough figure for the load between its region and the rest.
type separator struct {
	vertices []int
	estimate float64
	cut      []int // of which the vertices are as many as the budget allows
}

// separatorFinder grows a region from the key's neighbours, and cuts it off from random terminals.
type separatorFinder struct {
	problem *problem.Problem
	network *flow.Network
	paths   *flow.DisjointPaths
	listed  []bool
}

func newSeparatorFinder(p *problem.Problem, network *flow.Network) *separatorFinder {
	return &separatorFinder{
		problem: p, network: network, paths: flow.NewDisjointPaths(network), listed: make([]bool, len(p.Vertices)),
	}
}

// nested returns affordable separators of ever larger regions. Each is the minimum cut farthest from the
// region, and the next region takes in one vertex of it.
func (f *separatorFinder) nested(
	ctx context.Context, random *rand.Rand, budget int64, depth int,
) (separators []separator) {
	if len(f.network.Arcs(f.problem.Key)) == 0 {
		return nil
	}
	f.network.Remove(f.problem.Key)
	defer f.network.Restore(f.problem.Key)
	f.start(random, depth)
	for ctx.Err() == nil {
		cut := f.paths.FarthestCut(depth + spareCutVertices)
		if len(cut) == 0 {
			break
		}
		random.Shuffle(len(cut), func(i, j int) { cut[i], cut[j] = cut[j], cut[i] })
		// A terminal is in the cut only because it was drawn.
		at := slices.IndexFunc(cut, func(v int) bool { return f.paths.IsTerminal(v) || !f.problem.Removable(v) })
		if at >= 0 {
			f.paths.AddSource(cut[at])
			continue
		}
		estimate := f.estimate()
		f.paths.AddSource(cut[0])
		affordable := cut
		for f.problem.Cost(affordable) > budget {
			affordable = affordable[1:]
			estimate /= 3
		}
		if len(affordable) > 0 {
			separators = append(separators, separator{affordable, estimate, cut})
		}
	}
	return separators
}

// start draws some of the key's neighbours as the region. The fewer the terminals, the larger a region
// can lie between them, so their number varies widely.
func (f *separatorFinder) start(random *rand.Rand, depth int) {
	f.paths.Clear()
	ofKey := f.network.Arcs(f.problem.Key)
	for more := true; more; more = random.IntN(3) == 0 {
		f.paths.AddSource(int(ofKey[random.IntN(len(ofKey))].Head))
	}
	n, fewest := len(f.problem.Vertices), float64(depth+spareCutVertices)
	for range int(fewest * math.Pow(max(1, float64(n)/8/fewest), random.Float64())) {
		f.paths.AddTerminal(random.IntN(n))
	}
}

// estimate is the weight of the pairs that the last cut parts, counting only what the key still reaches.
func (f *separatorFinder) estimate() float64 {
	var inside, outside float64
	var region []int32
	add := func(v int32) {
		if !f.listed[v] && f.network.Present(int(v)) && f.paths.IsSource(int(v)) {
			f.listed[v] = true
			region = append(region, v)
		}
	}
	for _, arc := range f.network.Arcs(f.problem.Key) {
		add(arc.Head)
	}
	for next := 0; next < len(region); next++ {
		for _, arc := range f.network.Arcs(int(region[next])) {
			add(arc.Head)
		}
	}
	for v := range f.problem.Vertices {
		if weight := float64(f.problem.Vertices[v].Weight); f.listed[v] {
			inside += weight
		} else if !f.paths.IsSource(v) {
			outside += weight
		}
	}
	clear(f.listed)
	return inside * outside
}
