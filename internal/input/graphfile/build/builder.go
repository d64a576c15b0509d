// Package build makes a simple undirected graph of what a reader finds. It alone decides what arcs, repeats, loops and weights mean.
package build

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/problem"
)

// The errors past the limits on a graph.
var (
	ErrTooManyVertices = fmt.Errorf("the graph has more vertices than the limit of %d", problem.MaxVertices)
	ErrTooManyEdges    = fmt.Errorf("the file lists more edges than the limit of %d", problem.MaxEdges)
)

// VertexID is the position of a vertex in the order in which the file first mentions them.
type VertexID = int32

// ListedEdge is an edge as the file lists it. It is small because there may be twenty million.
type ListedEdge struct {
	From, To VertexID
	Capacity int32
	Line     int32
}

// Builder collects what a reader finds and makes a simple undirected graph of it.
type Builder struct {
	Name    string
	Options Options
	File    File

	IDs      []string // of each vertex, as the file writes them
	byID     idTable
	byNumber []VertexID // one more than the vertex whose id is this number; faster than byID
	Labels   []string   // as far as the last vertex that has one
	Edges    []ListedEdge

	// What the reader knows of the file.
	Directed     bool // it says that its edges are arcs
	FromZero     bool // its numbered vertices start at 0
	NumbersAsIDs bool // it has no list of vertices, so ids that are all numbers are taken as numbers
	DecimalComma bool // it is written where 1.000 may mean a thousand
	// Complete adds what the file says beyond the graph.
	Complete func(*problem.Problem) error

	Listed                                 int // edges, whether kept or not
	loops, weighted, unweighted, ZeroEdges scan.Tally
	missingEntries                         scan.Tally // of a matrix
	notOne                                 bool       // some weight is not 1
	weightSources                          [len(weightAttributes)]bool
}

// New returns an empty builder for the file of that name.
func New(name string, opts Options) *Builder {
	return &Builder{Name: name, Options: opts}
}

// smallNumber reads an id that byNumber can hold. One with a leading zero is a name of its own.
func smallNumber(id string) (int, bool) {
	n, ok := scan.Digits(id)
	return int(n), ok && n <= problem.MaxVertices && (id[0] != '0' || len(id) == 1)
}

// Find looks a vertex up by its id.
func (b *Builder) Find(id string) (v VertexID, found bool) {
	if n, small := smallNumber(id); small {
		if n >= len(b.byNumber) {
			return 0, false
		}
		return b.byNumber[n] - 1, b.byNumber[n] > 0
	}
	v, found = b.byID.find(id, b.IDs)
	if !found {
		if canonical := problem.CanonicalName(id); canonical != id {
			v, found = b.byID.find(canonical, b.IDs)
		}
	}
	return v, found
}

// Vertex returns the vertex with the given id, adding it if it is new.
func (b *Builder) Vertex(line int, id string) (VertexID, error) {
	if v, found := b.Find(id); found {
		return v, nil
	}
	if id == "" {
		return 0, scan.ErrorAt(line, "a vertex has an empty name")
	}
	if len(b.IDs) == problem.MaxVertices {
		return 0, scan.ErrorAt(line, ErrTooManyVertices.Error())
	}
	v := VertexID(len(b.IDs))
	if n, small := smallNumber(id); small {
		b.byNumber = Lengthened(b.byNumber, n+1)
		b.byNumber[n] = v + 1
	} else {
		// Copies lie close together, which spares a cache miss on every later look-up.
		id = strings.Clone(problem.CanonicalName(id))
		b.byID.add(id, v)
	}
	b.IDs = append(GrowIfFull(b.IDs), id)
	return v, nil
}

// GrowIfFull doubles a full slice. The smaller steps of append leave far more garbage at these sizes.
func GrowIfFull[T ListedEdge | string](list []T) []T {
	if len(list) < cap(list) {
		return list
	}
	return append(make([]T, 0, min(2*len(list)+16, problem.MaxEdges)), list...)
}

// Lengthened pads a slice with zeros up to length n.
func Lengthened[T int32 | string](list []T, n int) []T {
	if n <= len(list) {
		return list
	}
	return slices.Grow(list, n-len(list))[:n]
}

// VertexCount reads the number of vertices that a file declares.
func VertexCount(line int, text string) (int, error) {
	n, err := scan.WholeIn(line, "number of vertices", text, 0, problem.MaxVertices)
	return int(n), err
}

// NumberVertices gives an empty graph the vertices 1 to n. They are found by Numbered, not by id.
func (b *Builder) NumberVertices(n int) {
	b.IDs = make([]string, n)
	for v := range b.IDs {
		b.IDs[v] = strconv.Itoa(v + b.firstNumber())
	}
}

func (b *Builder) firstNumber() int {
	if b.FromZero {
		return 0
	}
	return 1
}

// Numbered returns one of the vertices that NumberVertices made.
func (b *Builder) Numbered(line int, text string) (VertexID, error) {
	n, ok := scan.Whole(text)
	if !ok {
		return 0, scan.ErrorAt(line, "expected the number of a vertex, found "+scan.Quote(text))
	}
	first := int64(b.firstNumber())
	if last := first + int64(len(b.IDs)) - 1; n < first || n > last {
		return 0, scan.ErrorAt(line, fmt.Sprintf("there is no vertex %d; the file declares vertices %d to %d", n, first, last))
	}
	return VertexID(n - first), nil
}

