package verify_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// checkRequiring5 checks a claim, and its alternatives, on theta with its lone vertex required.
func checkRequiring5(t *testing.T, claim core.Claim) (*core.Result, error) {
	t.Helper()
	p := theta()
	p.Constraints = []problem.Constraint{problem.Require(5)}
	checker, err := verify.NewChecker(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	result, err := checker.Check(t.Context(), claim)
	if err != nil {
		return nil, err
	}
	return result, checker.CheckAlternatives(t.Context(), result, 3)
}

func TestCheckKeepsWhatAConstraintNeeds(t *testing.T) {
	result, err := checkRequiring5(t, core.Claim{Removed: []int{1, 5}})
	if err != nil || !slices.Equal(result.Removed, []int{5}) || result.Load != 1 || result.NoSet || result.AlternativesProven {
		t.Errorf("got %+v, %v; want 5 alone, unproven", result, err)
	}
	result, err = checkRequiring5(t, core.Claim{Bound: new(int64(0))})
	if err != nil || !result.NoSet || result.Optimal || result.Infeasible {
		t.Errorf("got %+v, %v; want no set and no verdict", result, err)
	}
}

func TestCheckRefusesClaimsAgainstTheConstraints(t *testing.T) {
	listing := func(set []int, load int64) core.Claim {
		return core.Claim{Removed: []int{3, 5}, Optimal: true, Alternatives: []core.Alternative{{Removed: []int{5}, Load: 1}, {Removed: set, Load: load}}}
	}
	for name, claim := range map[string]core.Claim{
		"a set that breaks one":               {Removed: []int{3}},
		"removing nothing":                    {Optimal: true},
		"infeasible, with a set known":        {Infeasible: true, Known: []int{5}},
		"an alternative that breaks one":      listing(nil, 1),
		"an alternative with another load":    listing([]int{1, 5}, 1),
		"an alternative that is out of order": listing([]int{4, 5}, 3),
	} {
		if result, err := checkRequiring5(t, claim); !errors.Is(err, core.ErrWrongAnswer) {
			t.Errorf("%s: got %+v, %v", name, result, err)
		}
	}
}
