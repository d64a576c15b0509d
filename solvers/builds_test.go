package solvers

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/ir"
)

var record = flag.Bool("record", false, "store the logs and solution files of the installed solvers in testdata/builds")

// scenario is a run whose files are stored for each build. All read a file that maximises, as in a comparison.
type scenario struct {
	name    string
	model   *ir.Model
	limited bool // to a few nodes
	stop    Stop
	holds   func(*Result) bool
}

// stoppedOptimum is that of knapsack(10, 30).
const stoppedOptimum = 11562

var scenarios = []scenario{
	{name: "optimal", model: smallKnapsack(), stop: Optimal, holds: func(r *Result) bool {
		return r.Objective == 23 && r.Bound != nil && *r.Bound >= 23 && *r.Bound < 23.001
	}},
	{name: "stopped", model: knapsack(10, 30), limited: true, stop: OtherLimit, holds: func(r *Result) bool {
		return r.Values != nil && r.Objective <= stoppedOptimum && r.Bound != nil && *r.Bound > stoppedOptimum && *r.Bound < 1.1*stoppedOptimum && r.Nodes > 0
	}},
	{name: "infeasible", model: build(maximize, []column{{1, 0, 9, true}, {1, 0, 9, true}}, row{[]float64{2, 2}, ir.Equal, 3}), stop: Infeasible,
		holds: func(r *Result) bool { return r.Values == nil && r.Bound == nil }},
}

func (s scenario) options(solver string) Options {
	if s.limited {
		return Options{Format: LP, Extra: []Option{ownOptions[solver].stops}}
	}
	return Options{Format: LP}
}

// TestStoredBuilds reads what each build of the version matrix wrote. A folder is named SOLVER_VERSION, or SOLVER_VERSION_PACKAGE.
func TestStoredBuilds(t *testing.T) {
	builds, _ := filepath.Glob(filepath.Join("testdata", "builds", "*_*"))
	if len(builds) == 0 {
		t.Fatal("no build is stored")
	}
	for _, folder := range builds {
		words := strings.Split(filepath.Base(folder), "_")
		for _, s := range scenarios {
			t.Run(filepath.Base(folder)+"/"+s.name, func(t *testing.T) {
				j := &job{Options: s.options(words[0]), descriptor: descriptorNamed(words[0]), model: s.model}
				j.dir = filepath.Join(folder, s.name)
				log, err := os.ReadFile(j.path(logFile))
				if err != nil {
					t.Fatal(err)
				}
				var seen []Progress
				j.Progress = func(now Progress) { seen = append(seen, now) }
				readLines(strings.NewReader(string(log)), j.takeLine)
				result, err := j.result(t.Context())
				if err != nil || result.Stop != s.stop || result.Version != words[1] || len(result.Notes) > 0 || !s.holds(result) {
					t.Fatalf("%+v, %v", result, err)
				}
				if words[0] == "highs" && s.stop == Optimal && len(j.descriptor.driver.saved(j, false)) != 1 {
					t.Error("the solutions that it saved on the way cannot be read")
				}
				for _, now := range seen {
					if s.limited && (now.Bound != nil && *now.Bound < stoppedOptimum || now.Incumbent != nil && *now.Incumbent < 0) {
						t.Errorf("progress showed incumbent %s, bound %s", show(now.Incumbent), show(now.Bound))
					}
				}
			})
		}
	}
}

func TestRecordBuilds(t *testing.T) {
	if !*record {
		t.Skip("`make matrix RECORD=1` runs it")
	}
	forEachRoute(t, func(p pairing) {
		for _, s := range scenarios {
			p.record(s)
		}
	}, "highs", "cbc", "scip", "gurobi", "cplex")
}

func (p pairing) record(s scenario) {
	keep, opts := p.TempDir(), s.options(p.solver.Name)
	opts.Keep, opts.Threads, opts.File = keep, 1, filepath.Join(keep, "model.lp")
	var text strings.Builder
	if err := LP.Write(&text, s.model); err != nil {
		p.Fatal(err)
	}
	writeFile(p.T, opts.File, text.String())
	result := p.solve(s.model, opts, s.stop)

	name := strings.TrimSuffix(p.solver.Name+"_"+result.Version+"_"+p.solver.Package, "_")
	folder := filepath.Join("testdata", "builds", name, s.name)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		p.Fatal(err)
	}
	withoutPaths := strings.NewReplacer(keep+string(filepath.Separator), "", p.solver.Path, filepath.Base(p.solver.Path))
	files := []string{logFile, p.solutionFile(), binaryFile}
	if !s.limited {
		files = append(files, improvingFile+".sol")
	}
	for _, file := range files {
		if content, err := os.ReadFile(filepath.Join(keep, file)); err == nil {
			writeFile(p.T, filepath.Join(folder, file), withoutPaths.Replace(string(content)))
		}
	}
}
