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
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/support/timelimit"
)

// cutter is a way to solve the subproblem. Each is used by one goroutine at a time.
type cutter interface {
	cutAt(ctx context.Context, removed []int) (*cut, error)
}

var (
	errStopped    = errors.New("stopped")
	errInfeasible = errors.New("no set is allowed")
)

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
)

type loop struct {
	master    *master
	finder    *setFinder
	request   method.Request
	options   method.BendersOptions
	evaluator *flow.Evaluator
	cutters   chan cutter
	hasCut    map[string]bool
	redo      [][]int // sets whose stored cuts belong to another master
	savedAt   time.Time

	// With a shortlist, the set to beat is its last, and the bound leaves out the known sets that are better.
	shortlist            *search.Shortlist
	removed              []int // the set to beat, in the user's vertices
	load, bound, ceiling int64 // the load is -1 while no allowed set is known
	iterations           int   // master solves
	nodes                int64
	notes                []string
}

// Run returns the best set with a valid bound, also when the context ends first. Only if that is before
// it has built its models does it return the context's error. A solver's Gap applies to the loop as a whole.
func Run(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
	l, err := newLoop(ctx, prepared, request)
	if err != nil {
		return core.Claim{}, err
	}
	if l.shortlist, err = search.NewShortlist(ctx, l.master.plan.Prepared(), request); err != nil {
		return core.Claim{}, err
	}
	if err := l.resume(ctx); err != nil {
		return core.Claim{}, err
	}
	// Saving at once shows a path that cannot be written before any work is lost.
	if len(l.master.cuts)+len(l.redo) == 0 {
		if err := l.save(); err != nil {
			return core.Claim{}, err
		}
	}
	start := request.Allowed
	hasAnnealed := l.shortlist != nil && request.StartFrom == nil
	if !request.NoStart && !hasAnnealed {
		start = search.Start(ctx, prepared, request).Removed
	}
	err = l.run(ctx, l.master.reduction.Reduced(start))
	claim := core.Claim{
		Removed: l.removed, Load: l.load, Bound: &l.bound, Nodes: &l.nodes, Iterations: &l.iterations, Cuts: new(len(l.master.cuts)), Notes: l.notes,
	}
	if errors.Is(err, errStopped) || timelimit.Ended(err) {
		claim.Stop, err = core.StopOf(ctx), nil
	} else if errors.Is(err, errInfeasible) {
		claim.Infeasible, err = true, nil
	}
	if l.shortlist != nil {
		claim = l.shortlist.Finish(claim)
	}
	return claim, errors.Join(err, l.save(), l.keepFinalMaster())
}

func newLoop(ctx context.Context, prepared *prepare.Prepared, request method.Request) (*loop, error) {
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	m, err := newMaster(ctx, prepared, request.Lower)
	if err != nil {
		return nil, err
	}
	l := &loop{
		master: m, finder: newSetFinder(m), request: request, options: request.Benders,
		evaluator: flow.NewEvaluator(m.problem), hasCut: map[string]bool{},
	}
	if l.load, err = l.evaluator.Load(ctx); err != nil {
		return nil, err
	}
	if !m.reduction.Rows.Allows(nil) {
		l.load = -1
	}
	reach, err := l.evaluator.Reach(ctx)
	if err != nil {
		return nil, err
	}
	l.ceiling = flow.SumOfSmaller(reach, l.evaluator.Weights)
	l.bound = l.ceiling
	if l.options.LPSubproblem {
		sub, err := m.plan.Subproblem(ctx)
		if err != nil {
			return nil, err
		}
		run := request.ForSolver()
		run.Gap, run.Progress = 0, nil
		if run.Keep != "" {
			run.Keep = filepath.Join(run.Keep, "subproblem")
		}
		l.cutters = make(chan cutter, 1)
		l.cutters <- &lpCutter{master: m, sub: sub, solver: request.Solver, options: run}
		return l, nil
	}
	l.cutters = make(chan cutter, min(request.Cores(), batchSize))
	for range cap(l.cutters) {
		l.cutters <- newFlowCutter(m, l.evaluator.Router, reach)
	}
	return l, nil
}

func (l *loop) run(ctx context.Context, start []int) error {
	l.consider(ctx, start)
	sets := append([][]int{nil, l.master.reduction.Reduced(l.removed)}, l.redo...)
	if l.request.StartFrom != nil {
		sets = append(sets, start)
	}
	for allowed := firstRoundCuts; l.bound > l.enough(); allowed = min(2*allowed, math.MaxInt32) {
		if l.options.LPSubproblem {
			allowed = min(allowed, mostLPCutsInRound)
		}
		if err := l.addRound(ctx, sets, allowed); err != nil {
			return err
		}
		before := l.setsToLeaveOut()
		var err error
		if sets, err = l.solveMaster(ctx); err != nil {
			return err
		}
		if l.bound > l.enough() && l.hasCut[setKey(sets[0])] && slices.EqualFunc(before, l.setsToLeaveOut(), slices.Equal) {
			l.note("the solver's tolerances are too coarse for loads this large, so the loop cannot close the gap")
			break
		}
	}
	return nil
}

// addRound cuts off the master's sets, and then nearby ones until it has added about allowed cuts.
func (l *loop) addRound(ctx context.Context, sets [][]int, allowed int) error {
	if err := l.addCuts(ctx, sets); err != nil || l.options.Plain {
		return err
	}
	for _, set := range sets {
		l.finder.exclude(set)
	}
	for target := len(l.master.cuts) + allowed; len(l.master.cuts) < target && l.bound > l.enough(); {
		sets = l.finder.next(ctx, batchSize, l.enough())
		if len(sets) == 0 {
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
		if value := c.at(l.master.changes(sets[i])); !(math.Abs(value-load) <= core.Slack(load)) {
			return fmt.Errorf("%w: the subproblem gives %v for a set whose load is %v", core.ErrWrongAnswer, value, load)
		}
		l.master.cuts, l.finder.centres = append(l.master.cuts, c), append(l.finder.centres, sets[i])
	}
	return cmp.Or(err, l.advance())
}

func (l *loop) note(notes ...string) { l.notes = core.AddNotes(l.notes, notes...) }

// advance reports the state, and saves it now and then.
func (l *loop) advance() error {
	l.request.Report(l.progress())
	if time.Since(l.savedAt) < saveEvery {
		return nil
	}
	return l.save()
}
