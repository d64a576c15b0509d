package build

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// File is what was read.
type File struct {
	// Problem has a valid graph. Only AMPL data sets its key and budget.
	Problem  *problem.Problem
	Format   Format
	Encoding string
	Table    *Table // nil unless the file is a table
	// Notes say what was merged, dropped or ignored, and Warnings what looks like a mistake in the file.
	// Each starts with the name of the file.
	Notes, Warnings []string

	IDs []string // of each vertex, as the file writes them
	// Attributes are the names of those that the vertices have, and Found says which roles they filled.
	Attributes []string
	Found      [Roles]bool
}

// Table says which rows and columns of a table were used. Each number counts from 1, and is 0 where there is none.
type Table struct {
	Header     []string // the names of the columns of an edge list, if it has any
	HeaderLine int

	FirstLine, LastLine, Rows int // of the rows that were used

	FromColumn, ToColumn, WeightColumn int // of an edge list
	FirstColumn, LastColumn            int // of the entries of a matrix
}

// AddRow counts a row as used.
func (t *Table) AddRow(line int) {
	if t.Rows == 0 {
		t.FirstLine = line
	}
	t.LastLine = line
	t.Rows++
}

// Finish makes the File, unless the reader ended with an error.
func (b *Builder) Finish(err error) (*File, error) {
	if err == nil {
		b.File.Problem, err = b.problem()
	}
	if err != nil {
		return nil, b.Locate(err)
	}
	file := b.File
	return &file, nil
}

func (b *Builder) problem() (*problem.Problem, error) {
	if err := cmp.Or(b.checkFilter(), b.checkIDs(), b.dropMissingEnds(), b.settleMarkers()); err != nil {
		return nil, err
	}
	// A projection has capacities of its own, so they are checked after it.
	if err := errors.Join(b.checkEdgeAttributes(), b.finishTwoMode(), b.checkCapacities()); err != nil {
		return nil, err
	}
	if len(b.IDs) == 0 {
		return nil, errors.New("the graph has no vertices")
	}
	if b.NumbersAsIDs {
		b.orderByNumber()
	}
	b.File.IDs = b.IDs
	p := problem.New(problem.Graph{Vertices: b.namedVertices()})
	if err := b.ApplyAttributes(p); err != nil {
		return nil, err
	}
	names := namesOf(p.Vertices)
	b.warnOfLookalikes(names)
	b.reportWeights()
	b.loops.Report(b.Note, "dropped %s", "loop")
	var err error
	if p.Edges, err = b.mergeEdges(names); err != nil {
		return nil, err
	}
	if len(p.Edges) == 0 {
		b.Warn(0, "the graph has no edges")
	}
	if err := b.checkForMarker(&p.Graph); err != nil {
		return nil, err
	}
	if b.Complete != nil {
		err = b.Complete(p)
	}
	return p, err
}

// place is the start of a message about a line, or about the whole file if line is 0.
func (b *Builder) place(line int) string {
	if line == 0 {
		return message.Line(b.Name) + ": "
	}
	return fmt.Sprintf("%s:%d: ", message.Line(b.Name), line)
}

// Locate turns a reader's error into the one the caller sees.
func (b *Builder) Locate(err error) error {
	at := &scan.LineError{}
	errors.As(err, &at)
	return problem.Invalid(fmt.Errorf("%s%w", b.place(at.Line), err))
}

// Note tells the user what was merged, dropped or ignored.
func (b *Builder) Note(line int, message string) {
	b.File.Notes = append(b.File.Notes, b.place(line)+message)
}

// Warn tells the user what looks like a mistake in the file. A doubt about how to read it is an error.
func (b *Builder) Warn(line int, message string) {
	b.File.Warnings = append(b.File.Warnings, b.place(line)+message)
}
