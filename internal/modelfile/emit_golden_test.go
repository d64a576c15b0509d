package modelfile_test

import (
	"context"
	"errors"
	"flag"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/emit/mps"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

var updateGolden = flag.Bool("update", false, "rewrite testdata/golden")

// goldenCases write testdata/golden/small.lomax, whose best load is 4.
var goldenCases = []struct {
	file    string
	options lomaxc.EmitOptions
	solvers []string
}{
	{"tight.lp", lomaxc.EmitOptions{}, testenv.SolverNames},
	{"tight.mps", lomaxc.EmitOptions{}, testenv.SolverNames},
	{"tight.mod", lomaxc.EmitOptions{}, []string{"glpk"}},
	{"fixed.mps", lomaxc.EmitOptions{MPS: mps.Options{FixedColumns: true, ObjSense: true}}, []string{"highs"}},
	{"flows.lp", lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Presolve: new(false)}}, testenv.SolverNames},
	{"sets.lp", lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Sets, Presolve: new(false)}}, testenv.SolverNames},
	{"sets.mod", lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Sets}}, []string{"glpk"}},
	{"thesis.lp", lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}}, testenv.SolverNames},
	{"thesis.mod", lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}}, []string{"glpk"}},
	{"benders.lp", lomaxc.EmitOptions{Method: lomaxc.Benders, Remove: []int{3}}, testenv.SolverNames},
	{"benders.mod", lomaxc.EmitOptions{Method: lomaxc.Benders, Remove: []int{3}}, []string{"glpk"}},
}

func TestGoldenFiles(t *testing.T) {
	const optimum = 4
	folder := testenv.Repo("testdata", "golden")
	model, err := lomaxc.Open(filepath.Join(folder, "small.lomax"), lomaxc.OpenOptions{})
	if err != nil {
		t.Fatal(err)
	}
	unused, _ := filepath.Glob(filepath.Join(folder, "*"))
	unused = slices.DeleteFunc(unused, func(path string) bool { return strings.HasSuffix(path, ".lomax") })
	for _, c := range goldenCases {
		emitted := emitInto(t, c.file, model.Problem, c.options)
		var golden []string
		for _, path := range emitted.Files {
			golden = append(golden, filepath.Join(folder, filepath.Base(path)))
			compareGolden(t, golden[len(golden)-1], contentOf(t, path))
		}
		unused = slices.DeleteFunc(unused, func(path string) bool { return slices.Contains(golden, path) })
		for _, solver := range c.solvers {
			t.Run(c.file+"/"+solver, func(t *testing.T) {
				first := solveEmitted(t, solver, golden, 0)
				if c.options.Method != lomaxc.Benders {
					wantOptimum(t, model.Problem, golden[len(golden)-1], contentOf(t, first.File), optimum)
				} else if sub := solveEmitted(t, solver, golden, 1); first.Objective < optimum || math.Abs(sub.Objective-optimum) > 1e-6 {
					t.Errorf("the master gives %v and the subproblem %v", first.Objective, sub.Objective)
				}
			})
		}
	}
	if len(unused) > 0 {
		t.Errorf("no case writes %v", unused)
	}
}

func compareGolden(t *testing.T, path, got string) {
	t.Helper()
	if *updateGolden {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(contentOf(t, path), got); diff != "" {
		t.Errorf("%s has changed; if that is meant, run `go test . -run Golden -update` (-old +new):\n%s", filepath.Base(path), diff)
	}
}

func TestAnInterruptedEmitLeavesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	dir := t.TempDir()
	for _, name := range []string{"m.lp.gz", "m.mod"} {
		_, err := lomaxc.Emit(ctx, filepath.Join(dir, name), testenv.Problem("0-1 0-2", 0, 1), lomaxc.EmitOptions{})
		if left, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(left) > 0 {
			t.Errorf("%s: %v, and left %v", name, err, left)
		}
	}
}
