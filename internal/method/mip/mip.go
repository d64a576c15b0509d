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
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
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

// rank solves again and again without the sets that beat the last of the list, until no other does.
func rank(ctx context.Context, prepared *prepare.Prepared, plan *model.Plan, request method.Request) (core.Claim, error) {
	list, err := search.NewShortlist(ctx, plan.Prepared(), request)
	if err != nil {
		return core.Claim{}, err
	}
	built, err := plan.MIP(ctx)
	if err != nil {
		return list.Finish(core.Claim{}), err
	}
	built = scaled(built, request)
	report := request.Report
	request.Progress = func(progress core.Progress) { report(list.Lift(progress)) }
	total := core.Claim{Nodes: new(int64(0))}
	for {
		last := core.Claim{Stop: core.Completed}
		last.Removed, last.Load = list.Last()
		claim, err := solve(ctx, prepared, built.Without(list.Better()), request, last)
		addRound(&total, claim)
		dropUnfinishedProof(&total, last.Load)
		if err != nil || claim.Objective == nil {
			return list.Finish(total), err
		}
		if err := prepared.Problem.CheckRemoval(claim.Removed); err != nil {
			return list.Finish(total), fmt.Errorf("%w: %w", core.ErrWrongAnswer, err)
		}
		load, err := list.Add(ctx, claim.Removed)
		if err != nil {
			total.Stop = core.StopOf(ctx)
			return list.Finish(total), nil
		}
		if claim.Optimal && claim.Bound == nil {
			total.Bound, total.Unfinished = &load, false
		}
		dropUnfinishedProof(&total, load)
		if known := max(load, last.Load); total.Bound != nil && *total.Bound < known {
			return list.Finish(total), fmt.Errorf("%w: it rules out a load above %d, but %d can be had", core.ErrWrongAnswer, *total.Bound, known)
		}
		if claim.Unfinished || load <= last.Load {
			return list.Finish(total), nil
		}
		list.Explore(ctx)
		if finished := list.Finish(total); finished.AlternativesProven {
			return finished, nil
		}
	}
}

func dropUnfinishedProof(total *core.Claim, load int64) {
	if total.Unfinished && total.Bound != nil && *total.Bound <= load {
		total.Bound, total.Unfinished = nil, false
	}
}

// addRound keeps an earlier bound where a solve has none or a weaker one. It still holds, as the sets that have come back
// into the model since are no better than the last of the list.
func addRound(total *core.Claim, round core.Claim) {
	if round.Bound != nil && (total.Bound == nil || *round.Bound < *total.Bound) {
		total.Bound, total.Unfinished = round.Bound, round.Unfinished
	}
	total.Stop, total.Infeasible = round.Stop, round.Infeasible
	*total.Nodes += *cmp.Or(round.Nodes, new(int64(0)))
	total.PeakMemory = max(total.PeakMemory, round.PeakMemory)
	total.Notes = core.AddNotes(total.Notes, round.Notes...)
}

// Cheapest solves the model of least cost for a split problem. Its set is unchecked, and nil if the solver has none.
func Cheapest(
	ctx context.Context, p *problem.Problem, target int64, request method.Request,
) (set []int, isInfeasible bool, err error) {
	prepared, err := prepare.New(ctx, p, presolve.Full)
	if err != nil {
		return nil, false, err
	}
	plan, err := newPlan(ctx, prepared, request)
	if err != nil {
		return nil, false, err
	}
	built, err := plan.MIP(ctx)
	if err != nil || built.IsWide() { // on which a solver may never end
		return nil, false, err
	}
	built.MinimiseCost(plan.Original, built.AddLoadColumn(), target)
	options := request.ForSolver()
	options.AbsoluteGap, options.NoPresolve = WholeGap, built.HasExactRelaxation()
	run, err := request.Solver.Solve(ctx, built.Model, options)
	if run == nil || run.Values == nil {
		return nil, run != nil && IsInfeasible(run), err
	}
	set, _ = built.Removed(run.Values) // a poor set only makes for more budgets to solve
	return append([]int{}, set...), false, err
}
