package search

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/support/timelimit"
)

// Exact finds the best set, and among equals the one with the fewest and earliest vertices. If the
// context ends first, it returns the best one so far.
func Exact(ctx context.Context, prepared *prepare.Prepared, request method.Request) (core.Claim, error) {
	return run(ctx, prepared, request, func(in *instance) (finished, proven bool) {
		finished, _ = in.solve(ctx)
		return finished, finished
	})
}

// solve searches, after a bound and a heuristic where enumeration would take long enough to repay them.
// It also tells whether the budget ever held it back.
func (in *instance) solve(ctx context.Context) (finished, budgetLimited bool) {
	if in.depth() == 0 {
		return true, len(in.candidates) > len(in.required) // the start is the only allowed set
	}
	sets, setTime := in.sets(), in.timeOneSet(ctx)
	enumeration := in.enumerationTime(setTime)
	waitForBound := func() {}
	if enumeration > min(2, timelimit.Left(ctx).Seconds()) {
		waitForBound = in.tightenBound(ctx, enumeration/20)
	}
	steps := sets / 500
	if enumeration > timelimit.Left(ctx).Seconds() {
		steps = max(steps, sets/10) // the set that the heuristic finds may be the answer
	}
	in.warmUp(ctx, int(min(steps, math.MaxInt32)))
	waitForBound()
	return in.search(ctx, setTime)
}

// enumerationTime is how many seconds it would take to evaluate every set.
func (in *instance) enumerationTime(setTime time.Duration) float64 {
	return in.sets() * setTime.Seconds() / float64(in.request.Cores())
}

// timeOneSet evaluates a few single removals, spread over the candidates.
func (in *instance) timeOneSet(ctx context.Context) time.Duration {
	start, samples := time.Now(), min(1+len(in.candidates)/32, 8)
	for i := range samples {
		set := []int{in.candidates[(2*i+1)*len(in.candidates)/(2*samples)]}
		if load, err := in.evaluator.LoadWithout(ctx, set...); err == nil && in.cost(set[0]) <= in.budget && in.rows.Allows(set) {
			in.incumbent.offer(set, load)
		}
	}
	return max(time.Since(start)/time.Duration(samples), time.Microsecond)
}

// warmUp gives the heuristic so many steps, and at most a third of the time there is. The search prunes
// by the load that it finds.
func (in *instance) warmUp(ctx context.Context, steps int) {
	ctx, cancel := context.WithTimeout(ctx, min(10*time.Second, timelimit.Left(ctx)/3))
	defer cancel()
	in.anneal(ctx, steps)
}

func (in *instance) search(ctx context.Context, setTime time.Duration) (finished, budgetLimited bool) {
	s := &exactSearch{in: in, setTime: setTime, tasks: newTaskStack(rootTask(in))}
	// On a large graph the first estimate is slow to come, so until then enumeration stands in for it.
	s.outOfReach.Store(!in.evaluator.Router.Small() && in.enumerationTime(setTime) > 100*hopeless(ctx, 0).Seconds())
	defer timelimit.Watch(func() { s.assess(ctx) })()
	var workers sync.WaitGroup
	for number := range in.request.Cores() {
		workers.Go(func() { s.work(ctx, number) })
	}
	workers.Wait()
	return !s.tasks.abandoned, s.budgetLimited
}

// exactSearch is the shared state of the workers.
type exactSearch struct {
	in      *instance
	setTime time.Duration
	tasks   *taskStack

	// wakeCount changes whenever the workers should look up. Reading it is all they do otherwise.
	wakeCount  atomic.Int64
	outOfReach atomic.Bool
	rounds     atomic.Int64

	mutex         sync.Mutex
	visits        float64
	expected      float64       // visits in all, or 0 before the first estimate
	spent         time.Duration // on the search itself, by all workers together
	budgetLimited bool
}

// work takes tasks until there are none. Between sets, one worker also keeps up the estimate.
func (s *exactSearch) work(ctx context.Context, number int) {
	search := newTreeSearch(s.in, s.setTime)
	guess := sync.OnceValue(func() *estimator { return newEstimator(newTreeSearch(s.in, s.setTime)) })
	wakeCount, since := s.wakeCount.Load(), time.Now()
	search.betweenSets = func() {
		if s.wakeCount.Load() == wakeCount {
			return
		}
		searched := s.account(search, time.Since(since))
		if number == 0 && searched > 200*time.Millisecond {
			s.estimate(ctx, guess(), searched)
		}
		if s.outOfReach.Load() {
			s.improve(ctx, s.in.annealer(number), 10*time.Since(since))
		}
		wakeCount, since = s.wakeCount.Load(), time.Now()
	}
	for task := s.tasks.take(); task != nil; task = s.tasks.take() {
		s.tasks.finish(search.run(ctx, task))
	}
	s.account(search, time.Since(since))
}

// account adds a worker's latest figures to the totals, and returns the time searched by all.
func (s *exactSearch) account(search *treeSearch, spent time.Duration) time.Duration {
	s.in.incumbent.visits.Add(search.visits)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.visits += float64(search.visits)
	search.visits = 0
	s.spent += spent
	s.budgetLimited = s.budgetLimited || search.budgetLimited
	return s.spent
}

// estimate refines the expected size of the search, with a hundredth of its time once it has begun.
func (s *exactSearch) estimate(ctx context.Context, e *estimator, searched time.Duration) {
	if e.spent > 20*time.Millisecond+searched/100 {
		return
	}
	expected := e.refine(ctx)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.expected = expected
}

// improve anneals in whole rounds for about the given time.
func (s *exactSearch) improve(ctx context.Context, helper *annealer, span time.Duration) {
	for start := time.Now(); time.Since(start) < span && ctx.Err() == nil; {
		round := int(s.rounds.Add(1))
		helper.run(ctx, math.MaxInt32-round, s.in.longestRound()>>(round%3), s.in.incumbent.best.Load())
	}
}

// assess estimates the time left from the share done, and decides whether a proof is in reach.
func (s *exactSearch) assess(ctx context.Context) {
	s.wakeCount.Add(1)
	s.mutex.Lock()
	visits, expected, spent := s.visits, s.expected, s.spent/time.Duration(s.in.request.Cores())
	s.mutex.Unlock()

	var progress core.Progress
	if expected > 0 && visits > 0 {
		progress.Done = min(visits/expected, 0.99)
		progress.Left = time.Duration(min(float64(spent)*(1/progress.Done-1), float64(century)))
		progress.OutOfReach = progress.Left > hopeless(ctx, spent)
		s.outOfReach.Store(progress.OutOfReach)
	}
	s.in.report(progress)
}

const century = 100 * 365 * 24 * time.Hour

// hopeless is the estimate past which no proof is expected. The first estimates can be several times too long.
func hopeless(ctx context.Context, spent time.Duration) time.Duration {
	if deadline, exists := ctx.Deadline(); exists {
		return 8 * min(time.Until(deadline)+spent, century/16)
	}
	return 30 * 24 * time.Hour
}
