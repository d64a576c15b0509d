package markup

import (
	"cmp"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

type graphMLReader struct {
	build.Declarations
	xml *scan.XMLReader
	// The attribute that each key stands for. Gephi gives a key of nodes and one of edges the same id.
	nodeKeys, edgeKeys map[string]string
	defaults           attributeValues
	nested             scan.Tally
}

// ReadGraphML reads GraphML.
func ReadGraphML(b *build.Builder, text string) error {
	x := scan.PrepareXML(text).Reader()
	r := graphMLReader{Declarations: build.Declarations{Builder: b}, xml: x}
	r.nodeKeys, r.edgeKeys = map[string]string{}, map[string]string{}
	if err := firstGraph(b, x, "GraphML", r.key, r.graph); err != nil {
		return err
	}
	r.nested.Report(b.Note, "flattened %s; a node that holds one stays a vertex", "nested graph")
	return r.CheckDeclared()
}

func (r *graphMLReader) key() error {
	x := r.xml
	if !x.Is("key") {
		return nil
	}
	id, domain := x.Attribute("id"), strings.ToLower(x.Attribute("for"))
	name := cmp.Or(x.Attribute("attr.name"), id)
	if domain == "node" || r.nodeKeys[id] == "" {
		r.nodeKeys[id] = name
	}
	if domain == "edge" || r.edgeKeys[id] == "" {
		r.edgeKeys[id] = name
	}
	return x.Each("default", func() error {
		value, err := x.Text()
		if domain == "edge" || domain == "all" || domain == "" {
			r.EdgeAttribute(&r.defaults.edge, name, value)
		}
		if domain == "node" || domain == "all" {
			r.VertexAttribute(&r.defaults.vertex, name, value)
		}
		return err
	})
}

// dataName is the attribute that the current data element gives. Gephi uses keys it does not declare.
func (r *graphMLReader) dataName(keys map[string]string) string {
	key := r.xml.Attribute("key")
	return cmp.Or(keys[key], key)
}

func (r *graphMLReader) graph() error {
	x := r.xml
	directed := strings.EqualFold(x.Attribute("edgedefault"), "directed")
	return x.Children(func() error {
		switch {
		case x.Is("node"):
			return r.node()
		case x.Is("edge"):
			return r.edgeElement(directed)
		case x.Is("hyperedge"):
			return scan.ErrorAt(x.TagLine, "hyperedges are not supported; an edge joins two vertices")
		case x.Is("locator"):
			return scan.ErrorAt(x.TagLine, "the graph is kept in another file, which is not followed; give that file")
		}
		return nil
	})
}

// inner handles what a node or an edge holds besides data.
func (r *graphMLReader) inner() error {
	x := r.xml
	if x.Is("node") || x.Is("edge") {
		return scan.ErrorAt(x.TagLine, scan.Quote("<"+x.Name+">")+" must be directly inside a `<graph>`")
	} else if !x.Is("graph") {
		return nil
	}
	r.nested.Add(x.TagLine)
	return r.graph()
}

func (r *graphMLReader) node() error {
	x := r.xml
	id := x.Attribute("id")
	if id == "" {
		return scan.ErrorAt(x.TagLine, nodeWithoutID)
	}
	v, err := r.Declare(x.TagLine, id)
	if err != nil {
		return err
	}
	line, values := x.TagLine, r.defaults.vertex
	var label, name, drawn, description string
	err = x.Children(func() error {
		attribute := "desc"
		if x.Is("data") {
			attribute = r.dataName(r.nodeKeys)
		} else if !x.Is("desc") {
			return r.inner()
		}
		value, err := x.TextAnd(func() error { return r.drawnLabel(&drawn) })
		value = scan.Trim(value)
		switch strings.ToLower(attribute) {
		case "label":
			label = value
		case "name":
			name = value
		case "desc":
			description = oneLine(value)
		}
		r.VertexAttribute(&values, attribute, value)
		return err
	})
	r.Label(v, cmp.Or(label, name))
	if label == "" && name == "" {
		r.FullName(v, cmp.Or(drawn, description))
	}
	r.Describe(line, v, values)
	return err
}

// drawnLabel finds the first label with text in the drawing data of yEd and of yEd Live.
func (r *graphMLReader) drawnLabel(label *string) error {
	x := r.xml
	isLabel, text := x.Is("NodeLabel") || x.Is("Label.Text"), ""
	if x.Is("Label") {
		text = x.Attribute("Text")
	}
	inside, err := x.TextAnd(func() error { return r.drawnLabel(label) })
	if isLabel {
		text = inside
	}
	*label = cmp.Or(*label, oneLine(text))
	return err
}

// oneLine undoes the breaks that fit a label into its box.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func (r *graphMLReader) edgeElement(directedByDefault bool) error {
	x := r.xml
	line, source, target := x.TagLine, x.Attribute("source"), x.Attribute("target")
	if source == "" || target == "" {
		return scan.ErrorAt(line, edgeWithoutEnds)
	}
	directed := x.Attribute("directed")
	r.Directed = r.Directed || directed == "" && directedByDefault || directed == "1" || strings.EqualFold(directed, "true")
	weights := r.defaults.edge
	if label := x.Attribute("label"); label != "" { // where Neo4j and TinkerPop have the kind of tie
		r.EdgeAttribute(&weights, "relation", label)
	}
	err := x.Children(func() error {
		if !x.Is("data") {
			return r.inner()
		}
		name := r.dataName(r.edgeKeys)
		value, err := x.Text()
		r.EdgeAttribute(&weights, name, value)
		return err
	})
	if err != nil {
		return err
	}
	return r.Link(line, r.Use, source, target, r.Weigh(weights))
}
