package apitest

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
)

func asText(p *problem.Problem) string {
	var text strings.Builder
	_ = dsl.Write(&text, p) // it only adds to a failure's message
	return text.String()
}

// disagreement compares a proof with enumeration. Only a built-in method has to break ties as that does.
func disagreement(p *problem.Problem, want []testenv.Scored, top int, result *lomaxc.Result) string {
	if len(want) == 0 {
		if result.Status != lomaxc.Infeasible || len(result.Clash) == 0 || len(result.Alternatives) > 0 {
			return "want infeasible, with a clash"
		}
		return ""
	}
	place := func(names []string) int {
		return slices.IndexFunc(want, func(s testenv.Scored) bool { return slices.Equal(p.Names(s.Set), names) })
	}
	at := place(result.Removed)
	if result.Status != lomaxc.Optimal || result.Load != want[0].Load || at < 0 || at > 0 && result.Solver == nil {
		return fmt.Sprintf("want the optimum %v", want[0])
	}
	if len(result.Alternatives) != min(top, len(want)) || top > 0 && !*result.AlternativesProven {
		return fmt.Sprintf("want a proven list of the first %d of %v", top, want)
	}
	var places []int
	for i, alternative := range result.Alternatives {
		at := place(alternative.Removed)
		if at < 0 || slices.Contains(places, at) || want[at].Load != want[i].Load || alternative.Load != want[i].Load || at != i && result.Solver == nil {
			return fmt.Sprintf("want %v at place %d", want[i], i+1)
		}
		places = append(places, at)
	}
	return ""
}

func mustSolve(t *testing.T, p *problem.Problem, options lomaxc.SolveOptions) *lomaxc.Result {
	t.Helper()
	result, err := lomaxc.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatalf("%s, top %d: %v\n%s", options.Method, options.Top, err, asText(p))
	}
	return result
}

func mustAgree(t *testing.T, seed int, p *problem.Problem, want []testenv.Scored, options lomaxc.SolveOptions) {
	t.Helper()
	result := mustSolve(t, p, options)
	if fault := disagreement(p, want, options.Top, result); fault != "" || strings.Contains(fmt.Sprint(result.Notes), "dropped") {
		t.Fatalf("seed %d, %s, top %d: %s, got %+v\n%s", seed, options.Method, options.Top, fault, result, asText(p))
	}
}

func TestBuiltInMethodsAgreeWithEnumerationUnderConstraints(t *testing.T) {
	t.Parallel()
	infeasible, forced := 0, 0
	for seed, p := range testenv.Constrained(testenv.Fewer(3000), 9) {
		want := testenv.MinimalSets(p)
		if len(want) == 0 {
			infeasible++
		} else if !testenv.Meets(p, nil) {
			forced++
		}
		for _, method := range []lomaxc.Method{lomaxc.Search, lomaxc.Brute} {
			for _, top := range []int{0, 5} {
				mustAgree(t, seed, p, want, lomaxc.SolveOptions{Method: method, Top: top, Threads: 1 + seed%2})
			}
		}
		mustAgree(t, seed, p, want, lomaxc.SolveOptions{Top: []int{1, 2, 1000}[seed%3]})
	}
	if count := testenv.Fewer(3000); infeasible < count/20 || forced < count/5 {
		t.Errorf("of %d problems only %d are infeasible, and %d others need a removal", count, infeasible, forced)
	}
}

// The cut bound has little to prune on the smallest graphs.
func TestTheSearchAgreesWithBruteForceOnLargerGraphsUnderConstraints(t *testing.T) {
	t.Parallel()
	for seed, p := range testenv.Constrained(testenv.Fewer(300), 14) {
		for _, top := range []int{0, 5} {
			got := mustSolve(t, p, lomaxc.SolveOptions{Top: top})
			want := mustSolve(t, p, lomaxc.SolveOptions{Top: top, Method: lomaxc.Brute})
			if fmt.Sprint(got.Status, got.Removed, got.Alternatives) != fmt.Sprint(want.Status, want.Removed, want.Alternatives) {
				t.Fatalf("seed %d: got %+v, want %+v\n%s", seed, got, want, asText(p))
			}
		}
	}
}

func TestSolversAgreeWithEnumerationUnderConstraints(t *testing.T) {
	for _, name := range testenv.SolverNames {
		for _, options := range []lomaxc.SolveOptions{
			{Method: lomaxc.MIP, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Tight}},
			{Method: lomaxc.MIP, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}},
			{Method: lomaxc.MIP, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Sets}},
			{Method: lomaxc.Benders, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Tight}},
			{Method: lomaxc.Benders, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}},
		} {
			t.Run(fmt.Sprint(name, "/", options.Method, "/", options.Lower.Formulation), func(t *testing.T) {
				t.Parallel()
				options.Solver = installed.Solver(t, name)
				count, size := 45, 7
				if options.Lower.Formulation == lomaxc.Thesis {
					count, size = 24, 6
				}
				if os.Getenv("LOMAXC_TEST_LONG") != "" {
					count *= 20
				}
				for seed, p := range testenv.Constrained(testenv.Fewer(count), size) {
					// With no start, the solver has to find the sets itself.
					options.NoStart, options.Lower.Presolve = seed%4 > 0, new(seed%3 > 0)
					if options.Method == lomaxc.Benders {
						options.Benders.Plain, options.Benders.LPSubproblem = seed%7 == 0, seed%11 == 0
					}
					want := testenv.MinimalSets(p)
					for _, top := range []int{0, 5} {
						options.Top = top
						mustAgree(t, seed, p, want, options)
					}
				}
			})
		}
	}
}

