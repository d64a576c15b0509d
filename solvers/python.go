package solvers

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
)

// A solver's script takes the arguments of its program and writes the same log and files, so one driver serves both.
//
//go:embed python/*.py
var scripts embed.FS

const (
	pythonVariable = "LOMAXC_PYTHON"
	// scriptRefusal begins the line in which a script turns down an option.
	scriptRefusal = "option refused: "
)

// packageProbe prints the interpreter itself, as a launcher such as pyenv's could pick another in the run's directory.
// It passes over the current directory, and over a bare folder of the package's name.
const packageProbe = `import sys
sys.path = [entry for entry in sys.path if entry]
import importlib.util
spec = importlib.util.find_spec(sys.argv[1])
print(sys.executable if spec and spec.origin else "")`

// pythonName is the interpreter that LOMAXC_PYTHON names, or else the one on PATH.
func pythonName() string {
	if chosen := os.Getenv(pythonVariable); chosen != "" {
		return chosen
	}
	if !isOnPath("python3") && isOnPath("python") {
		return "python"
	}
	return "python3"
}

func isOnPath(program string) bool {
	_, err := lookPath(program)
	return err == nil
}

func isPython(path string) bool {
	return strings.HasPrefix(strings.ToLower(filepath.Base(path)), "python")
}

// findPackage returns a bare cause if the interpreter lacks the solver's package.
func (d *descriptor) findPackage(python string) (*Solver, error) {
	name := message.Code(python)
	if python == os.Getenv(pythonVariable) {
		name += " (from " + pythonVariable + ")"
	}
	path, err := lookPath(python)
	if err != nil {
		return nil, fmt.Errorf("there is no %s for the package %s", name, d.Package)
	}
	ctx, cancel := context.WithTimeout(context.Background(), versionTimeout)
	defer cancel()
	output, err := exec.CommandContext(ctx, path, "-c", packageProbe, d.Package).Output()
	if err != nil {
		return nil, fmt.Errorf("%s does not run as Python 3 does: %w", name, err)
	}
	lines := strings.Split(strings.TrimSuffix(string(output), "\n"), "\n")
	interpreter := strings.TrimSpace(lines[len(lines)-1]) // start-up files may print too
	if interpreter == "" {
		return nil, errors.New(name + " lacks the package " + d.Package)
	}
	return &Solver{Name: d.Name, Path: interpreter, Package: d.Package, descriptor: d}, nil
}

// launch says how to start the solver in a workspace, where it leaves the script for a package.
func (s *Solver) launch(d *descriptor, w workspace, arguments []string) (process, error) {
	p := process{arguments: []string{s.Path}, dir: w.dir}
	if d.runsInPlace {
		p.dir = ""
	}
	if s.Package != "" {
		script, err := scripts.ReadFile("python/" + d.Name + ".py")
		if err = cmp.Or(err, os.WriteFile(w.path(scriptFile), script, 0o666)); err != nil {
			return p, err
		}
		p.arguments = append(p.arguments, "-u", scriptFile) // unbuffered, for the progress
		p.env = absolutePythonPath()
	}
	p.arguments = append(p.arguments, arguments...)
	return p, nil
}

// absolutePythonPath keeps a relative PYTHONPATH working in the run's directory.
func absolutePythonPath() []string {
	entries := filepath.SplitList(os.Getenv("PYTHONPATH"))
	for i, entry := range entries {
		if absolute, err := filepath.Abs(entry); err == nil {
			entries[i] = absolute
		}
	}
	return []string{"PYTHONPATH=" + strings.Join(entries, string(os.PathListSeparator))}
}
