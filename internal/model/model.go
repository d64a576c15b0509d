// Package model turns a problem into a linear model, and a model's values back into vertices.
//
// Every model has the same two halves. Its first columns and rows choose the removed set; the rest
// is a linear program whose optimum is that set's load. Benders decomposition splits it there.
package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/lomaxc/lomaxc/internal/presolve"
	"github.com/lomaxc/lomaxc/internal/suggest"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// Formulation names a model of the problem.
type Formulation string

// The formulations. Both have the best load as their optimum.
const (
	Tight  Formulation = "tight"  // smaller and stronger; the default
	Thesis Formulation = "thesis" // Equation 3.10, row for row
)

// DefaultMaxNonzeros is the size past which a model is refused unless Options say otherwise.
const DefaultMaxNonzeros = 100_000_000

// Options choose a model. The zero value is the tight formulation after presolve.
type Options struct {
	Formulation  Formulation
	Presolve     *bool   // nil means on for Tight and off for Thesis
	BigM         float64 // the M of Equation 3.10; 0 means 1, which is enough
	OrderedPairs bool    // count (s, t) and (t, s), as the thesis does, which doubles the objective
	MaxNonzeros  int64   // 0 means DefaultMaxNonzeros
}

// Presolves reports whether these options ask for presolve.
func (o Options) Presolves() bool {
	if o.Presolve != nil {
		return *o.Presolve
	}
	return o.Formulation != Thesis
}

// complete fills in the defaults, and checks the options and the problem.
func (o Options) complete(p *problem.Problem) (Options, error) {
	o.Formulation = cmp.Or(o.Formulation, Tight)
	o.BigM = cmp.Or(o.BigM, 1)
	o.MaxNonzeros = cmp.Or(o.MaxNonzeros, DefaultMaxNonzeros)
	var err error
	switch {
	case p.Key == problem.NoKey || p.Budget == problem.NoBudget:
		err = errors.New("a model needs a key and a budget")
	case !(o.BigM >= 1 && o.BigM <= problem.MaxValue):
		err = fmt.Errorf("big M is %v; it must lie between 1 and %d", o.BigM, problem.MaxValue)
	case o.BigM != 1 && o.Formulation != Thesis:
		err = errors.New("only the thesis formulation has a big M; add --formulation thesis")
	case o.MaxNonzeros < 0 || o.MaxNonzeros > math.MaxInt32:
		err = fmt.Errorf("the limit on nonzeros is %d; it must lie between 1 and %d", o.MaxNonzeros, math.MaxInt32)
	default:
		err = suggest.OneOf("formulation", o.Formulation, Tight, Thesis)
	}
	return o, cmp.Or(problem.Invalid(err), p.Validate())
}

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

	products []product
}

// Choice is the binary column that decides a vertex of the user's problem.
type Choice struct {
	Column    int
	Vertex    int
	RemovedAt float64 // the column's value when the vertex is removed
}

// product is a column that equals the product of two binary ones.
type product struct{ column, left, right int }

// Removed reads the set of the user's vertices that the column values remove.
func (l *Lowered) Removed(values []float64) ([]int, error) {
	var removed []int
	for _, choice := range l.Choices {
		value := values[choice.Column]
		if !(min(math.Abs(value), math.Abs(value-1)) < 1e-4) {
			return nil, fmt.Errorf("%s is %v, neither 0 nor 1", l.Model.ColumnName(choice.Column), value)
		}
		if math.Round(value) == choice.RemovedAt {
			removed = append(removed, choice.Vertex)
		}
	}
	return removed, nil
}

// Point gives the values that removing a set of the user's vertices forces on the choosing half of
// the model: its first columns, up to StampColumn.
func (l *Lowered) Point(removed []int) []float64 {
	isRemoved := make(map[int]bool, len(removed))
	for _, v := range removed {
		isRemoved[v] = true
	}
	point := make([]float64, l.StampColumn+1)
	for _, choice := range l.Choices {
		point[choice.Column] = 1 - choice.RemovedAt
		if isRemoved[choice.Vertex] {
			point[choice.Column] = choice.RemovedAt
		}
	}
	for _, p := range l.products {
		point[p.column] = point[p.left] * point[p.right]
	}
	point[l.StampColumn] = float64(l.Stamp)
	return point
}

// formulation writes the two halves of a model.
type formulation interface {
	choose(*sheet) *Lowered
	evaluate(context.Context, *sheet) error
	measure(context.Context) (size ir.Size, exact bool, err error)
}

// plan is a formulation made ready for one problem.
type plan struct {
	formulation
	original  *problem.Problem
	reduction *presolve.Reduction
	options   Options
}

func newPlan(ctx context.Context, p *problem.Problem, options Options) (*plan, error) {
	options, err := options.complete(p)
	if err != nil {
		return nil, err
	}
	reduction := presolve.None(p)
	if options.Presolves() {
		if reduction, err = presolve.Reduce(ctx, p); err != nil {
			return nil, err
		}
	}
	conflicts, err := reduction.Conflicts(ctx)
	if err != nil {
		return nil, err
	}
	if options.Formulation == Thesis {
		return &plan{newThesis(reduction, conflicts, options), p, reduction, options}, nil
	}
	tight, err := newTight(ctx, reduction, conflicts, options)
	return &plan{tight, p, reduction, options}, err
}

// Measure gives the size of the model that MIP would build, without building it. It is an estimate
// only for a tight model past Options.MaxNonzeros.
func Measure(ctx context.Context, p *problem.Problem, options Options) (size ir.Size, exact bool, err error) {
	plan, err := newPlan(ctx, p, options)
	if err != nil {
		return ir.Size{}, false, err
	}
	return plan.measure(ctx)
}

// MIP builds the whole mixed-integer program.
func MIP(ctx context.Context, p *problem.Problem, options Options) (*Lowered, error) {
	plan, err := newPlan(ctx, p, options)
	if err != nil {
		return nil, err
	}
	lowered, _, err := plan.whole(ctx)
	return lowered, err
}

// whole builds both halves, and tells how many rows the first has.
func (p *plan) whole(ctx context.Context) (lowered *Lowered, choosingRows int, err error) {
	size, exact, err := p.measure(ctx)
	if err != nil {
		return nil, 0, err
	}
	if size.Nonzeros > p.options.MaxNonzeros {
		about := map[bool]string{false: "about "}[exact]
		return nil, 0, problem.Invalid(fmt.Errorf("the model would have %s%d rows, %d columns and %d nonzeros, "+
			"past the limit of %d nonzeros\nuse `lomaxc solve` (the built-in search) or `lomaxc solve --method benders`, "+
			"which build no such model, or raise --max-nonzeros",
			about, size.Rows, size.Columns, size.Nonzeros, p.options.MaxNonzeros))
	}
	sheet := p.newSheet("lomax", "The optimum is "+p.options.objectiveMeaning()+".")
	sheet.model.Reserve(size)
	lowered = p.choosingHalf(sheet)
	choosingRows = sheet.model.Rows()
	if err := p.evaluate(ctx, sheet); err != nil {
		return nil, 0, err
	}
	return lowered, choosingRows, nil
}

func (o Options) scale() float64 {
	if o.OrderedPairs {
		return 2
	}
	return 1
}

func (o Options) objectiveMeaning() string {
	if o.OrderedPairs {
		return "twice the key's load, as each pair counts in both orders"
	}
	return "the key's load"
}
