package engine

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// findAllowed gives the method and the check a set to fall back on. A solver is better at hard constraints than this
// search, which therefore gives up early before one.
func (r *run) findAllowed() constraints.Verdict {
	stored := storedBest(r.request.Store)
	if stored != nil {
		r.fallBackOn(stored.Removed)
	}
	if r.request.StartFrom != nil {
		r.fallBackOn(r.request.StartFrom)
	}
	if stored != nil || r.request.StartFrom != nil {
		return constraints.Feasible
	}
	effort := int64(constraints.Unlimited)
	if r.method.UsesSolver {
		effort = constraints.Brief
	}
	ctx, cancel := timelimit.Grace(r.methodContext, timelimit.Moment)
	defer cancel()
	set, verdict := constraints.Find(ctx, r.problem, effort)
	if verdict == constraints.Feasible {
		r.fallBackOn(set)
	}
	return verdict
}

func (r *run) fallBackOn(allowed []int) {
	r.request.Allowed = allowed
	r.checker.FallBackOn(r.methodContext, allowed)
}

// findCheapest halves the range of budgets, for half the time at most, until it knows where sets begin to be allowed. It is
// undecided between the two budgets that it returns.
func (r *run) findCheapest(top int64) (allowed []int, infeasibleBelow, allowedFrom int64) {
	half, cancel := timelimit.Share(r.methodContext, 2)
	defer cancel()
	ctx, cancel := timelimit.Grace(half, timelimit.Moment)
	defer cancel()
	allowedFrom = top + 1
	for budget := top; infeasibleBelow < allowedFrom; budget = (infeasibleBelow + allowedFrom - 1) / 2 {
		switch set, verdict := constraints.Find(ctx, r.problem.WithBudget(budget), constraints.Unlimited); verdict {
		case constraints.Feasible:
			allowed, allowedFrom = set, r.problem.Cost(set)
		case constraints.Infeasible:
			infeasibleBelow = budget + 1
		default:
			return allowed, infeasibleBelow, allowedFrom
		}
	}
	return allowed, infeasibleBelow, allowedFrom
}

// explain names the statements that clash, if the result says that some do.
func (r *run) explain(ctx context.Context, result *core.Result) {
	if !result.Infeasible {
		return
	}
	ctx, cancel := timelimit.Grace(ctx, 2*timelimit.Moment)
	defer cancel()
	result.Clash = constraints.Clash(ctx, r.problem)
}

// Start is search.Start for a valid problem that a solver gets elsewhere. The claim is unchecked. A request with a
// StartFrom needs its Written model too.
func Start(ctx context.Context, p *problem.Problem, request method.Request) (claim core.Claim, err error) {
	if request.StartFrom, err = prepare.CheckStart(p, request.StartFrom); err != nil {
		return claim, err
	}
	p, request.Allowed = p.Split(), request.StartFrom
	if request.StartFrom == nil {
		request.Allowed, _ = constraints.Find(ctx, p, constraints.Brief)
	}
	prepared, err := prepare.New(ctx, p, presolve.Cheap)
	if err != nil {
		return claim, err
	}
	return mip.FitStart(request.Written, request, search.Start(ctx, prepared, request)), nil
}

// IsInfeasible reports whether a brief search shows that no set is allowed.
func IsInfeasible(ctx context.Context, p *problem.Problem) bool {
	_, verdict := constraints.Find(ctx, p.Split(), constraints.Brief)
	return verdict == constraints.Infeasible
}

// Clash returns statements that allow no set together, if IsInfeasible.
func Clash(ctx context.Context, p *problem.Problem) []string {
	if !IsInfeasible(ctx, p) {
		return nil
	}
	return constraints.Clash(ctx, p.Split())
}
