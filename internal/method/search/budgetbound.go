package search

import (
	"context"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc/internal/prepare/bounds"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// tightenBound brings the budget into the bound, within so many seconds and half the time there is. It
// takes one of the threads, and leaves the others to the heuristic until wait is called.
func (in *instance) tightenBound(ctx context.Context, seconds float64) (wait func()) {
	allowed := min(seconds, timelimit.Left(ctx).Seconds()/2, time.Minute.Seconds())
	ctx, cancel := context.WithTimeout(ctx, time.Duration(allowed*float64(time.Second)))
	var bounding sync.WaitGroup
	in.threads <- struct{}{}
	bounding.Go(func() {
		defer cancel()
		evaluator := in.evaluator.Clone()
		evaluator.Network.Remove(in.required...)
		in.offerBound(bounds.Load(ctx, in.problem, evaluator, in.depth(), in.bound.Load()))
		<-in.threads
	})
	return func() {
		defer in.reportBest()()
		bounding.Wait()
	}
}

// offerBound takes a bound if it is better than the present one.
func (in *instance) offerBound(bound int64) {
	for known := in.bound.Load(); bound < known && !in.bound.CompareAndSwap(known, bound); {
		known = in.bound.Load()
	}
}
