package search

import (
	"fmt"
	"testing"
	"time"

	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// visited counts how often the searches that it watches come to each set.
type visited map[string]int

func (v visited) watch(in *instance, also func(*treeSearch)) *treeSearch {
	s := newTreeSearch(in, time.Microsecond)
	s.betweenSets = func() {
		v[fmt.Sprint(s.removed)]++
		if also != nil {
			also(s)
		}
	}
	return s
}

func (v visited) runAll(t *testing.T, in *instance, open []openBranch) {
	for _, b := range open {
		for task := range b.tasks {
			v.watch(in, nil).run(t.Context(), task)
		}
	}
}

// eachUnprunedSearch asks for a list with room for every set, so that no bound depends on the order of the work.
func eachUnprunedSearch(t *testing.T, test func(seed int, in *instance, whole visited)) {
	for seed, p := range testenv.Varied(testenv.Fewer(400), 9) {
		in, whole := mustInstance(t, p, method.Request{Top: 1000}), visited{}
		whole.runAll(t, in, []openBranch{wholeSearch()})
		test(seed, in, whole)
	}
}

func (v visited) mustEqual(t *testing.T, seed int, whole visited) {
	t.Helper()
	if fmt.Sprint(v) != fmt.Sprint(whole) {
		t.Fatalf("seed %d: the parts visit\n%v\nand the whole\n%v", seed, v, whole)
	}
}

func TestWhatAWalkReportsAndGivesAwayIsExactlyTheRest(t *testing.T) {
	eachUnprunedSearch(t, func(seed int, in *instance, whole visited) {
		parts, moment := visited{}, 1+seed%len(whole)
		var open []openBranch
		visited{}.watch(in, func(s *treeSearch) {
			moment--
			if moment > 0 {
				parts[fmt.Sprint(s.removed)]++
			}
			if moment >= 0 && moment%5 == seed%7 {
				open = append(open, s.giveAway()...)
			}
			if moment == 0 {
				open = append(open, s.openBranches()...)
			}
		}).run(t.Context(), wholeSearch())
		stored, _ := in.takeUp([]checkpoint.Share{{Open: in.storedBranches(open)}})
		parts.runAll(t, in, stored)
		parts.mustEqual(t, seed, whole)
	})
}

func TestADivisionLeavesEverySetToItselfOrToOneTask(t *testing.T) {
	eachUnprunedSearch(t, func(seed int, in *instance, whole visited) {
		open, err := in.divide(t.Context(), time.Microsecond, 1+seed%4)
		if err != nil {
			t.Fatal(err)
		}
		parts := visited{}
		parts.runAll(t, in, open)
		for set, times := range parts {
			if times != whole[set] {
				t.Fatalf("seed %d: %s is visited %d times, and by the whole %d times", seed, set, times, whole[set])
			}
		}
		if examined := int(in.incumbent.visits.Load()); examined+len(parts) != len(whole) {
			t.Fatalf("seed %d: %d sets were examined and %d left, of %d", seed, examined, len(parts), len(whole))
		}
	})
}

func TestAForkWithABranchThatIsNoCandidateStandsForAllItsBranches(t *testing.T) {
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 1-5 2-5", 0, 2)
	p.Vertices[4].Protected = true
	got := mustInstance(t, p, method.Request{}).openBranchOf(checkpoint.Fork{Removed: []int{1}, Branches: []int{4, 3, 5}, First: 2, Stride: 2}, 0)
	if got.branches != nil || len(got.removed) != 1 {
		t.Errorf("got %+v, want every set that removes 1", got)
	}
}
