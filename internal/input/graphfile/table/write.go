package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// WriteEdgeList writes g as CSV under the header source,target, with a capacity column if some
// capacity is not 1. A vertex with no edge has a row with an empty target. Read with
// Options.Capacities, the file gives the same vertices, edges and capacities. Weights, costs and
// protection are not written.
func WriteEdgeList(w io.Writer, g *problem.Graph) error {
	cells, err := nameCells(g)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	weighted := slices.ContainsFunc(g.Edges, func(e problem.Edge) bool { return e.Capacity != 1 })
	// Only the third column tells the header from an edge between vertices with its names.
	weighted = weighted || slices.ContainsFunc(g.Vertices, func(v problem.Vertex) bool {
		return strings.EqualFold(v.Name, "source") || strings.EqualFold(v.Name, "target")
	})
	header, noTarget := "source,target", ","
	if weighted {
		header, noTarget = header+",capacity", ",,"
	}
	fmt.Fprintln(out, header)
	before, after := loneRows(g)
	for _, v := range before {
		fmt.Fprintln(out, cells[v]+noTarget)
	}
	for _, e := range g.Edges {
		row := append(append(append(out.AvailableBuffer(), cells[e.U]...), ','), cells[e.V]...)
		if weighted {
			row = strconv.AppendInt(append(row, ','), e.Capacity, 10)
		}
		if _, err := out.Write(append(row, '\n')); err != nil {
			return err
		}
	}
	for _, v := range after {
		fmt.Fprintln(out, cells[v]+noTarget)
	}
	return out.Flush()
}

// loneRows lists the vertices that get a row to themselves: after the edges those that have none,
// or before the edges all of them if they would be read back in another order. Vertices that are
// all numbers are read back in order of number.
func loneRows(g *problem.Graph) (before, after []int) {
	seen := make([]bool, len(g.Vertices))
	var order []int
	for _, e := range g.Edges {
		for _, v := range [2]int{e.U, e.V} {
			if !seen[v] {
				seen[v], order = true, append(order, v)
			}
		}
	}
	allNumbers := true
	for v, vertex := range g.Vertices {
		if !seen[v] {
			after = append(after, v)
		}
		_, isWhole := scan.Whole(vertex.Name)
		allNumbers = allNumbers && isWhole
	}
	order = append(order, after...)
	if allNumbers || slices.IsSorted(order) {
		return nil, after
	}
	slices.Sort(order)
	return order, nil
}

// WriteMatrix writes g as a symmetric CSV matrix of capacities, with the names along the top and
// down the side. It reads back as WriteEdgeList does, with the edges in the order of the rows.
func WriteMatrix(w io.Writer, g *problem.Graph) error {
	if n := int64(len(g.Vertices)); 2*n*(n+20) > files.MaxBytes {
		return problem.Invalid(fmt.Errorf("a matrix of %d vertices is past the limit of %d MiB on a file; write an edge list",
			n, files.MaxBytes>>20))
	}
	cells, err := nameCells(g)
	if err != nil {
		return err
	}
	incident := make([][]problem.Edge, len(cells))
	for _, e := range g.Edges {
		incident[e.U], incident[e.V] = append(incident[e.U], e), append(incident[e.V], e)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, ","+strings.Join(cells, ","))
	capacities := make([]int64, len(cells))
	var row []byte
	for u, cell := range cells {
		clear(capacities)
		for _, e := range incident[u] {
			capacities[e.U+e.V-u] = e.Capacity
		}
		row = append(row[:0], cell...)
		for _, capacity := range capacities {
			row = strconv.AppendInt(append(row, ','), capacity, 10)
		}
		if _, err := out.Write(append(row, '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

// nameCells spells each name so that neither a spreadsheet nor the reader takes it for anything else.
func nameCells(g *problem.Graph) ([]string, error) {
	needsQuotes := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	cells := make([]string, len(g.Vertices))
	for v, vertex := range g.Vertices {
		cell := vertex.Name
		if cell != scan.Trim(cell) || strings.ContainsFunc(cell, unicode.IsControl) {
			return nil, problem.Invalid(fmt.Errorf("a table cannot hold the name %s, which has a control character "+
				"or space at an end", scan.Quote(cell)))
		}
		if isFormula(cell) {
			cell = "'" + cell
		}
		if strings.ContainsFunc(cell, needsQuotes) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		cells[v] = cell
	}
	return cells, nil
}

// isFormula reports whether a name needs an apostrophe before it in a spreadsheet. It looks past
// apostrophes that the name has already, so that taking one off again always gives the name back.
func isFormula(name string) bool {
	bare := strings.TrimLeft(name, "'")
	return message.Cell(bare) != bare
}
