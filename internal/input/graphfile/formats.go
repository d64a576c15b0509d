package graphfile

import (
	"regexp"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/ampldat"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/lines"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/markup"
)

// The formats that other code has to name, beside those of tables.
const (
	DL           build.Format = "dl"
	MatrixMarket build.Format = "mtx"
	Dat          build.Format = "dat"
)

type formatRow struct {
	name       build.Format
	extensions []string                           // for a file that announces no format
	signature  *regexp.Regexp                     // for the start of the file, without the lines that are comments in any format
	read       func(*build.Builder, string) error // nil for a table
}

// formats is the table from which flags, help and messages take their choices. Signatures are tried in this order.
var formats = []formatRow{
	{name: build.EdgeList},
	{name: build.Matrix},
	{name: build.AdjacencyList, extensions: []string{".adjlist"}},
	{name: build.XLSX},
	{
		name: "graphml", extensions: []string{".graphml"}, read: markup.ReadGraphML,
		signature: regexp.MustCompile(`(?i)\A<(?:\?xml|!--|!doctype|(?:\w+:)?graphml|gexf|html)`),
	},
	{
		name: "pajek", read: lines.ReadPajek,
		signature: regexp.MustCompile(`(?im)^\*\s*(?:vertices\s+\S|network\b|(?:arcs|edges)(?:list)?\s*$)`),
	},
	{
		name: DL, extensions: []string{".dl"}, read: lines.ReadDL,
		signature: regexp.MustCompile(`(?is)\A(?:[^\n]*\n){0,3}dl[\s,;:].*?\b(?:n[rc]?\s*=\s*\d|data\s*:)`),
	},
	{
		name: "dimacs", extensions: []string{".col", ".clq", ".dimacs"}, read: lines.ReadDIMACS,
		signature: regexp.MustCompile(`(?im)^p\s+[a-z]+\s+\d\S*\s+\d\S*$`),
	},
	{
		name: "dot", extensions: []string{".dot", ".gv"}, read: markup.ReadDOT,
		signature: regexp.MustCompile(`(?im)^(?:strict\s+)?(?:di)?graph(?:\s*"(?:[^"\\]|\\.)*"|\s+[^\s{"]+)?\s*\{(?:[^'}]|\z)`),
	},
	{
		name: "gml", extensions: []string{".gml"}, read: markup.ReadGML,
		signature: regexp.MustCompile(`(?is)(?:\A|\s)graph\s*\[(?:\s*\]\s*\z|[^={]*?\b(?:node|edge|directed|label|name|comment|id)[\s\[])`),
	},
	{name: MatrixMarket, extensions: []string{".mtx"}, read: lines.ReadMatrixMarket},
	{
		name: Dat, read: ampldat.ReadDat,
		signature: regexp.MustCompile(`(?im)(?:^|;\s*)(?:set\s+\w+\s*(?::|=|\()|param\s*:|param\s+\w+\s*(?::|=|\(|default\b)|set\s+(?:vertices|edges)\b)`),
	},
}

// Formats lists the table's first column.
func Formats() (names []build.Format) {
	for _, row := range formats {
		names = append(names, row.name)
	}
	return names
}
