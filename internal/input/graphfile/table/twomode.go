package table

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// incidenceLayout finds the labels of a table whose rows and columns are different things, so that they cannot be matched.
func incidenceLayout(b *build.Builder, t *table, width int) (l matrixLayout) {
	first := t.head[0]
	l.top = b.Options.Header == build.HeaderYes || b.Options.Header == "" && len(t.head) > 1 &&
		(!mostly(first.cells[1:], isEntry) || width > 2 && countsUp(first.cells) || first.at(0) == "" && mayBeLabels(first.cells[1:]))
	body := t.head[oneIf(l.top):]
	side := columnOf(body, 0)
	l.side = !mostly(side, isEntry) || l.top && (first.at(0) == "" || first.written < width || fields.Index.Has(first.at(0)) || fields.VertexID.Has(first.at(0))) ||
		len(side) > 2 && mayBeLabels(side) && (countsUp(side) || allBinary(matrixLayout{top: l.top, side: true}.entries(t)))
	l.corner = l.top && l.side && (len(first.cells) >= width || first.at(0) == "")
	return l
}

// twoModeShape recognises a table of who attended what, which would otherwise pass for edges that end at 0 and 1.
func twoModeShape(b *build.Builder, t *table, rows, width int) (l matrixLayout, found bool, err error) {
	if len(t.head) < 2 || width < 2 {
		return l, false, nil
	}
	l = incidenceLayout(b, t, width)
	entries, body := l.entries(t), t.head[oneIf(l.top):]
	cells := slices.Concat(entries...)
	isBinary := allBinary(entries) && width > 2
	if b.Options.TwoMode != "" {
		isWide := width > 3 && mostly(cells, isEntry) && !namesItsEnds(b, t) && (l.top || l.side || width > 4)
		return l, b.Options.Format == build.Matrix || isBinary || isWide || l.corner && t.head[0].at(0) == "" && mostly(cells, isEntry), nil
	}
	if b.Options.Format != "" || !l.side || width < 3 || len(body) < 3 || !mayBeLabels(columnOf(body, 0)) {
		return l, false, nil
	}
	isNamed := !mostly(columnOf(body, 0), isEntry)
	isSquare := rows-oneIf(l.top) == width-1
	switch {
	case isBinary && !isSquare && (l.top || isNamed && width > 3):
		return l, true, nil
	case l.corner && isNamed && width == 3 && len(body) > 3 && mostly(cells, scan.IsNumber) && t.head[0].at(0) != "" &&
		!fields.EdgeWeight.Has(t.head[0].at(2)) && !gatherEvidence(t, 1, nil).mayBeEnds(fields.Pair{1, 2}) && !namesEnds(t.head[0].cells):
		return l, false, scan.AdviceAt(t.head[0].line, "each row names something new and then has two numbers, so this may be a two-mode table and no list of edges; ",
			"give {FileOptions.Format matrix} {TwoMode bipartite}, or {FileOptions.Format edgelist}")
	}
	return l, false, nil
}

// readTwoMode reads a matrix whose rows and columns are different kinds of vertex.
func (l matrixLayout) readTwoMode(b *build.Builder, t *table) error {
	top := l.topLabels(t)
	for len(top) < widest(t.head)-oneIf(l.side)-oneIf(l.totalColumn > 0) && !l.top {
		top = append(top, strconv.Itoa(len(top)+1))
	}
	rows, err := l.rowVertices(b, t, b.RowVertex, nil)
	if err != nil {
		return err
	}
	columns := make([]build.VertexID, len(top))
	for j, label := range top {
		if columns[j], err = addLabel(b.ColumnVertex, t.head[0].line, label, len(rows)+j); err != nil {
			return err
		}
	}
	i := 0
	return l.eachRow(b, t, func(r row) error {
		if len(r.cells) > len(columns) || !t.sheet && r.written < len(columns) {
			return scan.ErrorAt(r.line, fmt.Sprintf("this row has %s, but the table has %s", message.Count(r.written, "entry"), message.Count(len(columns), "column")))
		}
		i++
		return addEntries(b, r, rows[i-1], columns)
	})
}
