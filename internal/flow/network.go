// Package flow computes maximum flows, flow trees and loads on a graph whose vertices come and go.
//
// Whatever takes a context gives up soon after that ends, and returns the context's error.
package flow

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// Unlimited is a flow limit that is never reached.
const Unlimited = math.MaxInt64

// Arc is one direction of an edge.
type Arc struct {
	Head     int32
	twin     int32
	Capacity int64
}

// engine holds one flow. There is one for graphs that fit in a machine word, and one for any graph.
type engine interface {
	setPresent(v int, present bool)
	clear()
	// send adds as much flow as it can, up to limit, from source to any vertices labelled sink. Each path
	// uses few of the vertices to avoid; without any, paths are short.
	send(ctx context.Context, source int, labels *Labels, sink int32, limit int64, avoid *AvoidSet) int64
	sourceSide(buffer []int32) []int32
	inflow(v int) int64
}

// adjacency is the part of a network that never changes, and that its clones share.
type adjacency struct {
	first  []int32 // the arcs out of v are first[v]:first[v+1]
	arcs   []Arc
	ranked []int32 // every vertex, by falling degree in the whole graph
}

// Network is a graph from which vertices can be removed, and which holds one flow at a time. It allocates nothing once
// warm, and is for one goroutine.
type Network struct {
	adjacency
	present []bool
	degree  []int64

	engine engine
	bitset *bitsetEngine // the engine, if it is of that kind
	array  *arrayEngine  // likewise

	target *Labels // marks the sink of Between
	listed []bool
	list   []int32
}

// NewNetwork returns a network for g with every vertex present. The graph may repeat an edge.
func NewNetwork(g *problem.Graph) *Network {
	degree := make([]int64, len(g.Vertices))
	for _, e := range g.Edges {
		degree[e.U] += e.Capacity
		degree[e.V] += e.Capacity
	}
	graph := newAdjacency(g, degree)
	if len(g.Vertices) > bitsetVertices {
		graph.sortArcsByRank()
	}
	return networkOn(graph, degree)
}

func networkOn(graph adjacency, degree []int64) *Network {
	n := len(degree)
	net := &Network{
		adjacency: graph, present: slices.Repeat([]bool{true}, n), degree: degree, target: NewLabels(n),
		listed: make([]bool, n),
	}
	if bitset, fits := newBitsetEngine(net); fits {
		net.engine, net.bitset = bitset, bitset
	} else {
		net.array = newArrayEngine(graph)
		net.engine = net.array
	}
	return net
}

func newAdjacency(g *problem.Graph, degree []int64) adjacency {
	n := len(g.Vertices)
	a := adjacency{first: make([]int32, n+1), arcs: make([]Arc, 2*len(g.Edges)), ranked: make([]int32, n)}
	for _, e := range g.Edges {
		a.first[e.U+1]++
		a.first[e.V+1]++
	}
	for v := range n {
		a.first[v+1] += a.first[v]
		a.ranked[v] = int32(v)
	}
	next := slices.Clone(a.first)
	for _, e := range g.Edges {
		forth, back := next[e.U], next[e.V]
		next[e.U]++
		next[e.V]++
		a.arcs[forth], a.arcs[back] = Arc{int32(e.V), back, e.Capacity}, Arc{int32(e.U), forth, e.Capacity}
	}
	// Scattering equal degrees spreads a tree's first sinks over the graph, which keeps flows short.
	const scatter = 0x9E3779B1
	slices.SortFunc(a.ranked, func(u, v int32) int {
		return cmp.Or(cmp.Compare(degree[v], degree[u]), cmp.Compare(uint32(u)*scatter, uint32(v)*scatter))
	})
	return a
}

// sortArcsByRank puts first the arcs to large degrees, which is where a tree's flows end.
func (a *adjacency) sortArcsByRank() {
	sorted, movedTo := make([]Arc, len(a.arcs)), make([]int32, len(a.arcs))
	next := slices.Clone(a.first)
	for _, head := range a.ranked {
		for _, back := range a.Arcs(int(head)) {
			movedTo[back.twin] = next[back.Head]
			next[back.Head]++
		}
	}
	for from, arc := range a.arcs {
		sorted[movedTo[from]] = Arc{arc.Head, movedTo[arc.twin], arc.Capacity}
	}
	a.arcs = sorted
}

