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
	isAfter bool
}

// isLast is true also for the only panel of a picture without a removal.
func (p panel) isLast() bool { return p.isAfter || !p.hasRemoval }

func (p panel) standing(v int) standing {
	if p.isAfter {
		return p.figures[v].after
	}
	return p.figures[v].before
}

func (pic *picture) writeSVG(out *strings.Builder) {
	const leastWidth, widestAbreast, titleHeight, padding = 360, 900, 30, 14
	c, legend := canvas{out}, pic.legend()
	panels := []panel{{pic, c, false}}
	if pic.hasRemoval {
		panels = append(panels, panel{pic, c, true})
	}
	header := headerSize(pic.headline, pic.remark)
	frame := point{max(pic.scene.size.x+2*padding, leastWidth), pic.scene.size.y + titleHeight + 2*padding}
	step := point{frame.x + margin, 0}
	if frame.x > widestAbreast && frame.x > 1.25*frame.y {
		step = point{0, frame.y + margin}
	}
	extent := frame.plus(step.times(float64(len(panels) - 1)))
	width := max(extent.x+2*margin, header.x)
	_, legendHeight := flowLegend(legend, width-2*margin)

	c.begin(point{width, header.y + extent.y + padding + legendHeight + padding}, pic.headline, pic.remark)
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
		return fmt.Sprintf("After: load %d", p.loadAfter)
	case p.hasRemoval:
		return fmt.Sprintf("Before: load %d", p.loadBefore)
	}
	return "Nothing removed"
}

func (p panel) draw() {
	p.group(`class="groups"`, p.drawGroups)
	p.group(`class="edges"`, p.drawEdges)
	if p.showsCapacities() {
		p.group(`class="capacities"`, p.drawCapacities)
	}
	for v, f := range p.figures {
		p.group(fmt.Sprintf(`class="vertex %s"`, f.role), func() { p.drawVertex(v) })
	}
}

func (p panel) drawGroups() {
	p.shade(groupShading, func(v int) bool { return p.standing(v).isSetApart })
	if p.isLast() {
		p.shade(bottleneckShading, func(v int) bool { return p.figures[v].isBehindBottleneck })
	}
}

// shade follows some vertices and the edges between them. A hull would take in others.
func (p panel) shade(colours shading, has func(v int) bool) {
	var strokes []segment
	var radii []float64
	for v, at := range p.scene.at {
		if has(v) {
			strokes, radii = append(strokes, segment{at, at}), append(radii, reach*p.scene.radii[v]+groupRim)
		}
	}
	for _, e := range p.Edges {
		if has(e.U) && has(e.V) {
			strokes, radii = append(strokes, p.scene.segment(e)), append(radii, reach*p.scene.radius+groupRim)
		}
	}
	if strokes != nil {
		p.region(colours, strokes, radii)
	}
}

// drawEdges puts the key's edges and the cut ones in front, where a dense graph cannot hide them.
func (p panel) drawEdges() {
	depth := func(e problem.Edge) int {
		if p.isCut(e) || p.isBottleneck(e) {
			return 2
		} else if p.touchesKey(e) {
			return 1
		}
		return 0
	}
	for _, e := range slices.SortedStableFunc(slices.Values(p.Edges), func(a, b problem.Edge) int { return depth(a) - depth(b) }) {
		p.line(p.edgePen(e, p.isLast()), p.scene.at[e.U], p.scene.at[e.V])
	}
}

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
	s, f, standing := p.scene, p.figures[v], p.standing(v)
	m := mark{
		role: f.role, fill: p.fill(f, standing), isProtected: f.isProtected, isRequired: f.isRequired, isFold: f.isFold(), isNamedInside: s.isNamedInside[v],
		isRinged: standing.isLargest && f.role != roleRemoved, isCutOff: f.isCutOff && p.isAfter, isStruck: f.role == roleRemoved && p.isAfter,
	}
	p.tooltip(p.describe(v))
	p.mark(s.at[v], s.radii[v], m)
	lettering := font{size: s.fontSize, colour: ink, anchor: "middle", halo: !m.isNamedInside || m.isStruck}
	lettering.bold = f.role == roleKey || f.role == roleRemoved || m.isRinged
	if m.isNamedInside {
		lettering.colour = inkOn(m.fill)
	}
	p.text(s.labelBoxes[v].centre(), s.labels[v], lettering)
}
