// Package lower turns a problem into a linear model, and a model's values back into vertices.
//
// Every model has the same two halves. Its first columns and rows choose the removed set; the rest
// is a linear program whose optimum is that set's load. Benders decomposition splits it there.
package lower

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// Formulation names a model of the problem.
type Formulation = model.Formulation

// The formulations. Both have the best load as their optimum.
const (
	Tight  = model.Tight  // smaller and stronger; the default
	Thesis = model.Thesis // Equation 3.10, row for row
)

// DefaultMaxNonzeros is the size past which a model is refused unless Options say otherwise.
const DefaultMaxNonzeros = model.DefaultMaxNonzeros

type (
	// Options choose a model. The zero value is the tight formulation after presolve.
	Options = model.Options
	// Lowered is a model with what it takes to read its solutions.
	Lowered = model.Lowered
	// Choice is the binary column that decides a vertex of the user's problem.
	Choice = model.Choice
	// Subproblem is the dual of the MIP's linear half. For Thesis it is Equation 4.7.
	Subproblem = model.Subproblem
)

// Measure gives the size of the model that MIP would build, without building it. It is an estimate
// only for a tight model past Options.MaxNonzeros.
func Measure(p *problem.Problem, options Options) (size ir.Size, exact bool, err error) {
	return model.Measure(context.Background(), p, options)
}

// MIP builds the whole mixed-integer program.
func MIP(p *problem.Problem, options Options) (*Lowered, error) {
	return model.MIP(context.Background(), p, options)
}

// Master builds the first Benders master: the choosing half of the MIP, and as its last column a
// load that only the sum of the pairs' reaches bounds. For Thesis it is Equation 4.6.
func Master(p *problem.Problem, options Options) (*Lowered, error) {
	return model.Master(context.Background(), p, options)
}

// NewSubproblem builds the subproblem for removing nothing.
func NewSubproblem(p *problem.Problem, options Options) (*Subproblem, error) {
	return model.NewSubproblem(context.Background(), p, options)
}

// Benders builds the first master, and the subproblem for a set of the user's vertices. If presolve
// was not asked for by name and would fix one of them, both are built without it.
func Benders(p *problem.Problem, options Options, removed []int) (master, sub *Lowered, err error) {
	return model.Benders(context.Background(), p, options, removed)
}
