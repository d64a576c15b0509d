package benders

import (
	"context"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// rememberedSets caps the memory of sets already looked at. Forgetting one only costs time.
const rememberedSets = 400_000

// setFinder finds sets that the cuts do not yet rule out, next to sets that needed a cut. A master solve
// costs far more than a cut, so the solver runs only when these have run out.
type setFinder struct {
	master  *master
	network *flow.Network
	blocks  *flow.Blocks

	centres [][]int // the sets that needed a cut
	listed  int     // so many of them have had their neighbours queued
	waiting [][]int
	seen    map[uint64]struct{} // hashes; a clash only leaves a set to the master
}

func newSetFinder(m *master) *setFinder {
	network := flow.NewNetwork(&m.problem.Graph)
	return &setFinder{
		master: m, network: network, blocks: flow.NewBlocks(network, m.problem.Key), seen: map[uint64]struct{}{},
	}
}

func setKey(set []int) string { return fmt.Sprint(set) }

// next returns up to count sets that the cuts do not rule out.
func (f *setFinder) next(ctx context.Context, count int, isRuledOut func(set []int) bool) (sets [][]int) {
	for len(sets) < count && ctx.Err() == nil && f.refill() {
		set := f.waiting[0]
		f.waiting = f.waiting[1:]
		if !isRuledOut(set) && !f.exclude(set) {
			sets = append(sets, set)
		}
	}
	return sets
}

// refill reports whether any set is waiting, once it has listed what it can.
func (f *setFinder) refill() bool {
	for ; len(f.waiting) == 0 && f.listed < len(f.centres); f.listed++ {
		f.listNeighbours(f.centres[f.listed])
	}
	return len(f.waiting) > 0
}

// startOver is for a lower level, at which sets that were ruled out may need a cut after all.
func (f *setFinder) startOver() {
	f.listed, f.waiting = 0, nil
	clear(f.seen)
}

// listNeighbours queues the sets around the centre that are new.
func (f *setFinder) listNeighbours(centre []int) {
	if len(f.seen) > rememberedSets {
		clear(f.seen)
	}
	f.seen[flow.Hash(centre)] = struct{}{}
	for set := range f.master.reduction.SetsAround(centre) {
		key := flow.Hash(set)
		if _, seen := f.seen[key]; !seen {
			f.seen[key], f.waiting = struct{}{}, append(f.waiting, set)
		}
	}
}

// exclude reports whether Theorem 5.7 rules the set out, and makes sure that the master knows.
func (f *setFinder) exclude(set []int) bool {
	if !f.master.plan.Options.Presolves() || !f.hasIdleMember(set) {
		return false
	}
	for i := len(set) - 1; i >= 0; i-- {
		if smaller := slices.Delete(slices.Clone(set), i, i+1); f.hasIdleMember(smaller) {
			set = smaller
		}
	}
	if !slices.ContainsFunc(f.master.exclusions, func(known []int) bool { return slices.Equal(known, set) }) {
		f.master.exclusions = append(f.master.exclusions, set)
		f.centres = append(f.centres, set)
	}
	return true
}

func (f *setFinder) hasIdleMember(set []int) bool {
	f.network.Remove(set...)
	defer f.network.Restore(set...)
	f.blocks.Update()
	return slices.ContainsFunc(set, func(v int) bool {
		return !f.blocks.WouldBeOnCycle(v) && !f.master.reduction.Rows.MayNeed(v)
	})
}
