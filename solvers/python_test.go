//go:build unix

package solvers

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

// packageAlone leaves nothing on PATH but a folder for the test's own programs, and returns that and Python.
func packageAlone(t *testing.T, d *descriptor) (bin, python string) {
	solver, err := d.findPackage(pythonName())
	if err != nil {
		t.Skip(err)
	}
	bin = t.TempDir()
	t.Setenv("PATH", bin)
	t.Setenv(pythonVariable, solver.Path)
	for _, other := range descriptors {
		t.Setenv(other.variable(), "")
	}
	return bin, solver.Path
}

func TestAPackageServesWhereNoProgramIs(t *testing.T) {
	cbcProgram := testenv.Solver(t, "cbc")
	bin, python := packageAlone(t, highsSolver)
	for _, asked := range [][2]string{{"", ""}, {"highs", ""}, {"highs", python}} {
		if solver, err := Find(asked[0], asked[1]); err != nil || solver.Package != "highspy" || solver.Path != python {
			t.Errorf("Find%q: %+v, %v", asked, solver, err)
		}
	}
	if err := os.Symlink(cbcProgram, filepath.Join(bin, "cbc")); err != nil {
		t.Fatal(err)
	}
	if solver, err := Find("", ""); err != nil || solver.Name != "cbc" {
		t.Errorf("a program comes before a package, but this was found: %+v, %v", solver, err)
	}
	t.Setenv(pythonVariable, "python-gone")
	if _, err := Find("highs", ""); !isNotInstalled(err) || !strings.Contains(err.Error(), "`python-gone` (from LOMAXC_PYTHON)") {
		t.Errorf("error %v", err)
	}
}

func TestTheCurrentDirectoryIsNoPackage(t *testing.T) {
	_, python := packageAlone(t, highsSolver)
	t.Chdir(t.TempDir())
	writeFile(t, "absent_solver.py", "")
	if solver, err := (&descriptor{Info: Info{Package: "absent_solver"}}).findPackage(python); err == nil {
		t.Errorf("found %+v", solver)
	}
}

func TestARelativePythonPathHolds(t *testing.T) {
	if _, err := os.Stat(testenv.Repo(".tools", "python", "highspy")); err != nil {
		t.Skip("highspy is not in .tools")
	}
	t.Chdir(testenv.Repo())
	t.Setenv("PYTHONPATH", ".tools/python")
	solver, err := highsSolver.findPackage(pythonName())
	if err != nil {
		t.Fatal(err)
	}
	pairing{t, solver, LP}.optimum(smallKnapsack(), Options{}, 23)
}

// The programs of Gurobi and CPLEX are not in their free packages, so here their scripts stand in for them.
func TestAProgramIsPreferredAndDriven(t *testing.T) {
	for _, d := range []*descriptor{gurobiSolver, cplexSolver} {
		t.Run(d.Name, func(t *testing.T) {
			program, script := filepath.Join(t.TempDir(), d.Program), filepath.Join(t.TempDir(), "script.py")
			text, _ := scripts.ReadFile("python/" + d.Name + ".py")
			writeFile(t, script, string(text))
			path := os.Getenv("PATH")
			_, python := packageAlone(t, d)
			t.Setenv("PATH", filepath.Dir(program)+":"+path)
			writeProgram(t, program, "exec "+shellLine([]string{python, script})+` "$@"`)
			solver, err := Find(d.Name, "")
			if err != nil || solver.Path != program || solver.Package != "" {
				t.Fatalf("%+v, %v", solver, err)
			}
			pairing{t, solver, MPS}.optimum(smallKnapsack(), Options{Start: poorStart}, 23)
		})
	}
}
