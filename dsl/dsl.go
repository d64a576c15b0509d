// Package dsl reads and writes .lomax model files. docs/language.md describes the language.
//
// Every failure to read is a *problem.InputError. Faults in a model file are an *Error inside it.
package dsl

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Format is the name of the language in Options and File.
const Format = graphfile.Model

// Options override what a model file says. The zero value overrides nothing.
type Options struct {
	FileOptions
	// SkipKey ignores the file's key statement, for a caller that chooses the key itself.
	SkipKey bool
}

// FileOptions settle what a graph file leaves open, and override the options of `graph from`. There is a field for each
// flag of docs/graph-files.md, such as Columns for --columns and Format for --input-format.
type FileOptions = build.Options

// File is what was read.
type File struct {
	Problem  *problem.Problem // valid, though it may lack a key or a budget
	Format   string
	Encoding string
	Notes    []string // what was merged, dropped or chosen
	Warnings []string // what may be a mistake
	Files    []string // every file that was opened
	Table    *Table   // nil unless the graph came from a table
}

// Table says which rows and columns of a table were used.
type Table = build.Table

// Load reads a model file, known by its extension or its content. It reads any other file as
// `graph from` would.
func Load(path string, options Options) (*File, error) {
	if err := graphfile.Validate(options.FileOptions); err != nil {
		return nil, err
	}
	return (&loader{}).load(path, options)
}

// Read is Load for content that is not in a file. name appears in messages, its extension hints at
// the format, and `graph from` looks in its folder.
func Read(r io.Reader, name string, options Options) (*File, error) {
	if err := graphfile.Validate(options.FileOptions); err != nil {
		return nil, err
	}
	data, err := files.ReadAll(r, name)
	if err != nil {
		return nil, err
	}
	return (&loader{}).read(data, name, options)
}

// loader follows `graph from` from one file to the next.
type loader struct {
	open      []os.FileInfo // the files being read, outermost first
	modelText int           // bytes of model files read so far
}

func (l *loader) load(path string, options Options) (*File, error) {
	data, err := files.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil {
		l.open = append(l.open, info)
	}
	file, err := l.read(data, path, options)
	if err != nil {
		return nil, err
	}
	file.Files = append([]string{path}, file.Files...)
	return file, nil
}

func (l *loader) read(data []byte, name string, options Options) (*File, error) {
	extension := scan.Extension(name)
	isNamed := options.Format == Format || extension == "."+Format
	if !isNamed && options.Format != "" {
		return readGraphFile(data, name, options.FileOptions)
	}
	// Naming UTF-8 lets a model hold any vertex name, even one with U+FFFD.
	text, err := files.Decode(data, name, cmp.Or(options.Encoding, files.UTF8))
	if isNamed && err != nil {
		return nil, err
	}
	verdict := surelyModel
	if !isNamed {
		verdict = recognise(text)
	}
	if isDOT := extension == ".dot" || extension == ".gv"; verdict == surelyModel || verdict == modelOrDOT && !isDOT {
		if file, err := l.parse(text, name, options); err == nil || verdict == surelyModel {
			return file, err
		}
	}
	return readGraphFile(data, name, options.FileOptions)
}

func (l *loader) parse(text, name string, options Options) (*File, error) {
	if options.Format == Format {
		options.Format = ""
	}
	l.modelText += len(text)
	p := newParser(name, text)
	p.parseFile()
	file := p.model.build(l, options)
	if failure := p.failure(); failure != nil {
		return nil, problem.Invalid(failure)
	}
	file.Format, file.Encoding = Format, cmp.Or(options.Encoding, files.UTF8)
	file.Warnings = append(file.Warnings, p.warningTexts()...)
	return file, nil
}

// shapesGraphFile reports whether o asks for something that only a graph file can give.
func shapesGraphFile(o FileOptions) bool {
	return o.Format+o.Merge+o.Header+o.Sheet+o.TwoMode+o.NoEdge+o.NoVertex+o.Comments+o.CapacityAttribute+
		o.EdgeCostAttribute != "" ||
		len(o.Columns)+len(o.Where) > 0 || o.Scale != 0 || o.Capacities != nil && !*o.Capacities
}

func readGraphFile(data []byte, name string, options FileOptions) (*File, error) {
	file, err := graphfile.ReadBytes(data, name, options)
	if err == nil && options.EdgeCostAttribute != "" {
		err = readEdgeCosts(file, data, name, options)
	}
	if err != nil {
		return nil, err
	}
	return withVertexTable(file, options)
}

// readEdgeCosts reads the file again with the costs as its capacities, so every format and rule for numbers serves
// both.
func readEdgeCosts(file *build.File, data []byte, name string, options FileOptions) error {
	attribute, p := message.Code(options.EdgeCostAttribute), file.Problem
	options.CapacityAttribute, options.Capacities, options.Scale = options.EdgeCostAttribute, new(true), 0
	options.Columns, options.NoEdge = options.Columns[:min(len(options.Columns), 2)], build.NoMarker
	priced, err := graphfile.ReadBytes(data, name, options)
	if err != nil {
		return fmt.Errorf("the edges' costs are read from %s as capacities are, but never scaled: %w", attribute, err)
	}
	costs := map[[2]string]int64{}
	for _, e := range priced.Problem.Edges {
		u, v := priced.IDs[e.U], priced.IDs[e.V]
		costs[[2]string{u, v}], costs[[2]string{v, u}] = e.Capacity, e.Capacity
	}
	for i, e := range p.Edges {
		member, cost := len(p.Vertices)+i, costs[[2]string{file.IDs[e.U], file.IDs[e.V]}]
		if cost == 0 {
			return problem.Invalid(fmt.Errorf("%s: %s gives %s no cost of at least 1", message.Line(name), attribute,
				message.Code(p.Member(member).Name)))
		}
		p.SetCost(member, cost)
	}
	file.Notes = append(file.Notes, message.Line(name)+": "+attribute+" gives the edges' costs")
	for _, note := range priced.Notes {
		if place, edges, isOfBlanks := strings.Cut(note, "gave capacity 1 to "); isOfBlanks {
			file.Warnings = append(file.Warnings,
				place+"gave cost 1 to "+strings.Replace(edges, "weight", attribute, 1))
		}
	}
	for _, warning := range priced.Warnings {
		if !slices.Contains(file.Warnings, warning) {
			file.Warnings = append(file.Warnings, warning+" (as "+attribute+" was read for the costs)")
		}
	}
	return nil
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
