package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

var metisCases = []readCase{
	{name: "plain", text: "% why\n5 4\n2 3\n1 3\n% more\n1 2 5\n\n3", want: "1-2 1-3 2-3 3-5 4"},
	{name: "lone vertices at the end", text: "5 3\n2 3\n1 3\n1 2", want: "1-2 1-3 2-3 4 5"},
	{name: "edge weights", text: "3 2 1\n2 7\n1 7 3 4\n2 4",
		opts: build.Options{Capacities: new(true), Merge: build.MergeSum}, want: "1-2:7 2-3:4"},
	{name: "vertex weights", text: "3 2 10\n5 2\n6 1 3\n7 2", want: "1-2 2-3", note: "--weight-attribute weight"},
	{name: "both", text: "3 2 011\n5 2 7\n6 1 7 3 4\n7 2 4", opts: withCapacities, want: "1-2:7 2-3:4"},
	{name: "sizes", text: "3 2 100\n9 2\n9 1 3\n9 2", want: "1-2 2-3"},
	{name: "sizes and edge weights", text: "3 2 101\n9 2 7\n9 1 7 3 4\n9 2 4", opts: withCapacities, want: "1-2:7 2-3:4"},
	{name: "sizes and weights", text: "3 2 110\n9 5 2\n9 6 1 3\n9 7 2", want: "1-2 2-3"},
	{name: "everything", text: "3 2 111 2\n9 5 0 2 7\n9 6 0 1 7 3 4\n9 7 1 2 4", want: "1-2:7 2-3:4 [1 w5] [2 w6] [3 w7]",
		opts: build.Options{Capacities: new(true), WeightAttribute: "weight"}},
	{name: "blank lines between all", file: "g.graph", text: "3 2\n\n2\n\n1 3\n\n2\n", want: "1-2 2-3"},
	{name: "a cycle has rows of one length", text: "4 4\n2 4\n1 3\n2 4\n1 3", want: "1-2 1-4 2-3 3-4"},
	{name: "edge list with the extension", file: "g.graph", text: "4 1\n1 2\n2 3\n3 4", want: "4-1 1-2 2-3 3-4"},
	{name: "cut short", text: "6 7\n2 3\n1 3 6\n1 2 4\n3 5", fails: "g:1: this line declares 6 vertex lines, but the file has 4"},
	{name: "last line cut short", file: "g.graph", text: "3 3\n2 3\n1 3\n1", fails: "declares 3 edges, each to be listed at both its ends, but the file lists 5"},
	{name: "line too many", file: "g.metis", text: "2 1\n2\n1\n1", fails: "g.metis:4: there are more lines than the 2 vertices"},
	{name: "each edge once", file: "g.metis", text: "3 2\n2\n3\n\n", want: "1-2 2-3", warns: "an edge at either end counts"},
	{name: "wrong count", file: "g.metis", text: "3 5\n2\n1 3\n2", want: "1-2 2-3", warns: "declares 5 edges, but the file has 2"},
	{name: "weight lost", file: "g.metis", text: "2 1 1\n2 5\n1", fails: "g.metis:3: the format code says that a weight follows"},
	{name: "unknown code", file: "g.metis", text: "2 1 2\n2\n1", fails: "the format code `2`"},
	{name: "from zero", file: "g.metis", text: "2 1\n1\n0", fails: "there is no vertex 0"},
}

var sifCases = []readCase{
	{name: "spaces", text: "a pp b c\nb pd c\nz", want: "a-b a-c b-c z"},
	{name: "tabs", file: "g.sif", text: "Ann Lee\tinteracts with\tb\t\nb\tinhibits\tc\tCy D\nz z", want: "Ann Lee-b b-c b-Cy D z z"},
	{name: "tabs that only pad", text: "a pp b\t\nb pp c", want: "a-b b-c"},
	{name: "signs as kinds", file: "g.sif", text: "a 1 b\nb -1 c", want: "a-b b-c"},
	{name: "header", file: "g.sif", text: "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCES\na\tbinds\tb\tx\nb\tbinds\tc\ty", want: "a-b b-c"},
	{name: "columns said", file: "g.sif", text: "a pp b\nb pp c", opts: build.Options{Columns: []string{"1", "3"}}, want: "a-b b-c"},
	{name: "edge list with the extension", file: "g.sif", text: "a b 1\nb c 2\nc d 3", want: "a-b b-c c-d"},
	{name: "target lost", file: "g.sif", text: "a pp b\nb pp", fails: "g.sif:2: expected a vertex, a kind of tie and its neighbours"},
	{name: "tabs on some lines", file: "g.sif", text: "a\tpp\tb\nb pp c",
		fails: "this line has spaces where the others have tabs"},
	{name: "own kinds unsaid", text: "a likes b c\nb likes c\nc helps d", fails: "--input-format sif"},
}

