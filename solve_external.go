package lomaxc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/lomaxc/lomaxc/internal/benders"
	"github.com/lomaxc/lomaxc/internal/mip"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/safetext"
	"github.com/lomaxc/lomaxc/internal/search"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

func solveExternally(ctx context.Context, p *problem.Problem, checker *verify.Checker, options SolveOptions) (result *Result, err error) {
	if options.Solver == nil {
		if options.Solver, err = solvers.Find("", ""); err != nil {
			return nil, err
		}
	}
	options.SolverOptions.Threads, options.SolverOptions.Seed = options.Threads, options.Seed
	if options.Method == Benders {
		result, err = solveBenders(ctx, p, checker, options)
	} else {
		result, err = solveMIP(ctx, p, checker, options)
	}
	if err != nil {
		return nil, err
	}
	result.Solver = &options.Solver.Name
	return result, nil
}

// heuristicStart runs the quick heuristic, for a quarter of the time at most.
func heuristicStart(ctx context.Context, p *problem.Problem, options SolveOptions) search.Outcome {
	if options.NoStart {
		return search.Outcome{}
	}
	ctx, cancel := timelimit.Share(ctx, 4)
	defer cancel()
	return search.Quick(ctx, p, options.forSearch(func([]int) {}))
}

func solveMIP(ctx context.Context, p *problem.Problem, checker *verify.Checker, options SolveOptions) (*Result, error) {
	start, run := heuristicStart(ctx, p, options), options.SolverOptions
	lowered, err := model.MIP(ctx, p, options.Lower)
	if timelimit.Ended(err) {
		return stoppedEarly(ctx, p, checker, start)
	}
	if err != nil {
		return nil, err
	}
	if !options.NoStart {
		run.Start, run.ProofOnly = mip.Start(lowered, start.Removed), start.Finished
		options.report(Progress{Budget: p.Limit(), Load: start.Load})
	}
	run.Progress = func(logged solvers.Progress) {
		progress := Progress{Budget: p.Limit(), Load: start.Load, Nodes: logged.Nodes}
		if logged.Incumbent != nil {
			progress.Load = max(progress.Load, int64(math.Round(*logged.Incumbent/lowered.Scale)))
		}
		if logged.Bound != nil {
			if bound, finite := verify.WholeBound(*logged.Bound / lowered.Scale); finite {
				progress.Bound = &bound
			}
		}
		options.report(progress)
	}
	answer, err := mip.Solve(ctx, checker, lowered, options.Solver, run, start.Removed)
	if err != nil {
		return nil, withBestSet(err, p, answer.Removed, answer.Load)
	}
	result := newResult(p, answer.Checked)
	result.SolverObjective, result.Nodes, result.Notes = answer.Objective, &answer.Run.Nodes, answer.Run.Notes
	switch answer.Run.Stop {
	case solvers.TimeLimit, solvers.Interrupted:
		result.Stop = stopOf(ctx)
	case solvers.OtherLimit:
		result.Notes = append(result.Notes, fmt.Sprintf("%s stopped at a limit of its own: %s", options.Solver.Name, answer.Run.Status))
	}
	return result, nil
}

// stoppedEarly is the result of a run that did not get as far as its solver.
func stoppedEarly(ctx context.Context, p *problem.Problem, checker *verify.Checker, start search.Outcome) (*Result, error) {
	checked, err := checker.Check(ctx, verify.Claim{Removed: start.Removed, Minimal: start.Minimal})
	if err != nil {
		return nil, err
	}
	result := newResult(p, checked)
	result.Stop = stopOf(ctx)
	result.Notes = append(result.Notes, "the run was stopped while its model was being built, before the solver started")
	return result, nil
}

// withBestSet keeps a failed run from taking its best set with it.
func withBestSet(err error, p *problem.Problem, removed []int, load int64) error {
	if _, isInput := errors.AsType[*problem.InputError](err); isInput || len(removed) == 0 {
		return err
	}
	var names []string
	for _, v := range removed {
		names = append(names, safetext.Code(p.Vertices[v].Name))
	}
	return fmt.Errorf("%w\nthe best set found before that has load %d: remove %s", err, load, strings.Join(names, ", "))
}

func solveBenders(ctx context.Context, p *problem.Problem, checker *verify.Checker, options SolveOptions) (*Result, error) {
	start := heuristicStart(ctx, p, options)
	outcome, err := benders.Solve(ctx, p, benders.Options{
		Solver: options.Solver, Run: options.SolverOptions, Lowering: options.Lower,
		LPSubproblem: options.Benders.LPSubproblem, Plain: options.Benders.Plain, Checkpoint: options.Benders.Checkpoint,
		Start: start.Removed,
		Progress: func(state benders.State) {
			options.report(Progress{Budget: p.Limit(), Load: state.Load, Bound: &state.Bound, Iterations: state.Iterations, Cuts: state.Cuts})
		},
	})
	if outcome == nil && timelimit.Ended(err) {
		return stoppedEarly(ctx, p, checker, start)
	}
	if err != nil && outcome != nil {
		err = withBestSet(err, p, outcome.Removed, outcome.Load)
	}
	if err != nil {
		return nil, err
	}
	checked, err := checker.Check(ctx, verify.ExactClaim(outcome.Removed, outcome.Load, outcome.Bound, false))
	if err != nil {
		return nil, err
	}
	result := newResult(p, checked)
	result.Iterations, result.Cuts, result.Nodes, result.Notes = &outcome.Iterations, &outcome.Cuts, &outcome.Nodes, outcome.Notes
	if !outcome.Finished {
		result.Stop = stopOf(ctx)
	}
	return result, nil
}
