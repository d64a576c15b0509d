package dsl_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/problem"
)

func read(source string) (*dsl.File, error) {
	return dsl.Read(strings.NewReader(source), "m.lomax", dsl.Options{})
}

// summary shows all of a problem in one line, without the help of dsl.Write.
func summary(p *problem.Problem) string {
	var vertices, edges []string
	for v, vertex := range p.Vertices {
		text := vertex.Name
		if vertex.Weight != 1 {
			text += fmt.Sprint("*", vertex.Weight)
		}
		if vertex.Cost != 1 {
			text += fmt.Sprint("$", vertex.Cost)
		}
		if vertex.Protected {
			text += "!"
		}
		if v == p.Key {
			text = "<" + text + ">"
		}
		vertices = append(vertices, text)
	}
	for _, e := range p.Edges {
		edges = append(edges, strings.TrimSuffix(fmt.Sprintf("%s~%s:%d", p.Vertices[e.U].Name, p.Vertices[e.V].Name, e.Capacity), ":1"))
	}
	budget := map[int64]string{problem.NoBudget: "none", problem.BudgetAll: "all"}[p.Budget]
	if budget == "" {
		budget = fmt.Sprint(p.Budget)
	}
	return strings.Join(vertices, " ") + " | " + strings.Join(edges, " ") + " | " + budget
}

func TestWhatAModelMeans(t *testing.T) {
	tests := []struct{ name, source, want string }{
		{"chain", "graph { a -- b -- c -- a }", "a b c | a~b b~c c~a | none"},
		{"fan", "graph { c -- {d, e} capacity 2 }", "c d e | c~d:2 c~e:2 | none"},
		{"fans in a chain", "graph { {a, b} -- {c, d,} -- e }", "a b c d e | a~c a~d b~c b~d c~e d~e | none"},
		{"order of vertices", "graph { vertices z, y\n a -- y; vertices a, lone }", "z y a lone | a~y | none"},
		{"no spaces", "graph{a--b;b--{c,d}};key b;budget 1;", "a <b> c d | a~b b~c b~d | 1"},
		{"one line", "graph { 1 -- 2 2 -- 3 capacity 4 3 -- 4 } key 2 budget all protect 1, 3 cost 4 2", "1! <2> 3! 4$2 | 1~2 2~3:4 3~4 | all"},
		{"any order", "budget 0\nweight a, b 3\nkey b\nversion 1\ngraph { a -- b }", "a*3 <b*3> | a~b | 0"},
		{"letter case", "GRAPH { Vertices x\n a -- b CAPACITY 2 }\nKey By DEGREE\nBudget ALL\nPROTECT x\nWeight b 0", "x! <a> b*0 | a~b:2 | all"},
		{"decimals", "graph { a -- b capacity 3.0; b -- c capacity 4,00 }\nbudget 2,0\nweight a 1e2\ncost c +5", "a*100 b c$5 | a~b:3 b~c:4 | 2"},
		{"a list before a decimal comma", "graph { 1 -- 2 }\nweight 1,2 3,0", "1*3 2*3 | 1~2 | none"},
		{"a vertex number with decimals", "graph { 1 -- 2 }\nkey 2.0", "1 <2> | 1~2 | none"},
		{"several lines", "graph\n{\n vertices a, # why\n b\n a --\n b\n -- {\n c,\n d\n }\n}\nprotect a,\n b", "a! b! c d | a~b b~c b~d | none"},
		{"comments", "# a -- b\ngraph { # }\n \"#\" -- b#c\n}# end", "# b | #~b | none"},
		{"bare names", "graph { Jean-Paul -- O'Brien -- 10.0.0.1 -- -3 -- _x }", "Jean-Paul O'Brien 10.0.0.1 -3 _x | Jean-Paul~O'Brien O'Brien~10.0.0.1 10.0.0.1~-3 -3~_x | none"},
		{"scripts", "graph { 東京 -- Москва -- दिल्ली -- القاهرة }\nkey दिल्ली", "東京 Москва <दिल्ली> القاهرة | 東京~Москва Москва~दिल्ली दिल्ली~القاهرة | none"},
		{"accents", "graph { Zoe\u0308 -- a }\nkey \"Zo\u00eb\"", "<Zoë> a | Zoë~a | none"},
		{"quotes", `graph { "a" -- 'b c'; “b c” -- "\"\\\u00e9"; a -- "--" }`, `a b c "\é -- | a~b c b c~"\é a~-- | none`},
		{"keywords as names", "graph { key -- capacity -- graph capacity 2\n \"vertices\" -- key }\nkey key\nweight capacity 2", "<key> capacity*2 graph vertices | key~capacity:2 capacity~graph:2 vertices~key | none"},
		{"odd spaces", "graph {\u00a0a\t--\u3000b\u200b }", "a b | a~b | none"},
		{"the same weight twice", "graph { a -- b }\nweight a 2\nweight a 2\ncost a 3", "a*2$3 b | a~b | none"},
		{"cycle", "graph cycle(n = 3)", "0 1 2 | 0~1 1~2 2~0 | none"},
		{"grid", "graph Grid(\n COLS = 2,\n rows = 2,\n min_capacity = 7,\n)\nkey by centrality", "<0> 1 2 3 | 0~1:7 0~2:7 1~3:7 2~3:7 | none"},
		{"random", "graph random(n=6,p=0,5,seed=1,max_capacity=3)\nkey by random(seed = 1)", "0 1 2 <3> 4 5 | 0~2:2 0~3 1~4 1~5:2 2~5:2 3~4:3 3~5:2 | none"},
		{"default seeds", "graph random(n = 6, p = .5)\nkey by random", "0 1 2 <3> 4 5 | 0~2 0~3 1~4 1~5 2~5 3~4 3~5 | none"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			file, err := read(test.source)
			if err != nil {
				t.Fatal(err)
			}
			if got := summary(file.Problem); got != test.want || len(file.Warnings) > 0 {
				t.Errorf("got  %s\nwant %s\nwarnings: %v", got, test.want, file.Warnings)
			}
		})
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"UTF-8":        unicode.UTF8BOM,
		"UTF-16LE":     unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252": charmap.Windows1252,
	}
	for name, e := range encodings {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			source, err := e.NewEncoder().String(strings.ReplaceAll("# note\ngraph {\n Zoë -- “Le Roux”\n}\nkey Zoë\n", "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			file, err := dsl.Read(strings.NewReader(source), "no extension", dsl.Options{})
			if name == "UTF-16BE" || name == "Windows-1252" { // these have no mark
				if err == nil || !strings.Contains(err.Error(), "Encoding") {
					t.Errorf("%s with no option: got %v, want an error that names it", name, err)
				}
				named := dsl.Options{FileOptions: dsl.FileOptions{Encoding: name}}
				file, err = dsl.Read(strings.NewReader(source), "no extension", named)
			}
			if err != nil || summary(file.Problem) != "<Zoë> Le Roux | Zoë~Le Roux | none" {
				t.Errorf("%s with %q: got %v, %v", name, lineEnd, file, err)
			}
		}
	}
}

