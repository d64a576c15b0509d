package search

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// Enumeration stands in for the solver.
func TestAShortlistIsProvenOnlyOnceItIsRight(t *testing.T) {
	const top = 3
	rounds := 0
	for seed, p := range testenv.Constrained(testenv.Fewer(800), 8) {
		want := testenv.MinimalSets(p)
		if len(want) == 0 {
			continue
		}
		list, err := NewShortlist(t.Context(), prepared(p, presolve.Off), method.Request{Top: top, NoStart: true})
		for proven := false; !proven && err == nil; rounds++ {
			best, better := testenv.Scored{Load: -1}, list.Better()
			for set := range testenv.Sets(p) {
				isLeftOut := slices.ContainsFunc(better, func(other []int) bool { return slices.Equal(other, set) })
				if load := testenv.QuickLoad(p, set); !isLeftOut && testenv.Meets(p, set) && load > best.Load {
					best = testenv.Scored{Set: slices.Clone(set), Load: load}
				}
			}
			claim := list.Finish(core.Claim{Bound: &best.Load})
			proven = claim.AlternativesProven
			if *claim.Bound != want[0].Load || proven && !slices.EqualFunc(claim.Alternatives, want[:min(top, len(want))],
				func(got core.Alternative, want testenv.Scored) bool { return got.Load == want.Load }) {
				t.Fatalf("seed %d: got %+v, want the first of %v", seed, claim, want)
			}
			_, err = list.Add(t.Context(), best.Set)
		}
		if err != nil {
			t.Fatal(err)
		}
		rounds--
	}
	if rounds < testenv.Fewer(16) {
		t.Errorf("only %d lists needed the solver to find a set", rounds)
	}
}
