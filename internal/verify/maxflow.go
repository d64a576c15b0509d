package verify

import (
	"context"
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

// flowToRoot is the maximum flow from source to the root of its part, or 0 if the part has none yet.
// It leaves the source's side of a minimum cut in side.
//
// A flow to any nodes that can each send as much to the root has the same value. The nearest ones
// are tried first, and mostly prove strong enough.
func (n *network) flowToRoot(ctx context.Context, source int32) (int64, error) {
	flow, err := n.maxFlow(ctx, source, 1)
	if err != nil || flow <= n.weakest {
		return flow, err
	}
	return n.maxFlow(ctx, source, flow)
}

// maxFlow sends all it can from source to the nodes whose toRoot is at least level.
func (n *network) maxFlow(ctx context.Context, source int32, level int64) (flow int64, err error) {
	n.side = append(n.side[:0], source)
	n.nodes[source].seenBy = onSide
	n.weakest = math.MaxInt64
	for a := n.nodes[source].first; a < n.nodes[source].end; a++ {
		if toRoot := n.nodes[n.arcs[a].head].toRoot; toRoot >= level {
			flow += n.arcs[a].spare
			n.weakest = min(n.weakest, toRoot)
			continue
		}
		for paths := 0; n.arcs[a].spare > 0 && n.nodes[n.arcs[a].head].seenBy != onSide; paths++ {
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			n.guided = paths < guidedPaths
			flow += n.augmentThrough(a, level)
		}
	}
	for _, a := range n.changed {
		forth, back := &n.arcs[a], &n.arcs[n.arcs[a].twin]
		capacity := (forth.spare + back.spare) / 2
		forth.spare, back.spare = capacity, capacity
	}
	n.changed = n.changed[:0]
	for _, v := range n.side {
		n.nodes[v].seenBy = 0
	}
	return flow, nil
}

// augmentThrough sends flow along a short path that starts with the given arc. If there is none,
// all that it reached joins the source's side: no later path can lead out of there.
func (n *network) augmentThrough(start int32, level int64) int64 {
	n.search++
	n.queue = n.queue[:0]
	if n.reach(start, -1, level) {
		return n.augment()
	}
	for at := int32(0); int(at) < len(n.queue); at++ {
		tail := n.nodes[n.arcs[n.queue[at].arc].head]
		for a := tail.first; a < tail.end; a++ {
			if n.isOpen(a) && n.reach(a, at, level) {
				return n.augment()
			}
		}
	}
	for _, reached := range n.queue {
		v := n.arcs[reached.arc].head
		n.nodes[v].seenBy = onSide
		n.side = append(n.side, v)
	}
	return 0
}

func (n *network) isOpen(a int32) bool {
	return n.arcs[a].spare > 0 && n.nodes[n.arcs[a].head].seenBy < n.search
}

// reach queues the head of an open arc, and goes on from there for as long as an open arc leads to an
// earlier vertex or along the guide. It reports whether that ends at a sink.
func (n *network) reach(a, before int32, level int64) bool {
	for a != noArc {
		n.queue = append(n.queue, step{a, before})
		before = int32(len(n.queue) - 1)
		head := &n.nodes[n.arcs[a].head]
		if head.toRoot >= level {
			n.weakest = min(n.weakest, head.toRoot)
			return true
		}
		head.seenBy = n.search
		a = n.onward(head)
	}
	return false
}

// onward relies on the vertices before the source being sinks at any level, and first among the arcs.
func (n *network) onward(from *node) int32 {
	for a := from.first; a < from.end && n.arcs[a].head < n.side[0]; a++ {
		if n.arcs[a].spare > 0 {
			return a
		}
	}
	if n.guided && from.guide != noArc && n.isOpen(from.guide) {
		return from.guide
	}
	return noArc
}

// guideToward points the nodes near the first count vertices along a shortest path to them. It goes
// far enough that a search from elsewhere meets it halfway.
func (n *network) guideToward(count int32) {
	n.search++
	order := make([]int32, 0, len(n.nodes))
	for v := range count {
		n.nodes[v].seenBy = n.search
		order = append(order, v)
	}
	most := int(4 * math.Sqrt(float64(count)*float64(len(n.nodes))))
	for next := 0; next < len(order) && len(order) < most; next++ {
		tail := n.nodes[order[next]]
		for _, a := range n.arcs[tail.first:tail.end] {
			if head := &n.nodes[a.head]; head.seenBy != n.search {
				head.seenBy, head.guide = n.search, a.twin
				order = append(order, a.head)
			}
		}
	}
}

// augment fills the path to the last node in the queue.
func (n *network) augment() int64 {
	last := int32(len(n.queue) - 1)
	amount := int64(math.MaxInt64)
	for at := last; at >= 0; at = n.queue[at].before {
		amount = min(amount, n.arcs[n.queue[at].arc].spare)
	}
	for at := last; at >= 0; at = n.queue[at].before {
		a := n.queue[at].arc
		n.arcs[a].spare -= amount
		n.arcs[n.arcs[a].twin].spare += amount
		n.changed = append(n.changed, a)
	}
	return amount
}
