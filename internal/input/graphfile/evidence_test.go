package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

// columnCases are about which columns are the ends.
var columnCases = []readCase{
	{name: "row numbers", text: "1,21,22\n2,21,23\n3,22,24\n4,23,24", want: "21-22 21-23 22-24 23-24", note: "took columns 2 and 3"},
	{name: "row numbers and weights", text: "e7 a b 5\ne8 b c 6\ne9 c a 7\ne10 c d 8", opts: withCapacities, want: "a-b:5 b-c:6 c-a:7 c-d:8"},
	{name: "row numbers among the ids", text: "1,1,2\n2,1,3\n3,2,4\n4,3,4",
		fails: "columns 1 and 2 (`1` -- `1`, `2` -- `1`) or columns 2 and 3 (`1` -- `2`, `1` -- `3`); give --columns 1,2,3 or --columns 2,3"},
	{name: "date and time", text: "03/04/2024 10:00 a b\n03/04/2024 10:05 a c", want: "a-b a-c"},
	{name: "Unix time", text: "1710000000 1 2\n1710000020 1 3\n1710000020 1 4\n1710000040 1 5", want: "1-2 1-3 1-4 1-5"},
	{name: "time steps and classes", text: "20 1 2 A A\n20 2 3 A B\n40 3 4 B B\n60 1 4 A B", want: "1-2 2-3 3-4 1-4"},
	{name: "one layer", text: "1 1 2\n1 1 3\n1 2 4\n1 3 4\n1 4 5", fails: "give --columns 1,2,3 or --columns 2,3"},
	{name: "years", text: "1990 1 2\n1990 2 3\n1991 3 4\n1993 1 4", fails: "give --columns 1,2,3 or --columns 2,3"},
	{name: "relation in the middle", text: "a knows b\nb likes c\nc knows d", want: "a-b b-c c-d"},
	{name: "a path with weights", text: "1 2 5\n2 3 4\n3 4 1\n4 5 2\n5 6 3", opts: withCapacities, want: "1-2:5 2-3:4 3-4 4-5:2 5-6:3"},
	{name: "a star with weights", text: "0 1 5\n0 2 3\n0 3 1\n0 4 2", opts: withCapacities, want: "0-1:5 0-2:3 0-3 0-4:2"},
	{name: "two sides with weights", text: "1 4 5\n2 4 6\n3 5 4\n1 6 2", opts: withCapacities, want: "1-4:5 2-4:6 3-5:4 1-6:2"},
	{name: "names with spaces", text: "Ann Lee Bob Ray\nBob Ray Cy Day\nCy Day Dee Fox\nDee Fox Ann Lee\nAnn Lee Cy Day\nBob Ray Dee Fox", fails: "put such names in quotes"},

	{name: "time steps among the ids", text: "t,i,j\n1,0,3\n1,0,2\n2,1,3\n2,1,2", want: "0-3 0-2 1-3 1-2"},
	{name: "buses", text: "name,bus0,bus1\nL,a,b\nM,a,c", want: "a-b a-c"},
	{name: "ends far right", text: "id,x,y,z,w,u,v\n1,0,0,0,9,5,6\n2,0,0,0,9,6,7", want: "5-6 6-7"},
	{name: "ends apart", text: "src_ip,src_port,dst_ip,dst_port\na,1,b,80\nb,2,c,80\nc,3,a,80", want: "a-b b-c c-a"},
	{name: "an id that is an end", text: "id,boss,weight\na,b,1\nb,c,2\nd,b,3", want: "a-b b-c d-b"},
	{name: "years named like ends", text: "person1,person2,from,to\na,b,1990,1995\nb,c,1991,1995", want: "a-b b-c", note: "`person1` and `person2`"},
	{name: "dates named like ends", text: "who,whom,start,end\na,b,2020-01-01,2021-01-01\nb,c,2020-01-01,2022-01-01", want: "a-b b-c"},
	{name: "two pairs", text: "u,v,start,end\na,b,1,2\nb,c,2,3\nc,a,1,4", fails: "give --columns start,end or --columns u,v"},
	{name: "times before the ends", text: "start,end,i,j\n20,40,1,2\n40,60,2,3\n40,80,1,3", fails: "give --columns start,end or --columns i,j"},
	{name: "ids and names", text: "name_a,name_b,from,to\nx,y,1,2\ny,z,2,3\nz,x,3,1", want: "1-2 2-3 3-1"},
	{name: "days before the ends", text: "month,day,source,target\n1,2,a,b\n2,3,b,c\n3,1,c,a", want: "a-b b-c c-a"},

	{name: "header in a comment", text: "# made by me\n# columns: weight, source, target\n3 1 2\n1 2 3", opts: withCapacities, want: "1-2:3 2-3"},
	{name: "wide header in a comment", text: "#t,x,y,u,v\n1,9,9,5,6\n2,9,9,6,7", want: "5-6 6-7"},
	{name: "remark like a header", text: "# edges from to\n1 2 7\n2 3 8\n3 1 9\n3 4 9", fails: "give --columns edges,from or --columns from,to"},
	{name: "header of SNAP", text: "# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3", want: "1-2 2-3"},
}

