package engine

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/internal/support/timelimit"
)

// findAllowed gives the method and the check a set to fall back on, within a budget. A solver is better at hard
// constraints than this search, which therefore gives up early before one.
func (r *run) findAllowed(ctx context.Context, budget int64) constraints.Verdict {
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	set, verdict := r.request.StartFrom, constraints.Feasible
	if set == nil {
		effort := int64(constraints.Unlimited)
		if r.method.UsesSolver {
			effort = constraints.Brief
		}
		set, verdict = constraints.Find(ctx, r.problem.WithBudget(budget), effort)
	}
	if verdict == constraints.Feasible {
		r.request.Allowed = set
		r.checker.FallBackOn(ctx, set)
	}
	return verdict
}

// claimWithoutSet is for a search that found no allowed set.
func claimWithoutSet(ctx context.Context, verdict constraints.Verdict) core.Claim {
	if verdict == constraints.Infeasible {
		return core.Claim{Infeasible: true}
	}
	return core.Claim{Stop: core.StopOf(ctx)}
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
