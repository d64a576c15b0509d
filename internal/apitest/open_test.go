package apitest

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestRemovalPaysInEveryExample(t *testing.T) {
	type loads struct{ initial, best int64 }
	want := map[string]loads{
		"courier.lomax": {28, 76}, "smuggling.lomax": {140, 202}, "les-miserables.lomax": {1459, 2047},
		"random.lomax": {38, 90}, "grid.lomax": {97, 214},
	}
	paths, _ := filepath.Glob(testenv.Repo("examples", "*.lomax"))
	if len(paths) != len(want) {
		t.Errorf("the examples are %v, but loads are listed for %v", paths, want)
	}
	for _, path := range paths {
		model, err := lomaxc.Open(path, lomaxc.OpenOptions{})
		if err != nil {
			t.Fatal(err)
		}
		got := loads{initial: testenv.Load(model.Problem, nil)}
		for set := range testenv.Sets(model.Problem) {
			got.best = max(got.best, testenv.QuickLoad(model.Problem, set))
		}
		if got != want[filepath.Base(path)] || len(model.Warnings) > 0 {
			t.Errorf("%s: got %+v and the warnings %q, want %+v", path, got, model.Warnings, want[filepath.Base(path)])
		}
	}
}

func openText(text string, options lomaxc.OpenOptions) (*lomaxc.Model, error) {
	return lomaxc.OpenReader(strings.NewReader(text), "input", options)
}

func TestOptionsOverrideTheFile(t *testing.T) {
	const text = "graph { a -- b -- Zoë }\nkey misspelt\nbudget 2\nprotect a"
	model, err := openText(text, lomaxc.OpenOptions{Key: "Zoe\u0308", Budget: new(int64(0)), Protect: []string{"b"}})
	if err != nil {
		t.Fatal(err)
	}
	if p := model.Problem; p.Key != 2 || p.Budget != 0 || !p.Vertices[0].Protected || !p.Vertices[1].Protected {
		t.Errorf("got %+v", p)
	}
	err = model.Override(lomaxc.OpenOptions{Unprotect: []string{"a"}})
	if err != nil || model.Problem.Vertices[0].Protected {
		t.Errorf("got %+v and %v", model.Problem, err)
	}
	if model, err = openText(text, lomaxc.OpenOptions{KeyBy: "degree"}); err != nil {
		t.Fatal(err)
	}
	if p := model.Problem; p.Key != 1 || p.Budget != 2 || !p.Vertices[0].Protected {
		t.Errorf("got %+v", p)
	}
	if got, err := model.Find("b", "a", "b"); err != nil || !slices.Equal(got, []int{1, 0}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestBadOpenOptions(t *testing.T) {
	const text = `graph { Kay -- "Smith, J." capacity 1000; Kay -- 7 }; weight "Smith, J.", 7 1000000000`
	for want, options := range map[string]lomaxc.OpenOptions{
		"the option Key: no vertex `Kai`; did you mean `Kay`?":         {Key: "Kai"},
		"no vertex `8`; the vertices are Kay, \"Smith, J.\"":           {Key: "8"},
		"the option Protect: no vertex `Smith`; did you mean `Smith, ": {Protect: []string{"Smith", "J."}},
		"give one":               {Key: "Kay", KeyBy: "degree"},
		"did you mean `degree`?": {KeyBy: "degre"},
		"cannot be negative":     {Budget: new(int64(-1))},
		"the load could reach":   {Key: "Kay"},
		"no merge rule":          {FileOptions: dsl.FileOptions{Merge: "min"}},
	} {
		if _, err := openText(text, options); !errors.As(err, new(*problem.InputError)) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an input error with %q", err, want)
		}
	}
}

func TestFormatIsToldFromContent(t *testing.T) {
	for text, want := range map[string]string{
		"graph { a -- b }":                         "lomax",
		"graph cycle(n = 3)":                       "lomax",
		"graph { a -- b [color=red] }":             "dot",
		"key value\nvalue pair\n":                  "edgelist",
		"set Vertices := 1 2; set Edges := (1,2);": "dat",
	} {
		if model, err := openText(text, lomaxc.OpenOptions{}); err != nil || model.Format != want {
			t.Errorf("%q: got %+v, %v; want %s", text, model, err, want)
		}
	}
}
