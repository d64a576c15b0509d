package draw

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
