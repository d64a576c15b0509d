package benders

import (
	"math"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

var lowerings = []model.Options{
	{},
	{Formulation: model.Thesis},
	{Presolve: new(false), OrderedPairs: true},
	{},
	{Formulation: model.Thesis, Presolve: new(true)},
}

// checkCuts makes cuts at about the given number of sets, and holds each against every set.
func checkCuts(t *testing.T, seed int, p *problem.Problem, options setup, count int) {
	t.Helper()
	l, err := loopFor(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	var sets [][]int
	var loads []float64
	for set := range testenv.Sets(l.master.problem) {
		sets, loads = append(sets, slices.Clone(set)), append(loads, float64(testenv.QuickLoad(p, l.master.reduction.Original(set))))
	}
	for own := seed % 2; own < len(sets); own += 1 + len(sets)/count {
		made, err := l.cutter.cutAt(t.Context(), sets[own])
		if err != nil {
			t.Fatal(err)
		}
		for i, set := range sets {
			if excess := made.at(l.master.changes(set)) - loads[i]; excess < -1e-6 || i == own && excess > 1e-6 {
				t.Fatalf("seed %d: the cut made at %v is off by %v at %v", seed, sets[own], excess, set)
			}
		}
	}
}

func TestFlowCutsAreTightAtTheirSetAndValidAtEveryOther(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(500), 9) {
		checkCuts(t, seed, p, setup{Lowering: lowerings[seed%len(lowerings)], Plain: true}, 12)
	}
}

func TestLPCutsAreTightAtTheirSetAndValidAtEveryOther(t *testing.T) {
	for seed, p := range testenv.Problems(testenv.Fewer(45), 7) {
		options := setup{Solver: installed.Solver(t, testenv.SolverNames[seed%3]), Lowering: lowerings[seed%len(lowerings)], LPSubproblem: true}
		checkCuts(t, seed, p, options, 3)
	}
}

// The written rows differ from the cuts: their coefficients are clipped.
func TestMasterRowsAllowEveryLoadUpToTheTopAndNoMoreThanACutDoes(t *testing.T) {
	for seed, p := range testenv.Problems(testenv.Fewer(200), 8) {
		l, err := loopFor(t.Context(), p, setup{Lowering: lowerings[seed%len(lowerings)], Plain: true})
		if err != nil {
			t.Fatal(err)
		}
		if err := l.cutOff(t.Context(), slices.Collect(l.master.reduction.SetsAround(nil))); err != nil {
			t.Fatal(err)
		}
		top := l.load + int64(seed%3)
		built := l.master.model(top)
		for set := range testenv.Sets(l.master.problem) {
			want := float64(top)
			for _, c := range l.master.cuts {
				want = min(want, c.at(l.master.changes(set)))
			}
			if got := mostLoad(built.Model, l.master.built.Model.Rows(), built.Point(l.master.reduction.Original(set))) / built.Scale; math.Abs(got-want) > 1e-9 {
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
