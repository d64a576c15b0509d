package lomaxc

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/search"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// maxSweepBudget keeps a sweep over large costs from making more rows than anyone can read.
const maxSweepBudget = 100_000

// Sweep runs the built-in search at each budget from 0 up to the problem's, and returns a result for
// each. Of the options it uses Threads, Seed and Progress. The context works as for Solve.
func Sweep(ctx context.Context, p *problem.Problem, options SolveOptions) ([]*Result, error) {
	options.Method = Search
	if err := options.check(p); err != nil {
		return nil, err
	}
	step := *p
	step.Budget = problem.BudgetAll
	// Past the cost of every vertex, a budget buys nothing more.
	top := *p
	if top.Budget = min(p.Limit(), step.Limit()); top.Budget > maxSweepBudget {
		return nil, problem.Invalid(fmt.Errorf("a sweep to a budget of %d is past the limit of %d; give a smaller --budget",
			top.Budget, maxSweepBudget))
	}
	checker, err := verify.NewChecker(ctx, &step)
	if err != nil {
		return nil, err
	}
	methodCtx, offer, stop := checker.Accompany(ctx)
	defer stop()
	var results []*Result
	var previous search.Outcome
	start := time.Now()
	for budget, outcome := range search.Sweep(methodCtx, &top, options.forSearch(offer)) {
		step.Budget = budget
		var result *Result
		if budget > 0 && slices.Equal(outcome.Removed, previous.Removed) && outcome.Bound == previous.Bound && outcome.Finished == previous.Finished {
			result = new(*results[budget-1]) // checked already
		} else {
			if result, err = builtInResult(ctx, &step, checker, outcome); err != nil {
				return nil, err
			}
		}
		result.Budget, result.Method, result.Nodes = budget, Search, new(outcome.Visits-previous.Visits)
		result.Seconds = secondsSince(start)
		results, previous, start = append(results, result), outcome, time.Now()
	}
	return results, nil
}
