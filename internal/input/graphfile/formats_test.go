package graphfile

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

var gmlCases = []readCase{
	{name: "labels", want: `Zoë & "Bo"-b:2 z`, opts: withCapacities, note: "arcs", text: `Creator "me" # why
GRAPH [ directed 1 edge [ source 0 target 1.0 value 2 graphics [ weight 9 ] ]
node [ id 0 label "Zo&#235; &amp; \"Bo\"" graphics [ id 7 label "x" ] ] node [ id 1 label b ] node [ id "z" ] ]`},
	{name: "labels that repeat", want: "0-1", warns: "the label `x` fits more than one",
		text: `graph [ node [ id 0 label "x" ] node [ id 1 label "x" ] edge [ source 0 target 1 ] ]`},
	{name: "capacity before weight", want: "0-1:5", opts: withCapacities,
		text: `graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 capacity 5 weight 2 ] ]`},
	{name: "mixed attributes", want: "0-1:5 1-2:2", opts: withCapacities, note: "the first that the edge has",
		text: `graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 capacity 5 ] edge [ source 1 target 2 weight 2 ] ]`},
	{name: "two graphs", text: "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]\ngraph [ node [ id 5 ] ]", want: "0-1", warns: "g:2: the file has another graph"},
	{name: "unknown node", text: "graph [ node [ id 0 ]\nedge [ source 0 target 9 ] ]", fails: "g:2: this edge ends at `9`"},
	{name: "id twice", text: "graph [ node [ id 0 ]\nnode [ id 0 ] ]", fails: "g:2: the node id `0` was used before, on line 1"},
	{name: "no target", text: "graph [ node [ id 0 ] edge [ source 0 ] ]", fails: "needs both"},
	{name: "bracket lost", text: "graph [\nnode [ id 0\nnode [ id 1 ] ]", fails: "g:2: the `node` that opens here is not closed"},
	{name: "cut short", text: "graph [\nnode [ id 0 ]", fails: "g:1: the list `graph` that opens here is never closed"},
	{name: "not GML", file: "g.gml", text: "a b", fails: "--input-format"},
}

var graphMLCases = []readCase{
	{name: "keys", want: "Ann <&>-b:3 b-Cy:7", opts: withCapacities, note: "arcs", text: `<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "x">
<g:graphml xmlns:g="u"><key id="d0" for="node" attr.name="Name"/><key id='d1' for="edge" attr.name="weight"><default>7</default></key>
<graph edgedefault="directed"><edge source="a" target="b"><data key="d1"> 3.0 </data></edge><!-- <node id="no"/> -->
<node id="a"><data key="d0">Ann <![CDATA[<&]]>&gt;</data></node><node id="b"><port name="p"/></node>
<node id = "c"><data key="label">Cy</data><data key="d0">other</data></node><edge source="b" target="c"/></graph></g:graphml>`},
	{name: "nested graph", want: "a-b group", note: "flattened 1 nested graph",
		text: `<graphml><graph><node id="group"><graph><node id="a"/></graph></node><node id="b"/><edge source="a" target="b"/></graph></graphml>`},
	{name: "unknown node", text: "<graphml><graph><node id='a'/>\n<edge source='a' target='b'/></graph></graphml>", fails: "g:2: this edge ends at `b`"},
	{name: "hyperedge", text: "<graphml><graph><hyperedge/></graph></graphml>", fails: "hyperedges"},
	{name: "tags that do not match", text: "<graphml><graph>\n<node id='a'></graph></graphml>", fails: "g:2: expected `</node>`"},
	{name: "cut short", text: "<graphml>\n<graph><node id='a'/>", fails: "g:2: the element `<graph>` that opens here is never closed"},
	{name: "quote lost", text: "<graphml><graph>\n<node id='a/><node id='b'/></graph></graphml>", fails: "g:2: this is not well-formed XML"},
	{name: "what scripts write", want: "R&D-é <!-- x --> a\ufffd\ufffd", text: "<?xml version='1.1' encoding='latin1'?><graphml><!-- a -- b ---><graph>" +
		"<node id='R&D'/><node id='&eacute;'/><node id='x'><data key='name'><![CDATA[<!-- x -->]]></data></node>" +
		"<node id='a&#1;\x02'/><edge source='R&amp;D' target='é'/></GRAPH></graphml>"},
	{name: "entities", text: `<!DOCTYPE x [<!ENTITY a "aa">]><graphml/>`, fails: "entities"},
	{name: "other XML", text: `<?xml version="1.0"?><book/>`, fails: "`<book>`, not GraphML"},
}

