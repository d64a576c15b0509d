package draw

import (
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// scene says where everything goes in one panel, whose top left corner is the origin.
type scene struct {
	size          point
	radius        float64
	fontSize      float64
	at            []point
	radii         []float64
	labels        []string
	labelBoxes    []box
	isNamedInside []bool
}

const (
	// reach is how far the largest mark, the key's, extends from its centre, as a multiple of the radius.
	reach = 1.45
	// groupRim is how far a group's shading extends beyond that.
	groupRim = 3

	// So much is added to the length of each edge at a fold, and at a vertex that stands between groups.
	foldExtra, partingExtra = 1.5, 0.7
)

func newScene(pic *picture) *scene {
	s := &scene{radius: 10, fontSize: 13}
	if len(pic.Vertices) > 40 {
		s.radius, s.fontSize = 8, 12
	}
	allAreShort, isParted := true, false
	for v, f := range pic.figures {
		s.labels = append(s.labels, shorten(pic.Vertices[v].Name))
		allAreShort = allAreShort && (f.isFold() || textWidth(s.labels[v], 1) <= textWidth("000", 1))
		isParted = isParted || f.after.isSetApart && !f.before.isSetApart || f.isBehindBottleneck
	}
	if allAreShort {
		s.radius, s.fontSize = s.radius+4, s.fontSize-1
	}
	sites := make([]site, len(pic.Vertices))
	for v, f := range pic.figures {
		s.radii, s.isNamedInside = append(s.radii, s.radius), append(s.isNamedInside, allAreShort || f.isFold())
		if f.isFold() {
			s.radii[v], sites[v].extraLength = textWidth(s.labels[v], s.fontSize)/2+s.radius, foldExtra
		} else if isParted && (f.role == roleKey || f.role == roleRemoved) {
			sites[v].extraLength = partingExtra
		}
		sites[v].room = s.markBox(v, point{}).union(s.labelPlaces(v, point{})[0])
	}
	s.at = layOut(pic.Neighbours(), sites, s.radius)
	s.placeLabels(pic.Edges)
	s.crop()
	return s
}

func (s *scene) markBox(v int, at point) box {
	return boxAround(at, point{2, 2}.times(reach*s.radii[v]))
}

// labelPlaces lists where the label of v could go. The layout keeps the first place free.
func (s *scene) labelPlaces(v int, at point) []box {
	size := point{textWidth(s.labels[v], s.fontSize) + 2, s.fontSize + 2}
	if s.isNamedInside[v] {
		return []box{boxAround(at, size)}
	}
	var places []box
	const aslant = 0.75 // a round mark leaves its corners free
	for _, side := range []point{{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}} {
		gap := reach * s.radius
		if side.x != 0 && side.y != 0 {
			gap *= aslant
		}
		places = append(places, boxAround(at.plus(point{side.x * (gap + size.x/2), side.y * (gap + size.y/2)}), size))
	}
	return places
}

// placeLabels moves each label to the free place that the fewest edges cross, and that is least
// likely to be read as another vertex's.
func (s *scene) placeLabels(edges []problem.Edge) {
	for v, at := range s.at {
		s.labelBoxes = append(s.labelBoxes, s.labelPlaces(v, at)[0])
	}
	for v, at := range s.at {
		if s.isNamedInside[v] {
			continue
		}
		least := math.MaxInt
		for _, place := range s.labelPlaces(v, at) {
			if !s.isFree(place, v) {
				continue
			}
			clutter := 0
			surroundings := boxAround(place.centre(), place.size().plus(point{s.radius, s.radius}))
			for u, other := range s.at {
				if u != v && surroundings.meets(s.markBox(u, other)) {
					clutter += 6
				}
			}
			for _, e := range edges {
				if s.segment(e).meets(place) {
					clutter++
				}
			}
			if clutter < least {
				s.labelBoxes[v], least = place, clutter
			}
		}
	}
}

func (s *scene) isFree(place box, owner int) bool {
	for v, at := range s.at {
		if v != owner && (place.meets(s.markBox(v, at)) || place.meets(s.labelBoxes[v])) {
			return false
		}
	}
	return true
}

func (s *scene) segment(e problem.Edge) segment { return segment{s.at[e.U], s.at[e.V]} }

func (s *scene) crop() {
	bounds := s.labelBoxes[0]
	for v, at := range s.at {
		bounds = bounds.union(s.markBox(v, at)).union(s.labelBoxes[v])
	}
	for v := range s.at {
		s.at[v], s.labelBoxes[v] = s.at[v].minus(bounds.low), s.labelBoxes[v].moved(bounds.low.times(-1))
	}
	s.size = bounds.size()
}

// placeOnEdges finds a point on each edge, near its middle, for a text of the given size: where it
// covers no vertex, no other text and no other edge, if there is such a point.
func (s *scene) placeOnEdges(edges []problem.Edge, size point) []point {
	taken := slices.Clone(s.labelBoxes)
	for v, at := range s.at {
		taken = append(taken, s.markBox(v, at))
	}
	places := make([]point, len(edges))
	for i, e := range edges {
		least := math.MaxInt
		for _, share := range []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74} {
			place, covered := boxAround(s.segment(e).at(share), size), 0
			for _, other := range taken {
				if place.meets(other) {
					covered += 10
				}
			}
			for _, other := range edges {
				if s.segment(other).meets(place) {
					covered++
				}
			}
			if covered < least {
				places[i], least = place.centre(), covered
			}
		}
		taken = append(taken, boxAround(places[i], size))
	}
	return places
}

// upright is the position of v with y growing upward, as Graphviz and Gephi have it.
func (s *scene) upright(v int) point { return point{s.at[v].x, s.size.y - s.at[v].y} }
