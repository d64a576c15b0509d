package solvers

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/problem"
)

// A row of the table needs a file in testdata/solutions for each of its readers.
func TestEveryReaderOfTheTableReadsAFileOfItsSolver(t *testing.T) {
	for _, d := range descriptors {
		if d.Program == "" || d.driver == nil || len(d.readers) == 0 || InstallCommand(d.Name) == "" {
			t.Errorf("%s lacks a program, a driver, a reader or a way to install it", d.Name)
		}
		samples, _ := filepath.Glob(filepath.Join("testdata", "solutions", d.Name+"-*"))
		for i, reader := range d.readers {
			read := 0
			for _, sample := range samples {
				content, _ := os.ReadFile(sample)
				if s, err := parseSolution(string(content)); err == nil && s.Solver == d.Name && reader.begins.MatchString(strings.TrimSpace(string(content))) {
					read++
				}
			}
			if read == 0 {
				t.Errorf("reader %d of %s reads none of %q", i, d.Name, samples)
			}
		}
	}
}

func TestALiteralSolverIsRefused(t *testing.T) {
	literal := &Solver{Name: "cbc", Path: "cbc"}
	if _, err := literal.Solve(t.Context(), smallKnapsack(), Options{}); !errors.As(err, new(*problem.InputError)) {
		t.Errorf("got %v, want an input error", err)
	}
}
