package model_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

var variants = []model.Options{
	{},
	{Presolve: new(false)},
	{OrderedPairs: true},
	{Formulation: model.Thesis},
	{Formulation: model.Thesis, Presolve: new(true), BigM: 7, OrderedPairs: true},
}

func mustModel(t *testing.T, p *problem.Problem, options model.Options) *model.Built {
	t.Helper()
	plan, _ := mustPlan(t, p, options)
	return mustBuild(t, plan)
}

func optimum(t *testing.T, solver *solvers.Solver, model *ir.Model) float64 {
	t.Helper()
	run, err := solver.Solve(t.Context(), model, solvers.Options{})
	if err != nil || run.Stop != solvers.Optimal {
		t.Fatalf("%+v, %v", run, err)
	}
	return run.Objective
}

func TestModelsHaveTheMeasuredSizeAndDistinctNames(t *testing.T) {
	for seed, p := range testenv.Problems(150, 9) {
		options := variants[seed%len(variants)]
		plan, measure := mustPlan(t, p, options)
		built := mustBuild(t, plan)
		built.AddLoadColumn()
		linear := built.Model
		if !measure.Exact || measure.Size != linear.Size() {
			t.Fatalf("seed %d: measured %+v, built %+v", seed, measure, linear.Size())
		}
		if err := linear.Validate(); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		var names []string
		for column := range linear.Columns() {
			names = append(names, linear.ColumnName(column))
		}
		for row := range linear.Rows() {
			names = append(names, linear.RowName(row))
		}
		slices.Sort(names)
		if distinct := slices.Compact(slices.Clone(names)); len(distinct) != len(names) {
			t.Fatalf("seed %d: %d names, of which %d are distinct", seed, len(names), len(distinct))
		}
	}
}

// fixedAt turns a model into the linear program for one set, without the rows that choose sets.
func fixedAt(built *model.Built, choosingRows int, set []int) *ir.Model {
	fixed := *built.Model
	fixed.Lower, fixed.Upper, fixed.Integer = slices.Clone(fixed.Lower), slices.Clone(fixed.Upper), make([]bool, fixed.Columns())
	point := built.Point(set)
	copy(fixed.Lower, point)
	copy(fixed.Upper, point)
	fixed.RHS = slices.Clone(fixed.RHS)
	for row := range choosingRows {
		fixed.RHS[row] = 0
		columns, coefficients := fixed.Row(row)
		for i, column := range columns {
			fixed.RHS[row] += coefficients[i] * point[column]
		}
	}
	return &fixed
}

// An optimum tests one set only, and a model could be wrong at all the others.
func TestLinearHalfAndItsDualGiveTheLoadOfAnySet(t *testing.T) {
	solver, count := installed.Solver(t, "glpk"), 240
	if testing.Short() {
		count = 30
	}
	for seed, p := range testenv.Varied(count, 9) {
		options := variants[seed%3]
		if seed%10 == 0 {
			options = variants[3+seed/10%2]
		}
		built := mustModel(t, p, options)
		var sets [][]int
		reduction := presolve.None(p)
		if options.Presolves() {
			reduction, _ = presolve.Reduce(t.Context(), p, presolve.Full) // only the context could fail it
		}
		for set := range testenv.Sets(reduction.Problem) {
			if len(set) <= 3 {
				sets = append(sets, reduction.Original(set))
			}
		}
		for draw := range min(len(sets), 3) {
			set := sets[(seed+draw*7)%len(sets)]
			plan, _ := mustPlan(t, p, options)
			master, sub, err := plan.Benders(t.Context(), set)
			if err != nil {
				t.Fatal(err)
			}
			linear := sub.Model
			if draw > 0 {
				linear = fixedAt(built, master.Model.Rows(), set)
			}
			if got, want := optimum(t, solver, linear)/built.Scale, float64(testenv.Load(p, set)); math.Abs(got-want) > 1e-6 {
				t.Fatalf("seed %d, %s without %v: %v, want %v", seed, linear.Name, set, got, want)
			}
		}
	}
}

