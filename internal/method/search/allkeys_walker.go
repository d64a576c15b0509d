package search

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/lomaxc/lomaxc/internal/flow"
)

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
	return &setWalker{AllKeys: a, network: network, tree: flow.NewTree(network), clusters: newClusterTree(0, len(a.weights)), done: done}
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
