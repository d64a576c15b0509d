package solvers

import (
	"context"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

func wantInputError(t *testing.T, err error, text string) {
	t.Helper()
	if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), text) {
		t.Errorf("error %v, want bad input with %q", err, text)
	}
}

func TestFind(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for _, k := range descriptors {
		t.Setenv(k.variable(), "")
	}
	t.Setenv(pythonVariable, "")
	for name, advice := range map[string]string{"": "coinor-cbc", "highs": "brew install highs", "cbc": "coinor-cbc", "glpk": "glpk-utils", "gurobi": "pip install gurobipy"} {
		if _, err := Find(name, ""); !isNotInstalled(err) || !strings.Contains(err.Error(), advice) {
			t.Errorf("Find(%q): %v", name, err)
		}
	}
	_, err := Find("higs", "")
	wantInputError(t, err, "did you mean `highs`")
	_, err = Find("", "/opt/mystery")
	wantInputError(t, err, "cannot tell which solver")

	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("LOMAXC_GLPK", program)
	if solver, err := Find("", ""); err != nil || solver.Name != "glpk" || solver.Path != program {
		t.Errorf("found %+v, %v", solver, err)
	}
	t.Setenv("LOMAXC_CBC", filepath.Join(t.TempDir(), "gone"))
	if _, err := Find("", ""); err == nil || !strings.Contains(err.Error(), "(from LOMAXC_CBC)") {
		t.Errorf("a variable that names nothing was passed over: %v", err)
	}
}