// Written as they are, such rows make CBC prove a wrong optimum, and all three return sets that break them.
func TestSolversTellHugeCoefficientsApartByOne(t *testing.T) {
	for _, name := range testenv.SolverNames {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed, p := range testenv.Constrained(testenv.Fewer(150), 6) {
				rng, scale := rand.New(rand.NewPCG(uint64(seed), 9)), []int64{200_000_000, 100_000}[seed%5/4]
				for i := range p.Constraints {
					c := &p.Constraints[i]
					for j := range c.Terms {
						c.Terms[j].Coefficient = c.Terms[j].Coefficient*scale + rng.Int64N(5) - 2
					}
					c.RightHandSide = c.RightHandSide*scale + rng.Int64N(3) - 1
				}
				options := lomaxc.SolveOptions{Method: lomaxc.MIP, Solver: installed.Solver(t, name), NoStart: seed%2 == 0}
				if seed%3 == 0 {
					options.Method, options.Lower.Formulation = lomaxc.Benders, lomaxc.Thesis
				}
				if len(p.Constraints) > 0 {
					mustAgree(t, seed, p, testenv.MinimalSets(p), options)
				}
			}
		})
	}
}

func TestHeuristicsReturnMinimalAllowedSets(t *testing.T) {
	t.Parallel()
	runs, best := 0, 0
	for seed, p := range testenv.Constrained(testenv.Fewer(300), 10) {
		want := testenv.MinimalSets(p)
		for _, method := range []lomaxc.Method{lomaxc.Anneal, lomaxc.Genetic} {
			result := mustSolve(t, p, lomaxc.SolveOptions{Method: method, Threads: 1})
			if len(want) == 0 && result.Status == lomaxc.Infeasible {
				continue
			}
			isMinimal := slices.ContainsFunc(want, func(s testenv.Scored) bool { return slices.Equal(p.Names(s.Set), result.Removed) })
			if !result.Status.HasSet() || !isMinimal || *result.Bound < want[0].Load {
				t.Fatalf("seed %d, %s: got %+v, want one of %v\n%s", seed, method, result, want, asText(p))
			}
			runs++
			if result.Load == want[0].Load {
				best++
			}
		}
	}
	if best < runs*98/100 {
		t.Errorf("only %d of %d runs reach the optimum", best, runs)
	}
}

func TestASweepAgreesWithEnumerationAtEachBudget(t *testing.T) {
	t.Parallel()
	for seed, p := range testenv.Constrained(testenv.Fewer(600), 8) {
		results, err := lomaxc.Sweep(t.Context(), p, lomaxc.SolveOptions{})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for budget, result := range results {
			if result.Status == lomaxc.Infeasible && budget < len(results)-1 {
				result.Clash = []string{"only the last budget is explained"}
			}
			if fault := disagreement(p, testenv.MinimalSets(p.WithBudget(int64(budget))), 0, result); fault != "" {
				t.Fatalf("seed %d, budget %d: %s, got %+v\n%s", seed, budget, fault, result, asText(p))
			}
		}
	}
}

// At a budget of 2 the search meets no vertex that it cannot afford, only a constraint that it cannot afford to mend.
func TestASweepGoesOnWhileAConstraintNeedsMoreBudget(t *testing.T) {
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 5-6", 0, 3)
	p.Vertices[4].Protected = true
	p.Constraints = []problem.Constraint{{Relation: problem.AtMost, Terms: []problem.Term{
		{Vertex: 3, Coefficient: 2}, {Vertex: 5, Coefficient: -1}, {Vertex: 6, Coefficient: -1},
	}}}
	results, err := lomaxc.Sweep(t.Context(), p, lomaxc.SolveOptions{})
	if err != nil || results[2].Load != 1 || results[3].Load != 3 {
		t.Errorf("got %+v and %+v, %v; want 1 and then 3", results[2], results[3], err)
	}
}

func TestNoMethodEndsBelowItsStart(t *testing.T) {
	t.Parallel()
	methods := []lomaxc.Method{lomaxc.Search, lomaxc.Brute, lomaxc.Anneal, lomaxc.Genetic, lomaxc.MIP, lomaxc.Benders}
	solver := installed.Solver(t, "glpk")
	for seed, p := range testenv.Constrained(testenv.Fewer(180), 7) {
		var start []int
		for set := range testenv.Sets(p) {
			if testenv.Meets(p, set) && (start == nil || (seed+len(set))%3 == 0) {
				start = append([]int{}, set...)
			}
		}
		if start == nil {
			continue
		}
		options := lomaxc.SolveOptions{Method: methods[seed%len(methods)], StartFrom: start}
		if options.Method == lomaxc.MIP || options.Method == lomaxc.Benders {
			options.Solver = solver
		}
		for _, ctx := range []context.Context{t.Context(), testenv.EndsAfter(0)} {
			result, err := lomaxc.Solve(ctx, p, options)
			if err != nil || result.Load < testenv.Load(p, start) || strings.Contains(fmt.Sprint(result.Notes), "dropped") {
				t.Fatalf("seed %d, %s from %v: %+v, %v\n%s", seed, options.Method, start, result, err, asText(p))
			}
		}
	}
}