// The choosing rows may refuse a set only if putting some of it back loses nothing.
func TestChoosingRowsAdmitEverySetThatNeedsAllItsMembers(t *testing.T) {
	refused := 0
	for seed, p := range testenv.Varied(testenv.Fewer(1500), 9) {
		plan, _ := mustPlan(t, p, variants[seed%len(variants)])
		build, _, err := plan.Master(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		master := build()
		bestWithin := map[uint]int64{} // the largest load of a set or of any part of it
		for members := range uint(1) << len(p.Vertices) {
			var set []int
			ofParts := int64(-1)
			for v := range p.Vertices {
				if members>>v&1 == 1 {
					set = append(set, v)
					ofParts = max(ofParts, bestWithin[members&^(1<<v)])
				}
			}
			admitted := admits(master, set)
			if p.CheckRemoval(set) != nil {
				if admitted {
					t.Fatalf("seed %d: the rows admit %v, which is not allowed", seed, set)
				}
				continue
			}
			load := testenv.QuickLoad(p, set)
			bestWithin[members] = max(load, ofParts)
			if !admitted && load > ofParts {
				t.Fatalf("seed %d: the rows refuse %v, whose load %d no part of it reaches", seed, set, load)
			}
			if !admitted {
				refused++
			}
		}
	}
	if refused == 0 {
		t.Error("the rows never refused a set")
	}
}

func admits(master *model.Built, set []int) bool {
	point := append(master.Point(set), 0)
	removed, err := master.Removed(point)
	return err == nil && slices.Equal(removed, set) && master.Model.CheckPoint(point, 1e-9) == nil
}

func mustSolveTo(t *testing.T, solver *solvers.Solver, p *problem.Problem, options model.Options) {
	t.Helper()
	got, err := lomaxc.Solve(t.Context(), p, lomaxc.SolveOptions{Solver: solver, Lower: options, NoStart: true})
	if want := testenv.QuickOptimum(p); err != nil || got.Status != lomaxc.Optimal || got.Load != want {
		t.Fatalf("%+v, %v; want a proven %d", got, err, want)
	}
}

func TestMIPMatchesBruteForce(t *testing.T) {
	count := 90
	if testing.Short() {
		count = 15
	}
	for seed, p := range testenv.Problems(count, 7) {
		name := testenv.SolverNames[seed%3]
		t.Run(fmt.Sprint(seed, "/", name), func(t *testing.T) { mustSolveTo(t, installed.Solver(t, name), p, variants[seed%len(variants)]) })
	}
}

func TestTightModelKeepsTheOptimumOfEachCounterexample(t *testing.T) {
	solver := installed.Solver(t, "glpk")
	for _, example := range testenv.Counterexamples(t) {
		budget := 1
		for _, set := range example.Sets {
			budget = max(budget, len(set.Removed))
		}
		t.Run(example.Rule, func(t *testing.T) { mustSolveTo(t, solver, example.Problem(int64(budget)), model.Options{}) })
	}
}

func TestAModelPastTheLimitIsRefusedWithItsSize(t *testing.T) {
	g, err := generate.Grid(4, 4)
	if err != nil {
		t.Fatal(err)
	}
	p := &problem.Problem{Graph: g, Key: 5, Budget: 2}
	for _, options := range variants {
		_, measure := mustPlan(t, p, options)
		options.MaxNonzeros = measure.Nonzeros
		mustModel(t, p, options)
		size := fmt.Sprint(options.MaxNonzeros, " nonzeros")
		options.MaxNonzeros--
		plan, _ := mustPlan(t, p, options)
		_, err := plan.MIP(t.Context())
		if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), size) {
			t.Errorf("got %v, want an input error with %q", err, size)
		}
	}
}
