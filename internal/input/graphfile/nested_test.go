package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

var gexfCases = []readCase{
	{name: "attributes", want: "Ann-b:2 b-c:7 z [Ann =0 c3] [b c2] [c c2] [z c2]", note: "arcs",
		opts: build.Options{Capacities: new(true), CapacityAttribute: "lanes", CostAttribute: "price"},
		text: `<?xml version="1.0"?><gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="v" version="1.2"><meta><creator>x</creator></meta>
<graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="price"><default>2</default></attribute></attributes>
<attributes class="edge"><attribute id="0" title="lanes"><default>7</default></attribute></attributes>
<nodes><node id="0" label="Ann"><attvalues><attvalue for="0" value="3"/></attvalues><viz:size value="9"/></node><node id="b"/><node id="c"/><node id="z"/></nodes>
<edges><edge source="0" target="b" weight="9"><attvalues><attvalue for="0" value="2"/></attvalues></edge><edge source="b" target="c"/></edges></graph></gexf>`},
	{name: "weights", opts: withCapacities, want: "a-b:2 b-c", text: `<gexf version="1.3"><graph><edges><edge source="a" target="b" weight="2.0" type="mutual"/>
<edge source="b" target="c"/></edges><nodes><node id="a"/><node id="b"/><node id="c"/></nodes></graph></gexf>`},
	{name: "hierarchy", want: "a-b all", note: "flattened 1 group",
		text: `<gexf version="1.1"><graph><nodes><node id="all"><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b"/></edges></node></nodes></graph></gexf>`},
	{name: "over time", opts: withCapacities, want: "a-b:3", note: "took the last value",
		text: `<gexf><graph mode="dynamic"><nodes><node id="a"><spells><spell start="1"/></spells></node><node id="b"/></nodes><edges><edge source="a" target="b">
<attvalues><attvalue for="weight" value="2" start="1"/><attvalue for="weight" value="3" start="2"/></attvalues></edge></edges></graph></gexf>`},
	{name: "labels that are other ids", want: "1-2",
		text: `<gexf><graph><nodes><node id="0" label="1"/><node id="1" label="2"/></nodes><edges><edge source="0" target="1"/></edges></graph></gexf>`},
	{name: "unknown node", text: "<gexf><graph><nodes><node id='a'/></nodes>\n<edges><edge source='a' target='b'/></edges></graph></gexf>", fails: "g:2: this edge ends at `b`"},
	{name: "cut short", text: "<gexf><graph>\n<nodes><node id='a'/>", fails: "g:2: the element `<nodes>` that opens here is never closed"},
}

