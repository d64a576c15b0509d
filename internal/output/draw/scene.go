package draw

import (
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// scene says where everything goes in one panel, whose top left corner is the origin.
type scene struct {
	size         point
	radius       float64
	fontSize     float64
	labelsInside bool // every name is short enough to stand in its vertex
	at           []point
	labels       []string
	labelBoxes   []box
}

// reach is how far the largest mark, the key's, extends from its centre, as a multiple of the radius.
const reach = 1.45

func newScene(g *problem.Graph) *scene {
	s := &scene{radius: 10, fontSize: 13, labelsInside: true}
	if len(g.Vertices) > 40 {
		s.radius, s.fontSize = 8, 12
	}
	for _, vertex := range g.Vertices {
		label := shorten(vertex.Name)
		s.labels = append(s.labels, label)
		s.labelsInside = s.labelsInside && textWidth(label, 1) <= textWidth("000", 1)
	}
	if s.labelsInside {
		s.radius, s.fontSize = s.radius+4, s.fontSize-1
	}
	room := make([]box, len(g.Vertices))
	for v := range room {
		room[v] = s.markBox(point{}).union(s.labelPlaces(v, point{})[0])
	}
	s.at = layOut(g.Neighbours(), room, s.radius)
	s.placeLabels(g.Edges)
	s.crop()
	return s
}

func (s *scene) markBox(at point) box {
	return boxAround(at, point{2, 2}.times(reach*s.radius))
}

// labelPlaces lists where the label of v could go. The layout keeps the first place free.
func (s *scene) labelPlaces(v int, at point) []box {
	size := point{textWidth(s.labels[v], s.fontSize) + 2, s.fontSize + 2}
	if s.labelsInside {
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
	if s.labelsInside {
		return
	}
	for v, at := range s.at {
		least := math.MaxInt
		for _, place := range s.labelPlaces(v, at) {
			if !s.isFree(place, v) {
				continue
			}
			clutter := 0
			surroundings := boxAround(place.centre(), place.size().plus(point{s.radius, s.radius}))
			for u, other := range s.at {
				if u != v && surroundings.meets(s.markBox(other)) {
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
		if v != owner && (place.meets(s.markBox(at)) || place.meets(s.labelBoxes[v])) {
			return false
		}
	}
	return true
}

func (s *scene) segment(e problem.Edge) segment { return segment{s.at[e.U], s.at[e.V]} }

func (s *scene) crop() {
	bounds := s.labelBoxes[0]
	for v, at := range s.at {
		bounds = bounds.union(s.markBox(at)).union(s.labelBoxes[v])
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
	for _, at := range s.at {
		taken = append(taken, s.markBox(at))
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