// Arcs lists the arcs out of v, those to removed vertices included.
func (a *adjacency) Arcs(v int) []Arc { return a.arcs[a.first[v]:a.first[v+1]] }

func (a *adjacency) tail(arc int32) int32 { return a.arcs[a.arcs[arc].twin].Head }

// FirstArc numbers the arcs: those of Arcs(v) follow on from FirstArc(v), and the last vertex's end at
// FirstArc of the count of vertices.
func (a *adjacency) FirstArc(v int) int32 { return a.first[v] }

// Clone returns a network for another goroutine, with the same vertices removed.
func (net *Network) Clone() *Network {
	clone := networkOn(net.adjacency, slices.Clone(net.degree))
	for v, present := range net.present {
		clone.present[v] = present
		clone.engine.setPresent(v, present)
	}
	return clone
}

// Small reports whether sets of vertices are machine words here. Any one computation is then brief.
func (net *Network) Small() bool { return net.bitset != nil }

// Degree is the capacity between v and the vertices present.
func (net *Network) Degree(v int) int64 { return net.degree[v] }

// Present reports whether v has not been removed.
func (net *Network) Present(v int) bool { return net.present[v] }

// Remove takes out vertices that are present.
func (net *Network) Remove(vertices ...int) {
	for _, v := range vertices {
		net.setPresent(v, false, -1)
	}
}

// Restore puts back vertices that were removed.
func (net *Network) Restore(vertices ...int) {
	for _, v := range vertices {
		net.setPresent(v, true, +1)
	}
}

func (net *Network) setPresent(v int, present bool, sign int64) {
	net.present[v] = present
	net.engine.setPresent(v, present)
	for _, arc := range net.Arcs(v) {
		net.degree[arc.Head] += sign * arc.Capacity
	}
}

// PeelTrees removes leaves until none is left but the key's neighbours. It returns the edge from each to its parent,
// children first. No flow between the vertices that stay could have entered those trees.
func (net *Network) PeelTrees(key int) (peeled []TreeEdge) {
	edges := make([]int, len(net.present))
	for v := range edges {
		edges[v] = len(net.Arcs(v))
	}
	for v := range edges {
		for v != key && edges[v] == 1 && net.present[v] {
			arcs := net.Arcs(v)
			up := arcs[slices.IndexFunc(arcs, func(a Arc) bool { return net.present[a.Head] })]
			if int(up.Head) == key {
				break
			}
			net.Remove(v)
			peeled = append(peeled, TreeEdge{int32(v), up.Head, up.Capacity})
			v = int(up.Head)
			edges[v]--
		}
	}
	return peeled
}

// Between replaces the flow by the largest one, up to limit, from source to sink.
func (net *Network) Between(ctx context.Context, source, sink int, limit int64, avoid *AvoidSet) (int64, error) {
	net.engine.clear()
	net.target.Set(sink, 0)
	defer net.target.Set(sink, unlabelled)
	sent := net.engine.send(ctx, source, net.target, 0, limit, avoid)
	return sent, ctx.Err()
}

// SourceSide lists the source's side of the smallest minimum cut, after a flow that fell short of
// its limit. The next call of SourceSide or Component overwrites it.
func (net *Network) SourceSide() []int32 {
	net.list = net.engine.sourceSide(net.list[:0])
	return net.list
}

// Inflow is how much of the current flow enters v.
func (net *Network) Inflow(v int) int64 { return net.engine.inflow(v) }

// Component lists the vertices connected to v, nearest first. The next call of SourceSide or
// Component overwrites it.
func (net *Network) Component(v int) []int32 {
	list := net.list[:0]
	list = append(list, int32(v))
	net.listed[v] = true
	for next := 0; next < len(list); next++ {
		for _, arc := range net.Arcs(int(list[next])) {
			if !net.listed[arc.Head] && net.present[arc.Head] {
				net.listed[arc.Head] = true
				list = append(list, arc.Head)
			}
		}
	}
	for _, u := range list {
		net.listed[u] = false
	}
	net.list = list
	return list
}
