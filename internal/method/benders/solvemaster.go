package benders

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/solvers"
)

// question is a master whose optimum is the bound, in units of load above a floor, if that lies below a top.
type question struct {
	built      *model.Built
	floor, top int64
	scale      float64
	atBest     float64 // the last column's value at the set to beat
}

func (l *loop) nextQuestion() question {
	level, scale := l.levelLoad(), l.master.built.Scale
	if l.subtrees != nil {
		return question{built: l.master.levelModel(level), floor: level, top: level + 1, scale: 1}
	}
	top := l.bound
	if !l.options.Plain && len(l.master.cuts) > boundingCuts {
		top = min(top, level+1+int64(core.Slack(float64(level))))
	}
	return question{built: l.master.model(top), top: top, scale: scale, atBest: scale * float64(l.load)}
}

// solveMaster lowers the bound if it can, and returns the master's set and then others it passed.
func (l *loop) solveMaster(ctx context.Context) (sets [][]int, err error) {
	asked := l.nextQuestion()
	built := asked.built.Without(l.setsToLeaveOut())
	options := l.request.ForSolver()
	options.Gap, options.AbsoluteGap = 0, mip.WholeGap*asked.scale
	options.Improving, options.Progress = !l.options.Plain, nil
	if !l.options.Plain && l.load >= 0 {
		options.Start, options.ProofOnly = built.Start(ctx, l.removed), true
		options.Start[built.Model.Columns()-1] = asked.atBest
	}
	run, err := l.request.Solve(ctx, built, options)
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
	l.solverSeconds = math.Round((l.solverSeconds+run.Seconds)*1e6) / 1e6
	l.note(run.Notes...)

	for _, values := range slices.Backward(append(run.Improving, run.Values)) {
		if values != nil {
			removed, err := built.Removed(values)
			if err = cmp.Or(err, l.master.plan.Original.CheckRemoval(removed)); err != nil {
				return nil, fmt.Errorf("%w: %w", core.ErrWrongAnswer, err)
			}
			sets = append(sets, l.master.reduction.Reduced(removed))
			l.consider(ctx, sets[len(sets)-1])
		}
	}
	if err := l.takeBound(run, asked); err != nil {
		return nil, err
	}
	switch err := l.advance(); {
	case err != nil || run.Stop.Finished() && len(sets) > 0: // within a gap, its set and its bound still serve
		return sets, err
	case run.Stop == solvers.TimeLimit || run.Stop == solvers.Interrupted:
		return nil, errStopped
	default:
		note := fmt.Sprintf("%s ended the Benders master as %q, and the loop needs a finished one", l.request.Solver.Name,
			run.Stop)
		return nil, unprovenError{mip.StopOf(run.Stop), []string{note}}
	}
}

// takeBound accepts the master's bound if it lies below the top. At the top it says nothing about larger loads.
func (l *loop) takeBound(run *solvers.Result, asked question) error {
	claimed := run.Bound
	if claimed == nil && run.Stop == solvers.Optimal {
		claimed = &run.Objective
	}
	whole := core.WholeBound(claimed, asked.scale)
	if whole == nil || asked.floor+*whole >= asked.top {
		return nil
	}
	bound := asked.floor + *whole
	if !run.Stop.Finished() && bound <= l.load {
		return nil // a run that did not finish proves nothing
	} else if bound < l.load {
		return fmt.Errorf("%w: the Benders master rules out a load above %d, but %d can be had", core.ErrWrongAnswer, bound,
			l.load)
	}
	l.bound = min(l.bound, bound)
	return nil
}
