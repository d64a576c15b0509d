package draw

import (
	"cmp"
	"math"
	"slices"
)

// site is what the layout knows of a vertex.
type site struct {
	room        box     // what it and its label take up, around the origin
	extraLength float32 // is added to the length of each of its edges
}

// part is a connected component, with its vertices numbered from 0.
type part struct {
	vertices     []int // their numbers in the graph
	neighbours   [][]int
	edges        [][2]int
	room         []box
	extraLengths []float32
	radius       float64
	at           []point
}

// layOut gives each vertex a position at which its room overlaps no other.
func layOut(neighbours [][]int, sites []site, radius float64) []point {
	parts := splitIntoParts(neighbours, sites, radius)
	var area, width float64
	for _, p := range parts {
		p.arrange()
		size := p.bounds().size()
		area, width = area+(size.x+partGap)*(size.y+partGap), max(width, size.x)
	}
	// Parts go in rows, largest first.
	width = max(width, math.Sqrt(area))
	at := make([]point, len(neighbours))
	var corner point
	var bottom float64
	for _, p := range parts {
		bounds := p.bounds()
		if corner.x > 0 && corner.x+bounds.size().x > width {
			corner = point{0, bottom + partGap}
		}
		for i, v := range p.vertices {
			at[v] = p.at[i].minus(bounds.low).plus(corner)
		}
		corner.x, bottom = corner.x+bounds.size().x+partGap, max(bottom, corner.y+bounds.size().y)
	}
	return at
}

const partGap = 20

func splitIntoParts(neighbours [][]int, sites []site, radius float64) []*part {
	var parts []*part
	number := slices.Repeat([]int{-1}, len(neighbours))
	for first := range neighbours {
		if number[first] >= 0 {
			continue
		}
		p := &part{vertices: []int{first}, radius: radius}
		number[first] = 0
		for i := 0; i < len(p.vertices); i++ {
			var adjacent []int
			for _, v := range neighbours[p.vertices[i]] {
				if number[v] < 0 {
					number[v], p.vertices = len(p.vertices), append(p.vertices, v)
				}
				adjacent = append(adjacent, number[v])
				if number[v] > i {
					p.edges = append(p.edges, [2]int{i, number[v]})
				}
			}
			own := sites[p.vertices[i]]
			p.neighbours, p.room, p.extraLengths = append(p.neighbours, adjacent), append(p.room, own.room), append(p.extraLengths, own.extraLength)
		}
		parts = append(parts, p)
	}
	slices.SortStableFunc(parts, func(a, b *part) int { return cmp.Compare(len(b.vertices), len(a.vertices)) })
	return parts
}

func (p *part) bounds() box {
	bounds := p.room[0].moved(p.at[0])
	for v, at := range p.at {
		bounds = bounds.union(p.room[v].moved(at))
	}
	return bounds
}

// arrange keeps the least cluttered of several layouts. A large part gets only one.
func (p *part) arrange() {
	n, pairs := len(p.vertices), allPairs(p.neighbours, p.extraLengths)
	size := n + len(p.edges)
	attempts := min(max(1_500_000/(size*size), 1), 12, n)
	var best []point
	leastClutter := math.MaxInt
	for seed := range attempts {
		p.at = minimiseStress(n, pairs, uint64(seed))
		p.drawInOutskirts()
		p.scaleToPixels()
		p.untangle()
		if attempts == 1 {
			return
		}
		if clutter := p.clutter(); clutter < leastClutter {
			best, leastClutter = p.at, clutter
		}
	}
	p.at = best
}

// variance is the mean square distance from the centre, which is the origin.
func (p *part) variance() float64 {
	var sum float64
	for _, at := range p.at {
		sum += at.dot(at)
	}
	return max(sum/float64(len(p.at)), 1e-9)
}

// drawInOutskirts shortens the tails that would leave most of the picture empty.
func (p *part) drawInOutskirts() {
	rim := 1.25 * math.Sqrt(p.variance())
	for v, at := range p.at {
		if distance := at.length(); distance > rim {
			p.at[v] = at.times((rim + 0.5*(distance-rim)) / distance)
		}
	}
}

// scaleToPixels gives the vertices several times the area that they need, and a usual edge a length
// that can be seen.
func (p *part) scaleToPixels() {
	spareArea := 9.0
	if len(p.at) > 100 { // or the names would be too small once the picture is fitted to a screen
		spareArea = 5
	}
	var needed float64
	for _, room := range p.room {
		needed += room.size().x * room.size().y
	}
	covered := 2 * math.Pi * p.variance() // the area of a disc with this variance
	scale := min(max(math.Sqrt(spareArea*needed/covered), 4*p.radius), 16*p.radius)
	for v := range p.at {
		p.at[v] = p.at[v].times(scale)
	}
}

// untangle moves vertices off edges that are not theirs, where there are few enough, and off each other.
func (p *part) untangle() {
	if len(p.at)*len(p.edges) <= 150_000 {
		for range 30 {
			p.clearEdges()
			p.separate()
		}
	}
	patience := min(max(2000/len(p.at), 1), 10) // a round takes quadratic time
	for round := 1; p.separate(); round++ {
		if round%patience == 0 { // too crowded for pushing alone
			for v := range p.at {
				p.at[v] = p.at[v].times(1.02)
			}
		}
	}
}

// separate pushes overlapping vertices apart by the shorter way, and reports whether there were any.
func (p *part) separate() (moved bool) {
	var highest float64
	for _, room := range p.room {
		highest = max(highest, room.size().y)
	}
	for u := range p.at {
		for v := range u {
			if math.Abs(p.at[u].y-p.at[v].y) > 2*highest {
				continue
			}
			a, b := p.room[u].moved(p.at[u]), p.room[v].moved(p.at[v])
			if !a.meets(b) {
				continue
			}
			overlap, apart := a.overlap(b), a.centre().minus(b.centre())
			push := point{0, math.Copysign(overlap.y/2+0.5, apart.y)}
			if overlap.x < overlap.y {
				push = point{math.Copysign(overlap.x/2+0.5, apart.x), 0}
			}
			p.at[u], p.at[v], moved = p.at[u].plus(push), p.at[v].minus(push), true
		}
	}
	return moved
}

// clearEdges nudges each vertex away from the edges that pass under it, which would look like its own.
func (p *part) clearEdges() {
	clearance := 1.9 * p.radius
	for _, e := range p.edges {
		for v := range p.at {
			away := p.at[v].minus(p.segment(e).nearest(p.at[v]))
			if v == e[0] || v == e[1] || away.dot(away) >= clearance*clearance {
				continue
			}
			distance := max(away.length(), 1e-9)
			push := away.times(0.3 * (clearance - distance) / distance)
			p.at[v] = p.at[v].plus(push)
			p.at[e[0]], p.at[e[1]] = p.at[e[0]].minus(push.times(0.5)), p.at[e[1]].minus(push.times(0.5))
		}
	}
}

func (p *part) segment(e [2]int) segment { return segment{p.at[e[0]], p.at[e[1]]} }

// clutter counts crossings, and more heavily the edges that pass under a vertex.
func (p *part) clutter() int {
	var clutter int
	for i, e := range p.edges {
		line := p.segment(e)
		for _, f := range p.edges[:i] {
			if e[0] != f[0] && e[0] != f[1] && e[1] != f[0] && e[1] != f[1] && line.crosses(p.segment(f)) {
				clutter++
			}
		}
		for v, at := range p.at {
			if v != e[0] && v != e[1] && at.minus(line.nearest(at)).length() < 1.3*p.radius {
				clutter += 4
			}
		}
	}
	return clutter
}
