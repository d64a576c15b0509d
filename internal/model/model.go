// Package model turns a problem into a linear model, and a model's values back into vertices.
//
// Every model has the same two halves. Its first columns and rows choose the removed set; the rest
// is a linear program whose optimum is that set's load. Benders decomposition splits it there.
package model

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// DefaultMaxNonzeros is the size past which a model is refused unless Options say otherwise.
const DefaultMaxNonzeros = 100_000_000

// Options choose a model. The zero value is the tight formulation after presolve.
type Options struct {
	Formulation  Formulation
	Presolve     *bool   // nil means off for Thesis, and else on
	BigM         float64 // the M of Equation 3.10; 0 means 1, which is enough
	OrderedPairs bool    // count (s, t) and (t, s), as the thesis does, which doubles the objective
	MaxNonzeros  int64   // 0 means DefaultMaxNonzeros
}

// Presolves reports whether these options ask for presolve.
func (o Options) Presolves() bool {
	if o.Presolve != nil {
		return *o.Presolve
	}
	return !o.Formulation.row().unreduced
}

// WithoutPresolve changes nothing else about the model.
func (o Options) WithoutPresolve() Options {
	o.Presolve = nil
	if o.Presolves() {
		o.Presolve = new(false)
	}
	return o
}

// ForEditing reports whether presolve is turned off by name, which promises a column r for each removable vertex.
func (o Options) ForEditing() bool { return o.Presolve != nil && !*o.Presolve }

// complete fills in the defaults, and checks the options.
func (o Options) complete() (Options, error) {
	o.Formulation = cmp.Or(o.Formulation, Tight)
	o.BigM = cmp.Or(o.BigM, 1)
	o.MaxNonzeros = cmp.Or(o.MaxNonzeros, DefaultMaxNonzeros)
	var err error
	switch {
	case !(o.BigM >= 1 && o.BigM <= problem.MaxValue):
		err = fmt.Errorf("big M is %v; it must lie between 1 and %d", o.BigM, problem.MaxValue)
	case o.BigM != 1 && !o.Formulation.row().hasBigM:
		err = message.OptionError("only the thesis formulation has a big M", "; add {Formulation thesis}")
	case o.MaxNonzeros < 0 || o.MaxNonzeros > math.MaxInt32:
		err = fmt.Errorf("the limit on nonzeros is %d; it must lie between 1 and %d", o.MaxNonzeros, math.MaxInt32)
	default:
		err = message.OneOf("formulation", o.Formulation, Formulations[Formulation]()...)
	}
	return o, problem.Invalid(err)
}

// Built is a model with what it takes to read its solutions.
type Built struct {
	Model     *ir.Model
	Problem   *problem.Problem // after presolve, if that was on
	Presolved bool
	Conflicts [][2]int // vertices of Problem that the model never removes together
	Choices   []Choice
	Scale     float64 // the objective is Scale times the load
	Step      int64   // every load is a multiple of it

	// StampColumn is fixed to Stamp, a hash of the problem and the options. It comes back in every
	// solution, and so tells which model the solution belongs to.
	StampColumn int
	Stamp       int64

	Derived      []Derived
	indicators   []indicator
	reduction    *presolve.Reduction
	scaledDown   bool // it was wide, which scaling hides and does not cure
	choosingRows int  // the first rows, which hold no column past StampColumn

	// For a model that has a column for each set: the best allowed one. Its load is -1 if there is none.
	BestListed     []int
	BestListedLoad int64

	// lists reports whether a set of the user's vertices has a column. It is nil unless the model has one for each set.
	lists func(set []int) bool
}

// HasExactRelaxation reports whether the model's LP has a best set as its optimum, unless a row on the binaries cuts that off.
func (l *Built) HasExactRelaxation() bool { return l.lists != nil }

// Choice is the binary column that decides a vertex of the user's problem.
type Choice struct {
	Column    int
	Vertex    int
	RemovedAt float64 // the column's value when the vertex is removed
}

// Derived is a column of the choosing half whose value follows from those of earlier columns.
type Derived struct {
	column int
	value  func(point []float64) float64
}

// Removed reads the set of the user's vertices that the column values remove.
func (l *Built) Removed(values []float64) ([]int, error) {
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
func (l *Built) Point(removed []int) []float64 {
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
	for _, derived := range l.Derived {
		point[derived.column] = derived.value(point)
	}
	point[l.StampColumn] = float64(l.Stamp)
	return point
}

// indicator is a whole column of the linear half. It is 1 where the amount can flow with the key and, between two other
// vertices, cannot without it.
type indicator struct {
	column int
	route
}

// Start gives every whole column its value at a set of the user's vertices. HiGHS and CBC take one that is left out for 0.
func (l *Built) Start(ctx context.Context, removed []int) map[int]float64 {
	start := maps.Collect(slices.All(l.Point(removed)))
	small, _ := smallCapacities(l.Problem)
	with := flow.NewNetwork(&small.Graph)
	with.Remove(l.reduction.Reduced(removed)...)
	without := with.Clone()
	without.Remove(l.Problem.Key)
	for _, i := range l.indicators {
		flows := func(network *flow.Network) bool {
			if !network.Present(i.source) || !network.Present(i.sink) {
				return false
			}
			amount, _ := network.Between(ctx, i.source, i.sink, i.amount, nil) // a stopped run has no use for its start
			return amount >= i.amount
		}
		start[i.column] = 0
		if flows(with) && !flows(without) {
			start[i.column] = 1
		}
	}
	return start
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
