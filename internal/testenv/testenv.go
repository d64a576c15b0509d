// Package testenv finds what tests need from outside the repository, and skips them when it is absent.
package testenv

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
)

// Data returns a path inside the folder of third-party instances named by LOMAXC_TEST_DATA.
func Data(t testing.TB, elem ...string) string {
	t.Helper()
	root := os.Getenv("LOMAXC_TEST_DATA")
	if root == "" {
		t.Skip("LOMAXC_TEST_DATA is not set, so third-party instances are not tested")
	}
	return filepath.Join(append([]string{root}, elem...)...)
}

// Repo returns a path inside this repository.
func Repo(elem ...string) string {
	_, thisFile, _, _ := runtime.Caller(0)
	return filepath.Join(append([]string{filepath.Dir(thisFile), "..", ".."}, elem...)...)
}

// Fewer shortens a property test under the race detector.
func Fewer(count int) int {
	if testing.Short() {
		return count / 8
	}
	return count
}

// Must returns the value of a call that cannot fail in the test at hand.
func Must[T int64 | []int64](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// SolverNames are the solvers that every test may count on under "make test".
var SolverNames = []string{"highs", "cbc", "glpk"}

// IsRequired reports whether a solver's absence is an error. "make test" sets LOMAXC_REQUIRE_SOLVERS, to "all" if
// it has installed the others too.
func IsRequired(name string) bool {
	required := os.Getenv("LOMAXC_REQUIRE_SOLVERS")
	return required == "all" || required != "" && slices.Contains(SolverNames, name)
}

// Solver returns the path of a solver's own program, or skips the test if there is none. HiGHS may be there only
// as a Python package.
func Solver(t testing.TB, name string) string {
	t.Helper()
	program := name
	if name == "glpk" {
		program = "glpsol"
	}
	path, err := exec.LookPath(cmp.Or(os.Getenv("LOMAXC_"+strings.ToUpper(name)), program))
	if err != nil && IsRequired(name) && name != "highs" {
		t.Fatalf("%s is required: %v", name, err)
	} else if err != nil {
		t.Skipf("the program %s is not installed", program)
	}
	return path
}

// EndsAfter returns a context that is cancelled once its error has been asked for the given number of
// times. It stops work at a chosen point of its progress, whatever the speed of the machine.
func EndsAfter(polls int) *CountingContext {
	ctx, cancel := context.WithCancel(context.Background())
	counting := &CountingContext{Context: ctx, Cancel: cancel}
	counting.left.Store(int64(polls))
	return counting
}

// CountingContext is the context of EndsAfter.
type CountingContext struct {
	context.Context
	Cancel context.CancelFunc
	left   atomic.Int64
}

// Err counts the call.
func (c *CountingContext) Err() error {
	if c.left.Add(-1) < 0 {
		c.Cancel()
	}
	return c.Context.Err()
}
