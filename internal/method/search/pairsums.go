package search

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// pairSums is the working storage for adding up the cut bound over the pairs.
type pairSums struct {
	partToKey []int64 // for an exposed gate, the capacity from the key to its connected part of them
	part      []int32
	near      []nearEnd
	far       []farEnd
	alike     []nearEnd // the near ends so far, with those merged that bound a pair alike
	atGate    []int64   // the weight of the near ends so far, by their gate
}

// nearEnd is a vertex whose gate is exposed or a neighbour of the key.
type nearEnd struct {
	degree, weight             int64
	leastCut, partToKey, limit int64
	gate                       int32
}

// farEnd is all the other vertices of one degree.
type farEnd struct{ degree, weight int64 }

// sumPairs adds up the bound on every pair. A cut below the level has one side within a connected
// part of the exposed gates, so the key adds no more to it than its capacity to that part.
func (b *cutBound) sumPairs(ctx context.Context, useless int64) int64 {
	b.findParts()
	var sum, heavier int64
	near, far := b.sums.near[:0], b.sums.far[:0]
	for _, entry := range b.byDegree.Entries {
		degree, weight, gate := entry.Degree, b.evaluator.Weights[entry.Vertex], b.blocks.Gate[entry.Vertex]
		if degree == 0 {
			break
		}
		switch {
		case b.capacityToKey[gate] > 0:
			near = append(near, nearEnd{degree, weight, b.leastCut[gate], b.sums.partToKey[gate], b.pairLimit, gate})
		case b.leastCut[gate] < b.level:
			near = append(near, nearEnd{degree, weight, b.leastCut[gate], b.sums.partToKey[gate], b.farLimit, gate})
		default:
			if last := len(far) - 1; last >= 0 && far[last].degree == degree {
				far[last].weight += weight
			} else {
				far = append(far, farEnd{degree, weight})
			}
			sum += min(max(degree-b.level, 0), b.farLimit) * weight * heavier
			heavier += weight
		}
	}
	b.sums.near, b.sums.far = near, far

	leastOfAll := b.level
	for _, v := range b.exposed {
		leastOfAll = min(leastOfAll, b.leastCut[v])
	}
	b.sums.alike = b.sums.alike[:0]
	clear(b.sums.atGate)
	var heavierFar int64
	for i := 0; i < len(near) && near[i].degree > leastOfAll; i++ {
		if sum >= useless || i%64 == 63 && ctx.Err() != nil {
			return flow.Unlimited
		}
		s := &near[i]
		for len(far) > 0 && far[0].degree >= s.degree {
			heavierFar += far[0].weight
			far = far[1:]
		}
		own := max(0, s.degree-b.level, min(s.partToKey, s.degree-s.leastCut))
		// A pair behind one gate has no load, so what join counts for it is taken off here.
		row := min(s.limit, own) * (heavierFar - b.sums.atGate[s.gate])
		row += s.withLighterFar(far, b.level)
		row += b.sums.join(s, own)
		sum += row * s.weight
	}
	return sum
}

func (s *nearEnd) withLighterFar(far []farEnd, level int64) (row int64) {
	leastCut, partToKey, limit := s.leastCut, s.partToKey, s.limit
	for _, t := range far {
		if t.degree <= leastCut {
			break
		}
		row += min(limit, max(t.degree-level, min(partToKey, t.degree-leastCut))) * t.weight
	}
	return row
}

// join adds s to the near ends so far, whose degrees are no smaller, and returns the bound on its pairs
// with them. own is what a cut round s allows.
func (p *pairSums) join(s *nearEnd, own int64) (row int64) {
	p.atGate[s.gate] += s.weight
	merged := false
	for j := range p.alike {
		t := &p.alike[j]
		row += min(max(s.limit, t.limit), max(own, min(t.partToKey, s.degree-t.leastCut))) * t.weight
		if t.leastCut == s.leastCut && t.partToKey == s.partToKey && t.limit == s.limit {
			t.weight += s.weight
			merged = true
		}
	}
	if !merged {
		p.alike = append(p.alike, *s)
	}
	return row
}

func (b *cutBound) findParts() {
	const listed = -1
	partToKey := b.sums.partToKey
	clear(partToKey)
	for _, start := range b.exposed {
		if partToKey[start] != 0 {
			continue
		}
		part, total := b.sums.part[:0], int64(0)
		part = append(part, start)
		partToKey[start] = listed
		for next := 0; next < len(part); next++ {
			total += b.capacityToKey[part[next]]
			for _, arc := range b.router.Arcs(int(part[next])) {
				if b.leastCut[arc.Head] < b.level && partToKey[arc.Head] == 0 {
					partToKey[arc.Head] = listed
					part = append(part, arc.Head)
				}
			}
		}
		for _, v := range part {
			partToKey[v] = total
		}
		b.sums.part = part
	}
}

// levelFor is the lowest level at which the pairs would have at most the given load if no gate were exposed.
func (b *cutBound) levelFor(load int64) int64 {
	low, high := int64(0), b.byDegree.Entries[0].Degree
	for low < high {
		level := (low + high) / 2
		var sum, heavier int64
		for _, entry := range b.byDegree.Entries {
			if entry.Degree <= level {
				break
			}
			weight := b.evaluator.Weights[entry.Vertex]
			sum += min(entry.Degree-level, b.farLimit) * weight * heavier
			heavier += weight
		}
		if sum <= load {
			high = level
		} else {
			low = level + 1
		}
	}
	return low
}
