package graphfile

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/problem"
)

const abc = "set Vertices := a b c;\nset Edges := (a,b) (b,c);\n"

var datCases = []readCase{
	{name: "plain", text: abc, want: "a-b b-c"},
	{name: "as people write it", want: "a-b:2 b-c:3 it's z",
		text: "# title\nDATA;\n/* a\nblock */ Param u := a b 2, b c 3.0;\nSET edges := a b, b 'c';;\nset vertices a, b, \"c\", 'it''s' z;\nend;\nanything"},
	{name: "both directions", text: "set Edges := (1,2) (2,1);\nparam u := 1 2 4 2 1 4;", opts: build.Options{Merge: build.MergeSum}, want: "1-2:4"},
	{name: "directions that disagree", text: "set Edges := (1,2) (2,1);\nparam u := 1 2 4\n2 1 5;", fails: "g:3: `1` -- `2` has capacity 5 here and 4 on line 2"},
	{name: "value for one direction", text: "set Edges := (1,2) (2,1);\nparam u default 9 := 2 1 4;", want: "1-2:4"},
	{name: "default", text: abc + "param u default 7 := [b,c] 2;", want: "a-b:7 b-c:2"},
	{name: "default only", text: abc + "param u default 7;", want: "a-b:7 b-c:7"},
	{name: "no default", text: abc + "param u := a b 2;", want: "a-b:2 b-c", warns: "leaves out 1 edge"},
	{name: "decimal comma", text: abc + "param u :=\na b 2,0\nb c 3,0;", want: "a-b:2 b-c:3"},
	{name: "commas between numbers", text: "set Edges := 1,2,2,3;\nparam u := 1,2,5,2,3,6;", want: "1-2:5 2-3:6"},
	{name: "slices", text: "set Edges := (a,*) b c (*,d) c;\nparam u := [a,*] b 2 c 3 [*,*] c d 4;", want: "a-b:2 a-c:3 c-d:4"},
	{name: "tables", text: "set Edges : a b c :=\na - + -\nb - - +;\nparam u : b c :=\na 2 0\nb . 3;", want: "a-b:2 b-c:3"},
	{name: "transposed table", text: "param u (tr) : a b :=\nb 2 .\nc . 3;", want: "a-b:2 b-c:3"},
	{name: "set and values at once", text: "param : Edges : length u := a b 9 2 b c 9 3;", want: "a-b:2 b-c:3", warns: "`length` is not part"},
	{name: "numbers are one symbol", text: "set Vertices := 1 2 '03';\nset Edges := (1.0,02) (2,'03');", want: "1-2 2-03"},
	{name: "stand-in names", text: "# lomaxc name 'v1' \"Zo\\u00eb\\n\"\nset Edges := ('v1',b);", want: "Zoë\n-b"},
	{name: "broken stand-in", text: "# lomaxc name 'v1' Zoe\nset Edges := (v1,b);", fails: "g:1: this comment should read"},
	{name: "stale EdgesPrime", text: abc + "param k := a;\nset EdgesPrime := (a,b);", want: "a-b b-c", warns: "g:4: `EdgesPrime` is not"},
	{name: "big M", text: abc + "param m := 1;\nparam M := 99;", want: "a-b b-c", warns: "`M` is not part"},
	{name: "misspelt name", text: abc + "set Protectd := a;", want: "a-b b-c", warns: "did you mean `Protected`?"},
	{name: "unknown vertex", text: "set Vertices := Ann Bob;\nset Edges :=\n(Ann,Bobb);", fails: "g:3: `Bobb` is not in `set Vertices`; did you mean `Bob`?"},
	{name: "unknown key", text: abc + "param k := z;", fails: "g:3: `z` is not in"},
	{name: "vertex twice", text: "set Vertices := a a;\nset Edges := ;", fails: "twice"},
	{name: "range", text: "set Vertices := 1..5;\nset Edges := (1,2);", fails: "no ranges"},
	{name: "capacity of no edge", text: abc + "param u := a c 2;", fails: "g:3: `a` -- `c` has a capacity but is not in"},
	{name: "odd symbol", text: "set Edges := a b c;", fails: "expected a vertex, found `;`"},
	{name: "triple", text: "set Edges := (a,b,c);", fails: "expected 2 vertices between these brackets"},
	{name: "no semicolon", text: "set Vertices := a b\nset Edges := (a,b);", fails: "g:1: the statement that starts here has no closing `;`"},
	{name: "cut short", text: "set Vertices := a b;\nset Edges := (a,b)", fails: "g:2: the statement that starts here"},
	{name: "statement twice", text: abc + "set Edges := (a,c);", fails: "g:3: `Edges` was given before, on line 2"},
	{name: "two budgets", text: abc + "param m := 1 2;", fails: "after the one value of `m`"},
	{name: "negative budget", text: abc + "param m := -1;", fails: "the budget `-1` is too small"},
	{name: "cost 0", text: abc + "param cost := a 0;", fails: "at least 1"},
	{name: "no edges", text: "set Vertices := a;", fails: "no `set Edges`"},
	{name: "edge list called .dat", file: "g.dat", text: "1 2\n2 3\n3 4", want: "1-2 2-3 3-4"},
}

func TestDat(t *testing.T) { checkAll(t, datCases) }

func TestDatGivesTheWholeProblem(t *testing.T) {
	file, err := readCase{text: "param m := 2.0; param k 'b'; set Protected := c;\n" + abc +
		"set EdgesPrime := ;\nparam default 4 : w cost := a 0 2  b 3 . ;"}.read()
	if err != nil {
		t.Fatal(err)
	}
	want := &problem.Problem{Key: 1, Budget: 2, Graph: problem.Graph{
		Vertices: []problem.Vertex{
			{Name: "a", Weight: 0, Cost: 2}, {Name: "b", Weight: 3, Cost: 4}, {Name: "c", Weight: 4, Cost: 4, Protected: true},
		},
		Edges: []problem.Edge{{U: 0, V: 1, Capacity: 1}, {U: 1, V: 2, Capacity: 1}},
	}}
	if diff := cmp.Diff(want, file.Problem); diff != "" || len(file.Notes)+len(file.Warnings) > 0 {
		t.Error(diff, file.Notes, file.Warnings)
	}
}
