package table

import (
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

const noColumn = -1

// edgeColumns says where the parts of an edge are in a row.
type edgeColumns struct {
	ends           fields.Pair
	weight         int
	width          int  // a row with more cells is a fault; 0 if any number will do
	weightIsNumber bool // text in the weight's column is a fault, even if weights are ignored
}

func (l *edgeList) findColumns() (err error) {
	switch {
	case len(l.Options.Columns) > 0:
		err = l.chosenColumns()
	case l.names != nil:
		err = l.namedColumns()
	default:
		err = l.bareColumns()
	}
	if l.sheet && l.headed {
		l.width = 0 // no separator can have split a cell
	}
	if err != nil {
		return err
	}
	return l.chosenWeight()
}

// pickable is what --columns can call each column.
func (l *edgeList) pickable() []string {
	names := slices.Clone(l.names)
	// pandas numbers columns from 0 and --columns from 1, so its numbers count only on request.
	if l.headed && l.numberedHeader && (l.Options.Header != "" || slices.Contains(l.Options.Columns, "0")) {
		names = slices.Clone(l.head[0].cells)
	} else if l.numberedHeader {
		names = nil
	}
	for len(names) < widest(l.head) {
		names = append(names, strconv.Itoa(len(names)+1))
	}
	return names
}

// chosenColumns follows --columns.
func (l *edgeList) chosenColumns() error {
	names := l.pickable()
	places := []int{noColumn, noColumn, noColumn}
	for i, wanted := range l.Options.Columns {
		place, err := scan.Pick("column", wanted, names)
		if err != nil {
			return scan.ErrorAt(l.head[0].line, err.Error())
		} else if slices.Contains(places, place) {
			return message.OptionError(scan.Quote(names[place]), " is named twice in {Columns}")
		}
		places[i] = place
	}
	l.ends, l.weight = fields.Pair{places[0], places[1]}, places[2]
	if found := fields.EdgeWeight.In(l.names); l.weight == noColumn && !l.ends.Has(found) {
		l.weight = found
	}
	if !slices.ContainsFunc(l.Options.Columns, scan.IsNumber) {
		l.width = max(l.head[0].written, len(l.names))
	}
	return nil
}

// chosenWeight follows --capacity-attribute.
func (l *edgeList) chosenWeight() error {
	wanted := l.Options.CapacityAttribute
	names := l.names
	if wanted != "" && (scan.IsNumber(wanted) || l.names != nil) {
		names = l.pickable()
	}
	if wanted != "" && names != nil {
		place, err := scan.Pick("column", wanted, names)
		if err != nil {
			return scan.ErrorAt(l.head[0].line, err.Error())
		} else if l.ends.Has(place) {
			return message.OptionError(scan.Quote(names[place])+" is an end of each edge; ", "give another column with {CapacityAttribute}")
		}
		l.Options.CapacityAttribute = names[place]
	}
	if names != nil { // else the third cell may be a dictionary
		l.weight = l.WeightColumn(names, l.weight)
	}
	return nil
}

// namedColumns goes by the header, and then by the values.
func (l *edgeList) namedColumns() error {
	line := l.head[0].line
	usual, known := fields.Ends(l.names)
	readings := l.evidence().readings()
	if key := scan.ColumnKey(row{cells: l.names}.at(1)); !known && scan.ColumnKey(l.names[0]) == "id" && (key == "label" || key == "name") {
		if len(l.names) < 4 || !slices.ContainsFunc(readings, l.evidence().mayBeEnds) {
			return scan.AdviceAt(line, "this looks like a table of vertices, not of edges; ", "give the table of edges, and this one with {VertexTable}")
		}
	}
	if l.isCommented {
		readings = l.underComment(readings)
	}
	if !known && l.Options.Format == "" && l.evidence().isIncidence(readings[0]) {
		return scan.ErrorAt(line, "several columns hold only 0 and 1, so this seems to be a two-mode table; "+
			"put the names in its first column, and delete any other column of text")
	}
	if len(readings) > 1 {
		return l.twoReadings(readings)
	}
	l.ends, l.width = readings[0], max(len(l.names), l.head[0].written, 2)
	if !known && fields.EdgeWeight.In(l.names) == l.ends[1] {
		return scan.AdviceAt(line, "an edge needs two vertices, but the second column is "+scan.Quote(l.names[l.ends[1]]),
			"; if it does hold vertices, give "+l.hint(l.ends))
	}
	if (!known || usual != l.ends) && len(l.names) > 2 {
		l.tellEnds()
	}
	if kind := slices.IndexFunc(l.names, func(name string) bool { return scan.ColumnKey(name) == "type" }); kind >= 0 {
		l.Directed = slices.ContainsFunc(l.body(), func(r row) bool { return scan.ColumnKey(r.at(kind)) == "directed" })
	}
	return l.findWeight()
}

// underComment keeps a remark such as "# edges from to" from overruling what the values say.
func (l *edgeList) underComment(readings []fields.Pair) []fields.Pair {
	e, first := l.evidence(), fields.Pair{0, 1}
	switch ends := readings[0]; {
	case first.Has(ends[0]) && first.Has(ends[1]):
		return []fields.Pair{first}
	case len(readings) == 1 && e.firstPair() == first && !e.compare(first).isDisjoint() && !e.isMeasure(1):
		return []fields.Pair{first, ends}
	}
	return readings
}

// tellEnds says which columns were taken, with a warning unless their names or values bear that out.
func (l *edgeList) tellEnds() {
	e := l.evidence()
	ofVertices, _ := fields.Counterparts(l.names)
	rest := len(e.columns) - 1 - max(l.ends[0], l.ends[1])
	tell := l.Warn
	hasNoRival := (rest == 0 || rest == 1 && e.columns[len(e.columns)-1].isNumeric()) && (l.ends[0] == 0 || e.areAlike(l.ends) && !e.isMeasure(l.ends[0]))
	if e.mayBeEnds(l.ends) || slices.Contains(ofVertices, l.ends) || hasNoRival {
		tell = l.Note
	}
	tell(l.head[0].line, "took "+l.describe(l.ends)+" as the ends of each edge; --columns picks others")
}

// weightCandidates lists the column with a name that weights have, or else all others with numbers.
func (l *edgeList) weightCandidates(ends fields.Pair) (candidates []int) {
	if named := fields.EdgeWeight.In(l.names); named >= 0 && !ends.Has(named) {
		return []int{named}
	}
	for column, p := range l.evidence().columns {
		name := row{cells: l.names}.at(column)
		isNext := column == max(ends[0], ends[1])+1
		isLeadingTime := column < min(ends[0], ends[1]) && (fields.Time.Has(name) || p.isCounter() || p.mostlyAre(p.timestamps))
		if !ends.Has(column) && p.numbers > 0 && !isLeadingTime && (l.names == nil && isNext || !fields.Index.Has(name)) {
			candidates = append(candidates, column)
		}
	}
	if l.isCommented && len(candidates) > 1 {
		return candidates[:1]
	}
	return candidates
}

func (l *edgeList) findWeight() error {
	candidates := l.weightCandidates(l.ends)
	l.weight = noColumn
	if len(candidates) == 1 {
		l.weight = candidates[0]
	}
	if !l.UsesCapacities || l.Options.CapacityAttribute != "" || len(candidates) == 0 {
		return nil
	}
	var names []string
	for _, column := range candidates {
		names = append(names, l.names[column])
	}
	if len(names) == 1 {
		if !fields.EdgeWeight.Has(names[0]) {
			l.Note(l.head[0].line, "took the capacities from the column "+scan.Quote(names[0]))
		}
		return nil
	}
	advice := "; name one with {CapacityAttribute}"
	if likely := fields.Capacity.In(names); likely >= 0 {
		advice += ", as in {CapacityAttribute " + scan.Argument(names[likely]) + "}"
	}
	return scan.AdviceAt(l.head[0].line, "the capacities may be in any of "+scan.QuoteAll(names), advice)
}

// bareColumns takes the two ends and the weight in that order, unless the values say otherwise.
func (l *edgeList) bareColumns() error {
	l.edgeColumns = edgeColumns{ends: fields.Pair{0, 1}, weight: 2, width: 3, weightIsNumber: true}
	rows := l.body()
	width := widest(rows)
	isShort := func(least int) bool {
		return !l.sheet && slices.ContainsFunc(rows, func(r row) bool { return r.written < least })
	}
	if width < 3 || isShort(3) {
		return nil
	}
	line := rows[0].line
	if gap := len(rows) - width; width > 3 && -1 <= gap && gap <= 1 && !isShort(width) && l.Options.Format != build.EdgeList &&
		mostly(slices.Concat(matrixLayout{}.entries(l.table)...), isEntry) {
		return scan.AdviceAt(line, "this may be a matrix with a fault in it or a list of edges", giveFormat)
	}
	if l.hasSplitNames() {
		return scan.ErrorAt(line, "each row seems to hold two names with a space in each; put such names in quotes, or a comma between them")
	}
	readings := l.evidence().readings()
	// Rows of uneven length that list neighbours are reported as such, at the first long one.
	if len(readings) > 1 && (!isShort(width) || readings[0] != l.ends || l.listAdvice() == "") {
		return l.twoReadings(readings)
	}
	l.ends = readings[0]
	l.weight, l.width = l.ends[1]+1, l.ends[1]+2
	if !isShort(width) {
		l.width = width
	}
	isText := !isShort(width) && !columnIs(rows, l.weight, scan.IsMissing) &&
		columnIs(rows, l.weight, func(cell string) bool { return !scan.IsNumber(cell) })
	switch {
	case l.ends != fields.Pair{0, 1}:
		l.tellEnds()
	case isShort(width):
	case isText:
		if err := l.checkThirdNames(); err != nil {
			return err
		}
		l.tellEnds()
	case width > 3:
		l.Warn(line, "took the first three of "+message.Count(width, "column")+" as the two ends and the weight; --columns picks others")
	}
	if isText {
		l.weight = noColumn
	}
	return nil
}

// hasSplitNames recognises rows such as "Ann Lee Bob Ray".
func (l *edgeList) hasSplitNames() bool {
	e := l.evidence()
	if !l.spaced || len(e.columns) < 4 || !e.compare(fields.Pair{0, 1}).isDisjoint() {
		return false
	}
	firstNames, lastNames := e.compare(fields.Pair{0, 2}), e.compare(fields.Pair{1, 3})
	return firstNames.isText && lastNames.isText && firstNames.shared > 0 && lastNames.shared > 0 && lastNames.fitsEnds()
}

// checkThirdNames is for a third column of text, which may describe the edge but may as well be an end or half of a name.
func (l *edgeList) checkThirdNames() error {
	e, line := l.evidence(), l.body()[0].line
	const cause = "the rows have no header and more than two columns of names; "
	switch third := e.compare(fields.Pair{0, 2}).shared + e.compare(fields.Pair{1, 2}).shared; {
	case e.compare(l.ends).shared == 0 && (third > 0 || !e.areAlike(l.ends) || 2*len(e.columns[2].counts) > e.rows):
		return l.twoReadings([]fields.Pair{{0, 1}, {0, 2}, {1, 2}})
	case third > 0:
		return scan.AdviceAt(line, cause, "if each lists a vertex and its neighbours, give {FileOptions.Format adjlist}; "+
			"if only the first two are joined, give "+l.hint(l.ends))
	}
	return nil
}