var jsonCases = []readCase{
	{name: "node-link", opts: withCapacities, want: "1-(0, 1):2 z", note: "arcs",
		text: `{"directed": true, "graph": {"name": "g"}, "links": [{"weight": 2.0, "x": NaN, "source": 1.0, "target": [0, 1]}], "nodes": [{"id": 1}, {"id": [0, 1]}, {"id": "z", "note": "NaN\""}]}`},
	{name: "ids before positions", text: `{"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1}]}`, want: "0-1 2"},
	{name: "positions", text: `{"nodes": [{"name": "1"}, {"name": "0"}, {"name": "x"}], "links": [{"source": 0, "target": 2, "value": 3}]}`, opts: withCapacities, want: "1-x:3 0"},
	{name: "positions despite ids", text: `{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}`, want: "a-b", note: "read as positions"},
	{name: "positions despite " +
		"numbers", text: `{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}`, want: "1-2",
		note: "read as positions"},
	{name: "names", text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}`, want: "b-a [a =0] [b =1]"},
	{name: "after a d3 run", text: `{"nodes": ["a", "b"], "links": [{"source": {"id": "a", "x": 1}, "target": {"id": "b"}}]}`, want: "a-b"},
	{name: "adjacency", opts: build.Options{Capacities: new(true), Merge: build.MergeSum}, want: "a-b:2 z",
		text: `{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "z"}], "adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}], []]}`},
	{name: "tree", text: `{"children": [{"name": "b", "children": [{"name": "c"}]}, {"name": "d"}], "name": "a"}`, want: "a-b b-c a-d [a =0] [b =1] [c =2] [d =3]"},
	{name: "Cytoscape", want: "A-B [A =7] [B =8]", text: `{"data": [["name", "g"]], "elements": {"nodes": [{"data": {"id": "7", "name": "A"}, "position": {"x": 1}},
{"data": {"id": "8", "shared_name": "B"}}], "edges": [{"data": {"id": "9", "source": "7", "target": "8"}}]}}`},
	{name: "Cytoscape's flat list", text: `[{"data": {"source": "a", "target": "b"}}, {"data": {"id": "a"}}, {"group": "nodes", "data": {"id": "b", "from": 1, "to": 2}}]`, want: "a-b"},
	{name: "JSON Graph Format", text: `{"graphs": [{"nodes": {"a": {"label": "Ann"}, "b": {}}, "edges": [{"source": "a", "target": "b", "metadata": {"weight": 2}}]}, {}]}`,
		opts: withCapacities, want: "Ann-b:2 [Ann =a]", warns: "another graph"},
	{name: "lists", text: `[["a", "b", 2], ["b", "c", {"weight": 3}], ["c", "d"]]`, opts: withCapacities, want: "a-b:2 b-c:3 c-d"},
	{name: "neighbours", text: `{"a": ["b", "c"], "b": ["a"], "c": [], "z": []}`, want: "a-b a-c z"},
	{name: "neighbours with weights", text: `{"1": {"2": {"weight": 3}}, "2": {"3": 4}, "3": {}}`, opts: withCapacities, want: "1-2:3 2-3:4"},
	{name: "lines", text: "{\"t\": 1, \"u\": 2, \"v\": 1}\n{\"v\": 3, \"u\": 2}\n{\"u\": 9, \"v\": null}", want: "2-1 2-3 9", note: "took `u` and `v`"},
	{name: "lines with nodes", text: "{\"id\": 1, \"name\": \"a\"}\n{\"id\": 2}\n{\"start\": {\"id\": 1}, \"end\": {\"id\": 2}}", want: "a-2 [a =1]"},
	{name: "own keys", text: "{\"who\": \"a\", \"whom\": \"b\"}\n{\"who\": \"b\", \"whom\": \"c\"}", fails: "among `who`, `whom`; if two of these are the ends of an edge, name them with --columns"},
	{name: "own keys said", text: `[{"who": "a", "whom": "b", "n": 2}]`,
		opts: build.Options{Capacities: new(true), Columns: []string{"who", "whom", "n"}}, want: "a-b:2"},
	{name: "two pairs of keys", text: `[{"from": 1, "to": 2, "sender": "a", "receiver": "b"}]`, fails: "give --columns from,to or --columns sender,receiver"},
	{name: "end lost", text: "{\"source\": 1, \"target\": 2}\n{\"id\": 5, \"source\": 1}", fails: "g:2: this edge lacks an end"},
	{name: "unknown node", text: "{\"nodes\": [{\"id\": \"a\"}],\n\"links\": [{\"source\": \"a\", \"target\": \"b\"}]}", fails: "g:2: this edge ends at `b`"},
	{name: "id twice", text: `{"nodes": [{"id": "a"}, {"id": "a"}], "links": []}`, fails: "the node id `a` was used before"},
	{name: "columns of pandas", text: `{"source": {"0": "a"}, "target": {"0": "b"}}`, fails: `orient="records"`},
	{name: "matrix", text: `[[0, 1, 0, 0], [1, 0, 0, 0]]`, fails: "save a matrix as CSV"},
	{name: "no graph", text: `{"name": "x", "version": 2}`, fails: "no `source` and `target` among `name`, `version`"},
	{name: "positions as text", text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "1", "target": "0"}]}`, want: "b-a [a =0] [b =1]"},
	{name: "first end lost", text: "{\"target\": 1}\n{\"source\": 1, \"target\": 2}", fails: "g:1: this edge lacks an end"},
	{name: "comma lost", text: "{\"nodes\": [],\n\"links\": [{\"source\": 1\n\"target\": 2}]}", fails: "g:3: this is not valid JSON"},
	{name: "cut short", text: "{\"source\": 1, \"target\": 2}\n{\"source\": 2, \"target\": 3", fails: "g:2: the JSON ends early"},
}

func TestGEXF(t *testing.T) { checkAll(t, gexfCases) }
func TestJSON(t *testing.T) { checkAll(t, jsonCases) }

func TestKnownFormatsAreRefusedByName(t *testing.T) {
	for name, text := range map[string]string{
		"SNDlib": "?SNDlib native format; type: network\nNODES (\n)", "GDF": "nodedef>name VARCHAR\na", "VNA": "*Node data\nID",
		"LGL": "# a\nb 2\nc 1\n# b\nc 4\n# c\nd 1", "LEDA": "LEDA.GRAPH\nstring\nint", "TLP": `(tlp "2.0"`, "graph6": ">>graph6<<Ch",
		"TSPLIB": "NAME: x\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D", "STP": "33D32945 STP File", "Harwell": "Title\n 3 1 1 1\nPSA 4 4 5 0\n(16I5) (16I5)",
		"Common Data": "08/19/93 UW\nBUS DATA FOLLOWS 14", "PSS/E": "0, 100.00, 33 / PSS(R)E-33", "PYPOWER": "def case9():\n ppc = {",
		"EPANET": "[TITLE]\nx", "Mermaid": "graph TD\nA --> B", "PlantUML": "@startuml\na -> b", "N-Triples": "<http://a/a> <http://a/b> <http://a/c> .",
		"Cypher": "CREATE (a:Person)", "YAML": "nodes:\n  - a", "JavaScript": "var graph = {\n}", "GeoJSON": `{"type": "FeatureCollection"}`,
		"CX": `[{"CXVersion": "2.0"}]`, "pandapower": `{"_module": "pandapower.auxiliary"}`, "XGMML": `<?xml version="1.0"?><graph label="x"/>`,
		"GXL": "<gxl/>", "DyNetML": "<DynamicNetwork/>", "SNDlib's XML": `<network xmlns="http://sndlib.zib.de/network"/>`, "SUMO": "<net/>",
		"OpenStreetMap": "<osm/>", "SBML": "<sbml/>", "web page": "<!DOCTYPE html><html></html>",
		"Git LFS": "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12", "`<book>`": "<book><p>a b</p></book>",
	} {
		t.Run(name, readCase{text: text, fails: name}.check)
	}
	t.Run("edges under headings", readCase{text: "# 1\n1 2\n1 3\n# 2\n2 3\n# 3\n3 4", want: "1-2 1-3 2-3 3-4"}.check)
}
