package verify

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// grace is how long a check may go on after the run has been stopped. Trimming may take half of it.
const grace = 600 * time.Millisecond

// Check compares a claim with the budget, the constraints and the load recomputed by max-flow. It falls back on
// a known set, or on removing nothing, where that does better. If the context has ended and the graph
// is too large to check the set in a moment, it falls back on the best set checked before.
func (c *Checker) Check(ctx context.Context, claim core.Claim) (*core.Result, error) {
	return c.CheckWithin(ctx, claim, c.problem.Limit())
}

// CheckWithin is Check for a budget no larger than the problem's.
func (c *Checker) CheckWithin(ctx context.Context, claim core.Claim, budget int64) (*core.Result, error) {
	hasSet := len(claim.Removed) > 0 || claim.Objective != nil || claim.Optimal
	if err := c.problem.WithBudget(budget).CheckRemoval(claim.Removed); hasSet && err != nil {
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
	if err := checkFigures(claim, max(claimed.load, 0)); err != nil {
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
	c.FallBackOn(scoring, c.unchecked)
	if c.fallback.load > best.load {
		best, minimal = c.trim(trimming, c.fallback)
	}
	if c.allowsNothing && c.initialLoad >= best.load {
		best, minimal = scored{load: c.initialLoad}, true
	}
	if !minimal {
		claim.Notes = append(claim.Notes, "there was no time to test whether the load needs every vertex of the set")
	}

	if claim.Infeasible && best.load >= 0 {
		return nil, fmt.Errorf("%w: it says that no set is allowed, but one of load %d is", core.ErrWrongAnswer, best.load)
	}
	if claim.Unfinished && claim.Bound != nil && *claim.Bound <= best.load {
		claim.Notes = append(claim.Notes, fmt.Sprintf("the solver's bound of %d was dropped: a load of %d can be had, "+
			"and a run that did not finish proves nothing", *claim.Bound, best.load))
		claim.Bound = nil
	}
	if claim.Optimal && claim.Bound == nil {
		claim.Bound = &claimed.load
	}
	if claim.Optimal && best.load > claimed.load || claim.Bound != nil && *claim.Bound < best.load {
		return nil, fmt.Errorf("%w: it rules out a load above %d, but %d can be had", core.ErrWrongAnswer,
			min(*claim.Bound, best.load-1), best.load)
	}
	return c.result(claim, best, budget), nil
}

// Score recomputes the load of a set that answers some other question. It changes nothing in the set, and drops any
// proof.
func (c *Checker) Score(ctx context.Context, claim core.Claim) (*core.Result, error) {
	set := slices.Sorted(slices.Values(claim.Removed))
	load, err := Load(ctx, c.problem, set)
	claim.Bound = nil
	return c.result(claim, scored{set, load}, c.problem.Limit()), err
}

// checkFigures lets a stopped method undersell its set.
func checkFigures(claim core.Claim, load int64) error {
	if claim.Load > load {
		return fmt.Errorf("%w: it reports %d, but the load of its set is %d", core.ErrWrongAnswer, claim.Load, load)
	}
	if claim.Objective == nil {
		return nil
	}
	step := float64(max(claim.Step, 1))
	excess, slack := (*claim.Objective-float64(load))/step, core.Slack(float64(load)/step)
	if !(excess <= slack) || claim.Optimal && excess < -max(slack, 1-slack) {
		return fmt.Errorf("%w: it reports %v, but the load of its set is %d", core.ErrWrongAnswer, *claim.Objective, load)
	}
	return nil
}

// withEarlierSet names the unchecked set in a note, so that it is not lost.
func (c *Checker) withEarlierSet(claim core.Claim, budget int64) *core.Result {
	earlier := c.bestSoFar()
	if c.problem.Cost(earlier.set) > budget {
		earlier = c.fallback
	}
	if claim.Bound != nil && *claim.Bound <= earlier.load {
		claim.Bound = nil // it came with a claim that nothing has confirmed
	}
	claim.Notes = append(claim.Notes, "there was no time to check the latest set, "+
		"so this is the best one checked before; the latest is "+message.List(c.problem.Names(claim.Removed)))
	return c.result(claim, earlier, budget)
}

// trim puts back, last first, each vertex that neither the load nor a constraint needs, until none is left to put
// back or the context ends.
func (c *Checker) trim(ctx context.Context, best scored) (trimmed scored, minimal bool) {
	for before := 0; before != len(best.set); {
		before = len(best.set)
		for i := len(best.set) - 1; i >= 0; i-- {
			rest := slices.Delete(slices.Clone(best.set), i, i+1)
			if c.problem.CheckRemoval(rest) != nil {
				continue
			}
			smaller, err := c.score(ctx, rest)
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

// result is the only place that makes one, and every "optimal" comes from here.
func (c *Checker) result(claim core.Claim, best scored, budget int64) *core.Result {
	claim.Removed, claim.Load, claim.Stop = best.set, max(best.load, 0), cmp.Or(claim.Stop, core.Completed)
	claim.Optimal = claim.Bound != nil && *claim.Bound == best.load && best.load >= 0
	if claim.Infeasible {
		claim.Bound = nil
	}
	return &core.Result{Claim: claim, Budget: budget, InitialLoad: c.initialLoad, NoSet: best.load < 0}
}

// CheckAlternatives cuts a result's list down to at most so many sets, its own set first, and recomputes the load of
// each. What a stopped run has no time for is left out.
func (c *Checker) CheckAlternatives(ctx context.Context, result *core.Result, most int) error {
	claimed := result.Alternatives
	result.Alternatives = nil
	result.AlternativesProven = result.Infeasible || result.Optimal && (result.AlternativesProven || most == 1)
	if most == 0 {
		return nil
	} else if result.NoSet {
		result.Alternatives = []core.Alternative{}
		return nil
	}
	ctx, cancel := timelimit.Grace(ctx, c.grace/2)
	defer cancel()
	listed := []core.Alternative{{Removed: result.Removed, Load: result.Load}}
	for _, next := range claimed {
		if len(listed) == most || slices.Equal(next.Removed, result.Removed) {
			continue
		}
		if err := c.problem.CheckRemoval(next.Removed); err != nil {
			return fmt.Errorf("%w: in one of its alternatives, %w", core.ErrWrongAnswer, err)
		}
		load, err := Load(ctx, c.problem, next.Removed)
		if err != nil || load > result.Load && !result.Optimal {
			result.AlternativesProven = false
			result.Notes = append(result.Notes,
				"there was no time to check every alternative, so the list is shorter than it could be")
			break
		}
		if load != next.Load || load > listed[len(listed)-1].Load {
			return fmt.Errorf("%w: it ranks a set of load %d at place %d with %d", core.ErrWrongAnswer, load, len(listed)+1,
				next.Load)
		}
		listed = append(listed, next)
	}
	result.Alternatives = listed
	return nil
}
