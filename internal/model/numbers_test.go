package model

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestSmallCapacitiesKeepEveryLoad(t *testing.T) {
	capped, divided := 0, 0
	check := func(seed int, p *problem.Problem) {
		small, unit := smallCapacities(p)
		step := loadStep(p)
		for set := range testenv.Sets(p) {
			if got, want := unit*testenv.QuickLoad(small, set), testenv.QuickLoad(p, set); got != want || want%step != 0 {
				t.Fatalf("seed %d, removing %v: %d, want %d, a multiple of %d", seed, set, got, want, step)
			}
		}
		for i, e := range small.Edges {
			if e.Capacity*unit < p.Edges[i].Capacity {
				capped++
			}
		}
		if unit > 1 {
			divided++
		}
	}
	for seed, p := range testenv.LargeNumbers(150) {
		check(seed, p)
	}
	for seed, p := range testenv.Problems(150, 7) {
		check(seed, p)
	}
	if capped < 20 || divided < 10 {
		t.Errorf("only %d edges were capped, and %d problems divided", capped, divided)
	}
}

func TestCommonFactorsLeaveTheModelNarrow(t *testing.T) {
	p := testenv.Problem("0-1 0-2:2 1-2:3 1-3 2-3:2 3-4:4 4-0:2", 0, 2)
	large := p.Clone()
	for i := range large.Edges {
		large.Edges[i].Capacity *= 100_000
	}
	for v := range large.Vertices {
		large.Vertices[v].Weight, large.Vertices[v].Cost = 1000, 1_000_000
	}
	large.Budget *= 1_000_000
	options := Options{}
	want, _ := built(t, p, options)
	got, _ := built(t, large, options)
	if got.IsWide() || got.Step != 1e11 || !cmp.Equal(got.ForSolver().Model.Range(), want.Model.Range()) {
		t.Errorf("step %d and range %+v, want 1e11 and %+v", got.Step, got.ForSolver().Model.Range(), want.Model.Range())
	}
}

func built(t *testing.T, p *problem.Problem, options Options) (*Built, Measure) {
	plan, err := Prepare(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	built, err := plan.MIP(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return built, *plan.measured
}

func TestTheMeasuredRangeIsTheModels(t *testing.T) {
	wide := 0
	for seed, p := range testenv.LargeNumbers(60) {
		for _, options := range []Options{{}, {Presolve: new(false), OrderedPairs: true}, {Formulation: Thesis, BigM: 7}} {
			built, measure := built(t, p, options)
			if diff := cmp.Diff(built.Model.Range(), measure.Range); diff != "" || measure.Wide != built.IsWide() || measure.Wide != built.ForSolver().IsWide() {
				t.Fatalf("seed %d, %+v: wide %v (-built +measured):\n%s", seed, options, measure.Wide, diff)
			}
			if scaled := built.ForSolver().Model.Range(); measure.Wide && scaled.Objective.Most > largestCost {
				t.Fatalf("seed %d: the solver gets the range %+v", seed, scaled)
			} else if measure.Wide {
				wide++
			}
		}
	}
	if wide == 0 || wide == 180 {
		t.Errorf("%d of the models are wide", wide)
	}
}
