package model

import (
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Formulation names a model of the problem. Each has the best load as its optimum.
type Formulation string

// The formulations that other code has to name.
const (
	Tight  Formulation = "tight"
	Thesis Formulation = "thesis"
	Sets   Formulation = "sets"
)

// formulation writes the two halves of a model.
type formulation interface {
	addChoiceRows(*modelBuilder) *Built
	addLoadRows(context.Context, *modelBuilder, *Built) error
	measure(context.Context) (Measure, error) // called before addLoadRows
}

type formulationRow struct {
	name      Formulation
	title     string // for the head of a file, and for help
	unreduced bool   // presolve is off unless asked for
	hasBigM   bool
	// enumerates says that the linear half lists the sets. It then needs no conflicts, and there is nothing to decompose.
	enumerates bool
	prepare    func(context.Context, *Plan) (formulation, error)
}

// formulations is the table from which flags, help and messages take their choices.
var formulations = []formulationRow{
	{name: Tight, title: "The tight formulation", prepare: newTight},
	{name: Thesis, title: "Equation 3.10 of Paul (2012)", unreduced: true, hasBigM: true, prepare: newThesis},
	{name: Sets, title: "LOMAX as a column for each set", enumerates: true, prepare: newSets},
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

// CheckDecomposable returns a *problem.InputError for a formulation that Benders decomposition cannot split.
func (f Formulation) CheckDecomposable() error {
	if !f.row().enumerates {
		return nil
	}
	return problem.Invalid(message.OptionError("the formulation "+string(f)+" holds every load already, so Benders decomposition has nothing to split off",
		"; use {Method mip}, or {Formulation tight}"))
}

func (f Formulation) row() formulationRow {
	if at := slices.Index(Formulations[Formulation](), f); at >= 0 {
		return formulations[at]
	}
	return formulationRow{}
}

// HasBigM reports whether Options.BigM applies.
func (f Formulation) HasBigM() bool { return f.row().hasBigM }
