// Package enumerate counts and visits the sets that a budget allows.
package enumerate

import (
	"cmp"
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// Family is the sets of a reduction's candidates that fit the budget.
type Family struct {
	Reduction   *presolve.Reduction
	Constrained bool // only those that meet the side constraints
	Undominated bool // only those with no member that presolve's rules would put back
}

// Visit is a set, in increasing order, whose members are removed from the worker's network. It is valid during the call.
type Visit struct {
	Set     []int
	Part    int  // the parts, one after another, list the sets in lexicographic order
	MayGrow bool // the budget has room for another member
}

// Visitor takes the sets of one worker. A part goes to one worker whole.
type Visitor func(Visit) error

// Work says how to go through a family.
type Work struct {
	Threads  int                 // 0 means every core
	Progress func(share float64) // called a few times a second, one call at a time; may be nil
}

// Cores is how many threads the work may use.
func (w Work) Cores() int { return cmp.Or(w.Threads, runtime.GOMAXPROCS(0)) }

// Parts is how many there are: the empty set, and the sets that begin with each candidate.
func (f Family) Parts() int { return 1 + len(f.Reduction.Candidates()) }

// Each visits every set, of which there are about so many. It calls newVisitor for each worker, one call at a time.
func (f Family) Each(ctx context.Context, work Work, count Count, newVisitor func(*flow.Evaluator) Visitor) error {
	workers, ctx := errgroup.WithContext(ctx)
	var nextPart, visited atomic.Int64
	parts := f.Parts()
	for range min(work.Cores(), parts) {
		evaluator := flow.NewEvaluator(f.Reduction.Problem)
		w, visitor := f.newWalker(evaluator.Network), newVisitor(evaluator)
		w.visit = func() error {
			visited.Add(1)
			return visitor(Visit{Set: w.set, Part: w.part, MayGrow: w.left >= w.cheapest})
		}
		workers.Go(func() (err error) {
			for part := int(nextPart.Add(1) - 1); part < parts && err == nil; part = int(nextPart.Add(1) - 1) {
				err = w.walkPart(ctx, part)
			}
			return err
		})
	}
	if work.Progress != nil {
		defer timelimit.Watch(func() { work.Progress(min(float64(visited.Load()+1)/(count.Sets+1), 1)) })()
	}
	return workers.Wait()
}
