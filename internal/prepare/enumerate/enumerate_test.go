package enumerate_test

import (
	"math"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/prepare/enumerate"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// list also holds the count against what it finds.
func list(t *testing.T, family enumerate.Family, threads int) [][]int {
	t.Helper()
	count, err := family.Count(t.Context(), 1_000_000)
	if err != nil {
		t.Fatal(err)
	}
	parts := make([][][]int, family.Parts())
	if err := family.Each(t.Context(), enumerate.Work{Threads: threads}, count, func(*flow.Evaluator) enumerate.Visitor {
		return func(visit enumerate.Visit) error {
			parts[visit.Part] = append(parts[visit.Part], slices.Clone(visit.Set))
			return nil
		}
	}); err != nil {
		t.Fatal(err)
	}
	sets := slices.Concat(parts...)
	if want := (enumerate.Count{Sets: float64(len(sets)), Members: float64(len(slices.Concat(sets...))), Exact: true}); count != want {
		t.Fatalf("counted %+v, and found %+v", count, want)
	}
	return sets
}

func TestAFamilyListsItsSetsInOrderOnAnyNumberOfThreads(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(500), 8) {
		family := enumerate.Family{Reduction: presolve.None(p), Constrained: seed%3 > 0}
		want := testenv.AllowedSets(p)
		if !family.Constrained {
			want = testenv.AllowedSets(&problem.Problem{Graph: p.Graph, Key: p.Key, Budget: p.Budget})
		}
		if got := list(t, family, 1+seed%4); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestEveryMinimalSetIsUndominated(t *testing.T) {
	skipped := 0
	for seed, p := range testenv.Mixed(testenv.Fewer(1000), 8) {
		got := list(t, enumerate.Family{Reduction: presolve.None(p), Constrained: true, Undominated: true}, 1)
		for _, minimal := range testenv.MinimalSets(p) {
			if _, found := slices.BinarySearchFunc(got, minimal.Set, slices.Compare); !found {
				t.Fatalf("seed %d: %+v is left out", seed, minimal)
			}
		}
		skipped += len(testenv.AllowedSets(p)) - len(got)
	}
	if skipped == 0 {
		t.Error("no set was left out")
	}
}

func TestAnEstimateIsCloseToTheCount(t *testing.T) {
	grid, err := generate.Grid(5, 5)
	if err != nil {
		t.Fatal(err)
	}
	required := problem.Constraint{Terms: []problem.Term{{Vertex: 0, Coefficient: 1}, {Vertex: 9, Coefficient: 1}}, Relation: problem.AtLeast, RightHandSide: 2}
	for _, constraints := range [][]problem.Constraint{nil, {required}} {
		p := &problem.Problem{Graph: grid, Key: 12, Budget: 6, Constraints: constraints}
		family := enumerate.Family{Reduction: presolve.None(p), Constrained: true, Undominated: true}
		estimate, err := family.Count(t.Context(), 10)
		if sets := float64(len(list(t, family, 0))); err != nil || estimate.Exact || math.Abs(estimate.Sets/sets-1) > 0.15 {
			t.Errorf("estimated %+v, %v; there are %v", estimate, err, sets)
		}
	}
}

func TestProgressTellsTheShareVisited(t *testing.T) {
	family := enumerate.Family{Reduction: presolve.None(testenv.Problem("0-1 0-2 0-3", 0, 1))}
	shares := make(chan float64, 1)
	work := enumerate.Work{Threads: 1, Progress: func(share float64) {
		select {
		case shares <- share:
		default:
		}
	}}
	err := family.Each(t.Context(), work, enumerate.Count{Sets: 4}, func(*flow.Evaluator) enumerate.Visitor {
		return func(visit enumerate.Visit) error {
			if len(visit.Set) > 0 {
				return nil
			}
			if share := <-shares; share <= 0 || share > 0.5 {
				t.Errorf("the share is %v at the first of four sets", share)
			}
			return nil
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}
