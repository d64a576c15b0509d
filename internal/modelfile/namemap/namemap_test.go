package namemap_test

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lomaxc/lomaxc/internal/modelfile/namemap"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func TestAMapReadsBack(t *testing.T) {
	for seed, p := range testenv.Constrained(100, 8) {
		p.Vertices[0].Name = "\"a\\\n\u2028</b> 名"
		want := &namemap.Map{
			Model:   namemap.Model{Format: "mps", Method: "mip", Formulation: "tight", Columns: 99, Rows: seed, Presolved: seed%2 == 0, Scale: -2},
			Stamp:   namemap.Stamp{Column: namemap.Column{Index: 98, Name: "stamp"}, Value: 1234567},
			Problem: p,
		}
		for v := range seed % len(p.Vertices) {
			want.Choices = append(want.Choices, namemap.Choice{Vertex: v, Column: namemap.Column{Index: v, Name: "r"}, RemovedAt: 1, Symbol: "s"})
		}
		var out strings.Builder
		if err := want.Write(&out); err != nil {
			t.Fatal(err)
		}
		got, err := namemap.Parse(out.String())
		if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); err != nil || diff != "" {
			t.Fatalf("seed %d: %v (-want +got):\n%s", seed, err, diff)
		}
	}
}

func storedMap(t *testing.T) string {
	t.Helper()
	content, err := os.ReadFile(testenv.Repo("testdata", "maps", "v1", "tight.lp.map.json"))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestFieldsOfLaterReleasesAreIgnored(t *testing.T) {
	m, err := namemap.Parse(strings.Replace(storedMap(t), `"key"`, `"added": [1], "key"`, 1))
	if err != nil || m.Problem.Vertices[m.Problem.Key].Name != "Kay" {
		t.Errorf("got %+v, %v", m, err)
	}
}

func TestADamagedMapIsRefused(t *testing.T) {
	whole := storedMap(t)
	for _, c := range []struct{ old, changed, want string }{
		{"lomaxc name map", "other", "not a name map"},
		{`"version": 1`, `"version": 2`, "use a newer one"},
		{`"version": 1`, `"version": 4`, "reads up to version 3"},
		{`"version": 1`, `"version": 3`, "no question"},
		{`"key": 0`, `"constraints": [{"terms": [[1,1]], "relation": "<="}], "key": 0`, "lacks its rhs"},
		{`"key": 0`, `"constraints": [{"terms": [[1]], "relation": "<=", "rhs": 1}], "key": 0`, "constraint number 1"},
		{`"key": 0`, `"constraints": [{"terms": [[99,1]], "relation": "<=", "rhs": 1}], "key": 0`, "does not exist"},
		{`"key": 0`, `"constraints": [{"terms": [[9,1]], "relation": "<=", "rhs": 1}], "key": 0`, "only vertices can"},
		{`"key": 0`, `"constraints": [{"terms": [[1,1]], "relation": "<", "rhs": 1}], "key": 0`, "the relation"},
		{`"version": 1,`, ``, "lacks"},
		{`"key": 0,`, ``, "lacks"},
		{`"budget": 1,`, ``, "lacks"},
		{`"choices"`, `"other"`, "lacks"},
		{`"objective_scale":1`, `"objective_scale":0`, "lacks"},
		{`"key": 0`, `"key": -1`, "negative"},
		{`"key": 0`, `"key": 5`, "does not exist"},
		{`[0,1,1]`, `[0,1]`, "edge number 1"},
		{`[0,1,1]`, `[0,9,1]`, "does not exist"},
		{`"name":"Bob"`, `"name":"Ann"`, "two vertices"},
		{`"column":1,`, `"column":26,`, "stamp's column"},
		{`"name":"stamp"`, `"name":null`, "stamp's column"},
		{`"vertex":3`, `"vertex":5`, "choice number 1"},
		{`"removed_at":1`, `"removed_at":2`, "choice number 1"},
		{whole[len(whole)/2:], ``, "damaged"},
	} {
		if _, err := namemap.Parse(strings.Replace(whole, c.old, c.changed, 1)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %q for %.30q: %v, want %q", c.changed, c.old, err, c.want)
		}
	}
}
