package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/support/option"
)

const noColumn = -1

// edgeColumns says where the parts of an edge are in a row.
type edgeColumns struct {
	source, target, weight int
	width                  int  // a row with more cells is a fault; 0 if any number will do
	weightIsNumber         bool // text in the weight's column is a fault, even if weights are ignored
}

const pickColumns = "name the two ends with {Columns}, as in {Columns 1,2}"

func readEdgeList(b *build.Builder, t *table) error {
	b.NumbersAsIDs = true
	headed, err := hasHeader(b, t)
	if err != nil {
		return err
	}
	var header []string
	skip := 0
	if headed {
		header, skip = t.head[0].cells, 1
	}
	var columns edgeColumns
	switch {
	case len(b.Options.Columns) > 0:
		columns, err = chosenColumns(b, t, header)
	case headed && !scan.IsNumber(header[0]):
		columns, err = namedColumns(b, t)
	default:
		columns, err = bareColumns(b, t, t.head[skip:])
	}
	if err != nil {
		return err
	}
	if t.sheet && headed {
		columns.width = 0 // no separator can have split a cell
	}
	var lone, headers, otherHeaders scan.Tally
	mayRepeat := headed && !scan.IsNumber(header[0])
	err = t.each(skip, func(r row) error {
		if mayRepeat && slices.Equal(r.cells, header) {
			headers.Add(r.line)
			return nil
		}
		source, target, weight := r.at(columns.source), r.at(columns.target), r.at(columns.weight)
		if err := columns.check(t, r); err != nil {
			return err
		}
		if r.line != t.head[0].line && isUsualHeader(source, target) {
			otherHeaders.Add(r.line)
		}
		if target != "" {
			return b.Link(r.line, b.Vertex, source, target, weight)
		}
		lone.Add(r.line)
		_, err := b.Vertex(r.line, source)
		return err
	})
	headers.Report(b.Note, "skipped %s of the header", "repeat")
	lone.Report(b.Note, "read %s with no second vertex as a vertex alone", "row")
	otherHeaders.Report(b.Warn, "read %s like a header as an edge; if a second table starts here, keep only the table of edges", "row")
	warnOfMissingValues(b)
	warnOfLists(b)
	warnOfFragments(b)
	return err
}

func (c edgeColumns) check(t *table, r row) error {
	advice := "put a name that holds the separator in quotes, or " + pickColumns
	switch weight := r.at(c.weight); {
	case c.width > 0 && len(r.cells) > c.width:
		return scan.AdviceAt(r.line, fmt.Sprintf("this row has %d cells, where %d at most were expected; ", len(r.cells), c.width),
			advice+"; if rows list a vertex and its neighbours, give {FileOptions.Format adjlist}")
	case r.at(c.source) == "":
		return scan.ErrorAt(r.line, "this row has no first vertex")
	case r.at(c.target) == "" && weight != "":
		return scan.ErrorAt(r.line, "this row has a weight but no second vertex")
	case r.written <= c.target && !t.sheet:
		return scan.AdviceAt(r.line, "expected two vertices, found only "+scan.Quote(r.at(c.source)),
			"; if that is a vertex with no edges, give {FileOptions.Format adjlist}")
	case c.weightIsNumber && !scan.IsMissing(weight) && !scan.IsNumber(weight):
		return scan.ErrorAt(r.line, "expected a weight after the two vertices, found "+scan.Quote(weight)+"; "+advice)
	}
	return nil
}

// chosenColumns follows --columns.
func chosenColumns(b *build.Builder, t *table, header []string) (edgeColumns, error) {
	names := slices.Clone(header)
	for len(names) < widest(t.head) {
		names = append(names, strconv.Itoa(len(names)+1))
	}
	places := []int{noColumn, noColumn, noColumn}
	for i, wanted := range b.Options.Columns {
		place, err := scan.Pick("column", wanted, names)
		if err != nil {
			return edgeColumns{}, scan.ErrorAt(t.head[0].line, err.Error())
		} else if slices.Contains(places, place) {
			return edgeColumns{}, option.Error(scan.Quote(names[place]), " is named twice in {Columns}")
		}
		places[i] = place
	}
	columns := edgeColumns{source: places[0], target: places[1], weight: places[2]}
	if found := findColumn(header, weightNames); columns.weight == noColumn && !slices.Contains(places, found) {
		columns.weight = found
	}
	if !slices.ContainsFunc(b.Options.Columns, scan.IsNumber) {
		columns.width = t.head[0].written
	}
	return columns, nil
}

