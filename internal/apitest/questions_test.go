package apitest

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"iter"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/byhand"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
)

// plan is an allowed set of vertices and edges.
type plan struct {
	set        []int
	cost, load int64
}

// questions yields small problems of each removable kind, half of them with costs in money, and every plan of each by
// rising cost. Only those in which a removal gains come, but for one in four.
func questions(count int) iter.Seq2[*problem.Problem, []plan] {
	return func(yield func(*problem.Problem, []plan) bool) {
		left := count
		for seed, p := range testenv.Varied(100*count, 7) {
			if left == 0 {
				return
			}
			p = withQuestion(p, seed)
			if p == nil {
				continue
			}
			plans := everyPlan(p)
			if left%4 != 0 && !slices.ContainsFunc(plans, func(other plan) bool { return other.load > plans[0].load }) {
				continue
			}
			left--
			if !yield(p, plans) {
				return
			}
		}
	}
}

func withQuestion(p *problem.Problem, seed int) *problem.Problem {
	if len(p.Edges) < 5 || len(p.Edges) > 13 {
		return nil
	}
	rng, unit := rand.New(rand.NewPCG(uint64(seed), 2)), int64(1)
	if rng.IntN(2) == 0 {
		unit = 500
	}
	p.Removes, p.Budget = problem.Kinds[rng.IntN(3)], 2*unit+rng.Int64N(2*unit)
	var removable []int
	for v := range p.Members() {
		if p.Removable(v) {
			removable = append(removable, v)
			p.SetCost(v, unit+rng.Int64N(unit+1)*rng.Int64N(2))
			p.SetProtected(v, rng.IntN(12) == 0)
		}
	}
	rng.Shuffle(len(removable), func(i, j int) { removable[i], removable[j] = removable[j], removable[i] })
	for at := 0; at+2 < len(removable) && rng.IntN(5) < 2; at++ {
		relation := []problem.Relation{problem.AtMost, problem.AtLeast, problem.Equal}[rng.IntN(3)]
		p.Constraints = append(p.Constraints, problem.Count(relation, 1+rng.Int64N(5)/4, removable[at:at+3]...))
	}
	return p
}

// everyPlan deletes edges from the graph, and so knows nothing of splitting them.
func everyPlan(p *problem.Problem) (plans []plan) {
	var extend func(set []int, from int)
	extend = func(set []int, from int) {
		if testenv.Meets(p, set) {
			rest := *p
			rest.Edges = nil
			for i, e := range p.Edges {
				if !slices.Contains(set, len(p.Vertices)+i) {
					rest.Edges = append(rest.Edges, e)
				}
			}
			plans = append(plans, plan{set, p.Cost(set), testenv.Load(&rest, set)})
		}
		for v := from; v < p.Members(); v++ {
			if larger := append(slices.Clone(set), v); p.Removable(v) && p.Cost(larger) <= p.Budget {
				extend(larger, v+1)
			}
		}
	}
	extend(nil, 0)
	slices.SortFunc(plans, func(a, b plan) int { return cmp.Or(cmp.Compare(a.cost, b.cost), betterFirst(a, b)) })
	return plans
}

func betterFirst(a, b plan) int {
	return cmp.Or(cmp.Compare(b.load, a.load), len(a.set)-len(b.set), slices.Compare(a.set, b.set))
}

