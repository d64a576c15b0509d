package draw

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// panel is the network at one time.
type panel struct {
	*picture
	canvas
	shares  traffic
	isAfter bool
}

func (pic *picture) writeSVG(out *strings.Builder) {
	const leastWidth, widestAbreast, titleHeight, padding = 360, 900, 30, 14
	c, headline, legend := canvas{out}, pic.headline(), pic.legend()
	panels := []panel{{pic, c, pic.before, false}}
	if len(pic.removed) > 0 {
		panels = append(panels, panel{pic, c, pic.after, true})
	}
	header := headerSize(headline, pic.remark)
	frame := point{max(pic.scene.size.x+2*padding, leastWidth), pic.scene.size.y + titleHeight + 2*padding}
	step := point{frame.x + margin, 0}
	if frame.x > widestAbreast && frame.x > 1.25*frame.y {
		step = point{0, frame.y + margin}
	}
	extent := frame.plus(step.times(float64(len(panels) - 1)))
	width := max(extent.x+2*margin, header.x)
	_, legendHeight := flowLegend(legend, width-2*margin)

	c.begin(point{width, header.y + extent.y + padding + legendHeight + padding}, headline, pic.remark)
	for i, p := range panels {
		corner := point{margin, header.y}.plus(step.times(float64(i)))
		c.rectangle(box{corner, corner.plus(frame)}, white, pen{colour: faintGrey, width: 1})
		c.text(corner.plus(point{padding, 20}), p.title(), font{size: 14, colour: ink, bold: true})
		origin := corner.plus(point{(frame.x - pic.scene.size.x) / 2, titleHeight + padding})
		c.group(fmt.Sprintf(`class="panel" transform="translate(%.1f %.1f)"`, origin.x, origin.y), p.draw)
	}
	c.legend(legend, point{margin, header.y + extent.y + padding}, width-2*margin)
	c.end()
}

func (p panel) title() string {
	switch {
	case p.isAfter:
		return fmt.Sprintf("After: load %d", p.shares.load())
	case len(p.removed) > 0:
		return fmt.Sprintf("Before: load %d", p.shares.load())
	}
	return "Nothing removed"
}

func (p panel) draw() {
	p.group(`class="edges"`, p.drawEdges)
	if p.showsCapacities() {
		p.group(`class="capacities"`, p.drawCapacities)
	}
	for v := range p.Vertices {
		p.group(fmt.Sprintf(`class="vertex %s"`, p.roles[v]), func() { p.drawVertex(v) })
	}
}

// drawEdges puts the edges that are gone at the back, and the key's in front.
func (p panel) drawEdges() {
	depth := func(e problem.Edge) int {
		if p.isAfter && p.isCut(e) {
			return 0
		} else if p.touchesKey(e) {
			return 2
		}
		return 1
	}
	for _, e := range slices.SortedStableFunc(slices.Values(p.Edges), func(a, b problem.Edge) int { return depth(a) - depth(b) }) {
		stroke := pen{colour: p.edgeColour(e), width: p.edgeWidth(e.Capacity)}
		if depth(e) == 0 {
			stroke = cutEdgePen
		}
		p.line(stroke, p.scene.at[e.U], p.scene.at[e.V])
	}
}

var cutEdgePen = pen{colour: faintGrey, width: 1.2, dashed: true}

func (p panel) drawCapacities() {
	const size = 11
	widest := textWidth(strconv.FormatInt(p.capacities.most, 10), size)
	for i, at := range p.scene.placeOnEdges(p.Edges, point{widest + 12, size + 10}) {
		if e := p.Edges[i]; !p.isAfter || !p.isCut(e) {
			number := strconv.FormatInt(e.Capacity, 10)
			p.rectangle(boxAround(at, point{textWidth(number, size) + 3, size}), white, pen{colour: white, width: 1})
			p.text(at, number, font{size: size, colour: mutedInk, anchor: "middle"})
		}
	}
}

func (p panel) drawVertex(v int) {
	s, role, fill := p.scene, p.roles[v], p.fill(v, p.shares)
	if role == roleGained && !p.isAfter {
		role = roleOther
	}
	p.tooltip(p.describe(v))
	p.mark(s.at[v], s.radius, role, fill)
	if role == roleRemoved && p.isAfter {
		p.strike(s.at[v], s.radius, s.labelsInside)
	}
	lettering := font{size: s.fontSize, colour: ink, anchor: "middle", bold: role == roleKey || role == roleRemoved}
	if s.labelsInside {
		lettering.colour = inkOn(fill)
	}
	lettering.halo = !s.labelsInside || role == roleRemoved && p.isAfter
	p.text(s.labelBoxes[v].centre(), s.labels[v], lettering)
}

// mark draws the shape of a role.
func (c canvas) mark(at point, radius float64, r role, fill colour) {
	outline := pen{colour: mutedInk, width: 1}
	switch r {
	case roleKey:
		across, down := point{(reach - 0.05) * radius, 0}, point{0, (reach - 0.05) * radius}
		c.polygon(fill, pen{colour: ink, width: 1.5}, at.minus(across), at.minus(down), at.plus(across), at.plus(down))
	case roleRemoved:
		c.rectangle(boxAround(at, point{2 * radius, 2 * radius}), fill, pen{colour: darkRed, width: 2})
	case roleGained:
		c.circle(at, radius+3, white, pen{colour: ink, width: 1.5})
		c.circle(at, radius, fill, outline)
	default:
		c.circle(at, radius, fill, outline)
	}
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

func (pic *picture) legend() []legendEntry {
	const radius = 7
	sample := func(r role, fill colour, meaning string) legendEntry {
		return legendEntry{20, func(c canvas, at point) { c.mark(at, radius, r, fill) }, meaning}
	}
	entries := []legendEntry{sample(roleKey, orange, "key")}
	if len(pic.removed) > 0 {
		entries = append(entries, sample(roleRemoved, paleRed, "removed"))
	}
	if pic.mostTraffic == 0 {
		entries = append(entries, sample(roleOther, white, "no traffic has to pass through the key"))
	} else {
		entries = append(entries, legendEntry{5 * 16, func(c canvas, at point) {
			for i := range int64(5) {
				c.mark(at.plus(point{16 * float64(i-2), 0}), radius, roleOther, shade(i, 4))
			}
		}, fmt.Sprintf("traffic that must pass through the key, 0 to %d", pic.mostTraffic)})
	}
	if slices.Contains(pic.roles, roleGained) {
		entries = append(entries, sample(roleGained, blueAt(0.5), "more than before"))
	}
	if least, most := pic.capacities.least, pic.capacities.most; most > 1 {
		for _, capacity := range slices.Compact([]int64{least, most}) {
			entries = append(entries, lineSample(pen{colour: edgeGrey, width: pic.edgeWidth(capacity)}, fmt.Sprintf("capacity %d", capacity)))
		}
	}
	return entries
}
