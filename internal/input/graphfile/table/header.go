package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// The names that the columns of an edge table go by, as scan.ColumnKey spells them, best first.
// A group captures what the names of the two ends must have in common.
var (
	sourceNames = patterns(`source|from`, `src|origin|tail|start|sender|ego|parent|caller|fbus|von|quelle|origen|origem|de`,
		`(?:source|from|src|origin|start)(`+nodeWord+`+)`, `(`+nodeWord+`+)(?:source|from|src)`, `(`+nodeWord+`+|v|n)1`, `(`+nodeWord+`+)[aiu]`)
	targetNames = patterns(`target|to`, `dst|dest|destination|tgt|trg|sink|head|end|receiver|recipient|alter|child|callee|tbus|nach|ziel|destino|cible|para`,
		`(?:target|to|dst|dest|destination|end)(`+nodeWord+`+)`, `(`+nodeWord+`+)(?:target|to|dst)`, `(`+nodeWord+`+|v|n)2`, `(`+nodeWord+`+)[bjv]`)
	weightNames = patterns(`capacity|capacities|cap`, `(?:edge)?weights?`, `value|wt|w|strength|count|gewicht|poids|peso`)
	indexName   = regexp.MustCompile(`^(?:|id|index|row|no|nr|key|edge|edgeid|unnamed0)$`)
)

const nodeWord = `(?:node|vertex|id|name|label|person|actor|user|member|character|author|protein|gene|bus|city|station|airport|var)`

func patterns(alternatives ...string) (compiled []*regexp.Regexp) {
	for _, pattern := range alternatives {
		compiled = append(compiled, regexp.MustCompile(`^(?:`+pattern+`)$`))
	}
	return compiled
}

func findColumn(header []string, names []*regexp.Regexp) int {
	header = header[:min(len(header), 100)]
	for _, name := range names {
		if i := slices.IndexFunc(header, func(cell string) bool { return name.MatchString(scan.ColumnKey(cell)) }); i >= 0 {
			return i
		}
	}
	return -1
}

// EndColumns finds the two ends of an edge by the names in a header.
func EndColumns(header []string) (source, target int, found bool) {
	source, target = findColumn(header, sourceNames), findColumn(header, targetNames)
	if source < 0 || target < 0 || source == target {
		return source, target, false
	}
	if pairs := matchingEnds(header); len(pairs) > 0 {
		source, target = pairs[0][0], pairs[0][1]
	}
	// V1, V2, V3 and so on are as likely the vertices of a matrix.
	stem, numbered := strings.CutSuffix(header[target], "2")
	return source, target, !numbered || !slices.Contains(header, stem+"3")
}

// matchingEnds lists the pairs of columns whose names belong together, best first: source_id goes with
// target_id and not with target_name, and node2 with node1 and not with source.
func matchingEnds(header []string) (pairs [][2]int) {
	sources, targets := endsAmong(header, sourceNames), endsAmong(header, targetNames)
	for _, source := range sources {
		for _, target := range targets {
			if source.family == target.family && source.column != target.column {
				pairs = append(pairs, [2]int{source.column, target.column})
			}
		}
	}
	return pairs
}

// endColumn is a column named like one end of an edge. Its family is what the name shares with that
// of the other end.
type endColumn struct {
	column int
	family string
}

func endsAmong(header []string, names []*regexp.Regexp) (ends []endColumn) {
	for _, name := range names {
		for column, cell := range header[:min(len(header), 100)] {
			if match := name.FindStringSubmatch(scan.ColumnKey(cell)); match != nil {
				ends = append(ends, endColumn{column, strings.Join(match[1:], "")})
			}
		}
	}
	return ends
}

// namesColumns reports whether the cells hold the two ends that --columns gives by name.
func namesColumns(cells, wanted []string) bool {
	return len(wanted) >= 2 && !slices.ContainsFunc(wanted[:2], func(name string) bool {
		_, err := scan.Pick("column", name, cells)
		return err != nil || scan.IsNumber(name)
	})
}

// sharesStem reports whether head[i] starts with a name like others in the table, as v1 is like v3.
func (t *table) sharesStem(i int) bool {
	stem := func(name string) string { return strings.TrimRightFunc(name, unicode.IsDigit) }
	name := t.head[i].at(0)
	return stem(name) != name && slices.ContainsFunc(t.head, func(r row) bool {
		return r.at(0) != name && stem(r.at(0)) == stem(name)
	})
}

