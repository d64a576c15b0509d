package engine

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// firstLook is how long the built-in search may look for a dear set that reaches a target, before the work on a cheap
// one.
const firstLook = time.Second

// reach finds the cheapest set that meets the problem's target. It is proven by two ordinary runs: it is the best at
// its own cost, and no set at one less reaches the target.
func reach(ctx context.Context, p *problem.Problem, request method.Request) (*core.Result, error) {
	if names := given([]option{
		{"Top", request.Top != 0}, {"StartFrom", request.StartFrom != nil}, {"Relax", request.Relax},
		{"Checkpoint", request.Search.Checkpoint+request.Benders.Checkpoint != ""},
		{"Out", request.Search != checkpoint.Options{}},
	}); names != nil {
		return nil, problem.Invalid(message.OptionError("",
			"{"+names[0]+"} is for one budget, and a target takes several; leave it out, or give {Target none}"))
	}
	r, err := begin(ctx, p, request)
	if err != nil {
		return nil, err
	}
	r.endMethod()
	request.Method, request.Solver = r.request.Method, r.request.Solver
	s := &staircase{problem: p.WithoutTarget(), request: request, target: new(p.Target.Load(r.checker.InitialLoad()))}
	switch r.method.Name {
	case MIP:
		err = r.minimiseCost(ctx, s)
	case Search:
		err = s.lookAhead(ctx)
	}
	if err == nil && !s.isSettled() {
		err = s.climb(ctx)
	}
	if s.solved == nil {
		return nil, err
	}
	result, wrong := s.conclude(ctx)
	result.Notes = core.AddNotes(r.notes, result.Notes...)
	result.Warnings = core.AddNotes(r.warnings, result.Warnings...)
	r.sign(result)
	return result, cmp.Or(err, wrong)
}

// lookAhead tries the whole budget briefly. That gives a stopped run a set, or shows that the target is out of reach.
func (s *staircase) lookAhead(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, min(firstLook, timelimit.Left(ctx)/4))
	defer cancel()
	request := s.request
	request.Progress = func(progress core.Progress) {
		if progress.Load >= *s.target {
			cancel()
		}
	}
	if _, err := s.solve(ctx, s.problem.Budget, request); !timelimit.Ended(err) {
		return err
	}
	return nil
}

// minimiseCost has the solver find the least cost in one model. Its tolerances could spoil that answer unseen, so the
// answer only says which budgets to solve.
func (r *run) minimiseCost(ctx context.Context, s *staircase) error {
	budget := s.problem.Limit()
	if !r.request.NoStart {
		known := SecondOpinion(ctx, r.problem, method.Request{Threads: r.request.Threads},
			min(firstLook, timelimit.Left(ctx)/4))
		if known != nil && !known.NoSet {
			budget = s.problem.Cost(known.Removed)
			known.Bound, known.Budget, known.Notes = nil, budget, nil // it is only a start
			s.solved = append(s.solved, known)
		}
	}
	half, cancel := timelimit.Share(ctx, 2)
	defer cancel()
	set, isInfeasible, err := mip.Cheapest(half, r.problem.WithBudget(budget), *s.target, r.request)
	s.request.SolverOptions.Keep = ""
	switch {
	case err != nil && !timelimit.Ended(err) && !isNumericalTrouble(err):
		return err
	case set != nil:
		budget = min(budget, s.problem.Cost(set))
	case !isInfeasible:
		return nil
	}
	return s.descend(ctx, budget, -1)
}

// top is the largest budget that could allow a further set.
func (s *staircase) top() int64 {
	return min(s.problem.Limit(), s.problem.WithBudget(problem.BudgetAll).Limit())
}

// isSettled reports whether the cheapest set is proven, or that there is none.
func (s *staircase) isSettled() bool {
	best := s.cheapest()
	if best == nil {
		return s.shortUpTo(*s.target) >= s.top()
	}
	cost := s.problem.Cost(best.Removed)
	return s.shortUpTo(*s.target) == cost-1 && s.bound(cost) != nil && *s.bound(cost) == best.Load
}

// conclude fails if one budget's proof rules out another's set.
func (s *staircase) conclude(ctx context.Context) (result *core.Result, err error) {
	last, best, short := s.solved[len(s.solved)-1], s.cheapest(), s.shortUpTo(*s.target)
	isSettled := s.isSettled()
	result = new(*cmp.Or(best, last))
	result.Budget, result.Target, result.CostBound = s.problem.Limit(), s.target, new(short+1)
	result.Optimal, result.Infeasible = best != nil && isSettled, best == nil && isSettled
	result.Stop, result.Proof, result.Formulation, result.Nodes = core.Completed, "", last.Formulation, new(int64(0))
	for _, r := range s.solved {
		*result.Nodes += *cmp.Or(r.Nodes, new(int64(0)))
		if r.Proof == core.BySearch && result.Optimal {
			result.Proof = r.Proof
		}
		if r.Stop != core.Completed && r.Stop != core.Interrupted && !isSettled && (r != s.solved[0] || r == last) {
			result.Stop = r.Stop
		}
	}
	if ctx.Err() != nil && !isSettled {
		result.Stop = core.StopOf(ctx)
	}
	if best == nil {
		result.NoSet, result.Removed, result.Load, result.Objective, result.Bound = true, nil, 0, nil, s.bound(s.top())
		result.Notes = nil
		if !result.Infeasible || last.Budget < s.top() {
			result.Clash = nil
		}
		return result, nil
	}
	cost := s.problem.Cost(best.Removed)
	result.Bound = s.bound(cost)
	if short >= cost || result.Bound != nil && *result.Bound < best.Load {
		result.Bound, result.CostBound = nil, new(int64(0))
		err = fmt.Errorf("%w: it rules out a load of %d at a cost of %d, which can be had", core.ErrWrongAnswer,
			best.Load, cost)
	}
	return result, err
}
