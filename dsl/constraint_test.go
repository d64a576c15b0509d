package dsl

import (
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

const constraintsGraph = "graph { k -- {a, b, c, 1, 2, -3, al-Shehhi, c++, \"x y\", at, most, of, require, constraint} }\n"

func statementsOf(t *testing.T, text string) string {
	t.Helper()
	got := parseAlone(text)
	if got.Errors != "" {
		t.Fatalf("%s\n%s", text, got.Errors)
	}
	var statements []string
	for _, c := range got.Problem.Constraints {
		statements = append(statements, c.Statement(got.Problem.Spell))
	}
	return strings.Join(statements, "; ")
}

func TestConstraintsAreReadAsWritten(t *testing.T) {
	for text, want := range map[string]string{
		"require a, b":                          "require a, b",
		"REQUIRE a,\n b # why":                  "require a, b",
		"require a, a":                          "require a",
		"At Most 1.0 Of a, \"x y\", 2":          `at most 1 of a, "x y", 2`,
		"at least 2 of of, most, at":            "at least 2 of of, most, at",
		"require require at most 0 of a key k":  "require require; at most 0 of a",
		"constraint 2 * a + 3 * b - c <= 4":     "constraint 2 * a + 3 * b - c <= 4",
		"constraint 2*a+3*b-c<=4":               "constraint 2 * a + 3 * b - c <= 4",
		"constraint a-2*b>=-1 budget 2":         "constraint a - 2 * b >= -1",
		"constraint -a -2*b + -4 * c = - 1":     "constraint - a - 2 * b - 4 * c = -1",
		"constraint 2 × a − b ≥ 1; require c":   "constraint 2 * a - b >= 1; require c",
		"constraint a + a + b - b == 2":         "constraint 2 * a + 0 * b = 2",
		"constraint 2 * 1 + 2 <= 1":             "constraint 2 * 1 + 2 <= 1",
		"constraint 1-2 <= +1":                  "constraint 1 - 2 <= 1",
		"constraint a + -3 <= 1":                `constraint a + "-3" <= 1`,
		"constraint a+al-Shehhi-2*b <= 1e3":     `constraint a + "al-Shehhi" - 2 * b <= 1000`,
		"constraint a + # one\n b\n - c\n <= 1": "constraint a + b - c <= 1",
		"constraint constraint + at <= 1":       "constraint constraint + at <= 1",
	} {
		if got := statementsOf(t, constraintsGraph+text); got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
}

func TestAConstraintAloneMayLeaveOutItsKeyword(t *testing.T) {
	p := parseAlone(constraintsGraph).Problem
	for text, want := range map[string]string{
		"a + b <= 1":              "constraint a + b <= 1",
		" constraint a <= 1 ":     "constraint a <= 1",
		"constraint + a <= 1":     "constraint constraint + a <= 1",
		"require -a >= 0":         "constraint require - a >= 0",
		"at >= 1":                 "constraint at >= 1",
		"at most 1 of at, most":   "at most 1 of at, most",
		"require a, \"x y\" # no": `require a, "x y"`,
	} {
		c, _, err := ParseConstraint(text, "flag", p)
		if err != nil || c.Statement(p.Spell) != want {
			t.Errorf("%q is read as %q, %v; want %q", text, c.Statement(p.Spell), err, want)
		}
	}
	for _, text := range []string{"", "# nothing", "budget 3", "a <= 1 budget 3", "require a require b", "a <= 1\nb <= 1", "a -- b <= 1", "graph { a -- b }"} {
		if _, _, err := ParseConstraint(text, "flag", p); err == nil {
			t.Errorf("%q is taken for one constraint", text)
		}
	}
}

func TestTheWordsOfConstraintsAreStillVertexNames(t *testing.T) {
	text := "graph {\n at -- most -- of; require -- least\n constraint -- at\n vertices require, of\n}\n" +
		"key at\nprotect require, of\nweight constraint 2\ncost most, least 3\nprotect constraint\nbudget 1"
	got := parseAlone(text)
	if got.Errors != "" || len(got.Problem.Edges) != 4 || got.Problem.Key != 0 || len(got.Problem.Constraints) != 0 {
		t.Errorf("got %+v", got)
	}
	if verdict := recognise("graph {\n at home\n require -- at\n}"); verdict != modelOrDOT {
		t.Errorf("DOT with a node named at is taken for %v", verdict)
	}
}

func TestConstraintsRoundTrip(t *testing.T) {
	names := []string{"a-b", "a", "b", "-1", "1", "at", "of", "c+", "x * y", "1e3", "<=", "constraint", "O'Neil"}
	for seed, p := range testenv.Constrained(400, 9) {
		for v := range p.Vertices {
			p.Vertices[v].Name = names[(seed+v)%len(names)]
		}
		checkWrittenBack(t, p)
	}
}
