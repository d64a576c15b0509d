package verify_test

import (
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// theta has load 1, and 3 once vertex 3 or 4 goes. Vertex 5 is on its own, and 6 is protected.
func theta() *problem.Problem {
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 5-6", 0, 2)
	p.Vertices[6].Protected = true
	return p
}

func check(t *testing.T, claim verify.Claim) (verify.Checked, error) {
	t.Helper()
	checker, err := verify.NewChecker(t.Context(), theta())
	if err != nil {
		t.Fatal(err)
	}
	return checker.Check(t.Context(), claim)
}

func TestCheckKeepsOnlyWhatTheGraphConfirms(t *testing.T) {
	for name, c := range map[string]struct {
		claim verify.Claim
		want  verify.Checked
	}{
		"an optimum within tolerance": {
			verify.Claim{Removed: []int{3}, Objective: new(2.99999), Optimal: true},
			verify.Checked{Removed: []int{3}, Load: 3, Bound: new(int64(3)), Optimal: true},
		},
		"a needless vertex is put back": {
			verify.Claim{Removed: []int{5, 3}, Objective: new(3.0), Bound: new(3.6)},
			verify.Checked{Removed: []int{3}, Load: 3, Bound: new(int64(3)), Optimal: true},
		},
		"a stopped solver may undersell its set": {
			verify.Claim{Removed: []int{3}, Objective: new(1.0), Bound: new(4.9999999)},
			verify.Checked{Removed: []int{3}, Load: 3, Bound: new(int64(5))},
		},
		"optimal within a gap is not proven": {
			verify.Claim{Removed: []int{3}, Objective: new(3.0), Bound: new(4.0), Optimal: true},
			verify.Checked{Removed: []int{3}, Load: 3, Bound: new(int64(4))},
		},
		"removing nothing beats the set":   {verify.Claim{Removed: []int{1}, Objective: new(0.0)}, verify.Checked{Load: 1}},
		"the known set beats the solver's": {verify.Claim{Known: []int{4}, Bound: new(math.Inf(1))}, verify.Checked{Removed: []int{4}, Load: 3}},
	} {
		got, err := check(t, c.claim)
		c.want.InitialLoad = 1
		if diff := cmp.Diff(c.want, got); err != nil || diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", name, err, diff)
		}
	}
}

func TestCheckRefusesWhatTheGraphContradicts(t *testing.T) {
	for name, claim := range map[string]verify.Claim{
		"over the budget":              {Removed: []int{3, 4, 5}},
		"the key":                      {Removed: []int{0}},
		"a protected vertex":           {Removed: []int{6}},
		"an objective above the load":  {Removed: []int{3}, Objective: new(4.0)},
		"an objective that is NaN":     {Removed: []int{3}, Objective: new(math.NaN())},
		"an optimum below its load":    {Removed: []int{3}, Objective: new(2.0), Optimal: true},
		"a bound below the load":       {Removed: []int{3}, Bound: new(2.0)},
		"an optimum below a known set": {Objective: new(1.0), Optimal: true, Known: []int{4}},
		"an optimum below no removal":  {Removed: []int{1}, Objective: new(0.0), Optimal: true},
	} {
		if got, err := check(t, claim); !errors.Is(err, verify.ErrWrongAnswer) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestCheckExactAllowsNoSlack(t *testing.T) {
	if got, err := check(t, verify.ExactClaim([]int{3}, 3, 3, true)); err != nil || !got.Optimal {
		t.Errorf("got %+v, %v; want a proven 3", got, err)
	}
	for _, figures := range [][2]int64{{4, 4}, {2, 2}} {
		if got, err := check(t, verify.ExactClaim([]int{3}, figures[0], figures[1], true)); err == nil {
			t.Errorf("load and bound %v passed as %+v", figures, got)
		}
	}
}
