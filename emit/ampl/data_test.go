package ampl_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/byhand"
	"github.com/lomaxc/lomaxc/problem"
)

func readBack(t *testing.T, want *problem.Problem, content string) {
	t.Helper()
	file, err := graphfile.ReadBytes([]byte(content), "m.dat", build.Options{})
	if err != nil {
		t.Fatalf("%v\n%s", err, content)
	}
	if diff := cmp.Diff(want, file.Problem, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("(-want +got):\n%s\n%s", diff, content)
	}
}

func TestDataReadsBack(t *testing.T) {
	for seed, p := range testenv.Constrained(200, 9) {
		for v := range p.Vertices {
			if seed%2 == 0 {
				p.Vertices[v].Name = awkwardNames[(seed+v)%len(awkwardNames)]
			}
		}
		in := &ampl.Instance{Problem: p}
		if seed%5 == 0 && len(p.Vertices) > 1 {
			in.Conflicts = [][2]int{{0, 1}}
		}
		content := text(t, in, ampl.Data)
		p.Budget = p.Limit()
		for i := range p.Constraints {
			p.Constraints[i].Wording = problem.AsSum
		}
		readBack(t, p, content)
	}
}

func TestDataNeedsNoKeyOrBudget(t *testing.T) {
	p := problem.New(testenv.Problem("0-1:3 1-2", 0, 0).Graph)
	var out bytes.Buffer
	if err := ampl.WriteData(&out, p); err != nil {
		t.Fatal(err)
	}
	readBack(t, p, out.String())
}

func TestACommentCannotRenameAVertex(t *testing.T) {
	p := testenv.Problem("0-1 1-2", 0, 1)
	for padding := range 90 {
		comment := strings.Repeat("x", padding) + ` lomaxc name '1' "Eve"`
		readBack(t, p, text(t, &ampl.Instance{Problem: p, Comments: []string{comment}}, ampl.Data))
	}
}

func TestTheSubproblemRunsOnTheAuthorsData(t *testing.T) {
	path := testenv.Data(t, "vimax", "upd-ER25Rem1Cap5Trial3.dat")
	file, err := dsl.Load(path, dsl.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if os.Getenv("LOMAXC_TEST_LONG") == "" {
		t.Skip("slow; set LOMAXC_TEST_LONG=1")
	}
	model := save(t, "sub.mod", text(t, &ampl.Instance{Problem: testenv.Problem("0-1", 0, 1)}, ampl.Subproblem))
	if got, want := byhand.Solve(t, "glpk", model, "-d", path).Objective, testenv.Load(file.Problem, nil); !near(got, float64(want)) {
		t.Errorf("the load is %v, want %d", got, want)
	}
}
