package benders

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// setup is a request with no start, since a start could hide a fault of the loop.
type setup struct {
	Solver              *solvers.Solver
	Run                 solvers.Options
	Lowering            model.Options
	LPSubproblem, Plain bool
	Checkpoint          string
	Progress            func(state)
}

type state struct {
	Iterations, Cuts int
	Load, Bound      int64
}

type outcome struct {
	state
	Removed  []int
	Finished bool
	Notes    []string
}

func (s setup) request() method.Request {
	return method.Request{
		Solver: s.Solver, SolverOptions: s.Run, Threads: s.Run.Threads, Lower: s.Lowering, NoStart: true,
		Benders: method.BendersOptions{LPSubproblem: s.LPSubproblem, Plain: s.Plain, Checkpoint: s.Checkpoint},
		Progress: func(p core.Progress) {
			if s.Progress != nil {
				s.Progress(state{p.Iterations, p.Cuts, p.Load, *p.Bound})
			}
		},
	}
}

func prepared(p *problem.Problem) *prepare.Prepared {
	prepared, _ := prepare.New(context.Background(), p, presolve.Full) // only the context could fail it
	return prepared
}

func solve(ctx context.Context, p *problem.Problem, s setup) (*outcome, error) {
	claim, err := Run(ctx, prepared(p), s.request())
	if err != nil {
		return nil, err
	}
	return &outcome{state{*claim.Iterations, *claim.Cuts, claim.Load, *claim.Bound}, claim.Removed, claim.Stop == "", claim.Notes}, nil
}

func loopFor(ctx context.Context, p *problem.Problem, s setup) (*loop, error) {
	return newLoop(ctx, prepared(p), s.request())
}
