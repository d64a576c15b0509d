package dsl

import (
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Formats lists what FileOptions.Format may be.
func Formats() []string { return append([]string{Format}, graphfile.Formats()...) }

// shapesGraphFile reports whether o asks for something that only a graph file can give.
func shapesGraphFile(o FileOptions) bool {
	return o.Format+o.Merge+o.Header+o.Sheet+o.TwoMode+o.NoEdge+o.NoVertex+o.CapacityAttribute != "" ||
		len(o.Columns) > 0 || o.Scale != 0 || o.Capacities != nil && !*o.Capacities
}

func readGraphFile(data []byte, name string, options FileOptions) (*File, error) {
	file, err := graphfile.ReadBytes(data, name, options)
	if err != nil {
		return nil, err
	}
	return withVertexTable(file, options)
}

// describeVertices applies the options about vertices to a graph that the model file itself gives.
func describeVertices(p *problem.Problem, options FileOptions) (*File, error) {
	if options.VertexTable == "" && build.WantedBy(options) != [build.Roles]string{} {
		return nil, message.OptionError("the vertices of this graph have no attributes; ", "give a table of them with {VertexTable}")
	}
	return withVertexTable(&build.File{Problem: p}, options)
}

func withVertexTable(file *build.File, options FileOptions) (*File, error) {
	var paths []string
	if path := options.VertexTable; path != "" {
		data, err := files.ReadFile(path)
		if err == nil {
			err = graphfile.ReadVertexTable(file, data, path, options)
		}
		if err != nil {
			return nil, err
		}
		paths = []string{path}
	}
	return &File{
		Problem: file.Problem, Format: file.Format, Encoding: file.Encoding,
		Notes: file.Notes, Warnings: file.Warnings, Files: paths, Table: file.Table,
	}, nil
}