func text(t *testing.T, p *problem.Problem) string {
	t.Helper()
	var out bytes.Buffer
	if err := dsl.Write(&out, p); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// withTarget asks for the load of some plan, or for one more, and returns the cheapest plan that has it.
func withTarget(p *problem.Problem, plans []plan, rng *rand.Rand) (aimed *problem.Problem, cheapest *plan) {
	target := rng.Int64N(2)
	if len(plans) > 0 {
		target += slices.MinFunc(plans[:1+rng.IntN(len(plans))], betterFirst).load
	}
	aimed = p.Clone()
	aimed.Target = problem.Target(strconv.FormatInt(target, 10))
	if at := slices.IndexFunc(plans, func(plan plan) bool { return plan.load >= target }); at >= 0 {
		return aimed, &plans[at]
	}
	return aimed, nil
}

// checkAnswers holds a method to the best plan, and to the cheapest for a target. Only the search has a rule for ties.
func checkAnswers(t *testing.T, count int, options lomaxc.SolveOptions) {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	check := func(p *problem.Problem, want *plan) {
		got, err := lomaxc.Solve(t.Context(), p, options)
		switch {
		case err != nil:
			t.Fatalf("%v\n%s", err, text(t, p))
		case want == nil && got.Status == lomaxc.Infeasible:
		case want == nil || got.Status != lomaxc.Optimal || got.Load != want.load,
			p.Target != "" && (got.Cost != want.cost || *got.CostBound != want.cost),
			options.Solver == nil && !slices.Equal(got.Members(), p.Names(want.set)),
			got.Graph != lomaxc.GraphSize{Vertices: len(p.Vertices), Edges: len(p.Edges)}:
			t.Fatalf("got %+v, want %+v\n%s", got, want, text(t, p))
		}
	}
	for p, plans := range questions(count) {
		if plans == nil {
			check(p, nil)
		} else {
			check(p, new(slices.MinFunc(plans, betterFirst)))
		}
		check(withTarget(p, plans, rng))
	}
}

func TestEdgesAndTargetsMatchEnumeration(t *testing.T) {
	t.Parallel()
	checkAnswers(t, testenv.Fewer(160), lomaxc.SolveOptions{Threads: 1})
}

func TestEdgesAndTargetsMatchEnumerationOnASolver(t *testing.T) {
	t.Parallel()
	solver := installed.Solver(t, "glpk")
	checkAnswers(t, testenv.Fewer(8), lomaxc.SolveOptions{Solver: solver, NoStart: true})
	checkAnswers(t, testenv.Fewer(16),
		lomaxc.SolveOptions{Solver: solver, Lower: lomaxc.ModelOptions{Formulation: lomaxc.Sets}})
	checkAnswers(t, testenv.Fewer(12), lomaxc.SolveOptions{Solver: solver, Method: lomaxc.Benders})
}

func TestAnEmittedTargetHasTheLeastCostAsItsOptimum(t *testing.T) {
	t.Parallel()
	rng, turn := rand.New(rand.NewPCG(3, 4)), 0
	for p, plans := range questions(testenv.Fewer(24)) {
		p, want := withTarget(p, plans, rng)
		if want == nil {
			continue
		}
		turn++
		path := filepath.Join(t.TempDir(), []string{"m.lp", "m.mps", "m.mod"}[turn/3%3])
		formulation := []lomaxc.Formulation{lomaxc.Tight, lomaxc.Sets, lomaxc.Thesis}[turn%3]
		if formulation == lomaxc.Thesis && (p.RemovesEdges() || filepath.Ext(path) == ".mod") { // slow, or refused
			formulation = lomaxc.Tight
		}
		emitted, err := lomaxc.Emit(t.Context(), path, p,
			lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: formulation, Presolve: new(turn%2 == 0)}})
		if err != nil {
			t.Fatal(err)
		}
		var data []string
		if emitted.Format == "ampl" {
			data = []string{"-d", emitted.Files[1]}
		}
		answer := byhand.Solve(t, "glpk", path, data...)
		nameMap, _ := os.ReadFile(emitted.Map) // a missing file fails below
		solution, _ := os.ReadFile(answer.File)
		got, err := lomaxc.Decode(bytes.NewReader(nameMap), bytes.NewReader(solution), lomaxc.DecodeOptions{})
		if err != nil || got.Status != lomaxc.Optimal || got.Cost != want.cost ||
			int64(answer.Objective+0.5) != want.cost {
			t.Fatalf("%s: got %+v and %v, want %+v\n%s", formulation, got, err, want, text(t, p))
		}
	}
}

func TestDecodeRefusesAFalseAnswerForATarget(t *testing.T) {
	t.Parallel()
	model, err := lomaxc.Open(testenv.Repo("examples", "courier.lomax"), lomaxc.OpenOptions{Target: "60"})
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "m.lp")
	emitted, err := lomaxc.Emit(t.Context(), path, model.Problem,
		lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Sets}})
	if err != nil {
		t.Fatal(err)
	}
	written, _ := os.ReadFile(path) // a missing file fails below
	nameMap, _ := os.ReadFile(emitted.Map)
	for target, want := range map[string]string{">= 70": "rules out a cost below 2", ">= 20": "for a target of 60"} {
		edited := bytes.ReplaceAll(written, []byte(">= 60"), []byte(target))
		if err := os.WriteFile(path, edited, 0o600); err != nil {
			t.Fatal(err)
		}
		solution, _ := os.ReadFile(byhand.Solve(t, "glpk", path).File)
		_, err := lomaxc.Decode(bytes.NewReader(nameMap), bytes.NewReader(solution), lomaxc.DecodeOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("with %s: got %v, want %s", target, err, want)
		}
	}
}

func TestASweepOverMoneyHasJustTheRises(t *testing.T) {
	t.Parallel()
	for p, plans := range questions(testenv.Fewer(120)) {
		if p.Budget < 1000 || p.WithBudget(problem.BudgetAll).Limit() < 200 || plans == nil {
			continue
		}
		var got, want []string
		load := int64(-1)
		for _, plan := range plans {
			if plan.load > load {
				want, load = append(want, fmt.Sprint(plan.cost, plan.load, p.Names(plan.set), lomaxc.Optimal)),
					plan.load
			}
		}
		results, err := lomaxc.Sweep(t.Context(), p, lomaxc.SolveOptions{Threads: 1})
		for _, r := range results {
			got = append(got, fmt.Sprint(r.Budget, r.Load, r.Members(), r.Status))
		}
		if err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v and %v, want %v\n%s", got, err, want, text(t, p))
		}
	}
}

