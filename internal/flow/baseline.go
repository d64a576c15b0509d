package flow

import "slices"

// This file spares a tree even the check of most kept flows. A flow relies on the vertices that it passes, and on its
// ends being in its parent's class when it joins. Its cut relies on the removed vertices at the cut's edges staying
// removed. An index lists, for each vertex, the flows that rely on it. Each vertex that has come, gone or changed its
// degree makes those flows suspect, and so does each tree edge that comes out weaker than before. A flow that is not
// suspect and has the same parent is still valid and still fills its cut or its degree, so it is taken unchecked.

// baseline is the last tree whose flows were kept, with an index of what each flow relies on.
type baseline struct {
	valid    bool
	vertices []baseVertex
	endsAt   dependents // by falling degree
	touches  dependents

	// For the tree being built.
	suspect []bool
	holdsTo []int64 // up to this flow, the vertex's tree path to the root is as good as it was
}

type baseVertex struct {
	degree, flow int64
	parent       int32
	present      bool
	notKept      bool // there was no room to keep its flow or its cut
}

// dependents lists, for each vertex, the sources of the flows that rely on it.
type dependents struct {
	pairs   [][2]int32 // vertex and source, until they are sorted
	first   []int32
	sources []int32
}

func (d *dependents) add(v, source int32) { d.pairs = append(d.pairs, [2]int32{v, source}) }

func (d *dependents) of(v int32) []int32 { return d.sources[d.first[v]:d.first[v+1]] }

// sort groups the pairs by vertex, and keeps their order otherwise.
func (d *dependents) sort(vertices int) {
	d.first = slices.Grow(d.first[:0], vertices+1)[:vertices+1]
	d.sources = slices.Grow(d.sources[:0], len(d.pairs))[:len(d.pairs)]
	clear(d.first)
	for _, pair := range d.pairs {
		d.first[pair[0]]++
	}
	for v := range vertices {
		d.first[v+1] += d.first[v]
	}
	for _, pair := range slices.Backward(d.pairs) {
		d.first[pair[0]]--
		d.sources[d.first[pair[0]]] = pair[1]
	}
}

func (d *dependents) clone() dependents {
	return dependents{first: slices.Clone(d.first), sources: slices.Clone(d.sources)}
}

func newBaseline(n int) baseline {
	return baseline{vertices: make([]baseVertex, n), suspect: make([]bool, n), holdsTo: make([]int64, n)}
}

func (b *baseline) copyFrom(other *baseline) {
	copy(b.vertices, other.vertices)
	b.valid, b.endsAt, b.touches = other.valid, other.endsAt.clone(), other.touches.clone()
}

// restart begins a new baseline, which is valid once finished.
func (b *baseline) restart(network *Network) {
	b.valid = false
	b.endsAt.pairs, b.touches.pairs = b.endsAt.pairs[:0], b.touches.pairs[:0]
	for v := range b.vertices {
		b.vertices[v] = baseVertex{degree: network.degree[v], parent: NoVertex, present: network.present[v]}
	}
}

// record adds a vertex as it joins, with the flow and cut that have just been brought up to date.
func (b *baseline) record(network *Network, edge TreeEdge, last *flowAndCut, sinks labelClass) {
	v, carried := edge.Child, int64(0)
	for _, arc := range network.Arcs(int(v)) {
		if sinks.has(arc.Head) {
			b.endsAt.add(arc.Head, v)
			carried += arc.Capacity
		}
	}
	for _, path := range last.paths {
		if steps := intactPart(last.steps[path.start:path.end], sinks, network.present); steps != nil {
			for _, s := range steps[:len(steps)-1] {
				b.touches.add(s.head, v)
			}
			b.endsAt.add(steps[len(steps)-1].head, v)
			carried += path.amount
		}
	}
	base := &b.vertices[v]
	base.flow, base.parent = edge.Flow, edge.Parent
	base.notKept = carried < edge.Flow || edge.Flow < base.degree && len(last.cut.vertices) == 0
	if edge.Flow == base.degree {
		return
	}
	for _, e := range last.boundary {
		if !network.present[e.u] {
			b.touches.add(e.u, v)
		}
		if !network.present[e.v] {
			b.touches.add(e.v, v)
		}
	}
}

func (b *baseline) finish() {
	b.endsAt.sort(len(b.vertices))
	b.touches.sort(len(b.vertices))
	b.valid = true
}

// compare begins a tree, and suspects the flows that the removals and restorations since may have changed.
func (b *baseline) compare(network *Network, root int32) {
	clear(b.suspect)
	for i := range b.vertices {
		v, base := int32(i), &b.vertices[i]
		switch {
		case base.present != network.present[v]:
			b.suspect[v] = true
			b.suspectEndsAt(v, 0)
			for _, source := range b.touches.of(v) {
				b.suspect[source] = true
			}
		case base.degree != network.degree[v]:
			// It may now join after some of the sources whose flows end at it.
			b.suspect[v] = true
			b.suspectEndsAt(v, network.degree[v]-1)
		case base.notKept:
			b.suspect[v] = true
		}
	}
	b.holdsTo[root] = Unlimited
	if base := b.vertices[root]; base.parent != NoVertex || !base.present {
		b.holdsTo[root] = 0
		b.suspectEndsAt(root, 0)
	}
}

// suspectEndsAt suspects the flows that end at v and need it in their class above a level.
func (b *baseline) suspectEndsAt(v int32, level int64) {
	for _, source := range b.endsAt.of(v) {
		if b.vertices[source].degree <= level {
			break
		}
		b.suspect[source] = true
	}
}

// stands reports whether v's edge of the baseline is right for this tree too, and gives its flow.
func (b *baseline) stands(v, parent int32) (flow int64, stands bool) {
	base := &b.vertices[v]
	return base.flow, b.valid && !b.suspect[v] && base.parent == parent && base.degree <= b.holdsTo[parent]
}

// follow takes note of an edge of the tree being built.
func (b *baseline) follow(v, parent int32, flow int64) {
	holdsTo := b.holdsTo[parent]
	if base := &b.vertices[v]; base.parent != parent {
		holdsTo = 0
	} else if flow < base.flow {
		holdsTo = min(holdsTo, flow)
	}
	b.holdsTo[v] = holdsTo
	if holdsTo != Unlimited {
		b.suspectEndsAt(v, holdsTo)
	}
}
