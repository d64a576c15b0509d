package benders

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// rememberedSets caps the memory of sets already looked at. Forgetting one only costs time.
const rememberedSets = 400_000

// Each centre pays for a look around this many sets that were ruled out, of the fringeSets kept.
const (
	fringePerCentre = 50
	fringeSets      = 100_000
)

// setFinder finds sets that the cuts do not yet rule out, next to sets that needed a cut. A cut costs
// a millisecond and a master solve far more, so the solver runs only when these have run out.
type setFinder struct {
	master *master
	router *flow.Router
	blocks *flow.Blocks

	centres  [][]int  // whose neighbours are still to be listed
	fringe   []string // keys of sets ruled out already; their neighbours come next, while patience lasts
	waiting  [][]int
	patience int
	seen     map[uint64]struct{} // hashes; a clash only leaves a set to the master
}

func newSetFinder(m *master) *setFinder {
	router := flow.NewRouter(&m.problem.Graph)
	return &setFinder{master: m, router: router, blocks: flow.NewBlocks(router, m.problem.Key), seen: map[uint64]struct{}{}}
}

func setKey(set []int) string {
	var key []byte
	for _, v := range set {
		key = binary.AppendUvarint(key, uint64(v))
	}
	return string(key)
}

func setOf(key string) (set []int) {
	for rest := []byte(key); len(rest) > 0; {
		v, length := binary.Uvarint(rest)
		set, rest = append(set, int(v)), rest[length:]
	}
	return set
}

// next returns up to count sets that could have more than the given load.
func (n *setFinder) next(ctx context.Context, count int, load int64) (sets [][]int) {
	for len(sets) < count && ctx.Err() == nil && n.refill() {
		set := n.waiting[0]
		n.waiting = n.waiting[1:]
		if n.master.rulesOut(set, load) {
			if len(n.fringe) < fringeSets {
				n.fringe = append(n.fringe, setKey(set))
			}
		} else if !n.exclude(set) {
			sets = append(sets, set)
		}
	}
	return sets
}

// refill reports whether any set is waiting, once it has listed what it may.
func (n *setFinder) refill() bool {
	for len(n.waiting) == 0 {
		switch {
		case len(n.centres) > 0:
			n.listNeighbours(n.centres[0])
			n.centres, n.patience = n.centres[1:], n.patience+fringePerCentre
		case len(n.fringe) > 0 && n.patience > 0:
			n.listNeighbours(setOf(n.fringe[0]))
			n.fringe, n.patience = n.fringe[1:], n.patience-1
		default:
			return false
		}
	}
	return true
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
	n.router.Remove(set...)
	defer n.router.Restore(set...)
	n.blocks.Update()
	return slices.ContainsFunc(set, func(v int) bool { return !n.blocks.WouldBeOnCycle(v) && !n.master.reduction.Rows.MayNeed(v) })
}
