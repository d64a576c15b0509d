package build

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/problem"
)

// This file has the values that stand for "no edge" or "no vertex", in a list or among the entries of a matrix.

// marker is such a value. A number matches in any spelling.
type marker struct {
	text     string
	value    float64
	isNumber bool
}

func newMarker(text string) marker {
	if text == NoMarker {
		return marker{}
	}
	value, isNumber := scan.Number(text)
	return marker{text, value, isNumber}
}

func (m marker) matches(cell string) bool {
	if !m.isNumber {
		return m.text != "" && cell == m.text
	}
	value, isNumber := scan.Number(cell)
	return isNumber && value == m.value
}

// extreme is the weight farthest from 0 on one side.
type extreme struct {
	size, next float64 // of that weight, and of the next farthest
	scan.Tally
}

func (e *extreme) add(line int, size float64) {
	if size > e.size {
		*e = extreme{size: size, next: e.size}
	} else if size < e.size {
		e.next = max(e.next, size)
		return
	}
	e.Add(line)
}

func (e extreme) isOnly(value float64) bool { return e.next == 0 && e.size == max(value, -value) }

// weightRange is what is needed to tell a marker from a weight.
type weightRange struct {
	negative, positive extreme
	notOne             bool
}

func (r *weightRange) add(line int, value float64) {
	r.notOne = r.notOne || value != 1
	if value < 0 {
		r.negative.add(line, -value)
	} else if value > 0 {
		r.positive.add(line, value)
	}
}

// What programmers write for infinity.
var (
	nines      = regexp.MustCompile(`^999+$`)
	roundOrMax = regexp.MustCompile(`^(?:99|1000+|32767|65535|2147483647|1061109567|\d{16,})$`)
)

func (e extreme) standsForInfinity() bool {
	text := formatNumber(e.size)
	return nines.MatchString(text) && (e.Count > 2 || e.size > 2*e.next) || roundOrMax.MatchString(text) && e.size > 4*e.next
}

// checkForMarker looks for one weight, such as -1 or 9999, that stands apart from the others and may mean "no edge".
// If it makes every pair of a matrix an edge, it very likely does.
func (b *Builder) checkForMarker(g *problem.Graph) error {
	negative, positive := b.weights.negative, b.weights.positive
	n := len(g.Vertices)
	isComplete := n > 2 && len(g.Edges) == n*(n-1)/2
	var suspect extreme
	var value string
	switch {
	case b.Options.NoEdge != "":
		return nil
	case negative.next == 0 && negative.Count > 1 && (isComplete || positive.size != negative.size):
		suspect, value = negative, formatNumber(-negative.size)
	case isComplete && positive.Count > 1 && positive.next > 0 && positive.standsForInfinity():
		suspect, value = positive, formatNumber(positive.size)
	default:
		return nil
	}
	if isComplete && b.isMatrix {
		return scan.AdviceAt(suspect.First(), fmt.Sprintf("the entry %s may stand for no edge; if it does not, every pair of vertices is joined; ", value),
			"give {NoEdge "+value+"} or {NoEdge "+NoMarker+"}")
	}
	suspect.Report(b.Warn, "read %s of weight "+value+"; if that stands for no edge, give --no-edge "+value+" (--no-edge none silences this)", "edge")
	return nil
}

// The ends that may mark a missing value, from the surest down.
var (
	dumpNulls   = []string{`\N`}
	nulls       = []string{"NULL", "NaN", "<NA>", "#N/A", "N/A"}
	likelyNulls = []string{"NA", "nan", "n/a"} // but also Namibia, and words
	doubtful    = slices.Concat([]string{"null", "None", "-", "?"}, scan.SpreadsheetErrors)
	letterCode  = regexp.MustCompile(`^[A-Z]{2,5}$`)
)

