package flow

import (
	"context"
	"slices"
)

// keptFlows holds each vertex's last flow in a tree, as paths, with the cut that stopped it. Nothing
// kept is trusted: paths and cut are checked against the present graph at every use, and only what
// is missing is searched for. So vertices may come and go in any order.
type keptFlows struct {
	network    *Network
	proofs     []proof
	room       int // how many more steps and vertices may be kept; chains would take quadratic memory
	decomposer decomposer
	onSide     []bool
}

// proof is a flow from one vertex and a cut around it. The flow leaves out the arcs that lead straight
// to a sink, since those are always full. Clones share these slices, so they are replaced and never changed.
type proof struct {
	paths    []path
	steps    []step
	cut      cutSide
	boundary []cutEdge
}

// cutSide lists one side of a cut around a vertex, and may list removed vertices with it.
type cutSide struct {
	vertices []int32
	isFar    bool // they are the side without that vertex
}

// path is the steps from the end of the path before up to its own end.
type path struct {
	end    int32
	amount int64
}

type step struct{ arc, head int32 }

type cutEdge struct {
	u, v     int32
	capacity int64
}

func newKeptFlows(network *Network) *keptFlows {
	n := len(network.degree)
	return &keptFlows{
		network: network, proofs: make([]proof, n), room: 1<<22 + 8*(n+len(network.arcs)),
		decomposer: newDecomposer(network.array), onSide: make([]bool, n),
	}
}

func (k *keptFlows) copyFrom(other *keptFlows) {
	k.room = other.room
	copy(k.proofs, other.proofs)
}

// minCut is the maximum flow from v to the sinks, which are its parent's class. If that is below v's degree, it gives a minimum cut.
func (k *keptFlows) minCut(ctx context.Context, v, parent int32, sinks labelClass, keep bool) (flow int64, cut cutSide) {
	for _, arc := range k.network.Arcs(int(v)) {
		if sinks.has(arc.Head) {
			flow += arc.Capacity
		}
	}
	limit := k.network.degree[v]
	if flow == limit {
		return flow, cutSide{}
	}
	p := &k.proofs[v]
	flow += k.intactFlow(p, sinks)
	if flow == limit {
		return flow, cutSide{}
	}
	limit = min(limit, k.cutCapacity(p, parent))
	if flow == limit {
		return flow, p.cut
	}

	engine := k.network.array
	engine.clear()
	k.pushIntactPaths(p, sinks)
	flow += engine.sendBeyondNeighbours(ctx, v, sinks, limit-flow)
	if keep {
		k.keepPaths(p, v, sinks)
	}
	if flow == limit {
		return flow, p.cut
	}
	if keep {
		k.keepCut(p, engine.side)
	}
	return flow, cutSide{vertices: engine.side}
}

// intactPart is a path up to its first sink. It is empty if the path meets a removed vertex before that
// or no sink at all, or if its first arc is now full anyway.
func intactPart(steps []step, sinks labelClass, present []bool) []step {
	if !present[steps[0].head] || sinks.has(steps[0].head) {
		return nil
	}
	for i := 1; i < len(steps); i++ {
		if sinks.has(steps[i].head) {
			return steps[:i+1]
		}
		if !present[steps[i].head] {
			break
		}
	}
	return nil
}

func (k *keptFlows) intactFlow(p *proof, sinks labelClass) (flow int64) {
	start, present := int32(0), k.network.present
	for _, path := range p.paths {
		if intactPart(p.steps[start:path.end], sinks, present) != nil {
			flow += path.amount
		}
		start = path.end
	}
	return flow
}

func (k *keptFlows) pushIntactPaths(p *proof, sinks labelClass) {
	start := int32(0)
	for _, path := range p.paths {
		for _, s := range intactPart(p.steps[start:path.end], sinks, k.network.present) {
			k.network.array.push(s.arc, path.amount)
		}
		start = path.end
	}
}

// cutCapacity is what the kept cut carries now, or Unlimited if it does not part the vertex from its
// parent. It matters only below the vertex's degree, and no such cut splits the parent's class.
func (k *keptFlows) cutCapacity(p *proof, parent int32) (capacity int64) {
	if len(p.cut.vertices) == 0 || slices.Contains(p.cut.vertices, parent) != p.cut.isFar {
		return Unlimited
	}
	for _, e := range p.boundary {
		if k.network.present[e.u] && k.network.present[e.v] {
			capacity += e.capacity
		}
	}
	return capacity
}

func (k *keptFlows) keepPaths(p *proof, source int32, sinks labelClass) {
	k.room += len(p.steps)
	p.paths, p.steps = nil, nil
	if paths, steps := k.decomposer.decompose(source, sinks); len(steps) <= k.room {
		p.paths, p.steps = slices.Clone(paths), slices.Clone(steps)
	}
	k.room -= len(p.steps)
}

// keepCut keeps the smaller side. It lists the edges to removed vertices too, as they count once those are back.
func (k *keptFlows) keepCut(p *proof, side []int32) {
	k.room += len(p.cut.vertices) + len(p.boundary)
	p.cut, p.boundary = cutSide{isFar: 2*len(side) > len(k.onSide)}, nil
	for _, v := range side {
		k.onSide[v] = true
	}
	if p.cut.isFar {
		for v, onSide := range k.onSide {
			if !onSide {
				p.cut.vertices = append(p.cut.vertices, int32(v))
			}
		}
	} else {
		p.cut.vertices = slices.Clone(side)
	}
	for _, v := range p.cut.vertices {
		for _, arc := range k.network.Arcs(int(v)) {
			if k.onSide[arc.Head] != k.onSide[v] {
				p.boundary = append(p.boundary, cutEdge{v, arc.Head, arc.Capacity})
			}
		}
	}
	for _, v := range side {
		k.onSide[v] = false
	}
	if len(p.cut.vertices)+len(p.boundary) > k.room {
		p.cut, p.boundary = cutSide{}, nil
	}
	k.room -= len(p.cut.vertices) + len(p.boundary)
}
