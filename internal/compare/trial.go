package compare

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// trial is one run under way. It fills in its Record.
type trial struct {
	*Record
	Settings
	problem *problem.Problem
	solver  *solvers.Solver
	model   modelFile
	log     io.Writer
	start   time.Time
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
	t.log, t.start, t.Stop, t.ModelSHA256 = log, time.Now(), core.Completed, t.model.sha256
	t.Host, _ = os.Hostname()
	t.Machine, t.Model = thisMachine(), t.model.size()
	t.Started = t.start.UTC().Truncate(time.Second)

	if err := t.solve(ctx); err != nil {
		t.fail(err)
		fmt.Fprintln(log, "lomaxc:", message.Lines(err.Error()))
		select {
		case <-ctx.Done():
		case <-time.After(signalLag):
		}
	}
	if ctx.Err() != nil && t.Stop != core.Completed {
		t.Stop = core.Interrupted
	}
	t.Seconds = math.Round(t.Seconds*1e6) / 1e6
	return log.Close()
}

func (t *trial) solve(ctx context.Context) error {
	if t.model.refusal != nil {
		t.Stop = core.Failed
		return t.model.refusal
	}
	ctx, cancel := t.limit(ctx)
	defer cancel()
	result, err := engine.Run(ctx, t.problem, t.request())
	if result == nil {
		t.Stop = core.Failed
		return err
	}
	t.Stop, t.Seconds, t.Notes, t.SolverObjective = result.Stop, result.Seconds, result.Notes, result.Objective
	if t.Command == "" || t.Method != engine.MIP {
		t.Nodes = result.Nodes
	}
	if result.PeakMemory > 0 {
		t.PeakMemory = &result.PeakMemory
	}
	if err != nil {
		return err
	}
	t.Status, t.Bound = result.Status(), result.Bound
	if !t.Status.HasSet() {
		cause := "no allowed set was found"
		if result.Infeasible {
			cause = "these statements cannot all hold: " + strings.Join(result.Clash, "; ")
		}
		t.Notes = slices.Insert(t.Notes, 0, cause)
		return nil
	}
	t.Load, t.Removed = &result.Load, t.problem.Names(result.Removed)
	if result.Iterations != nil {
		t.Iterations = new(int64(*result.Iterations))
	}
	if t.Method != engine.MIP {
		t.logState(result.Load, result.Bound, ", ended")
	}
	return nil
}

func (t *trial) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if t.TimeLimit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(t.TimeLimit*float64(time.Second)))
}

// request gives no start, since that would be lomaxc's work and not the solver's.
func (t *trial) request() method.Request {
	request := method.Request{
		Written: t.model.Built,
		Method:  t.Method, Threads: t.Threads, Seed: t.Seed, Solver: t.solver, Lower: t.modelOptions(t.Configuration),
		NoStart: true, SolverAlone: true,
		SolverOptions: solvers.Options{Format: t.Format, Gap: t.Gap, Log: t.log},
		Benders:       method.BendersOptions{Plain: t.PlainLoop, LPSubproblem: t.LPSubproblem},
	}
	for _, text := range t.Options {
		name, value, _ := strings.Cut(text, "=")
		request.SolverOptions.Extra = append(request.SolverOptions.Extra, solvers.Option{Name: name, Value: value})
	}
	if t.Method == engine.MIP {
		request.SolverOptions.File = t.model.path
		return request
	}
	request.Progress = func(p core.Progress) {
		counts := ""
		if p.Cuts > 0 {
			counts = fmt.Sprintf(", %d iterations, %d cuts", p.Iterations, p.Cuts)
		}
		t.logState(p.Load, p.Bound, counts)
	}
	return request
}

func (t *trial) logState(load int64, bound *int64, more string) {
	if bound != nil {
		more = fmt.Sprint(", bound ", *bound) + more
	}
	fmt.Fprintf(t.log, "lomaxc: %.3f s, load %d%s\n", time.Since(t.start).Seconds(), load, more)
}

func (t *trial) fail(err error) {
	t.Status, t.Notes = Failed, append([]string{message.Spelled(err, message.AsFlag)}, t.Notes...)
	if errors.Is(err, core.ErrWrongAnswer) {
		t.Status = Wrong
	}
}
