// Package benders runs Benders decomposition (Chapter 4 of the thesis) with the master on an
// external solver.
package benders

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// This file is the loop. The master chooses a set under cuts, each of which bounds the load of many sets. The
// subproblem computes the chosen set's load, and makes a cut that holds it to that load or to the level. Every cut is
// true of every set that need be looked at, so the master's optimum is an upper bound, and the best set seen is a lower
// one. Sets are finitely many and each is cut off in turn, so the two meet. Every set has a load, so there are no
// feasibility cuts. docs/formulations.md describes the three kinds of cut.

// cutter solves the subproblem for one set.
type cutter interface {
	cutAt(ctx context.Context, removed []int) (*cut, error)
}

var (
	errStopped    = errors.New("stopped")
	errInfeasible = errors.New("no set is allowed")
)

// unprovenError ends the loop, with its best set and bound, at a solve that proves nothing.
type unprovenError struct {
	stop  core.Stop
	notes []string
}

func (unprovenError) Error() string { return "not proven" }

const (
	// batchSize is how many sets are cut off side by side. It is fixed so that threads do not change the run.
	batchSize = 8
	// The first round may add this many cuts, and each later one twice as many as the one before.
	firstRoundCuts = 64
	// An LP cut costs as much as a small master solve, so a round of them stays short.
	mostLPCutsInRound = 64
	// boundingCuts is the most LP cuts with which the master is solved for a bound. Past it, that takes
	// too long, and the master is only asked whether any set could exceed the level.
	boundingCuts = 100
)

type loop struct {
	master    *master
	finder    *setFinder
	request   method.Request
	options   method.BendersOptions
	evaluator *flow.Evaluator
	cutter    cutter // one of these two is nil
	subtrees  *subtreeCutter
	hasCut    map[string]bool // the sets that the cutter has had
	level     level
	redo      [][]int // sets whose stored cuts belong to another master
	savedAt   time.Time

	// With a shortlist, the set to beat is its last, and the bound leaves out the known sets that are better.
	shortlist     *search.Shortlist
	removed       []int // the set to beat, in the user's vertices
	load, bound   int64 // the load is -1 while no allowed set is known
	iterations    int   // master solves
	nodes         int64
	solverSeconds float64
	notes         []string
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
	if l.master.cutCount()+len(l.redo) == 0 {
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
		Removed: l.removed, Load: l.load, Bound: &l.bound, Nodes: &l.nodes, Iterations: &l.iterations,
		Cuts: new(l.master.cutCount()), Notes: l.notes, SolverSeconds: &l.solverSeconds,
		Formulation: string(l.master.plan.Options.Formulation), SetsEvaluated: new(l.master.plan.SetsEvaluated()),
	}
	if errors.Is(err, errStopped) || timelimit.Ended(err) {
		claim.Stop, err = core.StopOf(ctx), nil
	} else if unproven, is := errors.AsType[unprovenError](err); is {
		claim.Stop, claim.Notes, err = unproven.stop, core.AddNotes(claim.Notes, unproven.notes...), nil
	} else if errors.Is(err, errInfeasible) {
		claim.Infeasible, err = true, nil
	}
	if l.shortlist != nil {
		claim = l.shortlist.Finish(claim)
	}
	return claim, errors.Join(err, l.save(), l.keepFinalMaster())
}

func newLoop(ctx context.Context, prepared *prepare.Prepared, request method.Request) (*loop, error) {
	boundingTime := max(timelimit.Left(ctx)/4, timelimit.Moment/2)
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	m, err := newMaster(ctx, prepared, request.Lower, boundingTime)
	if err != nil {
		return nil, err
	}
	l := &loop{
		master: m, finder: newSetFinder(m), request: request, options: request.Benders,
		evaluator: flow.NewEvaluator(m.problem), hasCut: map[string]bool{}, bound: m.ceiling, level: level{load: m.ceiling},
	}
	if l.load, err = l.evaluator.Load(ctx); err != nil {
		return nil, err
	}
	if !m.reduction.Rows.Allows(nil) {
		l.load = -1
	}
	switch {
	case l.options.LPSubproblem:
		l.cutter, err = newLPCutter(ctx, m, request)
	case l.options.Plain:
		l.cutter, err = newFlowCutter(ctx, m, l.evaluator)
	default:
		l.subtrees, err = newSubtreeCutter(ctx, m, min(request.Cores(), batchSize))
	}
	return l, err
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
		l.chooseLevel()
		if err := l.addRound(ctx, sets, allowed); err != nil {
			return err
		}
		bound, load, leftOut := l.bound, l.load, l.setsToLeaveOut()
		var err error
		if sets, err = l.solveMaster(ctx); err != nil {
			return err
		}
		isRepeat := l.hasCut[setKey(sets[0])] || l.master.covers(sets[0], l.levelLoad())
		if isRepeat && l.bound == bound && l.load == load && slices.EqualFunc(leftOut, l.setsToLeaveOut(), slices.Equal) {
			l.note("the solver's tolerances are too coarse for loads this large, so the loop cannot close the gap")
			break
		}
	}
	return nil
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

// enough is the load that the bound must come down to.
func (l *loop) enough() int64 {
	return l.load + int64(min(l.request.SolverOptions.Gap*float64(max(l.load, 0)), problem.MaxLoad))
}

// setsToLeaveOut are known to beat the last of the shortlist.
func (l *loop) setsToLeaveOut() [][]int {
	if l.shortlist == nil {
		return nil
	}
	return l.shortlist.Better()
}

// consider takes a set as the best if it is, and returns its load unless the context has long ended.
func (l *loop) consider(ctx context.Context, set []int) (load int64, known bool) {
	allows := l.master.reduction.Rows.Allows
	if l.shortlist != nil && allows(set) {
		load, err := l.shortlist.Add(ctx, l.master.reduction.Original(set))
		l.removed, l.load = l.shortlist.Last()
		return load, err == nil
	}
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	load, err := l.evaluator.LoadWithout(ctx, set...)
	if err == nil && load > l.load && allows(set) {
		set, l.load, _ = l.evaluator.Trim(ctx, set, load, allows) // cut short, it still gives a set and its load
		l.removed = l.master.reduction.Original(set)
	}
	return load, err == nil
}

// progress is about all sets.
func (l *loop) progress() core.Progress {
	progress := core.Progress{
		Budget: l.master.plan.Original.Limit(), Load: max(l.load, 0), Bound: new(l.bound), Iterations: l.iterations,
		Cuts: l.master.cutCount(),
	}
	if l.shortlist != nil {
		return l.shortlist.Lift(progress)
	}
	return progress
}
