package apitest

import (
	"errors"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

func TestSolveRefusesBadOptionsAsBadInput(t *testing.T) {
	for want, options := range map[string]lomaxc.SolveOptions{
		"threads": {Threads: -1}, "seed": {Seed: -1}, "anneal": {Method: "aneal"},
	} {
		_, err := lomaxc.Solve(t.Context(), testenv.Problem("0-1 0-2", 0, 1), options)
		if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an input error about %s", err, want)
		}
	}
}

func TestAFailedSolverLeavesTheBestSetInItsError(t *testing.T) {
	// The test binary is a program that fails on any solver's arguments.
	crashing, err := solvers.Find("glpk", os.Args[0])
	if err != nil {
		t.Fatal(err)
	}
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4", 0, 1)
	_, err = lomaxc.Solve(t.Context(), p, lomaxc.SolveOptions{Solver: crashing})
	if want := "has load 3: remove `3`"; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
	if failure, hasRun := errors.AsType[*lomaxc.RunError](err); !hasRun || failure.Result.Load != 3 || failure.Result.Status != lomaxc.Feasible {
		t.Errorf("got %#v, want a RunError with that set, unproven", err)
	}
}

func TestAnLPBoundHoldsAndIsExactForSets(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(36), 6) {
		optimum := float64(testenv.QuickOptimum(p))
		for _, options := range []lomaxc.ModelOptions{{Presolve: new(false)}, {Formulation: lomaxc.Thesis, OrderedPairs: true}, {}, {Formulation: lomaxc.Sets}} {
			got, err := lomaxc.Solve(t.Context(), p, lomaxc.SolveOptions{Relax: true, Solver: installed.Solver(t, testenv.SolverNames[seed%3]), Lower: options})
			if err != nil || got.LPBound == nil || *got.LPBound < optimum-1e-6 || float64(*got.Bound) != math.Floor(*got.LPBound+0.01) {
				t.Fatalf("seed %d, %+v: %+v, %v; the optimum is %v", seed, options, got, err, optimum)
			}
			if options.Formulation == lomaxc.Sets && *got.LPBound > optimum+1e-6 {
				t.Fatalf("seed %d: the LP of sets gives %v, and the optimum is %v", seed, *got.LPBound, optimum)
			}
		}
	}
}

func TestResultsHaveWhatReadingSaidAndNameUnusedOptions(t *testing.T) {
	model, err := openText("graph grid(rows = 3, cols = 3)\nbudget 1",
		lomaxc.OpenOptions{KeyBy: "degree", FileOptions: dsl.FileOptions{Sheet: "2"}})
	if err != nil || len(model.Notes) != 1 || len(model.Warnings) != 1 {
		t.Fatalf("got %+v and %v", model, err)
	}
	ctx, p, options := t.Context(), model.Problem, lomaxc.SolveOptions{NoStart: true}
	solved, solveErr := lomaxc.Solve(ctx, p, options)
	swept, sweepErr := lomaxc.Sweep(ctx, p, options)
	keys, keysErr := lomaxc.RankKeys(ctx, p, options, 4)
	ranked, rankErr := lomaxc.Rank(ctx, p, options)
	explained, explainErr := lomaxc.Explain(ctx, p, options)
	if err := errors.Join(solveErr, sweepErr, keysErr, rankErr, explainErr); err != nil {
		t.Fatal(err)
	}
	for name, got := range map[string]struct{ notes, warnings []string }{
		"--method search": {solved.Notes, solved.Warnings},
		"Sweep":           {swept[1].Notes, swept[1].Warnings},
		"RankKeys":        {keys.Results[0].Notes, keys.Results[0].Warnings},
		"Rank":            {ranked.Notes, ranked.Warnings},
		"Explain":         {explained.Notes, explained.Warnings},
	} {
		if len(got.notes) != 2 || got.notes[0] != model.Notes[0] || !strings.Contains(got.notes[1], "no effect on "+name) ||
			!slices.Equal(got.warnings, model.Warnings) {
			t.Errorf("%s: got %q", name, got)
		}
	}
	for _, options := range []lomaxc.SolveOptions{
		{Benders: lomaxc.BendersOptions{Checkpoint: "cuts.json"}}, {Method: lomaxc.Anneal, Solver: &solvers.Solver{}},
	} {
		if _, err := lomaxc.Solve(ctx, p, options); !errors.As(err, new(*problem.InputError)) {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}
