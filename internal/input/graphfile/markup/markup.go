// Package markup reads the graph formats with a nested syntax: GML, GraphML, GEXF and DOT.
package markup

import (
	"errors"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// The faults that GML, GraphML and GEXF have in common.
const (
	nodeWithoutID   = "this node has no `id`"
	edgeWithoutEnds = "this edge needs both a `source` and a `target`"
)

// attributeValues holds the attributes that count, for an edge and for a vertex.
type attributeValues struct {
	edge   build.Tie
	vertex build.VertexValues
}

// firstGraph reads the first graph of a document whose root is called after its format. other gets the root's other elements.
func firstGraph(b *build.Builder, x *scan.XMLReader, format string, other, graph func() error) error {
	topLevel := func() error {
		if !x.Is("graph") {
			return other()
		} else if b.IsFirstGraph(x.TagLine) {
			return graph()
		}
		return nil
	}
	err := x.Children(func() error {
		if !x.Is(format) {
			return scan.ErrorAt(x.TagLine, "this is XML that starts with "+scan.Quote("<"+x.Name+">")+
				", not "+format+"; export the network as GraphML, GEXF, GML or CSV")
		}
		return x.Children(topLevel)
	})
	if err == nil && b.Graphs == 0 {
		return errors.New("there is no `<graph>` element")
	}
	return err
}

// XMLRoot returns the name of the first element of a document, or "" if the text is not XML.
func XMLRoot(text string) (name string) {
	start := scan.Trim(text[:min(len(text), 1<<16)])
	if start == "" || start[0] != '<' {
		return ""
	}
	x := scan.PrepareXML(start).Reader()
	_ = x.Children(func() error {
		name = x.Name
		return errors.ErrUnsupported // any error stops the walk
	})
	return name
}
