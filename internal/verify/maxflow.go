package verify

import (
	"context"
	"math"
)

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
