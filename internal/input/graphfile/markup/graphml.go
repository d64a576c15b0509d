package markup

import (
	"cmp"
	"errors"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

type graphMLReader struct {
	build.Declarations
	xml      *scan.XMLReader
	keyNames map[string]string // the attribute that each key stands for
	defaults build.EdgeWeights
	nested   scan.Tally
}

// ReadGraphML reads GraphML.
func ReadGraphML(b *build.Builder, text string) error {
	x := scan.NewXMLReader(text)
	r := graphMLReader{Declarations: build.Declarations{Builder: b}, xml: x, keyNames: map[string]string{}}
	graphs := 0
	topLevel := func() error {
		if x.Is("key") {
			return r.key()
		} else if !x.Is("graph") {
			return nil
		}
		graphs++
		switch graphs {
		case 1:
			return r.graph()
		case 2:
			b.Warn(x.TagLine, build.FurtherGraphs)
		}
		return nil
	}
	err := x.Children(func() error {
		if !x.Is("graphml") {
			return scan.ErrorAt(x.TagLine, "this is XML that starts with "+scan.Quote("<"+x.Name+">")+
				", not GraphML; export the network as GraphML, GML or CSV")
		}
		return x.Children(topLevel)
	})
	if err != nil {
		return err
	} else if graphs == 0 {
		return errors.New("there is no `<graph>` element")
	}
	r.nested.Report(b.Note, "flattened %s; a node that holds one stays a vertex", "nested graph")
	return r.CheckDeclared()
}

func (r *graphMLReader) key() error {
	x := r.xml
	id, domain := x.Attribute("id"), strings.ToLower(x.Attribute("for"))
	name := cmp.Or(x.Attribute("attr.name"), id)
	r.keyNames[id] = name
	return x.Children(func() error {
		if !x.Is("default") || domain != "edge" && domain != "all" && domain != "" {
			return nil
		}
		value, err := x.Text()
		r.defaults.Set(name, value)
		return err
	})
}

// dataName is the attribute that the current data element gives. Gephi uses keys it does not declare.
func (r *graphMLReader) dataName() string {
	key := r.xml.Attribute("key")
	return cmp.Or(r.keyNames[key], key)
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
		return scan.ErrorAt(x.TagLine, "this node has no `id`")
	}
	v, err := r.Declare(x.TagLine, id)
	if err != nil {
		return err
	}
	var label, name string
	err = x.Children(func() (err error) {
		switch {
		case !x.Is("data"):
			err = r.inner()
		case strings.EqualFold(r.dataName(), "label"):
			label, err = x.Text()
		case strings.EqualFold(r.dataName(), "name"):
			name, err = x.Text()
		}
		return err
	})
	r.Label(v, cmp.Or(scan.Trim(label), name))
	return err
}

func (r *graphMLReader) edgeElement(directedByDefault bool) error {
	x := r.xml
	line, source, target := x.TagLine, x.Attribute("source"), x.Attribute("target")
	if source == "" || target == "" {
		return scan.ErrorAt(line, "this edge needs both a `source` and a `target`")
	}
	directed := x.Attribute("directed")
	r.Directed = r.Directed || directed == "" && directedByDefault || directed == "1" || strings.EqualFold(directed, "true")
	weights := r.defaults
	err := x.Children(func() error {
		if !x.Is("data") {
			return r.inner()
		}
		name := r.dataName()
		value, err := x.Text()
		if scan.Trim(value) != "" {
			weights.Set(name, value)
		}
		return err
	})
	if err != nil {
		return err
	}
	return r.Link(line, r.Use, source, target, r.BestWeight(weights))
}
