package draw

import (
	"encoding/xml"
	"fmt"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/lomaxc/lomaxc/internal/message"
)

// canvas writes SVG. It styles by attributes alone, which every viewer and editor honours.
type canvas struct{ *strings.Builder }

const (
	margin       = 24.0
	headlineSize = 17.0
	captionSize  = 13.0

	// leastScale is how far a picture shrinks to fit a browser's window. Past it the names could not be read, nor zoomed.
	leastScale = 0.6
)

// begin opens a picture with a white ground, so that it reads on a dark page too.
func (c canvas) begin(size point, headline, remark string) {
	fmt.Fprintf(c, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" `+
		`style="max-width:max(100%%,%.0[3]fpx);height:auto" font-family="Helvetica, Arial, sans-serif" role="img">`+"\n",
		math.Ceil(size.x), math.Ceil(size.y), leastScale*size.x)
	fmt.Fprintf(c, "<title>%s</title>\n", xmlText(headline))
	fmt.Fprintf(c, `<rect width="100%%" height="100%%" fill="%s"/>`+"\n", white)
	c.text(point{margin, margin + 6}, headline, font{size: headlineSize, colour: ink, bold: true})
	c.text(point{margin, margin + 28}, remark, font{size: captionSize, colour: mutedInk})
}

// headerSize is the room that begin fills.
func headerSize(headline, remark string) point {
	const boldness = 1.06
	return point{2*margin + max(boldness*textWidth(headline, headlineSize), textWidth(remark, captionSize)), margin + 50}
}

func (c canvas) end() { c.WriteString("</svg>\n") }

// group wraps what draw writes in an element with the given attributes.
func (c canvas) group(attributes string, draw func()) {
	fmt.Fprintf(c, "<g %s>\n", attributes)
	draw()
	c.WriteString("</g>\n")
}

func (c canvas) tooltip(text string) { fmt.Fprintf(c, "<title>%s</title>\n", xmlText(text)) }

type font struct {
	size   float64
	colour colour
	anchor string // "middle" or "end"; the start if empty
	bold   bool
	halo   bool // a white outline that keeps lines behind the text from crossing it
}

// text writes one line, centred vertically on at.
func (c canvas) text(at point, text string, f font) {
	fmt.Fprintf(c, `<text x="%.1f" y="%.1f" font-size="%g" fill="%s"`, at.x, at.y+0.35*f.size, f.size, f.colour)
	if f.anchor != "" {
		fmt.Fprintf(c, ` text-anchor="%s"`, f.anchor)
	}
	if f.bold {
		c.WriteString(` font-weight="bold"`)
	}
	if f.halo {
		fmt.Fprintf(c, ` stroke="%s" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke"`, white)
	}
	fmt.Fprintf(c, ">%s</text>\n", xmlText(text))
}

type pen struct {
	colour colour
	width  float64
	dashes string // the lengths of a dash and a gap; empty for a solid line
}

func (p pen) String() string {
	attributes := fmt.Sprintf(`stroke="%s" stroke-width="%.1f"`, p.colour, p.width)
	if p.dashes != "" {
		attributes += fmt.Sprintf(` stroke-dasharray="%s"`, p.dashes)
	}
	return attributes
}

func pointList(points []point) string {
	words := make([]string, len(points))
	for i, p := range points {
		words[i] = fmt.Sprintf("%.1f,%.1f", p.x, p.y)
	}
	return strings.Join(words, " ")
}

func (c canvas) line(p pen, points ...point) {
	fmt.Fprintf(c, `<polyline points="%s" fill="none" %s/>`+"\n", pointList(points), p)
}

func (c canvas) polygon(fill colour, p pen, points ...point) {
	fmt.Fprintf(c, `<polygon points="%s" fill="%s" %s/>`+"\n", pointList(points), fill, p)
}

func (c canvas) rectangle(b box, fill colour, p pen) {
	c.polygon(fill, p, b.low, point{b.high.x, b.low.y}, b.high, point{b.low.x, b.high.y})
}

func (c canvas) circle(at point, radius float64, fill colour, p pen) {
	fmt.Fprintf(c, `<circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s" %s/>`+"\n", at.x, at.y, radius, fill, p)
}

// region shades all within a radius of each stroke, and outlines the whole.
func (c canvas) region(colours shading, strokes []segment, radii []float64) {
	for _, layer := range []pen{{colour: colours.outline, width: 2.4}, {colour: colours.fill}} {
		c.group(fmt.Sprintf(`stroke="%s" stroke-linecap="round"`, layer.colour), func() {
			for i, s := range strokes {
				fmt.Fprintf(c, `<path d="M%.1f %.1fL%.1f %.1f" stroke-width="%.1f"/>`+"\n", s.from.x, s.from.y, s.to.x, s.to.y, 2*radii[i]+layer.width)
			}
		})
	}
}

// shorten makes a name fit to show, and cuts the middle out of a long one, since names that begin
// alike often differ at the end.
func shorten(name string) string {
	const head, tail = 17, 8
	letters := []rune(message.Line(name))
	if len(letters) <= head+1+tail {
		return string(letters)
	}
	return string(letters[:head]) + "…" + string(letters[len(letters)-tail:])
}

// textWidth estimates the width of a text in Helvetica or Arial. The viewer picks the font, so it
// cannot be measured.
func textWidth(text string, fontSize float64) float64 {
	var ems float64
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth || strings.ContainsRune("MW@%…", r):
			ems++
		case strings.ContainsRune("iIjlft.,:;'!| ()-r", r):
			ems += 0.33
		case unicode.IsUpper(r) || r == 'm' || r == 'w':
			ems += 0.78
		default:
			ems += 0.58
		}
	}
	return ems * fontSize
}

// xmlText makes any text safe in an XML element or attribute.
func xmlText(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(message.Line(text))) // a Builder does not fail
	return out.String()
}
