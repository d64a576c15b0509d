package draw

import (
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// legendEntry is a sample and what it means. draw gets the sample's centre.
type legendEntry struct {
	width   float64
	draw    func(c canvas, at point)
	meaning string
}

const legendRow = 26.0

// flowLegend fills rows of the given width. It returns where each entry starts, and the total height.
func flowLegend(entries []legendEntry, width float64) (starts []point, height float64) {
	const gap = 26
	var next point
	for _, entry := range entries {
		needed := entry.width + 7 + textWidth(entry.meaning, captionSize)
		if next.x > 0 && next.x+needed > width {
			next = point{0, next.y + legendRow}
		}
		starts, next.x = append(starts, next), next.x+needed+gap
	}
	return starts, next.y + legendRow
}

func (c canvas) legend(entries []legendEntry, corner point, width float64) {
	starts, _ := flowLegend(entries, width)
	c.group(`class="legend"`, func() {
		for i, entry := range entries {
			start := corner.plus(starts[i]).plus(point{0, legendRow / 2})
			entry.draw(c, start.plus(point{entry.width / 2, 0}))
			c.text(start.plus(point{entry.width + 7, 0}), entry.meaning, font{size: captionSize, colour: ink})
		}
	})
}

func lineSample(p pen, meaning string) legendEntry {
	return legendEntry{24, func(c canvas, at point) { c.line(p, at.minus(point{12, 0}), at.plus(point{12, 0})) }, meaning}
}

func regionSample(colours shading, meaning string) legendEntry {
	return legendEntry{34, func(c canvas, at point) {
		c.region(colours, []segment{{at.minus(point{8, 0}), at.plus(point{8, 0})}}, []float64{9})
	}, meaning}
}

// legend explains only the marks that the picture has.
func (pic *picture) legend() (entries []legendEntry) {
	const radius = 7
	sample := func(m mark, meaning string, occurs func(figure) bool) {
		if slices.ContainsFunc(pic.figures, occurs) {
			entries = append(entries, legendEntry{22, func(c canvas, at point) { c.mark(at, radius, m) }, meaning})
		}
	}
	sample(mark{role: roleKey, fill: orange}, "key", func(f figure) bool { return f.role == roleKey })
	sample(mark{role: roleRemoved, fill: paleRed}, "removed", func(f figure) bool { return f.role == roleRemoved })
	if slices.ContainsFunc(pic.Edges, pic.isRemoved) {
		entries = append(entries, lineSample(edgeToRemovePen, "tie to be removed"),
			lineSample(removedEdgePen, "tie removed"))
	}
	if slices.ContainsFunc(pic.Edges, func(e problem.Edge) bool { return pic.isCut(e) && !pic.isRemoved(e) }) {
		entries = append(entries, lineSample(edgeToCutPen, "tie to be cut"), lineSample(cutEdgePen, "tie cut"))
	}
	if slices.ContainsFunc(pic.figures, func(f figure) bool { return f.before.isSetApart || f.after.isSetApart }) {
		entries = append(entries, regionSample(groupShading, "group whose only link is the key"))
	}
	if slices.ContainsFunc(pic.Edges, pic.isBottleneck) {
		entries = append(entries, regionSample(bottleneckShading, "side of a bottleneck"), lineSample(bottleneckPen, "its only ties beside the key"))
	}
	if pic.mostTraffic == 0 {
		sample(mark{fill: white}, "no flow has to pass through the key", func(figure) bool { return true })
	} else {
		entries = append(entries, legendEntry{5 * 16, func(c canvas, at point) {
			for i := range int64(5) {
				c.mark(at.plus(point{16 * float64(i-2), 0}), radius, mark{fill: shade(i, 4)})
			}
		}, fmt.Sprintf("flow sent through the key, 0 to %d", pic.mostTraffic)})
	}
	sample(mark{fill: blueAt(1), isRinged: true}, "largest senders", func(f figure) bool { return f.before.isLargest || f.after.isLargest })
	sample(mark{fill: white, isCutOff: true}, "cut off from the key", func(f figure) bool { return f.isCutOff })
	sample(mark{fill: white, isProtected: true}, "protected", func(f figure) bool { return f.isProtected })
	sample(mark{role: roleRemoved, fill: paleRed, isRequired: true}, "required to go", func(f figure) bool { return f.isRequired })
	sample(mark{fill: white, isFold: true}, "so many more vertices", figure.isFold)
	if least, most := pic.capacities.least, pic.capacities.most; most > 1 {
		for _, capacity := range slices.Compact([]int64{least, most}) {
			entries = append(entries, lineSample(pen{colour: edgeGrey, width: pic.edgeWidth(capacity)}, fmt.Sprintf("capacity %d", capacity)))
		}
	}
	return entries
}
