package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

var (
	bipartite = build.Options{TwoMode: build.Bipartite}
	onRows    = build.Options{TwoMode: build.OnRows, Capacities: new(true)}
	onColumns = build.Options{TwoMode: build.OnColumns, Capacities: new(true)}
)

const (
	attendance   = "person,Choir,Fair,Race\nAnn,1,1,0\nBob,1,1,1\nCy,0,0,1\nDee,0,0,0"
	konectRating = "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2"
	pricedModes  = "*Vertices 4 2\n1 a 0 0 box price 5\n2 b\n3 x\n4 y 0 0 box price 7\n*Edges\n1 3\n1 4\n2 3"
)

func pricedOn(kind string) build.Options {
	return build.Options{TwoMode: kind, CostAttribute: "price"}
}

var twoModeCases = []readCase{
	{name: "unsaid", text: attendance, fails: "two-mode table, whose rows and columns are different kinds of vertex, give --two-mode bipartite"},
	{name: "bipartite", text: attendance, opts: bipartite, want: "Ann-Choir Ann-Fair Bob-Choir Bob-Fair Bob-Race Cy-Race Dee"},
	{name: "rows", text: attendance, opts: onRows, want: "Ann-Bob:2 Bob-Cy Dee", note: "how many they share"},
	{name: "columns", text: attendance, opts: onColumns, want: "Choir-Fair:2 Choir-Race Fair-Race"},
	{name: "two events", text: "person,A,B\nAnn,1,0\nBob,1,1\nCy,0,1", fails: "--two-mode bipartite"},
	{name: "two events with counts", text: "person,May,June\nAnn,3,0\nBob,1,1\nCy,0,0\nDee,0,7", fails: "--input-format matrix --two-mode bipartite"},
	{name: "counts", text: "person,May,June\nAnn,3,0\nBob,1,2",
		opts: build.Options{Format: build.Matrix, TwoMode: build.Bipartite, Capacities: new(true)},
		want: "Ann-May:3 Bob-May Bob-June:2"},
	{name: "fractions projected", text: ",x,y\na,0.5,0\nb,1.5,0.1", opts: onRows, want: "a-b"},
	{name: "numbered people", text: "id,A,B,C\n11,1,0,0\n14,1,1,0\n19,0,1,1\n20,0,0,1", opts: onRows, want: "11-14 14-19 19-20"},
	{name: "no labels", text: "1 0 1\n0 1 1", opts: bipartite, want: "r1-c1 r1-c3 r2-c2 r2-c3", note: "each row's name starts with r"},
	{name: "totals", text: ",x,y,Total\na,1,1,2\nb,0,1,1\nTotal,1,2,3", opts: bipartite, want: "a-x a-y b-y"},
	{name: "names last", text: "A,B,C,who\n1,0,1,a\n0,1,1,b\n1,1,0,c\n0,0,1,d\n1,0,0,e", opts: bipartite, fails: "put the names in its first column"},
	{name: "short row", text: ",x,y\na,1,1\nb,1", opts: bipartite,
		fails: "g:3: this row has 1 entry, but the matrix has 2 columns"},
	{name: "a row for each tie", text: "actor,film\nAnn,Up\nBob,Up\nBob,Up\nBob,Jaws\nCy,NULL",
		opts: build.Options{TwoMode: build.OnRows, Header: build.Yes},
		want: "Ann-Bob Cy", note: "`NULL` as a missing value"},
	{name: "KONECT unsaid", text: konectRating, opts: build.Options{Columns: []string{"1", "2"}}, fails: "--two-mode bipartite"},
	{name: "KONECT", text: konectRating, opts: bipartite, want: "r1-c1 r1-c2 r2-c2"},
	{name: "KONECT projected", text: konectRating, opts: onColumns, want: "1-2"},
	{name: "Matrix Market", text: banner + "coordinate pattern general\n2 3 3\n1 3\n2 3\n2 1", opts: bipartite, want: "r1-c3 r2-c3 r2-c1 c2"},
	{name: "dense Matrix Market", text: banner + "array integer general\n3 1\n1\n0\n1", opts: onRows, want: "1-3 2"},
	{name: "column out of range", text: banner + "coordinate pattern general\n3 2 1\n1 3", opts: bipartite, fails: "g:3: the column `3` is past the limit of 2"},
	{name: "DL", text: "dl nr=2 nc=3\nrow labels:\na b\ncol labels:\nx y z\ndata:\n1 0 1\n0 1 1", opts: bipartite, want: "a-x a-z b-y b-z"},
	{name: "DL with embedded labels", text: "dl nr=2 nc=2 labels embedded\ndata:\nx y\na 1 0\nb 1 1", opts: onRows, want: "a-b"},
	{name: "DL edges", text: "dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1", opts: bipartite, want: "r1-c1 r2-c1 c2"},
	{name: "Pajek", text: "*Vertices 3 2\n1 a\n2 b\n3 x\n*Edges\n1 3\n2 3", opts: onRows, want: "a-b"},
	{name: "costs of the columns", text: pricedModes, opts: pricedOn(build.OnColumns), want: "x-y [y c7]"},
	{name: "costs of the rows", text: pricedModes, opts: pricedOn(build.OnRows), want: "a-b [a c5]"},
	{name: "costs of the other kind only", text: "*Vertices 3 1\n1 a 0 0 box price 5\n2 x\n3 y\n*Edges\n1 2\n1 3", opts: pricedOn(build.OnColumns), want: "x-y"},
	{name: "projection scaled too far", text: attendance,
		opts:  build.Options{TwoMode: build.OnRows, Capacities: new(true), Scale: 1e9},
		fails: "the capacity `2` is past the limit of 1000000000 once it is scaled"},
	{name: "edge within a mode", text: "*Vertices 3 2\n*Edges\n1 2", opts: onRows, fails: "g:3: this edge joins two vertices of one kind"},
	{name: "JSON lines", text: "{\"from\": 1, \"to\": 1}\n{\"from\": 2, \"to\": 1}", opts: onRows, want: "1-2"},
	{name: "one mode only", text: "graph g { a -- b }", opts: onRows, fails: "leave out --two-mode"},
}

func TestTwoModeNetworks(t *testing.T) { checkAll(t, twoModeCases) }
