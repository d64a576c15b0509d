package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// Where a model's numbers are too wide to trust a solver, the built-in search gives a second opinion. Each try may take
// a twentieth of the run's time so far, and at least a second.
const (
	opinionParts    = 20
	shortestOpinion = time.Second
)

// firstOpinionAfter is when the search first runs beside a solver, which such numbers can keep busy for ever. Each later try
// waits twice as long. A test shortens it.
var firstOpinionAfter = 5 * time.Second

// opinion is what the search has found for a solver's run.
type opinion struct {
	wide bool

	watching     context.Context // ends once the method has, or with the search's proof
	stopWatching context.CancelFunc
	watcher      sync.WaitGroup

	best          *core.Result // nil before the first try
	stoppedSolver bool
}

// watchSolver is the request's OnWideModel.
func (r *run) watchSolver() (proven context.Context) {
	if r.opinion.wide {
		return r.opinion.watching
	}
	r.opinion.wide = true
	// It is apart from the method's context, so that the solver sees a deadline as one, and not as an interrupt.
	r.opinion.watching, r.opinion.stopWatching = context.WithCancel(context.Background())
	if !r.request.Relax {
		r.opinion.watcher.Go(r.searchNowAndThen)
	}
	return r.opinion.watching
}

func (r *run) searchNowAndThen() {
	ctx, cancel := context.WithCancel(r.methodContext)
	defer cancel()
	context.AfterFunc(r.opinion.watching, cancel)
	for wait := max(min(firstOpinionAfter, timelimit.Left(ctx)/2), time.Millisecond); !isProven(r.opinion.best); wait *= 2 {
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
			r.search(ctx)
		}
	}
	r.opinion.stoppedSolver = ctx.Err() == nil
	r.opinion.stopWatching()
}

// endWatch returns once the search beside the solver has ended.
func (o *opinion) endWatch() {
	if o.wide {
		o.stopWatching()
		o.watcher.Wait()
	}
}

func isProven(result *core.Result) bool {
	return result != nil && (result.Infeasible || result.Optimal && (len(result.Alternatives) == 0 || result.AlternativesProven))
}

// search begins from the best of the given results and of the tries before.
func (r *run) search(ctx context.Context, known ...*core.Result) {
	request, load := method.Request{Method: Search, Threads: r.request.Threads, Top: r.request.Top}, int64(-1)
	for _, result := range append(known, r.opinion.best) {
		if result != nil && !result.NoSet && result.Load > load {
			request.StartFrom, load = append([]int{}, result.Removed...), result.Load
		}
	}
	allowance := max(shortestOpinion, time.Since(r.start)/opinionParts)
	r.opinion.best = cmp.Or(SecondOpinion(ctx, r.problem, request, allowance), r.opinion.best)
}

// TooWide is why a second opinion is taken.
const TooWide = "the model's numbers are too far apart to trust a solver"

// SecondOpinion is what the built-in search finds within an allowance. It is nil if that was too little for one load.
func SecondOpinion(ctx context.Context, p *problem.Problem, request method.Request, allowance time.Duration) *core.Result {
	ctx, cancel := context.WithTimeout(ctx, allowance)
	defer cancel()
	if result, err := Run(ctx, p, request); err == nil {
		return result
	}
	return nil
}

// isNumericalTrouble leaves out the failures that numbers cannot cause, such as a lack of memory or of a licence.
func isNumericalTrouble(err error) bool {
	return errors.Is(err, core.ErrWrongAnswer) || errors.Is(err, solvers.ErrFailed)
}

// isShortByTolerance reports whether a solver has finished, with a bound that only its tolerances keep from the load.
func isShortByTolerance(result *core.Result) bool {
	return result.Stop == core.Completed && !result.Optimal && result.Bound != nil && !result.NoSet &&
		float64(*result.Bound-result.Load) <= core.Slack(float64(result.Load))
}

// takeSecondOpinion returns a solver's result, or what the search makes of it. Numerical trouble becomes a note.
func (r *run) takeSecondOpinion(ctx context.Context, result *core.Result, failure error) (*core.Result, error) {
	if failure != nil && (!r.opinion.wide || !isNumericalTrouble(failure)) {
		return result, failure
	}
	if result.Stop == core.Failed {
		result.Stop = core.Completed
	}
	if failure != nil {
		result.Notes = append(result.Notes, fmt.Sprintf("%s ran into numerical trouble: %s", r.request.Solver.Name, firstLine(failure)))
	}
	switch {
	case r.request.Relax && r.opinion.wide:
		result.Bound, result.Optimal = nil, false
		result.Notes = append(result.Notes, "the model's numbers are too far apart to take a solver's LP for a bound on the load")
		return result, nil
	case r.request.Relax || !r.opinion.wide && !isShortByTolerance(result):
		return result, nil
	}
	if !isProven(r.opinion.best) {
		ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
		defer cancel()
		r.search(ctx, result)
	}
	if r.opinion.stoppedSolver || isProven(r.opinion.best) && result.Stop != core.Interrupted {
		result.Stop = core.Completed
	}
	r.weigh(result, cmp.Or(r.opinion.best, &core.Result{NoSet: true}))
	return result, nil
}

// weigh puts the search's findings into the solver's result. Only the search's proof counts, and a solver's bound only
// while it is no proof itself.
func (r *run) weigh(result, searched *core.Result) {
	solver, claimedProof := r.request.Solver.Name, result.Optimal || result.Infeasible || r.opinion.wide && isShortByTolerance(result)
	isBetter := !searched.NoSet && (result.NoSet || searched.Load > result.Load)
	if isBetter && claimedProof {
		result.Notes = append(result.Notes, fmt.Sprintf("%s gave a false proof: the built-in search found a set of load %d, which that rules out", solver, searched.Load))
	}
	if isBetter || isProven(searched) && r.request.Top > 0 {
		result.Removed, result.Load, result.NoSet, result.Alternatives = searched.Removed, searched.Load, searched.NoSet, searched.Alternatives
	}
	keepsItsBound := !claimedProof && result.Bound != nil && *result.Bound > result.Load
	if !keepsItsBound || searched.Bound != nil && *searched.Bound < *result.Bound {
		result.Bound = searched.Bound
	}
	result.Optimal = searched.Optimal && searched.Load == result.Load
	result.Infeasible, result.AlternativesProven = searched.Infeasible, searched.AlternativesProven
	if result.Optimal || result.Infeasible {
		result.Proof = core.BySearch
	}

	switch {
	case r.opinion.stoppedSolver:
		result.Notes = append(result.Notes,
			fmt.Sprintf("%s, so the built-in search ran too; it finished first, and %s was stopped", TooWide, solver))
	case result.Proof == core.BySearch && r.opinion.wide:
		result.Notes = append(result.Notes, TooWide+", so the proof is the built-in search's")
	case result.Proof == core.BySearch:
		result.Notes = append(result.Notes, fmt.Sprintf("the tolerances of %s left a gap, which the built-in search has closed", solver))
	case claimedProof && !isBetter:
		result.Notes = append(result.Notes, fmt.Sprintf("%s claims a proof, but %s, and the built-in search could not confirm it in its share of the time; "+
			"--method search has all of it", solver, TooWide))
	case r.opinion.wide:
		result.Notes = append(result.Notes,
			TooWide+" fully, and the built-in search did not finish in its share of the time")
	default:
		result.Notes = append(result.Notes, fmt.Sprintf("at a load this large, the tolerances of %s leave a gap; --method search is exact", solver))
	}
}

func firstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}
