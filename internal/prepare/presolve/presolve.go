// Package presolve shrinks a problem by the sound rules of Chapter 5 of the thesis.
//
// Two things hold for every rule. A set of the remaining candidates has exactly the same load before
// and after. And every minimal set survives: an allowed set from which no member can be put back without
// lowering the load or breaking a constraint. So a rule that argues by putting a vertex back spares those
// that a constraint may need.
package presolve

import (
	"context"
	"slices"
	"sort"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/problem"
)

// Rule is why a vertex was fixed, merged or dropped.
type Rule string

// The rules. Numbers are those of the thesis.
const (
	Disconnected  Rule = "disconnected"
	Merged        Rule = "merged"
	NoCycle       Rule = "no_cycle"
	TwoNeighbours Rule = "two_neighbours"
	SingleCycle   Rule = "single_cycle"
	CutTest       Rule = "cut_test"
	OverBudget    Rule = "over_budget"
)

// Reason explains a rule to a person.
func (r Rule) Reason() string {
	return map[Rule]string{
		Disconnected:  "dropped: not connected to the key",
		Merged:        "merged: on no cycle with the key, and reaches it through one gate (5.2.1, 5.3, 5.6, 5.7)",
		NoCycle:       "fixed: on no cycle with the key (5.3, 5.6, 5.7)",
		TwoNeighbours: "fixed: one of the key's only two neighbours (5.1, 5.5)",
		SingleCycle:   "fixed: the graph is one cycle (5.2)",
		CutTest:       "fixed: behind a cut that hides it from the key, and only one vertex can go (5.4)",
		OverBudget:    "fixed: costs more than the budget",
	}[r]
}

// Step is what happened to one of the user's vertices.
type Step struct {
	Vertex int
	Rule   Rule
	Gate   int // for Merged: the user's vertex that it hangs off
}

// Reduction is a problem with the same optimum as the user's. Its fixed vertices are protected.
type Reduction struct {
	Problem *problem.Problem
	Origin  []int             // the user's vertex for each vertex; for a leaf, its first member
	Gate    []int             // for a leaf, its only neighbour; for any other vertex, itself
	Steps   []Step            // by rising vertex
	Rows    *constraints.Rows // the side constraints of Problem

	applied bool
}

// None wraps a problem unchanged, for when presolve is off.
func None(p *problem.Problem) *Reduction {
	same := make([]int, len(p.Vertices))
	for v := range same {
		same[v] = v
	}
	return &Reduction{Problem: p, Origin: same, Gate: same, Rows: constraints.New(p)}
}

// Level says which rules to apply.
type Level int

// The levels. The cut test takes longer over a vertex than computing the load without that vertex does.
const (
	Off   Level = iota
	Cheap       // every rule but the cut test
	Full
)

// Settles reports whether Full would leave no candidate. It stops at the first one that stays.
func (r *Reduction) Settles(ctx context.Context) bool {
	candidates := r.Candidates()
	if !r.applied || !r.suitsCutTest() {
		return r.applied && len(candidates) == 0
	}
	tester := newCutTester(r.Problem)
	return !slices.ContainsFunc(candidates, func(v int) bool { return !tester.hides(ctx, v) })
}

