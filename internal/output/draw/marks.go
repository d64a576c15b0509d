package draw

import (
	"fmt"
	"math"

	"github.com/lomaxc/lomaxc/problem"
)

// mark is how a vertex is drawn. Each meaning has a shape of its own, so none rests on colour.
type mark struct {
	role                            role
	fill                            colour
	isProtected, isRequired, isFold bool
	isRinged, isCutOff, isStruck    bool
	isNamedInside                   bool
}

var (
	vertexPen     = pen{colour: mutedInk, width: 1}
	ringPen       = pen{colour: ink, width: 2.2}
	cutOffPen     = pen{colour: mutedInk, width: 1.2, dashes: "2 2"}
	edgeToCutPen  = pen{colour: darkRed, width: 1.3}
	bottleneckPen = pen{colour: ink, width: 3}
	cutEdgePen    = pen{colour: darkRed, width: 1.3, dashes: "5 4"}
)

func (c canvas) mark(at point, radius float64, m mark) {
	outline := vertexPen
	if m.isCutOff {
		outline = cutOffPen
	}
	if m.isRinged && m.isProtected {
		c.shield(at, radius+4.2, white, ringPen)
	} else if m.isRinged {
		c.circle(at, radius+3.2, white, ringPen)
	}
	switch {
	case m.role == roleKey:
		across, down := point{(reach - 0.05) * radius, 0}, point{0, (reach - 0.05) * radius}
		c.polygon(m.fill, pen{colour: ink, width: 1.5}, at.minus(across), at.minus(down), at.plus(across), at.plus(down))
	case m.role == roleRemoved:
		c.rectangle(boxAround(at, point{2 * radius, 2 * radius}), m.fill, pen{colour: darkRed, width: 2})
	case m.isFold:
		for _, shift := range []float64{0.2, 0.1, 0} {
			c.circle(at.plus(point{shift, -shift}.times(radius)), radius, m.fill, outline)
		}
	case m.isProtected:
		c.shield(at, radius, m.fill, pen{colour: ink, width: 1.8, dashes: outline.dashes})
	default:
		c.circle(at, radius, m.fill, outline)
	}
	if m.isStruck {
		c.strike(at, radius, m.isNamedInside)
	}
	if m.isRequired {
		c.badge(at.plus(point{radius, -radius}))
	}
}

func (c canvas) shield(at point, radius float64, fill colour, outline pen) {
	var corners []point
	for _, corner := range []point{{-0.92, -0.85}, {0.92, -0.85}, {0.92, 0.4}, {0, 1.2}, {-0.92, 0.4}} {
		corners = append(corners, at.plus(corner.times(radius)))
	}
	c.polygon(fill, outline, corners...)
}

// strike crosses out a removed vertex, thinly if its name stands there too.
func (c canvas) strike(at point, radius float64, thinly bool) {
	stroke := pen{colour: darkRed, width: 2}
	if thinly {
		stroke.width = 1.2
	}
	for _, corner := range []point{{radius, radius}, {radius, -radius}} {
		c.line(stroke, at.minus(corner), at.plus(corner))
	}
}

// badge is an exclamation mark, drawn so that a search for text does not find it.
func (c canvas) badge(at point) {
	c.circle(at, 6, ink, pen{colour: white, width: 1})
	stroke := pen{colour: white, width: 1.8}
	c.line(stroke, at.plus(point{0, -3.8}), at.plus(point{0, 1}))
	c.line(stroke, at.plus(point{0, 2.2}), at.plus(point{0, 4}))
}

type colour struct{ r, g, b uint8 }

func (c colour) String() string { return fmt.Sprintf("#%02x%02x%02x", c.r, c.g, c.b) }

// Blue against orange survives each kind of colour blindness. Colour is never the only sign of a
// role: the key and the removed vertices have shapes of their own, and traffic is told by lightness.
var (
	white      = colour{0xff, 0xff, 0xff}
	ink        = colour{0x1a, 0x1a, 0x1a}
	mutedInk   = colour{0x59, 0x59, 0x59}
	edgeGrey   = colour{0xa0, 0xa0, 0xa0}
	paleGrey   = colour{0xc2, 0xc2, 0xc2}
	faintGrey  = colour{0xd4, 0xd4, 0xd4}
	orange     = colour{0xe6, 0x9f, 0x00}
	darkRed    = colour{0xb0, 0x3a, 0x00}
	paleRed    = colour{0xfb, 0xe6, 0xda}
	paleBlue   = colour{0xd6, 0xe9, 0xf7}
	strongBlue = colour{0x00, 0x5a, 0x9c}
)

type shading struct{ fill, outline colour }

// In grey print, only a group has an outline.
var (
	groupShading      = shading{colour{0xf7, 0xf2, 0xd0}, colour{0x6b, 0x60, 0x20}}
	bottleneckShading = shading{colour{0xe4, 0xe4, 0xec}, colour{0xe4, 0xe4, 0xec}}
)

// shade is white for no traffic, and runs from pale to strong blue for the rest.
func shade(traffic, most int64) colour {
	if traffic == 0 {
		return white
	}
	return blueAt(float64(traffic) / float64(most))
}

func blueAt(share float64) colour {
	mix := func(from, to uint8) uint8 {
		return uint8(math.Round(float64(from) + share*(float64(to)-float64(from))))
	}
	return colour{mix(paleBlue.r, strongBlue.r), mix(paleBlue.g, strongBlue.g), mix(paleBlue.b, strongBlue.b)}
}

// inkOn is the colour of a text that stands on the given one.
func inkOn(background colour) colour {
	if 0.3*float64(background.r)+0.59*float64(background.g)+0.11*float64(background.b) < 115 {
		return white
	}
	return ink
}

// fill shades a fold by the mean traffic of its vertices.
func (pic *picture) fill(f figure, s standing) colour {
	switch f.role {
	case roleKey:
		return orange
	case roleRemoved:
		return paleRed
	}
	return shade((s.traffic+int64(f.size)-1)/int64(f.size), pic.mostTraffic)
}

func (pic *picture) edgePen(e problem.Edge, isAfter bool) pen {
	const mostBoldEdges = 150
	stroke := pen{colour: edgeGrey, width: pic.edgeWidth(e.Capacity)}
	switch {
	case pic.isRemoved(e) && isAfter:
		return removedEdgePen
	case pic.isRemoved(e):
		return edgeToRemovePen
	case pic.isCut(e) && isAfter:
		return cutEdgePen
	case pic.isCut(e):
		stroke.colour = edgeToCutPen.colour
	case pic.isBottleneck(e) && isAfter:
		return bottleneckPen
	case pic.touchesKey(e):
		stroke.colour = orange
	case pic.touchesFold(e) || len(pic.Edges) > mostBoldEdges:
		stroke.colour = paleGrey
	}
	return stroke
}

// edgeWidth grows with the square root of the capacity, so that one large edge does not hide the
// differences among the rest.
func (pic *picture) edgeWidth(capacity int64) float64 {
	least, most := math.Sqrt(float64(pic.capacities.least)), math.Sqrt(float64(pic.capacities.most))
	if least == most {
		return 1.3
	}
	return 1 + 4*(math.Sqrt(float64(capacity))-least)/(most-least)
}

// An edge that is removed itself is the answer, and stands out from those that go with a vertex.
var (
	edgeToRemovePen = pen{colour: darkRed, width: 3.5}
	removedEdgePen  = pen{colour: darkRed, width: 3, dashes: "5 6"}
)