var dotCases = []readCase{
	{name: "chains and fans", text: "graph { a -- b -- c; c -- {d e} {f; g} -- h; z }", want: "a-b b-c c-d c-e f-h g-h z"},
	{name: "quotes do not make another vertex", text: `strict Graph "G 1" { a -- "b"; b -- "c \"d\"" + "e"; <b> -- -1.5 }`, want: `a-b b-c "d"e b--1.5`},
	{name: "string across lines", text: "graph { \"a\\\nb\" -- c }", want: "ab-c"},
	{name: "settings and comments", want: "a-b", note: "arcs",
		text: "# cpp\n/* c -- d\n*/ digraph G {\nrankdir=LR; graph [label=\"x -- y\"] node [shape=box]\n// e -> f\na:p:n -> b:s [label=<<b>x</b>>][color=red] }"},
	{name: "lists", text: "graph { a, b -- c }", want: "a-c b-c"},
	{name: "no spaces", text: "digraph{1->2->3}", want: "1-2 2-3"},
	{name: "scoped defaults", opts: withCapacities, want: "a-b:2 b-c:5 c-d:2 d-e:9",
		text: "graph { edge [weight=2] a -- b subgraph s { edge [weight=5] b -- c } c -- d node [weight=4] d -- e [weight=\"9\"] }"},
	{name: "subgraph by name", text: "graph { subgraph s { a -- b } subgraph s { c a } x -- subgraph s {} }", want: "a-b x-a x-b x-c"},
	{name: "hyphen in a name", text: "graph {\nnode1 -- x-1 }", fails: "g:2: expected a vertex (a name with marks in it needs double quotes), found `-`"},
	{name: "keyword as a name", text: "graph { node -- a }", fails: "keyword"},
	{name: "keyword at the far end", text: "graph { a -- edge }", fails: "keyword"},
	{name: "cut short", text: "graph {\na -- b", fails: "g:1: the `{` here is never closed"},
	{name: "brace too many", text: "graph { a -- b }\nc -- d }", fails: "g:2: expected nothing after"},
	{name: "unclosed string", text: "graph {\na -- \"b }", fails: "g:2: the string"},
}

