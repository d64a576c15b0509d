package draw

import "math"

// point is a position or a displacement, in pixels unless it says otherwise. y grows downward.
type point struct{ x, y float64 }

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) length() float64       { return math.Sqrt(p.dot(p)) }

func direction(angle float64) point { return point{math.Cos(angle), math.Sin(angle)} }

// seenAlong turns the plane so that the unit vector axis points right.
func (p point) seenAlong(axis point) point { return point{axis.dot(p), axis.cross(p)} }

// box is an upright rectangle.
type box struct{ low, high point }

func boxAround(centre, size point) box {
	return box{centre.minus(size.times(0.5)), centre.plus(size.times(0.5))}
}

func (b box) size() point   { return b.high.minus(b.low) }
func (b box) centre() point { return b.low.plus(b.high).times(0.5) }

func (b box) moved(by point) box { return box{b.low.plus(by), b.high.plus(by)} }

func (b box) union(c box) box {
	return box{point{min(b.low.x, c.low.x), min(b.low.y, c.low.y)}, point{max(b.high.x, c.high.x), max(b.high.y, c.high.y)}}
}

// overlap is how far b and c reach into each other along each axis.
func (b box) overlap(c box) point {
	return point{min(b.high.x-c.low.x, c.high.x-b.low.x), min(b.high.y-c.low.y, c.high.y-b.low.y)}
}

func (b box) meets(c box) bool {
	return b.low.x < c.high.x && c.low.x < b.high.x && b.low.y < c.high.y && c.low.y < b.high.y
}

type segment struct{ from, to point }

func (s segment) at(share float64) point { return s.from.plus(s.to.minus(s.from).times(share)) }

// separates reports whether p and q lie on opposite sides of the line through s.
func (s segment) separates(p, q point) bool {
	along := s.to.minus(s.from)
	return along.cross(p.minus(s.from))*along.cross(q.minus(s.from)) < 0
}

func (s segment) crosses(t segment) bool {
	return s.separates(t.from, t.to) && t.separates(s.from, s.to)
}

func (s segment) meets(b box) bool {
	return b.meets(box{s.from, s.from}.union(box{s.to, s.to})) &&
		(s.separates(b.low, b.high) || s.separates(point{b.low.x, b.high.y}, point{b.high.x, b.low.y}))
}

// nearest is the point of s that is nearest to p.
func (s segment) nearest(p point) point {
	along := s.to.minus(s.from)
	return s.at(min(max(p.minus(s.from).dot(along)/max(along.dot(along), 1e-9), 0), 1))
}
