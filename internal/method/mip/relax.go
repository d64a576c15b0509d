package mip

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// relax solves the model's LP. Its claim has that bound, and no set but the start.
func relax(ctx context.Context, p *problem.Problem, built *model.Built, request method.Request, start core.Claim) (core.Claim, error) {
	claim := core.Claim{Known: start.Removed}
	relaxed := *built
	relaxed.Model = new(*built.Model)
	relaxed.Model.Integer = make([]bool, relaxed.Model.Columns())
	options := request.ForSolver()
	options.File, options.Progress, options.NoPresolve = "", nil, built.HasExactRelaxation()
	request.Report(core.Progress{Budget: p.Limit(), Load: start.Load})
	run, err := request.Solve(ctx, &relaxed, options)
	if run == nil {
		return claim, err
	}
	claim.Stop, claim.Seconds, claim.PeakMemory, claim.Notes = stopOf(ctx, run.Stop), run.Seconds, run.PeakMemory, run.Notes
	if IsInfeasible(run) && !request.KnowsASet(p) {
		claim.Infeasible = true
		return claim, err
	}
	if err = cmp.Or(err, CheckStop(request.Solver, run)); err != nil {
		return claim, err
	}
	if run.Stop != solvers.Optimal {
		claim.Notes = append(claim.Notes, fmt.Sprintf("there is no LP bound, as %s did not finish the relaxation (%s)", request.Solver.Name, run.Stop))
		return claim, nil
	}
	claim.Relaxation, claim.Bound = new(run.Objective/built.Scale), wholeBound(built, &run.Objective)
	return claim, nil
}
