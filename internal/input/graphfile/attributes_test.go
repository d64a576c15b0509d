package graphfile

import (
	"cmp"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
)

func capacityFrom(name string) build.Options {
	return build.Options{Capacities: new(true), CapacityAttribute: name}
}
func scaledBy(scale float64) build.Options { return build.Options{Capacities: new(true), Scale: scale} }

func namedBy(attribute string) build.Options {
	return build.Options{NameAttribute: attribute}
}

var allRoles = build.Options{CostAttribute: "price", WeightAttribute: "Size", ProtectAttribute: "safe"}

const (
	twoLinks      = "graph [ node [ id 0 cost 2 ] node [ id 1 ] edge [ source 0 target 1 weight 2 Band_Width 40 ] ]"
	numberedNames = `graph [ node [ id 0 name "1" ] node [ id 1 name "2" ] edge [ source 0 target 1 ] ]`
)

var nameCases = []readCase{
	{name: "yEd", want: "Gale Orr-Hux n2 [Gale Orr =n0] [Hux =n1]", text: `<graphml xmlns:y="y"><key id="d6" for="node" yfiles.type="nodegraphics"/><graph>
<node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel hasText="false"/><y:NodeLabel>Gale
Orr<y:LabelModel><y:Smart/></y:LabelModel></y:NodeLabel><y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data></node>
<node id="n1"><data key="d4"><x:List><y:Label><y:Label.Text>Hux</y:Label.Text></y:Label></x:List></data></node><node id="n2"/><edge source="n0" target="n1"/></graph></graphml>`},
	{name: "desc", want: "Ann-Bob [Ann =a]", text: `<graphml><graph><desc>g</desc><node id="a"><desc>Ann</desc></node>
<node id="b"><desc>a clerk</desc><data key="name">Bob</data></node><edge source="a" target="b"/></graph></graphml>`},
	{name: "igraph's GML", text: `graph [ node [ id 0 name "a" ] node [ id 1 name "x" label "b" ] edge [ source 0 target 1 ] ]`, want: "a-b [a =0]"},
	{name: "igraph's DOT", text: `graph { 0 [name=a]; 1 [name="b c" label=x]; 0 -- 1 [name=e] }`, want: "a-b c [a =0] [b c =1]"},
	{name: "DOT labels on request", text: `graph g { 0 [label=a]; 0 -- 1 }`, opts: namedBy("label"), want: "a-1 [a =0]"},
	{name: "ids on request", text: `graph [ node [ id 0 name "a" ] node [ id 1 ] edge [ source 0 target 1 ] ]`, opts: namedBy("id"), want: "0-1"},
	{name: "names that are other ids", text: numberedNames, want: "0-1", warns: "--name-attribute label"},
	{name: "names that are other ids on request", text: numberedNames, opts: namedBy("label"), want: "1-2"},
	{name: "chosen names that repeat", text: `graph g { a [k=x]; b [k=x] }`, opts: namedBy("k"), fails: "`x` would name more than one vertex"},
	{name: "Pajek without quotes", want: "Ann Lee-Bob Ray Cy Dee [Ann Lee =Ann] [Bob Ray =Bob]", note: "2 labels with a space",
		text: "*Vertices 4\n1 Ann Lee\n2 Bob Ray 0.1 0.2 box\n3 Cy ic Red\n4 Dee 7\n*Edges\n1 2"},
	{name: "Pajek with numbers in labels", text: "*Vertices 2\n1 Agent 47\n2 Agent 86 0.1 0.2\n*Edges\n1 2", want: "Agent 47-Agent 86 [Agent 47 =1] [Agent 86 =2]"},
}

