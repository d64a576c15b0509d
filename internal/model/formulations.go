package model

import (
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/ir"
)

// Formulation names a model of the problem. Each has the best load as its optimum.
type Formulation string

// The formulations that other code has to name.
const (
	Tight  Formulation = "tight"
	Thesis Formulation = "thesis"
)

// formulation writes the two halves of a model.
type formulation interface {
	addChoiceRows(*modelBuilder) *Lowered
	addLoadRows(context.Context, *modelBuilder) error
	measure(context.Context) (size ir.Size, exact bool, err error)
}

type formulationRow struct {
	name      Formulation
	title     string // for the head of a file, and for help
	unreduced bool   // presolve is off unless asked for
	hasBigM   bool
	prepare   func(context.Context, *Plan) (formulation, error)
}

// formulations is the table from which flags, help and messages take their choices.
var formulations = []formulationRow{
	{name: Tight, title: "The tight formulation", prepare: newTight},
	{name: Thesis, title: "Equation 3.10 of Paul (2012)", unreduced: true, hasBigM: true, prepare: newThesis},
}

// Formulations lists them all. The first is the default.
func Formulations[T ~string]() (names []T) {
	for _, row := range formulations {
		names = append(names, T(row.name))
	}
	return names
}

// Title says what a formulation is.
func Title(f Formulation) string { return f.row().title }

func (f Formulation) row() formulationRow {
	if at := slices.Index(Formulations[Formulation](), f); at >= 0 {
		return formulations[at]
	}
	return formulationRow{}
}
