package dsl_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

// codesIn returns the diagnostic codes that the pattern captures in the matching files.
func codesIn(t *testing.T, glob, pattern string) []string {
	paths, _ := filepath.Glob(glob)
	var codes []string
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(pattern).FindAllSubmatch(content, -1) {
			codes = append(codes, string(match[1]))
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

func TestEveryCodeIsDocumentedAndScripted(t *testing.T) {
	defined := codesIn(t, "diagnostic.go", `"([EW]\d+)"`)
	if len(defined) == 0 {
		t.Fatal("found no codes")
	}
	if diff := cmp.Diff(defined, codesIn(t, testenv.Repo("docs", "language.md"), `\| ([EW]\d+) \|`)); diff != "" {
		t.Errorf("-defined +documented:\n%s", diff)
	}
	if diff := cmp.Diff(defined, codesIn(t, testenv.Repo("testdata", "script", "language_*.txtar"), `\[([EW]\d+)\]`)); diff != "" {
		t.Errorf("-defined +scripted:\n%s", diff)
	}
}
