package flow

// TreeEdge joins a vertex to its parent in a flow tree.
type TreeEdge struct {
	Child, Parent int32
	Flow          int64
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
