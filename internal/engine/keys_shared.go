package engine

import (
	"context"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// One key in so many is searched by itself first, to see whether pruning beats the shared enumeration.
const sampleEvery = 8

// shareIfQuicker enumerates the sets for all keys at once, unless that may not end in time or the keys are quicker one by one.
// The choice goes by the clock, and does not change a proven answer.
func (r *keysRun) shareIfQuicker(ctx context.Context, keys []int) (wasShared bool, err error) {
	if len(keys) < sampleEvery {
		return false, nil
	}
	all := search.NewAllKeys(r.problem, keys)
	if all == nil {
		return false, nil
	}
	seconds := all.Seconds(ctx)
	if seconds/float64(r.request.Cores()) > timelimit.Left(ctx).Seconds()/2 {
		return false, nil
	}
	var sample []int
	for i := sampleEvery / 2; i < len(keys); i += sampleEvery {
		sample = append(sample, keys[i])
	}
	// A key that is not proven in twice its part of the shared time is taken to need twice that again.
	part := seconds / float64(len(keys))
	if err := r.searchEach(ctx, sample, len(keys), max(time.Duration(2*part*float64(time.Second)), time.Nanosecond), 0); err != nil {
		return false, err
	}
	var alone float64
	for _, key := range sample {
		if result := r.results[key]; isFinished(result) {
			alone += result.Elapsed
		} else {
			alone += 4 * part
		}
	}
	if alone < part*float64(len(sample)) {
		return false, nil
	}
	return true, r.share(ctx, keys, all)
}

func (r *keysRun) share(ctx context.Context, keys []int, all *search.AllKeys) error {
	start := time.Now()
	claims := all.Run(ctx, r.request)
	each := time.Since(start) / time.Duration(len(keys))
	checking, cancel := timelimit.Grace(ctx, 3*timelimit.Moment)
	defer cancel()
	var workers errgroup.Group
	workers.SetLimit(r.request.Cores())
	for i, key := range keys {
		if isFinished(r.earlier(key)) {
			continue
		}
		workers.Go(func() error {
			if checking.Err() != nil {
				return nil
			}
			result, err := r.check(ctx, key, claims[i], each)
			return r.keep(ctx, key, result, err)
		})
	}
	return workers.Wait()
}

// check takes a key's claim through the stages that follow a method.
func (r *keysRun) check(ctx context.Context, key int, claim core.Claim, spent time.Duration) (*core.Result, error) {
	own, err := begin(ctx, WithKey(r.problem, key), method.Request{Seed: r.request.Seed})
	if err != nil {
		return nil, err
	}
	own.endMethod()
	if claim.Stop != "" {
		claim.Bound = new(search.DegreeBound(own.problem))
	}
	result, err := own.checker.Check(ctx, claim)
	if err != nil {
		return nil, err
	}
	own.start = own.start.Add(-spent)
	own.sign(result)
	return result, nil
}