// rowCases are about rows and cells that are no edges.
var rowCases = []readCase{
	{name: "pandas", text: "0,1\na,b\nb,c\n0,1\nc,d", want: "a-b b-c c-d", note: "with which pandas numbers the columns"},
	{name: "pandas over decimals", text: "0,1,2\n1.0,2.0,3.0\n2.0,3.0,1.0\n3.0,4.0,1.0\n4.0,1.0,1.0", want: "1-2 2-3 3-4 4-1"},
	{name: "first edge like pandas over fractions", text: "0 1 2\n1 2 0.5\n2 3 1.5\n3 4 2.5\n4 1 0.1", want: "0-1 1-2 2-3 3-4 4-1"},
	{name: "pandas or an edge", text: "0,1\n11,12\n12,13\n13,11", fails: "may number the columns"},
	{name: "pandas or a leaf", text: "0,1,2\n1,2,5\n2,3,1\n1,3,4", want: "0-1 1-2 2-3 1-3", warns: "the only one with vertex 0"},
	{name: "first edge like pandas", text: "0,1,2\n0,2,5\n2,3,1\n1,3,4", want: "0-1 0-2 2-3 1-3"},
	{name: "pandas with its index", text: ",0,1,2\n0,5,6,2\n1,5,7,3\n2,5,8,1\n3,5,9,1", opts: withCapacities, want: "5-6:2 5-7:3 5-8 5-9"},
	{name: "columns of pandas by position", text: "0,1,2\na,b,x\nb,c,y", opts: build.Options{Columns: []string{"1", "2"}}, want: "a-b b-c"},
	{name: "columns of pandas by name", text: "0,1,2\na,b,x\nb,c,y", opts: build.Options{Columns: []string{"0", "2"}}, want: "a-x b-y"},
	{name: "pandas written twice", text: "Unnamed: 0,0,1\n0,1,2\n1,1,3\n2,2,3\n3,3,4", want: "1-2 1-3 2-3 3-4"},
	{name: "columns with no names", text: "Column1,Column2\na,b\nb,c", want: "a-b b-c"},
	{name: "units", text: "from,to,capacity\n,,[MW]\nstring,string,int\na,b,2\nb,c,3", opts: withCapacities, want: "a-b:2 b-c:3", note: "g:3: skipped `string`"},
	{name: "units of unknown names", text: "from,to,capacity\nport,quay,t\na,b,2\nb,c,3", want: "a-b b-c", warns: "as the units or types"},
	{name: "first weight missing", text: "from,to,capacity\nx,y,NA\na,b,2\nb,c,3", want: "x-y a-b b-c"},
	{name: "vertices named like units", text: "from,to\nname,id\nid,a\na,b\nb,c\nc,d\nd,e", want: "name-id id-a a-b b-c c-d d-e"},
	{name: "total", text: "from,to,weight\na,b,1\nSubtotal,,1\nb,c,2\n,Grand Total,3", want: "a-b b-c", note: "g:3: skipped 2 rows of totals"},
	{name: "totals known by their sum", text: "from,to,weight\na,b,1\nb,c,2\nTotal flow,all,3\n,,3", want: "a-b b-c", note: "2 rows of totals"},
	{name: "an edge as heavy as the others", text: "from,to,weight\na,b,1\nb,c,2\nx,y,3", want: "a-b b-c x-y"},
	{name: "total between spaces", text: "1 2 4\n2 3 5\n3 4 1\nTotal 10", want: "1-2 2-3 3-4"},
	{name: "a firm called Total", text: "from,to\nShell,BP\nTotal,BP", want: "Shell-BP Total-BP"},
	{name: "sum with no label", text: "from,to,weight\na,b,1\nx,,1", fails: "g:3: this row has a weight but no second vertex"},
	{name: "three counts", text: "4 3 9\n1 2\n2 3\n3 4", want: "1-2 2-3 3-4", note: "counts 4 vertices and 3 edges"},
	{name: "counts of a matrix", text: "4 4 6\n0 1 5\n1 2 5\n2 3 5\n", want: "0-1 1-2 2-3"},
	{name: "counts the other way", text: "5 4\n1 2\n2 3\n3 4\n4 1\n1 3", fails: "may count 4 vertices and 5 edges"},
	{name: "counts with queries", text: "4 3 2\n1 2\n2 3\n3 4\n1 4\n2 4", fails: "3 edges and 2 queries after them"},
	{name: "counts with a source and a sink", text: "4 5\n1 4\n1 2 7\n2 3 7\n3 4 7\n1 3 7\n2 4 7", fails: "but 6 rows follow; keep only the edges"},
	{name: "counts over a matrix", text: "4 3\n" + path4, want: "1-2 2-3 3-4", note: "title"},
	{name: "counts of a longer file", text: "4 9\n1 2\n2 3\n3 4", want: "4-9 1-2 2-3 3-4", warns: "no other has so large a number"},
	{name: "counts skipped over a short file", text: "4 9\n1 2\n2 3", opts: headerYes, want: "1-2 2-3", warns: "cut short"},
	{name: "rare separator", text: "Lee, Ann#Bob Ray#2\nBob Ray#Cy#3", opts: withCapacities, want: "Lee, Ann-Bob Ray:2 Bob Ray-Cy:3", note: "took `#`"},
	{name: "two colons", text: "1::2::5\n2::3::4", opts: withCapacities, want: "1-2:5 2-3:4"},
	{name: "arrows with no spaces", text: "a->b\nb->c", want: "a-b b-c"},
	{name: "hyphens", text: "1-2\n2-3", want: "1-2 2-3"},
	{name: "marks in names", text: "a:1 b:2\nb:2 c:3", want: "a:1-b:2 b:2-c:3"},
	{name: "unknown separator", text: "a§b\nb§c", fails: "`sep=#`"},
	{name: "few neighbours", text: "1 2 3\n2 4\n3 4 5\n4 5", want: "1-2 2-4 3-4 4-5", warns: "--input-format adjlist"},
	{name: "uneven rows with two readings", text: "1990,1,2\n1990,2,3,7,\n1991,3,4\n1991,1,4\n1993,4,5\n1993,5,1", fails: "or --columns 2,3,4"},
	{name: "optional columns", text: "a b\nb c 2 2001\nb d 3", fails: "give --columns 1,2,3"},

	{name: "null of a dump", text: "a\tb\t2\nb\t\\N\t\\N\nz\t\\N\t\\N", want: "a-b z", note: "is read as a missing value"},
	{name: "NULL", text: "a,b\nNULL,b\nz,NULL", want: "a-b z", warns: "--no-vertex none"},
	{name: "NULL as a vertex", text: "a,b\nb,NULL", opts: build.Options{NoVertex: build.NoMarker}, want: "a-b b-NULL"},
	{name: "NA", text: "a,b\nb,NA\nz,NA", want: "a-b z", warns: "`NA` is read as a missing value"},
	{name: "Namibia", text: "ZA,BW\nBW,NA", want: "ZA-BW BW-NA", warns: "--no-vertex NA"},
	{name: "None among numbers", text: "1,2\n2,None\n9,None", want: "1-2 9", warns: "missing value"},
	{name: "parent of a root", text: "1,-1\n2,1\n3,1", want: "1--1 2-1 3-1", warns: "--no-vertex -1"},
	{name: "marker said", text: "a,b\nb,unknown one", opts: build.Options{NoVertex: "unknown one"}, want: "a-b"},

	{name: "totals", text: ",a,b,c,All\na,0,1,2,3\nb,1,0,0,1\nc,2,0,0,2\nAll,3,1,2,6", want: "a-b a-c", note: "g:5: skipped the last row"},
	{name: "totals with no corner", text: ",a,b,c,Sum\na,0,1,2,3\nb,1,0,0,1\nc,2,0,0,2\nSum,3,1,2,", want: "a-b a-c"},
	{name: "degrees", text: ",a,b,c,Degree\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1", want: "a-b a-c", note: "skipped the last column"},
	{name: "bare totals", text: "0 1 1 0 2\n1 0 0 0 1\n1 0 0 1 2\n0 0 1 0 1\n2 1 2 1 6", want: "1-2 1-3 3-4"},
	{name: "sums in and out", text: ",a,b,c,Out\na,0,1,2,3\nb,1,0,0,1\nc,2,0,0,2\nIn,3,1,2,", want: "a-b a-c"},
	{name: "totals first", text: ",Total,a,b\nTotal,2,1,1\na,1,0,1\nb,1,1,0", fails: "g:2: this row seems to hold totals"},
	{name: "stale totals", text: ",a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0\nTotal,9,9,9", want: "a-b a-c", warns: "not the sum"},
	{name: "a firm called Total in a matrix", text: ",BP,Eni,Total\nBP,0,1,0\nEni,1,0,1\nTotal,0,1,0", want: "BP-Eni Eni-Total", warns: "read as a vertex"},
	{name: "a hub that looks like totals", text: ",a,b,h\na,0,1,1\nb,1,0,1\nh,1,1,0", want: "a-b a-h b-h"},
	{name: "minus one", text: minusOne, fails: "g:2: the entry -1 may stand for no edge; if it does not, every pair of vertices is joined; give --no-edge -1 or --no-edge none"},
	{name: "minus one as a capacity", text: minusOne, opts: withCapacities, fails: "give --no-edge -1"},
	{name: "minus one said", text: minusOne, opts: build.Options{Capacities: new(true), NoEdge: "-1.0"},
		want: "a-b:4 b-c:2"},
	{name: "minus one denied", text: minusOne, opts: build.Options{NoEdge: build.NoMarker}, want: "a-b a-c b-c"},
	{name: "nines", text: "dl n=3\ndata:\n0 4 9999\n4 0 2\n9999 2 0", fails: "--no-edge 9999"},
	{name: "nines near the distances", text: ",a,b,c\na,0,40,999\nb,40,0,300\nc,999,300,0", fails: "--no-edge 999"},
	{name: "infinity", text: ",a,b,c\na,0,4,Inf\nb,4,0,2\nc,inf,2,0", want: "a-b b-c", warns: "2 infinite entries"},
	{name: "signs", text: ",a,b,c\na,0,1,0\nb,1,0,-1\nc,0,-1,0", want: "a-b b-c"},
	{name: "minus one in a list", text: "a b 4\nb c -1\nc d -1", want: "a-b b-c c-d", warns: "g:2: read 2 edges of weight -1"},
}

const minusOne = ",a,b,c\na,0,4,-1\nb,4,0,2\nc,-1,2,0"

func TestColumnsAreChosenOnEvidence(t *testing.T) { checkAll(t, columnCases) }
func TestRowsThatAreNoEdges(t *testing.T)         { checkAll(t, rowCases) }
