package modelfile_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// The command is the one that emit prints, and the solver's log says what it began with.
func TestEachSolverTakesTheStartWrittenForIt(t *testing.T) {
	p := testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 1-5 2-5 3-6", 0, 2)
	highs, glpk := "MIP start solution is feasible, objective value is %.0f", "mip = %17.9e"
	for _, c := range []struct {
		route
		taken string
	}{
		{route{"highs", "m.lp"}, highs}, {route{"highs", "m.mps"}, highs}, {route{"glpk", "m.lp"}, glpk}, {route{"glpk", "m.mps"}, glpk},
		{route{"cbc", "m.mps"}, "MIPStart provided solution with cost %.0f"},
	} {
		t.Run(c.solver+"/"+c.file, func(t *testing.T) {
			t.Parallel()
			for i, from := range [][]int{nil, {}, {4}} {
				emitted := emitInto(t, c.file, p, lomaxc.EmitOptions{
					WriteStart: filepath.Join(t.TempDir(), "start"), StartFrom: from, Solver: c.solver,
					Model: lomaxc.ModelOptions{Formulation: []lomaxc.Formulation{lomaxc.Tight, lomaxc.Sets, lomaxc.Thesis}[i]},
				})
				want := testenv.Load(p, from)
				if from == nil {
					want = testenv.Optimum(p)
				}
				run := exec.CommandContext(t.Context(), testenv.Solver(t, c.solver), strings.Fields(emitted.Start.Usage)[1:]...)
				run.Dir = t.TempDir()
				log, err := run.CombinedOutput()
				taken := fmt.Sprintf(c.taken, emitted.ObjectiveScale*float64(want))
				if err != nil || emitted.Start.Load != want || !strings.Contains(string(log), taken) {
					t.Errorf("%+v, %v: the log lacks %q:\n%s", emitted.Start, err, taken, log)
				}
			}
		})
	}
}
