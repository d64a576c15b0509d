package benders

import (
	"context"
	"fmt"
	"math"

	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/solvers"
)

// lpCutter solves the subproblem on the solver and sums its answer into a cut, as the thesis does.
type lpCutter struct {
	*master
	sub     *lower.Subproblem
	solver  *solvers.Solver
	options solvers.Options
}

func (c *lpCutter) cutAt(ctx context.Context, removed []int) (*cut, error) {
	set := c.Original(removed)
	c.sub.Aim(c.lowered.Point(set))
	run, err := c.solver.Solve(ctx, c.sub.Model, c.options)
	if err != nil {
		return nil, fmt.Errorf("the Benders subproblem: %w", err)
	}
	if run.Stop != solvers.Optimal || run.Values == nil {
		if run.Stop == solvers.TimeLimit || run.Stop == solvers.Interrupted {
			return nil, errStopped
		}
		return nil, fmt.Errorf("%w: %s ends the Benders subproblem as %s", verify.ErrWrongAnswer, c.solver.Name, run.Stop)
	}
	made := &cut{Set: set, Coefficients: make([]float64, len(c.origin))}
	made.Base = c.sub.Cut(run.Values, made.Coefficients) / c.sub.Scale
	for column, coefficient := range made.Coefficients {
		// Rounding noise would only make the master harder to solve.
		if made.Coefficients[column] /= c.sub.Scale; math.Abs(coefficient) < 1e-9 {
			made.Coefficients[column] = 0
		}
		made.Base += made.Coefficients[column] * c.origin[column]
	}
	return made, nil
}
