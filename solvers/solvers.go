// Package solvers runs external MIP solvers on an ir.Model and reads their solution files. It knows
// no graph.
//
// Every answer is checked against the model before it is returned, and is stated in the model's own
// sense whatever the file format did to it.
package solvers

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/internal/support/suggest"
	"github.com/lomaxc/lomaxc/problem"
)

// ErrNotInstalled is wrapped by the error for a solver whose program cannot be found.
var ErrNotInstalled = errors.New("not installed")

// Solver is an installed program. It may be used by several goroutines at once.
type Solver struct {
	Name string // one of Names, or the program's name for a Command
	Path string

	descriptor *descriptor
	release    atomic.Pointer[string] // its version, once a run has needed it
}

// driver is what differs from one solver to the next.
type driver interface {
	// prepare writes the files that the solver reads beside the model, and returns its arguments.
	prepare(j *job) ([]string, error)
	// readLog takes what it can from one whole line of the solver's output.
	readLog(j *job, line string)
	// collect reads the solver's last word.
	collect(j *job) (*Solution, error)
	// saved returns the solutions that the solver wrote on its way, oldest first: all, or the last.
	saved(j *job, all bool) []*Solution
}

// Info is what lomaxc knows of a solver.
type Info struct {
	Name, Title string
	Program     string   // empty for a solver whose solution files are read, but which lomaxc cannot start
	Formats     []Format // that it reads; the first is the default

	DefaultGap      float64 // the relative gap within which its file may say "optimal" when it is left to itself
	IgnoresObjSense bool    // it minimises an MPS file whatever that says
	WholeSeconds    bool    // it rounds a time limit
}

// descriptor is a row of the table of solvers.
type descriptor struct {
	Info
	readers []solutionReader
	start   startFormat

	driver           driver // nil where Program is empty
	install          string
	versionArguments []string
	versionPattern   *regexp.Regexp // matches the log too

	buffersLog           bool // holds its output back when that is a pipe
	startsOnlyMinimizing bool
	optimalAtAnyGap      bool // says "optimal" at whatever gap it was allowed
	proofNeedsVersion    bool // its options for ProofOnly differ between releases
	runsInPlace          bool // in the caller's working directory
}

// descriptors is the table from which flags, help and messages take their choices, in order of preference.
var descriptors = []*descriptor{highsSolver, cbcSolver, glpkSolver, scipSolver, gurobiSolver, cplexSolver}

// Known lists every solver whose solution files ReadSolution reads.
func Known() (known []Info) {
	for _, d := range descriptors {
		info := d.Info
		info.Formats = slices.Clone(info.Formats)
		known = append(known, info)
	}
	return known
}

// KnownNames is the Name of each that Known lists.
func KnownNames() (names []string) {
	for _, d := range descriptors {
		names = append(names, d.Name)
	}
	return names
}

// Names lists the solvers that Find knows, in the order in which it prefers them.
func Names() (names []string) {
	for _, d := range startable() {
		names = append(names, d.Name)
	}
	return names
}

func startable() []*descriptor {
	return slices.DeleteFunc(slices.Clone(descriptors), func(d *descriptor) bool { return d.driver == nil })
}

func titles(list []*descriptor) (titles []string) {
	for _, d := range list {
		titles = append(titles, d.Title)
	}
	return titles
}

func descriptorNamed(name string) *descriptor {
	if at := slices.IndexFunc(descriptors, func(d *descriptor) bool { return d.Name == name }); at >= 0 {
		return descriptors[at]
	}
	return &descriptor{}
}

// describe also serves a Solver that was written as a literal.
func (s *Solver) describe() (*descriptor, error) {
	d := cmp.Or(s.descriptor, descriptorNamed(s.Name))
	if d.driver == nil {
		return d, problem.Invalid(suggest.OneOf("solver", s.Name, Names()...))
	}
	return d, nil
}

// Find locates a solver: at path if that is not empty, else where LOMAXC_HIGHS, LOMAXC_CBC or
// LOMAXC_GLPK says, else on PATH. With no name it tells the solver from the file name in path, and
// with neither it takes the first solver found.
func Find(name, path string) (*Solver, error) {
	if name == "" && path == "" {
		return findAny()
	}
	for _, d := range startable() {
		if name == d.Name || name == "" && strings.Contains(strings.ToLower(filepath.Base(path)), d.Program) {
			return d.find(path)
		}
	}
	if name == "" {
		return nil, problem.Invalid(fmt.Errorf("cannot tell which solver %s is: name it too (%s)",
			safetext.Code(path), strings.Join(Names(), ", ")))
	}
	return nil, problem.Invalid(suggest.OneOf("solver", name, Names()...))
}

func findAny() (*Solver, error) {
	var advice strings.Builder
	for _, d := range startable() {
		solver, err := d.find("")
		if err == nil || os.Getenv(d.variable()) != "" {
			return solver, err
		}
		fmt.Fprintf(&advice, "\n  %s: %s", d.Title, d.install)
	}
	return nil, fmt.Errorf("a MIP solver is needed, and they are all %w. To get %s:%s", ErrNotInstalled, suggest.Or(titles(startable())), &advice)
}

func (d *descriptor) variable() string { return "LOMAXC_" + strings.ToUpper(d.Name) }

func (d *descriptor) find(path string) (*Solver, error) {
	origin := ""
	if path == "" {
		path, origin = os.Getenv(d.variable()), " (from "+d.variable()+")"
	}
	found, err := lookPath(cmp.Or(path, d.Program))
	switch {
	case err == nil:
		return &Solver{Name: d.Name, Path: found, descriptor: d}, nil
	case path != "":
		return nil, fmt.Errorf("%s is %w at %s%s: %w", d.Title, ErrNotInstalled, safetext.Code(path), origin, err)
	}
	return nil, fmt.Errorf("%s is %w: there is no `%s` on PATH, and %s is not set\nto install it: %s",
		d.Title, ErrNotInstalled, d.Program, d.variable(), d.install)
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

// Formats lists the formats that the solver reads. The first is its default.
func (s *Solver) Formats() []Format {
	d, _ := s.describe() // an unknown solver reads none
	return slices.Clone(d.Formats)
}

// knownVersion asks once, not before each solve of a loop. It is empty for a broken solver, which then
// fails with a better message as it runs.
func (s *Solver) knownVersion(ctx context.Context) string {
	if known := s.release.Load(); known != nil {
		return *known
	}
	version, err := s.Version(ctx)
	if err == nil {
		s.release.Store(&version)
	}
	return version
}

// Version starts the program to ask for its version. It is empty for a Command.
func (s *Solver) Version(ctx context.Context) (string, error) {
	d, err := s.describe()
	if err != nil || d.versionPattern == nil {
		return "", err
	}
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	var log logState
	arguments := append([]string{s.Path}, d.versionArguments...)
	_, err = runProcess(ctx, arguments, "", func(line string) { log.remember(d, line) })
	switch {
	case err != nil:
		return "", fmt.Errorf("cannot start %s: %w", d.Title, err)
	case log.version == "":
		return "", fmt.Errorf("%s does not answer as %s does%s", safetext.Code(s.Path), d.Title, log.excerpt())
	}
	return log.version, nil
}