// Label offers a name for v. See names for when it is taken.
func (b *Builder) Label(v VertexID, label string) {
	label = scan.Trim(label)
	if label != "" {
		b.Labels = Lengthened(b.Labels, int(v)+1)
		b.Labels[v] = problem.CanonicalName(label)
	}
}

// Finder turns a word of the file into a vertex: Builder.Vertex, Builder.Numbered or a reader's own.
type Finder func(line int, word string) (VertexID, error)

// Link is Edge for ends that have yet to be looked up.
func (b *Builder) Link(line int, find Finder, from, to, weight string) error {
	u, err := find(line, from)
	if err != nil {
		return err
	}
	v, err := find(line, to)
	if err != nil {
		return err
	}
	return b.Edge(line, u, v, weight)
}

// Edge records an edge with its weight as written, which is empty if it has none.
func (b *Builder) Edge(line int, from, to VertexID, weight string) error {
	b.Listed++
	if b.Listed > problem.MaxEdges {
		return scan.ErrorAt(line, ErrTooManyEdges.Error())
	}
	if from == to {
		b.loops.Add(line)
		return nil
	}
	capacity, err := b.capacity(line, weight)
	if err != nil {
		return err
	}
	b.Edges = append(GrowIfFull(b.Edges), ListedEdge{from, to, capacity, int32(line)})
	return nil
}

func (b *Builder) capacity(line int, weight string) (int32, error) {
	if scan.IsMissing(weight) {
		b.unweighted.Add(line)
		return 1, nil
	}
	b.weighted.Add(line)
	value, isNumber := scan.Number(weight)
	b.notOne = b.notOne || value != 1
	if isNumber && value == 0 {
		b.ZeroEdges.Add(line)
	}
	if !b.Options.Capacities {
		return 1, nil
	}
	if b.DecimalComma && scan.OneGroup.MatchString(weight) {
		return 0, scan.AmbiguousNumber(line, "capacity", weight)
	}
	capacity, err := scan.WholeIn(line, "capacity", weight, 0, problem.MaxValue)
	return int32(capacity), err
}

// Finish makes the File, unless the reader ended with an error.
func (b *Builder) Finish(err error) (*File, error) {
	if err == nil {
		b.File.Problem, err = b.problem()
	}
	if err != nil {
		return nil, b.locate(err)
	}
	file := b.File
	return &file, nil
}

func (b *Builder) problem() (*problem.Problem, error) {
	if len(b.IDs) == 0 {
		return nil, errors.New("the graph has no vertices")
	}
	if b.NumbersAsIDs {
		b.orderByNumber()
	}
	p := problem.New(problem.Graph{Vertices: make([]problem.Vertex, len(b.IDs))})
	names := b.names()
	for v, name := range names {
		p.Vertices[v] = problem.NewVertex(name)
	}
	b.warnOfLookalikes(names)
	b.reportWeights()
	b.reportWeightSources()
	b.missingEntries.Report(b.Warn, "read %s of the matrix as no edge", "missing value")
	b.loops.Report(b.Note, "dropped %s", "loop")
	var err error
	if p.Edges, err = b.mergeEdges(names); err != nil {
		return nil, err
	}
	if len(p.Edges) == 0 {
		b.Warn(0, "the graph has no edges")
	}
	if b.Complete != nil {
		err = b.Complete(p)
	}
	return p, err
}

func (b *Builder) reportWeights() {
	switch {
	case !b.Options.Capacities:
		if b.notOne {
			b.Note(0, "edge weights are ignored; --capacities makes them capacities")
		}
		b.ZeroEdges.Report(b.Warn, "kept %s of weight 0, since weights are ignored; --capacities drops such edges", "edge")
		if b.Options.Merge != "" {
			b.Warn(0, "--merge has no effect without --capacities")
		}
	case b.weighted.Count == 0 && b.unweighted.Count > 0:
		b.Warn(0, "the file gives no edge weights, so each edge it lists has capacity 1")
	default:
		b.unweighted.Report(b.Note, "gave capacity 1 to %s with no weight", "edge")
		b.ZeroEdges.Report(b.Note, "dropped %s of capacity 0", "edge")
	}
}

// File is what was read.
type File struct {
	// Problem has a valid graph. Only AMPL data sets its key and budget.
	Problem  *problem.Problem
	Format   Format
	Encoding string
	// Notes say what was merged, dropped or ignored, and Warnings what may have been misread.
	// Each starts with the name of the file.
	Notes, Warnings []string
}

// Symbol is the member of a set that a token stands for. In AMPL 3, 03 and 3.0 are one number.
func Symbol(t scan.Token) string {
	if _, plain := smallNumber(t.Text); t.Kind == scan.WordToken && !plain {
		if n, ok := scan.Whole(t.Text); ok {
			return strconv.FormatInt(n, 10)
		}
	}
	return t.Text
}