var attributeCases = []readCase{
	{name: "capacity unused", text: twoLinks, opts: withCapacities, want: "0-1:2", note: "--capacity-attribute Band_Width"},
	{name: "capacity chosen", text: twoLinks, opts: capacityFrom("bandwidth"), want: "0-1:40"},
	{name: "capacity misspelt", text: twoLinks, opts: capacityFrom("Band_Widht"), fails: "did you mean `Band_Width`?"},
	{name: "capacity in a column", text: "from,to,weight,km\na,b,2,7", opts: capacityFrom("KM"), want: "a-b:7"},
	{name: "capacity by number", text: "a b 2 7\nb c 3 8", opts: capacityFrom("4"), want: "a-b:7 b-c:8"},
	{name: "capacity under a comment", text: "# who whom km lanes\na b 2 7\nb c 3 8", opts: capacityFrom("lanes"), want: "a-b:7 b-c:8"},
	{name: "capacity in an end", text: "from,to\n1,2", opts: capacityFrom("to"), fails: "`to` is an end"},
	{name: "capacity in a dictionary", text: "a b {'weight': 2, 'bw': 5}", opts: capacityFrom("bw"), want: "a-b:5"},
	{name: "capacity in Pajek", text: "*Vertices 2\n*Edges\n1 2 1.0 bw 5", opts: capacityFrom("bw"), want: "1-2:5"},
	{name: "capacity missing in Pajek", text: "*Vertices 3\n*Edges\n1 2 3.0 capacity 5\n2 3 7.0", opts: capacityFrom("capacity"), want: "1-2:5 2-3",
		note: "gave capacity 1 to 1 edge"},
	{name: "weight beside attributes in Pajek", text: "*Vertices 2\n*Edges\n1 2 3.0 bw 5", opts: capacityFrom("weight"), want: "1-2:3"},
	{name: "capacity misspelt in Pajek", text: "*Vertices 2\n*Edges\n1 2 3.0 bw 5", opts: capacityFrom("speed"), fails: "(the choices are `weight`, `bw`)"},
	{name: "capacity with no name", text: "p edge 2 1\ne 1 2 5", opts: capacityFrom("weight"), want: "1-2:5"},
	{name: "no attributes", text: "p edge 2 1\ne 1 2 5", opts: capacityFrom("bw"), fails: "no edge attribute `bw` (there are none)"},

	{name: "cost unused", text: twoLinks, want: "0-1", note: "with --cost-attribute cost"},
	{name: "roles in GML", opts: allRoles, want: "0-1 [0 c2 w0 !] [1 w3]", note: "`price` gives the costs, but for 1 vertex with no value",
		text: `graph [ node [ id 0 price 2.0 size 0 safe 1 ] node [ id 1 size 3 safe "no" ] edge [ source 0 target 1 ] ]`},
	{name: "roles in GraphML", opts: allRoles, want: "a-b [a c4 w2 !] [b c5]", text: `<graphml><key id="p" for="node" attr.name="price"><default>4</default></key><graph>
<node id="a"><data key="size">2</data><data key="safe">True</data></node><node id="b"><data key="p">5</data></node><edge source="a" target="b"/></graph></graphml>`},
	{name: "roles in DOT", text: "graph g { a; node [price=2]; a -- b [size=9]; b [size=3]; { node [safe=yes] c } d }", opts: allRoles, want: "a-b c d [b c2 w3] [c c2 !] [d c2]"},
	{name: "roles in JSON", text: `{"nodes": [{"id": "a", "price": 2, "size": null, "safe": true}, {"id": "b"}], "links": [["a", "b"]]}`, opts: allRoles, want: "a-b [a c2 !]"},
	{name: "roles in Pajek", text: "*Vertices 2\n1 a 0.0 0.0 ellipse price 2 size 3 safe False\n*Edges\n1 2", opts: allRoles, want: "a-2 [a c2 w3]"},
	{name: "role misspelt", text: twoLinks, opts: allRoles, fails: "no vertex attribute `price` (the choices are `cost`)"},
	{name: "cost of 0", text: "graph g {\na [price=0 size=1 safe=0] }", opts: allRoles, fails: "g:2: `a`: the cost `0` is too small"},
	{name: "protection unclear", text: "graph g { a [price=1 size=1 safe=maybe] }", opts: allRoles, fails: "found `maybe`"},
}

var scaleCases = []readCase{
	{name: "suggested for the whole file", text: "a b 2.5\nb c 0.125", opts: withCapacities, fails: "g:1: the capacity `2.5` is not a whole number; --scale 1000 makes every capacity whole"},
	{name: "suggested for endless decimals", text: "a b 0.33333333333\nb c 70", opts: withCapacities, fails: "--scale 10000 multiplies"},
	{name: "suggested within the limit", text: "a b 25900.20064\nb c 3", opts: withCapacities, fails: "--scale 10000 multiplies"},
	{name: "suggested for large numbers", text: "a b 1e10\nb c 4e10", opts: withCapacities, fails: "past the limit of 1000000000; --scale 0.01"},
	{name: "exact", text: "a b 0.29\nb c 1.1\nc d", opts: scaledBy(100), want: "a-b:29 b-c:110 c-d:100", note: "100 times those of the file; none had to be rounded"},
	{name: "rounded", text: "a b 2.675\nb c 0.124", opts: scaledBy(100), want: "a-b:268 b-c:12", note: "rounding changed 2 of them, by at most 3.2% (`0.124` became 12)"},
	{name: "never to 0", text: "a b 0.01\nb c 0\nc d 1", opts: scaledBy(10), want: "a-b c-d:10", warns: "g:1: raised 1 capacity to 1"},
	{name: "down", text: "a b 1e10", opts: scaledBy(1e-6), want: "a-b:10000"},
	{name: "too far", text: "a b 5000", opts: scaledBy(1e6), fails: "once it is scaled; --scale 1 makes"},
	{name: "matrix", text: ",a,b\na,0,0.5\nb,0.5,0", opts: scaledBy(2), want: "a-b"},
	{name: "AMPL data", text: "set Edges := (a,b) (b,c);\nparam u default 0.5 := a b 1.5;", opts: scaledBy(10), want: "a-b:15 b-c:5"},
	{name: "below 0", text: "a b", opts: scaledBy(-1), fails: "--scale takes a number above 0"},
}

