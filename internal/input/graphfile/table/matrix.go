package table

import (
	"fmt"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

const notAMatrix = "; if this is a table of edges, " + pickColumns

// read reads the table as an adjacency matrix.
func (l matrixLayout) read(b *build.Builder, t *table) error {
	skip := 0
	if l.top {
		skip = 1
	}
	rowVertices, columnVertices, err := l.vertices(b, t, skip)
	if err != nil {
		return err
	}
	if l.top && !l.side && b.Options.Header == "" {
		b.Note(t.head[0].line, "took "+scan.QuoteAll(t.head[0].cells)+" as the names of the vertices")
	}
	n, i := len(rowVertices), 0
	// A lower triangle may stop at or before the diagonal. Any other short row has lost something.
	shortBy := -1
	err = t.each(skip, func(r row) error {
		if l.side {
			r.cells, r.written = r.cells[1:], r.written-1
		}
		if i == 0 && r.written < n && r.written <= 1 {
			shortBy = 1 - r.written
		}
		if len(r.cells) > n || !t.sheet && (shortBy < 0 && r.written < n || shortBy >= 0 && r.written != i+1-shortBy) {
			return scan.AdviceAt(r.line, fmt.Sprintf("this row has %s, but the matrix has %s",
				scan.Counted(min(r.written, max(len(r.cells), n-1)), "entry"), scan.Counted(n, "row")), notAMatrix)
		}
		for j, cell := range r.cells {
			if err := b.MatrixEntry(r.line, rowVertices[i], columnVertices[j], cell); err != nil {
				return err
			}
		}
		i++
		return nil
	})
	b.EndMatrix(0)
	return err
}

// vertices adds the vertices to the graph, and returns that of each row and of each column.
func (l matrixLayout) vertices(b *build.Builder, t *table, skip int) (rows, columns []build.VertexID, err error) {
	first := t.head[0]
	top := first.cells
	if l.corner {
		top = top[1:]
	}
	err = t.each(skip, func(r row) error {
		i := len(rows)
		label := strconv.Itoa(i + 1)
		switch {
		case i == scan.MaxColumns:
			return scan.AdviceAt(r.line, "there are too many rows for a matrix", notAMatrix)
		case l.side:
			label = r.cells[0]
		case l.top && i < len(top):
			label, r.line = top[i], first.line
		case l.top:
			rows = append(rows, 0) // counted for the message below
			return nil
		}
		if label == "" {
			return scan.AdviceAt(r.line, "a row or column of the matrix has no label", notAMatrix)
		}
		v, err := b.Vertex(r.line, scan.WholeLabel(label))
		if err == nil && int(v) != i {
			err = scan.AdviceAt(r.line, "the label "+scan.Quote(label)+" is used twice", notAMatrix)
		}
		rows = append(rows, v)
		return err
	})
	if err != nil || !l.top {
		return rows, rows, err
	}
	if len(top) != len(rows) {
		return nil, nil, scan.AdviceAt(first.line, fmt.Sprintf("the matrix has %s and %s, but an adjacency matrix is square",
			scan.Counted(len(rows), "row"), scan.Counted(len(top), "column")), notAMatrix)
	}
	columns = make([]build.VertexID, len(top))
	taken := make([]bool, len(top))
	for j, label := range top {
		v, found := b.Find(scan.WholeLabel(label))
		if !found && scan.SameLabel(label, b.IDs[j]) {
			v, found = build.VertexID(j), true
		}
		if !found {
			return nil, nil, scan.AdviceAt(first.line, "the column "+scan.Quote(label)+" has no row of that name, "+
				"but an adjacency matrix has the same labels on both sides", notAMatrix)
		} else if taken[v] {
			return nil, nil, scan.AdviceAt(first.line, "the label "+scan.Quote(label)+" is used twice", notAMatrix)
		}
		columns[j], taken[v] = v, true
	}
	return rows, columns, nil
}
