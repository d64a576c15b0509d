package dsl

import (
	"cmp"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Formats lists what FileOptions.Format may be.
func Formats() []string {
	formats := []string{Format}
	for _, format := range graphfile.Formats() {
		formats = append(formats, string(format))
	}
	return formats
}

// texts has the options whose values are text, by their names after `with`.
func (o *FileOptions) texts() map[string]*string {
	return map[string]*string{
		"format": &o.Format, "merge": &o.Merge, "header": &o.Header, "sheet": &o.Sheet, "encoding": &o.Encoding,
		"two_mode": &o.TwoMode, "no_edge": &o.NoEdge, "no_vertex": &o.NoVertex, "vertex_table": &o.VertexTable,
		"capacity_attribute": &o.CapacityAttribute, "cost_attribute": &o.CostAttribute, "weight_attribute": &o.WeightAttribute,
		"protect_attribute": &o.ProtectAttribute, "name_attribute": &o.NameAttribute,
	}
}

// over fills the gaps in o from below.
func (o FileOptions) over(below FileOptions) FileOptions {
	if o.Columns == nil {
		o.Columns = below.Columns
	}
	o.Capacities, o.Scale = cmp.Or(o.Capacities, below.Capacities), cmp.Or(o.Scale, below.Scale)
	fallbacks := below.texts()
	for name, text := range o.texts() {
		*text = cmp.Or(*text, *fallbacks[name])
	}
	return o
}

// shapeGraphFile reports whether o asks for something that only a graph file can give.
func (o FileOptions) shapeGraphFile() bool {
	return o.Format+o.Merge+o.Header+o.Sheet+o.TwoMode+o.NoEdge+o.NoVertex+o.CapacityAttribute != "" ||
		len(o.Columns) > 0 || o.Scale != 0 || o.Capacities != nil && !*o.Capacities
}

func (o FileOptions) forGraphFile() build.Options {
	capacities := o.CapacityAttribute != "" || o.Scale != 0
	if o.Capacities != nil {
		capacities = *o.Capacities
	}
	return build.Options{
		Format: build.Format(o.Format), Capacities: capacities, CapacityAttribute: o.CapacityAttribute, Scale: o.Scale,
		Merge: build.Merge(o.Merge), Header: build.Header(o.Header), TwoMode: build.TwoMode(o.TwoMode),
		Columns: o.Columns, Sheet: o.Sheet, Encoding: o.Encoding, NoEdge: o.NoEdge, NoVertex: o.NoVertex,
		VertexAttributes: [build.Roles]string{
			build.CostRole: o.CostAttribute, build.WeightRole: o.WeightAttribute,
			build.ProtectionRole: o.ProtectAttribute, build.NameRole: o.NameAttribute,
		},
		HasVertexTable: o.VertexTable != "",
	}
}

func (o FileOptions) validate() error {
	if o.Format == Format {
		o.Format = ""
	}
	return graphfile.Validate(o.forGraphFile())
}

func readGraphFile(data []byte, name string, options FileOptions) (*File, error) {
	file, err := graphfile.ReadBytes(data, name, options.forGraphFile())
	if err != nil {
		return nil, err
	}
	return withVertexTable(file, options)
}

// describeVertices applies the options about vertices to a graph that the model file itself gives.
func describeVertices(p *problem.Problem, options FileOptions) (*File, error) {
	if options.VertexTable == "" && options.forGraphFile().VertexAttributes != [build.Roles]string{} {
		return nil, message.OptionError("the vertices of this graph have no attributes; ", "give a table of them with {VertexTable}")
	}
	return withVertexTable(&build.File{Problem: p}, options)
}

func withVertexTable(file *build.File, options FileOptions) (*File, error) {
	var paths []string
	if path := options.VertexTable; path != "" {
		data, err := files.ReadFile(path)
		if err == nil {
			err = graphfile.ReadVertexTable(file, data, path, options.forGraphFile())
		}
		if err != nil {
			return nil, err
		}
		paths = []string{path}
	}
	return &File{
		Problem: file.Problem, Format: string(file.Format), Encoding: file.Encoding,
		Notes: file.Notes, Warnings: file.Warnings, Files: paths, Table: (*Table)(file.Table),
	}, nil
}
