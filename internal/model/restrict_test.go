package model_test

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// A master with a load of 0 has only the rows that choose a set.
func TestTheRowsThatChooseAdmitExactlyTheAllowedSetsThatAreNotLeftOut(t *testing.T) {
	for seed, p := range testenv.Constrained(testenv.Fewer(400), 7) {
		if seed%3 == 0 {
			for _, c := range p.Constraints {
				c.Terms[0].Coefficient *= 199_999_999
			}
		}
		options := model.Options{Formulation: []model.Formulation{model.Tight, model.Thesis}[seed%2], Presolve: new(false)}
		plan, _ := mustPlan(t, p, options)
		master, _, err := plan.Benders(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		var sets, leftOut [][]int
		for set := range testenv.Sets(p) {
			sets = append(sets, slices.Clone(set))
			if len(sets)%5 == seed%5 {
				leftOut = append(leftOut, slices.Clone(set))
			}
		}
		rest := master.Without(leftOut)
		for i, set := range sets {
			isAllowed, broken := testenv.Meets(p, set), rest.Model.CheckPoint(append(rest.Point(set), 0), 1e-9)
			if master.Admits(set) != isAllowed || (broken == nil) != (isAllowed && (i+1)%5 != seed%5) {
				t.Fatalf("seed %d: %v is allowed: %v, but the model says %v", seed, set, isAllowed, broken)
			}
		}
	}
}
