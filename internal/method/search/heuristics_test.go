package search

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

var heuristics = map[string]solver{"anneal": anneal, "quick": start, "genetic": genetic}

func TestHeuristicsAreHonestAndNearlyAlwaysRightOnSmallGraphs(t *testing.T) {
	for name, heuristic := range heuristics {
		count, missed := testenv.Fewer(160), 0
		for seed, p := range testenv.Varied(count, 12) {
			got, optimum := heuristic(t.Context(), p, method.Request{Seed: int64(seed)}), exact(t.Context(), p, method.Request{}).Load
			if !got.Finished || p.CheckRemoval(got.Removed) != nil || testenv.QuickLoad(p, got.Removed) != got.Load || got.Bound < optimum {
				t.Fatalf("%s, seed %d: %+v, where the optimum is %d", name, seed, got, optimum)
			}
			if got.Load < optimum {
				missed++
			}
		}
		if missed > count/20 {
			t.Errorf("%s missed %d optima of %d", name, missed, count)
		}
	}
}

func TestASeedGivesTheSameSetOnAnyThreads(t *testing.T) {
	p := grid(t, 5, 3)
	for name, heuristic := range heuristics {
		want := heuristic(t.Context(), p, method.Request{Threads: 1, Seed: 3})
		if got := heuristic(t.Context(), p, method.Request{Threads: 3, Seed: 3}); !slices.Equal(got.Removed, want.Removed) {
			t.Errorf("%s gives %v on three threads and %v on one", name, got.Removed, want.Removed)
		}
	}
}