// positions lists the errors in err as CODE@LINE:COLUMN.
func positions(t *testing.T, err error) string {
	t.Helper()
	var failure *dsl.Error
	if !errors.As(err, &failure) || !errors.As(err, new(*problem.InputError)) {
		t.Fatalf("got %v, want diagnostics", err)
	}
	var found []string
	for _, d := range failure.Diagnostics {
		if d.Help == "" {
			t.Errorf("no fix is offered: %s", d)
		}
		found = append(found, fmt.Sprintf("%s@%d:%d", d.Code, d.Line, d.Column))
	}
	return strings.Join(found, " ")
}

// Each mistake gives one error, and hides no other.
func TestErrors(t *testing.T) {
	tests := []struct{ source, want string }{
		{"", "E207@1:1"},
		{"key a\nbudget 1", "E207@1:1"},
		{"graph {}", "E207@1:1"},
		{"graph", "E104@1:6"},
		{"graph G { a -- b }\nkey a", "E104@1:7"},
		{"grpah {\n a -- b\n}\nkey a", "E105@1:1"},
		{"digraph { a -> b }", "E105@1:1 E108@1:13"},
		{"a -- {b, c}\nkey a", "E106@1:1"},
		{"graph { a -- b } }", "E104@1:18"},
		{"\x1b[32m# green\ngraph { a -- b }", "E101@1:1"},
		{"graph { a -- }\nkey a", "E104@1:14"},
		{"graph { a -- b --\n}\nkey c", "E104@1:18 E201@3:5"},
		{"graph { a - b; b – c; c <-> d; d --> e; e --- f }\nkey f", "E108@1:11 E108@1:18 E108@1:25 E108@1:34 E108@1:43"},
		{"graph { a -- {b c} }\nkey c", "E104@1:17"},
		{"graph { a -- {b, c\n d -- e\n}", "E104@1:19"},
		{"graph { a -- {} }", "E104@1:15"},
		{"graph { a -- b, c }", "E104@1:14"},
		{"graph { a -- b, b -- c }", "E104@1:14"},
		{"graph { a -- b 3 }", "E109@1:16"},
		{"graph { a b c }\nkey c", "E109@1:9"},
		{"graph { a -- b weight 3 }", "E106@1:16"},
		{"graph { a -- b [weight=3] }", "E101@1:16"},
		{"graph { a -- b capacity }", "E104@1:25"},
		{"graph { a -- b capacity 2 capacity 3 }", "E104@1:27"},
		{"graph { a -- b capacity 2 -- c }", "E104@1:27"},
		{"graph { vertices\n a -- b }", "E104@1:17"},
		{"graph { vertices a, b,\n}", "E104@1:22"},
		{"graph { vertices -- a }", "E104@1:18"},
		{"graph {\n a -- b\nkey a\nbudget x", "E107@1:7 E203@4:8"},
		{"graph { a -- b capacity 0; b -- c capacity 1.5; c -- d capacity 1,000 }", "E204@1:25 E203@1:44 E203@1:65"},
		{"graph { a -- b capacity 1000000001 }\nbudget -1\ncost a 0\nweight a 1e999", "E204@1:25 E204@2:8 E204@3:8 E204@4:10"},
		{"graph { a -- b }\nbudget 3.000", "E203@2:8"},
		{"graph { a -- b }\nbudget = 3\nkey: a", "E104@2:8 E101@3:4"},
		{"graph { a -- b }\nkey a, b\nprotect a b\nweight a", "E104@2:5 E104@3:11 E104@4:9"},
		{"graph { a -- b }\nkey\nbudget 2", "E104@2:4"},
		{"graph { a -- b }\nprotect {a, b}", "E104@2:9"},
		{"graph { a -- b }\nprotect x, a,\n y; kye a", "E201@2:9 E201@3:2 E105@3:5"},
		{"graph { 東京 -- é }\nprotect 東京, 京都", "E201@2:13"},
		{"graph { a -- b }\ngraph { c -- d }", "E205@2:1"},
		{"graph { a -- b }\nkey by degree(seed = 1)", "E302@2:15"},
		{"graph random(30, 0.1)", "E302@1:14"},
		{"graph random(n = 30, prob = 0.1)\nkey 99", "E301@1:22"},
		{"graph random(n = 0, p = 2, n = 3, seed)", "E204@1:18 E204@1:25 E205@1:28 E302@1:35"},
		{"graph random(n = 30, p = 0.1\nkey 1", "E104@1:29"},
		{"graph cycle(n = 4, min_capacity = 5, max_capacity = 2)", "E204@1:53"},
		{"graph random(n = 5000000, p = 0.5)", "E306@1:7"},
		{"graph grid(rows = 4294967296, cols = 4294967296)", "E306@1:7"},
		{"graph from roads.csv", "E104@1:12"},
		{"graph from \"x\" with merge = min, capacity", "E301@1:29 E301@1:34"},
		{"version 3\nnew syntax", "E110@1:9"},
	}
	for _, test := range tests {
		_, err := read(test.source)
		if got := positions(t, err); got != test.want {
			t.Errorf("%q:\ngot  %s\nwant %s\n%v", test.source, got, test.want, err)
		}
	}
}

