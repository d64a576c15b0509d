package benders

import (
	"errors"
	"path/filepath"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func mustLoop(t *testing.T, p *problem.Problem, options setup) *loop {
	t.Helper()
	l, err := loopFor(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// coverAll cuts off every allowed set, at falling levels.
func coverAll(t *testing.T, seed int, l *loop) {
	t.Helper()
	l.subtrees.mostSets = []float64{0, 1, 8, 1000}[seed%4]
	sets := testenv.AllowedSets(l.master.problem)
	for _, load := range []int64{l.bound / 2, l.bound / 4, 0} {
		l.level.load = load
		if err := l.cover(t.Context(), sets); err != nil {
			t.Fatal(err)
		}
		if at := slices.IndexFunc(sets, func(set []int) bool { return !l.isRuledOut(set) }); at >= 0 && l.shortlist == nil {
			t.Fatalf("seed %d: %v is not cut off at the level %d", seed, sets[at], load)
		}
	}
}

func isWithin(s *subtree, set []int) bool {
	holds := func(v int) bool { return slices.Contains(set, v) }
	return !slices.ContainsFunc(s.Kept, holds) && !slices.ContainsFunc(s.Removed, func(v int) bool { return !holds(v) })
}

// mustHoldEverywhere returns the best load.
func mustHoldEverywhere(t *testing.T, seed int, m *master) (best int64) {
	t.Helper()
	for _, set := range testenv.AllowedSets(m.problem) {
		load := testenv.QuickLoad(m.plan.Original, m.reduction.Original(set))
		for _, s := range m.subtrees {
			if isWithin(s, set) && load > s.Load {
				t.Fatalf("seed %d: %v has the load %d, but lies in %+v", seed, set, load, s)
			}
		}
		best = max(best, load)
	}
	return best
}

func TestSubtreeCutsAreValidAtEveryAllowedSet(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(700), 9) {
		l := mustLoop(t, p, setup{Lowering: lowerings[seed%len(lowerings)]})
		coverAll(t, seed, l)
		if best := mustHoldEverywhere(t, seed, l.master); max(l.load, 0) != best {
			t.Fatalf("seed %d: the cuts met a load of %d, and the best is %d", seed, l.load, best)
		}
	}
}

// The sets of a shortlist lie above the level, and share subtrees with others.
func TestSubtreeCutsAreValidBesideAShortlist(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(300), 8) {
		l := mustLoop(t, p, setup{Lowering: lowerings[seed%len(lowerings)]})
		var err error
		if l.shortlist, err = search.NewShortlist(t.Context(), l.master.plan.Prepared(), method.Request{Top: 3, NoStart: true}); err != nil {
			t.Fatal(err)
		}
		l.consider(t.Context(), nil)
		coverAll(t, seed, l)
		mustHoldEverywhere(t, seed, l.master)
	}
}

func TestStoredSubtreesAreValidUnderAnotherMaster(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(100), 8) {
		path := filepath.Join(t.TempDir(), "cuts.json")
		first := mustLoop(t, p, setup{Lowering: lowerings[seed%len(lowerings)], Checkpoint: path})
		coverAll(t, seed, first)
		next := mustLoop(t, p, setup{Lowering: lowerings[seed/5%len(lowerings)], Checkpoint: path})
		if err := errors.Join(first.save(), next.resume(t.Context())); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		mustHoldEverywhere(t, seed, next.master)
	}
}

func TestBothMastersAllowWhatTheSubtreesDo(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(100), 7) {
		l := mustLoop(t, p, setup{Lowering: lowerings[seed%len(lowerings)]})
		coverAll(t, seed, l)
		m, level := l.master, max(0, l.load-int64(seed%3))
		m.subtrees = m.subtrees[:len(m.subtrees)*2/3]
		firstCut, bounding, asking := m.built.Model.Rows(), m.model(m.ceiling), m.levelModel(level)
		for _, set := range testenv.AllowedSets(m.problem) {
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
