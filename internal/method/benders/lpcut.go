package benders

import (
	"context"
	"fmt"
	"math"
	"path/filepath"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/solvers"
)

// This file makes the cut of the thesis. With the set fixed, the load is the optimum of a linear program, and the
// subproblem is its dual. The set appears only in the dual's objective, so a solution for one set is feasible for all.
// By weak duality its objective, which is linear in the master's columns, bounds the load of every set. By strong
// duality it equals the load of the set that it was solved for.

// lpCutter solves the subproblem on the solver and sums its answer into a cut, as the thesis does.
type lpCutter struct {
	master  *master
	sub     *model.Subproblem
	request method.Request
	options solvers.Options
}

func newLPCutter(ctx context.Context, m *master, request method.Request) (*lpCutter, error) {
	sub, err := m.plan.Subproblem(ctx)
	run := request.ForSolver()
	run.Gap, run.Progress = 0, nil
	if run.Keep != "" {
		run.Keep = filepath.Join(run.Keep, "subproblem")
	}
	return &lpCutter{master: m, sub: sub, request: request, options: run}, err
}

func (c *lpCutter) cutAt(ctx context.Context, removed []int) (*cut, error) {
	set := c.master.reduction.Original(removed)
	c.sub.Aim(c.master.built.Point(set))
	run, err := c.request.Solve(ctx, &c.sub.Built, c.options)
	if err != nil {
		return nil, fmt.Errorf("the Benders subproblem: %w", err)
	}
	switch {
	case run.Stop == solvers.TimeLimit || run.Stop == solvers.Interrupted:
		return nil, errStopped
	case run.Stop == solvers.Unknown:
		const note = "the Benders subproblem has no proven optimum, so the loop cannot go on"
		return nil, unprovenError{core.Completed, append(run.Notes, note)}
	case run.Stop != solvers.Optimal || run.Values == nil:
		return nil, fmt.Errorf("%w: %s ends the Benders subproblem as %s", core.ErrWrongAnswer, c.request.Solver.Name,
			run.Stop)
	}
	made := &cut{Set: set, Coefficients: make([]float64, len(c.master.origin))}
	made.Base = c.sub.Cut(run.Values, made.Coefficients) / c.sub.Scale
	for column, coefficient := range made.Coefficients {
		// Rounding noise would only make the master harder to solve.
		made.Coefficients[column] /= c.sub.Scale
		if math.Abs(coefficient) < 1e-9 {
			made.Coefficients[column] = 0
		}
		made.Base += made.Coefficients[column] * c.master.origin[column]
	}
	return made, nil
}
