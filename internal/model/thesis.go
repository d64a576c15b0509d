package model

import (
	"context"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// thesis is Equation 3.10. z keeps a vertex and w an arc. Each pair has a flow in G, with value v
// and arc flows x, and the dual of a flow in G - k, with potentials p and arc prices y.
type thesis struct {
	*presolve.Reduction
	options   Options
	conflicts [][2]int
	arcs      []arc
	leaving   [][]int // the arcs out of each vertex; a^1 is the way back along a
}

func newThesis(_ context.Context, plan *Plan) (formulation, error) {
	t := &thesis{Reduction: plan.Reduction, options: plan.Options, conflicts: plan.Conflicts}
	t.leaving = make([][]int, len(t.Problem.Vertices))
	for _, e := range t.Problem.Edges {
		t.leaving[e.U], t.leaving[e.V] = append(t.leaving[e.U], len(t.arcs)), append(t.leaving[e.V], len(t.arcs)+1)
		t.arcs = append(t.arcs, arc{e.U, e.V, e.Capacity}, arc{e.V, e.U, e.Capacity})
	}
	return t, nil
}

func (t *thesis) measure(context.Context) (Measure, error) {
	n, arcs, conflicts := float64(len(t.leaving)), float64(len(t.arcs)), float64(len(t.conflicts))
	arcsOffKey := arcs - 2*float64(len(t.leaving[t.Problem.Key]))
	pairs := t.options.scale() * (n - 1) * (n - 2) / 2
	nonzeros := n + 1 + 7*arcs + 2*conflicts + pairs*(2*arcs+2+2*arcs+4*arcsOffKey+2)
	size := ir.Size{
		Rows:     saturate(2 + 3*arcs + conflicts + pairs*(n+arcs+arcsOffKey+1)),
		Columns:  saturate(n + arcs + 1 + pairs*(1+arcs+n-1+arcsOffKey)),
		Nonzeros: saturate(nonzeros),
	}
	var weighty float64
	for v, vertex := range t.Problem.Vertices {
		if v != t.Problem.Key && vertex.Weight > 0 {
			weighty++
		}
	}
	return Measure{
		Size: size, Range: thesisRange(t.Problem, t.options), Exact: nonzeros < 1<<53, Effort: nonzeros / mostThesisNonzeros,
		costs: saturate(t.options.scale() * weighty * (weighty - 1) / 2 * (1 + arcsOffKey)),
	}, nil
}

// thesisRange needs no look at each pair: the lightest and the heaviest decide the costs.
func thesisRange(p *problem.Problem, options Options) (r ir.Range) {
	var weights []float64
	var totalCost int64
	for v, vertex := range p.Vertices {
		r.Matrix.Add(float64(vertex.Cost))
		totalCost += vertex.Cost
		if v != p.Key && vertex.Weight > 0 {
			weights = append(weights, float64(vertex.Weight))
		}
	}
	slices.Sort(weights)
	r.Matrix.Add(1)
	r.Bounds.Add(1)
	r.Bounds.Add(float64(max(totalCost-p.Limit(), 0)))
	offKey := ir.Span{Least: 1, Most: 1}
	for _, e := range p.Edges {
		r.Matrix.Add(float64(e.Capacity))
		if e.U != p.Key && e.V != p.Key {
			offKey.Add(float64(e.Capacity))
			r.Matrix.Add(options.BigM)
			r.Bounds.Add(options.BigM)
		}
	}
	if n := len(weights); n > 1 {
		r.Objective = ir.Span{Least: weights[0] * weights[1], Most: weights[n-2] * weights[n-1] * offKey.Most}
	}
	return r
}

func saturate(count float64) int64 { return int64(min(count, math.MaxInt64/2)) }

// z and w are the first columns.
func (t *thesis) z(vertex int) int { return vertex }
func (t *thesis) w(arc int) int    { return len(t.leaving) + arc }

func (t *thesis) addChoiceRows(s *modelBuilder) *Built {
	p, built := t.Problem, &Built{}
	var totalCost int64
	for v, vertex := range p.Vertices {
		z := ir.Column{Name: ir.Name{s.choicePart("z", v)}, Upper: 1, Integer: true}
		if vertex.Protected {
			z.Lower = 1
		}
		built.Choices = append(built.Choices, Choice{Column: s.column(z), Vertex: t.Origin[v], RemovedAt: 0})
		s.term(t.z(v), float64(vertex.Cost))
		totalCost += vertex.Cost
	}
	s.row(ir.Name{s.part("budget")}, ir.AtLeast, float64(max(totalCost-p.Limit(), 0)))
	s.term(t.z(p.Key), 1)
	s.row(ir.Name{s.part("key")}, ir.Equal, 1)

	w, tail, head, both := s.part("w"), s.part("tail"), s.part("head"), s.part("both")
	for a, arc := range t.arcs {
		ends := s.partFor("", arc.tail, arc.head)
		product := func(point []float64) float64 { return point[t.z(arc.tail)] * point[t.z(arc.head)] }
		built.Derived = append(built.Derived, Derived{t.w(a), product})
		s.term(s.column(ir.Column{Name: ir.Name{w, ends}, Upper: unbounded}), 1)
		s.term(t.z(arc.tail), -1)
		s.row(ir.Name{tail, ends}, ir.AtMost, 0)
		s.term(t.w(a), 1)
		s.term(t.z(arc.head), -1)
		s.row(ir.Name{head, ends}, ir.AtMost, 0)
		s.term(t.w(a), 1)
		s.term(t.z(arc.tail), -1)
		s.term(t.z(arc.head), -1)
		s.row(ir.Name{both, ends}, ir.AtLeast, -1)
	}
	for _, pair := range t.conflicts {
		s.term(t.z(pair[0]), 1)
		s.term(t.z(pair[1]), 1)
		s.row(ir.Name{s.partFor("conflict", pair[:]...)}, ir.AtLeast, 1)
	}
	return built
}

// thesisNames are the pieces of names that every pair shares.
type thesisNames struct {
	v, x, p, y                       ir.Part
	balance, capacity, cut, separate ir.Part
	vertex, arc                      []ir.Part
}

func (t *thesis) addLoadRows(ctx context.Context, s *modelBuilder, _ *Built) error {
	names := thesisNames{
		v: s.part("v"), x: s.part("x"), p: s.part("p"), y: s.part("y"),
		balance: s.part("flow"), capacity: s.part("cap"), cut: s.part("cut"), separate: s.part("sep"),
	}
	for v := range t.leaving {
		names.vertex = append(names.vertex, s.partFor("", v))
	}
	for _, arc := range t.arcs {
		names.arc = append(names.arc, s.partFor("", arc.tail, arc.head))
	}
	vertices, key := t.Problem.Vertices, t.Problem.Key
	for source := range vertices {
		for sink := range vertices {
			if err := ctx.Err(); err != nil {
				return err
			}
			if source != key && sink != key && (source < sink || source > sink && t.options.OrderedPairs) {
				pair, weight := s.partFor("_", source, sink), float64(vertices[source].Weight*vertices[sink].Weight)
				t.flowWithKey(s, &names, pair, source, sink, weight)
				t.cutWithoutKey(s, &names, pair, source, sink, weight)
			}
		}
	}
	return nil
}

func (t *thesis) flowWithKey(s *modelBuilder, names *thesisNames, pair ir.Part, source, sink int, weight float64) {
	value := s.column(ir.Column{Name: ir.Name{names.v, pair}, Upper: unbounded, Cost: weight})
	x := value + 1
	for a := range t.arcs {
		s.column(ir.Column{Name: ir.Name{names.x, names.arc[a], pair}, Upper: unbounded})
	}
	for v, leaving := range t.leaving {
		for _, a := range leaving {
			s.term(x+a, 1)
			s.term(x+(a^1), -1)
		}
		switch v {
		case source:
			s.term(value, -1)
		case sink:
			s.term(value, 1)
		}
		s.row(ir.Name{names.balance, names.vertex[v], pair}, ir.Equal, 0)
	}
	for a, arc := range t.arcs {
		s.term(x+a, 1)
		s.term(t.w(a), -float64(arc.capacity))
		s.row(ir.Name{names.capacity, names.arc[a], pair}, ir.AtMost, 0)
	}
}

func (t *thesis) cutWithoutKey(s *modelBuilder, names *thesisNames, pair ir.Part, source, sink int, weight float64) {
	key, first := t.Problem.Key, int(s.size.Columns)
	potential := func(v int) int {
		if v > key {
			return first + v - 1
		}
		return first + v
	}
	for v := range t.leaving {
		if v != key {
			s.column(ir.Column{Name: ir.Name{names.p, names.vertex[v], pair}, Lower: -unbounded, Upper: unbounded})
		}
	}
	for a, arc := range t.arcs {
		if arc.tail == key || arc.head == key {
			continue
		}
		y := s.column(ir.Column{Name: ir.Name{names.y, names.arc[a], pair}, Upper: unbounded, Cost: 0 - weight*float64(arc.capacity)})
		s.term(potential(arc.tail), 1)
		s.term(potential(arc.head), -1)
		s.term(y, 1)
		s.term(t.w(a), -t.options.BigM)
		s.row(ir.Name{names.cut, names.arc[a], pair}, ir.AtLeast, -t.options.BigM)
	}
	s.term(potential(source), -1)
	s.term(potential(sink), 1)
	s.row(ir.Name{names.separate, pair}, ir.AtLeast, 1)
}
