package benders

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// mustProve runs the loop, and watches its bound all the way.
func mustProve(t *testing.T, p *problem.Problem, options setup) *outcome {
	t.Helper()
	optimum := testenv.QuickOptimum(p)
	var last *state
	options.Progress = func(now state) {
		if now.Bound < optimum || now.Load > optimum || last != nil && (now.Bound > last.Bound || now.Load < last.Load) {
			t.Errorf("%+v follows %+v, where the optimum is %d", now, last, optimum)
		}
		last = &now
	}
	got, err := solve(t.Context(), p, options)
	if err != nil || !got.Finished || got.Load != optimum || got.Bound != optimum || testenv.QuickLoad(p, got.Removed) != optimum {
		t.Fatalf("%+v, %v; want a proven %d", got, err, optimum)
	}
	return got
}

func TestEverySolverAndSubproblemMatchesBruteForce(t *testing.T) {
	for _, kind := range []struct {
		lp, plain       bool
		count, vertices int
	}{{false, false, 60, 10}, {false, true, 30, 7}, {true, false, 18, 6}, {true, true, 15, 5}} {
		for seed, p := range testenv.Problems(testenv.Fewer(kind.count), kind.vertices) {
			name := testenv.SolverNames[seed%3]
			t.Run(fmt.Sprintf("lp=%v/plain=%v/%d/%s", kind.lp, kind.plain, seed, name), func(t *testing.T) {
				mustProve(t, p, setup{Solver: installed.Solver(t, name), Lowering: lowerings[seed%len(lowerings)], LPSubproblem: kind.lp, Plain: kind.plain})
			})
		}
	}
}

// ladder needs several rounds of cuts.
func ladder() *problem.Problem {
	return testenv.Problem("0-1:2 0-2 0-7 1-3 2-4:3 3-4 3-5 4-6:2 5-6 5-7 6-8 7-8:2 8-9 9-10 10-1", 0, 3)
}

// stopAfter ends a run once it has the given number of cuts.
func stopAfter(t *testing.T, cuts int, p *problem.Problem, options setup) *outcome {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options.Progress = func(now state) {
		if now.Cuts >= cuts {
			cancel()
		}
	}
	got, err := solve(ctx, p, options)
	if err != nil || got.Finished {
		t.Fatalf("%+v, %v; want a stopped run", got, err)
	}
	return got
}

func TestAStoppedLoopGivesItsBestSetAndAValidBound(t *testing.T) {
	p := ladder()
	for _, cuts := range []int{1, 4} {
		got := stopAfter(t, cuts, p, setup{Solver: installed.Solver(t, "glpk"), Plain: true})
		if optimum := testenv.Optimum(p); got.Bound < optimum || testenv.QuickLoad(p, got.Removed) != got.Load {
			t.Errorf("after %d cuts: %+v, where the optimum is %d", cuts, got, optimum)
		}
	}
}

// A master that is asked only about loads up to some top says nothing when it answers with that top. Nor does one that did
// not finish give a proof.
func TestAMasterAtItsTopGivesNoBound(t *testing.T) {
	l := &loop{load: 10, bound: 100}
	for _, step := range []struct {
		claimed float64
		stop    solvers.Stop
		want    int64
	}{{11, solvers.Optimal, 100}, {10.4, solvers.TimeLimit, 100}, {3, solvers.Unknown, 100}, {10.4, solvers.Optimal, 10}} {
		if err := l.takeBound(&solvers.Result{Bound: &step.claimed, Stop: step.stop}, question{top: 11, scale: 1}); err != nil || l.bound != step.want {
			t.Errorf("a master's bound of %v leaves %d, %v; want %d", step.claimed, l.bound, err, step.want)
		}
	}
}

func TestThreadsDoNotChangeTheRun(t *testing.T) {
	one := mustProve(t, ladder(), setup{Solver: installed.Solver(t, "glpk"), Run: solvers.Options{Threads: 1}})
	four := mustProve(t, ladder(), setup{Solver: installed.Solver(t, "glpk"), Run: solvers.Options{Threads: 4}})
	if one.state != four.state || !slices.Equal(one.Removed, four.Removed) {
		t.Errorf("%+v on one thread, %+v on four", one, four)
	}
}

func TestTheKeptMasterHasTheOptimum(t *testing.T) {
	solver, keep := installed.Solver(t, "glpk"), t.TempDir()
	proven := mustProve(t, ladder(), setup{Solver: solver, Run: solvers.Options{Keep: keep}})
	l, err := loopFor(t.Context(), ladder(), setup{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Solve(t.Context(), l.master.built.Model, solvers.Options{File: filepath.Join(keep, "master.lp")})
	if err != nil || int64(run.Objective+1e-6) != proven.Load {
		t.Errorf("the kept master gives %+v, %v; want %d", run, err, proven.Load)
	}
}

func TestTheBoundFallsInStepsBeforeTheProof(t *testing.T) {
	grid, err := generate.Grid(4, 4)
	if err != nil {
		t.Fatal(err)
	}
	bounds := map[int64]bool{}
	options := setup{Solver: installed.Solver(t, "glpk"), Progress: func(now state) { bounds[now.Bound] = true }}
	if got, err := solve(t.Context(), &problem.Problem{Graph: grid, Key: 5, Budget: 3}, options); err != nil || !got.Finished || len(bounds) < 3 {
		t.Errorf("%+v, %v, by the bounds %v", got, err, bounds)
	}
}

// No number in a master depends on the loads, so no solver's tolerance can matter.
func TestHugeLoadsAreProven(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(30), 8) {
		for v := range p.Vertices {
			p.Vertices[v].Weight = 3000*p.Vertices[v].Weight + int64(v)
		}
		for i := range p.Edges {
			p.Edges[i].Capacity = 1000*p.Edges[i].Capacity + int64(i%3)
		}
		mustProve(t, p, setup{Solver: installed.Solver(t, testenv.SolverNames[seed%3])})
	}
}
