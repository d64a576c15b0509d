package model

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/bounds"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// tight has one binary r a candidate, which removes it, and one column l for the load of each group
// of pairs that share their gates and their bottleneck. docs/formulations.md derives it.
type tight struct {
	reduction *presolve.Reduction
	problem   *problem.Problem // after presolve, with small capacities
	unit      int64            // of those capacities, in the user's
	plan      *Plan
	quotas    []presolve.Quota
	probed    *bounds.Probed // either of these may be nil
	lasting   *bounds.Lasting

	network *flow.Network
	tree    *flow.Tree
	r       []int // the column that removes each vertex, or none
	gates   []gate
	regions []*region
	onward  []int64 // each gate's capacity to the key and to other gates
	transit []int64 // the most that can pass through each gate, or the key
}

// gate is a vertex with the leaves that hang off it.
type gate struct {
	vertex  int
	region  *region
	reach   int64 // the most it can send through the key
	members []member
}

// member is a leaf, or the gate itself with an unlimited stem.
type member struct{ stem, weight int64 }

// region is a component of the gates without the key. A path that leaves it does so through the key.
type region struct {
	vertices []int
	edges    []arc
	spokes   []arc // to the key
}

func newTight(ctx context.Context, plan *Plan) (formulation, error) {
	p, unit := smallCapacities(plan.Reduction.Problem)
	reduction := *plan.Reduction
	reduction.Problem = p
	evaluator := flow.NewEvaluator(p)
	t := &tight{
		reduction: &reduction, problem: p, unit: unit, plan: plan, quotas: plan.Reduction.Quotas(),
		network: evaluator.Network, tree: evaluator.Tree(),
		onward: make([]int64, len(p.Vertices)), transit: make([]int64, len(p.Vertices)),
	}
	reach, err := evaluator.Reach(ctx)
	if err != nil {
		return nil, err
	}
	regionOf := t.findRegions()
	for v, vertex := range p.Vertices {
		if t.reduction.Gate[v] != v {
			continue
		}
		g := gate{vertex: v, region: regionOf[v], reach: reach[v], members: []member{{flow.Unlimited, vertex.Weight}}}
		var largest int64
		for _, arc := range t.network.Arcs(v) {
			if u := int(arc.Head); t.reduction.Gate[u] != u {
				g.members = append(g.members, member{arc.Capacity, p.Vertices[u].Weight})
			} else {
				t.onward[v] += arc.Capacity
				largest = max(largest, arc.Capacity)
			}
		}
		t.transit[v] = min(t.onward[v]/2, t.onward[v]-largest)
		if g.reach > 0 {
			t.gates = append(t.gates, g)
		}
	}
	return t, nil
}

func (t *tight) findRegions() []*region {
	p := t.problem
	regionOf := make([]*region, len(p.Vertices))
	t.network.Remove(p.Key)
	defer t.network.Restore(p.Key)
	for _, neighbour := range p.Neighbours()[p.Key] {
		if regionOf[neighbour] != nil {
			continue
		}
		found := &region{}
		for _, v := range t.network.Component(neighbour) {
			if t.reduction.Gate[v] == int(v) {
				found.vertices, regionOf[v] = append(found.vertices, int(v)), found
			}
		}
		slices.Sort(found.vertices)
		t.regions = append(t.regions, found)
	}
	for _, e := range p.Edges {
		if e.U == p.Key {
			e.U, e.V = e.V, e.U
		}
		if home := regionOf[e.U]; e.V == p.Key {
			home.spokes = append(home.spokes, arc{e.U, e.V, e.Capacity})
		} else if home != nil && home == regionOf[e.V] {
			home.edges = append(home.edges, arc{e.U, e.V, e.Capacity})
		}
	}
	return regionOf
}

func (t *tight) addChoiceRows(s *modelBuilder) (built *Built) {
	p := t.problem
	built, t.r = addCandidateColumns(s, t.reduction)
	t.addBudget(s, built)
	for _, pair := range t.plan.Conflicts {
		s.term(t.r[pair[0]], 1)
		s.term(t.r[pair[1]], 1)
		s.row(ir.Name{s.partFor("conflict", pair[:]...)}, ir.AtMost, 1)
	}
	mostRemovals := t.reduction.MostRemovals()
	for _, quota := range t.quotas {
		for _, v := range quota.Neighbours {
			s.term(t.r[v], 1)
		}
		most := quota.Most
		if quota.Centre != p.Key {
			most = min(len(quota.Neighbours), mostRemovals)
			s.term(t.r[quota.Centre], float64(most-quota.Most))
		}
		s.row(ir.Name{s.partFor("quota", quota.Centre)}, ir.AtMost, float64(most))
	}
	return built
}

