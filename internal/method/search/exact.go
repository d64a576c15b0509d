package search

import (
	"context"
	"math"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// Exact finds the best set, and among equals the one with the fewest and earliest vertices. If the
// context ends first, it returns the best one so far.
func Exact(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
	if request.Store != nil {
		in, err := newInstance(ctx, prepared, request)
		if err != nil {
			return core.Claim{}, err
		}
		return in.solveStored(ctx)
	}
	return run(ctx, prepared, request, func(in *instance) (finished, proven bool) {
		finished, _ = in.solve(ctx)
		return finished, finished
	})
}

// solve also tells whether the budget ever held the search back.
func (in *instance) solve(ctx context.Context) (finished, budgetLimited bool) {
	if in.depth() == 0 {
		return true, len(in.candidates) > len(in.required) // the start is the only allowed set
	}
	setTime := in.timeOneSet(ctx)
	in.prepare(ctx, setTime)
	return in.search(ctx, setTime)
}

// prepare runs a bound and a heuristic where enumeration would take long enough to repay them. It returns the time
// that the heuristic had.
func (in *instance) prepare(ctx context.Context, setTime time.Duration) (warmUp time.Duration) {
	sets, enumeration := in.sets(), in.enumerationTime(setTime)
	if enumeration > min(2, timelimit.Left(ctx).Seconds()) {
		defer in.tightenBound(ctx, enumeration/20)()
	}
	steps := sets / 500
	if enumeration > timelimit.Left(ctx).Seconds() {
		steps = max(steps, sets/10) // the set that the heuristic finds may be the answer
	}
	return in.warmUp(ctx, int(min(steps, math.MaxInt32)))
}

// enumerationTime is how many seconds it would take to evaluate every set.
func (in *instance) enumerationTime(setTime time.Duration) float64 {
	return in.sets() * setTime.Seconds() / float64(in.request.Cores())
}

// timeOneSet evaluates a few single removals, spread over the candidates.
func (in *instance) timeOneSet(ctx context.Context) time.Duration {
	start, samples := time.Now(), min(1+len(in.candidates)/32, 8)
	for i := range samples {
		set := []int{in.candidates[(2*i+1)*len(in.candidates)/(2*samples)]}
		if load, err := in.evaluator.LoadWithout(ctx, set...); err == nil && in.cost(set[0]) <= in.budget && in.rows.Allows(set) {
			in.incumbent.offer(set, load)
		}
	}
	return max(time.Since(start)/time.Duration(samples), time.Microsecond)
}

const longestWarmUp = 10 * time.Second

func warmUpTime(ctx context.Context) time.Duration { return min(longestWarmUp, timelimit.Left(ctx)/3) }

// warmUp gives the heuristic so many steps, and the search prunes by the load that it finds. One that ends by itself counts as
// having had the longest time.
func (in *instance) warmUp(ctx context.Context, steps int) (had time.Duration) {
	start := time.Now()
	ctx, cancel := context.WithTimeout(ctx, warmUpTime(ctx))
	defer cancel()
	in.anneal(ctx, steps)
	if ctx.Err() != nil {
		return time.Since(start)
	}
	return longestWarmUp
}

func (in *instance) search(ctx context.Context, setTime time.Duration) (finished, budgetLimited bool) {
	s := newExactSearch(in, setTime, []fork{wholeSearch()}, make([]effort, 1))
	finished = s.run(ctx)
	return finished, s.budgetLimited.Load()
}