// Whenever the limit falls, what is said must be true.
func TestAStoppedRunClaimsNothingFalseOfATargetOrARise(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(5, 6))
	for p, plans := range questions(testenv.Fewer(80)) {
		aimed, want := withTarget(p, plans, rng)
		ctx, cancel := context.WithTimeout(t.Context(), time.Duration(rng.IntN(1000))*time.Microsecond)
		got, err := lomaxc.Solve(ctx, aimed, lomaxc.SolveOptions{Threads: 1})
		cancel()
		if err != nil || want == nil && got.Status.HasSet() || want != nil && (got.Status == lomaxc.Infeasible ||
			*got.CostBound > want.cost || got.Status == lomaxc.Optimal &&
			(got.Cost != want.cost || got.Load != want.load)) {
			t.Fatalf("got %+v and %v, want %+v\n%s", got, err, want, text(t, aimed))
		}
		ctx, cancel = context.WithTimeout(t.Context(), time.Duration(rng.IntN(1000))*time.Microsecond)
		results, err := lomaxc.Sweep(ctx, p, lomaxc.SolveOptions{Threads: 1})
		cancel()
		if err != nil {
			t.Fatal(err)
		}
		end := p.Budget
		for _, r := range slices.Backward(results) {
			if slices.ContainsFunc(plans, func(plan plan) bool {
				return plan.cost <= end && (r.Status == lomaxc.Infeasible || r.Bound != nil && plan.load > *r.Bound)
			}) {
				t.Fatalf("the sweep has %+v\n%s", r, text(t, p))
			}
			end = r.Budget - 1
		}
	}
}

func TestAModelFileKeepsEdgesAndTargets(t *testing.T) {
	t.Parallel()
	for p := range questions(testenv.Fewer(40)) {
		p.Target = "1.5x"
		read, err := lomaxc.OpenReader(bytes.NewBufferString(text(t, p)), "m.lomax", lomaxc.OpenOptions{})
		if err != nil || read.Problem.Fingerprint() != p.Fingerprint() ||
			p.WithoutTarget().Fingerprint() == p.Fingerprint() {
			t.Fatalf("%v\n%s", err, text(t, p))
		}
	}
}

func TestNoOrderKeepsTheLoadHigher(t *testing.T) {
	t.Parallel()
	var bestSum func(p *problem.Problem, done, left []int) int64
	bestSum = func(p *problem.Problem, done, left []int) (best int64) {
		for i, v := range left {
			next := append(slices.Clone(done), v)
			best = max(best, testenv.QuickLoad(p, next)+bestSum(p, next, slices.Delete(slices.Clone(left), i, i+1)))
		}
		return best
	}
	for seed, p := range testenv.Varied(testenv.Fewer(80), 9) {
		set := slices.DeleteFunc(rand.New(rand.NewPCG(uint64(seed), 0)).Perm(p.Members()),
			func(v int) bool { return v == p.Key })
		set = set[:min(len(set), 4)]
		e, err := lomaxc.Explain(t.Context(), p, lomaxc.SolveOptions{}, set...)
		if err != nil {
			t.Fatal(err)
		}
		var done []int
		var sum int64
		for _, step := range e.Order {
			done, sum = append(done, set[slices.Index(p.Names(set), step.String())]), sum+step.Load
			if step.Load != testenv.QuickLoad(p, done) {
				t.Fatalf("seed %d: %+v has a wrong load", seed, e.Order)
			}
		}
		if want := bestSum(p, nil, set); sum != want || !e.OrderProven || len(done) != len(set) {
			t.Fatalf("seed %d: %+v adds up to %d, not %d", seed, e.Order, sum, want)
		}
	}
}

func TestTrialsGoByTheSeedAndNotByTheThreads(t *testing.T) {
	t.Parallel()
	model, err := lomaxc.Open(testenv.Repo("examples", "courier.lomax"), lomaxc.OpenOptions{Removable: problem.Both})
	if err != nil {
		t.Fatal(err)
	}
	p, noise := model.Problem, lomaxc.Noise{Share: 0.1, Trials: 6}
	set, _ := model.Find("Ivo", "Gus -- Jun")
	perturb := func(threads int, seed int64) *lomaxc.Robustness {
		r, err := lomaxc.Perturb(t.Context(), p, noise, lomaxc.SolveOptions{Threads: threads, Seed: seed}, set...)
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	r := perturb(1, 7)
	if !reflect.DeepEqual(r, perturb(3, 7)) || reflect.DeepEqual(r, perturb(1, 8)) || r.Proven != noise.Trials {
		t.Fatalf("got %+v", r)
	}
	for i, run := range r.Runs {
		rewired, left := noise.Rewire(p, set, rand.New(rand.NewPCG(7, uint64(i))))
		known, initial := p.EdgeMembers(), testenv.Load(rewired, nil)
		added := slices.DeleteFunc(slices.Clone(rewired.Edges),
			func(e problem.Edge) bool { return known[problem.Ends(e.U, e.V)] > 0 })
		if rewired.Validate() != nil || len(added) != 3 || run.Effect != testenv.QuickLoad(rewired, left)-initial ||
			i == 0 && run.BestEffect != slices.MinFunc(everyPlan(rewired), betterFirst).load-initial {
			t.Errorf("%+v, with %v added", run, added)
		}
	}
}
