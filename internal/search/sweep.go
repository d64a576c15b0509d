package search

import (
	"context"
	"iter"

	"github.com/lomaxc/lomaxc/internal/presolve"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// Sweep yields the best set at each budget from 0 up to the problem's. The budgets share presolve,
// and each starts from the best set of the one before, which prunes most of its search. Once a
// search is not held back by its budget, or the context has ended, the larger budgets repeat its set.
func Sweep(ctx context.Context, p *problem.Problem, options Options) iter.Seq2[int64, Outcome] {
	return func(yield func(int64, Outcome) bool) {
		var outcome Outcome
		in, err := newInstance(ctx, p, presolve.ReduceCheaply, options)
		if err != nil {
			outcome = Unstarted(p)
		}
		settled, top := err != nil, p.Limit()
		for budget := range top + 1 {
			switch {
			case settled:
			case budget > 0 && ctx.Err() != nil:
				outcome.Bound, outcome.Finished, settled = in.ceiling, false, true
			default:
				// A step gets half the time left while proofs keep coming, and an equal part once they stop.
				parts := top - budget + 1
				if outcome.Finished {
					parts = min(parts, 2)
				}
				outcome, settled = in.solveAt(ctx, budget, parts)
			}
			if !yield(budget, outcome) {
				return
			}
		}
	}
}

func (in *instance) solveAt(ctx context.Context, budget, partsOfTime int64) (outcome Outcome, settled bool) {
	in.budget = budget
	in.bound.Store(in.ceiling)
	step, cancel := timelimit.Share(ctx, partsOfTime)
	defer cancel()
	finished, budgetLimited := in.solve(step)
	return in.outcome(ctx, finished, finished), finished && !budgetLimited
}
