package modelfile_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/model/format"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// Each test here runs every row of one table, so a new row is tested from the start.

func mustSolveSmallProblems(t *testing.T, options lomaxc.SolveOptions, proves bool) {
	t.Helper()
	options.NoStart = true // or the heuristic would do the work
	for seed, p := range testenv.Varied(testenv.Fewer(16), 6) {
		got, err := lomaxc.Solve(t.Context(), p, options)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if want := testenv.Optimum(p); got.Load != want || *got.Bound < want || proves && got.Status != lomaxc.Optimal || got.StopReason != lomaxc.Completed {
			t.Fatalf("seed %d: %+v, want %d", seed, got, want)
		}
	}
}

func TestEveryMethod(t *testing.T) {
	for _, row := range engine.Methods {
		t.Run(string(row.Name), func(t *testing.T) {
			options := lomaxc.SolveOptions{Method: row.Name}
			if row.UsesSolver {
				options.Solver = installed.Solver(t, "glpk")
			}
			mustSolveSmallProblems(t, options, row.Proves)
		})
	}
}

func TestEveryFormulation(t *testing.T) {
	for _, name := range model.Formulations[lomaxc.Formulation]() {
		for _, method := range []lomaxc.Method{lomaxc.MIP, lomaxc.Benders} {
			if method == lomaxc.Benders && name.CheckDecomposable() != nil {
				continue
			}
			t.Run(string(name)+"/"+string(method), func(t *testing.T) {
				mustSolveSmallProblems(t, lomaxc.SolveOptions{Method: method, Solver: installed.Solver(t, "glpk"), Lower: lomaxc.ModelOptions{Formulation: name}}, true)
			})
		}
	}
}

func TestEveryModelFormat(t *testing.T) {
	for _, row := range format.All {
		t.Run(row.Name, func(t *testing.T) {
			emitted := emitInto(t, "m"+row.Extension, testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4", 0, 1), lomaxc.EmitOptions{})
			if string(emitted.Format) != row.Name || (emitted.ObjectiveScale < 0) != row.Negates || (len(emitted.Files) > 2) != row.SeveralFiles ||
				!strings.Contains(contentOf(t, emitted.Files[0]), "r_3") {
				t.Errorf("emitted %+v", emitted)
			}
		})
	}
}

func TestEverySolverInEachOfItsFormats(t *testing.T) {
	for _, known := range solvers.Known() {
		for _, name := range known.Formats {
			t.Run(known.Name+"/"+string(name), func(t *testing.T) {
				if !slices.Contains(format.Names[solvers.Format](), name) {
					t.Fatal("the table of formats has no such row")
				}
				mustSolveSmallProblems(t, lomaxc.SolveOptions{Solver: installed.Solver(t, known.Name), SolverOptions: solvers.Options{Format: name}}, true)
			})
		}
	}
}

func TestLibraryErrorsNameOptionsAndNoFlags(t *testing.T) {
	p := testenv.Problem("0-1 0-2 1-3 2-3", 0, 1)
	aimed := p.Clone()
	aimed.Target = "2x"
	errorOf := func(_ *lomaxc.Model, err error) error { return err }
	_, bigM := lomaxc.Emit(t.Context(), "m.lp", p, lomaxc.EmitOptions{Model: lomaxc.ModelOptions{BigM: 2}})
	_, size := lomaxc.Emit(t.Context(), "m.lp", p, lomaxc.EmitOptions{Model: lomaxc.ModelOptions{MaxNonzeros: 1}})
	_, unnamed := lomaxc.Emit(t.Context(), "model", p, lomaxc.EmitOptions{})
	_, remove := lomaxc.Emit(t.Context(), "m.lp", p, lomaxc.EmitOptions{Remove: []int{1}})
	_, top := lomaxc.Solve(t.Context(), aimed, lomaxc.SolveOptions{Top: 2})
	repeated := lomaxc.OpenOptions{FileOptions: dsl.FileOptions{Capacities: new(true)}}
	for want, err := range map[string]error{
		"Formulation = thesis": bigM, "MaxNonzeros": size, "Format": unnamed, "Method = benders": remove, "Top": top,
		"KeyBy":       errorOf(lomaxc.OpenReader(strings.NewReader("a b"), "g", lomaxc.OpenOptions{Key: "a", KeyBy: "degree"})),
		"Merge = sum": errorOf(lomaxc.OpenReader(strings.NewReader("a b 1\na b 2\n"), "g", repeated)),
		"Encoding":    errorOf(lomaxc.OpenReader(strings.NewReader("é b\n\xe9 c\n"), "g", lomaxc.OpenOptions{})),
	} {
		if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), want) || regexp.MustCompile(`--\w`).MatchString(err.Error()) {
			t.Errorf("got %v, want an input error that names %s", err, want)
		}
	}
}
