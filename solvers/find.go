package solvers

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// ErrNotInstalled is wrapped by the error for a solver that cannot be found.
var ErrNotInstalled = errors.New("not installed")

// Find locates a solver: at path if that is not empty, else where its variable, such as LOMAXC_HIGHS, says, else
// on PATH, else as a package of the Python that LOMAXC_PYTHON names or that is on PATH. A path may lead to a
// Python that has the package.
//
// With no name it tells the solver from the file name in path. With neither it takes the first program found, or
// else the first package.
func Find(name, path string) (*Solver, error) {
	if name == "" && path == "" {
		return findAny()
	}
	for _, d := range descriptors {
		if name == d.Name || name == "" && strings.Contains(strings.ToLower(filepath.Base(path)), d.Program) {
			return d.find(path)
		}
	}
	if name == "" {
		return nil, problem.Invalid(fmt.Errorf("cannot tell which solver %s is: name it too (%s)",
			message.Code(path), strings.Join(Names(), ", ")))
	}
	return nil, problem.Invalid(message.OneOf("solver", name, Names()...))
}

func findAny() (*Solver, error) {
	for _, d := range descriptors {
		if os.Getenv(d.variable()) != "" || isOnPath(d.Program) {
			return d.find("")
		}
	}
	var advice strings.Builder
	for _, d := range descriptors {
		if solver, err := d.find(""); err == nil {
			return solver, nil
		}
		fmt.Fprintf(&advice, "\n  %s: %s", d.Title, d.installAdvice())
	}
	return nil, fmt.Errorf("a MIP solver is needed, and they are all %w. To get one:%s", ErrNotInstalled, &advice)
}

func (d *descriptor) variable() string { return "LOMAXC_" + strings.ToUpper(d.Name) }

func (d *descriptor) find(path string) (*Solver, error) {
	if path != "" {
		return d.findAt(path, "")
	}
	if chosen := os.Getenv(d.variable()); chosen != "" {
		return d.findAt(chosen, " (from "+d.variable()+")")
	}
	if found, err := lookPath(d.Program); err == nil {
		return &Solver{Name: d.Name, Path: found, descriptor: d}, nil
	}
	noPackage := ""
	if d.Package != "" {
		solver, err := d.findPackage(pythonName())
		if err == nil {
			return solver, nil
		}
		noPackage = "; " + err.Error()
	}
	return nil, fmt.Errorf("%s is %w: there is no `%s` on PATH, and %s is not set%s\nto install it: %s",
		d.Title, ErrNotInstalled, d.Program, d.variable(), noPackage, d.installAdvice())
}

func (d *descriptor) findAt(path, origin string) (*Solver, error) {
	found, err := lookPath(path)
	solver := &Solver{Name: d.Name, Path: found, descriptor: d}
	if err == nil && d.Package != "" && isPython(path) {
		solver, err = d.findPackage(path)
	}
	if err != nil {
		return nil, fmt.Errorf("%s is %w at %s%s: %w", d.Title, ErrNotInstalled, message.Code(path), origin, err)
	}
	return solver, nil
}

// lookPath returns an absolute path, since solvers run in another directory, or a bare cause.
func lookPath(program string) (string, error) {
	found, err := exec.LookPath(program)
	if err == nil {
		return filepath.Abs(found)
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return "", cause.Err
	}
	return "", errors.Unwrap(err)
}

// InstallCommand is the shell command that suits this machine best for installing one of Names.
func InstallCommand(name string) string {
	if commands := descriptorNamed(name).installCommands(); len(commands) > 0 {
		return commands[0]
	}
	return ""
}

// installCommands puts first those whose installer is here.
func (d *descriptor) installCommands() []string {
	type installer struct{ program, command string }
	var installers []installer
	if d.Package != "" {
		installers = append(installers, installer{pythonName(), shellLine([]string{pythonName(), "-m", "pip", "install", d.Package})})
	}
	for _, command := range d.installs {
		installers = append(installers, installer{strings.Fields(command)[0], command})
	}
	var usable, others []string
	for _, candidate := range installers {
		if isOnPath(candidate.program) {
			usable = append(usable, candidate.command)
		} else {
			others = append(others, candidate.command)
		}
	}
	return slices.Concat(usable, others)
}

func (d *descriptor) installAdvice() string {
	commands := d.installCommands()
	for i, command := range commands {
		commands[i] = "`" + command + "`"
	}
	return message.Or(commands)
}