var pajekCases = []readCase{
	{name: "every section", opts: withCapacities, want: "Ann Lee-b:2 b-3 3-4 3-5 4-5 5-6:3",
		text: "% why\n*Network x\n*VERTICES 6\n1 \"Ann Lee\" 0.1 0.2\n2 b box\n*Arcs :1 \"kin\"\n1 2 2.0 c Red\n*Edges\n2 3 c Blue\n" +
			"*Arcslist\n3 4 -5\n*Edgeslist\n4 5\n*Matrix\n0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0\n0 0 3\n0 0 0 0 0 0"},
	{name: "two modes", text: "*Vertices 3 1\n*Matrix\n1 1", want: "1-2 1-3"},
	{name: "from zero", text: "*Vertices 2\n0 a\n1 b\n*Edges\n0 1", want: "a-b"},
	{name: "edges by label", text: "*Vertices 2\n1 a\n2 \"b 5\"6\"\n*Edges\na 2", want: `a-b 5"6`},
	{name: "project", text: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n*Network b\n*Vertices 9", want: "1-2", warns: "g:9: the file has another"},
	{name: "vertex out of range", text: "*Vertices 2\n*Edges\n1 3", fails: "g:3: there is no vertex 3; the file declares vertices 1 to 2"},
	{name: "heading lost", text: "*Vertices 2\n1 a\n2 b\n1 2", fails: "g:4: vertex 1 is described twice"},
	{name: "unknown section", text: "*Vertices 2\n*Egdes\n1 2", fails: "g:2: no Pajek section `*egdes`"},
	{name: "matrix cut short", text: "*Vertices 2\n*Matrix\n0 1\n1", fails: "ends early"},
	{name: "matrix too long", text: "*Vertices 2\n*Matrix\n0 1\n1 0\n1 1", fails: "g:5: the matrix has more entries"},
	{name: "huge count", text: "*Vertices 99999999999", fails: "g:1: the number of vertices `99999999999` is past the limit of 5000000"},
}

const twoMatrices = "DL\nN=2 NM=2\nLEVEL LABELS:\nkin\nwork\nDATA:\n0 2\n2 0\n0 3\n3 0"

var dlCases = []readCase{
	{name: "full matrix", text: "dl n = 3, format = fullmatrix\nlabels:\n\"Ann Lee\",n\ndata1\ndata:\n0 1 0 1 0\n1 0 1 0", want: "Ann Lee-n n-data1"},
	{name: "one line", text: "DL N=2 DATA: 0 1 1 0", want: "1-2"},
	{name: "embedded labels", text: "dl n=2 labels embedded\ndata:\na b\na 0 1\nb 1 0", want: "a-b"},
	{name: "row and column labels", text: "DL NR=2, NC=2\nROW LABELS:\na\nb\nCOLUMN LABELS:\na\nb\nDATA:\n0 1\n1 0", want: "a-b"},
	{name: "no diagonal", text: "dl n=3 diagonal=absent\ndata:\n1 0\n1 1\n0 1", want: "1-2 2-3"},
	{name: "lower half", text: "dl n=3 format=lowerhalf diagonal absent\ndata:\n1\n0 1", want: "2-1 3-2"},
	{name: "upper half", text: "dl n=3 format=uh\ndata:\n0 1 0\n0 1\n0", want: "1-2 2-3"},
	{name: "edge list", text: "dl n=4 format=edgelist1\nlabels: a,b,c,z\ndata:\n1 2 3,0\n2,3,4", opts: withCapacities, want: "a-b:3 b-c:4 z"},
	{name: "labelled edge list", text: "dl n=4 format=el1\nlabels embedded:\ndata:\na \"b c\"\nz", want: "a-b c z 4", note: "added 1 isolated vertex"},
	{name: "node list", text: "dl n=4 format=nodelist1\ndata:\n1 2 3\n4", want: "1-2 1-3 4"},
	{name: "two matrices", text: twoMatrices, opts: build.Options{Capacities: new(true), Merge: build.MergeSum},
		want: "1-2:5", note: "`kin` (2), `work` (2)"},
	{name: "one of two matrices", text: twoMatrices, opts: build.Options{Capacities: new(true), Sheet: "WORK"},
		want: "1-2:3"},
	{name: "one of two lists", text: "dl n=3 nm=2 format=el1\ndata:\n1 2\n!\n2 3", opts: build.Options{Sheet: "2"}, want: "2-3 1"},
	{name: "two modes", text: "dl nr=2 nc=3\ndata:\n0 1 0\n1 0 1", fails: "two-mode"},
	{name: "too many names", text: "dl n=2 format=el1 labels embedded\ndata:\na b\nb c", fails: "g:4: `c` is one more vertex"},
	{name: "too many labels", text: "dl n=2\nlabels:\nAnn Lee\nBob\ndata:\n0 1 1 0", fails: "3 labels for 2 vertices"},
	{name: "cut short", text: "dl n=2\ndata:\n0 1 1", fails: "g:3: the matrix ends early"},
	{name: "size too small", text: "dl n=2\ndata:\n0 1 0\n1 0 1\n0 1 0", fails: "more entries"},
	{name: "unknown format", text: "dl n=2 format=blockmatrix\ndata:\n", fails: "g:1: `blockmatrix` is no DL keyword"},
}

var dimacsCases = []readCase{
	{name: "colouring", text: "c why\nP EDGE 4 2\ne 1 2\nc more\nE 2 3", want: "1-2 2-3 4"},
	{name: "both directions counted once", text: "p col 2 1\ne 1 2\ne 2 1", want: "1-2"},
	{name: "maximum flow", text: "p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4", opts: withCapacities, want: "1-2:5 2-3:4", note: "ignored 2 lines"},
	{name: "minimum cost", text: "p min 2 1\na 1 2 0 5 9", opts: withCapacities, want: "1-2:5"},
	{name: "no edges", text: "p edge 1 0", want: "1", warns: "g: the graph has no edges"},
	{name: "PACE", text: "p tw 3 2\n1 2\n2 3", want: "1-2 2-3"},
	{name: "cut short", text: "p edge 4 3\ne 1 2\ne 2 3", fails: "g:1: this line declares 3 edges, but the file has 2"},
	{name: "more than declared", text: "p edge 4 2\ne 1 2\ne 2 3\ne 3 4", want: "1-2 2-3 3-4", warns: "the file has 3"},
	{name: "from zero", text: "p edge 2 1\ne 0 1", fails: "g:2: there is no vertex 0"},
	{name: "no problem line", file: "g.col", text: "e 1 2", fails: "g.col:1: expected a line such as"},
	{name: "formula", text: "p cnf 2 1\n1 -2 0", fails: "formula"},
}

const banner = "%%MatrixMarket matrix "

var matrixMarketCases = []readCase{
	{name: "pattern with weights", text: banner + "coordinate pattern symmetric\n% why\n3 3 3\n1 2 4\n3 2 1\n3 3 1", opts: withCapacities, want: "1-2:4 3-2", note: "1 loop"},
	{name: "general", text: banner + "coordinate real general\n2 2 2\n1 2 2e0\n2 1 2.0",
		opts: build.Options{Capacities: new(true), Merge: build.MergeSum}, want: "1-2:2"},
	{name: "stored zero", text: banner + "coordinate real general\n3 3 2\n1 2 1\n2 3 0.0", want: "1-2 3", note: "dropped 1 entry of value 0"},
	{name: "dense", text: banner + "array integer general\n2 2\n0\n3\n0\n0", opts: withCapacities, want: "2-1:3"},
	{name: "dense triangle", text: banner + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0", want: "2-1 3-2"},
	{name: "no banner", file: "g.mtx", text: "3 3 1\n1 2", want: "1-2 3"},
	{name: "not square", text: banner + "coordinate pattern general\n2 3 0", fails: "g:2: the matrix is 2 by 3"},
	{name: "cut short", text: banner + "coordinate pattern general\n3 3 2\n1 2", fails: "declares 2 entries, but the file has 1"},
	{name: "too long", text: banner + "coordinate pattern general\n3 3 1\n1 2\n2 3", fails: "g:4: more entries than the 1"},
	{name: "complex", text: banner + "coordinate complex general\n2 2 1\n1 2 0 1", opts: withCapacities, fails: "complex"},
}

func TestGML(t *testing.T)          { checkAll(t, gmlCases) }
func TestGraphML(t *testing.T)      { checkAll(t, graphMLCases) }
func TestDOT(t *testing.T)          { checkAll(t, dotCases) }
func TestPajek(t *testing.T)        { checkAll(t, pajekCases) }
func TestDL(t *testing.T)           { checkAll(t, dlCases) }
func TestDIMACS(t *testing.T)       { checkAll(t, dimacsCases) }
func TestMatrixMarket(t *testing.T) { checkAll(t, matrixMarketCases) }

// A row of the table needs a sample here: the path a - b - c, or 1 - 2 - 3 where vertices have only numbers.
func TestEveryFormatOfTheTableIsReadByNameAndByExtension(t *testing.T) {
	samples := map[build.Format]string{
		build.EdgeList: "a b\nb c\n", build.Matrix: ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", build.AdjacencyList: "a b\nb c\n",
		build.XLSX:          workbookOf("S", sheetRows("a,b\nb,c")),
		"graphml":           `<graphml><graph><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/><edge source="b" target="c"/></graph></graphml>`,
		"pajek":             "*Vertices 3\n*Edges\n1 2\n2 3\n",
		DL:                  "dl n=3 format=edgelist1\ndata:\n1 2\n2 3\n",
		"dimacs":            "p edge 3 2\ne 1 2\ne 2 3\n",
		"dot":               "graph g { a -- b -- c }",
		"gml":               "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]",
		MatrixMarket:        banner + "coordinate pattern general\n3 3 2\n1 2\n2 3\n",
		"gexf":              `<gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges><edge source="a" target="b"/><edge source="b" target="c"/></edges></graph></gexf>`,
		JSON:                `{"edges": [["a", "b"], ["b", "c"]]}`,
		"tntp":              "<NUMBER OF LINKS> 2\n1 2 1;\n2 3 1;\n",
		"matpower":          "mpc.bus = [1 1; 2 1; 3 1];\nmpc.branch = [1 2 0 0 0 0 0 0 0 0 1; 2 3 0 0 0 0 0 0 0 0 1];\n",
		KONECT:              "% sym unweighted\n1 2\n2 3\n",
		"multiline-adjlist": "a 1\nb {}\nb 1\nc {}\n",
		"tgf":               "a\nb\nc\n#\na b\nb c\n",
		"sif":               "a pp b\nb pp c\n",
		"metis":             "3 2\n2\n1 3\n2\n",
		Dat:                 "set Vertices := a b c;\nset Edges := (a,b) (b,c);\n",
	}
	for _, row := range formats {
		cases := []readCase{{opts: build.Options{Format: row.name}}}
		if row.signature != nil || row.recognise != nil {
			cases = append(cases, readCase{})
		}
		for _, extension := range slices.Concat(row.extensions, row.shared) {
			cases = append(cases, readCase{file: "g" + extension})
		}
		for _, c := range cases {
			c.text = samples[row.name]
			file, err := c.read()
			if err != nil {
				t.Fatalf("%s as %q: %v", row.name, c.file, err)
			}
			if got := describe(&file.Problem.Graph); file.Format != row.name || got != "a-b b-c" && got != "1-2 2-3" {
				t.Errorf("%s as %q: read %s as %s", row.name, c.file, got, file.Format)
			}
		}
	}
}

func TestEveryOptionHasOneRow(t *testing.T) {
	var typed build.Options
	for _, row := range Options {
		value := cmp.Or(map[string]string{"columns": "a, b", "encoding": "gbk", "where": "a=b"}[row.Name], "1")
		if row.Choices != nil {
			value = strings.ToUpper(row.Choices[1])
		}
		if err := row.Set(&typed, value); err != nil {
			t.Errorf("--%s %s: %v", row.Flag(), value, err)
		}
	}
	fields := reflect.ValueOf(Over(build.Options{}, typed))
	if fields.NumField() != len(Options) {
		t.Errorf("%d rows for %d fields", len(Options), fields.NumField())
	}
	for i := range fields.NumField() {
		if fields.Field(i).IsZero() {
			t.Errorf("no row sets %s, or Over loses it", fields.Type().Field(i).Name)
		}
	}
	if err := Validate(typed); err != nil {
		t.Error(err)
	}
}
