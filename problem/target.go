package problem

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// Target is a load to reach at the least cost, such as "76", or a multiple of the initial load, such as "2x" or "1.5x".
// The zero value asks for the largest load instead.
type Target string

var targetSyntax = regexp.MustCompile(`^(\d{1,16}|\d{1,9}(\.\d{1,9})?x)$`)

// Validate returns an *InputError for any other text.
func (t Target) Validate() error {
	if t == "" || targetSyntax.MatchString(string(t)) {
		return nil
	}
	return Invalid(fmt.Errorf("the target is %q; give a whole number, or a multiple of the initial load such as 1.5x",
		t))
}

// Load is the least that meets a valid target. One that no load could meet is cut down to just past MaxLoad.
func (t Target) Load(initial int64) int64 {
	number, isMultiple := strings.CutSuffix(string(t), "x")
	whole, decimals, _ := strings.Cut(number, ".")
	load, _ := new(big.Int).SetString(whole+decimals, 10)
	if isMultiple {
		unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(decimals))), nil)
		load.Neg(load.Div(load.Mul(load, big.NewInt(-initial)), unit)) // rounds up
	}
	if !load.IsInt64() {
		return MaxLoad + 1
	}
	return min(load.Int64(), MaxLoad+1)
}

// Capped returns p, or a view of it with no limit if it has a target and no budget.
func (p *Problem) Capped() *Problem {
	if p.Target != "" && p.Budget == NoBudget {
		return p.WithBudget(BudgetAll)
	}
	return p
}

// WithoutTarget returns a view of p that asks for the largest load.
func (p *Problem) WithoutTarget() *Problem {
	view := *p
	view.Target = ""
	return &view
}
