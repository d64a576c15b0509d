package verify

import (
	"context"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/problem"
)

// slowChecker is for a graph whose load is 1, and 3 without c or d, as if one load took ten seconds.
func slowChecker(t *testing.T) *Checker {
	t.Helper()
	p := &problem.Problem{Budget: 1}
	for _, name := range []string{"k", "a", "b", "c", "d"} {
		p.Vertices = append(p.Vertices, problem.NewVertex(name))
	}
	for _, ends := range [][2]int{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {1, 4}, {2, 4}} {
		p.Edges = append(p.Edges, problem.Edge{U: ends[0], V: ends[1], Capacity: 1})
	}
	checker, err := NewChecker(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	checker.loadTime = 10 * time.Second
	return checker
}

func TestASlowCheckIsGivenTimeBeforeTheDeadline(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	method, _, stop := slowChecker(t).Accompany(ctx, 0)
	defer stop()
	deadline, _ := ctx.Deadline()
	if own, _ := method.Deadline(); deadline.Sub(own) < 10*time.Second {
		t.Errorf("the method ends only %v before the deadline", deadline.Sub(own))
	}
}

func TestASetThatCannotBeCheckedInTimeGivesWayToOneCheckedMeanwhile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		checker := slowChecker(t)
		_, offer, stop := checker.Accompany(t.Context(), 0)
		synctest.Wait()
		offer([]int{3})
		synctest.Wait()
		stop()

		ended, cancel := context.WithCancel(t.Context())
		cancel()
		checker.grace = 0
		got, err := checker.Check(ended, core.Claim{Removed: []int{4}, Load: 3, Bound: new(int64(3)), Minimal: true})
		if err != nil || got.Optimal || got.Load != 3 || !slices.Equal(got.Removed, []int{3}) || !strings.HasSuffix(got.Notes[0], "is d") {
			t.Errorf("%+v, %v; want c unproven, and d in a note", got, err)
		}
	})
}
