package solvers

import (
	"errors"
	"math"
	"os"
	"slices"
	"sync"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/ir"
)

// route is one way to reach a solver: its program, or its package.
type route struct {
	*descriptor
	name string
	find func() (*Solver, error)
}

var routes = func() (all []route) {
	for _, d := range descriptors {
		all = append(all, route{d, d.Program, sync.OnceValues(func() (*Solver, error) {
			solver, err := d.find("")
			if err == nil && solver.Package != "" {
				return nil, errors.New("not installed")
			}
			return solver, err
		})})
		if d.Package != "" {
			all = append(all, route{d, "python-" + d.Package, sync.OnceValues(func() (*Solver, error) { return d.findPackage(pythonName()) })})
		}
	}
	return all
}()

// installed returns a solver by whichever route it has here.
func installed(t testing.TB, name string) *Solver {
	t.Helper()
	for _, r := range routes {
		if r.Name != name {
			continue
		}
		if solver, err := r.find(); err == nil {
			return solver
		}
	}
	if testenv.IsRequired(name) {
		t.Fatalf("%s is required, and not installed", name)
	}
	t.Skipf("%s is not installed; `make test SOLVERS=all` installs it", name)
	return nil
}

// pairing is one solver with one format.
type pairing struct {
	*testing.T
	solver *Solver
	format Format
}

// forEachPairing gives a package its first format alone, unless LOMAXC_TEST_LONG is set, and a short test no package: Python is slow to start.
func forEachPairing(t *testing.T, test func(pairing)) {
	for _, r := range routes {
		solver, err := r.find()
		if err != nil {
			t.Run(r.name, func(t *testing.T) {
				installed(t, r.Name)
				t.Skip(err)
			})
			continue
		}
		formats := r.Formats
		if solver.Package != "" && testing.Short() {
			continue
		} else if solver.Package != "" && os.Getenv("LOMAXC_TEST_LONG") == "" {
			formats = formats[:1]
		}
		for _, format := range formats {
			t.Run(r.name+"-"+string(format), func(t *testing.T) {
				t.Parallel()
				test(pairing{t, solver, format})
			})
		}
	}
}

// forEachRoute is for a test to which the format does not matter.
func forEachRoute(t *testing.T, test func(pairing), names ...string) {
	forEachPairing(t, func(p pairing) {
		if p.format == LP && (len(names) == 0 || slices.Contains(names, p.solver.Name)) {
			test(p)
		}
	})
}

func (p pairing) skipPastLicence(err error) {
	if errors.Is(err, ErrLicence) && licenceTooSmall.MatchString(err.Error()) {
		p.Skip("the licence is too small")
	}
}

func (p pairing) solve(m *ir.Model, opts Options, want Stop) *Result {
	p.Helper()
	opts.Format = p.format
	result, err := p.solver.Solve(p.Context(), m, opts)
	if err != nil {
		p.Fatal(err)
	}
	if result.Stop != want {
		p.Fatalf("stopped as %s (%q), want %s", result.Stop, result.Status, want)
	}
	return result
}

// optimum solves a model and checks objective, bound and, if any are given, the values.
func (p pairing) optimum(m *ir.Model, opts Options, objective float64, values ...float64) *Result {
	p.Helper()
	result := p.solve(m, opts, Optimal)
	p.near("objective", result.Objective, objective)
	if result.Bound == nil || math.Abs(*result.Bound-objective) > opts.AbsoluteGap+1e-6*max(1, math.Abs(objective)) {
		p.Errorf("the bound is %s, want %v", show(result.Bound), objective)
	}
	for i, want := range values {
		p.near(m.ColumnName(i), result.Values[i], want)
	}
	return result
}

func (p pairing) near(what string, got, want float64) {
	p.Helper()
	if math.Abs(got-want) > 1e-12*math.Abs(want) && (want != 0 || math.Abs(got) > 1e-12) {
		p.Errorf("%s is %.17g, want %.17g", what, got, want)
	}
}

func show(value *float64) string {
	if value == nil {
		return "none"
	}
	return formatNumber(*value)
}

func (p pairing) solutionFile() string {
	if p.solver.Name == "gurobi" {
		return gurobiResultFile
	}
	return solutionFile
}
