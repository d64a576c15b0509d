package flow

import (
	"cmp"
	"slices"
)

// This file holds the two orders in which a flow tree is built: vertices by falling degree, and edges by falling flow.

// degreeOrder lists the vertices by falling degree as the degrees change. Ties go by rank in the whole
// graph, so the order depends on the removed set alone, and a flow's ends stay ahead of its source.
type degreeOrder struct {
	entries []orderEntry
	moved   []orderEntry
}

// orderEntry is a vertex with its degree at the last update.
type orderEntry struct {
	degree int64
	vertex int32
	rank   int32
}

func (a orderEntry) compare(b orderEntry) int {
	return cmp.Or(cmp.Compare(b.degree, a.degree), cmp.Compare(a.rank, b.rank))
}

func (a orderEntry) precedes(b orderEntry) bool {
	return a.degree > b.degree || a.degree == b.degree && a.rank < b.rank
}

// newDegreeOrder lists the network's vertices. Call update before reading it.
func newDegreeOrder(network *Network) degreeOrder {
	entries := make([]orderEntry, len(network.ranked))
	for rank, v := range network.ranked {
		entries[rank] = orderEntry{rank: int32(rank), vertex: v}
	}
	return degreeOrder{entries: entries}
}

// update sorts only the vertices whose degree has changed, and merges them back in.
func (o *degreeOrder) update(degree []int64) {
	entries, moved, stayed := o.entries, o.moved[:0], 0
	for _, entry := range entries {
		if entry.degree == degree[entry.vertex] {
			entries[stayed] = entry
			stayed++
		} else {
			entry.degree = degree[entry.vertex]
			moved = append(moved, entry)
		}
	}
	sortEntries(moved)
	for left := len(moved); left > 0; left-- {
		entry := moved[left-1]
		for ; stayed > 0 && entry.precedes(entries[stayed-1]); stayed-- {
			entries[stayed+left-1] = entries[stayed-1]
		}
		entries[stayed+left-1] = entry
	}
	o.moved = moved
}

// sortEntries spares the few of a small graph a call for each comparison.
func sortEntries(entries []orderEntry) {
	if len(entries) > bitsetVertices {
		slices.SortFunc(entries, orderEntry.compare)
		return
	}
	for i, entry := range entries {
		for ; i > 0 && entry.precedes(entries[i-1]); i-- {
			entries[i] = entries[i-1]
		}
		entries[i] = entry
	}
}

// edgeHeap keeps the edge with the largest flow first. container/heap would allocate at every push.
type edgeHeap []TreeEdge

func (h *edgeHeap) push(edge TreeEdge) {
	*h = append(*h, edge)
	edges, at := *h, len(*h)-1
	for ; at > 0 && edges[(at-1)/2].Flow < edge.Flow; at = (at - 1) / 2 {
		edges[at] = edges[(at-1)/2]
	}
	edges[at] = edge
}

func (h *edgeHeap) pop() TreeEdge {
	edges, last := *h, len(*h)-1
	first, edge, at := edges[0], edges[last], 0
	for child := 1; child < last; child = 2*at + 1 {
		if child+1 < last && edges[child+1].Flow > edges[child].Flow {
			child++
		}
		if edges[child].Flow <= edge.Flow {
			break
		}
		edges[at], at = edges[child], child
	}
	edges[at] = edge
	*h = edges[:last]
	return first
}