func TestNames(t *testing.T)      { checkAll(t, nameCases) }
func TestAttributes(t *testing.T) { checkAll(t, attributeCases) }
func TestScale(t *testing.T)      { checkAll(t, scaleCases) }

var vertexTableCases = []struct {
	name, graph, table string
	opts               build.Options
	want, told         string // the graph, or "" for an error; part of a note, a warning or the error
}{
	{name: "usual names", table: "Staff\nname;Cost;weight;protected;age\na;2;;x;40\nc;1;0;;50", want: "a-b b-c [a c2 !] [c w0]", told: "but for 1 vertex"},
	{name: "chosen names", table: "price,size,safe,weight,who\n2,3,no,9,b", opts: allRoles, want: "a-b b-c [b c2 w3]"},
	{name: "index of pandas", graph: "0 1\n1 2", table: ",node,cost\n0,2,5\n1,1,6", want: "0-1 1-2 [1 c6] [2 c5]", told: "column 2, `node`"},
	{name: "row names of R", table: "cost\tweight\na\t2\t3", want: "a-b b-c [a c2 w3]"},
	{name: "Gephi's labels", graph: "Source,Target\n1,2", table: "Id,Label\n1,Ann\n2,Bob", opts: namedBy("label"), want: "Ann-Bob [Ann =1] [Bob =2]"},
	{name: "by id", graph: `graph [ node [ id 7 label "a" ] node [ id 8 label "b" ] edge [ source 7 target 8 ] ]`, table: "id,cost\n8,4", want: "a-b [b c4]"},
	{name: "names before row numbers", graph: `graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]`,
		table: "id,who,cost\n1,b,4\n2,a,5", want: "a-b [a c5] [b c4]"},
	{name: "with the graph file", graph: "graph g { a [price=2 size=5]; a -- b }", table: "id,size,safe\na,3,0\nb,1,1", opts: allRoles, want: "a-b [a c2 w3] [b !]"},
	{name: "workbook", table: workbookOf("Edges", sheetRows("a,b"), "Nodes", sheetRows("name,cost\nb,3")), want: "a-b b-c [b c3]"},
	{name: "stranger", table: "name,cost,protected\nb,2,\nZed,3,no", want: "a-b b-c [b c2]",
		told: "v:3: skipped 1 row about no vertex"},
	{name: "stranger protected", table: "name,protected\nb,no\nYan,\nZed,yes",
		told: "v:4: the graph has no vertex `Zed`, which this row protects"},
	{name: "nobody protected", table: "name,protected\nb,no\n,ja", told: "v:3: the graph has no vertex"},
	{name: "misspelt", graph: "Anna b", table: "name,cost\nb,2\nZed,1\nAnnna,3",
		told: "v:4: the graph has no vertex `Annna`; did you mean `Anna`?"},
	{name: "letter case", graph: "Ivo b", table: "name,protected\nivo,yes\nb,no", told: "did you mean `Ivo`?"},
	{name: "second spelling", graph: "Ivo b", table: "name,cost\nIvo,1\nIVO,5", told: "did you mean `Ivo`?"},
	{name: "leading zeros", graph: "7 8", table: "id,cost\n8,2\n007,5", told: "did you mean `7`?"},
	{name: "both of two near names", graph: "Jan b", table: "name,cost\nJan,2\nJun,3", want: "Jan-b [Jan c2]",
		told: "skipped 1 row"},
	{name: "no vertex at all", table: "name,cost\nx,2", told: "v:1: no column names vertices of the graph, such as `a`"},
	{name: "no column of use", table: "name,age\na,2", told: "--cost-attribute"},
	{name: "column misspelt", table: "name,prize,size,safe\na,1,1,1", opts: allRoles, told: "did you mean `prize`?"},
	{name: "two values", table: "name,cost\na,2\na,2\na,3", told: "v:4: `a` has other values on line 3"},
	{name: "fraction", table: "name,cost\na,2.5", told: "v:2: `a`: the cost `2.5` is not a whole number"},
	{name: "name with a comma", table: "name,cost\nb,1\na, Jr,2", told: "v:3: this row has 3 cells"},
	{name: "empty", table: "", told: "needs a header"},
}

func TestVertexTables(t *testing.T) {
	for _, c := range vertexTableCases {
		t.Run(c.name, func(t *testing.T) {
			c.opts.VertexTable = "v"
			file, err := ReadBytes([]byte(cmp.Or(c.graph, "a b\nb c")), "g", c.opts)
			if err != nil {
				t.Fatal(err)
			}
			var got, told string
			if err := ReadVertexTable(file, []byte(c.table), "v", c.opts); err != nil {
				told = message.Spelled(err, message.AsFlag)
			} else {
				got, told = describe(&file.Problem.Graph), strings.Join(append(file.Notes, file.Warnings...), "\n")
			}
			if got != c.want || !strings.Contains(told, c.told) {
				t.Errorf("read %q with %q, want %q with %q", got, told, c.want, c.told)
			}
		})
	}
}
