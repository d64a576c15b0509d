// Package problem states a LOMAX instance: an undirected network, a key vertex and a budget.
//
// The load of the key is the all-pairs maximum flow that has to pass through it. The task is to
// remove vertices, within the budget, so that this load is as large as possible.
package problem

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Special values of Problem.Key and Problem.Budget.
const (
	NoKey     = -1            // no key has been chosen
	NoBudget  = -1            // no budget has been given
	BudgetAll = math.MaxInt64 // any number of vertices may go
)

// Vertex is a member of the network. Make one with NewVertex.
type Vertex struct {
	Name      string
	Weight    int64 // how many vertices it stands for; 0 only relays flow
	Cost      int64 // how much of the budget its removal uses; at least 1
	Protected bool  // never removed
	IsEdge    bool  // stands for an edge; only Split makes such a vertex
	// Alias is a second name that finds the vertex, such as its id in a graph file, or "". A Name wins over it.
	Alias string
}

// NewVertex returns a removable vertex of weight 1 and cost 1.
func NewVertex(name string) Vertex {
	return Vertex{Name: CanonicalName(name), Weight: 1, Cost: 1}
}

// Edge joins the vertices with indices U and V. It has no direction.
type Edge struct {
	U, V     int
	Capacity int64
}

// Graph is a simple undirected graph. The order of its vertices and edges fixes the order of
// everything made from it, so equal graphs give byte-identical models.
type Graph struct {
	Vertices []Vertex
	Edges    []Edge

	// These go by the index of an edge. One without an entry costs 1, and is not protected.
	EdgeCosts      map[int]int64
	ProtectedEdges map[int]bool
}

// Problem is a graph with its key vertex, its removal budget and any side constraints.
type Problem struct {
	Graph
	Key         int   // index into Vertices, or NoKey
	Budget      int64 // largest total cost of a removed set, NoBudget or BudgetAll
	Constraints []Constraint
	Removes     Kind
	Target      Target // with one, the budget is a cap, and NoBudget is none

	// What lomaxc.Open had to say of the input, which every result repeats. It is no part of the problem's meaning.
	Notes, Warnings []string
}

// New returns a problem on g that has no key and no budget yet.
func New(g Graph) *Problem {
	return &Problem{Graph: g, Key: NoKey, Budget: NoBudget}
}

// Clone returns a copy that shares no memory with p.
func (p *Problem) Clone() *Problem {
	clone := *p
	clone.Vertices = slices.Clone(p.Vertices)
	clone.Edges = slices.Clone(p.Edges)
	clone.EdgeCosts, clone.ProtectedEdges = maps.Clone(p.EdgeCosts), maps.Clone(p.ProtectedEdges)
	clone.Notes, clone.Warnings = slices.Clone(p.Notes), slices.Clone(p.Warnings)
	clone.Constraints = slices.Clone(p.Constraints)
	for i, c := range p.Constraints {
		clone.Constraints[i].Terms = slices.Clone(c.Terms)
	}
	return &clone
}

// WithBudget returns a view of p with another budget. It shares p's memory.
func (p *Problem) WithBudget(budget int64) *Problem {
	view := *p
	view.Budget = budget
	return &view
}

// Removable reports whether v may be removed, the budget and the constraints aside.
func (p *Problem) Removable(v int) bool {
	if p.isEdge(v) {
		return p.RemovesEdges() && !p.ProtectedEdges[v-len(p.Vertices)]
	}
	return v != p.Key && !p.Vertices[v].Protected && p.Removes != OnlyEdges
}

// Limit is the budget as a plain number: BudgetAll becomes the cost of everything of a removable kind but the key.
func (p *Problem) Limit() int64 {
	if p.Budget != BudgetAll {
		return p.Budget
	}
	var total int64
	for v := range p.Members() {
		if v != p.Key && p.mayRemoveKindOf(v) {
			total += p.cost(v)
		}
	}
	return total
}

// Cost is the part of the budget that removing the given vertices and edges uses.
func (g *Graph) Cost(vertices []int) int64 {
	var total int64
	for _, v := range vertices {
		total += g.cost(v)
	}
	return total
}

// Neighbours lists the neighbours of every vertex, in the order of Edges.
func (g *Graph) Neighbours() [][]int {
	degree := make([]int, len(g.Vertices))
	for _, e := range g.Edges {
		degree[e.U]++
		degree[e.V]++
	}
	backing := make([]int, 2*len(g.Edges))
	lists := make([][]int, len(g.Vertices))
	for v, d := range degree {
		lists[v], backing = backing[:0:d], backing[d:]
	}
	for _, e := range g.Edges {
		lists[e.U] = append(lists[e.U], e.V)
		lists[e.V] = append(lists[e.V], e.U)
	}
	return lists
}

// CanonicalName is the form in which vertex names are stored and compared: Unicode NFC, so that
// composed and decomposed accents name the same vertex.
func CanonicalName(name string) string {
	return norm.NFC.String(name)
}

// Find returns the index of the vertex with the given name, or else with that alias. It takes linear time.
func (g *Graph) Find(name string) (v int, found bool) {
	name = CanonicalName(name)
	v = slices.IndexFunc(g.Vertices, func(vertex Vertex) bool { return vertex.Name == name })
	if v < 0 && name != "" {
		v = slices.IndexFunc(g.Vertices, func(vertex Vertex) bool { return vertex.Alias == name })
	}
	return max(v, 0), v >= 0
}

// Names returns the names of the given vertices and edges. It is never nil, so it encodes as a JSON array.
func (g *Graph) Names(vertices []int) []string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = g.Member(v).Name
	}
	return names
}

// Fingerprint is a SHA-256 hash of everything in the problem but its aliases, notes, warnings and the wording of its
// constraints, order included. Stored files rely on it, so it is the same in every release.
func (p *Problem) Fingerprint() string {
	p = p.Split()
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	fmt.Fprintln(w, len(p.Vertices), len(p.Edges), p.Key, p.Budget)
	for _, v := range p.Vertices {
		fmt.Fprintln(w, len(v.Name), v.Name, v.Weight, v.Cost, v.Protected)
	}
	for _, e := range p.Edges {
		fmt.Fprintln(w, e.U, e.V, e.Capacity)
	}
	for _, c := range p.Constraints {
		terms := make([]string, len(c.Terms))
		for i, term := range c.Terms {
			terms[i] = fmt.Sprintf("{%d %d}", term.Vertex, term.Coefficient)
		}
		fmt.Fprintf(w, "[%s] %s %d\n", strings.Join(terms, " "), string(c.Relation), c.RightHandSide)
	}
	if p.Target != "" {
		fmt.Fprintln(w, "target", p.Target)
	}
	_ = w.Flush() // a hash takes every write
	return hex.EncodeToString(hash.Sum(nil))
}