// dropMissingEnds removes the hub that forms when a program writes NULL for every unknown end.
func (b *Builder) dropMissingEnds() {
	if b.Options.NoVertex == NoMarker {
		return
	}
	names := b.IDs
	if b.isColumn != nil {
		names = b.Labels
	}
	suspects := slices.Concat(dumpNulls, nulls, likelyNulls, doubtful, []string{"-1", cmp.Or(b.Options.NoVertex, `\N`)})
	isSuspect := func(name string) bool {
		return (len(name) <= 7 || name == b.Options.NoVertex) && slices.Contains(suspects, name)
	}
	if !slices.ContainsFunc(names, isSuspect) {
		return
	}
	var found []VertexID
	numbered, coded := true, true // all the other names are
	for v, name := range names {
		if isSuspect(name) {
			found = append(found, VertexID(v))
			continue
		}
		numbered = numbered && name[0] != '-' && scan.IsNumber(name)
		coded = coded && letterCode.MatchString(name)
	}
	keep := slices.Repeat([]bool{true}, len(names))
	for _, v := range found {
		keep[v] = !b.judgeEnd(v, names[v], numbered && len(found) < len(names), coded)
	}
	if slices.Contains(keep, false) {
		b.keepVertices(keep)
	}
}

func (b *Builder) judgeEnd(v VertexID, name string, amongNumbers, amongCodes bool) (isMissing bool) {
	isFirstEnd := slices.ContainsFunc(b.Edges, func(t ListedEdge) bool { return t.From == v })
	dropped := scan.Quote(name) + " is read as a missing value, so its rows give no edge"
	switch {
	case name == b.Options.NoVertex || slices.Contains(dumpNulls, name):
		b.Note(0, dropped)
		return true
	case name == "-1" && !amongNumbers:
	case slices.Contains(nulls, name), amongNumbers && scan.IsMissing(name), slices.Contains(likelyNulls, name) && !isFirstEnd && !amongCodes:
		b.Warn(0, dropped+"; if it is a vertex, give --no-vertex none")
		return true
	case scan.IsPlain(name):
		b.Warn(0, scan.Quote(name)+" is read as a vertex; if it marks a missing value, give --no-vertex "+name)
	default:
		b.Warn(0, scan.Quote(name)+" is read as a vertex; if it marks a missing value, give --no-vertex '"+name+"'")
	}
	return false
}

// MatrixEntry records the edge that a cell of an adjacency matrix stands for, if any.
func (b *Builder) MatrixEntry(line int, from, to VertexID, cell string) error {
	b.isMatrix = true
	if cell == "0" {
		return nil
	}
	weight, ok := EntryWeight(cell)
	if !ok && b.noEdge.matches(cell) {
		weight, ok = cell, true
	}
	switch {
	case !ok && (from != to || scan.ColumnKey(cell) != ""): // a diagonal may be struck out with any mark
		return scan.ErrorAt(line, "expected a number in the matrix, found "+scan.Quote(cell))
	case weight != "":
		return b.Edge(line, from, to, weight)
	case from != to && len(cell) > 1 && scan.IsMissing(cell):
		b.missingEntries.Add(line)
	case from != to && isInfinite(cell):
		b.infiniteEntries.Add(line)
	}
	return nil
}

// EntryWeight reads a cell of a matrix. The weight is empty where there is no edge.
func EntryWeight(cell string) (weight string, ok bool) {
	if value, ok := scan.Number(cell); ok {
		if value == 0 {
			return "", true
		}
		return cell, true
	}
	switch strings.ToLower(cell) {
	case "true", "yes", "x":
		return "1", true
	case "false", "no":
		return "", true
	}
	return "", scan.IsMissing(cell) || isInfinite(cell)
}

// isInfinite recognises where a table of distances has no road.
func isInfinite(cell string) bool {
	return cell == "∞" || strings.EqualFold(cell, "inf") || strings.EqualFold(cell, "infinity")
}

// EndMatrix follows the entries of one matrix, whose edges begin at start.
func (b *Builder) EndMatrix(start int) {
	if !b.FoldMirror(start) {
		b.Directed = true
	}
}
