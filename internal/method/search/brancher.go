package search

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// brancher looks for parameters of the cut bound that rule a set out, and that leave few vertices to
// branch on. Any parameters give a valid bound, so nothing here affects the answer, only the time.
type brancher struct {
	bound    *cutBound
	open     *flow.AvoidSet // the vertices that may still be removed
	nearest  []int32        // by rising distance from the key
	distance []int32        // each vertex's place in nearest, from 1
	roots    []int32
	branches []int32
}

// farShares are the parts of the needed load that a level may concede to the pairs that are not exposed.
// Conceding more exposes fewer gates, but leaves less for their pairs.
var farShares = [...]float64{1, 0.8, 0.6, 0.4, 0.2, 0.05}

// leafShare is the one that is tried on a set with no branches, before its load is computed.
const leafShare = 0.2

func newBrancher(evaluator *flow.Evaluator, key int) *brancher {
	n := len(evaluator.Weights)
	b := &brancher{bound: newCutBound(evaluator, key), open: flow.NewAvoidSet(n), distance: make([]int32, n)}
	b.nearest = slices.Clone(evaluator.Router.Component(key)[1:])
	for i, v := range b.nearest {
		b.distance[v] = int32(i + 1)
	}
	// A constraint may need a vertex that does not reach the key.
	for v, distance := range b.distance {
		if distance == 0 && v != key {
			b.nearest = append(b.nearest, int32(v))
			b.distance[v] = int32(len(b.nearest))
		}
	}
	return b
}

// rulesOut reports whether the present load is provably below needed. It starts from the parameters
// that held for the parent set.
func (b *brancher) rulesOut(ctx context.Context, inherited boundParams, needed int64) bool {
	if inherited != noBound {
		if !b.bound.isGate(inherited.root) {
			inherited.root = b.goodRoots(inherited.level, 1)[0]
		}
		if _, holds := b.try(ctx, inherited, needed, nil); holds {
			return true
		}
	}
	level := b.bound.levelFor(int64(leafShare * float64(needed)))
	_, holds := b.try(ctx, boundParams{b.strongest(b.nearest), level}, needed, nil)
	return holds
}

// branch returns open vertices of which one must go for the load to reach needed, nearest to the
// key first, with the parameters that show it. With noBound the present set may reach it, and they are
// all the open ones. effort is how many roots to try when the inherited parameters hold already.
func (b *brancher) branch(ctx context.Context, inherited boundParams, needed int64, effort int) ([]int32, boundParams) {
	found := noBound
	consider := func(params boundParams) bool {
		params, holds := b.try(ctx, params, needed, b.open)
		if holds && (found == noBound || len(b.open.Used) < len(b.branches)) {
			b.branches, found = append(b.branches[:0], b.open.Used...), params
		}
		b.open.UndoUses(0)
		return holds
	}
	if inherited != noBound && b.bound.isGate(inherited.root) {
		consider(inherited)
	}
	lastLevel, levelsThatHold := int64(-1), 0
	for _, share := range farShares {
		if found != noBound && (effort == 0 || len(b.branches) == 0 || levelsThatHold == 2) || ctx.Err() != nil {
			break
		}
		level := b.bound.levelFor(int64(share * float64(needed-1)))
		if level == lastLevel {
			continue
		}
		lastLevel = level
		holds := false
		for _, root := range b.goodRoots(level, max(effort, 1)) {
			holds = consider(boundParams{root, level}) || holds
		}
		if holds {
			levelsThatHold++
		}
	}
	if found == noBound {
		return b.everyOpen(), noBound
	}
	slices.SortFunc(b.branches, func(u, v int32) int { return cmp.Compare(b.distance[u], b.distance[v]) })
	return b.branches, found
}

// everyOpen lists the open vertices, nearest to the key first.
func (b *brancher) everyOpen() []int32 {
	b.branches = b.branches[:0]
	for _, v := range b.nearest {
		if b.open.Avoids(v) {
			b.branches = append(b.branches, v)
		}
	}
	return b.branches
}

// narrowDown follows branch when only one more vertex can go. That vertex has to break every proof,
// so it builds a second one that avoids the branches of the first.
func (b *brancher) narrowDown(ctx context.Context, params boundParams, needed int64) []int32 {
	if len(b.branches) <= 2 {
		return b.branches
	}
	b.open.Clear()
	for _, v := range b.branches {
		b.open.Add(v)
	}
	if b.bound.compute(ctx, params, b.open, needed) < needed {
		b.branches = append(b.branches[:0], b.open.Used...)
	}
	return b.branches
}

// try tests some parameters. If most of the graph ends up exposed, the root was on the wrong side of a
// weak cut, so it tries once more from there.
func (b *brancher) try(ctx context.Context, params boundParams, needed int64, avoid *flow.AvoidSet) (boundParams, bool) {
	if b.bound.compute(ctx, params, avoid, needed) < needed {
		return params, true
	}
	exposed := b.bound.exposed
	if len(exposed) == 0 || 2*len(exposed) < len(b.bound.sums.far)+len(b.bound.sums.near) {
		return params, false
	}
	params.root = b.strongest(exposed)
	if avoid != nil {
		avoid.UndoUses(0)
	}
	return params, b.bound.compute(ctx, params, avoid, needed) < needed
}

func (b *brancher) strength(v int32) int64 { return b.bound.degree[v] - b.bound.capacityToKey[v] }

func (b *brancher) strongest(vertices []int32) int32 {
	best := int32(-1)
	for _, v := range vertices {
		if b.bound.isGate(v) && (best < 0 || b.strength(v) > b.strength(best)) {
			best = v
		}
	}
	return best
}

// goodRoots lists the gates nearest to the key that can take the level with some to spare.
func (b *brancher) goodRoots(level int64, count int) []int32 {
	b.roots = b.roots[:0]
	for _, v := range b.nearest {
		if len(b.roots) == count {
			break
		}
		if b.bound.isGate(v) && b.strength(v) >= level+level/4 {
			b.roots = append(b.roots, v)
		}
	}
	if len(b.roots) == 0 {
		b.roots = append(b.roots, b.strongest(b.nearest))
	}
	return b.roots
}
