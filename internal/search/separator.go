package search

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// The best sets of a sparse graph cut a large region off from all but the key. No single removal
// shows that, so the heuristics look for such separators as minimum vertex cuts.

// spareCutVertices is by how many vertices a cut may exceed the budget. Removing the rest of it still
// leaves the region few ways round the key.
const spareCutVertices = 2

// separatorFinder sends vertex-disjoint paths in G - k from random terminals to a region next to the key.
type separatorFinder struct {
	problem *problem.Problem
	router  *flow.Router

	inRegion   []bool
	isTerminal []bool
	terminals  []int32
	before     []int32 // on the path through each vertex: the vertex before it, pathStart or noPath

	// A search visits half-vertices: 2v is where paths enter v, and 2v+1 where they leave it.
	cameFrom []int32
	queue    []int32
}

const (
	noPath    = -1
	pathStart = -2
	unreached = -3
)

func newSeparatorFinder(p *problem.Problem, router *flow.Router) *separatorFinder {
	n := len(p.Vertices)
	return &separatorFinder{
		problem: p, router: router, inRegion: make([]bool, n), isTerminal: make([]bool, n), before: make([]int32, n),
		cameFrom: slices.Repeat([]int32{unreached}, 2*n),
	}
}

// nested returns affordable separators of ever larger regions. Each is the minimum cut farthest from the
// region, and the next region takes in one vertex of it.
func (f *separatorFinder) nested(ctx context.Context, random *rand.Rand, budget int64, depth int) (separators [][]int) {
	f.start(random, depth)
	for paths := 0; paths <= depth+spareCutVertices && ctx.Err() == nil; {
		if f.addPath() {
			paths++
			continue
		}
		cut := f.takeCut()
		if len(cut) == 0 {
			break
		}
		random.Shuffle(len(cut), func(i, j int) { cut[i], cut[j] = cut[j], cut[i] })
		// A terminal is in the cut only because it was drawn.
		if at := slices.IndexFunc(cut, func(v int) bool { return f.isTerminal[v] || !f.problem.Removable(v) }); at >= 0 {
			f.inRegion[cut[at]] = true
			continue
		}
		f.inRegion[cut[0]] = true
		for f.problem.Cost(cut) > budget {
			cut = cut[1:]
		}
		if len(cut) > 0 {
			separators = append(separators, cut)
		}
	}
	return separators
}

// start draws some of the key's neighbours as the region. The fewer the terminals, the larger a region
// can lie between them, so their number varies widely.
func (f *separatorFinder) start(random *rand.Rand, depth int) {
	clear(f.inRegion)
	clear(f.isTerminal)
	for v := range f.before {
		f.before[v] = noPath
	}
	ofKey := f.router.Arcs(f.problem.Key)
	for more := true; more; more = random.IntN(3) == 0 {
		f.inRegion[ofKey[random.IntN(len(ofKey))].Head] = true
	}
	fewest := float64(depth + spareCutVertices)
	count := fewest * math.Pow(max(1, float64(len(f.before))/8/fewest), random.Float64())
	f.terminals = f.terminals[:0]
	for range int(count) {
		v := random.IntN(len(f.before))
		f.isTerminal[v] = true
		f.terminals = append(f.terminals, int32(v))
	}
}

func (f *separatorFinder) reach(half, from int32) {
	if v := int(half / 2); f.cameFrom[half] == unreached && f.router.Present(v) && v != f.problem.Key {
		f.cameFrom[half] = from
		f.queue = append(f.queue, half)
	}
}

// addPath looks for an augmenting path from a terminal to the region.
func (f *separatorFinder) addPath() bool {
	for _, half := range f.queue {
		f.cameFrom[half] = unreached
	}
	f.queue = f.queue[:0]
	for _, v := range f.terminals {
		if !f.inRegion[v] {
			f.reach(2*v, pathStart)
		}
	}
	for next := 0; next < len(f.queue); next++ {
		half := f.queue[next]
		v, before := half/2, f.before[half/2]
		switch {
		case f.inRegion[v]:
			f.augment(half)
			return true
		case half%2 == 1:
			for _, arc := range f.router.Arcs(int(v)) {
				f.reach(2*arc.Head, half)
			}
			f.reach(2*v, half)
		case before == noPath:
			f.reach(2*v+1, half)
		case before != pathStart:
			f.reach(2*before+1, half)
		}
	}
	return false
}

func (f *separatorFinder) augment(last int32) {
	for half := last; half != pathStart; half = f.cameFrom[half] {
		switch from := f.cameFrom[half]; {
		case half%2 == 1:
		case from == pathStart:
			f.before[half/2] = pathStart
		case from/2 == half/2:
			f.before[half/2] = noPath
		default:
			f.before[half/2] = from / 2
		}
	}
}

// takeCut follows a failed search. It adds all that the search did not enter to the region, and lists
// the vertices that it entered but could not leave.
func (f *separatorFinder) takeCut() (cut []int) {
	for v := range f.inRegion {
		if f.cameFrom[2*v] == unreached {
			f.inRegion[v] = true
		} else if f.cameFrom[2*v+1] == unreached {
			cut = append(cut, v)
		}
	}
	return cut
}
