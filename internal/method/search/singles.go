package search

import (
	"cmp"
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

// Single is the load once one more vertex is removed.
type Single struct {
	Vertex int
	Load   int64
}

// Singles removes each unprotected vertex in turn, beside the given ones, and ranks them by falling load.
// It takes the most promising first, and lists as missing those that the context left no time for.
func Singles(
	ctx context.Context, p *problem.Problem, removed []int, request method.Request,
) (ranking []Single, missing []int) {
	evaluator := flow.NewEvaluator(p)
	network := evaluator.Network
	network.Remove(removed...)
	var candidates []int
	for v := range p.Vertices {
		if p.Removable(v) && network.Present(v) {
			candidates = append(candidates, v)
		}
	}
	order := favouredRemovals(evaluator, p.Key, candidates)
	// What is not connected to the key has no part in its load.
	_, others := byConnection(network, p.Key, len(p.Vertices))
	for _, v := range others {
		if network.Present(int(v)) {
			network.Remove(int(v))
		}
	}
	load, err := evaluator.Load(ctx)
	if err != nil {
		return nil, candidates
	}

	var mutex sync.Mutex
	isRanked, best := make([]bool, len(p.Vertices)), load
	record := func(single Single) {
		mutex.Lock()
		defer mutex.Unlock()
		ranking = append(ranking, single)
		isRanked[single.Vertex] = true
		best = max(best, single.Load)
	}
	start := time.Now()
	stop := timelimit.Watch(func() {
		mutex.Lock()
		progress := core.Progress{Load: best, Done: float64(len(ranking)) / float64(len(order))}
		mutex.Unlock()
		if progress.Done > 0 {
			progress.Left = timeLeft(time.Since(start), progress.Done)
			request.Report(progress)
		}
	})
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(request.Cores(), len(order)) {
		workers.Go(func() {
			own := evaluator.Clone()
			for i := next.Add(1) - 1; i < int64(len(order)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				if v := order[i]; !own.Network.Present(v) {
					record(Single{v, load})
				} else if without, err := own.LoadWithout(ctx, v); err == nil {
					record(Single{v, without})
				}
			}
		})
	}
	workers.Wait()
	stop()
	slices.SortFunc(ranking, func(a, b Single) int { return cmp.Or(cmp.Compare(b.Load, a.Load), a.Vertex-b.Vertex) })
	return ranking, slices.DeleteFunc(candidates, func(v int) bool { return isRanked[v] })
}
