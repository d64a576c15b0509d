package search

import (
	"context"
	"fmt"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// A search is saved after a twentieth of its time so far, within these limits, and after the shorter one if it has a better set.
const (
	shortestSaveInterval = time.Second
	longestSaveInterval  = 30 * time.Second
)

// storedSearch is a search that goes on from its store, and keeps that up to date.
type storedSearch struct {
	in     *instance
	store  checkpoint.Store
	warmUp time.Duration
	search *exactSearch       // nil until the work is known
	shares []checkpoint.Share // as last saved

	start, saved   time.Time
	saveTime       time.Duration
	savedBest      *scored
	lastSaveFailed bool
}

// solveStored returns a claim also with an error, which then wraps core.ErrNotSaved if only the last save failed.
func (in *instance) solveStored(ctx context.Context) (core.Claim, error) {
	s := &storedSearch{in: in, store: in.request.Store, start: time.Now()}
	s.adoptFindings()
	if s.store.HasWork() {
		// Failing here spares a long run that could not be kept.
		if err := s.save(); err != nil {
			return in.claim(ctx, false, false), err
		}
	}
	finished, err := s.solve(ctx)
	if err != nil && !timelimit.Ended(err) {
		return in.claim(ctx, false, false), err
	}
	_ = s.save() // the shard that ends last should find this one finished; the next save reports a failure
	standing := s.store.Standing()
	s.adoptFindings()
	proven := standing.Finished == standing.Total
	claim := in.claim(ctx, finished || proven, proven)
	if in.request.Search.Dir != "" {
		claim.Shards, claim.FinishedShards = standing.Total, standing.Finished
	}
	if !finished && s.search != nil {
		claim.Searched = s.search.done()
	}
	if err := s.save(); err != nil {
		return claim, fmt.Errorf("%w: %w", core.ErrNotSaved, err)
	}
	return claim, nil
}

func (s *storedSearch) solve(ctx context.Context) (finished bool, err error) {
	in, setTime := s.in, time.Microsecond
	if in.depth() > 0 && s.store.HasWork() {
		setTime = in.timeOneSet(ctx)
		s.prepare(ctx, setTime)
	}
	shares, err := s.store.Shares(func(shards int) (checkpoint.Findings, []checkpoint.Fork, error) {
		defer in.reportBest()()
		open, err := in.divide(ctx, setTime, shards)
		return s.findings(), in.storedForks(open), err
	})
	if err != nil {
		return false, err
	}
	s.adoptFindings()
	open, efforts := in.takeUp(shares)
	s.shares, s.search = shares, newExactSearch(in, setTime, open, efforts)
	defer timelimit.Watch(s.saveIfDue)()
	return s.search.run(ctx), nil
}

// prepare runs the bound and the heuristic again only if it can give them far more time than they have had.
func (s *storedSearch) prepare(ctx context.Context, setTime time.Duration) {
	allowed := warmUpTime(ctx)
	if allowed < 2*s.warmUp && (allowed < longestWarmUp || s.warmUp >= longestWarmUp) {
		return
	}
	stop := timelimit.Watch(s.saveIfDue)
	given := s.in.prepare(ctx, setTime)
	stop()
	if ctx.Err() == nil {
		s.warmUp = max(s.warmUp, given)
	}
}

// saveIfDue goes on after a failure, as a full disk may have room again by the end.
func (s *storedSearch) saveIfDue() {
	interval := min(time.Since(s.start)/20, longestSaveInterval)
	if s.in.incumbent.best.Load() != s.savedBest {
		interval = 0
	}
	if time.Since(s.saved) < max(interval, shortestSaveInterval, 20*s.saveTime) {
		return
	}
	failedBefore := s.lastSaveFailed
	if err := s.save(); err != nil && !failedBefore {
		s.in.request.Warning(fmt.Sprintf("%v; what was saved before still holds, and the search goes on and tries again", err))
	}
}

// save lists the open work before the findings, so that those include whatever the finished work has found.
func (s *storedSearch) save() error {
	began := time.Now()
	if s.search != nil {
		open, efforts := s.search.tasks.open()
		s.shares = s.in.storedShares(s.shares, open, efforts)
	}
	best := s.in.incumbent.best.Load()
	err := s.store.Save(s.findings(), s.shares)
	s.lastSaveFailed = err != nil
	s.adoptFindings()
	s.savedBest, s.saved, s.saveTime = best, time.Now(), time.Since(began)
	return err
}

func (s *storedSearch) findings() checkpoint.Findings {
	in := s.in
	findings := checkpoint.Findings{Bound: new(in.bound.Load()), WarmUp: s.warmUp.Round(time.Millisecond).Seconds()}
	for _, ranked := range in.alternatives() {
		findings.Ranked = append(findings.Ranked, checkpoint.Set(ranked))
	}
	if best := in.incumbent.best.Load(); best != noSet {
		findings.Best = &checkpoint.Set{Removed: in.reduction.Original(best.set), Load: best.load}
	}
	return findings
}

// adoptFindings believes the stored loads, which have a checksum. The final check recomputes those that are printed.
func (s *storedSearch) adoptFindings() {
	in, findings := s.in, s.store.Findings()
	s.warmUp = max(s.warmUp, time.Duration(findings.WarmUp*float64(time.Second)))
	if findings.Bound != nil {
		in.offerBound(*findings.Bound)
	}
	if findings.Best != nil {
		in.incumbent.offer(in.reduction.Reduced(findings.Best.Removed), findings.Best.Load)
	}
	for _, ranked := range findings.Ranked {
		in.ranking.add(&scored{in.reduction.Reduced(ranked.Removed), ranked.Load})
	}
}
