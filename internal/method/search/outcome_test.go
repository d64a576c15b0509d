package search

import (
	"context"
	"testing"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// outcome is a claim in a form that prints well.
type outcome struct {
	Removed     []int
	Load, Bound int64
	Finished    bool
}

func outcomeOf(claim core.Claim) outcome {
	return outcome{claim.Removed, claim.Load, *claim.Bound, claim.Stop == core.Completed}
}

type solver func(context.Context, *problem.Problem, method.Request) outcome

var (
	exact, brute    = solverOf(Exact, presolve.Cheap), solverOf(Brute, presolve.Off)
	anneal, genetic = solverOf(Anneal, presolve.Cheap), solverOf(Genetic, presolve.Cheap)
	start           = solverOf(func(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
		return Start(ctx, prepared, request), nil
	}, presolve.Full)
)

func solverOf(run method.Run, level presolve.Level) solver {
	return func(ctx context.Context, p *problem.Problem, options method.Request) outcome {
		claim, err := run(ctx, prepared(p, level), options)
		if err != nil {
			return outcome{Bound: DegreeBound(p)}
		}
		if claim.Optimal {
			claim.Load = testenv.QuickLoad(p, nil)
			claim.Bound = &claim.Load
		}
		return outcomeOf(claim)
	}
}

func prepared(p *problem.Problem, level presolve.Level) *prepare.Prepared {
	prepared, _ := prepare.New(context.Background(), p, level) // only the context could fail it
	return prepared
}

func mustInstance(t *testing.T, p *problem.Problem, options method.Request) *instance {
	t.Helper()
	in, err := newInstance(t.Context(), prepared(p, presolve.Off), options)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// sweep gives an outcome for each budget.
func sweep(ctx context.Context, p *problem.Problem) (outcomes []outcome) {
	next := Sweep(ctx, prepared(p, presolve.Cheap), method.Request{})
	for budget := range p.Limit() + 1 {
		claim, err := next(budget, nil)
		if err != nil {
			claim.Bound = new(DegreeBound(p))
		}
		outcomes = append(outcomes, outcomeOf(claim))
	}
	return outcomes
}

func TestDegreeBoundCoversEverySet(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(3000), 8) {
		if best := brute(t.Context(), p, method.Request{}); DegreeBound(p) < best.Load {
			t.Fatalf("seed %d: the bound is %d, but %v gives %d", seed, DegreeBound(p), best.Removed, best.Load)
		}
	}
}
