package apitest

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestDrawPlotAndCompareRefuseBadInput(t *testing.T) {
	p, keyless := testenv.Problem("0-1 1-2 2-3", 1, 1), testenv.Problem("0-1 1-2", problem.NoKey, 1)
	result, dir := mustSolve(t, p, lomaxc.SolveOptions{}), filepath.Join(t.TempDir(), "study")
	compare := func(instances ...lomaxc.Instance) error {
		study := lomaxc.Study{Instances: instances, Methods: []lomaxc.Method{lomaxc.Search}}
		_, err := lomaxc.Compare(t.Context(), dir, study, lomaxc.CompareOptions{})
		return err
	}
	for name, err := range map[string]error{
		"a picture without a key":   lomaxc.Draw(io.Discard, keyless, lomaxc.DrawOptions{}),
		"a vertex that is not one":  lomaxc.Draw(io.Discard, p, lomaxc.DrawOptions{}, 9),
		"an unknown format":         lomaxc.Draw(io.Discard, p, lomaxc.DrawOptions{Format: "png"}),
		"too few shown":             lomaxc.Draw(io.Discard, p, lomaxc.DrawOptions{Shown: -1}),
		"a plot of nothing":         lomaxc.Plot(io.Discard, nil),
		"a budget twice":            lomaxc.Plot(io.Discard, []*lomaxc.Result{result, result}),
		"a plot without a bound":    lomaxc.Plot(io.Discard, []*lomaxc.Result{{Status: lomaxc.Feasible}}),
		"an instance without a key": compare(lomaxc.Instance{Name: "a", Problem: keyless}),
		"no instance and no folder": compare(),
	} {
		if _, isInput := errors.AsType[*problem.InputError](err); !isInput {
			t.Errorf("%s: got %v, want a *problem.InputError", name, err)
		}
	}
	if _, err := os.Stat(dir); err == nil {
		t.Error("a refused study left its folder")
	}
}
