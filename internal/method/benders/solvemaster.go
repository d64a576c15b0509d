package benders

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/solvers"
)

// solveMaster lowers the bound if it can, and returns the master's set and then others it passed.
func (l *loop) solveMaster(ctx context.Context) (sets [][]int, err error) {
	top := l.bound
	if !l.options.Plain && len(l.master.cuts) > boundingCuts {
		top = min(top, l.enough()+1+int64(core.Slack(float64(l.enough()))))
	}
	lowered := l.master.model(top).Without(l.setsToLeaveOut())
	options := l.request.ForSolver()
	options.Gap, options.AbsoluteGap, options.Improving, options.Progress = 0, mip.WholeGap*lowered.Scale, !l.options.Plain, nil
	if !l.options.Plain && l.load >= 0 {
		options.Start, options.ProofOnly = mip.Start(lowered, l.removed), true
		options.Start[lowered.Model.Columns()-1] = lowered.Scale * float64(l.load)
	}
	run, err := l.request.Solver.Solve(ctx, lowered.Model, options)
	if err == nil && mip.IsInfeasible(run) && l.load < 0 {
		return nil, errInfeasible
	} else if err == nil {
		err = mip.CheckStop(l.request.Solver, run)
	}
	if err != nil {
		return nil, fmt.Errorf("the Benders master: %w", err)
	}
	l.iterations++
	l.nodes += run.Nodes
	l.note(run.Notes...)

	for _, values := range slices.Backward(append(run.Improving, run.Values)) {
		if values != nil {
			removed, err := lowered.Removed(values)
			if err = cmp.Or(err, l.master.plan.Original.CheckRemoval(removed)); err != nil {
				return nil, fmt.Errorf("%w: %w", core.ErrWrongAnswer, err)
			}
			sets = append(sets, l.master.reduction.Reduced(removed))
			l.consider(ctx, sets[len(sets)-1])
		}
	}
	if err := l.takeBound(run, lowered.Scale, top); err != nil {
		return nil, err
	}
	switch err := l.advance(); {
	case err != nil || run.Stop == solvers.Optimal:
		return sets, err
	case run.Stop == solvers.TimeLimit || run.Stop == solvers.Interrupted:
		return nil, errStopped
	default:
		return nil, fmt.Errorf("%s ended the Benders master as %q, and the loop needs a proven optimum", l.request.Solver.Name, run.Stop)
	}
}

// takeBound accepts the master's bound if it lies below top. At top it says nothing about larger loads.
func (l *loop) takeBound(run *solvers.Result, scale float64, top int64) error {
	claimed := run.Bound
	if claimed == nil && run.Stop == solvers.Optimal {
		claimed = &run.Objective
	}
	whole := core.WholeBound(claimed, scale)
	if whole == nil || *whole >= top {
		return nil
	}
	bound := *whole
	if bound < l.load {
		return fmt.Errorf("%w: the Benders master rules out a load above %d, but %d can be had", core.ErrWrongAnswer, bound, l.load)
	}
	l.bound = bound
	return nil
}
