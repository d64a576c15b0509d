package compare

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/benders"
	"github.com/lomaxc/lomaxc/internal/mip"
	"github.com/lomaxc/lomaxc/internal/safetext"
	"github.com/lomaxc/lomaxc/internal/search"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// trial is one run under way. It fills in its Record.
type trial struct {
	*Record
	Settings
	problem *problem.Problem
	checker *verify.Checker
	solver  *solvers.Solver
	model   model
	log     io.Writer
	start   time.Time
}

var builtIn = map[Method]func(context.Context, *problem.Problem, search.Options) search.Outcome{
	Search: search.Exact, Anneal: search.Anneal, Genetic: search.Genetic, Brute: search.Brute,
}

// signalLag is how long a failed run waits to see whether the study is being stopped too. A scheduler
// signals all of a job's processes, and the solver's death can be noticed first.
const signalLag = 100 * time.Millisecond

// run returns an error only if the log cannot be kept.
func (t *trial) run(ctx context.Context, logPath string) error {
	log, err := os.Create(logPath)
	if err != nil {
		return err
	}
	t.log, t.start, t.Stop, t.ModelSHA256 = log, time.Now(), Completed, t.model.sha256
	t.Host, _ = os.Hostname()
	t.Started = t.start.UTC().Truncate(time.Second)

	if err := t.solve(ctx); err != nil {
		t.fail(err)
		fmt.Fprintln(log, "lomaxc:", safetext.Lines(err.Error()))
		select {
		case <-ctx.Done():
		case <-time.After(signalLag):
		}
	}
	if ctx.Err() != nil && t.Stop != Completed {
		t.Stop = Interrupted
	}
	t.Seconds = math.Round(t.Seconds*1e6) / 1e6
	return log.Close()
}

func (t *trial) solve(ctx context.Context) error {
	var err error
	if t.checker, err = verify.NewChecker(ctx, t.problem); err != nil {
		return err
	}
	t.start = time.Now()
	if t.TimeLimit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(t.TimeLimit*float64(time.Second)))
		defer cancel()
	}
	switch t.Method {
	case MIP:
		return t.solveMIP(ctx)
	case Benders:
		return t.solveBenders(ctx)
	}
	outcome := builtIn[t.Method](ctx, t.problem, search.Options{
		Threads: t.Threads, Seed: uint64(t.Seed), Progress: func(p search.Progress) { t.logState(p.Load, p.Bound, "") },
	})
	t.Nodes = &outcome.Visits
	return t.acceptExact(ctx, outcome.Removed, outcome.Load, outcome.Bound, outcome.Finished)
}

func (t *trial) solverOptions() solvers.Options {
	options := solvers.Options{Format: t.Format, Threads: t.Threads, Seed: t.Seed, Gap: t.Gap, Log: t.log}
	for _, text := range t.Options {
		name, value, _ := strings.Cut(text, "=")
		options.Extra = append(options.Extra, solvers.Option{Name: name, Value: value})
	}
	return options
}

func (t *trial) solveMIP(ctx context.Context) error {
	if t.model.refusal != nil {
		return t.model.refusal
	}
	options := t.solverOptions()
	options.Files = []string{t.model.path}
	answer, err := mip.Solve(ctx, t.checker, t.model.Lowered, t.solver, options, nil)
	if answer == nil || answer.Run == nil {
		return err
	}
	run := answer.Run
	t.Seconds, t.Notes, t.SolverObjective = run.Seconds, run.Notes, answer.Objective
	if t.Command == "" {
		t.Nodes = &run.Nodes
	}
	if run.PeakMemory > 0 {
		t.PeakMemory = &run.PeakMemory
	}
	switch run.Stop {
	case solvers.TimeLimit, solvers.Interrupted:
		t.Stop = TimeLimit // run tells the two apart
	case solvers.OtherLimit:
		t.Stop = OtherLimit
	}
	if err == nil {
		t.accept(answer.Checked)
	}
	return err
}

func (t *trial) solveBenders(ctx context.Context) error {
	outcome, err := benders.Solve(ctx, t.problem, benders.Options{
		Solver: t.solver, Run: t.solverOptions(), Lowering: t.lowering(t.Formulation), Plain: t.PlainLoop, LPSubproblem: t.LPSubproblem,
		Progress: func(s benders.State) {
			t.logState(s.Load, s.Bound, fmt.Sprintf(", %d iterations, %d cuts", s.Iterations, s.Cuts))
		},
	})
	if err != nil {
		t.Seconds = time.Since(t.start).Seconds()
		return err
	}
	t.Nodes, t.Iterations, t.Notes = &outcome.Nodes, new(int64(outcome.Iterations)), outcome.Notes
	return t.acceptExact(ctx, outcome.Removed, outcome.Load, outcome.Bound, outcome.Finished)
}

func (t *trial) logState(load, bound int64, more string) {
	fmt.Fprintf(t.log, "lomaxc: %.3f s, load %d, bound %d%s\n", time.Since(t.start).Seconds(), load, bound, more)
}

// acceptExact stops the clock before the check, which a solver's time does not include either.
func (t *trial) acceptExact(ctx context.Context, removed []int, load, bound int64, finished bool) error {
	if t.Seconds = time.Since(t.start).Seconds(); !finished {
		t.Stop = TimeLimit
	}
	t.logState(load, bound, ", ended")
	checked, err := t.checker.Check(ctx, verify.ExactClaim(removed, load, bound, false))
	if err != nil {
		return err
	}
	t.accept(checked)
	return nil
}

func (t *trial) accept(checked verify.Checked) {
	t.Status, t.Load, t.Bound, t.Removed = Feasible, &checked.Load, checked.Bound, t.problem.Names(checked.Removed)
	if checked.Optimal {
		t.Status = Optimal
	}
}

func (t *trial) fail(err error) {
	t.Notes = append([]string{err.Error()}, t.Notes...)
	switch {
	case errors.Is(err, verify.ErrWrongAnswer):
		t.Status = Wrong
	case errors.Is(err, solvers.ErrOutOfMemory):
		t.Status, t.Stop = Failed, OutOfMemory
	default:
		t.Status, t.Stop = Failed, Crashed
	}
}
