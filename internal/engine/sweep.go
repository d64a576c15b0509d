package engine

import (
	"cmp"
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

const (
	mostRows       = 200     // that costs may make of a sweep, before it lists only the rises
	maxSweepBudget = 100_000 // where every cost is 1
)

// Sweep runs the built-in search at each budget from 0 up to the problem's.
func Sweep(ctx context.Context, p *problem.Problem, request method.Request) ([]*core.Result, error) {
	p = p.WithoutTarget()
	if err := prepare.Validate(p); err != nil {
		return nil, err
	}
	// Past the cost of every vertex, a budget buys nothing more.
	top := p.WithBudget(min(p.Limit(), p.WithBudget(problem.BudgetAll).Limit()))
	request = method.Request{Threads: request.Threads, Seed: request.Seed, Progress: request.Progress}
	if _, dearest := costRange(p); top.Budget >= mostRows && dearest > 1 {
		return sweepRises(ctx, top, request)
	} else if top.Budget > maxSweepBudget {
		return nil, problem.Invalid(message.OptionError(
			fmt.Sprintf("a sweep to a budget of %d is past the limit of %d", top.Budget, maxSweepBudget), "; give a smaller {Budget}"))
	}
	r, err := begin(ctx, top, request)
	if err != nil {
		return nil, err
	}
	defer r.endMethod()
	next := func(int64, []int) (claim core.Claim, err error) { return claim, r.methodContext.Err() }
	if r.presolve() == nil {
		next = search.Sweep(r.methodContext, r.prepared, r.request)
	}

	degreeBound := sync.OnceValue(func() int64 { return search.DegreeBound(r.problem) })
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

// sweepRises has a result for the least budget that allows a set, and for each at which the best load rises. Its bound
// holds up to the next, so it is optimal only if no rise between the two was missed.
func sweepRises(ctx context.Context, p *problem.Problem, request method.Request) (rises []*core.Result, err error) {
	s := &staircase{problem: p, request: request}
	if err := s.climb(ctx); err != nil {
		return nil, err
	}
	found := slices.DeleteFunc(slices.Clone(s.solved), func(r *core.Result) bool { return r.NoSet })
	if len(found) == 0 {
		last := s.solved[len(s.solved)-1]
		if last.Budget < p.Budget {
			last = &core.Result{Claim: core.Claim{Stop: core.StopOf(ctx)}, NoSet: true, Budget: p.Budget,
				InitialLoad: last.InitialLoad, Method: last.Method}
		}
		return []*core.Result{last}, nil
	}
	slices.SortStableFunc(found, s.cheaperFirst)
	for _, r := range found {
		if len(rises) == 0 || r.Load > rises[len(rises)-1].Load {
			rise := *r
			rise.Budget, rises = p.Cost(r.Removed), append(rises, &rise)
		}
	}
	if below := rises[0].Budget - 1; s.shortUpTo(0) < below { // a set may be allowed there
		rises = slices.Insert(rises, 0, &core.Result{Claim: core.Claim{Stop: core.StopOf(ctx)}, NoSet: true,
			Budget: below, InitialLoad: rises[0].InitialLoad, Method: rises[0].Method})
	}
	end := p.Budget
	for _, rise := range slices.Backward(rises) {
		if !rise.NoSet {
			rise.Bound = cmp.Or(s.bound(end), new(search.DegreeBound(p.Split())))
			rise.Optimal, rise.Stop = *rise.Bound == rise.Load, core.Completed
		}
		if !rise.Optimal {
			rise.Stop = core.StopOf(ctx)
		}
		end = rise.Budget - 1
	}
	return rises, nil
}
