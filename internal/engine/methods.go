package engine

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/benders"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/model/format"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/solvers"
)

// The methods that other code has to name.
const (
	Search  core.Method = "search"
	MIP     core.Method = "mip"
	Benders core.Method = "benders"
)

// Method is a row of the table of methods.
type Method struct {
	Name       core.Method
	Summary    string
	Proves     bool // if it finishes, its set is the best
	UsesSolver bool
	presolve   presolve.Level
	run        method.Run
}

// Methods is the table from which flags, help and messages take their choices.
var Methods = []Method{
	{Name: Search, Summary: "the built-in branch and bound", Proves: true, presolve: presolve.Cheap, run: search.Exact},
	{Name: MIP, Summary: "one mixed-integer program on a solver", Proves: true, UsesSolver: true, presolve: presolve.Full, run: mip.Run},
	{Name: Benders, Summary: "Benders decomposition, with the master on a solver", Proves: true, UsesSolver: true, presolve: presolve.Full, run: benders.Run},
	{Name: "anneal", Summary: "greedy construction and simulated annealing", presolve: presolve.Cheap, run: search.Anneal},
	{Name: "genetic", Summary: "a genetic algorithm", presolve: presolve.Cheap, run: search.Genetic},
	{Name: "brute", Summary: "every set, on one core", Proves: true, presolve: presolve.Off, run: search.Brute},
}

// MethodNames lists the table's first column.
func MethodNames[T ~string]() (names []T) {
	for _, row := range Methods {
		names = append(names, T(row.Name))
	}
	return names
}

// MethodNamed returns the zero row for an unknown name.
func MethodNamed(name core.Method) Method {
	if at := slices.Index(MethodNames[core.Method](), name); at >= 0 {
		return Methods[at]
	}
	return Method{}
}

// DefaultMethod is the one that runs when none is named.
func DefaultMethod(wantsSolver bool) core.Method {
	if wantsSolver {
		return MIP
	}
	return Search
}

// presolveFor spares a solver's run the presolve that neither its model nor its start would use.
func (m Method) presolveFor(request method.Request) presolve.Level {
	if m.UsesSolver && request.NoStart && (request.Written != nil || !request.Lower.Presolves()) {
		return presolve.Off
	}
	return m.presolve
}

// Formulations lists the models that a solver's method can use, with what each is.
func Formulations() (names []model.Formulation, titles []string) {
	names = model.Formulations[model.Formulation]()
	for _, name := range names {
		titles = append(titles, model.Title(name))
	}
	return names, titles
}

// Formats lists the kinds of file in which a solver can get a model.
func Formats() []solvers.Format { return format.Names[solvers.Format]() }