// hasHeader decides whether the first row of an edge list names its columns.
func hasHeader(b *build.Builder, t *table) (bool, error) {
	first, body := t.head[0], t.head[1:]
	if b.Options.Header != "" {
		return b.Options.Header == build.HeaderYes, nil
	}
	if slices.ContainsFunc(b.Options.Columns, func(name string) bool { return !scan.IsNumber(name) }) {
		return true, nil
	}
	if scan.IsNumber(first.at(0)) && scan.IsNumber(first.at(1)) {
		return false, checkForCounts(b, t)
	}
	if _, _, known := EndColumns(first.cells); known && !slices.ContainsFunc(first.cells, scan.IsNumber) {
		return isKnownHeader(b, t), nil
	}
	if len(body) == 0 || t.recurs(0) {
		return false, nil
	}
	if first.at(0) == "" || contrasts(first, body) {
		b.Note(first.line, "took "+scan.QuoteAll(first.cells)+" as a header; if it is an edge, give --header no")
		return true, nil
	}
	// An edge apart from all others carries no load, so reading a header as one does the lesser harm.
	if !slices.ContainsFunc(first.cells, scan.IsNumber) && len(first.cells) > 1 && len(b.Options.Columns) == 0 {
		b.Warn(first.line, scan.Quote(first.at(0))+" and "+scan.Quote(first.at(1))+" occur nowhere else, so this row may be a header; "+
			"it is read as an edge; settle it with --header yes or --header no")
	}
	return false, nil
}

// isKnownHeader decides for a first row with the usual names, which vertices may have too.
func isKnownHeader(b *build.Builder, t *table) bool {
	first := t.head[0]
	if columnIs(t.head[1:], 2, func(cell string) bool { return cell == "" || scan.IsNumber(cell) }) && first.at(2) != "" {
		return true
	}
	if !t.recurs(0) && !t.sharesStem(0) {
		return true
	}
	isHeader := findColumn(first.cells, sourceNames[:1]) >= 0 && findColumn(first.cells, targetNames[:1]) >= 0
	if isHeader {
		b.Warn(first.line, "this row is read as a header, though its names are vertices too; if it is an edge, give --header no")
	}
	return isHeader
}

// contrasts reports whether a row has no number, though one of the columns below it is numbers, but for a slip.
func contrasts(first row, body []row) bool {
	if slices.ContainsFunc(first.cells, scan.IsNumber) {
		return false
	}
	for column := range min(widest(body), 100) {
		cells := slices.DeleteFunc(columnOf(body, column), scan.IsMissing)
		if len(cells) > 0 && (first.at(column) != "" || len(cells) == len(body) && len(body) > 1) && mostly(cells, scan.IsNumber) {
			return true
		}
	}
	return false
}

// checkForCounts refuses a first row that may give the numbers of vertices and edges, as "34 78" or
// "34 34 78" do. Read as an edge it would join the network and change the answer.
func checkForCounts(b *build.Builder, t *table) error {
	first := t.head[0]
	vertices, _ := scan.Whole(first.at(0))
	edges, _ := scan.Whole(first.cells[len(first.cells)-1])
	if len(first.cells) > 3 || len(first.cells) == 3 && first.at(0) != first.at(1) || vertices < 3 || edges < 2 {
		return nil
	}
	rows, largest, fits := int64(0), int64(0), true
	_ = t.each(1, func(r row) error {
		u, uWhole := scan.Whole(r.at(0))
		v, vWhole := scan.Whole(r.at(1))
		rows++
		if uWhole && vWhole {
			largest = max(largest, u, v)
		}
		fits = rows <= 2*edges && largest <= vertices
		if !fits {
			return errStop
		}
		return nil
	})
	// So few edges among so many vertices are likelier a chance than a count.
	if !fits || rows != edges && (rows != 2*edges || largest < vertices-1 || edges < vertices-1) || 2*edges < vertices {
		if len(t.head) > 2 && !slices.ContainsFunc(t.head[1:], func(r row) bool { return len(r.cells) == len(first.cells) }) {
			b.Warn(first.line, "this row is read as an edge, but is not as long as the others; if it holds counts, give --header yes")
		}
		return nil
	}
	return scan.AdviceAt(first.line, fmt.Sprintf("this row may be an edge, or may count %d vertices and %d edges; ", vertices, edges),
		"give {Header yes} to skip it or {Header no} to read it as an edge")
}
