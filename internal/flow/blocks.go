package flow

// This file finds the vertices that share a cycle with the key, which are those of its biconnected blocks other than
// single edges. It is Hopcroft and Tarjan's depth-first search, from the key. A child of the key starts a block. A
// deeper vertex is in its parent's block exactly if its subtree has an edge that ends above the parent, as otherwise
// the parent is a cut vertex between it and the key.
//
// In `k -- {a, b}; a -- b -- c`, a and b are on a cycle with k and are gates. c is not, and its gate is b.

// NoGate is the gate of the key, and of vertices that are removed or not connected to it.
const NoGate = -1

// Blocks finds how the vertices hang together around the key.
//
// A gate is a neighbour of the key or a vertex on a cycle with it, and is its own gate. Every
// other vertex connected to the key reaches it through exactly one first gate.
type Blocks struct {
	Gate    []int32
	OnCycle []bool // shares a cycle with the key

	network          *Network
	key              int32
	order            []int32 // depth-first
	rank, low, above []int32
	nextArc          []int32
	bypasses         []bool // the vertex's subtree has an edge that ends above its parent
}

// NewBlocks returns a finder that follows the removals made in network. Call Update before reading it.
func NewBlocks(network *Network, key int) *Blocks {
	n := len(network.degree)
	return &Blocks{
		Gate: make([]int32, n), OnCycle: make([]bool, n), network: network, key: int32(key),
		rank: make([]int32, n), low: make([]int32, n), above: make([]int32, n), nextArc: make([]int32, n),
		bypasses: make([]bool, n),
	}
}

// Update recomputes Gate and OnCycle by Hopcroft and Tarjan's low points.
func (b *Blocks) Update() {
	for v := range b.Gate {
		b.Gate[v] = NoGate
	}
	clear(b.OnCycle)
	if b.network.bitset != nil {
		b.walkByWords(b.network.bitset)
	} else {
		b.walk()
	}
	for _, v := range b.order[1:] {
		switch above := b.above[v]; {
		case above == b.key:
			b.Gate[v] = v
		case b.bypasses[v] && b.Gate[above] == above:
			b.Gate[v], b.OnCycle[v], b.OnCycle[above] = v, true, true
		default:
			b.Gate[v] = b.Gate[above]
		}
	}
}

func (b *Blocks) walk() {
	net := b.network
	clear(b.rank)
	b.order = b.order[:0]
	b.enter(b.key, -1)
	for u := b.key; u >= 0; {
		if a := b.nextArc[u]; a < net.first[u+1] {
			b.nextArc[u]++
			if v := net.arcs[a].Head; b.rank[v] > 0 {
				b.low[u] = min(b.low[u], b.rank[v])
			} else if net.present[v] {
				b.enter(v, u)
				u = v
			}
			continue
		}
		child := u
		u = b.above[u]
		if u >= 0 {
			b.low[u], b.bypasses[child] = min(b.low[u], b.low[child]), b.low[child] < b.rank[u]
		}
	}
}

// walkByWords is walk on a small graph.
func (b *Blocks) walkByWords(w *bitsetEngine) {
	var touched [bitsetVertices]uint64 // the neighbours of each vertex's subtree
	b.order = append(b.order[:0], b.key)
	u := int(b.key) & 63
	ancestors, unseen := uint64(0), w.present&^(1<<u)
	for {
		if next := w.adjacent[u] & unseen; next != 0 {
			v := lowest(next)
			b.order, b.above[v], touched[v] = append(b.order, int32(v)), int32(u), w.adjacent[v]
			ancestors, unseen, u = ancestors|1<<u, unseen&^(1<<v), v
			continue
		}
		if ancestors == 0 {
			return
		}
		above := int(b.above[u]) & 63
		ancestors &^= 1 << above
		b.bypasses[u] = touched[u]&ancestors != 0
		touched[above], u = touched[above]|touched[u], above
	}
}

func (b *Blocks) enter(v, above int32) {
	b.order = append(b.order, v)
	rank := int32(len(b.order))
	b.rank[v], b.low[v], b.above[v], b.nextArc[v] = rank, rank, above, b.network.first[v]
}

// WouldBeOnCycle reports whether the removed vertex v would share a cycle with the key if it alone
// were put back. That takes two routes to the key that do not start through the same gate.
func (b *Blocks) WouldBeOnCycle(v int) bool {
	first := int32(NoGate)
	for _, arc := range b.network.Arcs(v) {
		route := b.Gate[arc.Head]
		if arc.Head == b.key {
			route = b.key
		}
		if first == NoGate {
			first = route
		} else if route != NoGate && route != first {
			return true
		}
	}
	return false
}
