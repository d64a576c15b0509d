package search

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// This file finds the best set of every key in one enumeration. With T(X) the weighted all-pairs flow of the graph
// without X, the definition of the load reads
//
//	load(k, S) = T(S) - (the flow of k's own pairs without S) - T(S + k)
//
// So one flow tree for S serves every key, and one for a set X serves each of its members as the key. At budget m that
// is 2(m + 1) times fewer trees than the keys take one by one. Nothing is pruned, so a finished run is a proof. On the
// path a, k, b with nothing removed, T is 3, k's own pairs have 2, and T({k}) is 0: the load of k is 1.

// mostSharedSums, at 8 bytes each, bounds the memory of AllKeys.
const mostSharedSums = 1 << 25

// AllKeys evaluates every set for many keys at once.
type AllKeys struct {
	problem  *problem.Problem // its key does not count
	budget   int64
	keys     []int
	isKey    []bool
	vertices []int   // that can be in a set or be the key, in increasing order; sets hold positions among them
	place    []int   // each vertex's position there
	depth    int     // the most members of a set
	choose   [][]int // the binomial coefficients, by the lower index first
	weights  []int64
	network  *flow.Network
}

// NewAllKeys returns nil if that would take too much memory.
func NewAllKeys(p *problem.Problem, keys []int) *AllKeys {
	n := len(p.Vertices)
	a := &AllKeys{
		problem: p, budget: p.Limit(), keys: keys, isKey: make([]bool, n), place: make([]int, n),
		network: flow.NewNetwork(&p.Graph),
	}
	for _, key := range keys {
		a.isKey[key] = true
	}
	cheapest := int64(problem.MaxValue)
	for v, vertex := range p.Vertices {
		a.weights, a.place[v] = append(a.weights, vertex.Weight), len(a.vertices)
		if a.canGo(v) {
			cheapest = min(cheapest, vertex.Cost)
		}
		if a.canGo(v) || a.isKey[v] {
			a.vertices = append(a.vertices, v)
		}
	}
	a.depth = int(min(a.budget/cheapest, int64(len(a.vertices)-1)))
	if countSets(len(a.vertices), a.depth+1) > mostSharedSums {
		return nil
	}
	a.choose = [][]int{slices.Repeat([]int{1}, len(a.vertices)+1)}
	for size := 1; size <= a.depth+1; size++ {
		row := make([]int, len(a.vertices)+1)
		for i := range a.vertices {
			row[i+1] = row[i] + a.choose[size-1][i]
		}
		a.choose = append(a.choose, row)
	}
	return a
}

func (a *AllKeys) canGo(v int) bool {
	return !a.problem.Vertices[v].Protected && a.problem.Vertices[v].Cost <= a.budget
}

// trees counts those that Run builds, at most.
func (a *AllKeys) trees() float64 {
	n := len(a.vertices)
	return countSets(n, a.depth) + min(countSets(n, a.depth+1), float64(len(a.keys))*countSets(n-1, a.depth))
}

// Seconds estimates the time that Run takes on one thread.
func (a *AllKeys) Seconds(ctx context.Context) float64 {
	const samples = 16
	tree := flow.NewTree(a.network)
	_, _ = tree.PairSum(ctx, a.weights) // it only gives the samples their kept flows
	start := time.Now()
	for i := range samples {
		v := a.vertices[i*len(a.vertices)/samples]
		a.network.Remove(v)
		_, _ = tree.PairSumKeeping(ctx, a.weights, false)
		a.network.Restore(v)
	}
	return a.trees() * time.Since(start).Seconds() / samples
}

// Run returns a claim for each key. If the context ends first, they have the best of the smaller sets, and no bound.
func (a *AllKeys) Run(ctx context.Context, request method.Request) []core.Claim {
	var done atomic.Int64
	start := time.Now()
	defer timelimit.Watch(func() {
		share := min(float64(done.Load()+1)/a.trees(), 0.99)
		request.Report(core.Progress{Keys: len(a.keys), Done: share, Left: timeLeft(time.Since(start), share)})
	})()
	best, visits := make([]*incumbent, len(a.keys)), make([]atomic.Int64, len(a.keys))
	for i := range best {
		best[i] = newIncumbent()
	}
	workers := make([]*setWalker, request.Cores())
	for i := range workers {
		workers[i] = a.newWalker(&done)
	}
	for size := 0; size <= a.depth && ctx.Err() == nil; size++ {
		withoutKey := make([]int64, a.choose[size+1][len(a.vertices)])
		eachSet(ctx, workers, size+1, func(w *setWalker) {
			if a.isAKeyWithASet(w.removed) {
				at := a.rank(w.positions, noPosition)
				withoutKey[at], _ = w.tree.PairSumKeeping(ctx, a.weights, false) // unused after an error
			}
		})
		eachSet(ctx, workers, size, func(w *setWalker) { a.offerToEachKey(ctx, w, withoutKey, best, visits) })
	}
	claims := make([]core.Claim, len(a.keys))
	isFinished := ctx.Err() == nil
	for i := range claims {
		found := best[i].best.Load()
		claims[i] = core.Claim{Removed: found.set, Load: max(found.load, 0), Nodes: new(visits[i].Load())}
		switch {
		case !isFinished:
			claims[i].Stop = core.StopOf(ctx)
		case found == noSet:
			claims[i].Infeasible = true
		default:
			claims[i].Bound, claims[i].Minimal = &found.load, true
		}
	}
	return claims
}

