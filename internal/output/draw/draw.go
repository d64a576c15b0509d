// Package draw pictures a network before and after a removal, and plots load against budget.
// The same input gives the same bytes.
package draw

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Format is a kind of picture file.
type Format string

// The formats.
const (
	SVG     Format = "svg"
	DOT     Format = "dot"
	GraphML Format = "graphml"
)

// FormatOf returns the format that a file's extension asks for.
func FormatOf(path string) (format Format, known bool) {
	format, known = map[string]Format{".svg": SVG, ".dot": DOT, ".gv": DOT, ".graphml": GraphML}[strings.ToLower(filepath.Ext(path))]
	return format, known
}

// The layout takes quadratic time and memory. Past its limits, DOT and GraphML have no positions.
const (
	maxLaidOutVertices = 2000
	maxLaidOutEdges    = 50_000
	maxVertices        = 20_000
)

func canLayOut(g *problem.Graph) bool {
	return len(g.Vertices) <= maxLaidOutVertices && len(g.Edges) <= maxLaidOutEdges
}

// Check returns an error if g is too large for the format. SVG folds any graph.
func Check(g *problem.Graph, format Format) error {
	if format != SVG && len(g.Vertices) > maxVertices {
		return problem.Invalid(fmt.Errorf("the graph has %d vertices; the limit for DOT and GraphML is %d, and SVG has none", len(g.Vertices), maxVertices))
	}
	return nil
}

// CheckShown returns an error for an Options.Shown that is out of range.
func CheckShown(shown int) error {
	if shown < 0 || shown > MaxShown {
		return problem.Invalid(message.OptionError("", fmt.Sprintf("{Shown} takes a number from 1 to %d", MaxShown)))
	}
	return nil
}

// Options shape a picture.
type Options struct {
	Format  Format
	Finding string // how the set was found, such as "budget 2; optimal"; may be empty
	Shown   int    // for SVG: fold a larger graph down to about so many vertices; 0 for the default
}

// ChooseFormat fills in the format from a file's name, unless one is given. The two must agree.
func (o *Options) ChooseFormat(path string) error {
	byExtension, known := FormatOf(path)
	switch {
	case o.Format == "" && !known:
		return problem.Invalid(fmt.Errorf("cannot tell the format of the picture from %s; end the name in .svg, .dot or .graphml",
			message.Code(path)))
	case o.Format != "" && known && o.Format != byExtension:
		return problem.Invalid(fmt.Errorf("--format %s does not match the name %s", o.Format, message.Code(path)))
	}
	o.Format = cmp.Or(o.Format, byExtension)
	return nil
}

// Network draws p, which must have a key, before and after the given vertices are removed.
func Network(w io.Writer, p *problem.Problem, removed []int, options Options) error {
	err := message.OneOf("format", options.Format, SVG, DOT, GraphML)
	if err = cmp.Or(problem.Invalid(err), CheckShown(options.Shown), Check(&p.Graph, options.Format)); err != nil {
		return err
	}
	pic := newPicture(p, removed, options.Finding)
	if options.Format == SVG && len(p.Vertices) > cmp.Or(options.Shown, mostUnfolded) {
		pic = pic.folded(cmp.Or(options.Shown, usuallyShown))
	}
	if options.Format == SVG || canLayOut(&p.Graph) {
		pic.scene = newScene(pic)
	}
	write := map[Format]func(*picture, *strings.Builder){
		SVG: (*picture).writeSVG, DOT: (*picture).writeDOT, GraphML: (*picture).writeGraphML,
	}[options.Format]
	var text strings.Builder
	write(pic, &text)
	_, err = io.WriteString(w, text.String())
	return err
}
