package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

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
			result.Notes = append(result.Notes, "there was no time to check every alternative, so the list is shorter than it could be")
			break
		}
		if load != next.Load || load > listed[len(listed)-1].Load {
			return fmt.Errorf("%w: it ranks a set of load %d at place %d with %d", core.ErrWrongAnswer, load, len(listed)+1, next.Load)
		}
		listed = append(listed, next)
	}
	result.Alternatives = listed
	return nil
}
