package benders

import (
	"context"
	"encoding/binary"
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
	return &setFinder{master: m, network: network, blocks: flow.NewBlocks(network, m.problem.Key), seen: map[uint64]struct{}{}}
}

func setKey(set []int) string {
	var key []byte
	for _, v := range set {
		key = binary.AppendUvarint(key, uint64(v))
	}
	return string(key)
}

// next returns up to count sets that the cuts do not rule out.
func (n *setFinder) next(ctx context.Context, count int, isRuledOut func(set []int) bool) (sets [][]int) {
	for len(sets) < count && ctx.Err() == nil && n.refill() {
		set := n.waiting[0]
		n.waiting = n.waiting[1:]
		if !isRuledOut(set) && !n.exclude(set) {
			sets = append(sets, set)
		}
	}
	return sets
}

// refill reports whether any set is waiting, once it has listed what it can.
func (n *setFinder) refill() bool {
	for ; len(n.waiting) == 0 && n.listed < len(n.centres); n.listed++ {
		n.listNeighbours(n.centres[n.listed])
	}
	return len(n.waiting) > 0
}

// startOver is for a lower level, at which sets that were ruled out may need a cut after all.
func (n *setFinder) startOver() {
	n.listed, n.waiting = 0, nil
	clear(n.seen)
}

// listNeighbours queues the sets around the centre that are new.
func (n *setFinder) listNeighbours(centre []int) {
	if len(n.seen) > rememberedSets {
		clear(n.seen)
	}
	n.seen[flow.Hash(centre)] = struct{}{}
	for set := range n.master.reduction.SetsAround(centre) {
		key := flow.Hash(set)
		if _, seen := n.seen[key]; !seen {
			n.seen[key], n.waiting = struct{}{}, append(n.waiting, set)
		}
	}
}

// exclude reports whether Theorem 5.7 rules the set out, and makes sure that the master knows.
func (n *setFinder) exclude(set []int) bool {
	if !n.master.plan.Options.Presolves() || !n.hasIdleMember(set) {
		return false
	}
	for i := len(set) - 1; i >= 0; i-- {
		if smaller := slices.Delete(slices.Clone(set), i, i+1); n.hasIdleMember(smaller) {
			set = smaller
		}
	}
	if !slices.ContainsFunc(n.master.exclusions, func(known []int) bool { return slices.Equal(known, set) }) {
		n.master.exclusions = append(n.master.exclusions, set)
		n.centres = append(n.centres, set)
	}
	return true
}

func (n *setFinder) hasIdleMember(set []int) bool {
	n.network.Remove(set...)
	defer n.network.Restore(set...)
	n.blocks.Update()
	return slices.ContainsFunc(set, func(v int) bool { return !n.blocks.WouldBeOnCycle(v) && !n.master.reduction.Rows.MayNeed(v) })
}
