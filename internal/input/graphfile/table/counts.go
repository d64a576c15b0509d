package table

import (
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// This file is about a first row that gives the numbers of vertices and edges, as "34 78", "34 78 5" and
// "34 34 156" do. Read as an edge it would join the network and change the answer.

// extent is what the rows below the first hold.
type extent struct {
	rows, largest int64 // the largest vertex that is a number
	isAlike       bool  // some sampled row is as long as the first
}

// wholeCells returns the cells of the first row, if they could be counts.
func (t *table) wholeCells() (numbers []int64) {
	const most = 5
	for _, cell := range t.head[0].cells {
		n, ok := scan.Digits(scan.WholeLabel(cell))
		if !ok || len(numbers) == most {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// measure stops early at rows that no counts in the first could describe.
func (t *table) measure(counts []int64) (x extent, fits bool) {
	x.isAlike = slices.ContainsFunc(t.head[1:], func(r row) bool { return len(r.cells) == len(counts) })
	most := slices.Max(counts)
	fits = true
	_ = t.each(1, func(r row) error {
		u, uWhole := scan.Whole(r.at(0))
		v, vWhole := scan.Whole(r.at(1))
		x.rows++
		if uWhole && vWhole {
			x.largest = max(x.largest, u, v)
		}
		fits = x.rows <= 2*most && x.largest <= max(counts[0], counts[1])
		if !fits {
			return errStop
		}
		return nil
	})
	return x, fits
}

// describes reports whether so many vertices and edges fit. Edges may be listed, or counted, in both directions.
func (x extent) describes(vertices, edges int64) bool {
	isTight := (x.largest >= vertices-1 || x.largest == 0) && min(edges, x.rows) >= vertices-1
	// So few edges among so many vertices are likelier a chance than a count.
	return vertices >= 3 && edges >= 2 && x.largest <= vertices && 2*edges >= vertices &&
		(x.rows == edges || isTight && (x.rows == 2*edges || 2*x.rows == edges && x.largest < max(vertices, edges)))
}

// areCounts reports whether the first row surely holds counts, and refuses one that may.
func (l *edgeList) areCounts() (bool, error) {
	counts, line := l.wholeCells(), l.head[0].line
	if len(counts) < 2 || len(l.head) < 2 {
		return false, nil
	}
	x, fits := l.measure(counts)
	vertices, edges, found := x.findCounts(counts)
	hasQueries := len(counts) == 3 && x.largest <= counts[0] && x.rows == counts[1]+counts[2] &&
		(!x.isAlike || len(l.head[1].cells) != len(l.head[len(l.head)-1].cells))
	switch {
	case fits && found && (!x.isAlike && x.rows > 2 || len(counts) == 3 && counts[0] == counts[1]):
		l.Note(line, fmt.Sprintf("skipped this row, which counts %d vertices and %d edges", vertices, edges))
		return true, nil
	case fits && found:
		return false, scan.AdviceAt(line, fmt.Sprintf("this row may be an edge, or may count %d vertices and %d edges; ", vertices, edges),
			"give {Header yes} to skip it or {Header no} to read it as an edge")
	case fits && hasQueries:
		return false, scan.ErrorAt(line, fmt.Sprintf("this row seems to count %d vertices, %d edges and %s after them; keep only the edges",
			counts[0], counts[1], message.Count(int(counts[2]), "query")))
	case fits && x.largest <= counts[0] && counts[0] <= x.largest+1 && counts[1] > counts[0] && x.rows > counts[1] && x.rows <= counts[1]+2 &&
		(counts[1] > counts[0]+1 || len(counts) < widest(l.head)):
		return false, scan.ErrorAt(line, fmt.Sprintf("this row seems to count %d vertices and %d edges, but %d rows follow; keep only the edges",
			counts[0], counts[1], x.rows))
	case len(l.head) > 2 && !x.isAlike:
		l.Warn(line, "this row is read as an edge, but is not as long as the others; if it holds counts, give --header yes")
	case fits && x.rows > 2 && (x.largest == 0 && !scan.IsNumber(l.head[1].at(0)) && !scan.IsNumber(l.head[1].at(1)) || x.rows == counts[1] && x.describes(counts[0], counts[1])):
		l.Warn(line, "this row is read as an edge, but may count the vertices and edges; if it does, give --header yes")
	case fits && x.rows > 2 && counts[1] > counts[0] && counts[0] >= x.largest && counts[0] <= x.largest+1:
		l.Warn(line, "this row is read as an edge, but no other has so large a number; if it holds counts, give --header yes")
	}
	return false, nil
}

// findCounts tries the usual orders. The rarer ones count only if the row is unlike an edge.
func (x extent) findCounts(counts []int64) (vertices, edges int64, found bool) {
	a, b, last := counts[0], counts[1], counts[len(counts)-1]
	isUnlikeEdge := !x.isAlike || max(a, b) > x.largest
	switch {
	case len(counts) == 3 && a == b && x.describes(a, last) && (isUnlikeEdge || 2*x.rows != last):
		return a, last, true
	case x.describes(a, b) && (isUnlikeEdge || len(counts) == 2 && 2*x.rows != b):
		return a, b, true
	case (!x.isAlike || a > max(b, x.largest)) && a == x.rows && b <= x.largest+1 && x.describes(b, a):
		return b, a, true
	}
	return 0, 0, false
}

// warnOfRowCount is for counts that --header yes skips, and that the rest of the file falls short of.
func (l *edgeList) warnOfRowCount() {
	counts := l.wholeCells()
	if len(counts) < 2 || counts[0] == 0 || len(l.head) < 2 {
		return
	}
	x, _ := l.measure(counts)
	isCount := func(n int64) bool { return n == x.rows || n == 2*x.rows || 2*n == x.rows }
	if x.rows < counts[1] && x.rows != counts[0] && !slices.ContainsFunc(counts[1:], isCount) {
		l.Warn(l.head[0].line, fmt.Sprintf("if this row counts the edges, the file is cut short: it has %d", x.rows))
	}
}
