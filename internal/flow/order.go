package flow

import (
	"cmp"
	"slices"
)

// DegreeOrder lists the vertices by falling degree as the degrees change. Ties go by rank in the whole
// graph, so the order depends on the removed set alone, and a flow's ends stay ahead of its source.
type DegreeOrder struct {
	Entries []OrderEntry
	moved   []OrderEntry
}

// OrderEntry is a vertex with its degree at the last Update.
type OrderEntry struct {
	Degree int64
	Vertex int32
	rank   int32
}

func (a OrderEntry) compare(b OrderEntry) int {
	return cmp.Or(cmp.Compare(b.Degree, a.Degree), cmp.Compare(a.rank, b.rank))
}

func (a OrderEntry) precedes(b OrderEntry) bool {
	return a.Degree > b.Degree || a.Degree == b.Degree && a.rank < b.rank
}

// NewDegreeOrder returns an order of the network's vertices. Call Update before reading it.
func NewDegreeOrder(network *Network) DegreeOrder {
	entries := make([]OrderEntry, len(network.ranked))
	for rank, v := range network.ranked {
		entries[rank] = OrderEntry{rank: int32(rank), Vertex: v}
	}
	return DegreeOrder{Entries: entries}
}

// Update sorts only the vertices whose degree has changed, and merges them back in.
func (o *DegreeOrder) Update(degree []int64) {
	entries, moved, stayed := o.Entries, o.moved[:0], 0
	for _, entry := range entries {
		if entry.Degree == degree[entry.Vertex] {
			entries[stayed] = entry
			stayed++
		} else {
			entry.Degree = degree[entry.Vertex]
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
func sortEntries(entries []OrderEntry) {
	if len(entries) > bitsetVertices {
		slices.SortFunc(entries, OrderEntry.compare)
		return
	}
	for i, entry := range entries {
		for ; i > 0 && entry.precedes(entries[i-1]); i-- {
			entries[i] = entries[i-1]
		}
		entries[i] = entry
	}
}
