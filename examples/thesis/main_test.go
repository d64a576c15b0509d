package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

func TestEveryRecipeGivesAProblem(t *testing.T) {
	for _, e := range experiments {
		for _, r := range slices.Concat(e.full, e.quick) {
			model, err := r.open()
			if err != nil {
				t.Fatal(err)
			}
			if p := model.Problem; len(p.Vertices) != r.vertices || len(p.Neighbours()[p.Key]) < 2 {
				t.Errorf("%s does not follow the recipe", r.name())
			}
		}
	}
}

func TestExperimentsOnASmallGraph(t *testing.T) {
	testenv.Solver(t, "glpk")
	small := slices.Clone(experiments)
	for i := range small {
		small[i].full = graphs(50, 1, 6)
	}
	var results strings.Builder
	r := rerun{out: t.TempDir(), solver: "glpk", formulation: "thesis", results: &results, progress: io.Discard}
	if err := r.all(t.Context(), small); err != nil {
		t.Fatal(err)
	}
	model, err := small[0].full[0].open()
	if err != nil {
		t.Fatal(err)
	}
	best, initial := testenv.Optimum(model.Problem), testenv.Load(model.Problem, nil)
	for _, want := range []string{
		`Matrix +\|V\| +\|E\| +Run Time \(s\) +Subset +Max Load +Init Load`,
		fmt.Sprintf(`n6a-p50-m5 +6 +\d+ +\S+ +\{.*\} +%d +%d +%[1]d\n`, best, initial),
		fmt.Sprintf(`benders +seconds.*\nn6a-p50-m5 +\d+ +%d( +%d +\S+){3}\n`, initial, best),
		`agrees with the MIP up to 15 vertices +equal on 1 of the 1 graphs that both proved, of 1 +holds\n`,
		`agrees with brute force at budget 1 +equal on 0 of the 0 graphs that both proved, of 0 +open\n`,
	} {
		if !regexp.MustCompile(want).MatchString(results.String()) {
			t.Errorf("no match for %s in\n%s", want, &results)
		}
	}
	for _, name := range []string{"table-3.1.tex", "verdicts.md", "benders/report.html", "ampl/n6a-p50-m5/mip.run", "ampl/n6a-p50-m5/benders.run"} {
		if _, err := os.Stat(filepath.Join(r.out, name)); err != nil {
			t.Error(err)
		}
	}
}