// addBudget writes large costs as it would those of a side constraint.
func (t *tight) addBudget(s *modelBuilder, built *Built) {
	budget := problem.Constraint{Relation: problem.AtMost, RightHandSide: t.problem.Limit()}
	for _, v := range t.reduction.Candidates() {
		budget.Terms = append(budget.Terms, problem.Term{Vertex: v, Coefficient: t.problem.Vertices[v].Cost})
	}
	sideRows{s, built, t.plan.ChoiceOf(built)}.add("budget", t.problem, budget)
}

// measure counts by a dry run. Once that is sure to pass the limit, it scales up what it has seen.
func (t *tight) measure(ctx context.Context) (m Measure, err error) {
	if err := t.findPairBounds(ctx); err != nil {
		return m, err
	}
	var s modelBuilder
	t.addChoiceRows(&s)
	s.size.Columns++ // the stamp
	scale, limit := 1.0, float64(max(t.plan.Options.MaxNonzeros, DefaultMaxNonzeros))
	m.Exact = true
	err = t.eachPair(ctx, &s, func(share float64) bool {
		seen := float64(s.size.Nonzeros)
		// The first gate's pairs pay for the shared systems, so scaling up can overshoot by the count of gates.
		m.Exact = seen <= limit && (seen < limit/20 || seen/share < limit*float64(len(t.gates)))
		if !m.Exact {
			scale = 1 / share
		}
		return m.Exact
	})
	scaled := func(count int64) int64 { return saturate(float64(count) * scale) }
	m.Size = ir.Size{Rows: scaled(s.size.Rows), Columns: scaled(s.size.Columns), Nonzeros: scaled(s.size.Nonzeros)}
	m.Range = s.numbers
	if t.probed != nil {
		m.Sets = t.probed.Sets
	}
	if !t.isLinear() {
		m.Effort = float64(m.Nonzeros) / mostFlowNonzeros
	}
	return m, err
}

// findPairBounds probes where it can, as no other bound is then any lower.
func (t *tight) findPairBounds(ctx context.Context) (err error) {
	if !t.plan.UsesBudgetBounds() {
		return nil
	}
	if t.probed, err = bounds.Probe(ctx, t.reduction, t.plan.Work); err == nil && t.probed == nil {
		t.lasting, err = bounds.NewLasting(ctx, t.reduction)
	}
	return err
}

func (t *tight) isLinear() bool { return t.probed != nil && t.probed.IsLinear }

func (t *tight) pairBound(g, h gate, between int64) bounds.Pair {
	if t.probed != nil {
		return t.probed.Between(g.vertex, h.vertex)
	}
	return t.lasting.Between(g.vertex, h.vertex, between)
}

func (t *tight) addLoadRows(ctx context.Context, s *modelBuilder, _ *Built) error {
	return t.eachPair(ctx, s, func(float64) bool { return true })
}

// eachPair writes the systems of every pair of gates for as long as goOn, which is told the share of
// the pairs done, agrees.
func (t *tight) eachPair(ctx context.Context, s *modelBuilder, goOn func(share float64) bool) error {
	w := newTightRows(t, s)
	done, all := 0.0, float64(len(t.gates))*float64(len(t.gates)-1)/2
	for i, g := range t.gates {
		between, err := t.tree.FlowsTo(ctx, g.vertex)
		if err != nil {
			return err
		}
		for _, h := range t.gates[i+1:] {
			bound := t.pairBound(g, h, between[h.vertex])
			for _, group := range groupPairs(g, h, bound.Flow) {
				w.writeGroup(g, h, group, between[h.vertex], bound)
			}
			done++
			if ctx.Err() != nil || !goOn(done/all) {
				return ctx.Err()
			}
		}
	}
	for _, g := range t.gates {
		w.writeImpliedSums(g)
	}
	for _, home := range t.regions {
		for e, bridge := range w.bridges[home] {
			if bridge == none {
				continue
			}
			w.writeBridge(home, e)
			if ctx.Err() != nil || !goOn(1) {
				return ctx.Err()
			}
		}
	}
	return nil
}

// groupPairs merges the pairs between two gates by the most that they can exchange while they have load, which is all
// that tells them apart. It returns that amount as a stem, with the summed weight.
func groupPairs(g, h gate, between int64) []member {
	var groups []member
	for _, a := range g.members {
		for _, b := range h.members {
			if a.weight == 0 || b.weight == 0 {
				continue
			}
			stem := min(a.stem, b.stem, between)
			at, found := slices.BinarySearchFunc(groups, stem, func(m member, stem int64) int { return cmp.Compare(m.stem, stem) })
			if !found {
				groups = slices.Insert(groups, at, member{stem: stem})
			}
			groups[at].weight += a.weight * b.weight
		}
	}
	return groups
}

func amountSuffix(amount int64) string { return "_" + strconv.FormatInt(amount, 10) }
