package draw

import (
	"cmp"
	"math"
	"math/rand/v2"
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

// pair is two vertices and the length of the way between them: its edges, and the extra lengths at their ends.
type pair struct {
	u, v int32
	hops float32
}

// allPairs measures a connected graph.
func allPairs(neighbours [][]int, extraLengths []float32) []pair {
	n := len(neighbours)
	pairs, hops := make([]pair, 0, n*(n-1)/2), make([]float32, n)
	for source := range neighbours {
		clear(hops)
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			u := queue[0]
			for _, v := range neighbours[u] {
				if way := hops[u] + 1 + extraLengths[u] + extraLengths[v]; v != source && (hops[v] == 0 || way < hops[v]) {
					hops[v], queue = way, append(queue, v)
				}
			}
		}
		for v := range source {
			pairs = append(pairs, pair{int32(source), int32(v), hops[v]})
		}
	}
	return pairs
}

// minimiseStress places n vertices so that each pair lies about as far apart as it has hops. This is
// the stochastic gradient descent of Zheng, Pawar and Goodman: correct one pair at a time, by less in
// each round.
func minimiseStress(n int, pairs []pair, seed uint64) []point {
	const rounds, lastStep = 30, 0.02
	random := rand.New(rand.NewPCG(seed, uint64(n)))
	at := make([]point, n)
	for v := range at {
		at[v] = point{random.Float64(), random.Float64()}
	}
	diameter := 1.0
	for _, p := range pairs {
		diameter = max(diameter, float64(p.hops))
	}
	step := diameter * diameter
	cooling := math.Pow(lastStep/step, 1.0/(rounds-1))
	for round := range rounds {
		// Shuffling takes most of a large graph's time, and matters in the early rounds.
		if round < 4 || n < 500 {
			random.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
		}
		for _, p := range pairs {
			wanted, apart := float64(p.hops), at[p.u].minus(at[p.v])
			distance := max(apart.length(), 1e-9)
			move := apart.times(min(step/(wanted*wanted), 1) * (distance - wanted) / (2 * distance))
			at[p.u], at[p.v] = at[p.u].minus(move), at[p.v].plus(move)
		}
		step *= cooling
	}
	level(at)
	return at
}

// level centres the points and turns their longest axis horizontal.
func level(at []point) {
	var centre point
	for _, p := range at {
		centre = centre.plus(p.times(1 / float64(len(at))))
	}
	var xx, yy, xy float64
	for v := range at {
		p := at[v].minus(centre)
		at[v], xx, yy, xy = p, xx+p.x*p.x, yy+p.y*p.y, xy+p.x*p.y
	}
	elongation := point{xx - yy, 2 * xy}
	axis := direction(math.Atan2(elongation.y, elongation.x) / 2)
	if elongation.length() < 0.03*(xx+yy) { // a square grid has no longest axis
		axis = snuggestAxis(at)
	}
	if at[0].dot(axis) > 0 { // the first vertex goes on the left
		axis = axis.times(-1)
	}
	for v, p := range at {
		at[v] = p.seenAlong(axis)
	}
}

// snuggestAxis is the one along which the points fill the smallest box.
func snuggestAxis(at []point) (snuggest point) {
	least := math.Inf(1)
	for degrees := range 90 {
		axis := direction(float64(degrees) * math.Pi / 180)
		var bounds box
		for _, p := range at {
			bounds = bounds.union(box{p.seenAlong(axis), p.seenAlong(axis)})
		}
		if area := bounds.size().x * bounds.size().y; area < least {
			snuggest, least = axis, area
		}
	}
	return snuggest
}
