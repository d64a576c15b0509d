package search

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
)

// Brute evaluates every allowed set, on one core and with no presolve or pruning.
func Brute(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
	return run(ctx, prepared, request, func(in *instance) (finished, proven bool) {
		defer in.reportBest()()
		finished = in.enumerate(ctx, nil, in.candidates, in.budget) == nil
		return finished, finished
	})
}

// enumerate offers the set that is removed now, and every one that adds some of the candidates to it.
func (in *instance) enumerate(ctx context.Context, set, candidates []int, left int64) error {
	if in.rows.Allows(set) {
		load, err := in.evaluator.LoadKeeping(ctx, left >= in.cheapest)
		if err == nil {
			err = in.offer(ctx, in.evaluator, set, load)
		}
		if err != nil {
			return err
		}
		in.incumbent.visits.Add(1)
	}
	if left < in.cheapest {
		return nil
	}
	for i, v := range candidates {
		if in.cost(v) > left {
			continue
		}
		in.evaluator.Network.Remove(v)
		err := in.enumerate(ctx, append(set, v), candidates[i+1:], left-in.cost(v))
		in.evaluator.Network.Restore(v)
		if err != nil {
			return err
		}
	}
	return ctx.Err()
}
