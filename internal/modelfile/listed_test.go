package modelfile_test

import (
	"os"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/solvers"
)

func mustProveListed(t *testing.T, file testenv.Listed, options lomaxc.SolveOptions) {
	t.Helper()
	model, err := lomaxc.Open(file.Path(), lomaxc.OpenOptions{Key: file.Key, Budget: &file.Budget})
	if err != nil {
		t.Fatal(err)
	}
	result, err := lomaxc.Solve(t.Context(), model.Problem, options)
	if err != nil || result.Status != lomaxc.Optimal || result.Load != file.BestLoad || result.InitialLoad != file.InitialLoad {
		t.Fatalf("%+v, %v; want a proven %d from %d", result, err, file.BestLoad, file.InitialLoad)
	}
}

func TestSearchProvesTheListedOptima(t *testing.T) {
	testenv.EachListed(t, func(file testenv.Listed) bool { return file.Proven && (!testing.Short() || file.Vertices <= 25) },
		func(t *testing.T, file testenv.Listed) { mustProveListed(t, file, lomaxc.SolveOptions{}) })
}

func TestEverySolverInEveryFormatProvesTheListedOptima(t *testing.T) {
	formats := map[string]solvers.Format{"m.lp": solvers.LP, "m.mps": solvers.MPS, "m.mod": solvers.AMPL}
	eachSmallFile(t, func(t *testing.T, file testenv.Listed, formulation lomaxc.Formulation, r route) {
		solver := installed.Solver(t, r.solver)
		mustProveListed(t, file, lomaxc.SolveOptions{
			Solver: solver, SolverOptions: solvers.Options{Format: formats[r.file]}, Lower: lomaxc.ModelOptions{Formulation: formulation},
		})
	})
}

// eachSmallFile runs a test on the files of 8 and 10 vertices, by every formulation and route. The
// thesis formulation and the larger files take minutes, so they need LOMAXC_TEST_LONG.
func eachSmallFile(t *testing.T, test func(*testing.T, testenv.Listed, lomaxc.Formulation, route)) {
	t.Helper()
	isSmall := func(file testenv.Listed) bool { return strings.HasPrefix(file.File, "random/") && file.Vertices <= 10 }
	testenv.EachListed(t, isSmall, func(t *testing.T, file testenv.Listed) {
		for _, formulation := range []lomaxc.Formulation{lomaxc.Tight, lomaxc.Thesis} {
			quick := formulation == lomaxc.Tight && file.Vertices == 8 && (!testing.Short() || strings.Contains(file.File, "p50c"))
			for _, r := range routes {
				t.Run(string(formulation)+"/"+r.solver+"/"+r.file, func(t *testing.T) {
					if !quick && os.Getenv("LOMAXC_TEST_LONG") == "" {
						t.Skip("slow; set LOMAXC_TEST_LONG=1")
					}
					test(t, file, formulation, r)
				})
			}
		}
	})
}
