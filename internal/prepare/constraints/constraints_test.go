package constraints_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func allowedSets(p *problem.Problem) (sets [][]int) {
	for set := range testenv.Sets(p) {
		if testenv.Meets(p, set) {
			sets = append(sets, slices.Clone(set))
		}
	}
	return sets
}

// isolated has the key 0 and so many other vertices.
func isolated(vertices int, budget int64) (p *problem.Problem, others []int) {
	p = testenv.Padded(testenv.Problem("", 0, budget), vertices+1)
	for v := 1; v <= vertices; v++ {
		p.Vertices[v].Protected = false
		others = append(others, v)
	}
	return p, others
}

// tangled has enough equations that the search has to combine rows.
func tangled(seed int) *problem.Problem {
	rng := rand.New(rand.NewPCG(uint64(seed), 0))
	p, others := isolated(14, 5+rng.Int64N(5))
	for range 2 + rng.IntN(2) {
		c := problem.Constraint{Relation: problem.Equal, RightHandSide: 20 + rng.Int64N(30)}
		for _, v := range others {
			c.Terms = append(c.Terms, problem.Term{Vertex: v, Coefficient: rng.Int64N(14)})
		}
		p.Constraints = append(p.Constraints, c)
	}
	return p
}

func TestFindAndRequiredAgreeWithEnumeration(t *testing.T) {
	check := func(seed int, p *problem.Problem) {
		allowed := allowedSets(p)
		set, verdict := constraints.Find(t.Context(), p, constraints.Unlimited)
		if verdict == constraints.Undecided || (verdict == constraints.Feasible) != (len(allowed) > 0) || len(allowed) > 0 && p.CheckRemoval(set) != nil {
			t.Fatalf("seed %d: verdict %d with %v, where %d sets are allowed", seed, verdict, set, len(allowed))
		}
		for _, v := range constraints.New(p).Required() {
			if slices.ContainsFunc(allowed, func(set []int) bool { return !slices.Contains(set, v) }) {
				t.Fatalf("seed %d: %d is not required", seed, v)
			}
		}
	}
	for seed, p := range testenv.Constrained(testenv.Fewer(4000), 9) {
		check(seed, p)
	}
	for seed := range testenv.Fewer(160) {
		check(seed, tangled(seed))
	}
}

// Branching alone would try billions of sets for each.
func TestCountingArgumentsNeedLittleEffort(t *testing.T) {
	cells := func(budget int64) *problem.Problem {
		p, others := isolated(200, budget)
		for cell := range slices.Chunk(others, 10) {
			p.Constraints = append(p.Constraints, problem.Count(problem.AtLeast, 1, cell...))
		}
		return p
	}
	halves := func(atLeast int64) *problem.Problem {
		p, others := isolated(80, problem.BudgetAll)
		p.Constraints = []problem.Constraint{
			problem.Count(problem.AtLeast, atLeast, others...),
			problem.Count(problem.AtMost, 9, others[:40]...), problem.Count(problem.AtMost, 10, others[40:]...),
		}
		return p
	}
	odd, others := isolated(80, problem.BudgetAll)
	odd.Constraints = []problem.Constraint{problem.Count(problem.Equal, 41, others...)}
	for i := range others {
		odd.Constraints[0].Terms[i].Coefficient = 2
	}
	for i, p := range []*problem.Problem{cells(20), cells(19), halves(19), halves(20), cells(99), odd} {
		if _, verdict := constraints.Find(t.Context(), p, constraints.Brief); verdict != []constraints.Verdict{constraints.Feasible, constraints.Infeasible}[i%2] {
			t.Errorf("problem %d has the verdict %d", i, verdict)
		}
	}
}

// The statements of a clash are read back as a model of their own.
func TestAClashIsInfeasibleAndNeedsEachConstraint(t *testing.T) {
	clashes := 0
	for seed, p := range testenv.Constrained(testenv.Fewer(2400), 8) {
		if len(allowedSets(p)) > 0 {
			continue
		}
		clashes++
		isFeasible := func(statements []string) bool {
			text := "graph { vertices 0, 1, 2, 3, 4, 5, 6, 7, 8 }\n" + strings.Join(statements, "\n")
			file, err := dsl.Read(strings.NewReader(text), "clash.lomax", dsl.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if file.Problem.Budget == problem.NoBudget {
				file.Problem.Budget = problem.BudgetAll
			}
			return len(allowedSets(file.Problem)) > 0
		}
		clash := constraints.Clash(t.Context(), p)
		if isFeasible(clash) {
			t.Fatalf("seed %d: %q can hold", seed, clash)
		}
		for i := range clash {
			if !isFeasible(slices.Delete(slices.Clone(clash), i, i+1)) {
				t.Fatalf("seed %d: %q does not need %q", seed, clash, clash[i])
			}
		}
	}
	if clashes < 20 {
		t.Errorf("only %d problems are infeasible", clashes)
	}
}

func TestAClashIsFoundAmongManyStatements(t *testing.T) {
	p, others := isolated(3000, 5)
	for pair := range slices.Chunk(others, 2) {
		p.Constraints = append(p.Constraints, problem.Count(problem.AtMost, 1, pair...))
	}
	p.Constraints = slices.Insert(p.Constraints, 700, problem.Require(2001), problem.Require(2002))
	want := []string{"require 2001", "require 2002", "at most 1 of 2001, 2002"}
	if got := constraints.Clash(t.Context(), p); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
