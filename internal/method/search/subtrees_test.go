package search

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// The graphs are just large enough for the cut bound to be tried.
func TestASetAboveTheLevelRemovesOneOfTheBranches(t *testing.T) {
	narrowed := 0
	for seed, p := range testenv.Mixed(testenv.Fewer(120), 12) {
		p.Budget = 5
		subtrees, err := NewSubtrees(t.Context(), &prepare.Prepared{Problem: p, Reduction: presolve.None(p)})
		if err != nil {
			t.Fatal(err)
		}
		sets := testenv.AllowedSets(p)
		var loads []int64
		for _, set := range sets {
			loads = append(loads, testenv.Must(subtrees.search.evaluator.LoadWithout(t.Context(), set...)))
		}
		for draw := range min(len(sets), 6) {
			given := sets[draw*len(sets)/6]
			given, level := given[:min(len(given), draw%2)], slices.Max(loads)*int64(2+draw)/6
			branches, most, err := subtrees.Branches(t.Context(), given, level)
			if err != nil {
				t.Fatal(err)
			}
			for i, set := range sets {
				holds := func(v int) bool { return slices.Contains(set, v) }
				if (len(given) == 0 || holds(given[0])) && !slices.ContainsFunc(branches, holds) && loads[i] > most {
					t.Fatalf("seed %d: %v has the load %d, above %d, and none of the branches %v of %v", seed, set, loads[i], most, branches, given)
				}
			}
			if most == level && len(branches) > 0 && len(branches) < 6 {
				narrowed++
			}
		}
	}
	if narrowed == 0 {
		t.Error("the bound never left few branches")
	}
}
