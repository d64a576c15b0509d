package draw

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"
)

// graphmlField is an attribute of the graph, of each vertex or of each edge.
type graphmlField struct {
	name, kind string
	value      func(index int) string
}

func longField(name string, value func(int) int64) graphmlField {
	return graphmlField{name, "long", func(i int) string { return strconv.FormatInt(value(i), 10) }}
}

func booleanField(name string, value func(int) bool) graphmlField {
	return graphmlField{name, "boolean", func(i int) string { return strconv.FormatBool(value(i)) }}
}

// vertexFields include those that Gephi takes for a label, a colour and a position.
func (pic *picture) vertexFields() []graphmlField {
	channel := func(name string, of func(colour) uint8) graphmlField {
		return graphmlField{name, "int", func(v int) string { return strconv.Itoa(int(of(pic.fill(pic.figures[v], pic.figures[v].after)))) }}
	}
	fields := []graphmlField{
		{"label", "string", func(v int) string { return pic.Vertices[v].Name }},
		{"role", "string", func(v int) string { return string(pic.figures[v].role) }},
		longField("traffic_before", func(v int) int64 { return pic.figures[v].before.traffic }),
		longField("traffic_after", func(v int) int64 { return pic.figures[v].after.traffic }),
		longField("key_group", func(v int) int64 { return int64(pic.figures[v].after.group + 1) }),
		longField("vertex_weight", func(v int) int64 { return pic.Vertices[v].Weight }),
		longField("cost", func(v int) int64 { return pic.Vertices[v].Cost }),
		booleanField("protected", func(v int) bool { return pic.Vertices[v].Protected }),
		booleanField("required", func(v int) bool { return pic.figures[v].isRequired }),
		channel("r", func(c colour) uint8 { return c.r }),
		channel("g", func(c colour) uint8 { return c.g }),
		channel("b", func(c colour) uint8 { return c.b }),
	}
	if pic.scene == nil {
		return fields
	}
	return append(fields,
		graphmlField{"x", "float", func(v int) string { return fmt.Sprintf("%.1f", pic.scene.upright(v).x) }},
		graphmlField{"y", "float", func(v int) string { return fmt.Sprintf("%.1f", pic.scene.upright(v).y) }})
}

// writeGraphML writes the whole network, with the figures of both times as attributes.
func (pic *picture) writeGraphML(out *strings.Builder) {
	graphFields := []graphmlField{
		longField("load_before", func(int) int64 { return pic.loadBefore }),
		longField("load_after", func(int) int64 { return pic.loadAfter }),
	}
	vertexFields := pic.vertexFields()
	edgeFields := []graphmlField{
		{"weight", "double", func(i int) string { return strconv.FormatInt(pic.Edges[i].Capacity, 10) }},
		booleanField("removed", func(i int) bool { return pic.isCut(pic.Edges[i]) }),
	}
	declare := func(owner string, fields []graphmlField) {
		for _, f := range fields {
			fmt.Fprintf(out, `  <key id="%[1]s" for="%[2]s" attr.name="%[1]s" attr.type="%[3]s"/>`+"\n", f.name, owner, f.kind)
		}
	}
	data := func(fields []graphmlField, index int) string {
		var text strings.Builder
		for _, f := range fields {
			fmt.Fprintf(&text, `<data key="%s">%s</data>`, f.name, xmlText(f.value(index)))
		}
		return text.String()
	}
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	declare("graph", graphFields)
	declare("node", vertexFields)
	declare("edge", edgeFields)
	fmt.Fprintf(out, "  <graph id=\"lomax\" edgedefault=\"undirected\">\n    %s\n", data(graphFields, 0))
	for v := range pic.Vertices {
		fmt.Fprintf(out, `    <node id="n%d">%s</node>`+"\n", v, data(vertexFields, v))
	}
	for i, e := range pic.Edges {
		fmt.Fprintf(out, `    <edge source="n%d" target="n%d">%s</edge>`+"\n", e.U, e.V, data(edgeFields, i))
	}
	out.WriteString("  </graph>\n</graphml>\n")
}
