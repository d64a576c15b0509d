package model_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// setsOf reads each column's set from the rows that tie it to the binaries.
func setsOf(built *model.Built) (sets [][]int) {
	m, first := built.Model, built.StampColumn+1
	sets = make([][]int, m.Columns()-first)
	for i, choice := range built.Choices {
		columns, _ := m.Row(m.Rows() - len(built.Choices) + i)
		for _, column := range columns {
			if int(column) != choice.Column {
				sets[int(column)-first] = append(sets[int(column)-first], choice.Vertex)
			}
		}
	}
	return sets
}

func TestEachColumnIsASetWithItsLoad(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(400), 8) {
		options := model.Options{Formulation: model.Sets, Presolve: new(seed%2 == 0), OrderedPairs: seed%5 == 0}
		if seed%6 == 1 {
			p = testenv.Padded(p, 70)
		}
		plan, measure := mustPlan(t, p, options)
		built := mustBuild(t, plan)
		// The measure has the column load too, and counts every set in its row.
		size := built.Model.Size()
		want := ir.Size{Rows: size.Rows + 1, Columns: size.Columns + 1, Nonzeros: size.Nonzeros + 1 + plan.SetsEvaluated()}
		if err := built.Model.Validate(); err != nil || !measure.Exact || measure.Size != want {
			t.Fatalf("seed %d: measured %+v, built %+v, %v", seed, measure, built.Model.Size(), err)
		}
		sets := setsOf(built)
		for i, set := range sets {
			point := append(built.Point(set), make([]float64, len(sets))...)
			point[built.StampColumn+1+i] = 1
			isFeasible, cost := built.Model.CheckPoint(point, 1e-9) == nil, built.Model.Cost[built.StampColumn+1+i]
			if isFeasible != (p.CheckRemoval(set) == nil) || cost != built.Scale*float64(testenv.QuickLoad(p, set)) {
				t.Fatalf("seed %d: %v has the cost %v, and is feasible: %v", seed, set, cost, isFeasible)
			}
		}
		isListed := func(set []int) bool {
			return slices.ContainsFunc(sets, func(listed []int) bool { return slices.Equal(listed, set) })
		}
		for _, set := range testenv.AllowedSets(p) {
			if built.Admits(set) != isListed(set) || !options.Presolves() && !isListed(set) {
				t.Fatalf("seed %d: %v is listed: %v, and admitted: %v", seed, set, isListed(set), built.Admits(set))
			}
		}
		best := append(testenv.MinimalSets(p), testenv.Scored{Load: -1})
		if built.BestListedLoad != best[0].Load {
			t.Fatalf("seed %d: the best column has the load %d, want %d", seed, built.BestListedLoad, best[0].Load)
		}
		for _, minimal := range best[:len(best)-1] {
			if !isListed(minimal.Set) {
				t.Fatalf("seed %d: %+v has no column", seed, minimal)
			}
		}
	}
}

func TestTooManySetsAreRefusedBeforeAnyIsEvaluated(t *testing.T) {
	grid, err := generate.Grid(10, 10)
	if err != nil {
		t.Fatal(err)
	}
	for _, budget := range []int64{4, 8, problem.BudgetAll} {
		plan, _ := mustPlan(t, &problem.Problem{Graph: grid, Key: 44, Budget: budget}, model.Options{Formulation: model.Sets})
		plan.Work.Progress = func(float64) { t.Error("sets were evaluated") }
		_, err := plan.MIP(t.Context())
		if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), "Method = benders") {
			t.Errorf("budget %d: %v", budget, err)
		}
	}
}
