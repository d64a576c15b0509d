// Package testenv finds what tests need from outside the repository, and skips them when it is absent.
package testenv

import (
	"os"
	"path/filepath"
	"runtime"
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
