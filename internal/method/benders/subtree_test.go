package benders

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// coverAll cuts off every allowed set, at falling levels. It returns those sets with their loads.
func coverAll(t *testing.T, seed int, p *problem.Problem) (l *loop, sets [][]int, loads []int64) {
	t.Helper()
	l, err := loopFor(t.Context(), p, setup{Lowering: lowerings[seed%len(lowerings)]})
	if err != nil {
		t.Fatal(err)
	}
	l.subtrees.mostSets = []float64{0, 1, 8, 1000}[seed%4]
	sets = testenv.AllowedSets(l.master.problem)
	for _, set := range sets {
		loads = append(loads, testenv.QuickLoad(p, l.master.reduction.Original(set)))
	}
	for _, load := range []int64{l.bound / 2, l.bound / 4, 0} {
		l.level.load = load
		if err := l.cover(t.Context(), sets); err != nil {
			t.Fatal(err)
		}
		if at := slices.IndexFunc(sets, func(set []int) bool { return !l.isRuledOut(set) }); at >= 0 {
			t.Fatalf("seed %d: %v is not cut off at the level %d", seed, sets[at], load)
		}
	}
	return l, sets, loads
}

func isWithin(s *subtree, set []int) bool {
	holds := func(v int) bool { return slices.Contains(set, v) }
	return !slices.ContainsFunc(s.Kept, holds) && !slices.ContainsFunc(s.Removed, func(v int) bool { return !holds(v) })
}

func TestSubtreeCutsAreValidAtEveryAllowedSet(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(700), 9) {
		l, sets, loads := coverAll(t, seed, p)
		for i, set := range sets {
			for _, s := range l.master.subtrees {
				if isWithin(s, set) && loads[i] > s.Load {
					t.Fatalf("seed %d: %v has the load %d, but lies in %+v", seed, set, loads[i], s)
				}
			}
		}
		if len(sets) > 0 && max(l.load, 0) != slices.Max(loads) {
			t.Fatalf("seed %d: the cuts met a load of %d, and the best is %d", seed, l.load, slices.Max(loads))
		}
	}
}

func TestBothMastersAllowWhatTheSubtreesDo(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(100), 7) {
		l, sets, _ := coverAll(t, seed, p)
		m, level := l.master, max(0, l.load-int64(seed%3))
		m.subtrees = m.subtrees[:len(m.subtrees)*2/3]
		firstCut, bounding, asking := m.lowered.Model.Rows(), m.model(m.ceiling), m.levelModel(level)
		for _, set := range sets {
			want := m.ceiling
			for _, s := range m.subtrees {
				if isWithin(s, set) {
					want = min(want, s.Load)
				}
			}
			point := bounding.Point(m.reduction.Original(set))
			if got := mostLoad(bounding.Model, firstCut, point) / bounding.Scale; got != float64(want) {
				t.Fatalf("seed %d: the rows allow %v at %v, and the cuts %d", seed, got, set, want)
			}
			if got := mostLoad(asking.Model, firstCut, point); got != 0 && got != 1 || (got == 0) != m.covers(set, level) {
				t.Fatalf("seed %d: the rows answer %v for %v at the level %d, and the cuts allow %d", seed, got, set, level, want)
			}
		}
	}
}
