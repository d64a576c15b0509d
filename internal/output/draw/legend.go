package draw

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
