package engine

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
	"github.com/lomaxc/lomaxc/internal/verify"
)

// Only hard constraints keep the engine from finding an allowed set first, so here it does not look for one.
func TestSolversSettleConstraintsWithNoAllowedSetToBeginWith(t *testing.T) {
	for _, name := range testenv.SolverNames {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed, p := range testenv.Constrained(testenv.Fewer(160), 6) {
				if testenv.Meets(p, nil) {
					continue
				}
				row, top := MethodNamed(MIP), 3*(seed/2%2)
				if seed%2 == 0 {
					row = MethodNamed(Benders)
				}
				prepared, _ := prepare.New(t.Context(), p, row.presolve) // only the context could fail these two
				checker, _ := verify.NewChecker(t.Context(), p)
				claim, err := row.run(t.Context(), prepared, method.Request{Solver: installed.Solver(t, name), Top: top})
				if err != nil {
					t.Fatalf("seed %d: %v", seed, err)
				}
				result, err := checker.Check(t.Context(), claim)
				want := testenv.MinimalSets(p)
				if err != nil || result.Infeasible != (len(want) == 0) || len(want) > 0 && (!result.Optimal || result.Load != want[0].Load) {
					t.Fatalf("seed %d, %s: got %+v, %v; want the first of %v", seed, row.Name, result, err, want)
				}
			}
		})
	}
}
