// Package search finds the best set with no external solver: exactly, by heuristics, or by brute force.
package search

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/presolve"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// Options steer a method. The deadline comes from the context.
type Options struct {
	Threads  int // 0 means every core
	Seed     uint64
	Progress func(Progress) // called a few times a second, from one goroutine at a time
}

func (o Options) threads() int { return cmp.Or(o.Threads, runtime.GOMAXPROCS(0)) }

// Progress is the state of a run.
type Progress struct {
	Budget      int64
	Removed     []int // the best set, in the user's vertices
	Load, Bound int64
	Done        float64       // the share of the exact search finished, roughly
	Left        time.Duration // 0 until there is an estimate
	OutOfReach  bool          // no proof will come in time, so most of the time goes to the heuristic
}

// Outcome is the best set found, in the user's vertices.
type Outcome struct {
	Removed     []int
	Load, Bound int64 // equal if the set is proven best; Load is 0 if not even the first one was computed
	Minimal     bool  // no member can be put back without lowering the load
	Finished    bool  // the method ended by itself
	Visits      int64 // sets looked at
}

// How long a stopped method may take to get its first bound, and to put back what its set does not need.
const (
	startGrace = 100 * time.Millisecond
	trimGrace  = 200 * time.Millisecond
)

// instance is a presolved problem as every method sees it.
type instance struct {
	reduction *presolve.Reduction
	problem   *problem.Problem // after presolve
	options   Options
	evaluator *flow.Evaluator // with nothing removed; each worker starts from a clone
	incumbent *incumbent
	annealers []*annealer   // by worker
	threads   chan struct{} // holds a token for each thread that the bound or the heuristic has at work

	budget      int64
	candidates  []int
	cheapest    int64
	nextTwin    []int32 // the next candidate that is interchangeable with this one, or -1
	initialLoad int64
	ceiling     int64        // no set has more, at any budget
	bound       atomic.Int64 // no set has more, at this budget
}

// reducer is presolve, or its absence.
type reducer func(context.Context, *problem.Problem) (*presolve.Reduction, error)

func noPresolve(_ context.Context, p *problem.Problem) (*presolve.Reduction, error) {
	return presolve.None(p), nil
}

// run prepares a problem and gives it to a method, which says whether it finished and whether that is a proof.
func run(ctx context.Context, p *problem.Problem, reduce reducer, options Options, method func(*instance) (finished, proven bool)) Outcome {
	in, err := newInstance(ctx, p, reduce, options)
	if err != nil {
		return Unstarted(p)
	}
	finished, proven := method(in)
	return in.outcome(ctx, finished, proven)
}

// Unstarted is the outcome of a run that was stopped before it had a flow tree. Its bound needs none:
// a pair's load is at most either end's degree, and half the key's.
func Unstarted(p *problem.Problem) Outcome {
	degree, weights := make([]int64, len(p.Vertices)), make([]int64, len(p.Vertices))
	for _, e := range p.Edges {
		degree[e.U] += e.Capacity
		degree[e.V] += e.Capacity
	}
	limit := degree[p.Key] / 2
	for v, vertex := range p.Vertices {
		degree[v], weights[v] = min(degree[v], limit), vertex.Weight
	}
	weights[p.Key] = 0
	return Outcome{Bound: flow.SumOfSmaller(degree, weights), Minimal: true}
}

func newInstance(ctx context.Context, p *problem.Problem, reduce reducer, options Options) (*instance, error) {
	ctx, cancel := timelimit.Grace(ctx, startGrace)
	defer cancel()
	reduction, err := reduce(ctx, p)
	if err != nil {
		return nil, err
	}
	in := &instance{
		reduction: reduction, problem: reduction.Problem, options: options, evaluator: flow.NewEvaluator(reduction.Problem),
		budget: reduction.Problem.Limit(), candidates: reduction.Candidates(), cheapest: problem.MaxValue,
		threads: make(chan struct{}, options.threads()), annealers: make([]*annealer, options.threads()),
	}
	if in.initialLoad, err = in.evaluator.Load(ctx); err != nil {
		return nil, err
	}
	if in.ceiling, err = in.evaluator.Ceiling(ctx); err != nil {
		return nil, err
	}
	in.bound.Store(in.ceiling)
	in.incumbent = newIncumbent(in.initialLoad)
	for _, v := range in.candidates {
		in.cheapest = min(in.cheapest, in.cost(v))
	}
	in.nextTwin = findTwins(in.problem, in.evaluator.Router, in.candidates)
	return in, nil
}

func (in *instance) cost(v int) int64 { return in.problem.Vertices[v].Cost }

// depthFor is the most vertices that a budget could remove.
func (in *instance) depthFor(budget int64) int {
	return int(min(budget/in.cheapest, int64(len(in.candidates))))
}

func (in *instance) depth() int { return in.depthFor(in.budget) }

// countSets is the number of sets of at most depth of so many candidates. It is capped far above any
// number that could be enumerated.
func countSets(candidates, depth int) float64 {
	const most = 1e30
	sets, ofSize := 1.0, 1.0
	for size := 0; size < min(depth, candidates) && sets < most; size++ {
		ofSize *= float64(candidates-size) / float64(size+1)
		sets += ofSize
	}
	return sets
}

func (in *instance) outcome(ctx context.Context, finished, proven bool) Outcome {
	best := in.incumbent.best.Load()
	// A proof prefers the fewest vertices, so its set needs them all.
	outcome := Outcome{Load: best.load, Bound: best.load, Minimal: true, Finished: finished, Visits: in.incumbent.visits.Load()}
	set := best.set
	if !proven && in.depth() > 0 {
		ctx, cancel := timelimit.Grace(ctx, trimGrace)
		defer cancel()
		var err error
		set, outcome.Load, err = in.evaluator.Trim(ctx, set, best.load)
		outcome.Bound, outcome.Minimal = in.bound.Load(), err == nil
		in.incumbent.offer(set, outcome.Load)
	}
	outcome.Removed = in.reduction.Original(set)
	return outcome
}

func (in *instance) progress() Progress {
	best := in.incumbent.best.Load()
	return Progress{Budget: in.budget, Removed: in.reduction.Original(best.set), Load: best.load, Bound: in.bound.Load()}
}

// watch calls tick at a steady rate until the returned function is called.
func watch(tick func()) (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	var watcher sync.WaitGroup
	watcher.Go(func() {
		ticker := time.NewTicker(100 * time.Millisecond)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				tick()
			}
		}
	})
	return func() {
		cancel()
		watcher.Wait()
	}
}

func (in *instance) report(progress Progress) {
	if in.options.Progress != nil {
		in.options.Progress(progress)
	}
}

// reportBest keeps the caller informed of the best load until the returned function is called.
func (in *instance) reportBest() (stop func()) {
	return watch(func() { in.report(in.progress()) })
}
