// Package benders runs Benders decomposition (Chapter 4 of the thesis) with the master on an
// external solver.
package benders

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/mip"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// Options steer the loop. The deadline comes from the context.
type Options struct {
	Solver   *solvers.Solver
	Run      solvers.Options // for each master solve; its Gap applies to the loop as a whole
	Lowering lower.Options

	LPSubproblem bool  // solve the subproblem on the solver, not by max-flows
	Plain        bool  // the thesis's loop: one cut for each master solve
	Start        []int // a good set of the user's vertices
	Checkpoint   string

	Progress func(State) // called after each batch of cuts and each master solve
}

// State is how far the loop has come.
type State struct {
	Iterations  int // master solves
	Cuts        int
	Load, Bound int64
}

// Outcome is the loop's last state, with its best set in the user's vertices.
type Outcome struct {
	State
	Removed  []int
	Finished bool // the loop ended by itself
	Nodes    int64
	Notes    []string
}

// cutter is a way to solve the subproblem. Each is used by one goroutine at a time.
type cutter interface {
	cutAt(ctx context.Context, removed []int) (*cut, error)
}

var errStopped = errors.New("stopped")

const (
	// batchSize is how many cuts are made side by side. It is fixed so that threads do not change the run.
	batchSize = 8
	// The first round may add this many cuts, and each later one twice as many as the one before.
	firstRoundCuts = 64
	// An LP cut costs as much as a small master solve, so a round of them stays short.
	mostLPCutsInRound = 64
	// boundingCuts is the most cuts with which the master is solved for a bound. Past it, that takes
	// too long, and the master is only asked whether any set could beat the best.
	boundingCuts = 100
	// grace is how long a stopped loop may go on with a step that its result needs.
	grace = 100 * time.Millisecond
)

type loop struct {
	*nearby
	Options
	Outcome
	evaluator *flow.Evaluator
	ceiling   int64
	cutters   chan cutter
	hasCut    map[string]bool
	redo      [][]int // sets whose stored cuts belong to another master
	savedAt   time.Time
}

// Solve returns the best set with a valid bound, also when the context ends first. Only if that is before
// it has built its models does it return the context's error.
func Solve(ctx context.Context, p *problem.Problem, options Options) (*Outcome, error) {
	l, err := newLoop(ctx, p, options)
	if err != nil {
		return nil, err
	}
	if err := l.resume(ctx); err != nil {
		return nil, err
	}
	// Saving at once shows a path that cannot be written before any work is lost.
	if len(l.cuts)+len(l.redo) == 0 {
		if err := l.save(); err != nil {
			return nil, err
		}
	}
	err = l.run(ctx)
	l.Finished = err == nil
	cancelled := ctx.Err() != nil && errors.Is(err, ctx.Err())
	if cancelled || errors.Is(err, errStopped) {
		err = nil
	}
	return &l.Outcome, errors.Join(err, l.save(), l.keepFinalMaster())
}

func newLoop(ctx context.Context, p *problem.Problem, options Options) (*loop, error) {
	ctx, cancel := timelimit.Grace(ctx, grace)
	defer cancel()
	m, err := newMaster(ctx, p, options.Lowering)
	if err != nil {
		return nil, err
	}
	l := &loop{nearby: newNearby(m), Options: options, evaluator: flow.NewEvaluator(m.Problem), hasCut: map[string]bool{}}
	if l.Load, err = l.evaluator.Load(ctx); err != nil {
		return nil, err
	}
	reach, err := l.evaluator.Reach(ctx)
	if err != nil {
		return nil, err
	}
	l.ceiling = flow.SumOfSmaller(reach, l.evaluator.Weights)
	l.Bound = l.ceiling
	if options.LPSubproblem {
		sub, err := model.NewSubproblem(ctx, p, options.Lowering)
		if err != nil {
			return nil, err
		}
		run := options.Run
		if run.Gap, run.Progress = 0, nil; run.Keep != "" {
			run.Keep = filepath.Join(run.Keep, "subproblem")
		}
		l.cutters = make(chan cutter, 1)
		l.cutters <- &lpCutter{master: m, sub: sub, solver: options.Solver, options: run}
		return l, nil
	}
	l.cutters = make(chan cutter, min(cmp.Or(options.Run.Threads, runtime.GOMAXPROCS(0)), batchSize))
	for range cap(l.cutters) {
		l.cutters <- newFlowCutter(m, l.evaluator.Router, reach)
	}
	return l, nil
}

// enough is the load that the bound must come down to.
func (l *loop) enough() int64 {
	return l.Load + int64(min(l.Run.Gap*float64(l.Load), problem.MaxLoad))
}

func (l *loop) run(ctx context.Context) error {
	l.consider(ctx, l.reduce(l.Start))
	sets := append([][]int{nil, l.reduce(l.Removed)}, l.redo...)
	for allowed := firstRoundCuts; l.Bound > l.enough(); allowed = min(2*allowed, math.MaxInt32) {
		if l.LPSubproblem {
			allowed = min(allowed, mostLPCutsInRound)
		}
		if err := l.addRound(ctx, sets, allowed); err != nil {
			return err
		}
		var err error
		if sets, err = l.solveMaster(ctx); err != nil {
			return err
		}
		if l.Bound > l.enough() && l.hasCut[setKey(sets[0])] {
			l.note("the solver's tolerances are too coarse for loads this large, so the loop cannot close the gap")
			break
		}
	}
	return nil
}

