package bounds

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/prepare/enumerate"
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
}

func loadedPairs(p *problem.Problem, set []int) (pairs []loaded) {
	withoutKey := append(slices.Clone(set), p.Key)
	for s := range p.Vertices {
		for t := range s {
			if slices.Contains(withoutKey, s) || slices.Contains(withoutKey, t) {
				continue
			}
			if with, without := testenv.MaxFlow(p, set, s, t), testenv.MaxFlow(p, withoutKey, s, t); with > without {
				pairs = append(pairs, loaded{s, t, Pair{Load: with - without, Flow: with, Bypass: without}})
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
				if pair.Load > bound.LoadUpTo(pair.Flow) || pair.Flow > bound.Flow || pair.Bypass < bound.Bypass {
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

// Each bound must be met as well as hold: a linear model takes them for the loads themselves.
func TestProbingGivesTheLeastBounds(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(300), 8) {
		if seed%8 == 1 {
			p = testenv.WithLeaves(p, seed).WithBudget(2)
		}
		reduction := reduce(t, p)
		if seed%4 == 0 {
			reduction = presolve.None(testenv.Padded(p, 66))
		}
		p = reduction.Problem
		probed, err := Probe(t.Context(), reduction, enumerate.Work{Threads: 1 + seed%3})
		if err != nil || probed == nil {
			t.Fatalf("seed %d: %v, %v", seed, probed, err)
		}
		if probed.IsLinear {
			p = &problem.Problem{Graph: p.Graph, Key: p.Key, Budget: p.Budget}
		}
		small := p.Clone()
		small.Vertices = small.Vertices[:min(len(small.Vertices), 20)] // the rest is padding
		want := newProbed(len(p.Vertices), p.Key)
		for _, set := range testenv.AllowedSets(p) {
			addByHand(want, reduction, set, loadedPairs(small, set))
		}
		if !slices.Equal(probed.pairs, want.pairs) || !slices.Equal(probed.senders, want.senders) {
			t.Fatalf("seed %d: the bounds differ from those of plain max-flows", seed)
		}
	}
}

func addByHand(want *Probed, reduction *presolve.Reduction, set []int, pairs []loaded) {
	p := reduction.Problem
	sent := make([]int64, len(p.Vertices))
	for _, pair := range pairs {
		sent[reduction.Gate[pair.s]] += pair.Load * p.Vertices[pair.s].Weight * p.Vertices[pair.t].Weight
		sent[reduction.Gate[pair.t]] += pair.Load * p.Vertices[pair.s].Weight * p.Vertices[pair.t].Weight
	}
	for v := range p.Vertices {
		isKept, isRemoved := !slices.Contains(set, v), slices.Contains(set, v) || v == p.Key && len(set) == 0
		for _, pair := range pairs {
			implied := &want.OfPair(pair.s, pair.t)[v]
			for bound, applies := range map[*Pair]bool{&implied.IfKept: isKept, &implied.IfRemoved: isRemoved} {
				if applies {
					*bound = Pair{max(bound.Load, pair.Load), max(bound.Flow, pair.Flow), min(bound.Bypass, pair.Bypass)}
				}
			}
		}
		for g, load := range sent {
			if isKept {
				want.OfSender(g)[v].IfKept = max(want.OfSender(g)[v].IfKept, load)
			}
			if isRemoved {
				want.OfSender(g)[v].IfRemoved = max(want.OfSender(g)[v].IfRemoved, load)
			}
		}
	}
}
