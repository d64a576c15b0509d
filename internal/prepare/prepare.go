// Package prepare validates a problem and presolves it, once for all that follows.
package prepare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/problem"
)

// Prepared is what methods and formulations take. It is read-only.
type Prepared struct {
	Problem   *problem.Problem    // the user's
	Reduction *presolve.Reduction // the problem itself where presolve is off
}

// Validate checks a problem that is to be solved or modelled. A failure is a *problem.InputError.
func Validate(p *problem.Problem) error {
	var missing error
	if p.Key == problem.NoKey || p.Budget == problem.NoBudget {
		missing = problem.Invalid(errors.New("solving or modelling a problem needs a key and a budget"))
	}
	if err := cmp.Or(missing, p.Validate()); err != nil {
		return err
	}
	return p.CheckKinds()
}

// New presolves a problem that has passed Validate, and has been split. Its only error is the context's.
func New(ctx context.Context, p *problem.Problem, level presolve.Level) (*Prepared, error) {
	reduction, err := presolve.Reduce(ctx, p, level)
	if err != nil {
		return nil, err
	}
	return &Prepared{Problem: p, Reduction: reduction}, nil
}

// CheckStart returns the user's start in increasing order, and nil only for nil. A failure is a *problem.InputError.
func CheckStart(p *problem.Problem, start []int) ([]int, error) {
	if start == nil {
		return nil, nil
	}
	start = slices.Clone(start)
	slices.Sort(start)
	start = slices.Compact(start)
	var err error
	if len(start) > 0 && (start[0] < 0 || start[len(start)-1] >= p.Members()) {
		err = fmt.Errorf("the vertices and edges have the indices 0 to %d", p.Members()-1)
	} else {
		err = p.CheckRemoval(start)
	}
	if err != nil {
		return nil, problem.Invalid(fmt.Errorf("%w: %w", message.OptionError("", "{StartFrom} is not an allowed set"), err))
	}
	return start, nil
}