// addRound cuts off the master's sets, and then nearby ones until it has added about allowed cuts.
func (l *loop) addRound(ctx context.Context, sets [][]int, allowed int) error {
	if err := l.addCuts(ctx, sets); err != nil || l.Plain {
		return err
	}
	for _, set := range sets {
		l.exclude(set)
	}
	for target := len(l.cuts) + allowed; len(l.cuts) < target && l.Bound > l.enough(); {
		if sets = l.next(ctx, batchSize, l.enough()); len(sets) == 0 {
			break
		}
		if err := l.addCuts(ctx, sets); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (l *loop) addCuts(ctx context.Context, sets [][]int) error {
	made := make([]*cut, len(sets))
	var workers errgroup.Group
	for i, set := range sets {
		if l.hasCut[setKey(set)] {
			continue
		}
		l.hasCut[setKey(set)] = true
		workers.Go(func() (err error) {
			c := <-l.cutters
			defer func() { l.cutters <- c }()
			made[i], err = c.cutAt(ctx, set)
			return err
		})
	}
	err := workers.Wait()
	for i, c := range made {
		if c == nil {
			continue
		}
		wholeLoad, known := l.consider(ctx, sets[i])
		if !known {
			return ctx.Err()
		}
		load := float64(wholeLoad)
		if value := c.at(l.changes(sets[i])); !(math.Abs(value-load) <= verify.Slack(load)) {
			return fmt.Errorf("%w: the subproblem gives %v for a set whose load is %v", verify.ErrWrongAnswer, value, load)
		}
		l.cuts, l.centres = append(l.cuts, c), append(l.centres, sets[i])
	}
	return cmp.Or(err, l.advance())
}

// consider takes a set as the best if it is, and returns its load unless the context has long ended.
func (l *loop) consider(ctx context.Context, set []int) (load int64, known bool) {
	ctx, cancel := timelimit.Grace(ctx, grace)
	defer cancel()
	load, err := l.evaluator.LoadWithout(ctx, set...)
	if err == nil && load > l.Load {
		set, l.Load, _ = l.evaluator.Trim(ctx, set, load) // cut short, it still gives a set and its load
		l.Removed = l.Original(set)
	}
	return load, err == nil
}

// solveMaster lowers the bound if it can, and returns the master's set and then others it passed.
func (l *loop) solveMaster(ctx context.Context) (sets [][]int, err error) {
	top := l.Bound
	if !l.Plain && len(l.cuts) > boundingCuts {
		top = min(top, l.enough()+1+int64(verify.Slack(float64(l.enough()))))
	}
	lowered := l.model(top)
	options := l.Run
	options.Gap, options.AbsoluteGap, options.Improving, options.Progress = 0, mip.WholeGap*lowered.Scale, !l.Plain, nil
	if !l.Plain {
		options.Start, options.ProofOnly = mip.Start(lowered, l.Removed), true
		options.Start[lowered.Model.Columns()-1] = lowered.Scale * float64(l.Load)
	}
	run, err := l.Solver.Solve(ctx, lowered.Model, options)
	if err == nil {
		err = mip.CheckStop(l.Solver, run)
	}
	if err != nil {
		return nil, fmt.Errorf("the Benders master: %w", err)
	}
	l.Iterations, l.Nodes = l.Iterations+1, l.Nodes+run.Nodes
	l.note(run.Notes...)

	for _, values := range slices.Backward(append(run.Improving, run.Values)) {
		if values != nil {
			removed, err := lowered.Removed(values)
			if err = cmp.Or(err, l.user.CheckRemoval(removed)); err != nil {
				return nil, fmt.Errorf("%w: %w", verify.ErrWrongAnswer, err)
			}
			sets = append(sets, l.reduce(removed))
			l.consider(ctx, sets[len(sets)-1])
		}
	}
	if err := l.takeBound(run, lowered.Scale, top); err != nil {
		return nil, err
	}
	switch err := l.advance(); {
	case err != nil || run.Stop == solvers.Optimal:
		return sets, err
	case run.Stop == solvers.TimeLimit || run.Stop == solvers.Interrupted:
		return nil, errStopped
	default:
		return nil, fmt.Errorf("%s ended the Benders master as %q, and the loop needs a proven optimum", l.Solver.Name, run.Stop)
	}
}

// takeBound accepts the master's bound if it lies below top. At top it says nothing about larger loads.
func (l *loop) takeBound(run *solvers.Result, scale float64, top int64) error {
	claimed := run.Bound
	if claimed == nil && run.Stop == solvers.Optimal {
		claimed = &run.Objective
	}
	if claimed == nil {
		return nil
	}
	bound, finite := verify.WholeBound(*claimed / scale)
	if !finite || bound >= top {
		return nil
	}
	if bound < l.Load {
		return fmt.Errorf("%w: the Benders master rules out a load above %d, but %d can be had", verify.ErrWrongAnswer, bound, l.Load)
	}
	l.Bound = bound
	return nil
}

func (l *loop) note(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(l.Notes, note) {
			l.Notes = append(l.Notes, note)
		}
	}
}

// advance reports the state, and saves it now and then.
func (l *loop) advance() error {
	if l.Cuts = len(l.cuts); l.Progress != nil {
		l.Progress(l.State)
	}
	if time.Since(l.savedAt) < saveEvery {
		return nil
	}
	return l.save()
}
