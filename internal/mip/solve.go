// Package mip solves a lowered model on an external solver.
package mip

import (
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/solvers"
)

// WholeGap is the absolute gap that proves a whole-number optimum, with room for a solver's tolerances.
const WholeGap = 0.7

// Answer is a solver's run, checked on the graph.
type Answer struct {
	verify.Checked
	Objective *float64 // the solver's, in units of load; nil if it found no point
	Run       *solvers.Result
}

// Start gives a solver the choices that remove a set of the user's vertices.
func Start(lowered *lower.Lowered, removed []int) map[int]float64 {
	start := map[int]float64{}
	for column, value := range lowered.Point(removed) {
		start[column] = value
	}
	return start
}

// Solve runs a solver on a model of p. known is a good set found earlier, which the answer must not
// contradict; it stands in if the solver finds nothing as good. If the solver crashes, the error
// comes with the best set that could be saved.
func Solve(ctx context.Context, checker *verify.Checker, lowered *lower.Lowered, solver *solvers.Solver, options solvers.Options, known []int) (*Answer, error) {
	options.AbsoluteGap = WholeGap * lowered.Scale
	run, err := solver.Solve(ctx, lowered.Model, options)
	answer := &Answer{Run: run}
	if err != nil {
		answer.Checked = salvage(ctx, checker, lowered, run, known)
		return answer, err
	}
	if err := CheckStop(solver, run); err != nil {
		return answer, err
	}
	claim := verify.Claim{Known: known, Optimal: run.Stop == solvers.Optimal}
	if run.Bound != nil {
		claim.Bound = new(*run.Bound / lowered.Scale)
	}
	if run.Values != nil {
		answer.Objective = new(run.Objective / lowered.Scale)
		claim.Objective = answer.Objective
		if claim.Removed, err = lowered.Removed(run.Values); err != nil {
			return answer, fmt.Errorf("%w: %w", verify.ErrWrongAnswer, err)
		}
	}
	answer.Checked, err = checker.Check(ctx, claim)
	return answer, err
}

// salvage is the best checked set that a failed run leaves.
func salvage(ctx context.Context, checker *verify.Checker, lowered *lower.Lowered, run *solvers.Result, known []int) verify.Checked {
	if run != nil && run.Values != nil {
		if removed, err := lowered.Removed(run.Values); err == nil {
			if checked, err := checker.Check(ctx, verify.Claim{Removed: removed, Known: known}); err == nil {
				return checked
			}
		}
	}
	checked, _ := checker.Check(ctx, verify.Claim{Known: known}) // a feasible set with no figures cannot fail
	return checked
}

// CheckStop refuses the statuses that none of our models can have: each has a solution and an optimum.
func CheckStop(solver *solvers.Solver, run *solvers.Result) error {
	switch {
	case run.Stop == solvers.Infeasible || run.Stop == solvers.Unbounded || run.Stop == solvers.InfeasibleOrUnbounded:
		return fmt.Errorf("%w: %s calls the model %s, but removing nothing is feasible and the load is bounded",
			verify.ErrWrongAnswer, solver.Name, run.Stop)
	case run.Stop == solvers.Optimal && run.Values == nil:
		return fmt.Errorf("%w: %s reports an optimum but no values", verify.ErrWrongAnswer, solver.Name)
	}
	return nil
}