func TestVersionTellsSolversApart(t *testing.T) {
	for i, name := range Names() {
		t.Run(name, func(t *testing.T) {
			solver := installed(t, name)
			if version, err := solver.Version(t.Context()); err != nil || !strings.Contains(version, ".") {
				t.Errorf("%q, %v", version, err)
			}
			other := &Solver{Path: solver.Path, descriptor: descriptors[(i+1)%len(descriptors)]}
			if _, err := other.Version(t.Context()); err == nil {
				t.Errorf("it passed for %s", other.descriptor.Name)
			}
		})
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	solver := &Solver{descriptor: highsSolver}
	for want, opts := range map[string]Options{
		"does not read the format":  {Format: AMPL},
		"a gap is a number":         {Gap: math.NaN()},
		"cannot use -1 threads":     {Threads: -1},
		"not the name of":           {Extra: []Option{{"a b", "1"}}},
		"must be one line":          {Extra: []Option{{"presolve", "on\nthreads = 2"}}},
		"cannot give 1 to column 4": {Start: map[int]float64{4: 1}},
		"absent.lp":                 {File: "absent.lp"},
	} {
		_, err := solver.Solve(t.Context(), smallKnapsack(), opts)
		wantInputError(t, err, want)
	}
	_, err := solver.Solve(t.Context(), nil, Options{})
	wantInputError(t, err, "no columns")
	_, err = solver.Solve(t.Context(), &ir.Model{}, Options{})
	wantInputError(t, err, "no columns")
}

func TestSilentHiGHSProvesNothing(t *testing.T) {
	p := pairing{t, installed(t, "highs"), LP}
	p.solve(knapsack(10, 60), Options{Gap: 0.1, Extra: []Option{{"output_flag", "false"}}}, GapReached)
}

func TestGLPKSaysWhatItCannotDo(t *testing.T) {
	p := pairing{t, installed(t, "glpk"), LP}
	if notes := p.optimum(smallKnapsack(), Options{Threads: 2, Seed: 5}, 23).Notes; len(notes) != 2 {
		t.Errorf("notes %q, want one on threads and one on the seed", notes)
	}
	huge := smallKnapsack()
	huge.Cost[1] = 1e9
	p.solve(huge, Options{AbsoluteGap: 0.99}, GapReached)

	result, err := p.solver.Solve(t.Context(), knapsack(100, 1000), Options{Extra: []Option{{"memlim", "1"}}})
	if !errors.Is(err, ErrOutOfMemory) || result.Stop != OutOfMemory {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestSeedsFitEverySolver(t *testing.T) {
	for seed, want := range map[int64]int64{1: 1, 7: 7, math.MaxInt32: math.MaxInt32, math.MaxInt32 + 1: 1, -1: 3} {
		if got := (&Options{Seed: seed}).seed(); got != want {
			t.Errorf("seed %d became %d, want %d", seed, got, want)
		}
	}
}

func TestKeep(t *testing.T) {
	forEachPairing(t, func(p pairing) {
		keep := filepath.Join(p.TempDir(), "new", "it's kept")
		var log strings.Builder
		p.optimum(knapsack(3, 10), Options{Keep: keep}, enumerate(knapsack(3, 10)))
		writeFile(p.T, filepath.Join(keep, "notes.txt"), "mine")
		p.optimum(smallKnapsack(), Options{Keep: keep, Log: &log, Improving: true}, 23)
		for name, want := range map[string]string{logFile: log.String(), "notes.txt": "mine"} {
			if got, _ := os.ReadFile(filepath.Join(keep, name)); string(got) != want || want == "" {
				p.Errorf("%s holds %q, want %q", name, got, want)
			}
		}
		if runtime.GOOS == "windows" {
			return
		}
		again := exec.Command("sh", "-c", "rm solution.sol* && sh command.txt")
		again.Dir = keep
		if output, err := again.CombinedOutput(); err != nil {
			p.Fatalf("%v\n%s", err, output)
		}
		if s, err := (workspace{dir: keep}).readSolution(p.solutionFile()); err != nil || math.Abs(*s.Objective) != 23 {
			p.Errorf("the kept command line gave %+v, %v", s, err)
		}
	})
}

func TestKeepSparesOtherPeoplesFiles(t *testing.T) {
	keep := t.TempDir()
	writeFile(t, filepath.Join(keep, "model.lp"), "mine")
	_, err := (&Solver{descriptor: highsSolver}).Solve(t.Context(), smallKnapsack(), Options{Keep: keep})
	wantInputError(t, err, "model.lp would be overwritten")
}

func TestEndedContextStartsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	for _, k := range descriptors {
		result, err := (&Solver{descriptor: k}).Solve(ctx, smallKnapsack(), Options{Start: map[int]float64{0: 1}})
		if err != nil || result.Stop != Interrupted || result.Values != nil || len(result.Notes) > 0 {
			t.Errorf("%s: %+v, %v", k.Name, result, err)
		}
	}
	if left, _ := os.ReadDir(temp); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func TestSplitCommand(t *testing.T) {
	words, err := splitCommand(` "C:\My Tools\scip"  -c 'read {model}' x={solution}.json '' "a>'b" $HOME;`)
	want := []string{`C:\My Tools\scip`, "-c", "read {model}", "x={solution}.json", "", "a>'b", "$HOME;"}
	if err != nil || !slices.Equal(words, want) {
		t.Errorf("split into %q, %v", words, err)
	}
	for line, want := range map[string]string{
		"":                        "{model} is missing",
		"x {model}":               "{solution} is missing",
		"x {model} {soluton}":     "did you mean `{solution}`",
		"x {model} > {solution}":  "there is no shell",
		"x '{model} {solution}":   "never closed",
		"{model} {solution} rest": "{model} is missing",
	} {
		_, err := Command(line)
		wantInputError(t, err, want)
	}
	if _, err := Command("no-such-solver {model} {solution}"); !isNotInstalled(err) {
		t.Errorf("error %v", err)
	}
}

func TestCommandDrivesRealSolvers(t *testing.T) {
	for _, c := range []struct {
		solver, arguments string
		format            Format
	}{
		{"highs", "{model} --options_file OPTIONS --solution_file {solution} --time_limit {time_limit} --threads {threads}", MPS},
		{"cbc", "{model} -ratioGap {gap} -allowableGap {absolute_gap} -threads {threads} -solve -solution {solution}.txt", LP},
		{"glpk", "--freemps {model} --seed {threads} -w {solution}", MPS},
		{"glpk", "--math {model} --seed {threads} -o {solution}", AMPL},
	} {
		t.Run(c.solver, func(t *testing.T) {
			options := filepath.Join(t.TempDir(), "options")
			writeFile(t, options, "log_file = "+os.DevNull+"\nmip_rel_gap = 0.1\n")
			solver, err := Command(`"` + testenv.Solver(t, c.solver) + `" ` + strings.Replace(c.arguments, "OPTIONS", `"`+options+`"`, 1))
			if err != nil {
				t.Fatal(err)
			}
			p := pairing{t, solver, c.format}
			m := build(maximize, []column{{5, 0, 9, true}, {-1, 0, 9, true}}, row{[]float64{1}, ir.AtMost, 2.5})
			notes := p.optimum(m, Options{Threads: 1, Seed: 3}, 10, 2, 0).Notes
			if len(notes) != 1 || !strings.Contains(notes[0], "no {seed}") {
				t.Errorf("notes %q", notes)
			}
			if c.solver == "highs" { // its file says "Optimal", and its log shows the gap
				p.solve(knapsack(10, 60), Options{AbsoluteGap: 0.99}, GapReached)
			}
		})
	}
}

// BenchmarkSolve measures a whole call on a model that takes no time to solve.
func BenchmarkSolve(b *testing.B) {
	for _, name := range Names() {
		b.Run(name, func(b *testing.B) {
			solver, m, inSolver := installed(b, name), smallKnapsack(), 0.0
			for b.Loop() {
				result, err := solver.Solve(b.Context(), m, Options{})
				if err != nil {
					b.Fatal(err)
				}
				inSolver += result.Seconds
			}
			b.ReportMetric(1e3*(b.Elapsed().Seconds()-inSolver)/float64(b.N), "own-ms/op")
		})
	}
}

func isNotInstalled(err error) bool {
	return err != nil && strings.Contains(err.Error(), "not installed")
}
