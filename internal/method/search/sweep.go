package search

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// Sweep returns a function to call with rising budgets up to the problem's, and a set that each allows. Each starts from the best
// set of the one before, which prunes most of its search. Once a search is not held back by its budget, or
// the context has ended, the larger budgets repeat its set.
func Sweep(ctx context.Context, prepared *prepare.Prepared, request method.Request) func(budget int64, allowed []int) (core.Claim, error) {
	in, err := newInstance(ctx, prepared, request)
	var claim core.Claim
	settled := false
	return func(budget int64, allowed []int) (core.Claim, error) {
		claim.Nodes = new(int64(0))
		if err == nil && in.start == nil {
			err = in.startFrom(ctx, allowed)
		}
		switch {
		case err != nil || settled:
		case budget > 0 && ctx.Err() != nil:
			claim.Bound, claim.Stop = &in.ceiling, core.StopOf(ctx)
		default:
			// A step gets half the time left while proofs keep coming, and an equal part once they stop.
			parts := prepared.Problem.Limit() - budget + 1
			if claim.Stop == core.Completed {
				parts = min(parts, 2)
			}
			step, cancel := timelimit.Share(ctx, parts)
			defer cancel()
			in.budget = budget
			in.bound.Store(in.ceiling)
			finished, budgetLimited := in.solve(step)
			claim, settled = in.claim(ctx, finished, finished), finished && !budgetLimited
		}
		return claim, err
	}
}
