// Package table reads edge lists, matrices and adjacency lists, from text or a workbook, and writes the first two.
package table

import (
	"errors"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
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
	open   func() rowSource
	spaced bool // white space separates the cells
	sheet  bool // empty cells at the end of a row are not stored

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

// recurs reports whether either of the first two cells of head[i] is a vertex in a later row. Copies
// of the row do not count, since files joined end to end repeat their header.
func (t *table) recurs(i int) bool {
	first, found := t.head[i], false
	names := slices.DeleteFunc([]string{first.at(0), first.at(1)}, func(name string) bool { return name == "" })
	_ = t.each(i+1, func(r row) error {
		if (slices.Contains(names, r.at(0)) || slices.Contains(names, r.at(1))) && !slices.Equal(r.cells, first.cells) {
			found = true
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

// findTable leaves out any titles above the table and empty columns to its left.
func (t *table) findTable(b *build.Builder) error {
	titles := t.titlesAboveHeader(b.Options)
	if titles < 0 {
		for titles = 0; titles < min(mostTitles, len(t.head)-1) && t.isTitle(titles, b.Options); {
			titles++
		}
	}
	if titles > 0 {
		b.Note(t.head[0].line, "skipped "+scan.Counted(titles, "title row")+", starting with "+
			scan.Quote(scan.Trim(strings.Join(t.head[0].cells, " "))))
	}
	if i := slices.IndexFunc(t.head[:titles], func(r row) bool { return mayBeEdge(r, t.head[titles:]) }); i >= 0 {
		b.Warn(t.head[i].line, "this row is skipped as a title, but names a vertex; if it is an edge, write it as the rows below it are")
	}
	t.titles, t.margin = titles, scan.MaxColumns
	for _, r := range t.head[titles:] {
		t.margin = min(t.margin, slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }))
	}
	return t.sample()
}

// mayBeEdge reports whether a title could be an edge that was typed with another separator.
func mayBeEdge(title row, body []row) bool {
	words := strings.FieldsFunc(strings.Join(title.cells, " "), func(r rune) bool { return strings.ContainsRune(" \t,;|", r) })
	// "Trial 3" is a title, even if there is a vertex 3.
	return (len(words) == 2 || len(words) == 3 && scan.IsNumber(words[2])) && scan.IsNumber(words[0]) == scan.IsNumber(words[1]) &&
		overlap(words[:2], slices.Concat(columnOf(body, 0), columnOf(body, 1)))
}

// titlesAboveHeader finds a header by the names in it, or returns -1.
func (t *table) titlesAboveHeader(opts build.Options) int {
	if opts.Header == build.HeaderNo || opts.Format == build.Matrix {
		return -1
	}
	for i, r := range t.head[:min(len(t.head), mostTitles+1)] {
		_, _, known := EndColumns(r.cells)
		known = known || namesColumns(r.cells, opts.Columns)
		if known && (i == 0 || t.isHeaderLike(i)) {
			return i
		}
	}
	return -1
}

// isHeaderLike keeps an edge such as "source sink 5" from making titles of the edges above it.
func (t *table) isHeaderLike(i int) bool {
	if i == len(t.head)-1 || slices.ContainsFunc(t.head[i].cells, scan.IsNumber) || t.recurs(i) {
		return false
	}
	above := t.head[i-1]
	return len(above.cells) != len(t.head[i].cells) || !t.recurs(i-1) && !t.sharesStem(i)
}

func (t *table) isTitle(i int, opts build.Options) bool {
	r, next := t.head[i], t.head[i+1]
	if filled(r.cells) == 1 {
		if scan.IsNumber(r.at(0)) { // the number of vertices, unless it is the tip of a triangle
			return r.written == 1 && (opts.Format != build.Matrix || len(next.cells) > 2)
		}
		return r.written == 1 || !t.recurs(i)
	}
	if opts.Header == build.HeaderNo || r.at(0) == "" || scan.IsNumber(r.at(0)) {
		return false
	}
	// A title that holds the separator is told by its shape, and by naming no vertex.
	body := t.head[(i+1+len(t.head))/2:]
	width := widest(body)
	odd := len(r.cells) < width-1 && (!isEntry(r.at(1)) || !isEntry(next.at(1)) || next.at(0) == "") ||
		len(r.cells) > width && !scan.IsNumber(r.at(2)) && t.spaced ||
		columnIs(body, 0, scan.IsNumber) && columnIs(body, 1, scan.IsNumber) && !scan.IsNumber(next.at(0)) && !isEntry(next.at(1))
	return (odd || t.startsMatrix(i+1) && !t.startsMatrix(i) && r.at(1) != t.head[i+2].at(0)) && !t.recurs(i)
}

// startsMatrix reports whether head[i] has a corner with text, and labels that go on down the side.
func (t *table) startsMatrix(i int) bool {
	r := t.head[i]
	return i+2 < len(t.head) && !isEntry(r.at(0)) && r.at(1) == t.head[i+1].at(0) && r.at(2) == t.head[i+2].at(0) &&
		isEntry(t.head[i+1].at(1))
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
	return t.each(skip, func(r row) error {
		_, err := b.Vertex(r.line, r.cells[0])
		for _, neighbour := range r.cells[1:] {
			if err == nil && neighbour != "" {
				err = b.Link(r.line, b.Vertex, r.cells[0], neighbour, "")
			}
		}
		return err
	})
}
