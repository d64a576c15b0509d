package draw

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// writeDOT shows the network after the removal, with the figures of both times as attributes.
func (pic *picture) writeDOT(out *strings.Builder) {
	fmt.Fprintf(out, "graph lomax {\n  graph [label=%s, labelloc=t, fontname=Helvetica, outputorder=edgesfirst, load_before=%d, load_after=%d];\n",
		dotLabel(pic.headline), pic.loadBefore, pic.loadAfter)
	fmt.Fprintf(out, "  node [style=filled, fontname=Helvetica, fontsize=11, color=\"%s\", margin=0.03, width=0.3, height=0.3];\n", mutedInk)
	fmt.Fprintf(out, "  edge [fontname=Helvetica, fontsize=10, fontcolor=\"%s\"];\n", mutedInk)
	ids := dotIDs(pic.Vertices)
	for v, vertex := range pic.Vertices {
		f := pic.figures[v]
		fill := pic.fill(f, f.after)
		fmt.Fprintf(out, `  %s [label=%s, role=%s, traffic_before=%d, traffic_after=%d, key_group=%d, fillcolor="%s", fontcolor="%s"`,
			ids[v], dotLabel(vertex.Name), f.role, f.before.traffic, f.after.traffic, f.after.group+1, fill, inkOn(fill))
		out.WriteString(dotShape(f))
		if pic.scene != nil {
			const roomier = 1.4 // Graphviz writes names inside the vertices
			at := pic.scene.upright(v).times(roomier)
			fmt.Fprintf(out, `, pos="%.1f,%.1f"`, at.x, at.y)
		}
		out.WriteString("];\n")
	}
	for _, e := range pic.Edges {
		stroke := pic.edgePen(e, true)
		fmt.Fprintf(out, `  %s -- %s [capacity=%d, color="%s", penwidth=%.1f`, ids[e.U], ids[e.V], e.Capacity, stroke.colour, stroke.width)
		if stroke.dashes != "" {
			out.WriteString(", style=dashed")
		}
		if pic.showsCapacities() {
			fmt.Fprintf(out, ", label=%d", e.Capacity)
		}
		out.WriteString("];\n")
	}
	out.WriteString("}\n")
}

func dotShape(f figure) (attributes string) {
	switch {
	case f.role == roleKey:
		attributes = ", shape=diamond"
	case f.role == roleRemoved:
		attributes = fmt.Sprintf(`, shape=box, color="%s", penwidth=2`, darkRed)
	case f.isProtected:
		attributes = ", shape=invhouse"
	}
	if f.after.isLargest {
		attributes += ", peripheries=2"
	}
	if f.isRequired {
		attributes += `, xlabel="required"`
	}
	if f.isCutOff {
		attributes += `, style="filled,dotted"`
	}
	return attributes
}

// unquotable matches a backslash that would escape a quote. DOT has no way to write it in quotes, as it keeps \\ as two.
var unquotable = regexp.MustCompile(`(^|[^\\])(\\\\)*\\("|$)`)

// dotIDs are the names themselves, wherever DOT can hold them. Any other is spelled out, and gets a prime if it would
// then be another vertex's name.
func dotIDs(vertices []problem.Vertex) []string {
	taken := make(map[string]bool, len(vertices))
	for _, vertex := range vertices {
		taken[vertex.Name] = true
	}
	ids := make([]string, len(vertices))
	for v, vertex := range vertices {
		name := message.Line(vertex.Name)
		if unquotable.MatchString(name) && strings.ContainsAny(name, "<>") {
			name = strings.ReplaceAll(name, `\`, `\\`)
		}
		for name != vertex.Name && taken[name] {
			name += "'"
		}
		taken[name], ids[v] = true, `"`+strings.ReplaceAll(name, `"`, `\"`)+`"`
		if unquotable.MatchString(name) {
			ids[v] = "<" + name + ">"
		}
	}
	return ids
}

// dotLabel quotes a text in which Graphviz would expand \N, \n and HTML entities.
func dotLabel(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(message.Line(text)) + `"`
}
