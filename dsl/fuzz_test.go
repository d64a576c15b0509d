package dsl

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// outcome is all that a user sees of a reading.
type outcome struct {
	Problem *problem.Problem
	Errors  string
	Warned  []string
}

// parseAlone reads text as a model, but opens no other file.
func parseAlone(text string) outcome {
	p := newParser("fuzz.lomax", text)
	p.parseFile()
	file := p.model.build(&loader{modelText: files.MaxBytes + 1}, Options{})
	if failure := p.failure(); failure != nil {
		return outcome{Errors: failure.Error()}
	}
	return outcome{Problem: file.Problem, Warned: p.warningTexts()}
}

// checkText holds for any text: messages are safe to print, and a problem is valid and can be written back.
func checkText(t *testing.T, text string) (isValid bool) {
	recognise(text)
	got := parseAlone(text)
	if shown := got.Errors + strings.Join(got.Warned, ""); message.Lines(shown) != shown {
		t.Fatalf("%q: control characters in %q", text, shown)
	}
	if got.Problem != nil {
		checkWrittenBack(t, got.Problem)
	}
	return got.Problem != nil
}

func FuzzModel(f *testing.F) {
	for _, seed := range []string{
		"graph {\n vertices a, \"b c\", 17\n a -- b -- {c, d} capacity 3,0 # note\n}\nkey a\nbudget all\nprotect b, c\nweight d 3\ncost c 2",
		"version 1; graph random(n = 9, p = 0,4, seed = 7, max_capacity = 3); key by random(seed = 2)",
		"GRAPH grid(rows = 3, cols = 2) key by centrality budget 2.0",
		"graph cycle(n = 5)\nkey by degree",
		"graph from \"x.csv\" with capacities, merge = sum, columns = \"a,b\", sheet = 2, header = no",
		"graph { 東京 -- 'O\\'Brien' -- “é\\u0301” a--b b--a\n -- {\n A,\n } }",
		"graph { a -- b -- \"a-b\" -- 3 -- at }\nrequire a, 3\nat most 1 of at, b; AT LEAST 1 of b\nconstraint 2*a+3 * \"a-b\" -\n 3 ≥ -4 budget 2",
		"graph { a -> b; c -- ; \"d }\nkye a",
	} {
		f.Add([]byte(seed))
	}
	largeGenerator := regexp.MustCompile(`(?s)\(.*\d(\d|[.,]*[eE])`)
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := files.Decode(data, "fuzz.lomax", "")
		if err != nil && !errors.As(err, new(*problem.InputError)) {
			t.Fatal(err)
		}
		if err == nil && !largeGenerator.MatchString(text) {
			checkText(t, text)
		}
	})
}

func FuzzName(f *testing.F) {
	for _, seed := range []string{
		"a b", " ", "KEY", "by", "vertices", "capacity", "a--b", "-", "-1", "a-", "3,0", "3.0", `"`, `\`, "'", "“a”", "#", "}", "a\nb", "\r",
		"\x00", "\u202e", "\ufeff", "\ufffd", "\u0301", "\u0338", "\U000e0001", "😀", "Ã©",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		vertex := problem.NewVertex(name)
		vertex.Weight, vertex.Cost, vertex.Protected = 2, 3, true
		p := &problem.Problem{Graph: problem.Graph{
			Vertices: []problem.Vertex{vertex, problem.NewVertex("left"), problem.NewVertex("right")},
			Edges:    []problem.Edge{{U: 1, V: 0, Capacity: 2}, {U: 0, V: 2, Capacity: 1}},
		}}
		if p.Validate() == nil {
			checkWrittenBack(t, p)
		}
	})
}

func TestAnyGraphTextIsReadOrRefusedCleanly(t *testing.T) {
	pieces := []string{
		"a -- b", "c -- {d, 1}", "{e, a} -- \"f\"", "-- g", "-- {h}", "capacity 2", "\n", "\n", ";",
		"a", "--", "{", "}", ",", "capacity", "vertices", "key", "0", "->",
	}
	random := rand.New(rand.NewPCG(1, 2))
	valid := 0
	for range 5000 {
		text := "graph {"
		for range 1 + random.IntN(6) {
			text += " " + pieces[min(random.IntN(len(pieces)), random.IntN(len(pieces)))]
		}
		if checkText(t, text+" }") {
			valid++
		}
	}
	if valid < 500 {
		t.Errorf("only %d of the texts were valid, which tests little", valid)
	}
}

func TestAnyVertexStatementIsReadOrRefusedCleanly(t *testing.T) {
	for _, keyword := range []string{"protect", "WEIGHT", "cost"} {
		for _, names := range []string{"a", `"b"`, "a, b", "a,\nb", "z", "key", "{", ""} {
			for _, value := range []string{"", "2", "2,0", "0", `"2"`, "b", "2 3", "2 key a", "2;", "\n2"} {
				checkText(t, "graph { a -- b -- \"key\" }\n"+keyword+" "+names+" "+value)
			}
		}
	}
}
