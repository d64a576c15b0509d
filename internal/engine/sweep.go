package engine

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/problem"
)

// maxSweepBudget keeps a sweep over large costs from making more rows than anyone can read.
const maxSweepBudget = 100_000

// Sweep runs the built-in search at each budget from 0 up to the problem's.
func Sweep(ctx context.Context, p *problem.Problem, request method.Request) ([]*core.Result, error) {
	if err := prepare.Validate(p); err != nil {
		return nil, err
	}
	// Past the cost of every vertex, a budget buys nothing more.
	top := p.WithBudget(min(p.Limit(), p.WithBudget(problem.BudgetAll).Limit()))
	if top.Budget > maxSweepBudget {
		return nil, problem.Invalid(message.OptionError(
			fmt.Sprintf("a sweep to a budget of %d is past the limit of %d", top.Budget, maxSweepBudget), "; give a smaller {Budget}"))
	}
	request = method.Request{Threads: request.Threads, Seed: request.Seed, Progress: request.Progress}
	r, err := begin(ctx, top, request)
	if err != nil {
		return nil, err
	}
	defer r.endMethod()
	next := func(int64, []int) (claim core.Claim, err error) { return claim, r.methodContext.Err() }
	if r.presolve() == nil {
		next = search.Sweep(r.methodContext, r.prepared, r.request)
	}

	degreeBound := sync.OnceValue(func() int64 { return search.DegreeBound(p) })
	var results []*core.Result
	var previous core.Claim
	allowed, infeasibleBelow, allowedFrom := r.findCheapest(top.Budget)
	for budget := range top.Budget + 1 {
		if budget == allowedFrom {
			r.fallBackOn(allowed)
		}
		var claim core.Claim
		switch {
		case budget < infeasibleBelow:
			claim.Infeasible = true
		case budget < allowedFrom:
			claim.Stop = core.StopOf(r.methodContext)
		default:
			if claim, err = next(budget, allowed); err != nil {
				claim = core.Claim{Bound: new(degreeBound()), Stop: core.StopOf(r.methodContext), Nodes: new(int64(0))}
			}
		}
		var result *core.Result
		if previous.Bound != nil && slices.Equal(claim.Removed, previous.Removed) && *claim.Bound == *previous.Bound && claim.Stop == previous.Stop {
			result = new(*results[budget-1]) // checked already
		} else if result, err = r.checker.CheckWithin(ctx, claim, budget); err != nil {
			return nil, err
		}
		result.Budget, result.Nodes = budget, claim.Nodes
		r.sign(result)
		results = append(results, result)
		previous, r.start = claim, time.Now()
	}
	r.explain(ctx, results[top.Budget])
	return results, nil
}
