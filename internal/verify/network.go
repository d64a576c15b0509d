package verify

import (
	"math"

	"github.com/lomaxc/lomaxc/problem"
)

// network is a residual graph that can be split at a cut. Its first nodes are the vertices, by falling
// degree. Each later one stands for the far side of a cut.
type network struct {
	nodes []node
	arcs  []arc

	search  int64   // the number of the present breadth-first search
	queue   []step  // of that search
	guided  bool    // that search may follow the guides
	side    []int32 // the source, and the nodes from which the last flow could reach no sink
	changed []int32 // the arcs that carry the last flow
	weakest int64   // the least toRoot among the sinks of the last flow
}

type node struct {
	toRoot     int64 // the flow that it can send to the root of its part; 0 until that is known
	seenBy     int64 // the last search that reached it, or onSide
	first, end int32 // its arcs
	guide      int32 // the arc that is likeliest to lead to a sink
}

// step is an arc that a search has taken, with the place in the queue of the step before it.
type step struct{ arc, before int32 }

const noArc = -1

// guidedPaths is how many paths through one arc may follow the guides. The rest are shortest paths,
// so that their number does not grow with the capacities.
const guidedPaths = 4

// onSide keeps every search out of a node.
const onSide = math.MaxInt64

type arc struct {
	head, twin int32
	spare      int64
}

// newNetwork lists each node's arcs to earlier nodes first, since that is where its flow will end.
func newNetwork(order []int, vertices int, edges []problem.Edge) *network {
	// The spare room is for the nodes that splits add.
	net := &network{nodes: make([]node, len(order), len(order)*9/8), arcs: make([]arc, 2*len(edges), 9*len(edges)/4)}
	place := make([]int32, vertices)
	for i, v := range order {
		place[v] = int32(i)
	}
	type count struct{ earlier, later int32 }
	next := make([]count, len(order))
	for _, e := range edges {
		u, v := place[e.U], place[e.V]
		next[min(u, v)].later++
		next[max(u, v)].earlier++
	}
	var first int32
	for v, arcs := range next {
		next[v] = count{earlier: first, later: first + arcs.earlier}
		net.nodes[v] = node{guide: noArc, first: first, end: first + arcs.earlier + arcs.later}
		first = net.nodes[v].end
	}
	for _, e := range edges {
		u, v := min(place[e.U], place[e.V]), max(place[e.U], place[e.V])
		net.arcs[next[u].later] = arc{head: v, spare: e.Capacity}
		next[u].later++
	}
	for u, tail := range net.nodes {
		for forth := next[u].earlier; forth < tail.end; forth++ {
			v := net.arcs[forth].head
			back := next[v].earlier
			next[v].earlier++
			net.arcs[back] = arc{head: int32(u), twin: forth, spare: net.arcs[forth].spare}
			net.arcs[forth].twin = back
		}
	}
	return net
}

// split parts side from the rest at a minimum cut of the given capacity. Each gets a new node in place
// of the other, which can send that capacity to its root now and after any later split.
func (n *network) split(capacity int64) {
	if capacity == 0 {
		return
	}
	n.search++
	for _, v := range n.side {
		n.nodes[v].seenBy = n.search
	}
	var outward, inward []int32
	for _, v := range n.side {
		for a := n.nodes[v].first; a < n.nodes[v].end; a++ {
			if n.nodes[n.arcs[a].head].seenBy != n.search {
				outward = append(outward, a)
				inward = append(inward, n.arcs[a].twin)
			}
		}
	}
	// An arc's tail is the head of its twin, which the first contraction changes.
	outwardTails, inwardTails := n.heads(inward), n.heads(outward)
	n.contract(outward, outwardTails, capacity)
	n.contract(inward, inwardTails, capacity)
}

func (n *network) heads(arcs []int32) []int32 {
	heads := make([]int32, len(arcs))
	for i, a := range arcs {
		heads[i] = n.arcs[a].head
	}
	return heads
}

// contract leads the given arcs to one new node.
func (n *network) contract(arcs, tails []int32, toRoot int64) {
	contracted, first := int32(len(n.nodes)), int32(len(n.arcs))
	n.nodes = append(n.nodes, node{guide: noArc, toRoot: toRoot, first: first, end: first + int32(len(arcs))})
	for i, a := range arcs {
		n.arcs[a].head, n.arcs[a].twin = contracted, first+int32(i)
		n.arcs = append(n.arcs, arc{head: tails[i], twin: a, spare: n.arcs[a].spare})
	}
}
