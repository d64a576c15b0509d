//go:build unix

package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/internal/testenv/installed"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	elapsed     = regexp.MustCompile(`[\d.]+ s\n`)
)

func TestReadmeCommandsDoWhatTheyShow(t *testing.T) { runPage(t, "README.md") }

func TestPagesDoWhatTheyShow(t *testing.T) {
	for _, page := range []string{"docs/tables.md", "docs/attributes.md", "docs/long-proofs.md"} {
		t.Run(page, func(t *testing.T) { runPage(t, page) })
	}
}

func TestTheStudyInTheManualDoesWhatItShows(t *testing.T) {
	if err := python(t, "import highspy").Run(); err != nil && os.Getenv("LOMAXC_REQUIRE_SOLVERS") == "" {
		t.Skip("highspy is not installed; `make test` installs it")
	}
	testenv.Solver(t, "highs") // the page runs the program by hand
	runPage(t, "docs/your-problem.md")
}

func python(t *testing.T, program string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), "python3", "-c", program)
	command.Env = append(os.Environ(), "PYTHONPATH="+testenv.Repo(".tools", "python"))
	return command
}

// runPage runs every "sh", "console" and "python" block in one folder, in order. A console block must print what it
// shows, and a program what the next block does.
func runPage(t *testing.T, page string) {
	t.Parallel()
	for _, solver := range testenv.SolverNames {
		installed.Solver(t, solver)
	}
	dir := t.TempDir()
	for _, folder := range []string{"examples", "testdata"} {
		must(t, os.Symlink(testenv.Repo(folder), filepath.Join(dir, folder)))
	}
	outputOf := func(command *exec.Cmd) string {
		var diagnostics strings.Builder
		command.Dir, command.Stderr = dir, &diagnostics
		output, err := command.Output()
		if err != nil {
			t.Fatalf("%s\n%v\n%s", command, err, &diagnostics)
		}
		return elapsed.ReplaceAllString(string(output), "\n")
	}
	run := func(script string) string {
		return outputOf(exec.CommandContext(t.Context(), "sh", "-ec", strings.ReplaceAll(script, "go run ./cmd/lomaxc", "lomaxc")))
	}

	content, err := os.ReadFile(testenv.Repo(page))
	must(t, err)
	shown, blocks := 0, fencedBlock.FindAllStringSubmatch(string(content), -1)
	for i, block := range blocks {
		switch kind, text := block[1], block[2]; {
		case kind == "python":
			if diff := cmp.Diff(blocks[i+1][2], outputOf(python(t, text))); diff != "" {
				t.Errorf("the Python program (-shown +got):\n%s", diff)
			}
		case kind == "console":
			for _, step := range strings.Split(text, "$ ")[1:] {
				command, want, _ := strings.Cut(step, "\n")
				if diff := cmp.Diff(elapsed.ReplaceAllString(want, "\n"), run(command)); diff != "" {
					t.Errorf("%s (-shown +got):\n%s", command, diff)
				}
				shown++
			}
		case kind == "sh" && !testing.Short():
			run(text)
		case strings.HasPrefix(text, "graph"):
			run("cd examples/constraints; lomaxc solve - <<END\n" + text + "END")
		}
	}
	if shown == 0 {
		t.Error("the page shows no command with its output")
	}
}

var (
	link      = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading   = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInSlug = regexp.MustCompile(`[^\w\- ]`)
)

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	repository := os.DirFS(testenv.Repo())
	for _, pattern := range []string{"*.md", "docs/*.md", "examples/*/*.md"} {
		pages, err := fs.Glob(repository, pattern)
		must(t, err)
		for _, page := range pages {
			text, err := fs.ReadFile(repository, page)
			must(t, err)
			for _, found := range link.FindAllStringSubmatch(string(text), -1) {
				target, anchor := page, found[2]
				if found[1] != "" {
					target = filepath.Join(filepath.Dir(page), found[1])
				}
				content, _ := fs.ReadFile(repository, target) // a folder has none
				if _, err := fs.Stat(repository, target); err != nil || anchor != "" && !hasHeading(string(content), anchor) {
					t.Errorf("%s: %s leads nowhere", page, found[0])
				}
			}
		}
	}
}

func hasHeading(page, anchor string) bool {
	for _, found := range heading.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}
