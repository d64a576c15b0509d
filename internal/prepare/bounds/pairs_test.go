package bounds

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func reduce(t *testing.T, p *problem.Problem) *presolve.Reduction {
	t.Helper()
	reduction, err := presolve.Reduce(t.Context(), p, presolve.Cheap)
	if err != nil {
		t.Fatal(err)
	}
	return reduction
}

// loaded is a pair of vertices that has load at some set, by plain max-flows.
type loaded struct {
	s, t int
	Pair
	Flow int64
}

func loadedPairs(p *problem.Problem, set []int) (pairs []loaded) {
	withoutKey := append(slices.Clone(set), p.Key)
	for s := range p.Vertices {
		for t := range s {
			if slices.Contains(withoutKey, s) || slices.Contains(withoutKey, t) {
				continue
			}
			if with, without := testenv.MaxFlow(p, set, s, t), testenv.MaxFlow(p, withoutKey, s, t); with > without {
				pairs = append(pairs, loaded{s, t, Pair{Load: with - without, Bypass: without}, with})
			}
		}
	}
	return pairs
}

func TestLastingFlowsBoundEveryPairAtEverySet(t *testing.T) {
	excused, met := 0, 0
	for seed, p := range testenv.Varied(testenv.Fewer(2500), 10) {
		p.Budget = int64(seed / 5 % 3)
		reduction := reduce(t, p)
		p = reduction.Problem
		lasting, err := NewLasting(t.Context(), reduction)
		if err != nil || lasting == nil {
			t.Fatalf("seed %d: %v, %v", seed, lasting, err)
		}
		for set := range testenv.Sets(p) {
			for _, pair := range loadedPairs(p, set) {
				g, h := reduction.Gate[pair.s], reduction.Gate[pair.t]
				bound := lasting.Between(g, h, testenv.MaxFlow(p, nil, g, h))
				if pair.Load > bound.LoadUpTo(pair.Flow) || pair.Bypass < bound.Bypass {
					t.Fatalf("seed %d: without %v there is %+v, outside %+v", seed, set, pair, bound)
				}
				if len(set) > 0 && pair.Load == bound.Load && bound.Bypass > 0 {
					met++
				}
			}
		}
		if candidates := reduction.Candidates(); len(candidates) > 1 && p.Budget > 0 {
			g, h := candidates[0], candidates[1]
			if lasting.Between(g, h, testenv.MaxFlow(p, nil, g, h)) == NoLoad {
				excused++
			}
		}
	}
	if excused == 0 || met == 0 {
		t.Errorf("%d pairs were shown to have no load, and %d met their bound, so this test could not see one fall too low", excused, met)
	}
}
