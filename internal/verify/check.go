package verify

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/internal/support/timelimit"
)

// grace is how long a check may go on after the run has been stopped. Trimming may take half of it.
const grace = 600 * time.Millisecond

// Check compares a claim with the budget and with the load recomputed by max-flow. It falls back on
// the known set, or on removing nothing, where that does better. If the context has ended and the graph
// is too large to check the set in a moment, it falls back on the best set checked before.
func (c *Checker) Check(ctx context.Context, claim core.Claim) (*core.Result, error) {
	return c.CheckWithin(ctx, claim, c.problem.Limit())
}

// CheckWithin is Check for a budget no larger than the problem's.
func (c *Checker) CheckWithin(ctx context.Context, claim core.Claim, budget int64) (*core.Result, error) {
	within := *c.problem
	within.Budget = budget
	if err := within.CheckRemoval(claim.Removed); err != nil {
		return nil, fmt.Errorf("%w: %w", core.ErrWrongAnswer, err)
	}
	trimming, stopTrimming := timelimit.Grace(ctx, c.grace/2)
	defer stopTrimming()
	scoring, stopScoring := timelimit.Grace(ctx, c.grace)
	defer stopScoring()
	claimed, err := c.score(scoring, claim.Removed)
	if err != nil {
		claim.Stop = core.StopOf(ctx)
		return c.withEarlierSet(claim, budget), nil
	}
	if err := checkFigures(claim, claimed.load); err != nil {
		return nil, err
	}

	best, minimal := claimed, claim.Minimal
	if !minimal {
		best, minimal = c.trim(trimming, claimed)
	}
	if known, err := c.score(scoring, claim.Known); err == nil {
		if known, isMinimal := c.trim(trimming, known); known.load > best.load {
			best, minimal = known, isMinimal
		}
	}
	if c.initialLoad >= best.load {
		best, minimal = scored{load: c.initialLoad}, true
	}
	if !minimal {
		claim.Notes = append(claim.Notes, "there was no time to test whether the load needs every vertex of the set")
	}

	if claim.Optimal && claim.Bound == nil {
		claim.Bound = &claimed.load
	}
	if claim.Optimal && best.load > claimed.load || claim.Bound != nil && *claim.Bound < best.load {
		return nil, fmt.Errorf("%w: it rules out a load above %d, but %d can be had", core.ErrWrongAnswer, min(*claim.Bound, best.load-1), best.load)
	}
	return c.result(claim, best, budget), nil
}

// checkFigures lets a stopped method undersell its set.
func checkFigures(claim core.Claim, load int64) error {
	if claim.Load > load {
		return fmt.Errorf("%w: it reports %d, but the load of its set is %d", core.ErrWrongAnswer, claim.Load, load)
	}
	if claim.Objective == nil {
		return nil
	}
	excess, slack := *claim.Objective-float64(load), core.Slack(float64(load))
	if !(excess <= slack) || claim.Optimal && excess < -max(slack, 1-slack) {
		return fmt.Errorf("%w: it reports %v, but the load of its set is %d", core.ErrWrongAnswer, *claim.Objective, load)
	}
	return nil
}

// withEarlierSet names the unchecked set in a note, so that it is not lost.
func (c *Checker) withEarlierSet(claim core.Claim, budget int64) *core.Result {
	earlier := c.bestSoFar()
	if c.problem.Cost(earlier.set) > budget {
		earlier = scored{load: c.initialLoad}
	}
	if claim.Bound != nil && *claim.Bound <= earlier.load {
		claim.Bound = nil // it came with a claim that nothing has confirmed
	}
	claim.Notes = append(claim.Notes, "there was no time to check the latest set, so this is the best one checked before; the latest is "+
		safetext.List(c.problem.Names(claim.Removed)))
	return c.result(claim, earlier, budget)
}

// trim puts back, last first, each vertex that the load does not need, until none is left to put
// back or the context ends.
func (c *Checker) trim(ctx context.Context, best scored) (trimmed scored, minimal bool) {
	for before := 0; before != len(best.set); {
		before = len(best.set)
		for i := len(best.set) - 1; i >= 0; i-- {
			smaller, err := c.score(ctx, slices.Delete(slices.Clone(best.set), i, i+1))
			if err != nil {
				return best, false
			}
			if smaller.load >= best.load {
				best = smaller
			}
		}
	}
	return best, true
}

// result is the only place that makes one, and the only one that calls a set optimal.
func (c *Checker) result(claim core.Claim, best scored, budget int64) *core.Result {
	claim.Removed, claim.Load, claim.Stop = best.set, best.load, cmp.Or(claim.Stop, core.Completed)
	claim.Optimal = claim.Bound != nil && *claim.Bound == best.load
	return &core.Result{Claim: claim, Budget: budget, InitialLoad: c.initialLoad}
}
