// Package mip solves a problem as one mixed-integer program on an external solver.
package mip

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// WholeGap is the absolute gap that proves a whole-number optimum, with room for a solver's tolerances.
const WholeGap = 0.7

// Run builds the model, unless it is written already, and gives it to the solver with the heuristic's set as a start.
func Run(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
	if request.Written != nil {
		return solve(ctx, prepared, request.Written, request, core.Claim{})
	}
	plan, err := newPlan(ctx, prepared, request) // before the heuristic spends time on a model that will be refused
	if err != nil {
		return core.Claim{}, err
	}
	request.Lower = plan.Options
	run := findBest
	if request.Top > 1 {
		run = rank
	}
	claim, err := run(ctx, prepared, plan, request)
	claim.Formulation, claim.SetsEvaluated = string(plan.Options.Formulation), new(plan.SetsEvaluated())
	return claim, err
}

func findBest(ctx context.Context, prepared *prepare.Prepared, plan *model.Plan, request method.Request) (core.Claim, error) {
	start := findStart(ctx, prepared, request)
	built, err := plan.MIP(ctx)
	if err != nil {
		return core.Claim{Known: start.Removed}, err
	}
	if built.HasExactRelaxation() && !request.NoStart && request.StartFrom == nil && built.BestListedLoad > start.Load {
		start.Removed, start.Load = built.BestListed, built.BestListedLoad
	}
	return solve(ctx, prepared, scaled(built, request), request, FitStart(built, request, start))
}

// scaled leaves a model as it is if the caller has put it in a file already.
func scaled(built *model.Built, request method.Request) *model.Built {
	if request.SolverOptions.File != "" {
		return built
	}
	return built.ForSolver()
}

// findStart is brief before a model that lists every set, where it serves only a run that is stopped before the list is whole.
func findStart(ctx context.Context, prepared *prepare.Prepared, request method.Request) core.Claim {
	if request.Lower.Formulation == model.Sets {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, 2*time.Second)
		defer cancel()
	}
	return search.Start(ctx, prepared, request)
}

// newPlan takes the formulation that a solver can finish, unless one is asked for.
func newPlan(ctx context.Context, prepared *prepare.Prepared, request method.Request) (*model.Plan, error) {
	plan, err := model.NewPlan(ctx, prepared, request.Lower)
	if err != nil {
		return nil, err
	}
	plan.Work.Threads = request.Threads
	plan.Work.Progress = func(share float64) {
		request.Report(core.Progress{Budget: prepared.Problem.Limit(), Building: share})
	}
	if request.Relax {
		return plan, plan.CheckSize(ctx)
	}
	other, err := plan.Finishable(ctx)
	if err != nil {
		return nil, err
	}
	if request.Lower.Formulation == "" {
		plan = other
	}
	if err = plan.CheckSize(ctx); err == nil && other != plan {
		own, _ := plan.Measure(ctx) // both are measured already
		better, _ := other.Measure(ctx)
		request.Warning(fmt.Sprintf("a solver is unlikely to finish the %s model, with %d rows and %d columns; "+
			"--formulation %s has %d and %d, and should finish",
			own.Formulation, own.Rows, own.Columns, better.Formulation, better.Rows, better.Columns))
	}
	return plan, err
}

// FitStart puts the user's own set in the place of its trimmed form, if the model has it, and says so if not.
func FitStart(built *model.Built, request method.Request, start core.Claim) core.Claim {
	switch {
	case request.StartFrom == nil:
	case built.Admits(request.StartFrom):
		start.Removed, start.Stop = request.StartFrom, ""
	default:
		start.Stop = ""
		start.Notes = append(start.Notes, "presolve leaves out the set to start from, so the start is the part of it that the load needs")
	}
	return start
}

