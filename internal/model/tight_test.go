package model_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

func mustPlan(t *testing.T, p *problem.Problem, options model.Options) (*model.Plan, model.Measure) {
	t.Helper()
	plan, err := model.Prepare(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	measure, err := plan.Measure(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return plan, measure
}

func mustBuild(t *testing.T, plan *model.Plan) *model.Built {
	t.Helper()
	built, err := plan.MIP(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return built
}

// sideBySide is one LP with a copy of the model's linear half for each set, so that one solve gives every load.
func sideBySide(built *model.Built, sets [][]int) *ir.Model {
	source, all := built.Model, &ir.Model{Maximize: true}
	name := func(letter string, number int) ir.Name { return all.NewName(letter + strconv.Itoa(number)) }
	for _, set := range sets {
		first, point := all.Columns(), built.Point(set)
		for column := range source.Columns() {
			copied := ir.Column{Name: name("c", first+column), Upper: source.Upper[column], Cost: source.Cost[column]}
			if column < len(point) {
				copied.Lower, copied.Upper = point[column], point[column]
			}
			all.AddColumn(copied)
		}
		for row := range source.Rows() {
			columns, coefficients := source.Row(row)
			isLinearHalf := false
			for _, column := range columns {
				isLinearHalf = isLinearHalf || int(column) >= len(point)
			}
			for i := 0; isLinearHalf && i < len(columns); i++ {
				all.AddTerm(first+int(columns[i]), coefficients[i])
			}
			if isLinearHalf {
				all.EndRow(name("r", all.Rows()), source.Sense[row], source.RHS[row])
			}
		}
	}
	return all
}

func mustGiveTheLoadOfEveryAllowedSet(t *testing.T, seed int, plan *model.Plan) {
	t.Helper()
	var sets [][]int
	for _, set := range testenv.AllowedSets(plan.Reduction.Problem) {
		sets = append(sets, plan.Reduction.Original(set))
	}
	mustGiveTheLoadOf(t, seed, plan, sets)
}

func mustGiveTheLoadOf(t *testing.T, seed int, plan *model.Plan, sets [][]int) {
	t.Helper()
	if len(sets) == 0 {
		return
	}
	built := mustBuild(t, plan)
	run, err := installed.Solver(t, "cbc").Solve(t.Context(), sideBySide(built, sets), solvers.Options{})
	if err != nil || run.Stop != solvers.Optimal {
		t.Fatalf("seed %d: %+v, %v", seed, run, err)
	}
	for i, set := range sets {
		got := 0.0
		for column, cost := range built.Model.Cost {
			got += cost * run.Values[i*built.Model.Columns()+column]
		}
		if want := float64(testenv.QuickLoad(plan.Original, set)); math.Abs(got-want) > 1e-4 {
			t.Fatalf("seed %d: without %v the model gives %v, want %v", seed, set, got, want)
		}
	}
}

func TestBudgetBoundsLeaveTheLoadOfEveryAllowedSet(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(100), 7) {
		p.Budget = min(p.Budget, 3)
		plan, _ := mustPlan(t, p, model.Options{})
		mustGiveTheLoadOfEveryAllowedSet(t, seed, plan)
	}
}

func TestPairsThatOutlastTheBudgetGetNoRows(t *testing.T) {
	clique, err := generate.Random(40, 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	clique.Vertices = append(clique.Vertices, problem.NewVertex("key"))
	for v := range 4 {
		clique.Edges = append(clique.Edges, problem.Edge{U: v, V: 40, Capacity: 1})
	}
	p := &problem.Problem{Graph: clique, Key: 40, Budget: 1}
	_, lasting := mustPlan(t, p, model.Options{})
	_, unbounded := mustPlan(t, p, model.Options{Presolve: new(false)})
	if lasting.Rows > unbounded.Rows/4 {
		t.Errorf("%d rows with lasting flows, of %d", lasting.Rows, unbounded.Rows)
	}
}

// The model without presolve must hold past its own budget, and for sets that cut into trees and chains.
func TestTheEditableModelHasTheLoadOfEverySet(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(160), 8) {
		if seed%3 > 0 { // most pairs then have levels
			for i := range p.Edges {
				p.Edges[i].Capacity = 1 + int64((seed+i)%7/6)
			}
		}
		if seed%10 == 0 { // a removable leaf that holds a protected one
			n := len(p.Vertices)
			p.Vertices = append(p.Vertices, problem.NewVertex("stem"), problem.Vertex{Name: "tip", Weight: 2, Cost: 1, Protected: true})
			p.Edges = append(p.Edges, problem.Edge{U: (p.Key + 1) % n, V: n, Capacity: 2}, problem.Edge{U: n, V: n + 1, Capacity: 2})
		}
		plan, _ := mustPlan(t, p.WithBudget(1), model.Options{Presolve: new(false)})
		sets := testenv.AllowedSets(p.WithBudget(4))
		rand.New(rand.NewPCG(uint64(seed), 0)).Shuffle(len(sets), func(i, j int) { sets[i], sets[j] = sets[j], sets[i] })
		mustGiveTheLoadOf(t, seed, plan, append(sets[:min(len(sets), 8)], nil))
	}
}

func TestDegreesInPlaceOfFlowsLeaveEveryLoad(t *testing.T) {
	model.UseDegreesForFlows(t)
	for seed, p := range testenv.Varied(testenv.Fewer(40), 7) {
		plan, _ := mustPlan(t, p.WithBudget(1), model.Options{Presolve: new(seed%2 == 0)})
		mustGiveTheLoadOfEveryAllowedSet(t, seed, plan)
	}
}

func TestAStartHasTheLoadOfItsSet(t *testing.T) {
	for seed, p := range testenv.Problems(testenv.Fewer(80), 9) {
		sets := testenv.AllowedSets(p)
		set := sets[seed%len(sets)]
		built := mustModel(t, p, model.Options{Presolve: new(false)})
		for column, value := range built.Start(t.Context(), set) {
			built.Model.Lower[column], built.Model.Upper[column], built.Model.Integer[column] = value, value, false
		}
		got, want := optimum(t, installed.Solver(t, "glpk"), built.Model), testenv.QuickLoad(p, set)
		if slices.Contains(built.Model.Integer, true) || math.Abs(got-float64(want)) > 1e-6 {
			t.Fatalf("seed %d: the start without %v gives %v, want %d", seed, set, got, want)
		}
	}
}

// Leaves with capacities give two gates several bottlenecks.
func TestEachGroupHasItsOwnLoad(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(48), 6) {
		plan, _ := mustPlan(t, testenv.WithLeaves(p, seed).WithBudget(int64(1+seed%4/3)), model.Options{})
		mustGiveTheLoadOfEveryAllowedSet(t, seed, plan)
	}
}
