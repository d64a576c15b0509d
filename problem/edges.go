package problem

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// This file lets a set hold edges. A member of a set is a vertex by its index, or the edge i as len(Vertices) + i.
// Split gives each edge a vertex of weight 0 at just that index. That vertex relays what the edge would carry and is in
// no pair, so every set has the same load and cost in both problems, and the methods need to know only vertices.

// Kind says what may be removed. The zero value is OnlyVertices.
type Kind string

// The kinds.
const (
	OnlyVertices Kind = "vertices"
	OnlyEdges    Kind = "edges"
	Both         Kind = "both"
)

// Kinds lists them.
var Kinds = []Kind{OnlyVertices, OnlyEdges, Both}

// Link joins the ends of an edge in its name.
const Link = " -- "

// RemovesEdges reports whether a set may hold edges.
func (p *Problem) RemovesEdges() bool { return p.Removes == OnlyEdges || p.Removes == Both }

// Members is one more than the largest member that a set could have.
func (g *Graph) Members() int { return len(g.Vertices) + len(g.Edges) }

// Member returns a vertex, or an edge as the vertex that splits it.
func (g *Graph) Member(v int) Vertex {
	if !g.isEdge(v) {
		return g.Vertices[v]
	}
	i := v - len(g.Vertices)
	return Vertex{Name: g.Named(v).String(), Cost: g.cost(v), Protected: g.ProtectedEdges[i], IsEdge: true}
}

func (g *Graph) cost(v int) int64 {
	if !g.isEdge(v) {
		return g.Vertices[v].Cost
	}
	return cmp.Or(g.EdgeCosts[v-len(g.Vertices)], 1)
}

// SetCost sets the cost of a vertex or an edge.
func (g *Graph) SetCost(v int, cost int64) {
	if !g.isEdge(v) {
		g.Vertices[v].Cost = cost
	} else {
		g.EdgeCosts = with(g.EdgeCosts, v-len(g.Vertices), cost)
	}
}

// SetProtected protects or frees a vertex or an edge.
func (g *Graph) SetProtected(v int, isProtected bool) {
	if !g.isEdge(v) {
		g.Vertices[v].Protected = isProtected
	} else {
		g.ProtectedEdges = with(g.ProtectedEdges, v-len(g.Vertices), isProtected)
	}
}

func with[T int64 | bool](values map[int]T, edge int, value T) map[int]T {
	if values == nil {
		values = map[int]T{}
	}
	values[edge] = value
	return values
}

// EdgeMembers gives each edge as a member, by its ends with the smaller first.
func (g *Graph) EdgeMembers() map[[2]int]int {
	members := make(map[[2]int]int, len(g.Edges))
	for i, e := range g.Edges {
		members[Ends(e.U, e.V)] = len(g.Vertices) + i
	}
	return members
}

