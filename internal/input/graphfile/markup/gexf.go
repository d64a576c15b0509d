package markup

import (
	"cmp"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

type gexfReader struct {
	build.Declarations
	xml *scan.XMLReader
	// The title of each attribute, by its id. Nodes and edges number theirs separately.
	nodeTitles, edgeTitles map[string]string
	defaults               attributeValues
	directedByDefault      bool
	nested, changing       scan.Tally
}

// ReadGEXF reads Gephi's format, versions 1.1 to 1.3.
func ReadGEXF(b *build.Builder, text string) error {
	x := scan.PrepareXML(text).Reader()
	r := gexfReader{Declarations: build.Declarations{Builder: b}, xml: x, nodeTitles: map[string]string{}, edgeTitles: map[string]string{}}
	b.LabelsFirst = true
	err := firstGraph(b, x, "GEXF", func() error { return nil }, r.graph)
	if err != nil {
		return err
	}
	r.nested.Report(b.Note, "flattened %s; a node that holds others stays a vertex", "group")
	r.changing.Report(b.Note, "took the last value for %s of an attribute over time", "change")
	return r.CheckDeclared()
}

func (r *gexfReader) graph() error {
	x := r.xml
	r.directedByDefault = strings.EqualFold(x.Attribute("defaultedgetype"), "directed")
	if strings.EqualFold(x.Attribute("mode"), "dynamic") {
		r.Note(x.TagLine, "the graph changes over time; every vertex and edge that is ever there is read")
	}
	return x.Children(r.member)
}

// member reads an element of the graph, or of a node that holds others.
func (r *gexfReader) member() error {
	switch x := r.xml; {
	case x.Is("attributes"):
		isEdge := strings.EqualFold(x.Attribute("class"), "edge")
		return x.Children(func() error { return r.attribute(isEdge) })
	case x.Is("nodes") || x.Is("edges"):
		return x.Children(r.member)
	case x.Is("node"):
		return r.node()
	case x.Is("edge"):
		return r.edge()
	}
	return nil
}

func (r *gexfReader) attribute(isEdge bool) error {
	x := r.xml
	id := x.Attribute("id")
	title := cmp.Or(x.Attribute("title"), id)
	titles, take := r.nodeTitles, func(value string) { r.VertexAttribute(&r.defaults.vertex, title, value) }
	if isEdge {
		titles, take = r.edgeTitles, func(value string) { r.EdgeAttribute(&r.defaults.edge, title, value) }
	}
	titles[id] = title
	return x.Each("default", func() error {
		value, err := x.Text()
		take(value)
		return err
	})
}

// values reads a list of attvalue elements. An attribute that changes over time has several.
func (r *gexfReader) values(titles map[string]string, take func(title, value string)) error {
	x := r.xml
	var last [2]string
	return x.Children(func() error {
		id := cmp.Or(x.Attribute("for"), x.Attribute("id")) // the second is of version 1.0
		value := x.Attribute("value")
		if id == last[0] && value != last[1] {
			r.changing.Add(x.TagLine)
		}
		last = [2]string{id, value}
		take(cmp.Or(titles[id], id), value)
		return nil
	})
}

func (r *gexfReader) node() error {
	x := r.xml
	line, id, described := x.TagLine, x.Attribute("id"), r.defaults.vertex
	if id == "" {
		return scan.ErrorAt(line, nodeWithoutID)
	}
	v, err := r.Declare(line, id)
	if err != nil {
		return err
	}
	r.FullName(v, x.Attribute("label"))
	err = x.Children(func() error {
		if x.Is("attvalues") {
			return r.values(r.nodeTitles, func(title, value string) { r.VertexAttribute(&described, title, value) })
		} else if x.Is("nodes") {
			r.nested.Add(x.TagLine)
		}
		return r.member()
	})
	r.Describe(line, v, described)
	return err
}

func (r *gexfReader) edge() error {
	x := r.xml
	line, source, target, weights := x.TagLine, x.Attribute("source"), x.Attribute("target"), r.defaults.edge
	if source == "" || target == "" {
		return scan.ErrorAt(line, edgeWithoutEnds)
	}
	kind := x.Attribute("type")
	r.Directed = r.Directed || kind == "" && r.directedByDefault || strings.EqualFold(kind, "directed")
	for _, name := range [...]string{"weight", "kind", "label", "start", "end", "timestamp"} {
		if value := x.Attribute(name); value != "" {
			r.EdgeAttribute(&weights, name, value)
		}
	}
	err := x.Each("attvalues", func() error {
		return r.values(r.edgeTitles, func(title, value string) { r.EdgeAttribute(&weights, title, value) })
	})
	if err != nil {
		return err
	}
	return r.Link(line, r.Use, source, target, r.Weigh(weights))
}
