package verify

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/safetext"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// How long a check may go on after the run has been stopped, and how much of that trimming may take.
const (
	grace     = 600 * time.Millisecond
	trimGrace = 300 * time.Millisecond
)

// ErrWrongAnswer marks an answer that the graph contradicts.
var ErrWrongAnswer = errors.New("the solver's answer failed the check")

// Claim is what a method says, in units of load. Objective and Bound are nil where it gives none.
type Claim struct {
	Removed          []int
	Objective, Bound *float64
	Optimal          bool
	Exact            bool  // the method works in whole numbers, so its figures get no slack
	Minimal          bool  // it has put back every vertex that the load does not need
	Known            []int // a feasible set from elsewhere, which the claim must not rule out
}

// ExactClaim is the claim of a method that works in whole numbers. A float64 holds every load exactly.
func ExactClaim(removed []int, load, bound int64, minimal bool) Claim {
	return Claim{Removed: removed, Objective: new(float64(load)), Bound: new(float64(bound)), Exact: true, Minimal: minimal}
}

// Checked is what remains of a claim once the graph has confirmed it.
type Checked struct {
	Removed           []int // none of them can be put back without lowering the load
	Load, InitialLoad int64
	Bound             *int64
	Optimal           bool
	Notes             []string
}

// Slack is how far a solver's figure may lie from the whole load it stands for. Solvers keep rows to
// about a millionth, and a load sums many of them.
func Slack(value float64) float64 {
	return max(0.25, 1e-6*math.Abs(value))
}

// WholeBound rounds a solver's bound down to the largest load that it could allow.
func WholeBound(bound float64) (whole int64, finite bool) {
	if !(math.Abs(bound) < 2*problem.MaxLoad) {
		return 0, false
	}
	return int64(math.Floor(bound + max(0.01, 1e-7*math.Abs(bound)))), true
}

// Check compares a claim with the budget and with the load recomputed by max-flow. It falls back on
// the known set, or on removing nothing, where that does better. If the context has ended and the graph
// is too large to check the set in a moment, it falls back on the best set checked before.
func (c *Checker) Check(ctx context.Context, claim Claim) (Checked, error) {
	if err := c.problem.CheckRemoval(claim.Removed); err != nil {
		return Checked{}, fmt.Errorf("%w: %w", ErrWrongAnswer, err)
	}
	trimming, stopTrimming := timelimit.Grace(ctx, trimGrace)
	defer stopTrimming()
	ctx, cancel := timelimit.Grace(ctx, grace)
	defer cancel()
	return c.check(ctx, trimming, claim)
}

func (c *Checker) check(ctx, trimming context.Context, claim Claim) (Checked, error) {
	checked := Checked{InitialLoad: c.initialLoad, Bound: claim.wholeBound()}
	claimed, err := c.score(ctx, claim.Removed)
	if err != nil {
		return c.withEarlierSet(checked, claim), nil
	}
	if err := claim.checkObjective(claimed.load); err != nil {
		return Checked{}, err
	}

	best, minimal := claimed, claim.Minimal
	if !minimal {
		best, minimal = c.trim(trimming, claimed)
	}
	if known, err := c.score(ctx, claim.Known); err == nil {
		if known, isMinimal := c.trim(trimming, known); known.load > best.load {
			best, minimal = known, isMinimal
		}
	}
	if c.initialLoad >= best.load {
		best, minimal = scored{load: c.initialLoad}, true
	}
	if !minimal {
		checked.Notes = []string{"there was no time to test whether the load needs every vertex of the set"}
	}
	checked.Removed, checked.Load = best.set, best.load

	if claim.Optimal && checked.Bound == nil {
		checked.Bound = &claimed.load
	}
	if claim.Optimal && checked.Load > claimed.load || checked.Bound != nil && *checked.Bound < checked.Load {
		return Checked{}, fmt.Errorf("%w: it rules out a load above %d, but %d can be had",
			ErrWrongAnswer, min(*checked.Bound, checked.Load-1), checked.Load)
	}
	checked.Optimal = checked.Bound != nil && *checked.Bound == checked.Load
	return checked, nil
}

func (claim Claim) wholeBound() *int64 {
	if claim.Bound == nil {
		return nil
	}
	if claim.Exact {
		return new(int64(*claim.Bound))
	}
	if bound, finite := WholeBound(*claim.Bound); finite {
		return &bound
	}
	return nil
}

// checkObjective lets a stopped method undersell its set.
func (claim Claim) checkObjective(load int64) error {
	if claim.Objective == nil {
		return nil
	}
	excess, slack := *claim.Objective-float64(load), Slack(float64(load))
	if claim.Exact {
		slack = 0
	}
	if !(excess <= slack) || claim.Optimal && excess < -max(slack, 1-slack) {
		return fmt.Errorf("%w: it reports %v, but the load of its set is %d", ErrWrongAnswer, *claim.Objective, load)
	}
	return nil
}

// withEarlierSet names the unchecked set in a note, so that it is not lost.
func (c *Checker) withEarlierSet(checked Checked, claim Claim) Checked {
	earlier := c.bestSoFar()
	checked.Removed, checked.Load = earlier.set, earlier.load
	if checked.Bound != nil && *checked.Bound < checked.Load {
		checked.Bound = nil
	}
	checked.Notes = []string{"there was no time to check the latest set, so this is the best one checked before; " +
		"`lomaxc load --remove` can check the latest: " + safetext.List(c.problem.Names(claim.Removed))}
	return checked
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
