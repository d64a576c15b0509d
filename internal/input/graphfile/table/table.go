// Package table reads edge lists, matrices and adjacency lists, from text or a workbook, and writes the first two.
package table

import (
	"errors"
	"slices"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

const (
	// mostTitles bounds the rows above a table, and sampleRows those that its layout is judged by.
	mostTitles = 10
	sampleRows = 200
)

// row is a row of a text table or of a sheet that is not blank.
type row struct {
	line    int
	cells   []string // trimmed, up to the last that is not empty
	written int      // how many cells there were, empty ones included
}

// fill sets the cells and reports whether any has text.
func (r *row) fill(cells []string) bool {
	r.written = len(cells)
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	r.cells = cells
	return len(cells) > 0
}

// at returns a cell, or "" if the row has no such column.
func (r row) at(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// rowSource returns one row after another. The cells are valid until the next call.
type rowSource func() (r row, found bool, err error)

// table is rows of cells that can be gone through several times, so that none need be kept.
type table struct {
	open     func() rowSource
	spaced   bool  // white space separates the cells
	sheet    bool  // empty cells at the end of a row are not stored
	comments []row // the last few above the first row, as cells

	titles, margin int   // rows above the table and empty columns to its left
	head           []row // its first rows
}

var errStop = errors.New("stop")

// each calls visit for the rows of the table after the first skip, until it returns errStop.
func (t *table) each(skip int, visit func(row) error) error {
	next := t.open()
	for i := 0; ; i++ {
		r, found, err := next()
		if err != nil || !found {
			return err
		}
		if i < t.titles+skip {
			continue
		}
		if t.margin > 0 {
			if filled(r.cells[:min(t.margin, len(r.cells))]) > 0 {
				return scan.ErrorAt(r.line, "this row starts to the left of the rows above it")
			}
			r.cells, r.written = r.cells[t.margin:], r.written-t.margin
		}
		if err := visit(r); errors.Is(err, errStop) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (t *table) sample() error {
	t.head = nil
	cells := 0
	return t.each(0, func(r row) error {
		r.cells = slices.Clone(r.cells)
		t.head = append(t.head, r)
		cells += len(r.cells)
		if len(t.head) == sampleRows || cells > scan.MaxColumns && len(t.head) > mostTitles {
			return errStop
		}
		return nil
	})
}

// count returns the number of rows, but stops counting at most.
func (t *table) count(most int) int {
	if len(t.head) >= most {
		return most
	}
	n := 0
	// A faulty row is reported when the table is read.
	_ = t.each(0, func(row) error {
		n++
		if n == most {
			return errStop
		}
		return nil
	})
	return n
}

// recurs reports whether either of the first two cells of head[i] is a vertex in a later row.
func (t *table) recurs(i int) bool { return t.recursIn(i, fields.Pair{0, 1}) }

func (t *table) recursIn(i int, ends fields.Pair) bool {
	return t.occursBelow(i, ends, t.head[i].at(ends[0]), t.head[i].at(ends[1]))
}

// occursBelow looks for names in two columns below head[i]. Copies of that row do not count, since
// files joined end to end repeat their header.
func (t *table) occursBelow(i int, ends fields.Pair, names ...string) (found bool) {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	_ = t.each(i+1, func(r row) error {
		found = (slices.Contains(names, r.at(ends[0])) || slices.Contains(names, r.at(ends[1]))) && !slices.Equal(r.cells, t.head[i].cells)
		if found || len(names) == 0 {
			return errStop
		}
		return nil
	})
	return found
}

// readTable reads an edge list, an adjacency list or a matrix.
func readTable(b *build.Builder, t *table) error {
	if err := t.sample(); err != nil {
		return err
	}
	if len(t.head) == 0 {
		return errors.New("there is nothing to read but blank lines and comments")
	}
	if b.Options.Format == build.AdjacencyList || b.File.Format == build.AdjacencyList {
		return readAdjacencyList(b, t)
	}
	if err := t.findTable(b); err != nil {
		return err
	}
	shape, isMatrix, err := matrixShape(b, t)
	if err != nil {
		return err
	}
	format, read := build.EdgeList, readEdgeList
	if isMatrix {
		format, read = build.Matrix, shape.read
	}
	if !t.sheet {
		b.File.Format = format
	}
	return read(b, t)
}

func widest(rows []row) (width int) {
	for _, r := range rows {
		width = max(width, len(r.cells))
	}
	return width
}

// columnIs reports whether there are rows and each has a cell in the column that passes the test.
func columnIs(rows []row, column int, test func(string) bool) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(r row) bool { return !test(r.at(column)) })
}

func columnOf(rows []row, column int) []string {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.at(column)
	}
	return cells
}

// countsUp reports whether the cells are 0, 1, 2, ... or 1, 2, 3, ...
func countsUp(cells []string) bool {
	var first int64
	for i, cell := range cells {
		n, ok := scan.Whole(cell)
		if i == 0 {
			first = n
		}
		if !ok || first < 0 || first > 1 || n != first+int64(i) {
			return false
		}
	}
	return len(cells) > 0
}

// readAdjacencyList reads rows that each give a vertex and then its neighbours.
func readAdjacencyList(b *build.Builder, t *table) error {
	b.NumbersAsIDs = true
	defer warnOfFragments(b)
	skip := 0
	if b.Options.Header == build.HeaderYes {
		skip = 1
	}
	b.File.Table = &build.Table{}
	return t.each(skip, func(r row) error {
		b.File.Table.AddRow(r.line)
		return b.LinkToEach(r.line, r.cells[0], r.cells[1:])
	})
}
