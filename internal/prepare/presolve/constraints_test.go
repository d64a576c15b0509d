package presolve_test

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestEveryMinimalSetSurvivesUnderConstraints(t *testing.T) {
	waived := map[presolve.Rule]int{}
	check := func(seed int, p *problem.Problem) {
		a := audit{Reduction: reduce(t, p)}
		conflicts, err := a.Conflicts(t.Context())
		if err != nil || a.Problem.Validate() != nil {
			t.Fatalf("seed %d: %v, %v", seed, err, a.Problem.Validate())
		}
		minimalSets := testenv.MinimalSets(p)
		for _, minimal := range minimalSets {
			set := a.Reduced(minimal.Set)
			if !slices.Equal(a.Original(set), minimal.Set) || !a.obeys(set, conflicts, a.Quotas()) || testenv.QuickLoad(a.Problem, set) != minimal.Load {
				t.Fatalf("seed %d: %v is ruled out, or has another load", seed, minimal)
			}
		}
		nextTwin := a.Twins(flow.NewNetwork(&a.Problem.Graph))
		for set := range testenv.Sets(a.Problem) {
			for i, v := range set {
				swapped := slices.Replace(slices.Clone(set), i, i+1, int(nextTwin[v]))
				if nextTwin[v] >= 0 && !slices.Contains(set, swapped[i]) && testenv.Meets(a.Problem, swapped) != testenv.Meets(a.Problem, set) {
					t.Fatalf("seed %d: the twin of %d cannot take its place in %v", seed, v, set)
				}
			}
			if want := testenv.Meets(p, a.Original(set)); testenv.Meets(a.Problem, set) != want || a.Rows.Allows(set) != want {
				t.Fatalf("seed %d: whether %v is allowed has changed", seed, a.Original(set))
			}
		}
		disabled, _ := presolve.DisabledRules(t.Context(), p) // only the context could fail it
		for _, off := range disabled {
			waived[off.Rule]++
			if len(off.Constraints) == 0 && len(minimalSets) > 0 {
				t.Fatalf("seed %d: %+v blames no constraint", seed, off)
			}
		}
	}
	for seed, p := range testenv.Constrained(testenv.Fewer(3200), 8) {
		check(seed, p)
	}
	// The cut test needs room, and a key's quota is tested only by a set that takes its neighbours.
	for seed, p := range testenv.Varied(testenv.Fewer(800), 22) {
		p.Budget = 1
		if v := seed % len(p.Vertices); v != p.Key {
			p.Constraints = []problem.Constraint{problem.Require(v)}
		}
		check(seed, p)
	}
	for seed, p := range testenv.Varied(testenv.Fewer(400), 7) {
		if ofKey := p.Neighbours()[p.Key]; len(ofKey) > 2 {
			p.Constraints = []problem.Constraint{problem.Require(ofKey[1:]...)}
			check(seed, p)
		}
	}
	for _, rule := range []presolve.Rule{
		presolve.Disconnected, presolve.Merged, presolve.NoCycle, presolve.TwoNeighbours, presolve.SingleCycle, presolve.CutTest,
		presolve.ConflictRule, presolve.QuotaRule, presolve.TwinRule,
	} {
		if waived[rule] == 0 && !testing.Short() {
			t.Errorf("%s was never switched off", rule)
		}
	}
}

func TestConstraintsThatOnlyForbidLeaveEveryRuleButTwinsOn(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(400), 9) {
		vertices := slices.DeleteFunc([]int{0, len(p.Vertices) / 2}, func(v int) bool { return v == p.Key })
		if len(p.Vertices) < 3 {
			continue
		}
		p.Constraints = []problem.Constraint{problem.Count(problem.AtMost, 0, vertices...)}
		disabled, _ := presolve.DisabledRules(t.Context(), p) // only the context could fail it
		if slices.ContainsFunc(disabled, func(w presolve.DisabledRule) bool { return w.Rule != presolve.TwinRule }) {
			t.Fatalf("seed %d: %+v", seed, disabled)
		}
	}
}
