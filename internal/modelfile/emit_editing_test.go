package modelfile_test

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/byhand"
)

// addRows edits an LP file as its user would.
func addRows(t *testing.T, path string, rows ...string) {
	t.Helper()
	edited := strings.Replace(contentOf(t, path), "\nSubject To\n", "\nSubject To\n "+strings.Join(rows, "\n ")+"\n", 1)
	if err := os.WriteFile(path, []byte(edited), 0o666); err != nil {
		t.Fatal(err)
	}
}

func decodeEdited(t *testing.T, emitted *lomaxc.Emitted, answer byhand.Answer) *lomaxc.Result {
	t.Helper()
	result, err := lomaxc.Decode(strings.NewReader(contentOf(t, emitted.Map)), strings.NewReader(contentOf(t, answer.File)), lomaxc.DecodeOptions{Edited: true})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestARowAddedByHandGivesTheTrueOptimum(t *testing.T) {
	p := testenv.Problem("0-6 0-3 0-4 1-6 1-2 1-5 2-7 2-4 3-4 4-8 4-5 6-8", 4, 2)
	for _, solver := range testenv.SolverNames {
		for _, formulation := range []lomaxc.Formulation{lomaxc.Tight, lomaxc.Thesis, lomaxc.Sets} {
			t.Run(solver+"/"+string(formulation), func(t *testing.T) {
				t.Parallel()
				emitted := emitInto(t, "m.lp", p, lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: formulation, Presolve: new(false)}})
				addRows(t, emitted.Files[0], "mine: r_8 = 1")
				answer := byhand.Solve(t, solver, emitted.Files[0])
				result := decodeEdited(t, emitted, answer)
				if math.Round(answer.Objective) != 18 || result.Load != 18 || !slices.Equal(result.Removed, []string{"6", "8"}) ||
					result.Status != lomaxc.Feasible || result.Bound != nil || !emitted.Editable {
					t.Errorf("the solver reports %v, decoded as %+v; want 18 for 6 and 8, with no claim", answer.Objective, result)
				}
			})
		}
	}
}

// Rows that fix every column r leave the solver the load of one set, minimal or not.
func TestAModelForEditingIsExactForEverySet(t *testing.T) {
	for turn, solver := range testenv.SolverNames {
		t.Run(solver, func(t *testing.T) {
			t.Parallel()
			for seed, p := range testenv.Varied(testenv.Fewer(64), 7) {
				var sets [][]int
				for set := range testenv.Sets(p) {
					sets = append(sets, slices.Clone(set))
				}
				set := sets[(7*seed+3*turn+1)%len(sets)]
				formulation := []lomaxc.Formulation{lomaxc.Tight, lomaxc.Sets, lomaxc.Thesis}[seed%3]
				emitted := emitInto(t, "m.lp", p, lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: formulation, Presolve: new(false)}})
				var rows []string
				for v := range p.Vertices {
					if slices.Contains(set, v) {
						rows = append(rows, fmt.Sprintf("mine_%d: r_%d = 1", v, v))
					} else if p.Removable(v) {
						rows = append(rows, fmt.Sprintf("mine_%d: r_%d = 0", v, v))
					}
				}
				addRows(t, emitted.Files[0], rows...)
				answer := byhand.Solve(t, solver, emitted.Files[0])
				result, want := decodeEdited(t, emitted, answer), testenv.Load(p, set)
				if int64(math.Round(answer.Objective)) != want || result.Load != want || !slices.Equal(result.Removed, p.Names(set)) {
					t.Fatalf("seed %d: the solver reports %v, decoded as %+v; want %d for %v", seed, answer.Objective, result, want, set)
				}
			}
		})
	}
}

func TestEmittedModelsHonourConstraints(t *testing.T) {
	for turn, r := range routes {
		t.Run(r.solver+"/"+r.file, func(t *testing.T) {
			t.Parallel()
			for seed, p := range testenv.Constrained(testenv.Fewer(120), 6) {
				want := testenv.MinimalSets(p)
				if len(want) == 0 || len(p.Constraints) == 0 || r.file != "m.mod" && seed%len(routes) != turn {
					continue
				}
				options := lomaxc.ModelOptions{Formulation: []lomaxc.Formulation{lomaxc.Tight, lomaxc.Thesis, lomaxc.Sets}[seed%3], Presolve: new(seed%2 > 0)}
				emitted := emitInto(t, r.file, p, lomaxc.EmitOptions{Model: options})
				plan, err := model.Prepare(t.Context(), p, options)
				if err != nil {
					t.Fatal(err)
				}
				if measure, _ := plan.Measure(t.Context()); measure.Size != emitted.Model {
					t.Errorf("seed %d: measured %v, and built %v", seed, measure.Size, emitted.Model)
				}
				wantOptimum(t, p, emitted.Map, contentOf(t, solveEmitted(t, r.solver, emitted.Files, 0).File), want[0].Load)
			}
		})
	}
}
