package engine

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/problem"
)

// Start is search.Start for a valid problem that a solver gets elsewhere. The claim is unchecked.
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
	return search.Start(ctx, prepared, request), nil
}

// Clash returns statements that allow no set together, if a brief search finds any.
func Clash(ctx context.Context, p *problem.Problem) []string {
	if _, verdict := constraints.Find(ctx, p, constraints.Brief); verdict != constraints.Infeasible {
		return nil
	}
	return constraints.Clash(ctx, p)
}