// Reduce applies the rules to a problem that has a key and a budget. Its only error is the context's.
func Reduce(ctx context.Context, p *problem.Problem, level Level) (*Reduction, error) {
	if level == Off {
		return None(p), nil
	}
	blocks := flow.NewBlocks(flow.NewNetwork(&p.Graph), p.Key)
	blocks.Update()
	toGate, err := flowsToGates(ctx, p, blocks.Gate)
	if err != nil {
		return nil, err
	}
	rows := constraints.New(p)
	keepParts(blocks.Gate, func(v int) bool {
		isOversized := blocks.Gate[v] != flow.NoGate && toGate[v] > problem.MaxValue // for the capacity of a leaf
		return isOversized || rows.MayNeed(v)
	})
	r := foldHangingParts(p, blocks.Gate, toGate)
	if !r.carryConstraints(p) {
		return None(p), nil
	}
	r.applied = true
	for v, gate := range blocks.Gate {
		switch {
		case v == p.Key:
		case gate == flow.NoGate:
			r.Steps = append(r.Steps, Step{Vertex: v, Rule: Disconnected})
		case int(gate) != v:
			r.Steps = append(r.Steps, Step{Vertex: v, Rule: Merged, Gate: int(gate)})
		}
	}

	neighbours := r.Problem.Neighbours()
	ofKey := neighbours[r.Problem.Key]
	// This looks at the reduced graph: a cycle with leaves can gain, but an absorbed leaf is only weight.
	isCycle := !slices.ContainsFunc(neighbours, func(list []int) bool { return len(list) != 2 })
	isFree := func(v int) bool { return !rows.MayNeed(r.Origin[v]) }
	r.fix(NoCycle, func(v int) bool { return isFree(v) && !blocks.OnCycle[r.Origin[v]] })
	r.fix(SingleCycle, func(v int) bool { return isFree(v) && isCycle })
	r.fix(TwoNeighbours, func(v int) bool { return isFree(v) && len(ofKey) == 2 && (v == ofKey[0] || v == ofKey[1]) })
	r.fix(OverBudget, func(v int) bool { return r.Problem.Vertices[v].Cost > p.Budget })
	if level == Full && r.suitsCutTest() {
		tester := newCutTester(r.Problem)
		r.fix(CutTest, func(v int) bool { return isFree(v) && tester.hides(ctx, v) })
	}
	slices.SortFunc(r.Steps, func(a, b Step) int { return a.Vertex - b.Vertex })
	r.Rows = constraints.New(r.Problem)
	return r, ctx.Err()
}

// fix protects the candidates to which a rule applies.
func (r *Reduction) fix(rule Rule, applies func(v int) bool) {
	for v, origin := range r.Origin {
		if r.Problem.Removable(v) && applies(v) {
			r.Problem.Vertices[v].Protected = true
			r.Steps = append(r.Steps, Step{Vertex: origin, Rule: rule})
		}
	}
}

// Original names a set of candidates by the user's vertices.
func (r *Reduction) Original(set []int) []int {
	restored := make([]int, len(set))
	for i, v := range set {
		restored[i] = r.Origin[v]
	}
	return restored
}

// Reduced renames a set of the user's vertices, in increasing order, and leaves out those that are no candidates. An allowed
// set stays allowed, and loses no load.
func (r *Reduction) Reduced(set []int) (reduced []int) {
	for _, vertex := range set {
		if v, isCandidate := r.Candidate(vertex); isCandidate {
			reduced = append(reduced, v)
		}
	}
	slices.Sort(reduced)
	return reduced
}

// Candidate returns the one that a user's vertex has become, if any.
func (r *Reduction) Candidate(vertex int) (v int, isCandidate bool) {
	v, survives := r.find(vertex)
	return v, survives && r.Problem.Removable(v)
}

// find returns the vertex that a user's vertex has become, unless it was merged or dropped. Those that stay come first,
// in their order.
func (r *Reduction) find(vertex int) (v int, survives bool) {
	v = sort.Search(len(r.Origin), func(v int) bool { return r.Gate[v] != v || r.Origin[v] >= vertex })
	return v, v < len(r.Origin) && r.Gate[v] == v && r.Origin[v] == vertex
}

// carryConstraints renames their vertices, and leaves out those that have been merged or dropped. It fails on a
// constraint that then has no term and does not hold: no set is allowed, and the reduced problem could not say so.
func (r *Reduction) carryConstraints(p *problem.Problem) bool {
	for _, c := range p.Constraints {
		terms := c.Terms
		c.Terms = nil
		for _, term := range terms {
			if v, survives := r.find(term.Vertex); survives {
				c.Terms = append(c.Terms, problem.Term{Vertex: v, Coefficient: term.Coefficient})
			}
		}
		if len(c.Terms) > 0 {
			r.Problem.Constraints = append(r.Problem.Constraints, c)
		} else if !c.Relation.Holds(0, c.RightHandSide) {
			return false
		}
	}
	return true
}
