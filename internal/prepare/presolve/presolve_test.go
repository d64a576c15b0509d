package presolve_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// members is a set of vertices, one bit each.
type members uint64

func membersOf(set []int) (m members) {
	for _, v := range set {
		m |= 1 << v
	}
	return m
}

// audit holds every reduction of one problem against the loads of all its sets.
type audit struct {
	*presolve.Reduction
	loads map[members]int64
	used  map[string]int // how often each rule was put to the test
}

func reduce(t *testing.T, p *problem.Problem) *presolve.Reduction {
	t.Helper()
	reduction, err := presolve.Reduce(t.Context(), p, presolve.Full)
	if err != nil {
		t.Fatal(err)
	}
	return reduction
}

func check(t *testing.T, p *problem.Problem, used map[string]int) {
	t.Helper()
	a := audit{reduce(t, p), map[members]int64{}, used}
	evaluator := flow.NewEvaluator(p)
	var optimum int64
	for set := range testenv.Sets(p) {
		a.loads[membersOf(set)] = testenv.Must(evaluator.LoadWithout(t.Context(), set...))
		optimum = max(optimum, a.loads[membersOf(set)])
	}
	if err := a.Problem.Validate(); err != nil {
		t.Fatal(err)
	}

	allowed, reduced := map[members]bool{}, flow.NewEvaluator(a.Problem)
	conflicts, err := a.Conflicts(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	quotas := a.Quotas()
	cheap, _ := presolve.Reduce(t.Context(), p, presolve.Cheap) // only the context could fail it
	if settles := cheap.Settles(t.Context()); settles != (len(a.Candidates()) == 0) {
		t.Fatalf("Settles says %v, where the candidates are %v", settles, a.Candidates())
	}
	used["conflict"], used["quota"] = used["conflict"]+len(conflicts), used["quota"]+len(quotas)
	for set := range testenv.Sets(a.Problem) {
		original := membersOf(a.Original(set))
		got := testenv.Must(reduced.LoadWithout(t.Context(), set...))
		if want, feasible := a.loads[original]; !feasible || got != want {
			t.Fatalf("%v has load %d after presolve and %d before (feasible: %v)", a.Original(set), got, want, feasible)
		}
		if len(set) > a.MostRemovals() {
			t.Fatalf("%v has more than the %d vertices that were said to fit", set, a.MostRemovals())
		}
		allowed[original] = a.obeys(set, conflicts, quotas)
	}
	for _, step := range a.Steps {
		used[string(step.Rule)]++
	}

	// Whatever a rule forbids, a smaller set does as well. So every minimal optimum survives.
	reached := false
	for set, load := range a.loads {
		if !allowed[set] && !a.smallerSetReaches(set, load) {
			t.Fatalf("the set %b is forbidden, but no smaller one reaches its load %d; steps %v", set, load, a.Steps)
		}
		reached = reached || allowed[set] && load == optimum
	}
	if !reached {
		t.Fatalf("no allowed set reaches the optimum %d", optimum)
	}
}

func (a audit) obeys(set []int, conflicts [][2]int, quotas []presolve.Quota) bool {
	for _, pair := range conflicts {
		if slices.Contains(set, pair[0]) && slices.Contains(set, pair[1]) {
			return false
		}
	}
	for _, quota := range quotas {
		gone := slices.DeleteFunc(slices.Clone(set), func(v int) bool { return !slices.Contains(quota.Neighbours, v) })
		if (quota.Centre == a.Problem.Key || slices.Contains(set, quota.Centre)) && len(gone) > quota.Most {
			return false
		}
	}
	return true
}

func (a audit) smallerSetReaches(set members, load int64) bool {
	for subset := set; subset != 0; {
		subset = (subset - 1) & set
		if a.loads[subset] >= load {
			return true
		}
	}
	return false
}

func TestPresolveKeepsEveryLoadAndEveryMinimalOptimum(t *testing.T) {
	used, count := map[string]int{}, 2000
	if testing.Short() {
		count = 400
	}
	for _, vertices := range []int{6, 9, 11} {
		for seed, p := range testenv.Varied(count, vertices) {
			check(t, p, used)
			if t.Failed() {
				t.Fatalf("seed %d of %d vertices", seed, vertices)
			}
		}
	}
	// The cut test needs room between a vertex and the key, and a budget of one.
	for _, p := range testenv.Varied(count, 22) {
		p.Budget = 1
		check(t, p, used)
	}
	for _, rule := range []presolve.Rule{
		presolve.Disconnected, presolve.Merged, presolve.NoCycle, presolve.TwoNeighbours, presolve.SingleCycle,
		presolve.CutTest, presolve.OverBudget, "conflict", "quota",
	} {
		if used[string(rule)] < 10 {
			t.Errorf("the rule %s was tested only %d times", rule, used[string(rule)])
		}
	}
}

func TestCounterexamplesKeepTheirLoadsAndOptima(t *testing.T) {
	for _, example := range testenv.Counterexamples(t) {
		t.Run(example.Rule, func(t *testing.T) {
			for _, set := range example.Sets {
				if got := testenv.QuickLoad(example.Problem(0), set.Removed); got != set.Load {
					t.Errorf("without %v the load is %d, want %d", set.Removed, got, set.Load)
				}
			}
			for budget := range int64(5) {
				check(t, example.Problem(budget), map[string]int{})
			}
		})
	}
}

func TestAReducedProblemStaysWithinTheLimitsOnValues(t *testing.T) {
	for edges, weight := range map[string]int64{
		"0-1 1-2 2-0 1-3:5":       problem.MaxValue, // would be added to its gate
		"0-1 1-2 2-0 1-3 1-4 1-5": problem.MaxValue, // would share a leaf
		"0-1 1-2:1000000000 1-3:1000000000 1-4:1000000000 0-2 0-3 0-4 1-5:1000000000 1-6:1000000000 5-6:1000000000": 1,
	} {
		p := testenv.Problem(edges, 0, 2)
		p.Vertices[1].Weight = 2
		p.Vertices[3].Weight = weight
		check(t, p, map[string]int{})
	}
}

func TestStepsNameTheRuleForEachOfTheUsersVertices(t *testing.T) {
	// A theta graph through the key, with a tail on 3 and a stray edge.
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 3-5 5-6 7-8", 0, 2)
	p.Vertices[4].Cost = 3
	want := []presolve.Step{
		{Vertex: 1, Rule: presolve.TwoNeighbours}, {Vertex: 2, Rule: presolve.TwoNeighbours}, {Vertex: 4, Rule: presolve.OverBudget},
		{Vertex: 5, Rule: presolve.Merged, Gate: 3}, {Vertex: 6, Rule: presolve.Merged, Gate: 3},
		{Vertex: 7, Rule: presolve.Disconnected}, {Vertex: 8, Rule: presolve.Disconnected},
	}
	reduction := reduce(t, p)
	if diff := cmp.Diff(want, reduction.Steps); diff != "" {
		t.Errorf("steps (-want +got):\n%s", diff)
	}
	if got := reduction.Original(reduction.Candidates()); !slices.Equal(got, []int{3}) {
		t.Errorf("the candidates are %v, want only 3", got)
	}
	if got := len(reduction.Problem.Vertices); got != 6 {
		t.Errorf("%d vertices remain, want the five of the block and one leaf", got)
	}
}