// isAKeyWithASet reports whether one of the vertices is a key for which the others fit the budget.
func (a *AllKeys) isAKeyWithASet(vertices []int) bool {
	cost := a.problem.Cost(vertices)
	return slices.ContainsFunc(vertices, func(key int) bool {
		return a.isKey[key] && cost-a.problem.Vertices[key].Cost <= a.budget &&
			!slices.ContainsFunc(vertices, func(v int) bool { return v != key && !a.canGo(v) })
	})
}

func (a *AllKeys) offerToEachKey(
	ctx context.Context, w *setWalker, withoutKey []int64, best []*incumbent, visits []atomic.Int64,
) {
	if a.problem.CheckRemoval(w.removed) != nil {
		return
	}
	sum, err := w.tree.PairSum(ctx, a.weights)
	if err != nil {
		return
	}
	w.clusters.build(w.tree.LastEdges())
	w.clusters.weigh(a.weights, w.network.Present, 0)
	for i, key := range a.keys {
		if w.network.Present(key) {
			own := w.clusters.flowFrom(int32(key), a.weights[key])
			best[i].offer(w.removed, sum-own-withoutKey[a.rank(w.positions, a.place[key])])
			visits[i].Add(1)
		}
	}
}

const noPosition = -1

// rank numbers the sets of one size in colexicographic order. It counts the extra position, if any, among the rising
// ones.
func (a *AllKeys) rank(positions []int, extra int) (rank int) {
	size := 0
	for _, position := range positions {
		if extra != noPosition && extra < position {
			size++
			rank, extra = rank+a.choose[size][extra], noPosition
		}
		size++
		rank += a.choose[size][position]
	}
	if extra != noPosition {
		rank += a.choose[size+1][extra]
	}
	return rank
}

// setWalker removes one set after another, for one goroutine.
type setWalker struct {
	*AllKeys
	network            *flow.Network
	tree               *flow.Tree
	clusters           *clusterTree
	positions, removed []int
	done               *atomic.Int64
}

func (a *AllKeys) newWalker(done *atomic.Int64) *setWalker {
	network := a.network.Clone()
	return &setWalker{
		AllKeys: a, network: network, tree: flow.NewTree(network), clusters: newClusterTree(0, len(a.weights)), done: done,
	}
}

// eachSet visits the sets of a size until the context ends. The workers take the first members in turn.
func eachSet(ctx context.Context, workers []*setWalker, size int, visit func(*setWalker)) {
	var next atomic.Int64
	var running sync.WaitGroup
	if size == 0 {
		visit(workers[0])
		return
	}
	for _, w := range workers {
		running.Go(func() {
			w.keepFlows(ctx)
			for first := int(next.Add(1) - 1); first < len(w.vertices); first = int(next.Add(1) - 1) {
				w.extend(ctx, first, size-1, visit)
			}
		})
	}
	running.Wait()
}

// extend adds a position, and then so many later ones in every way.
func (w *setWalker) extend(ctx context.Context, position, more int, visit func(*setWalker)) {
	if ctx.Err() != nil {
		return
	}
	v := w.vertices[position]
	w.positions, w.removed = append(w.positions, position), append(w.removed, v)
	w.network.Remove(v)
	switch more {
	case 0:
		visit(w)
		w.done.Add(1)
	case 1:
		w.keepFlows(ctx)
	}
	for next := position + 1; more > 0 && next+more <= len(w.vertices); next++ {
		w.extend(ctx, next, more-1, visit)
	}
	w.network.Restore(v)
	w.positions, w.removed = w.positions[:len(w.positions)-1], w.removed[:len(w.removed)-1]
}

// keepFlows makes the sets with one more member cheap on a large graph.
func (w *setWalker) keepFlows(ctx context.Context) {
	if !w.network.Small() {
		_, _ = w.tree.PairSum(ctx, w.weights) // the walk ends with the context
	}
}
