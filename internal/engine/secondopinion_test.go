//go:build unix

package engine

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

const heavyBest, heavyInitial = 830215, 820552

func heavyWeights(t *testing.T) *problem.Problem {
	file, err := dsl.Load(testenv.Repo("testdata", "numbers", "heavy-weights.lomax"), dsl.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

// scripted is a solver that runs a shell script on the model $1, the solution $2 and the absolute gap $3.
func scripted(t *testing.T, script string) method.Request {
	path := filepath.Join(t.TempDir(), "solver.sh")
	if err := os.WriteFile(path, []byte(strings.ReplaceAll(script, "glpsol", testenv.Solver(t, "glpk"))), 0o666); err != nil {
		t.Fatal(err)
	}
	solver, err := solvers.Command("sh '" + path + "' {model} {solution} {absolute_gap}")
	if err != nil {
		t.Fatal(err)
	}
	return method.Request{Solver: solver, NoStart: true, Lower: model.Options{Presolve: new(false)}}
}

// removesNothing calls the empty set optimal.
const removesNothing = `sed '/^ budget:/s/<= [0-9]*/<= 0/' "$1" >"$2.lp"; glpsol --lp "$2.lp" -w "$2"; rm "$2.lp"`

func TestTheSearchOverrulesASolverOnAWideModel(t *testing.T) {
	defer func(usual time.Duration) { firstOpinionAfter = usual }(firstOpinionAfter)
	for _, c := range []struct {
		script, note string
		wait         time.Duration
	}{
		{removesNothing, "gave a false proof", time.Minute},
		{`kill -ABRT $$`, "ran into numerical trouble", time.Minute},
		{`echo 'Infeasible - objective value 0' >"$2"`, "calls the model infeasible", time.Minute},
		{`exec sleep 60`, "it finished first, and sh was stopped", time.Millisecond},
	} {
		firstOpinionAfter = c.wait
		result, err := Run(t.Context(), heavyWeights(t), scripted(t, c.script))
		if err != nil || !result.Optimal || result.Load != heavyBest || result.Proof != core.BySearch || result.Stop != core.Completed ||
			!strings.Contains(strings.Join(result.Notes, "\n"), c.note) {
			t.Errorf("%s: %+v, %v", c.script, result, err)
		}
	}
}

func TestAComparisonKeepsTheSolversOwnResult(t *testing.T) {
	request := scripted(t, removesNothing)
	request.SolverAlone = true
	if result, err := Run(t.Context(), heavyWeights(t), request); err != nil || result.Load != heavyInitial || result.Proof != core.BySolver {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestTheSolversGapIsBelowOneStepOfTheLoad(t *testing.T) {
	p := testenv.Problem("0-1:1000 0-2:1000 1-2:1000 1-3:1000 2-3:1000", 0, 1)
	result, err := Run(t.Context(), p, scripted(t, `[ "$3" = 0.7 ] && glpsol --lp "$1" -w "$2"`))
	if err != nil || result.Load != testenv.Optimum(p) || result.Proof != core.BySolver {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestAFailureOnANarrowModelStaysAnError(t *testing.T) {
	if _, err := Run(t.Context(), testenv.Problem("0-1 0-2 1-2 1-3 2-3", 0, 1), scripted(t, "exit 3")); !errors.Is(err, solvers.ErrFailed) {
		t.Errorf("error %v", err)
	}
}

func TestAnUnconfirmedProofIsNone(t *testing.T) {
	r := &run{request: method.Request{Solver: &solvers.Solver{Name: "cbc"}}}
	r.opinion.wide = true
	const load, searchBound = 100_000_000, 300_000_000
	for solverBound, want := range map[int64]int64{load: searchBound, load + 10: searchBound, 2 * load: 2 * load, 4 * load: searchBound} {
		result := &core.Result{Claim: core.Claim{Load: load, Bound: &solverBound, Optimal: solverBound == load, Stop: core.Completed}}
		r.weigh(result, &core.Result{Claim: core.Claim{Load: load, Bound: new(int64(searchBound))}})
		if result.Optimal || *result.Bound != want || result.Proof != "" || strings.Contains(result.Notes[0], "could not confirm") != (solverBound < 2*load) {
			t.Errorf("with the bound %d: %+v", solverBound, result)
		}
	}
}

func TestTheLPOfAWideModelBoundsNothing(t *testing.T) {
	request := scripted(t, `glpsol --lp "$1" -w "$2"`)
	request.Relax = true
	if result, err := Run(t.Context(), heavyWeights(t), request); err != nil || result.Relaxation == nil || result.Bound != nil {
		t.Errorf("%+v, %v", result, err)
	}
}
