package bounds

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func TestBudgetBoundCoversEverySet(t *testing.T) {
	belowCeiling, tight := 0, 0
	for vertices, count := range map[int]int{6: 4000, 10: 4000, 20: 1000} {
		for seed, p := range testenv.Varied(testenv.Fewer(count), vertices) {
			p.Budget = int64(seed % 3)
			reduction := reduce(t, testenv.Padded(p, 70*(seed%2)))
			evaluator := flow.NewEvaluator(reduction.Problem)
			ceiling := testenv.Must(evaluator.Ceiling(t.Context()))
			bound := Load(t.Context(), reduction.Problem, evaluator, reduction.MostRemovals(), flow.Unlimited)
			best, evaluator := int64(0), flow.NewEvaluator(p)
			for set := range testenv.Sets(p) {
				best = max(best, testenv.Must(evaluator.LoadWithout(t.Context(), set...)))
			}
			if bound < best {
				t.Fatalf("%d vertices, seed %d: the bound is %d, but %d can be had", vertices, seed, bound, best)
			}
			if bound < ceiling {
				belowCeiling++
			}
			if bound == best && best > testenv.QuickLoad(p, nil) {
				tight++
			}
		}
	}
	// The bound is met too seldom for a short run's sample to hold a case.
	if belowCeiling < 100 || tight == 0 && !testing.Short() {
		t.Errorf("the bound beat the ceiling %d times and met a gain %d times, so this test could not see it fall too low", belowCeiling, tight)
	}
}

// The best set hides most faults of the bound, so this holds each set to its own figure, for any root.
func TestEachSetIsWithinWhatItsMembersAddToTheBudgetBound(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(6000), 8) {
		p.Budget = int64(1 + seed%2)
		var sources []int32
		for v := range p.Vertices {
			if v != p.Key {
				sources = append(sources, int32(v))
			}
		}
		if len(sources) == 0 {
			continue
		}
		root := sources[seed%len(sources)]
		sources = slices.DeleteFunc(sources, func(v int32) bool { return v == root })
		r := rooted{root: root, sources: sources, removals: int(p.Budget)}
		base, addedBy := r.boundLoad(t.Context(), p, flow.NewEvaluator(p))
		for set := range testenv.Sets(p) {
			bound := base
			for _, v := range set {
				bound += addedBy[v]
			}
			if load := testenv.QuickLoad(p, set); load > bound && !slices.Contains(set, int(root)) {
				t.Fatalf("seed %d, root %d: %v has the load %d, above its bound %d", seed, root, set, load, bound)
			}
		}
	}
}
