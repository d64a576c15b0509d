package lomaxc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lomaxc/lomaxc/internal/presolve"
	"github.com/lomaxc/lomaxc/internal/search"
	"github.com/lomaxc/lomaxc/internal/suggest"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// SolveOptions steer Solve. The zero value is the built-in exact search on every core.
type SolveOptions struct {
	Method  Method // empty means Search, or MIP if there is a Solver
	Threads int    // 0 means every core, or for a solver its own default
	Seed    int64

	// Progress is called a few times a second at most, from one goroutine at a time.
	Progress func(Progress)

	// For MIP and Benders. Solve sets the threads, seed, start, absolute gap and progress of SolverOptions.
	Solver        *solvers.Solver // nil means the first one found
	SolverOptions solvers.Options
	Lower         lower.Options
	NoStart       bool // do not run the heuristic first

	Benders BendersOptions
}

// BendersOptions steer the method Benders.
type BendersOptions struct {
	LPSubproblem bool   // solve the subproblem on the solver, as the thesis does, not by max-flows
	Plain        bool   // one cut for each master solve, as in the thesis
	Checkpoint   string // a file to save the cuts in, and to go on from if it exists
}

// Progress is the state of a run. A field that does not apply to the method is zero.
type Progress struct {
	Budget int64
	Load   int64  // the best so far; from a solver's log it is not yet checked
	Bound  *int64 // nil if unknown

	Done       float64       // Search: roughly the share finished
	Left       time.Duration // Search: an estimate, once there is one
	OutOfReach bool          // Search: no proof is expected in time

	Nodes            int64 // MIP
	Iterations, Cuts int   // Benders
}

// Solve finds the best set to remove. The context's deadline is the time limit, and cancelling it
// interrupts the run. Neither is an error: the result holds the best set so far.
func Solve(ctx context.Context, p *problem.Problem, options SolveOptions) (*Result, error) {
	start := time.Now()
	if options.Method == "" && options.Solver != nil {
		options.Method = MIP
	}
	options.Method = cmp.Or(options.Method, Search)
	if err := options.check(p); err != nil {
		return nil, err
	}
	checker, err := verify.NewChecker(ctx, p)
	if err != nil {
		return nil, err
	}
	var result *Result
	if method, isBuiltIn := builtIn[options.Method]; isBuiltIn {
		methodCtx, offer, stop := checker.Accompany(ctx)
		outcome := method(methodCtx, p, options.forSearch(offer))
		stop()
		result, err = builtInResult(ctx, p, checker, outcome)
	} else {
		result, err = solveExternally(ctx, p, checker, options)
	}
	if err != nil {
		return nil, err
	}
	if options.Method != Brute && options.Lower.Presolves() && result.Effect == 0 && result.Stop == Completed &&
		presolve.Settles(ctx, p) {
		result.Notes = append(result.Notes, "presolve settles this problem: no removal can raise the load (`lomaxc check` says why)")
	}
	result.Method, result.Seconds = options.Method, secondsSince(start)
	return result, nil
}

var builtIn = map[Method]func(context.Context, *problem.Problem, search.Options) search.Outcome{
	Search: search.Exact, Anneal: search.Anneal, Genetic: search.Genetic, Brute: search.Brute,
}

// maxThreads keeps a slip of the finger from exhausting memory.
const maxThreads = 1024

func (o SolveOptions) check(p *problem.Problem) error {
	var err error
	switch {
	case p.Key == problem.NoKey || p.Budget == problem.NoBudget:
		err = errors.New("solving needs a key and a budget")
	case o.checkThreads() != nil:
		return o.checkThreads()
	case o.Seed < 0:
		err = fmt.Errorf("the seed is %d; it cannot be negative", o.Seed)
	default:
		err = suggest.OneOf("method", o.Method, Search, MIP, Benders, Anneal, Genetic, Brute)
	}
	return cmp.Or(problem.Invalid(err), p.Validate())
}

func (o SolveOptions) checkThreads() error {
	if o.Threads < 0 || o.Threads > maxThreads {
		return problem.Invalid(fmt.Errorf("%d threads were asked for; give 1 to %d, or 0 for the default", o.Threads, maxThreads))
	}
	return nil
}

func (o SolveOptions) report(progress Progress) {
	if o.Progress != nil {
		o.Progress(progress)
	}
}

func (o SolveOptions) forSearch(offer func(set []int)) search.Options {
	return search.Options{Threads: o.Threads, Seed: uint64(o.Seed), Progress: func(p search.Progress) {
		offer(p.Removed)
		o.report(Progress{Budget: p.Budget, Load: p.Load, Bound: &p.Bound, Done: p.Done, Left: p.Left, OutOfReach: p.OutOfReach})
	}}
}

// builtInResult holds our own methods to the same check on the original graph as any solver.
func builtInResult(ctx context.Context, p *problem.Problem, checker *verify.Checker, outcome search.Outcome) (*Result, error) {
	checked, err := checker.Check(ctx, verify.ExactClaim(outcome.Removed, outcome.Load, outcome.Bound, outcome.Minimal))
	if err != nil {
		return nil, err
	}
	result := newResult(p, checked)
	result.Nodes = &outcome.Visits
	if !outcome.Finished || len(checked.Notes) > 0 {
		result.Stop = stopOf(ctx)
	}
	return result, nil
}

// stopOf says why a run that did not finish was stopped. A solver may stop just short of the deadline.
func stopOf(ctx context.Context) Stop {
	if errors.Is(ctx.Err(), context.Canceled) {
		return Interrupted
	}
	return TimeLimit
}
