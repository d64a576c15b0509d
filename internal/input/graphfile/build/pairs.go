package build

import (
	"cmp"
	"slices"
)

// PairIndex groups edges by their lower end. It is made by counting, which is several times faster
// and smaller than a map of pairs.
type PairIndex struct {
	starts  []int32 // of each vertex's group, and then the end
	entries []pairEntry
}

type pairEntry struct {
	high VertexID
	tie  int32
}

// groupTies keeps the edges of each group in the order of the file.
func groupTies(listed []ListedEdge, vertices int) PairIndex {
	starts := make([]int32, vertices+2)
	for _, t := range listed {
		starts[min(t.From, t.To)+2]++
	}
	for v := range vertices {
		starts[v+2] += starts[v+1]
	}
	entries := make([]pairEntry, len(listed))
	for i, t := range listed {
		next := &starts[min(t.From, t.To)+1]
		entries[*next] = pairEntry{max(t.From, t.To), int32(i)}
		*next++
	}
	return PairIndex{starts, entries}
}

func (x PairIndex) group(low VertexID) []pairEntry { return x.entries[x.starts[low]:x.starts[low+1]] }

// FirstListings gives, for each edge, the index of the first edge between the same two vertices.
func FirstListings(listed []ListedEdge, vertices int) []int32 {
	x := groupTies(listed, vertices)
	first := make([]int32, len(listed))
	seenAt := slices.Repeat([]int32{-1}, vertices)
	for low := range vertices {
		start := x.starts[low]
		for at := start; at < x.starts[low+1]; at++ {
			e := x.entries[at]
			if seenAt[e.high] < start {
				seenAt[e.high] = at
			}
			first[e.tie] = x.entries[seenAt[e.high]].tie
		}
	}
	return first
}

// IndexEdges is groupTies made ready for FirstBetween.
func IndexEdges(listed []ListedEdge, vertices int) PairIndex {
	x := groupTies(listed, vertices)
	for low := range VertexID(vertices) {
		slices.SortFunc(x.group(low), func(a, b pairEntry) int {
			return cmp.Or(cmp.Compare(a.high, b.high), cmp.Compare(a.tie, b.tie))
		})
	}
	return x
}

// FirstBetween returns the index of the first edge between two vertices.
func (x PairIndex) FirstBetween(u, v VertexID) (tie int32, found bool) {
	group := x.group(min(u, v))
	i, found := slices.BinarySearchFunc(group, max(u, v), func(e pairEntry, high VertexID) int { return cmp.Compare(e.high, high) })
	if !found {
		return 0, false
	}
	return group[i].tie, true
}
