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
	"github.com/lomaxc/lomaxc/problem"
)

// Start is search.Start for a valid problem that a solver gets elsewhere. The claim is unchecked. A request with a
// StartFrom needs its Written model too.
func Start(ctx context.Context, p *problem.Problem, request method.Request) (claim core.Claim, err error) {
	if request.StartFrom, err = prepare.CheckStart(p, request.StartFrom); err != nil {
		return claim, err
	}
	request.Allowed = request.StartFrom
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
	_, verdict := constraints.Find(ctx, p, constraints.Brief)
	return verdict == constraints.Infeasible
}

// Clash returns statements that allow no set together, if IsInfeasible.
func Clash(ctx context.Context, p *problem.Problem) []string {
	if !IsInfeasible(ctx, p) {
		return nil
	}
	return constraints.Clash(ctx, p)
}
