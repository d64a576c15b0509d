package apitest

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
)

// hardGrid is beyond every method, so a run on it ends only because it is stopped.
func hardGrid(t *testing.T) *problem.Problem {
	t.Helper()
	g, err := generate.Grid(11, 11)
	if err != nil {
		t.Fatal(err)
	}
	return &problem.Problem{Graph: g, Key: 13, Budget: 12}
}

func mustBeStoppedAndTrue(t *testing.T, p *problem.Problem, result *lomaxc.Result) {
	t.Helper()
	removed, err := (&lomaxc.Model{Problem: p}).Find(result.Removed...)
	if err != nil || result.Stop != lomaxc.Interrupted || result.Status != lomaxc.Feasible || result.Load != testenv.QuickLoad(p, removed) {
		t.Errorf("%+v, %v; want an interrupted run with its set's load", result, err)
	}
}

func TestEveryMethodStopsAtAnyStageWithATrueResult(t *testing.T) {
	p := hardGrid(t)
	for name, options := range map[string]lomaxc.SolveOptions{
		"search": {}, "anneal": {Method: lomaxc.Anneal}, "genetic": {Method: lomaxc.Genetic}, "brute": {Method: lomaxc.Brute},
		"tight":   {Method: lomaxc.MIP, NoStart: true},
		"thesis":  {Method: lomaxc.MIP, NoStart: true, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}},
		"benders": {Method: lomaxc.Benders, NoStart: true},
	} {
		t.Run(name, func(t *testing.T) {
			if options.NoStart {
				options.Solver = installed.Solver(t, "glpk")
			}
			for polls := 0; polls < 1000; polls = 8*polls + 1 {
				ctx := testenv.EndsAfter(polls)
				options.Progress = func(lomaxc.Progress) { ctx.Cancel() }
				result, err := lomaxc.Solve(ctx, p, options)
				if err != nil {
					t.Fatalf("after %d polls: %v", polls, err)
				}
				mustBeStoppedAndTrue(t, p, result)
				if options.Method == lomaxc.MIP && !strings.Contains(strings.Join(result.Notes, "\n"), "before the solver started") {
					t.Errorf("after %d polls the model was still built: %q", polls, result.Notes)
				}
			}
		})
	}
}

func TestARunThatIsStoppedWhileSetsAreEvaluatedKeepsATrueResult(t *testing.T) {
	p := hardGrid(t).WithBudget(2)
	for _, formulation := range []lomaxc.Formulation{lomaxc.Tight, lomaxc.Sets} {
		for polls := 0; polls < 1000; polls = 3*polls + 1 {
			options := lomaxc.SolveOptions{Solver: installed.Solver(t, "glpk"), NoStart: true, Lower: lomaxc.ModelOptions{Formulation: formulation}}
			ctx := testenv.EndsAfter(polls)
			options.Progress = func(lomaxc.Progress) { ctx.Cancel() }
			result, err := lomaxc.Solve(ctx, p, options)
			if err != nil {
				t.Fatalf("%s after %d polls: %v", formulation, polls, err)
			}
			mustBeStoppedAndTrue(t, p, result)
		}
	}
}

func TestAStoppedSweepStillHasEveryRow(t *testing.T) {
	p := hardGrid(t)
	results, err := lomaxc.Sweep(testenv.EndsAfter(0), p, lomaxc.SolveOptions{})
	if err != nil || len(results) != 13 {
		t.Fatalf("%d rows, %v; want 13", len(results), err)
	}
	mustBeStoppedAndTrue(t, p, results[12])
}

func TestEmittingStopsWhileTheModelIsBuilt(t *testing.T) {
	for _, formulation := range []lomaxc.Formulation{lomaxc.Tight, lomaxc.Thesis} {
		_, err := lomaxc.EmitTo(testenv.EndsAfter(500), io.Discard, hardGrid(t), lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: formulation}})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v, want the context's error", formulation, err)
		}
	}
}

func TestARankingHasEachVertexRightOrMissing(t *testing.T) {
	partial := 0
	for seed, p := range testenv.Varied(testenv.Fewer(200), 12) {
		var removed []int
		if v := seed % len(p.Vertices); v != p.Key {
			removed = []int{v}
		}
		ranking, err := lomaxc.Rank(testenv.EndsAfter(seed%50), p, lomaxc.SolveOptions{Threads: 1 + seed%3}, removed...)
		if err != nil {
			t.Fatal(err)
		}
		listed := slices.Clone(ranking.Missing)
		for i, removal := range ranking.Removals {
			listed = append(listed, removal.Vertex)
			if removal.Load != testenv.Load(p, append(removed, removal.Vertex)) || i > 0 && removal.Load > ranking.Removals[i-1].Load {
				t.Fatalf("seed %d: %+v is wrong or out of order", seed, removal)
			}
		}
		var want []int
		for v := range p.Vertices {
			if p.Removable(v) && !slices.Contains(removed, v) {
				want = append(want, v)
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(listed)), want) || (ranking.Stop == lomaxc.Completed) != (len(ranking.Missing) == 0) {
			t.Fatalf("seed %d: %+v, where %v may be removed", seed, ranking, want)
		}
		if len(ranking.Missing) > 0 && len(ranking.Removals) > 0 {
			partial++
		}
	}
	if partial == 0 {
		t.Error("no ranking was stopped halfway")
	}
}
