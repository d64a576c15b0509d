package search

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// exactSearch is the shared state of the workers.
type exactSearch struct {
	in      *instance
	setTime time.Duration
	tasks   *taskStack
	earlier effort // of the runs before this one

	// wakeCount changes whenever the workers should look up.
	wakeCount     atomic.Int64
	outOfReach    atomic.Bool
	rounds        atomic.Int64
	expected      atomic.Int64 // visits in all, or 0 before the first estimate
	budgetLimited atomic.Bool
}

// newExactSearch takes the effort of each share that the forks belong to.
func newExactSearch(in *instance, setTime time.Duration, open []fork, efforts []effort) *exactSearch {
	s := &exactSearch{in: in, setTime: setTime, tasks: newTaskStack(open, efforts, in.request.Cores()), earlier: total(efforts)}
	// Another shard, or this one resumed, should not anneal the same rounds again.
	s.rounds.Store((s.earlier.visits + 100_000*int64(in.request.Search.Shard)) % (math.MaxInt32 / 2))
	return s
}

func (s *exactSearch) run(ctx context.Context) (finished bool) {
	// On a large graph the first estimate is slow to come, so until then enumeration stands in for it.
	s.outOfReach.Store(!s.in.evaluator.Network.Small() && s.in.enumerationTime(s.setTime) > 100*s.hopeless(ctx, 0).Seconds())
	defer timelimit.Watch(func() { s.assess(ctx) })()
	var workers sync.WaitGroup
	for number := range s.in.request.Cores() {
		workers.Go(func() { s.work(ctx, number) })
	}
	workers.Wait()
	return !s.tasks.abandoned
}

// work takes tasks until there are none. Between sets it reports what it has left, and one worker keeps up the estimate.
func (s *exactSearch) work(ctx context.Context, number int) {
	search := newTreeSearch(s.in, s.setTime)
	ownEstimator := sync.OnceValue(func() *estimator { return newEstimator(newTreeSearch(s.in, s.setTime), s.tasks) })
	wakeCount, lastWake, since := s.wakeCount.Load(), time.Now(), time.Now()
	spent := func() effort {
		e := effort{search.visits, time.Since(since).Seconds()}
		s.in.incumbent.visits.Add(search.visits)
		search.visits, since = 0, time.Now()
		return e
	}
	search.betweenSets = func() {
		var given []fork
		if s.tasks.hasIdleWorker.Load() {
			given = search.giveAway()
		}
		isWoken := s.wakeCount.Load() != wakeCount
		if isWoken || given != nil {
			s.tasks.report(number, spent(), search.openForks(), given)
		}
		if !isWoken {
			return
		}
		if searched := s.tasks.spent().seconds - s.earlier.seconds; number == 0 && searched > 0.2 {
			s.estimate(ctx, ownEstimator(), searched)
		}
		if s.outOfReach.Load() {
			s.improve(ctx, s.in.annealer(number), 10*time.Since(lastWake))
		}
		wakeCount, lastWake, since = s.wakeCount.Load(), time.Now(), time.Now()
	}
	for task, exists := s.tasks.take(number); exists; task, exists = s.tasks.take(number) {
		since = time.Now()
		left := search.run(ctx, task)
		s.tasks.finish(number, spent(), left)
	}
	if search.budgetLimited {
		s.budgetLimited.Store(true)
	}
}

// estimate refines the expected size of the search, with a hundredth of its seconds once it has begun.
func (s *exactSearch) estimate(ctx context.Context, e *estimator, searched float64) {
	var expected float64
	for e.spent.Seconds() <= 0.02+searched/100 && ctx.Err() == nil {
		expected = e.refine(ctx)
	}
	if expected > 0 && ctx.Err() == nil {
		s.expected.Store(int64(min(expected, math.MaxInt64/2)))
	}
}

// improve anneals in whole rounds for about the given time.
func (s *exactSearch) improve(ctx context.Context, helper *annealer, span time.Duration) {
	for start := time.Now(); time.Since(start) < span && ctx.Err() == nil; {
		round := int(s.rounds.Add(1))
		helper.run(ctx, math.MaxInt32-round, s.in.longestRound()>>(round%3), s.in.incumbent.best.Load())
	}
}

// done is roughly the share of the work that is finished, or 0 if that is not known yet.
func (s *exactSearch) done() float64 {
	if expected := s.expected.Load(); expected > 0 {
		return min(float64(s.tasks.spent().visits)/float64(expected), 0.99)
	}
	return 0
}

// assess estimates the time left from the share done, and decides whether a proof is in reach.
func (s *exactSearch) assess(ctx context.Context) {
	s.wakeCount.Add(1)
	progress := core.Progress{Done: s.done()}
	if progress.Done > 0 {
		spent := time.Duration(s.tasks.spent().seconds * float64(time.Second) / float64(s.in.request.Cores()))
		progress.Left = timeLeft(spent, progress.Done)
		progress.OutOfReach = progress.Left > s.hopeless(ctx, spent)
		s.outOfReach.Store(progress.OutOfReach)
	}
	s.in.report(progress)
}

const century = 100 * 365 * 24 * time.Hour

// timeLeft takes the rest of the work to go as fast as the share that is done.
func timeLeft(spent time.Duration, done float64) time.Duration {
	return time.Duration(min(float64(spent)*(1/done-1), float64(century)))
}

// hopeless is the estimate past which no proof is expected. The first estimates can be several times too long. A stored
// search goes on after its time limit, so that is no measure for it.
func (s *exactSearch) hopeless(ctx context.Context, spent time.Duration) time.Duration {
	if deadline, exists := ctx.Deadline(); exists && s.in.request.Store == nil {
		return 8 * min(time.Until(deadline)+spent, century/16)
	}
	return 30 * 24 * time.Hour
}
