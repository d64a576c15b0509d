//go:build unix

package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	commandLine = regexp.MustCompile(`(?m)(^|\$ |do )(lomaxc|go run ./cmd/lomaxc) `)
	elapsed     = regexp.MustCompile(`[\d.]+ s\n`)
)

// pageNeeds has what a page takes beside HiGHS, CBC and GLPK. Each skips the page if that is missing.
var pageNeeds = map[string]func(reader){
	"docs/your-problem.md": reader.needHighs,
	"docs/model-files.md":  reader.needHighs,
	"docs/compare.md":      reader.needHighs,
	"docs/solvers.md":      func(r reader) { testenv.Solver(r.T, "scip") },
	"docs/real-network.md": func(r reader) { r.link(testenv.Data(r.T, "real", "power.edges"), "power.edges") },
	"docs/study.md": func(r reader) {
		for _, solver := range []string{"scip", "gurobi", "cplex"} {
			installed.Solver(r.T, solver)
		}
	},
}

// keyPages must each show a command with its output. They are all that the short tests follow.
var keyPages = []string{"README.md", "docs/tables.md", "docs/attributes.md", "docs/your-problem.md"}

// Each page is followed in a folder of its own, block by block. CONTRIBUTING.md says what the kinds of block mean.
func TestTheManualDoesWhatItShows(t *testing.T) {
	t.Parallel()
	for _, page := range manualPages(t) {
		content, err := os.ReadFile(testenv.Repo(page))
		must(t, err)
		blocks := fencedBlock.FindAllStringSubmatch(string(content), -1)
		isKeyPage := slices.Contains(keyPages, page)
		if isKeyPage && !slices.ContainsFunc(blocks, func(block []string) bool { return block[1] == "console" && strings.HasPrefix(block[2], "$ ") }) {
			t.Errorf("%s shows no command with its output", page)
		}
		hasCommands := slices.ContainsFunc(blocks, func(block []string) bool { return commandLine.MatchString(block[2]) })
		if !hasCommands || testing.Short() && !isKeyPage {
			continue
		}
		t.Run(page, func(t *testing.T) {
			t.Parallel()
			r := newReader(t)
			if need := pageNeeds[page]; need != nil {
				need(r)
			}
			for i, block := range blocks {
				r.follow(block[1], block[2], blocks[i+1:], isKeyPage)
			}
			r.comparePictures()
		})
	}
}

// reader has a folder with the examples, two small models, and a stand-in for sbatch.
type reader struct {
	*testing.T
	dir string
}

func newReader(t *testing.T) reader {
	for _, solver := range testenv.SolverNames {
		installed.Solver(t, solver)
	}
	r := reader{t, t.TempDir()}
	r.link(testenv.Repo("examples"), "examples")
	r.link(testenv.Repo("testdata"), "testdata")
	r.link(testenv.Repo("testdata", "random", "er8p50b.lomax"), "one.lomax")
	r.link(testenv.Repo("testdata", "golden", "small.lomax"), "other.lomax")
	must(t, errors.Join(os.Mkdir(filepath.Join(r.dir, "bin"), 0o700), os.WriteFile(filepath.Join(r.dir, "bin", "sbatch"), []byte("#!/bin/sh\necho 1\n"), 0o700)))
	return r
}

func (r reader) link(target, name string) {
	path := filepath.Join(r.dir, name)
	must(r.T, errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.Symlink(target, path)))
}

// needHighs takes both the program and the package, also under the paths of the example of two versions.
func (r reader) needHighs() {
	if err := r.command("python3", "import highspy").Run(); err != nil && os.Getenv("LOMAXC_REQUIRE_SOLVERS") == "" {
		r.Skip("highspy is not installed; `make test` installs it")
	}
	r.link(testenv.Solver(r.T, "highs"), "highs-1.8/bin/highs")
	r.link(strings.TrimSpace(r.output("python3", "import sys; print(sys.executable)")), "venv/bin/python")
}

func (r reader) command(interpreter, program string) *exec.Cmd {
	if interpreter != "python3" {
		program = "set -e\n" + strings.ReplaceAll(program, "go run ./cmd/lomaxc", "lomaxc")
	}
	command := exec.CommandContext(r.Context(), interpreter, "-c", program)
	command.Dir = r.dir
	command.Env = append(os.Environ(), "PYTHONPATH="+testenv.Repo(".tools", "python"), "PATH="+filepath.Join(r.dir, "bin")+":"+os.Getenv("PATH"))
	return command
}

func (r reader) output(interpreter, program string) string {
	var diagnostics strings.Builder
	command := r.command(interpreter, program)
	command.Stderr = &diagnostics
	output, err := command.Output()
	if err != nil {
		r.Fatalf("%s\n%v\n%s", program, err, &diagnostics)
	}
	return string(output)
}

func (r reader) mustShow(interpreter, program, want string) {
	if diff := cmp.Diff(elapsed.ReplaceAllString(want, "\n"), elapsed.ReplaceAllString(r.output(interpreter, program), "\n")); diff != "" {
		r.Errorf("%s (-shown +got):\n%s", program, diff)
	}
}

// follow holds a Python program to the block after it. Only some pages have models that are whole.
func (r reader) follow(kind, text string, later [][]string, hasWholeModels bool) {
	switch {
	case kind == "python":
		r.mustShow("python3", text, later[0][2])
	case kind == "console":
		for _, step := range strings.Split("\n"+text, "\n$ ")[1:] {
			command, want, _ := strings.Cut(strings.TrimSuffix(step, "\n")+"\n", "\n")
			r.mustShow("sh", command, want)
		}
	case kind == "sh" && testing.Short():
	case kind == "sh":
		r.output("sh", text)
	case kind == "bash":
		r.output("bash", `lomaxc() { command lomaxc "$@" --time-limit 0.05; }`+"\n"+timeLimit.ReplaceAllString(text, ""))
	case commandLine.MatchString(text):
		r.Errorf("no test runs this block; mark it as sh, bash or console:\n%s", text)
	case hasWholeModels && strings.HasPrefix(text, "graph"):
		r.output("sh", "cd examples/constraints; lomaxc solve - <<END\n"+text+"END")
	}
}

// comparePictures holds those of docs/images to the ones that the page has drawn. Other processors may round a layout differently.
func (r reader) comparePictures() {
	drawn, err := filepath.Glob(filepath.Join(r.dir, "*.svg"))
	must(r.T, err)
	for _, path := range drawn {
		shown := testenv.Repo("docs", "images", filepath.Base(path))
		want, err := os.ReadFile(shown)
		if err != nil || runtime.GOARCH != "amd64" {
			continue
		}
		got, err := os.ReadFile(path)
		must(r.T, err)
		if *update {
			must(r.T, os.WriteFile(shown, got, 0o666))
		} else if string(got) != string(want) {
			r.Errorf("%s is not today's picture; -update rewrites it", shown)
		}
	}
}

var timeLimit = regexp.MustCompile(`--time-limit \S+`)
