package benders

import (
	"math"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/problem"
)

var lowerings = []lower.Options{
	{},
	{Formulation: lower.Thesis},
	{Presolve: new(false), OrderedPairs: true},
	{},
	{Formulation: lower.Thesis, Presolve: new(true)},
}

// checkCuts makes cuts at about the given number of sets, and holds each against every set.
func checkCuts(t *testing.T, seed int, p *problem.Problem, options Options, count int) {
	t.Helper()
	l, err := newLoop(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	var sets [][]int
	var loads []float64
	for set := range testenv.Sets(l.Problem) {
		sets, loads = append(sets, slices.Clone(set)), append(loads, float64(testenv.QuickLoad(p, l.Original(set))))
	}
	maker := <-l.cutters
	for own := seed % 2; own < len(sets); own += 1 + len(sets)/count {
		made, err := maker.cutAt(t.Context(), sets[own])
		if err != nil {
			t.Fatal(err)
		}
		for i, set := range sets {
			if excess := made.at(l.changes(set)) - loads[i]; excess < -1e-6 || i == own && excess > 1e-6 {
				t.Fatalf("seed %d: the cut made at %v is off by %v at %v", seed, sets[own], excess, set)
			}
		}
	}
}

func TestFlowCutsAreTightAtTheirSetAndValidAtEveryOther(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(500), 9) {
		checkCuts(t, seed, p, Options{Lowering: lowerings[seed%len(lowerings)]}, 12)
	}
}

func TestLPCutsAreTightAtTheirSetAndValidAtEveryOther(t *testing.T) {
	for seed, p := range testenv.Problems(testenv.Fewer(45), 7) {
		options := Options{Solver: installed.Solver(t, testenv.SolverNames[seed%3]), Lowering: lowerings[seed%len(lowerings)], LPSubproblem: true}
		checkCuts(t, seed, p, options, 3)
	}
}

// The written rows differ from the cuts: their coefficients are clipped.
func TestMasterRowsAllowEveryLoadUpToTheTopAndNoMoreThanACutDoes(t *testing.T) {
	for seed, p := range testenv.Problems(testenv.Fewer(200), 8) {
		l, err := newLoop(t.Context(), p, Options{Lowering: lowerings[seed%len(lowerings)]})
		if err != nil {
			t.Fatal(err)
		}
		if err := l.addRound(t.Context(), [][]int{nil}, 16); err != nil {
			t.Fatal(err)
		}
		l.exclusions = nil
		top := l.Load + int64(seed%3)
		lowered := l.model(top)
		for set := range testenv.Sets(l.Problem) {
			want := float64(top)
			for _, c := range l.cuts {
				want = min(want, c.at(l.changes(set)))
			}
			if got := mostLoad(lowered.Model, l.lowered.Model.Rows(), lowered.Point(l.Original(set))) / lowered.Scale; math.Abs(got-want) > 1e-9 {
				t.Fatalf("seed %d: the rows allow %v at %v, and the cuts %v", seed, got, set, want)
			}
		}
	}
}

// mostLoad is the largest value of the last column that the rows from firstCut on allow at a point.
func mostLoad(master *ir.Model, firstCut int, point []float64) float64 {
	point = append(point, 0)
	most := master.Upper[len(point)-1]
	for row := firstCut; row < master.Rows(); row++ {
		room := master.RHS[row]
		columns, coefficients := master.Row(row)
		for i, column := range columns {
			room -= coefficients[i] * point[column]
		}
		most = min(most, room)
	}
	return most
}
