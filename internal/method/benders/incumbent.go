package benders

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// enough is the load that the bound must come down to.
func (l *loop) enough() int64 {
	return l.load + int64(min(l.request.SolverOptions.Gap*float64(max(l.load, 0)), problem.MaxLoad))
}

// setsToLeaveOut are known to beat the last of the shortlist.
func (l *loop) setsToLeaveOut() [][]int {
	if l.shortlist == nil {
		return nil
	}
	return l.shortlist.Better()
}

// consider takes a set as the best if it is, and returns its load unless the context has long ended.
func (l *loop) consider(ctx context.Context, set []int) (load int64, known bool) {
	allows := l.master.reduction.Rows.Allows
	if l.shortlist != nil && allows(set) {
		load, err := l.shortlist.Add(ctx, l.master.reduction.Original(set))
		l.removed, l.load = l.shortlist.Last()
		return load, err == nil
	}
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	load, err := l.evaluator.LoadWithout(ctx, set...)
	if err == nil && load > l.load && allows(set) {
		set, l.load, _ = l.evaluator.Trim(ctx, set, load, allows) // cut short, it still gives a set and its load
		l.removed = l.master.reduction.Original(set)
	}
	return load, err == nil
}

// progress is about all sets.
func (l *loop) progress() core.Progress {
	progress := core.Progress{
		Budget: l.master.plan.Original.Limit(), Load: max(l.load, 0), Bound: new(l.bound), Iterations: l.iterations, Cuts: l.master.cutCount(),
	}
	if l.shortlist != nil {
		return l.shortlist.Lift(progress)
	}
	return progress
}
