// Package draw pictures a network before and after a removal, and plots load against budget.
// The same input gives the same bytes.
package draw

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/support/safetext"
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

// Check returns an error if g is too large to draw in the format.
func Check(g *problem.Graph, format Format) error {
	switch {
	case len(g.Vertices) > maxVertices:
		return problem.Invalid(fmt.Errorf("the graph has %d vertices; the limit for a picture is %d", len(g.Vertices), maxVertices))
	case format == SVG && !canLayOut(g):
		return problem.Invalid(fmt.Errorf("the graph has %d vertices and %d edges; the limits for SVG are %d and %d. "+
			"Write a .graphml or .dot file, and lay it out in Gephi or Graphviz",
			len(g.Vertices), len(g.Edges), maxLaidOutVertices, maxLaidOutEdges))
	}
	return nil
}

// Network draws p, which must have a key, before and after the given vertices are removed.
// finding, which may be empty, says how the set was found, such as "budget 2; optimal".
func Network(w io.Writer, format Format, p *problem.Problem, removed []int, finding string) error {
	if err := Check(&p.Graph, format); err != nil {
		return err
	}
	write := map[Format]func(*picture, *strings.Builder){
		SVG: (*picture).writeSVG, DOT: (*picture).writeDOT, GraphML: (*picture).writeGraphML,
	}[format]
	var text strings.Builder
	write(newPicture(p, removed, finding), &text)
	_, err := io.WriteString(w, text.String())
	return err
}

// picture is what every format shows.
type picture struct {
	*problem.Problem
	removed       []int
	remark        string
	roles         []role
	before, after traffic
	mostTraffic   int64
	capacities    span
	scene         *scene // nil if the graph is too large to lay out
}

type span struct{ least, most int64 }

// role is what a removal means for a vertex.
type role string

const (
	roleKey     role = "key"
	roleRemoved role = "removed"
	roleGained  role = "gained" // more of its traffic must pass through the key than before
	roleOther   role = "other"
)

func newPicture(p *problem.Problem, removed []int, finding string) *picture {
	remark := strings.TrimSuffix(fmt.Sprintf("%d vertices, %d edges; %s", len(p.Vertices), len(p.Edges), finding), "; ")
	remark = strings.NewReplacer(" 1 vertices", " 1 vertex", " 1 edges", " 1 edge").Replace(" " + remark)[1:]
	removed = slices.Compact(slices.Sorted(slices.Values(removed)))
	pic := &picture{Problem: p, removed: removed, remark: remark, roles: make([]role, len(p.Vertices)), capacities: span{1, 1}}
	pic.before, pic.after = trafficThroughKey(p, nil), trafficThroughKey(p, removed)
	pic.mostTraffic = max(slices.Max(pic.before), slices.Max(pic.after))
	for v := range pic.roles {
		pic.roles[v] = roleOther
		if pic.after[v] > pic.before[v] {
			pic.roles[v] = roleGained
		}
	}
	for _, v := range removed {
		pic.roles[v] = roleRemoved
	}
	pic.roles[p.Key] = roleKey
	for i, e := range p.Edges {
		if i == 0 {
			pic.capacities = span{e.Capacity, e.Capacity}
		}
		pic.capacities = span{min(pic.capacities.least, e.Capacity), max(pic.capacities.most, e.Capacity)}
	}
	if canLayOut(&p.Graph) {
		pic.scene = newScene(&p.Graph)
	}
	return pic
}

func (pic *picture) isCut(e problem.Edge) bool {
	return pic.roles[e.U] == roleRemoved || pic.roles[e.V] == roleRemoved
}

func (pic *picture) touchesKey(e problem.Edge) bool { return e.U == pic.Key || e.V == pic.Key }

// showsCapacities reports whether there is room to write each capacity, and a reason to.
func (pic *picture) showsCapacities() bool {
	const mostNumbered = 80
	return pic.capacities.least != pic.capacities.most && len(pic.Edges) <= mostNumbered
}

// headline states the result in a sentence.
func (pic *picture) headline() string {
	key := shorten(pic.Vertices[pic.Key].Name)
	if len(pic.removed) == 0 {
		return fmt.Sprintf("The load of %s is %d", key, pic.before.load())
	}
	change := fmt.Sprintf("leaves the load of %s at %d", key, pic.after.load())
	if before, after := pic.before.load(), pic.after.load(); after > before {
		change = fmt.Sprintf("raises the load of %s from %d to %d", key, before, after)
	} else if after < before {
		change = fmt.Sprintf("lowers the load of %s from %d to %d", key, before, after)
	}
	return "Removing " + listInWords(pic.Names(pic.removed)) + " " + change
}

// listInWords names a few vertices, and counts more than a few.
func listInWords(names []string) string {
	const mostNamed = 5
	if len(names) > mostNamed {
		return fmt.Sprintf("%d vertices", len(names))
	}
	shown := make([]string, len(names))
	for i, name := range names {
		shown[i] = shorten(name)
	}
	if last := len(shown) - 1; last > 0 {
		return strings.Join(shown[:last], ", ") + " and " + shown[last]
	}
	return strings.Join(shown, "")
}

// describe is a vertex's tooltip.
func (pic *picture) describe(v int) string {
	vertex := pic.Vertices[v]
	text := safetext.Line(vertex.Name) + ": "
	switch {
	case v == pic.Key:
		return text + "the key"
	case pic.roles[v] == roleRemoved:
		text += fmt.Sprintf("removed; traffic through the key %d before", pic.before[v])
	case len(pic.removed) == 0:
		text += fmt.Sprintf("traffic through the key %d", pic.before[v])
	default:
		text += fmt.Sprintf("traffic through the key %d before, %d after", pic.before[v], pic.after[v])
	}
	if vertex.Weight != 1 {
		text += fmt.Sprintf("; weight %d", vertex.Weight)
	}
	if vertex.Cost != 1 {
		text += fmt.Sprintf("; cost %d", vertex.Cost)
	}
	if vertex.Protected {
		text += "; protected"
	}
	return text
}