func TestMarkerStandsUnderItsToken(t *testing.T) {
	_, err := read("graph { 東京 -- b }\n\tprotect 東京, \"\x1b[2J\", b")
	want := "m.lomax:2:14: no vertex `\\x1b[2J` [E201]\n" +
		"  2 |     protect 東京, \"\\x1b[2J\", b\n" +
		"    |                   ^^^^^^^^^ the graph's first vertex is `東京` and its last is `b`"
	if err == nil || err.Error() != want {
		t.Errorf("got\n%v\nwant\n%s", err, want)
	}
}

func TestOutputStaysShort(t *testing.T) {
	_, err := read("graph {" + strings.Repeat(" a -> "+strings.Repeat("b", 1000)+";", 1000) + "}")
	if err == nil || len(err.Error()) > 10_000 || !strings.HasSuffix(err.Error(), "stopped after 25 errors") {
		t.Errorf("got %.20000v", err)
	}
	file, err := read("graph {" + strings.Repeat("a -- b\n", 1000) + "}")
	if err != nil {
		t.Fatal(err)
	}
	if len(file.Problem.Edges) != 1 || len(file.Warnings) != 6 || !slices.Contains(file.Warnings, "m.lomax: 994 more of the same kind [W402]") {
		t.Errorf("got %d edges and the warnings %q", len(file.Problem.Edges), file.Warnings)
	}
}

func TestLimitsOfAnInlineGraph(t *testing.T) {
	var names []string
	for v := range 5000 {
		names = append(names, fmt.Sprint(v))
	}
	fan := "{" + strings.Join(names, ",") + "}"
	for _, source := range []string{"graph {\n" + fan + "\n--\n" + fan + "}", "graph {\n" + strings.Repeat("{", 500_000)} {
		if _, err := read(source); !strings.HasPrefix(positions(t, err), "E306@") {
			t.Errorf("got %v", err)
		}
	}
}

// Past a million repetitions the grammar's library would refuse it, unless told otherwise.
func TestAChainThroughVeryManyVerticesIsRead(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	const edges = 1_000_100
	file, err := dsl.Read(strings.NewReader("graph { a"+strings.Repeat(" -- b -- a", edges/2)+" }"), "long.lomax", dsl.Options{})
	if err != nil || len(file.Problem.Edges) != 1 {
		t.Errorf("got %v, want one edge", err)
	}
}
