package files

import (
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// signature matches how lomaxc's own files begin. Every release has written them so, and a change here would have
// the files of the earlier ones refused.
var signature = regexp.MustCompile(`\A(?:` + strings.Join([]string{
	`[\\*#] LOMAX on \d+ vertices and \d+ edges`,       // a model in LP, MPS or AMPL, its data and its script
	`\x{FEFF}?\{\s*"format": ?"lomaxc[ -]`,             // a name map, a checkpoint or a study
	`#!.*\n# .* Written by lomaxc \w+ --slurm`,         // a batch script
	`# The solver's command line, written by lomaxc\.`, // the head of a kept folder
}, "|") + `)`)

// CheckOwn guards the files whose names lomaxc chooses: one that the user did not name is replaced only if lomaxc
// wrote it. It gives a *problem.InputError for the first path that holds anything else.
func CheckOwn(paths ...string) error {
	if at := slices.IndexFunc(paths, isForeign); at >= 0 {
		return notOwn(paths[at])
	}
	return nil
}

func isForeign(path string) bool { return HasContent(path) && !isSigned(path) }

// CheckOwnBeside is CheckOwn for the files of a folder, not all of which can be told by their content. They are lomaxc's
// if the marker is, which a run writes before any of them. The marker is looked at last, as another process may be
// writing them all.
func CheckOwnBeside(marker string, paths ...string) error {
	if at := slices.IndexFunc(paths, exists); at >= 0 && !isSigned(marker) {
		return notOwn(paths[at])
	}
	return nil
}

func notOwn(path string) error {
	return problem.Invalid(fmt.Errorf("%s would be overwritten, and is not from an earlier run of this command; "+
		"move it, or choose another name for the output", path))
}

// HasContent is false for an empty file, and for a pipe, a device or a folder, none of which Write would replace.
func HasContent(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() > 0
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func isSigned(path string) bool {
	const headBytes = 512
	if !HasContent(path) { // opening a pipe would wait
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	var content io.Reader = io.NewSectionReader(file, 0, headBytes)
	if unpacked, err := gzip.NewReader(file); err == nil {
		content = io.LimitReader(unpacked, headBytes)
	}
	head, _ := io.ReadAll(content) // what could not be read does not match
	return signature.Match(head)
}

// Withheld is the permissions that a file made from the inputs must lack: all those of the group, or of others, if
// they may not read one of the inputs. A pipe's own mode says nothing about what it carries.
func Withheld(inputs []string) (withheld fs.FileMode) {
	const group, others, read fs.FileMode = 0o070, 0o007, 0o444
	for _, input := range inputs {
		info, err := os.Stat(input)
		for _, class := range []fs.FileMode{group, others} {
			if err == nil && info.Mode().IsRegular() && info.Mode()&class&read == 0 {
				withheld |= class
			}
		}
	}
	return withheld
}
