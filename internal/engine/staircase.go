package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// This file finds where the best load rises with the budget. It never falls, so if the best set at a budget costs less
// than that, the load is level down to that cost, and the next budget worth solving lies just below. Small budgets are
// far quicker to prove, so the walk down is made in stretches, from the lowest up. What is then said rests only on the
// checked results, and not on the order in which they came or on the walk's having ended.

// staircase holds the results of one problem at several budgets.
type staircase struct {
	problem *problem.Problem // with no target
	request method.Request
	target  *int64 // if set, only the first rise to this load is wanted
	solved  []*core.Result
}

// costRange is that of what may be removed.
func costRange(p *problem.Problem) (cheapest, dearest int64) {
	cheapest = problem.MaxValue
	for v := range p.Members() {
		if cost := p.Cost([]int{v}); p.Removable(v) {
			cheapest, dearest = min(cheapest, cost), max(dearest, cost)
		}
	}
	return cheapest, dearest
}

// climb solves each stretch, which is a quarter as long as all before it.
func (s *staircase) climb(ctx context.Context) error {
	cheapest, _ := costRange(s.problem)
	for done, top := int64(-1), s.top(); done < top; {
		end := min(done+max(cheapest, done/4), top)
		best := s.cheapest()
		if best != nil {
			end = min(end, s.problem.Cost(best.Removed))
		}
		if end <= done {
			break
		} else if err := s.descend(ctx, end, done); err != nil || ctx.Err() != nil {
			return err
		}
		done = end
	}
	return nil
}

// descend solves from a budget down to just above another, or until the target is missed.
func (s *staircase) descend(ctx context.Context, budget, done int64) error {
	for budget > done && (ctx.Err() == nil || s.solved == nil) {
		// A budget gets half the time left while proofs keep coming, and less once they stop.
		parts := int64(2)
		if last := len(s.solved) - 1; last >= 0 && s.solved[last].Budget < budget && !isProven(s.solved[last]) {
			parts = 6
		} else if last < 0 {
			parts = 1 // the initial load has to be known
		}
		step, cancel := timelimit.Share(ctx, parts)
		result, err := s.solve(step, budget, s.request)
		cancel()
		if result == nil || err != nil || result.NoSet || s.target != nil && result.Load < *s.target {
			return err
		}
		budget = s.problem.Cost(result.Removed) - 1
	}
	return nil
}

// solve starts a built-in method from the best known set. It returns neither a result nor an error if there was no
// time.
func (s *staircase) solve(ctx context.Context, budget int64, request method.Request) (*core.Result, error) {
	load := int64(-1)
	for _, r := range s.solved {
		if !r.NoSet && r.Load > load && s.problem.Cost(r.Removed) <= budget && request.Solver == nil {
			request.StartFrom, load = append([]int{}, r.Removed...), r.Load
		}
	}
	result, err := Run(ctx, s.problem.WithBudget(budget), request)
	if result != nil {
		// That holds only for this budget.
		result.Notes = slices.DeleteFunc(result.Notes, func(note string) bool { return note == settledNote })
		s.solved = append(s.solved, result)
	} else if timelimit.Ended(err) && s.solved != nil {
		err = nil
	}
	return result, err
}

// cheaperFirst breaks a tie by the load, and then as the search does.
func (s *staircase) cheaperFirst(a, b *core.Result) int {
	return cmp.Or(cmp.Compare(s.problem.Cost(a.Removed), s.problem.Cost(b.Removed)), cmp.Compare(b.Load, a.Load),
		len(a.Removed)-len(b.Removed), slices.Compare(a.Removed, b.Removed))
}

// cheapest is the best known set that reaches the target, or nil.
func (s *staircase) cheapest() (best *core.Result) {
	for _, r := range s.solved {
		if s.target != nil && !r.NoSet && r.Load >= *s.target && (best == nil || s.cheaperFirst(r, best) <= 0) {
			best = r
		}
	}
	return best
}

// bound is a load that no set within the budget exceeds, or nil.
func (s *staircase) bound(budget int64) (bound *int64) {
	for _, r := range s.solved {
		if r.Budget >= budget && r.Bound != nil && (bound == nil || *r.Bound < *bound) {
			bound = r.Bound
		}
	}
	return bound
}

// shortUpTo is the largest budget that is proven too small for a load, or -1.
func (s *staircase) shortUpTo(load int64) int64 {
	budget := int64(-1)
	for _, r := range s.solved {
		if r.Infeasible || r.Bound != nil && *r.Bound < load {
			budget = max(budget, r.Budget)
		}
	}
	return budget
}
