package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

// listCases are about rows that give several edges.
var listCases = []readCase{
	{name: "nominations", text: "name,age,Friend 1,Friend 2\na,9,b,c\nb,8,c,\nz,9,,", want: "a-b a-c b-c z",
		note: "joined `name` to each"},
	{name: "nominations in words", text: "pupil,first choice,second choice\na,b,c\nb,c,a\nc,d,a",
		want: "a-b a-c b-c c-d"},
	{name: "nominations with strengths", text: "ego,alter1,close1,alter2,close2\n1,2,3,3,1\n2,3,1,,\n3,4,2,1,2",
		want: "1-2 1-3 2-3 3-4"},
	{name: "nominations or row numbers", text: "id,friend1,friend2\n1,2,3\n2,3,4\n3,4,1\n4,5,2\n5,1,3",
		fails: "give --input-format adjlist --columns id,friend1,friend2 or --columns friend1,friend2"},
	{name: "numbered ends after an id", text: "id,node1,node2\n1,2,3\n2,3,4\n3,4,1\n4,1,2", want: "2-3 3-4 4-1 1-2"},
	{name: "no answer as a number", text: "id,friend1,friend2,friend3\n11,12,13,99\n12,13,0,0\n13,11,99,99",
		fails: "--no-vertex 99,0"},
	{name: "Qualtrics", text: "Q1,Q2_1,Q2_2\nYour name,A friend,Another\n" +
		`"{""ImportId"":""QID1""}","{""ImportId"":""QID2_1""}","{""ImportId"":""QID2_2""}"` + "\na,b,c\nb,c,\nc,d,a",
		want: "a-b a-c b-c c-d"},
	{name: "nominations with no header", text: "a,b,c\nb,c,d\nc,d,a\nd,a,e", fails: "--input-format adjlist"},
	{name: "padded list", file: "g.adjlist", text: "a b c\nb NA NA", want: "a-b a-c"},
	{name: "Namibia in a list", file: "g.adjlist", text: "ZA BW NA\nNA", want: "ZA-BW ZA-NA"},
	{name: "list of Python", text: "from,to\na,\"['b', 'c, d']\"\nb,['a']\nz,[]", want: "a-b a-c, d z"},
	{name: "list of R", text: "from,to\na,\"c(\"\"b\"\", \"\"c\"\")\"\nb,c", want: "a-b a-c b-c"},
	{name: "list with commas", text: "from,to\na,\"b, c\"\nb,c", want: "a-b a-c b-c"},
	{name: "list after other " +
		"answers", text: "who,age,knows\n101,9,\"102,103\"\n102,9,\"101,103,104\"\n103,8,\"101,104\"\n104,9,",
		want: "101-102 101-103 102-103 102-104 103-104"},
	{name: "list or name", text: "from,to\nParis,Lyon\nLyon,\"Paris, Texas\"\nParis,\"Lyon, Iowa\"",
		fails: "or --input-format edgelist"},
	{name: "names with commas", text: "from,to\n\"Lee, Ann\",Lee\nLee,\"Lee, Cy\"", want: "Lee, Ann-Lee Lee-Lee, Cy"},
}

var exportCases = []readCase{
	{name: "Neo4j with types", text: ":START_ID,:TYPE,cap:int,:END_ID\n1,A,3,2\n2,A,4,3", opts: withCapacities,
		want: "1-2:3 2-3:4"},
	{name: "Neo4j id spaces", text: "a:START_ID(P),b:END_ID(Q)\n1,1\n2,1", want: "r1-c1 r2-c1"},
	{name: "APOC", text: "_id,_labels,name,_start,_end,_type\n0,:P,a,,,\n1,:P,b,,,\n,,,0,1,K",
		want: "a-b [a =0] [b =1]"},
	{name: "APOC property called id", text: `{"type":"node","properties":{"id":"2"},"id":"1"}` + "\n" +
		`{"type":"node","id":"2"}` + "\n" +
		`{"type":"relationship","start":{"id":"1"},"end":{"id":"2"}}`, want: "1-2"},
	{name: "Cytoscape", text: "name,interaction\nA (x) (pp) B,pp\nB (pd) C,pd", want: "A (x)-B B-C",
		note: "`pp` (1), `pd` (1)"},
	{name: "parallel edges in " +
		"dictionaries", text: `{"a":{"b":{"0":{"weight":2},"1":{"weight":3}}},"b":{"a":{"0":{"weight":2},"1":{"weight":3}}}}`,
		opts: build.Options{Capacities: new(true), Merge: build.MergeSum}, want: "a-b:5"},
	{name: "rounded id", text: "from,to\n4.47701E+11,7", fails: "was rounded"},
	{name: "round id of R", text: "from,to\n1e+05,7", want: "100000-7"},
	{name: "ids cut to 15 " +
		"digits", text: "from,to\n1234567890123450000,1234567890123460000\n1234567890123470000,1234567890123480000",
		fails: "was rounded"},
	{name: "infinite capacity", text: "a,b,inf\nb,c,2", opts: withCapacities,
		fails: "g:1: the capacity `inf` is infinite"},
	{name: "infinite entries beside zeros", text: ",a,b,c\na,0,inf,0\nb,inf,0,2\nc,0,2,0", fails: "--no-edge inf"},
	{name: "name like a comment", text: "from,to\na,b\n#wool,b", fails: "--comments no"},
	{name: "name like a comment said", text: "from,to\na,b\n%wool,b", opts: build.Options{Comments: build.No},
		want: "a-b %wool-b"},
	{name: "SIF edge out of use", file: "g.sif", text: "a pp b\n#a pp c\n#x pp b", want: "a-b #x-b"},
	{name: "hashtags of networkx", file: "g.adjlist", text: "#nx.py\n# GMT Sat\n#\na #b\n#b", want: "a-#b"},
	{name: "second ID in GML", text: "graph [ node [id 1 ID 2] node [ID 1 id 2] node [id 3] edge [source 1 target 3] ]",
		want: "1-3 2"},
	{name: "own name for the edges", text: `{"roads":[{"from":"a","to":"b"}],"nodes":[{"id":"a"},{"id":"b"}]}`,
		want: "a-b"},
	{name: "another list beside the edges", text: `{"old":[{"from":"a","to":"c"}],"links":[{"from":"a","to":"b"}]}`,
		want: "a-b"},
	{name: "big M", text: "set Edges := (a,b); param k := a; param M := 1000;", want: "a-b", note: "big M"},
}

func TestRowsWithSeveralEdges(t *testing.T) { checkAll(t, listCases) }
func TestQuirksOfPrograms(t *testing.T)     { checkAll(t, exportCases) }
