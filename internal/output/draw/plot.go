package draw

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
)

// Step is the best set found at one budget. It is proven if its load meets its bound.
type Step struct {
	Budget, Load, Bound int64
	Removed             []string
}

func (s Step) proven() bool { return s.Load >= s.Bound }

// Plot writes an SVG chart of load against budget. There must be a step, and budgets must rise.
func Plot(w io.Writer, key string, steps []Step) error {
	first, last := steps[0], steps[len(steps)-1]
	headline := fmt.Sprintf("The best load of %s at each budget", shorten(key))
	remark := fmt.Sprintf("From %d at a budget of %d to %d at a budget of %d", first.Load, first.Budget, last.Load, last.Budget)
	header := headerSize(headline, remark)
	chart := newChart(steps, point{max(header.x, 680), 440}, header.y)
	chart.begin(chart.size, headline, remark)
	chart.drawAxes()
	chart.drawSteps()
	chart.end()
	_, err := io.WriteString(w, chart.String())
	return err
}

type chart struct {
	canvas
	size          point
	area          box
	steps         []Step
	budgets, load axis
	showsBound    bool
}

// axis runs from 0 to top.
type axis struct{ top, tick int64 }

// newAxis picks a tick of 1, 2 or 5 times a power of ten.
func newAxis(largest, mostTicks int64) axis {
	for power := int64(1); ; power *= 10 {
		for _, tick := range []int64{power, 2 * power, 5 * power} {
			if ticks := (max(largest, 1) + tick - 1) / tick; ticks <= mostTicks {
				return axis{ticks * tick, tick}
			}
		}
	}
}

func newChart(steps []Step, size point, top float64) *chart {
	last := steps[len(steps)-1]
	var highestLoad, highestBound int64
	for _, step := range steps {
		highestLoad, highestBound = max(highestLoad, step.Load), max(highestBound, step.Bound)
	}
	c := &chart{canvas: canvas{new(strings.Builder)}, size: size, steps: steps, budgets: newAxis(last.Budget, 12)}
	if last.Budget >= 10_000 { // whose figures need more room
		c.budgets = newAxis(last.Budget, 6)
	}
	// A bound far above the loads would flatten them. It is still in each tooltip.
	c.showsBound = highestBound <= 3*max(highestLoad, 1) && slices.ContainsFunc(steps, func(s Step) bool { return !s.proven() })
	c.load = newAxis(highestLoad, 6)
	if c.showsBound {
		c.load = newAxis(highestBound, 6)
	}
	figures := textWidth(strconv.FormatInt(c.load.top, 10), captionSize)
	c.area = box{point{margin + figures + 12, top + 34}, size.minus(point{margin + max(figures/2, 12), 84})}
	return c
}

func (c *chart) at(budget, load int64) point {
	size := c.area.size()
	return point{c.area.low.x + size.x*float64(budget)/float64(c.budgets.top), c.area.high.y - size.y*float64(load)/float64(c.load.top)}
}

func (c *chart) drawAxes() {
	for load := int64(0); load <= c.load.top; load += c.load.tick {
		c.line(pen{colour: faintGrey, width: 1}, c.at(0, load), c.at(c.budgets.top, load))
		c.text(c.at(0, load).minus(point{12, 0}), strconv.FormatInt(load, 10), font{size: captionSize, colour: mutedInk, anchor: "end"})
	}
	c.line(pen{colour: mutedInk, width: 1}, c.at(0, 0), c.at(c.budgets.top, 0))
	for budget := int64(0); budget <= c.budgets.top; budget += c.budgets.tick {
		c.line(pen{colour: mutedInk, width: 1}, c.at(budget, 0), c.at(budget, 0).plus(point{0, 5}))
		c.text(c.at(budget, 0).plus(point{0, 17}), strconv.FormatInt(budget, 10), font{size: captionSize, colour: mutedInk, anchor: "middle"})
	}
	c.text(point{margin, c.area.low.y - 28}, "load", font{size: captionSize, colour: ink})
	c.text(point{c.area.centre().x, c.area.high.y + 38}, "budget", font{size: captionSize, colour: ink, anchor: "middle"})
}

func (c *chart) drawSteps() {
	var loads, bounds []point
	for _, step := range c.steps {
		loads, bounds = append(loads, c.at(step.Budget, step.Load)), append(bounds, c.at(step.Budget, step.Bound))
	}
	loadPen, boundPen := pen{colour: strongBlue, width: 2}, pen{colour: darkRed, width: 1.5, dashes: "4 3"}
	dot := func(at point, proven bool) {
		c.circle(at, 4.5, map[bool]colour{true: strongBlue, false: white}[proven], loadPen)
	}
	legend := []legendEntry{{12, func(_ canvas, at point) { dot(at, true) }, "proven optimal"}}
	if slices.ContainsFunc(c.steps, func(s Step) bool { return !s.proven() }) {
		legend = append(legend, legendEntry{12, func(_ canvas, at point) { dot(at, false) }, "best found"})
	}
	if c.showsBound {
		c.line(boundPen, c.path(bounds)...)
		legend = append(legend, lineSample(boundPen, "no set exceeds this"))
	}
	c.line(loadPen, c.path(loads)...)
	const mostDots = 50 // past this, only a budget that changes something gets one
	var labelled box
	for i, step := range c.steps {
		rises := i == 0 || step.Load != c.steps[i-1].Load
		if len(c.steps) > mostDots && !rises && step.proven() == c.steps[i-1].proven() {
			continue
		}
		c.group(`class="step"`, func() {
			c.tooltip(step.describe())
			dot(loads[i], step.proven())
		})
		figure := strconv.FormatInt(step.Load, 10)
		place := boxAround(loads[i].minus(point{0, 16}), point{textWidth(figure, 12) + 4, 13})
		place = place.moved(point{max(c.area.low.x-8-place.low.x, 0), 0})
		hidesNext := i+1 < len(loads) && loads[i+1].y < loads[i].y-8 && place.meets(boxAround(loads[i+1], point{9, 9}))
		if rises && !place.meets(labelled) && !hidesNext {
			c.text(place.centre(), figure, font{size: 12, colour: ink, anchor: "middle", halo: true})
			labelled = place
		}
	}
	c.legend(legend, point{margin, c.size.y - legendRow - 10}, c.size.x-2*margin)
}

// path joins the points as stairs if the steps skip budgets, since a load then holds until the next.
func (c *chart) path(points []point) (path []point) {
	if c.steps[len(c.steps)-1].Budget-c.steps[0].Budget < int64(len(c.steps)) {
		return points
	}
	for i, at := range points[1:] {
		path = append(path, points[i], point{at.x, points[i].y})
	}
	return append(path, points[len(points)-1])
}

func (s Step) describe() string {
	text := fmt.Sprintf("budget %d: load %d", s.Budget, s.Load)
	if !s.proven() {
		text += fmt.Sprintf(", bound %d", s.Bound)
	}
	if len(s.Removed) > 0 {
		text += "; remove " + message.List(s.Removed)
	}
	return text
}
