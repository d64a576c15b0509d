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
type Formulation string

// The formulations. All have the best load as their optimum.
const (
	Tight  Formulation = "tight"  // smaller and stronger; the default
	Thesis Formulation = "thesis" // Equation 3.10, row for row
	Sets   Formulation = "sets"   // a column for each set, whose load is computed as the model is built; not for Benders
)

// DefaultMaxNonzeros is the size past which a model is refused unless Options say otherwise.
const DefaultMaxNonzeros = model.DefaultMaxNonzeros

// MaxSets is the most sets that the formulation Sets lists.
const MaxSets = model.MaxSets

// Options choose a model. The zero value is the tight formulation after presolve.
type Options struct {
	Formulation  Formulation
	Presolve     *bool   // nil means off for Thesis, and else on
	BigM         float64 // the M of Equation 3.10; 0 means 1, which is enough
	OrderedPairs bool    // count (s, t) and (t, s), as the thesis does, which doubles the objective
	MaxNonzeros  int64   // 0 means DefaultMaxNonzeros
}

// Presolves reports whether these options ask for presolve.
func (o Options) Presolves() bool { return model.OptionsFrom(o).Presolves() }

// Lowered is a model with what it takes to read its solutions.
type Lowered struct {
	Model     *ir.Model
	Problem   *problem.Problem // after presolve, if that was on
	Conflicts [][2]int         // vertices of Problem that the model never removes together
	Choices   []Choice
	Scale     float64 // the objective is Scale times the load

	// StampColumn is fixed to Stamp, a hash of the problem and the options. It comes back in every
	// solution, and so tells which model the solution belongs to.
	StampColumn int
	Stamp       int64

	derived []model.Derived
}

// Choice is the binary column that decides a vertex of the user's problem: its Column, the Vertex, and
// RemovedAt, the column's value when the vertex is removed.
type Choice model.Choice

func exported(l *model.Built) *Lowered {
	if l == nil {
		return nil
	}
	lowered := &Lowered{l.Model, l.Problem, l.Conflicts, nil, l.Scale, l.StampColumn, l.Stamp, l.Derived}
	for _, choice := range l.Choices {
		lowered.Choices = append(lowered.Choices, Choice(choice))
	}
	return lowered
}

func (l *Lowered) internal() *model.Built {
	lowered := &model.Built{Model: l.Model, StampColumn: l.StampColumn, Stamp: l.Stamp, Derived: l.derived}
	for _, choice := range l.Choices {
		lowered.Choices = append(lowered.Choices, model.Choice(choice))
	}
	return lowered
}

// Removed reads the set of the user's vertices that the column values remove.
func (l *Lowered) Removed(values []float64) ([]int, error) { return l.internal().Removed(values) }

// Point gives the values that removing a set of the user's vertices forces on the choosing half of
// the model: its first columns, up to StampColumn.
func (l *Lowered) Point(removed []int) []float64 { return l.internal().Point(removed) }

// Subproblem is the dual of the MIP's linear half. For Thesis it is Equation 4.7. The master's
// columns appear only in its objective, so each of its solutions bounds the load of every set.
type Subproblem struct {
	Lowered
	dual *model.Subproblem
}

// Aim sets the objective for a Point of the master.
func (s *Subproblem) Aim(point []float64) { s.dual.Aim(point) }

// Cut turns a feasible solution into the bound load <= constant + coefficients . point, over the
// master's first len(coefficients) columns, which it fills in.
func (s *Subproblem) Cut(values, coefficients []float64) (constant float64) {
	return s.dual.Cut(values, coefficients)
}

func prepare(p *problem.Problem, options Options) (*model.Plan, error) {
	return model.Prepare(context.Background(), p, model.OptionsFrom(options))
}

// Measure gives the size of the model that MIP would build, without building it. It is an estimate
// only for a tight model past Options.MaxNonzeros, and for sets that would take long to count.
func Measure(p *problem.Problem, options Options) (size ir.Size, exact bool, err error) {
	plan, err := prepare(p, options)
	if err != nil {
		return size, false, err
	}
	measured, err := plan.Measure(context.Background())
	return measured.Size, measured.Exact, err
}

// MIP builds the whole mixed-integer program.
func MIP(p *problem.Problem, options Options) (*Lowered, error) {
	plan, err := prepare(p, options)
	if err != nil {
		return nil, err
	}
	lowered, err := plan.MIP(context.Background())
	return exported(lowered), err
}

// Master builds the first Benders master: the choosing half of the MIP, and as its last column a
// load that only a constant bounds. For Thesis it is Equation 4.6.
func Master(p *problem.Problem, options Options) (*Lowered, error) {
	plan, err := prepare(p, options)
	if err != nil {
		return nil, err
	}
	build, _, err := plan.Master(context.Background())
	if err != nil {
		return nil, err
	}
	return exported(build()), nil
}

// NewSubproblem builds the subproblem for removing nothing.
func NewSubproblem(p *problem.Problem, options Options) (*Subproblem, error) {
	plan, err := prepare(p, options)
	if err != nil {
		return nil, err
	}
	dual, err := plan.Subproblem(context.Background())
	if err != nil {
		return nil, err
	}
	return &Subproblem{*exported(&dual.Built), dual}, nil
}

// Benders builds the first master, and the subproblem for a set of the user's vertices. If presolve
// was not asked for by name and would fix one of them, both are built without it.
func Benders(p *problem.Problem, options Options, removed []int) (master, sub *Lowered, err error) {
	first, second, err := model.Benders(context.Background(), p, model.OptionsFrom(options), removed)
	return exported(first), exported(second), err
}
