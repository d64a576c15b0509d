package draw

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/output/explain"
	"github.com/lomaxc/lomaxc/problem"
)

const (
	// Unless Options.Shown says otherwise, a graph of more than mostUnfolded vertices is folded down to usuallyShown.
	mostUnfolded = 200
	usuallyShown = 40
	// MaxShown is the most that Options.Shown may be.
	MaxShown = maxLaidOutVertices

	groupsWithOwnFold = 6
	shownOfEachGroup  = 5
	edgesForVertex    = 3
)

// folded returns the key's surroundings, with one fold standing for the rest of each large group or side of the bottleneck, one for the other groups, and
// one each for what is removed, cut off or was never connected.
func (pic *picture) folded(shown int) *picture {
	type foldKind struct {
		group                                 int
		removed, isCutOff, isBehindBottleneck bool
	}
	isShown, place, folds := pic.surroundings(shown), make([]int, len(pic.Vertices)), map[foldKind]int{}
	var members [][]int
	for v, figure := range pic.figures {
		kind := foldKind{min(figure.after.group, groupsWithOwnFold), figure.role == roleRemoved, figure.isCutOff, figure.isBehindBottleneck}
		at, hasFold := folds[kind]
		if isShown[v] || !hasFold {
			at, members = len(members), append(members, nil)
		}
		if !isShown[v] {
			folds[kind] = at
		}
		place[v], members[at] = at, append(members[at], v)
	}

	small := *pic
	small.Problem, small.figures = &problem.Problem{Key: place[pic.Key]}, nil
	for _, vertices := range members {
		vertex, figure := pic.merge(vertices)
		small.Vertices, small.figures = append(small.Vertices, vertex), append(small.figures, figure)
	}
	isJoined := map[[2]int]bool{}
	small.cutEdges = map[[2]int]bool{}
	for _, e := range pic.Edges {
		ends := problem.Ends(place[e.U], place[e.V])
		// A line is cut if all that it stands for is.
		small.cutEdges[ends] = pic.isRemoved(e) && (small.cutEdges[ends] || !isJoined[ends])
		e.U, e.V = ends[0], ends[1]
		if e.U != e.V && !isJoined[[2]int{e.U, e.V}] {
			isJoined[[2]int{e.U, e.V}] = true
			small.Edges = append(small.Edges, e)
		}
	}
	return &small
}

func (pic *picture) merge(vertices []int) (problem.Vertex, figure) {
	first := pic.figures[vertices[0]]
	if len(vertices) == 1 {
		return pic.Vertices[vertices[0]], first
	}
	fold := figure{
		role: roleOther, size: len(vertices), isCutOff: first.isCutOff, isBehindBottleneck: first.isBehindBottleneck,
		before: first.before.ofFold(), after: first.after.ofFold(),
	}
	if first.role == roleRemoved {
		fold.role = roleRemoved
	}
	for _, v := range vertices {
		fold.before.add(pic.figures[v].before)
		fold.after.add(pic.figures[v].after)
	}
	return problem.NewVertex("+" + strconv.Itoa(len(vertices))), fold
}

func (s standing) ofFold() standing { return standing{group: s.group, isSetApart: true} }

func (s *standing) add(member standing) {
	s.traffic += member.traffic
	s.isSetApart = s.isSetApart && member.isSetApart
}

// surroundings marks the key, the removed vertices, the largest senders, the bottleneck, a few of each group, and then the nearest to the key.
func (pic *picture) surroundings(most int) (isShown []bool) {
	isShown = make([]bool, len(pic.Vertices))
	count := 0
	show := func(v, limit int) {
		if !isShown[v] && count < limit {
			isShown[v] = true
			count++
		}
	}
	show(pic.Key, 1)
	for v, figure := range pic.figures {
		if figure.role == roleRemoved {
			show(v, (most+1)/2)
		}
	}
	for _, e := range pic.Edges {
		if pic.isRemoved(e) {
			show(e.U, (most+1)/2)
			show(e.V, (most+1)/2)
		}
	}
	for v, figure := range pic.figures {
		if figure.after.isLargest || figure.isAtBottleneck {
			show(v, most)
		}
	}
	neighbours := pic.Neighbours()
	nearest, ofGroup := pic.nearestToKey(neighbours), map[int]int{}
	for _, v := range nearest {
		group := pic.figures[v].after.group
		ofGroup[group]++
		if group < groupsWithOwnFold && ofGroup[group] <= shownOfEachGroup {
			show(v, most)
		}
	}
	// A dense core is cut short, as its edges would hide all else.
	edges := 0
	for _, v := range nearest {
		if edges > edgesForVertex*most {
			break
		}
		show(v, most)
		for _, u := range neighbours[v] {
			if isShown[v] && isShown[u] {
				edges++
			}
		}
	}
	return isShown
}

// nearestToKey lists the vertices that reach the key after the removal: by distance, and then by falling traffic.
func (pic *picture) nearestToKey(neighbours [][]int) (nearest []int) {
	isListed := make([]bool, len(pic.Vertices))
	for ring := []int{pic.Key}; len(ring) > 0; {
		start := len(nearest)
		for _, v := range ring {
			for _, u := range neighbours[v] {
				if !isListed[u] && pic.figures[u].after.group != explain.NoGroup {
					isListed[u], nearest = true, append(nearest, u)
				}
			}
		}
		ring = nearest[start:]
		slices.SortStableFunc(ring, func(u, v int) int { return cmp.Compare(pic.figures[v].after.traffic, pic.figures[u].after.traffic) })
	}
	return nearest
}