var tgfCases = []readCase{
	{name: "labels", text: "1 Ann Lee\n2 \"Bob\"\n3\n4 z\n#\n1 2 knows well\n2 3 5", opts: withCapacities, want: "Ann Lee-Bob Bob-3:5 z [Ann Lee =1] [Bob =2] [z =4]"},
	{name: "labels that are other ids", file: "g.tgf", text: "1 2\n2 3\n3 1\n#\n1 2", want: "2-3 1"},
	{name: "labels that repeat", text: "1 x\n2 x\n#\n1 2", want: "1-2", warns: "the label `x` fits more than one"},
	{name: "empty comment among edges", text: "1 2\n2 3\n3 1\n#\n1 3", want: "1-2 2-3 3-1"},
	{name: "unknown vertex", file: "g.tgf", text: "1 a\n#\n1 2", fails: "g.tgf:3: this edge ends at `2`"},
	{name: "cut short", file: "g.tgf", text: "1 a\n2 b", fails: "there is no line `#`"},
	{name: "divider lost", text: "1 a\n2 b\n3 c\n1 2\n2 3", fails: "g:4: the rows above seem to name the vertices"},
}

var multilineCases = []readCase{
	{name: "dictionaries", text: "#x.py\n# \nAnn Lee 2\nb {'weight': 3}\n(0, 1) {}\nb 0\nz 0", opts: withCapacities, want: "Ann Lee-b:3 Ann Lee-(0, 1) z"},
	{name: "numbers and commas", text: "0,1\n1,{'weight': 2, 'capacity': 4}\n1,0", opts: withCapacities, want: "0-1:4"},
	{name: "no dictionaries", text: "a 2\nb\nc\nb 1\nc", want: "a-b a-c b-c"},
	{name: "adjacency list with lone numbers", file: "g.adjlist", text: "1 2\n2\n3", want: "1-2 3"},
	{name: "cut short", text: "a 2\nb {}", fails: "g:1: this line declares 2 neighbours, but the file has 1"},
	{name: "dictionary cut short", text: "a 1\nb {'weight': 1", fails: "g:2: the `{` here is never closed"},
}

var konectCases = []readCase{
	{name: "optional columns", text: "% asym positive\n% 3 4 4\n1 2\n2\t3 5\n3 4 2\t1300000000", opts: withCapacities, want: "1-2 2-3:5 3-4:2", note: "arcs"},
	{name: "commas", text: "% sym unweighted\n1,2\n2,3", want: "1-2 2-3"},
	{name: "names", text: "% sym unweighted\nAnn Lee,b\nb,c", want: "Ann Lee-b b-c"},
	{name: "columns said", text: "% sym positive\n1 2 9\t5\n2 3 9\t6",
		opts: build.Options{Capacities: new(true), Columns: []string{"1", "2", "4"}}, want: "1-2:5 2-3:6"},
	{name: "cut short", text: "% sym unweighted\n% 5 3 3\n1 2\n2 3", fails: "declares 5 edges, but the file has 2"},
	{name: "dynamic", text: "% sym dynamic\n1 2 +1 10\n1 2 -1 20", want: "1-2", note: "add and remove edges"},
	{name: "end lost", text: "% sym unweighted\n1 2\n3", fails: "g:3: an edge needs two vertices"},
}

const tntpStart = "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n\n~\tInit node\tTerm node\tCapacity\tLength\t;\n"

var tntpCases = []readCase{
	{name: "links", text: tntpStart + "\t1\t2\t900\t3\t;\n2 1 900 3;\n2 3 50.0 7 ;", opts: withCapacities, want: "1-2:900 2-3:50 4", note: "nodes below 2"},
	{name: "free numbers", text: tntpStart + "70 80 1 1;\n80 70 1 1;\n80 90 1 1;", want: "70-80 80-90"},
	{name: "another column", text: tntpStart + "1 2 9 3;\n2 3 9 4;\n3 4 9 5;",
		opts: build.Options{Capacities: new(true), CapacityAttribute: "Length"}, want: "1-2:3 2-3:4 3-4:5"},
	{name: "capacity elsewhere", text: "<NUMBER OF LINKS> 1\n~\tfrom\tto\tlength\tcapacity\n1 2 3 4", opts: withCapacities, want: "1-2:4"},
	{name: "cut short", text: tntpStart + "1 2 9 3;", fails: "g:4: this line declares 3 links, but the file has 1"},
	{name: "header with no tilde", text: "<NUMBER OF LINKS> 1\nInit Term Capacity\n1 2 3", opts: withCapacities, want: "1-2:3"},
	{name: "trips", text: "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6\n<END OF METADATA>\nOrigin 1\n2 : 6;", fails: "_net.tntp"},
	{name: "flows", file: "g_flow.tntp", text: "From\tTo\tVolume\tCost\n1\t2\t4.5\t6", fails: "_net.tntp"},
}