// namedColumns goes by the header.
func namedColumns(b *build.Builder, t *table) (edgeColumns, error) {
	first, body := t.head[0], t.head[1:]
	header := first.cells
	if len(body) > 0 && !slices.ContainsFunc(body, func(r row) bool { return len(r.cells) != first.written+1 }) {
		// R writes row numbers with no name above them; others leave the weight unnamed.
		numbered := !t.sheet && body[0].at(0) == "1" && countsUp(columnOf(body, 0))
		switch unnamedWeight := len(header) == 2 && columnIs(body, 2, scan.IsNumber); {
		case numbered && unnamedWeight:
			return edgeColumns{}, scan.AdviceAt(first.line, "the rows have one more cell than the header, which may be a row "+
				"number or a weight", "; give {Columns 2,3} or {Columns 1,2,3}")
		case numbered:
			header = append([]string{""}, header...)
		case unnamedWeight:
			header = append(slices.Clone(header), "weight")
		}
	}
	source, target, known := EndColumns(header)
	if !known {
		if key := scan.ColumnKey(first.at(1)); scan.ColumnKey(header[0]) == "id" && (key == "label" || key == "name") {
			return edgeColumns{}, scan.AdviceAt(first.line, "this looks like a table of vertices, not of edges; ",
				"give the table of edges, or "+pickColumns)
		}
		source = 0
		if len(header) > 2 && indexName.MatchString(scan.ColumnKey(header[0])) {
			source = 1
		}
		target = source + 1
		if findColumn(header, weightNames) == target {
			return edgeColumns{}, scan.AdviceAt(first.line, "an edge needs two vertices, but the second column is "+
				scan.Quote(header[target]), "; "+pickColumns)
		}
	}
	columns := edgeColumns{source: source, target: target, width: max(len(header), first.written, 2)}
	if !known && len(header) > 2 {
		tell := b.Warn
		if len(header) == target+2 && columnIs(body, target+1, scan.IsNumber) || len(header) == target+1 {
			tell = b.Note
		}
		tell(first.line, "took the columns "+scan.Quote(header[source])+" and "+scan.Quote(header[target])+
			" as the ends of each edge; --columns picks others")
	}
	if rival, found := rivalEnds(header, body, source, target); found {
		b.Warn(first.line, "took the columns "+scan.Quote(header[source])+" and "+scan.Quote(header[target])+" as the ends of each edge, but "+
			scan.Quote(header[rival[0]])+" and "+scan.Quote(header[rival[1]])+" may be meant; settle it with --columns")
	}
	if kind := slices.IndexFunc(header, func(name string) bool { return scan.ColumnKey(name) == "type" }); kind >= 0 {
		b.Directed = slices.ContainsFunc(body, func(r row) bool { return strings.EqualFold(r.at(kind), "directed") })
	}
	return columns, columns.findWeight(b, first.line, header, body)
}

// findWeight takes the column with a name that weights have, or else the only other one with numbers.
func (c *edgeColumns) findWeight(b *build.Builder, line int, header []string, body []row) error {
	c.weight = findColumn(header, weightNames)
	if c.weight >= 0 && c.weight != c.source && c.weight != c.target {
		return nil
	}
	c.weight = noColumn
	var candidates []string
	for column, name := range header[:min(len(header), 100)] {
		if column != c.source && column != c.target && !indexName.MatchString(scan.ColumnKey(name)) &&
			slices.ContainsFunc(columnOf(body, column), scan.IsNumber) {
			candidates, c.weight = append(candidates, name), column
		}
	}
	switch {
	case len(candidates) > 1 && b.Options.Capacities:
		return scan.AdviceAt(line, "the capacities may be in any of "+scan.QuoteAll(candidates), "; give the two ends and the capacity with {Columns}")
	case len(candidates) > 1:
		c.weight = noColumn
	case len(candidates) == 1 && b.Options.Capacities:
		b.Note(line, "took the capacities from the column "+scan.Quote(candidates[0]))
	}
	return nil
}

// bareColumns takes the two ends and the weight in that order, if the rows bear that out.
func bareColumns(b *build.Builder, t *table, rows []row) (edgeColumns, error) {
	columns := edgeColumns{source: 0, target: 1, weight: 2, width: 3, weightIsNumber: true}
	width := widest(rows)
	if width < 3 || slices.ContainsFunc(rows, func(r row) bool { return r.written < width }) && !t.sheet {
		return columns, nil
	}
	line := rows[0].line
	columns.width = width
	if gap := len(rows) - width; width > 3 && -1 <= gap && gap <= 1 && mostly(slices.Concat(matrixLayout{}.entries(t)...), isEntry) &&
		b.Options.Format != build.EdgeList {
		return columns, scan.AdviceAt(line, "this may be a matrix with a fault in it or a list of edges", giveFormat)
	}
	if columnIs(rows, 2, func(cell string) bool { return !scan.IsNumber(cell) }) && !columnIs(rows, 2, scan.IsMissing) {
		// The third column may describe the edge, but it may as well be an end or half of a name.
		sources, targets := columnOf(rows, 0), columnOf(rows, 1)
		if overlap(slices.Concat(sources, targets), columnOf(rows, 2)) || !overlap(sources, targets) {
			return columns, scan.AdviceAt(line, "the rows have no header and more than two columns of names; ",
				"put a name with spaces in quotes, or "+pickColumns+"; if rows list a vertex and its neighbours, give {FileOptions.Format adjlist}")
		}
		columns.weight = noColumn
		b.Warn(line, "took the first two of "+scan.Counted(width, "column")+" as the ends of each edge; --columns picks others")
	} else if width > 3 {
		b.Warn(line, "took the first three of "+scan.Counted(width, "column")+" as the two ends and the weight; --columns picks others")
	}
	return columns, nil
}

func overlap(these, those []string) bool {
	return slices.ContainsFunc(these, func(cell string) bool { return cell != "" && slices.Contains(those, cell) })
}
