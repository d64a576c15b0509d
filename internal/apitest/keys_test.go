package apitest

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func answersOf(results []*lomaxc.Result) (answers []string) {
	for _, r := range results {
		answers = append(answers, fmt.Sprintln(r.Key, r.Status, r.Stop, r.Budget, r.Removed, r.Load, r.InitialLoad, r.Effect, r.Graph))
	}
	return answers
}

func TestRankedKeysMatchSeparateSolves(t *testing.T) {
	t.Parallel()
	for seed, p := range testenv.Mixed(testenv.Fewer(150), 10) {
		var named, keys []int
		for v := range p.Vertices {
			if seed%3 > 0 || v%2 == 0 {
				keys = append(keys, v)
			}
		}
		if seed%3 == 0 {
			named = keys
		}
		ranking, err := lomaxc.RankKeys(t.Context(), p, lomaxc.SolveOptions{Threads: 1 + seed%3}, named...)
		if err != nil || len(ranking.Missing) > 0 {
			t.Fatalf("seed %d: %+v, %v\n%s", seed, ranking, err, asText(p))
		}
		var separate []*lomaxc.Result
		for _, key := range keys {
			separate = append(separate, mustSolve(t, engine.WithKey(p, key), lomaxc.SolveOptions{Threads: 1}))
		}
		rank := func(r *lomaxc.Result) []int64 { return []int64{int64(min(len(r.Clash), 1)), -r.Effect, -r.Load} }
		slices.SortStableFunc(separate, func(a, b *lomaxc.Result) int { return slices.Compare(rank(a), rank(b)) })
		if diff := cmp.Diff(answersOf(separate), answersOf(ranking.Results)); diff != "" {
			t.Fatalf("seed %d (-separate +ranked):\n%s\n%s", seed, diff, asText(p))
		}
	}
}

func TestAKeyThatMustGoHasNoSet(t *testing.T) {
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4", problem.NoKey, 2)
	p.Constraints = []problem.Constraint{problem.Require(3), problem.Count(problem.AtLeast, 1, 0, 4)}
	ranking, err := lomaxc.RankKeys(t.Context(), p, lomaxc.SolveOptions{}, 3, 0)
	if err != nil {
		t.Fatal(err)
	}
	first, last := ranking.Results[0], ranking.Results[1]
	if got := fmt.Sprint(first.Key, first.Removed, last.Status, last.Clash); got != "0[3 4]infeasible[require 3 key 3]" {
		t.Errorf("got %s", got)
	}
}

func TestStoppedKeysAreRightOrMarked(t *testing.T) {
	t.Parallel()
	unproven := 0
	for seed, p := range testenv.Varied(testenv.Fewer(60), 10) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Duration(seed%20)*100*time.Microsecond)
		ranking, err := lomaxc.RankKeys(ctx, p, lomaxc.SolveOptions{})
		cancel()
		if err != nil || len(ranking.Results)+len(ranking.Missing) != len(p.Vertices) {
			t.Fatalf("seed %d: %+v, %v", seed, ranking, err)
		}
		unproven += len(ranking.Missing)
		for _, got := range ranking.Results {
			key := slices.IndexFunc(p.Vertices, func(v problem.Vertex) bool { return v.Name == got.Key })
			best := mustSolve(t, engine.WithKey(p, key), lomaxc.SolveOptions{}).Load
			if got.Load > best || *got.Bound < best || got.Status != lomaxc.Optimal && got.Stop != lomaxc.TimeLimit {
				t.Fatalf("seed %d: got %+v, where the optimum is %d", seed, got, best)
			}
		}
	}
	if unproven == 0 {
		t.Error("no run was stopped")
	}
}