// Ends puts the smaller first.
func Ends(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

// Named is a vertex or an edge as results give it.
type Named struct {
	Vertex string    `json:"vertex,omitempty"`
	Edge   [2]string `json:"edge,omitzero"`
}

func (n Named) String() string { return cmp.Or(n.Vertex, n.Edge[0]+Link+n.Edge[1]) }

// Named names a member.
func (g *Graph) Named(v int) Named {
	if g.isEdge(v) {
		e := g.Edges[v-len(g.Vertices)]
		return Named{Edge: [2]string{g.Vertices[e.U].Name, g.Vertices[e.V].Name}}
	} else if from, to, _ := strings.Cut(g.Vertices[v].Name, Link); g.Vertices[v].IsEdge {
		return Named{Edge: [2]string{from, to}}
	}
	return Named{Vertex: g.Vertices[v].Name}
}

// Parts names the vertices and the edges of a set apart. The edges are nil only where none are or may be removed.
func (p *Problem) Parts(set []int) (vertices []string, edges [][2]string) {
	vertices = []string{}
	if p.RemovesEdges() {
		edges = [][2]string{}
	}
	for _, v := range set {
		if named := p.Named(v); named.Vertex != "" {
			vertices = append(vertices, named.Vertex)
		} else {
			edges = append(edges, named.Edge)
		}
	}
	return vertices, edges
}

// Join lists what Parts returns as Names does.
func Join(vertices []string, edges [][2]string) []string {
	names := append([]string{}, vertices...)
	for _, edge := range edges {
		names = append(names, Named{Edge: edge}.String())
	}
	return names
}

// WithoutEdgesOf returns a view of p that lacks the edges of a set, and the set's vertices. It serves only for flows.
func (p *Problem) WithoutEdgesOf(set []int) (rest *Problem, vertices []int) {
	rest, vertices = new(*p), slices.DeleteFunc(slices.Clone(set), p.isEdge)
	if len(vertices) < len(set) {
		rest.Edges = slices.Clone(p.Edges)
		for _, v := range set {
			if p.isEdge(v) {
				rest.Edges[v-len(p.Vertices)].Capacity = 0
			}
		}
		rest.Edges = slices.DeleteFunc(rest.Edges, func(e Edge) bool { return e.Capacity == 0 })
		rest.Constraints, rest.EdgeCosts, rest.ProtectedEdges = nil, nil, nil
	}
	return rest, vertices
}

func (g *Graph) isEdge(v int) bool { return v >= len(g.Vertices) }

func (p *Problem) mayRemoveKindOf(v int) bool {
	if p.isEdge(v) {
		return p.RemovesEdges()
	}
	return p.Removes != OnlyEdges
}

// ChoosesEdges reports whether edges may be removed, or a constraint names one.
func (p *Problem) ChoosesEdges() bool {
	return p.RemovesEdges() || slices.ContainsFunc(p.Constraints, func(c Constraint) bool {
		return slices.ContainsFunc(c.Terms, func(term Term) bool { return p.isEdge(term.Vertex) })
	})
}

// Split returns the same problem with only vertices to remove, which is p itself unless it ChoosesEdges.
func (p *Problem) Split() *Problem {
	if !p.ChoosesEdges() {
		return p
	}
	split := *p
	split.Removes, split.Graph = "", Graph{Vertices: make([]Vertex, p.Members())}
	if p.Removes == OnlyEdges && p.Budget == BudgetAll {
		split.Budget = p.Limit()
	}
	for v := range split.Vertices {
		split.Vertices[v] = p.Member(v)
		split.Vertices[v].Protected = split.Vertices[v].Protected || !p.mayRemoveKindOf(v)
	}
	for i, e := range p.Edges {
		middle := len(p.Vertices) + i
		split.Edges = append(split.Edges, Edge{e.U, middle, e.Capacity}, Edge{middle, e.V, e.Capacity})
	}
	return &split
}

// Size counts the vertices and edges that the user knows, also of a graph that was split.
func (g *Graph) Size() (vertices, edges int) {
	for _, vertex := range g.Vertices {
		if vertex.IsEdge {
			edges++
		}
	}
	vertices = len(g.Vertices) - edges
	for _, e := range g.Edges {
		if !g.Vertices[e.U].IsEdge && !g.Vertices[e.V].IsEdge {
			edges++
		}
	}
	return vertices, edges
}

// CheckKinds refuses a constraint on what is not removable, where the user has surely forgotten to say that it is.
func (p *Problem) CheckKinds() error {
	for _, c := range p.Constraints {
		for _, term := range c.Terms {
			if err := p.checkKind(term.Vertex); err != nil {
				return Invalid(fmt.Errorf("in %s, %w; make both removable, or leave it out", p.mention(c), err))
			}
		}
	}
	return nil
}

func (p *Problem) checkKind(v int) error {
	if p.mayRemoveKindOf(v) {
		return nil
	}
	return fmt.Errorf("%q cannot be removed, as only %s can", p.Member(v).Name, cmp.Or(p.Removes, OnlyVertices))
}

func (p *Problem) validateEdgeRemoval() error {
	if p.Removes != "" && !slices.Contains(Kinds, p.Removes) {
		return fmt.Errorf("%q cannot be removable; the choices are vertices, edges and both", p.Removes)
	}
	for i, cost := range p.EdgeCosts {
		if i < 0 || i >= len(p.Edges) || cost < 1 || cost > MaxValue {
			return fmt.Errorf("edge number %d does not exist, or its cost is not between 1 and %d", i+1, MaxValue)
		}
	}
	if !p.ChoosesEdges() {
		return nil
	} else if p.Members() > MaxVertices {
		return fmt.Errorf("where edges can be removed, the limit is %d vertices and edges together", MaxVertices)
	}
	for _, vertex := range p.Vertices {
		if strings.Contains(" "+vertex.Name+" ", Link) {
			return fmt.Errorf("the vertex %q would be taken for an edge, as edges can be removed; rename it",
				vertex.Name)
		}
	}
	return nil
}
