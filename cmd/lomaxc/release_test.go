package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

// release is what a released commit offered to scripts.
type release struct {
	Flags map[string][]string // by command: the name, and perhaps a short one and the choices
	Runs  []struct {
		Arguments string
		Exit      int
		Output    json.RawMessage
	}
}

func eachRelease(t *testing.T, test func(t *testing.T, folder string, r release)) {
	t.Helper()
	files, err := filepath.Glob(testenv.Repo("testdata", "release", "*", "interface.json"))
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d releases: %v", len(files), err)
	}
	for _, file := range files {
		var r release
		content, err := os.ReadFile(file)
		must(t, errors.Join(err, json.Unmarshal(content, &r)))
		t.Run(filepath.Base(filepath.Dir(file)), func(t *testing.T) { test(t, filepath.Dir(file), r) })
	}
}

func TestEveryReleasedFlagRemains(t *testing.T) {
	eachRelease(t, func(t *testing.T, _ string, r release) {
		for name, released := range r.Flags {
			c, _, _ := testRoot().Find([]string{name})
			if !c.HasParent() {
				t.Fatalf("the command %s is gone", name)
			}
			flags := c.Flags()
			for _, spelling := range released {
				words := strings.Fields(spelling)
				flag := flags.Lookup(words[0])
				if flag == nil {
					t.Fatalf("%s --%s is gone", name, words[0])
				}
				if single, isSingle := flag.Value.(*singleValue); isSingle {
					flag.Value = single.Value
				}
				for _, word := range strings.FieldsFunc(strings.Join(words[1:], "|"), func(r rune) bool { return r == '|' }) {
					if word != "-"+flag.Shorthand && flag.Value.Set(word) != nil {
						t.Errorf("%s --%s no longer takes %s", name, flag.Name, word)
					}
				}
			}
		}
	})
}

// The runs open the release's models, name maps, checkpoints, shard folder and comparison folder.
func TestReleasedRunsKeepTheirExitCodesAndJSON(t *testing.T) {
	testenv.Solver(t, "glpk")
	eachRelease(t, func(t *testing.T, folder string, r release) {
		for _, run := range r.Runs {
			command := exec.CommandContext(t.Context(), "lomaxc", append(strings.Fields(run.Arguments), "--json")...)
			command.Dir = t.TempDir()
			must(t, os.CopyFS(command.Dir, os.DirFS(folder)))
			output, _ := command.Output() // the exit code tells
			if code := command.ProcessState.ExitCode(); code != run.Exit {
				t.Errorf("%s: exit code %d, want %d", run.Arguments, code, run.Exit)
			} else if run.Output != nil {
				for _, difference := range missingFrom(output, run.Output, "") {
					t.Errorf("%s: %s", run.Arguments, difference)
				}
			}
		}
	})
}

// mayChange are the fields that must stay, though their values need not. The bound of a heuristic may tighten, and
// so may a model; the golden files hold the thesis model to its rows.
var mayChange = []string{"seconds", "nodes", "bound", "solver_objective", "version", "go", "platform", "rows", "columns", "nonzeros"}

// missingFrom lists what the released JSON has and the present one lacks. New fields are no difference.
func missingFrom(present, released json.RawMessage, path string) (differences []string) {
	var wantFields, gotFields map[string]json.RawMessage
	var wantItems, gotItems []json.RawMessage
	switch {
	case json.Unmarshal(released, &wantFields) == nil && wantFields != nil && json.Unmarshal(present, &gotFields) == nil:
		for name, want := range wantFields {
			if got, exists := gotFields[name]; !exists || !slices.Contains(mayChange, name) {
				differences = append(differences, missingFrom(got, want, path+"."+name)...)
			}
		}
	case json.Unmarshal(released, &wantItems) == nil && wantItems != nil && json.Unmarshal(present, &gotItems) == nil && len(gotItems) == len(wantItems):
		for i, want := range wantItems {
			differences = append(differences, missingFrom(gotItems[i], want, fmt.Sprintf("%s[%d]", path, i))...)
		}
	case string(present) != string(released):
		differences = []string{fmt.Sprintf("%s is %s, and was %s", path, present, released)}
	}
	return differences
}
