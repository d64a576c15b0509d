package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// This file has the advice on how to read a table. A flag is offered only if the cells fit the reading that it gives.

// hint spells the options that make a pair the ends.
func (l *edgeList) hint(ends fields.Pair) string {
	columns := ends[:]
	if weights := l.weightCandidates(ends); len(weights) == 1 && l.Options.CapacityAttribute == "" && (l.names == nil || l.UsesCapacities) {
		columns = append(columns, weights[0])
	}
	names := l.pickable()
	var words []string
	for _, column := range columns {
		word := strconv.Itoa(column + 1)
		if column < len(names) && scan.IsPlain(names[column]) && slices.Index(names, names[column]) == column {
			word = names[column]
		}
		words = append(words, word)
	}
	hint := "{Columns " + strings.Join(words, ",") + "}"
	if l.headed && !l.numberedHeader && l.Options.Header == "" && !slices.ContainsFunc(words, func(word string) bool { return !scan.IsNumber(word) }) {
		hint += " {Header yes}"
	}
	return hint
}

func (l *edgeList) describe(ends fields.Pair) string {
	if a, b := (row{cells: l.names}).at(ends[0]), (row{cells: l.names}).at(ends[1]); a != "" && b != "" && !l.numberedHeader {
		return "the columns " + scan.Quote(a) + " and " + scan.Quote(b)
	}
	return fmt.Sprintf("columns %d and %d", ends[0]+1, ends[1]+1)
}

// twoReadings refuses to choose, and shows how each reading starts.
func (l *edgeList) twoReadings(readings []fields.Pair) error {
	var shown, hints []string
	for _, ends := range readings {
		var edges []string
		for _, r := range l.body()[:min(len(l.body()), 2)] {
			edges = append(edges, scan.Quote(r.at(ends[0]))+" -- "+scan.Quote(r.at(ends[1])))
		}
		shown = append(shown, l.describe(ends)+" ("+strings.Join(edges, ", ")+")")
		hints = append(hints, l.hint(ends))
	}
	return scan.AdviceAt(l.head[0].line, "the ends of each edge may be "+strings.Join(shown, " or ")+"; ", "give "+strings.Join(hints, " or "))
}

// unevenRows is the error for a row with more cells than an edge has.
func (l *edgeList) unevenRows(r row) error {
	cause := fmt.Sprintf("this row has %d cells, where %d at most were expected; ", len(r.cells), l.width)
	advice := l.listAdvice()
	hasExtraNumbers := !slices.ContainsFunc(r.cells[min(max(l.ends[0], l.ends[1])+1, len(r.cells)):], func(cell string) bool { return !scan.IsNumber(cell) })
	switch {
	case advice != "" && hasExtraNumbers && !l.isRagged():
		advice += "; if the further cells describe the edge, give " + l.numberedHint()
	case advice != "":
	case hasExtraNumbers && len(l.Options.Columns) == 0:
		advice = "if the further cells describe the edge, give " + l.numberedHint()
	default:
		advice = "put a name that holds the separator in quotes"
	}
	return scan.AdviceAt(r.line, cause, advice)
}

// numberedHint is hint by numbers, under which a row may have any length.
func (l *edgeList) numberedHint() string {
	hint := fmt.Sprintf("{Columns %d,%d", l.ends[0]+1, l.ends[1]+1)
	if l.weight != noColumn && l.weight < widest(l.head) {
		hint += fmt.Sprintf(",%d", l.weight+1)
	}
	if l.headed {
		return hint + "} {Header yes}"
	}
	return hint + "}"
}

// isRagged reports whether the rows have more lengths than optional columns would give them.
func (l *edgeList) isRagged() bool {
	lengths := map[int]bool{}
	for _, r := range l.body() {
		lengths[len(r.cells)] = true
	}
	return len(lengths) > 3 || lengths[1]
}

// listAdvice offers the format in which a row lists a vertex and its neighbours, if the rows fit one.
func (l *edgeList) listAdvice() string {
	firsts, seconds, others := map[string]int{}, map[string]int{}, map[string]int{}
	for _, r := range l.body() {
		firsts[r.cells[0]]++
		for i, cell := range r.cells[1:] {
			if i == 0 {
				seconds[cell]++
			} else {
				others[cell]++
			}
		}
	}
	header := ""
	if l.headed {
		header = " {Header yes}"
	}
	hasPair := slices.ContainsFunc(l.body(), func(r row) bool { return len(r.cells) == 2 })
	switch {
	case len(seconds) == 0:
		return ""
	case !hasPair && !l.headed && common(seconds, firsts)+common(seconds, others) == 0 && common(firsts, others) > 0:
		return "if each row gives a vertex, a kind of tie and its neighbours, give {FileOptions.Format sif}"
	case len(firsts) == len(l.body()) && !l.hasNumbersAfterNames() && common(firsts, seconds)+common(firsts, others) > 0:
		return "if each row lists a vertex and its neighbours, give {FileOptions.Format adjlist}" + header
	}
	return ""
}

func (l *edgeList) hasNumbersAfterNames() bool {
	return slices.ContainsFunc(l.body(), func(r row) bool {
		return !scan.IsNumber(r.at(0)) && scan.IsNumber(r.at(2)) || scan.IsNumber(r.at(2)) && !isWhole(r.at(2))
	})
}

func isWhole(cell string) bool {
	_, ok := scan.Whole(cell)
	return ok
}

func common(these, those map[string]int) (n int) {
	for value := range these {
		n += oneIf(those[value] > 0)
	}
	return n
}

// loneCell is the error for a row with one cell.
func (l *edgeList) loneCell(r row) error {
	cause := "expected two vertices, found only " + scan.Quote(r.cells[0])
	switch advice := l.listAdvice(); {
	case widest(l.head) == 1:
		return scan.ErrorAt(r.line, cause+"; no row has a separator that is known, so name it in a first line such as `sep=#`")
	case strings.ContainsAny(r.cells[0], " \t,;|"):
		return scan.ErrorAt(r.line, cause+"; write this row with the separator of the others")
	case advice == "" && widest(l.body()) == 2 && !l.headed:
		return scan.AdviceAt(r.line, cause, "; if that is a vertex with no edges, give {FileOptions.Format adjlist}")
	case advice == "":
		return scan.ErrorAt(r.line, cause+"; mend or delete this row")
	default:
		return scan.AdviceAt(r.line, cause, "; "+advice)
	}
}

// edgeAdvice offers to read as edges a table that is no adjacency matrix, if two of its columns fit the ends.
func edgeAdvice(l *edgeList) string {
	if l.findHeader() != nil || len(l.body()) == 0 {
		return ""
	}
	var hints []string
	for _, ends := range l.evidence().readings() {
		if l.evidence().couldBeEnds(ends) {
			hints = append(hints, l.hint(ends))
		}
	}
	if len(hints) == 0 {
		return ""
	}
	return "; if each row is an edge, give " + strings.Join(hints, " or ")
}
