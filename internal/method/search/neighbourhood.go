package search

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

const (
	// rememberedSets caps each neighbourhood's memory of loads at a few megabytes.
	rememberedSets = 1 << 17
	// loadsBetweenKeeps is about what keeping a set's flows costs, in loads of sets close to it.
	loadsBetweenKeeps = 16
)

// neighbourhood is what the heuristics share: random moves from a set, and loads that are computed only once.
type neighbourhood struct {
	in        *instance
	evaluator *flow.Evaluator
	random    *rand.Rand
	loads     map[uint64]int64
	promising []int // candidates that an estimate favours, best first

	removed      []int // in the evaluator's network
	centre, kept []int // the set whose flows the evaluator should keep, and the one whose flows it does keep
	sinceKept    int
}

func newNeighbourhood(in *instance) *neighbourhood {
	return &neighbourhood{in: in, evaluator: in.evaluator.Clone(), loads: map[uint64]int64{}}
}

// reseed starts the numbered stream of random numbers of this run's seed, and forgets what earlier streams favoured.
func (n *neighbourhood) reseed(stream int) {
	n.random = rand.New(rand.NewPCG(uint64(n.in.request.Seed), uint64(stream)))
	n.promising = n.promising[:0]
}

// centreOn says that the next sets will be close to this one.
func (n *neighbourhood) centreOn(set []int) { n.centre = append(n.centre[:0], set...) }

// moveTo makes a set the removed one in the evaluator's network.
func (n *neighbourhood) moveTo(set []int) {
	network := n.evaluator.Network
	for _, v := range n.removed {
		if !slices.Contains(set, v) {
			network.Restore(v)
		}
	}
	for _, v := range set {
		if network.Present(v) {
			network.Remove(v)
		}
	}
	n.removed = append(n.removed[:0], set...)
}

// favour moves to a set, and takes as promising what the degree estimate would add to it.
func (n *neighbourhood) favour(set []int) {
	const most = 100
	n.moveTo(set)
	ranked := favouredRemovals(n.evaluator, n.in.problem.Key, n.in.candidates)
	n.promising = ranked[:min(len(ranked), most)]
}

// repair puts the required vertices first, where moves leave them alone, and tries to make the set an allowed one.
func (n *neighbourhood) repair(set []int) []int {
	in := n.in
	if in.rows.Empty() {
		return set
	}
	set = slices.DeleteFunc(set, func(v int) bool { return slices.Contains(in.required, v) })
	return in.rows.Repair(n.random, slices.Insert(set, 0, in.required...), len(in.required), in.budget)
}

func (n *neighbourhood) allows(set []int) bool {
	return n.in.problem.Cost(set) <= n.in.budget && n.in.rows.Allows(set)
}

// load is evaluate, but gives -1 for a set that is not allowed.
func (n *neighbourhood) load(ctx context.Context, set []int) int64 {
	if !n.allows(set) {
		return noSet.load
	}
	return n.evaluate(ctx, set)
}

// evaluate gives a set's load, or 0 once the context has ended, and offers the set as the best if it is allowed. Two
// sets with one hash could only mislead the heuristic, because nothing remembered is offered.
func (n *neighbourhood) evaluate(ctx context.Context, set []int) int64 {
	hash := flow.Hash(set)
	if load, known := n.loads[hash]; known {
		return load
	}
	n.sinceKept++
	if n.sinceKept > loadsBetweenKeeps && !n.evaluator.Network.Small() && !slices.Equal(n.centre, n.kept) {
		n.sinceKept = 0
		n.moveTo(n.centre)
		if _, err := n.evaluator.Load(ctx); err != nil {
			return 0
		}
		n.kept = append(n.kept[:0], n.centre...)
	}
	n.moveTo(set)
	load, err := n.evaluator.LoadWithout(ctx)
	if err != nil || !n.allows(set) {
		return load
	}
	if err := n.in.offer(ctx, n.evaluator, set, load); err != nil {
		return 0
	}
	if len(n.loads) == rememberedSets {
		clear(n.loads)
	}
	n.loads[hash] = load
	n.in.incumbent.visits.Add(1)
	return load
}

// pick draws a candidate outside the set. What matters lies near the key or extends a cut, so most
// draws are a short walk from the key or from near, unless that is -1.
func (n *neighbourhood) pick(set []int, near int) (v int, found bool) {
	p := n.in.problem
	for range 8 {
		switch draw := n.random.IntN(10); {
		case draw < 2 && len(n.promising) > 0:
			v = n.promising[n.random.IntN(1+n.random.IntN(len(n.promising)))]
		case draw < 3:
			v = n.in.candidates[n.random.IntN(len(n.in.candidates))]
		case draw < 5 || near < 0:
			v = n.wander(p.Key, 1+n.random.IntN(5))
		default:
			v = n.wander(near, 1+n.random.IntN(3))
		}
		if p.Removable(v) && n.in.cost(v) <= n.in.spare() && !slices.Contains(set, v) {
			return v, true
		}
	}
	return 0, false
}

func (n *neighbourhood) wander(v, steps int) int {
	for range steps {
		arcs := n.evaluator.Network.Arcs(v)
		if len(arcs) == 0 {
			break
		}
		v = int(arcs[n.random.IntN(len(arcs))].Head)
	}
	return v
}

// mutate drops, swaps or adds a vertex, in place. The set starts with the required ones.
func (n *neighbourhood) mutate(set []int) []int {
	near, fixed := -1, len(n.in.required)
	if len(set) > fixed {
		at := fixed + n.random.IntN(len(set)-fixed)
		near = set[at]
		draw := n.random.IntN(10)
		if draw < 7 {
			set = slices.Delete(set, at, at+1)
		}
		if draw == 0 {
			return set
		}
	}
	if v, found := n.pick(set, near); found {
		for n.in.problem.Cost(set)+n.in.cost(v) > n.in.budget {
			at := fixed + n.random.IntN(len(set)-fixed)
			set = slices.Delete(set, at, at+1)
		}
		set = append(set, v)
	}
	return set
}
