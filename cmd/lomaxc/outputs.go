package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/problem"
)

// checkOutputs finds, before a long run, the files that could not be written after it or that would
// replace an input or each other. It passes over an empty path.
func checkOutputs(inputs []string, outputs ...string) error {
	taken := slices.Concat(inputs, []string{"/dev/stdin"}) // which may be redirected from a file
	var named []string
	for _, path := range outputs {
		if path == "" {
			continue
		}
		if path == "-" {
			return problem.Invalid(fmt.Errorf("the result goes to standard output, so give a file name in place of %s", path))
		}
		absolute, _ := filepath.Abs(path)
		if slices.Contains(named, absolute) {
			return problem.Invalid(fmt.Errorf("%s is given for two purposes", path))
		}
		info, err := os.Stat(path)
		if err == nil && info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder", path)
		}
		if err == nil && info.Mode().IsRegular() {
			if err := files.KeepInputs(taken, path); err != nil {
				return problem.Invalid(err)
			}
		}
		if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
			return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
		}
		taken, named = append(taken, path), append(named, absolute)
	}
	return nil
}

func isStdout(path string) bool { return path == "-" || path == "/dev/stdout" }

// wantModelAndOutput checks the arguments of a command that takes MODEL -o FILE, and writes a model or a picture.
func wantModelAndOutput(out *console, args []string, path, what string, extensions ...string) error {
	switch {
	case len(args) == 2 && path == "":
		return problem.Invalid(fmt.Errorf("the output needs its flag: -o %s", args[1]))
	case len(args) != 1:
		return wantArguments(args, "MODEL")
	case path == "":
		return problem.Invalid(fmt.Errorf("say where to write: -o %s.%s, or -o - for standard output",
			what, strings.Join(extensions, ", -o "+what+".")))
	case isStdout(path) && out.wantsJSON:
		return problem.Invalid(fmt.Errorf("--json and -o - would share standard output; write the %s to a file", what))
	}
	return nil
}
