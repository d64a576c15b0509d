package core

import (
	"errors"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// ErrWrongAnswer marks an answer that the graph contradicts.
var ErrWrongAnswer = errors.New("the solver's answer failed the check")

// ErrNotSaved marks a run whose claim stands, though its store could not be brought up to date.
var ErrNotSaved = errors.New("the search could not be saved")

// Claim is what a method says, before any check. A method that fails still returns the sets it has.
// Sets are of the user's vertices, and figures are in units of load. Where removing nothing is not allowed,
// an empty set stands for none.
type Claim struct {
	Removed    []int
	Minimal    bool     // the method has put back every vertex that the load does not need
	Known      []int    // a feasible set from elsewhere, which the claim must not rule out
	Load       int64    // of Removed, at least
	Objective  *float64 // a solver's figure for Removed, if any
	Step       int64    // if not 0, every load is a multiple of it, and Objective is exact only to a part of it
	Bound      *int64   // nil if there is none
	Optimal    bool     // a solver says so; a bound that meets the load is a proof as well
	Unfinished bool     // the bound is from the log of a solver that did not finish, and so proves nothing
	Infeasible bool     // no set is allowed

	Alternatives       []Alternative // minimal sets, best first, if more than one was asked for
	AlternativesProven bool          // no other minimal set beats the last of them

	// Of a stored search: how many shares it has, how many are done, and roughly how far a stopped run's own have got.
	Shards, FinishedShards int
	Searched               float64

	// Of a solver's model: its formulation, and how many sets were evaluated to build it.
	Formulation   string
	SetsEvaluated *int64
	ModelLoad     *float64 // the column load of an edited model, where that is not the set's load

	Stop             Stop // empty means Completed
	Nodes            *int64
	Iterations, Cuts *int
	Seconds          float64  // the method's own time
	SolverSeconds    *float64 // the part of that which went to Benders masters
	Relaxation       *float64 // the optimum of the model's LP, if that was asked for
	PeakMemory       int64    // of a solver, in bytes; 0 if unknown
	Notes, Warnings  []string
}

// Alternative is a set, in increasing order, with its load.
type Alternative struct {
	Removed []int
	Load    int64
}

// AddNotes appends those that are new, for a method whose solver says the same at every solve.
func AddNotes(notes []string, more ...string) []string {
	for _, note := range more {
		if !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

// Slack is how far a solver's figure may lie from the whole load it stands for. Solvers keep rows to
// about a millionth, and a load sums many of them.
func Slack(value float64) float64 {
	return max(0.25, 1e-6*math.Abs(value))
}

// WholeBound rounds a solver's bound down to the largest load that it could allow. It is nil for none,
// and for one that is not finite.
func WholeBound(bound *float64, scale float64) *int64 {
	if bound == nil || !(math.Abs(*bound/scale) < 2*problem.MaxLoad) {
		return nil
	}
	load := *bound / scale
	return new(int64(math.Floor(load + max(0.01, 1e-7*math.Abs(load)))))
}

// RootGap is how far an LP bound lies above a load, as a share of that load. It is nil where that has no meaning.
func RootGap(bound float64, load int64) *float64 {
	switch excess := bound - float64(load); {
	case load >= 0 && excess < 1e-6*max(1, float64(load)):
		return new(0.0)
	case load > 0:
		return new(excess / float64(load))
	}
	return nil
}