const threeBuses = "function mpc = c\nmpc.baseMVA = 100;\n% mpc.bus = [9 9];\nmpc.bus = [ % why\n10 3 135/sqrt(3);\n20, 1, 0\n30 1 5;\n40 4 0];\n"

var matpowerCases = []readCase{
	{name: "branches", opts: withCapacities, want: "10-20:250 20-30:90 40", note: "left out 2 lines that the case has out of service",
		text: threeBuses + "mpc.branch = [\n10 20 0 0 0 250 0 0 0 0 1;\n%10 30 0 0 0 1 0 0 0 0 1;\n20 30 0 0 0 90 0 0 0 0 1\n" +
			"10 30 0 0 0 5 0 0 0 0 0;\n30 40 0 0 0 5 0 0 0 0 1;\n];\nmpc.branch(:, [BR_R BR_X]) = 1;"},
	{name: "no limit", text: threeBuses + "mpc.branch = [10 20 0 0 0 0 0 0 0 0 1; 20 30 0 0 0 90 0 0 0 0 1];", opts: withCapacities,
		want: "10-20:90 20-30:90 40", warns: "a rating of 0, which means no limit"},
	{name: "no ratings", text: threeBuses + "mpc.branch = [10 20 0 0 0 0 0 0 0 0 1];", opts: withCapacities, want: "10-20 30 40", warns: "gives no edge weights"},
	{name: "another rating", text: threeBuses + "mpc.branch = [10 20 0 0 0 5 7 0 0 0 1];",
		opts: build.Options{Capacities: new(true), CapacityAttribute: "RATE_B"}, want: "10-20:7 30 40"},
	{name: "names", opts: build.Options{NameAttribute: "bus_name"}, want: "A 1-B's [A 1 =1] [B's =2]",
		text: "baseMVA = 1;\nbus = [1 1; 2 1];\nbranch = [1 2 0 0 0 0 0 0 0 0 1];\nmpc.bus_name = {\n'A   1';\n'B''s';\n};"},
	{name: "row across lines", text: threeBuses + "mpc.branch = [10 20 0 0 0 ... why\n0 0 0 0 0 1];", want: "10-20 30 40"},
	{name: "block comment", text: threeBuses + "mpc.branch = [\n%{\n10 30 0 0 0 0 0 0 0 0 1\n%}\n10 20 0 0 0 0 0 0 0 0 1];\n%{\nmpc.branch = [];\n%}", want: "10-20 30 40"},
	{name: "code", text: threeBuses + "mpc.branch = [10 20 0 0 0 0 0 0 0 0 1];\nmpc.branch(1, BR_STATUS) = 0;", want: "10-20 30 40", warns: "no code is run"},
	{name: "DC lines", text: threeBuses + "mpc.branch = [10 20 0 0 0 0 0 0 0 0 1];\nmpc.dcline = [20 30 1];", want: "10-20 30 40", warns: "DC lines are left out"},
	{name: "unknown bus", text: threeBuses + "mpc.branch = [10 50 0 0 0 0 0 0 0 0 1];", fails: "g:9: this branch ends at `50`"},
	{name: "entry lost", text: threeBuses + "mpc.branch = [10 20 0 0 0 0 0 0 0 1];", fails: "has 10 entries, where 11 were expected"},
	{name: "cut short", text: threeBuses + "mpc.branch = [\n10 20 0 0 0 0 0 0 0 0 1;", fails: "g:9: the matrix `branch` that opens here is never closed"},
}

func TestMETIS(t *testing.T)              { checkAll(t, metisCases) }
func TestSIF(t *testing.T)                { checkAll(t, sifCases) }
func TestTGF(t *testing.T)                { checkAll(t, tgfCases) }
func TestMultilineAdjacency(t *testing.T) { checkAll(t, multilineCases) }
func TestKONECT(t *testing.T)             { checkAll(t, konectCases) }
func TestTNTP(t *testing.T)               { checkAll(t, tntpCases) }
func TestMATPOWER(t *testing.T)           { checkAll(t, matpowerCases) }