func solve(ctx context.Context, prepared *prepare.Prepared, built *model.Built, request method.Request, start core.Claim) (core.Claim, error) {
	if request.Relax {
		return relax(ctx, prepared.Problem, built, request, start)
	}
	options, budget := request.ForSolver(), prepared.Problem.Limit()
	options.AbsoluteGap, options.NoPresolve = WholeGap*built.Scale*float64(built.Step), built.HasExactRelaxation()
	request.Report(core.Progress{Budget: budget, Load: start.Load})
	// Where the first LP finds the best set, a start would only cost the solve that completes it.
	wantsStart := !request.NoStart && (request.StartFrom != nil || !built.HasExactRelaxation())
	if wantsStart && prepared.Problem.CheckRemoval(start.Removed) == nil {
		options.Start, options.ProofOnly = built.Start(ctx, start.Removed), start.Stop == core.Completed
	}
	options.Progress = func(logged solvers.Progress) {
		progress := core.Progress{Budget: budget, Load: start.Load, Bound: wholeBound(built, logged.Bound), Nodes: logged.Nodes}
		if logged.Incumbent != nil {
			progress.Load = max(progress.Load, int64(math.Round(*logged.Incumbent/built.Scale)))
		}
		request.Report(progress)
	}
	run, err := request.Solve(ctx, built, options)
	if run == nil {
		return core.Claim{Known: start.Removed}, err
	}
	claim := core.Claim{
		Known: start.Removed, Optimal: run.Stop == solvers.Optimal, Bound: wholeBound(built, run.Bound), Stop: stopOf(ctx, run.Stop),
		Unfinished: !run.Stop.Finished(), Nodes: &run.Nodes, Seconds: run.Seconds, PeakMemory: run.PeakMemory, Notes: slices.Concat(start.Notes, run.Notes),
	}
	if claim.Stop == core.SolverLimit {
		claim.Notes = append(claim.Notes, fmt.Sprintf("%s stopped at a limit of its own: %s", request.Solver.Name, run.Status))
	}
	if IsInfeasible(run) && !request.KnowsASet(prepared.Problem) {
		claim.Infeasible = true
		return claim, err
	}
	var unreadable error
	if run.Values != nil {
		claim.Objective, claim.Step = new(run.Objective/built.Scale), built.Step
		claim.Removed, unreadable = built.Removed(run.Values)
		if unreadable != nil {
			unreadable = fmt.Errorf("%w: %w", core.ErrWrongAnswer, unreadable)
		}
	}
	return claim, cmp.Or(err, CheckStop(request.Solver, run), unreadable)
}

// wholeBound rounds a solver's bound down to a load that a set could have.
func wholeBound(built *model.Built, bound *float64) *int64 {
	steps := core.WholeBound(bound, built.Scale*float64(built.Step))
	if steps == nil || *steps > 2*problem.MaxLoad/built.Step {
		return nil
	}
	return new(*steps * built.Step)
}

// StopOf is the one place where a solver's reason to stop becomes ours.
func StopOf(stop solvers.Stop) core.Stop {
	switch stop {
	case solvers.TimeLimit:
		return core.TimeLimit
	case solvers.Interrupted:
		return core.Interrupted
	case solvers.OtherLimit:
		return core.SolverLimit
	}
	return core.Completed
}

// stopOf lets the context tell a time limit from an interrupt.
func stopOf(ctx context.Context, stop solvers.Stop) core.Stop {
	if stop == solvers.TimeLimit || stop == solvers.Interrupted {
		return core.StopOf(ctx)
	}
	return StopOf(stop)
}

// IsInfeasible knows that none of our models is unbounded.
func IsInfeasible(run *solvers.Result) bool {
	return run.Stop == solvers.Infeasible || run.Stop == solvers.InfeasibleOrUnbounded
}

// CheckStop refuses the statuses that a model cannot have where some set is allowed: it has a solution and an optimum.
func CheckStop(solver *solvers.Solver, run *solvers.Result) error {
	switch {
	case IsInfeasible(run) || run.Stop == solvers.Unbounded:
		return fmt.Errorf("%w: %s calls the model %s, but some set is allowed and the load is bounded",
			core.ErrWrongAnswer, solver.Name, run.Stop)
	case run.Stop == solvers.Optimal && run.Values == nil:
		return fmt.Errorf("%w: %s reports an optimum but no values", core.ErrWrongAnswer, solver.Name)
	}
	return nil
}
