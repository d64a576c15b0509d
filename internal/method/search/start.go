package search

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// Start gives a solver a minimal set to begin with, in a quarter of the time at most: the user's own, trimmed, or else that of
// a short, repeatable run of Anneal. The claim is empty if the request wants none, or if time runs out at once.
func Start(ctx context.Context, prepared *prepare.Prepared, request method.Request) core.Claim {
	if request.NoStart || !request.KnowsASet(prepared.Problem) {
		return core.Claim{}
	}
	ctx, cancel := timelimit.Share(ctx, 4)
	defer cancel()
	request.Top = 0
	claim, _ := run(ctx, prepared, request, func(in *instance) (finished, proven bool) {
		if request.StartFrom != nil {
			in.incumbent.best.Store(in.start)
			return false, false
		}
		in.annealBriefly(ctx)
		return ctx.Err() == nil, false
	})
	return claim
}

func (in *instance) annealBriefly(ctx context.Context) {
	in.anneal(ctx, 4*roundsInWave*in.longestRound())
}
