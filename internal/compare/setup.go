package compare

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// solverSetup is the solver's part of a configuration.
type solverSetup struct {
	Configuration
	formats []solvers.Format
}

func (e solverSetup) rounds(known solvers.Info) bool {
	return known.Name == e.DriverName() && known.WholeSeconds
}

var namedSetup = regexp.MustCompile(`(?s)^([\pL\pN_.+-]+)=(.*)$`)

// keptNames cannot name a command. One may take any other solver's name, as scripts do that are older than its driver,
// and then runs in its place.
var keptNames = []string{"highs", "cbc", "glpk"}

// solverSetups takes the entries of Solvers that are no method.
func (d Design) solverSetups(ctx context.Context, entries []string) ([]solverSetup, error) {
	commands, err := d.commands()
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		if entries, err = installed(len(commands) > 0); err != nil {
			return nil, err
		}
	}
	chosen, err := chooseSetups(entries, commands)
	if err = cmp.Or(err, addPaths(chosen, d.Paths), addOptions(chosen, d.Options)); err != nil {
		return nil, problem.Invalid(err)
	}
	var setups []solverSetup
	for _, c := range append(chosen, commands...) {
		solver, version, err := c.find(ctx)
		if err != nil {
			return nil, err
		}
		c.Version, c.Package = version, solver.Package
		setups = append(setups, solverSetup{c, solver.Formats()})
	}
	return setups, nil
}

func (d Design) commands() (commands []Configuration, err error) {
	for _, line := range d.Commands {
		c := Configuration{Command: line}
		if match := namedSetup.FindStringSubmatch(line); match != nil {
			c.Solver, c.Command = match[1], match[2]
		}
		solver, err := solvers.Command(c.Command)
		if err != nil {
			return nil, err
		}
		c.Solver = cmp.Or(c.Solver, solver.Name)
		if slices.Contains(keptNames, c.Solver) || isTaken(c.Solver, commands) {
			return nil, problem.Invalid(fmt.Errorf("the name %s is taken; give the command another, as in --solver-command 'NAME=%s'",
				message.Code(c.Solver), c.Command))
		}
		commands = append(commands, c)
	}
	return commands, nil
}

func namesOf(setups []Configuration) (names []string) {
	for _, c := range setups {
		names = append(names, c.Solver)
	}
	return names
}

func isTaken(name string, by []Configuration) bool {
	return slices.Contains(namesOf(by), name) || slices.Contains(engine.MethodNames[core.Method](), core.Method(name))
}

// chooseSetups leaves out the entries that name a command.
func chooseSetups(entries []string, commands []Configuration) (chosen []Configuration, err error) {
	for _, entry := range entries {
		if slices.Contains(namesOf(commands), entry) {
			continue
		}
		c, err := parseSetup(entry, namesOf(commands))
		if err != nil {
			return nil, err
		}
		if isTaken(c.Solver, slices.Concat(chosen, commands)) || c.Driver != "" && slices.Contains(solvers.Names(), c.Solver) {
			return nil, fmt.Errorf("the name %s is taken; give the set-up another, as in NAME=%s", message.Code(c.Solver), c.DriverName())
		}
		chosen = append(chosen, c)
	}
	return chosen, nil
}

// parseSetup reads SOLVER, NAME=SOLVER or NAME=PATH.
func parseSetup(entry string, commands []string) (c Configuration, err error) {
	match := namedSetup.FindStringSubmatch(entry)
	if match == nil {
		return Configuration{Solver: entry}, message.OneOf("solver", entry, append(solvers.Names(), commands...)...)
	}
	c.Solver, c.Driver = match[1], match[2]
	if strings.ContainsAny(c.Driver, `/\`) {
		solver, err := solvers.Find("", c.Driver)
		if err != nil {
			return c, fmt.Errorf("%w\nyou may also write %s=SOLVER, with --solver-path %s:PATH", err, c.Solver, c.Solver)
		}
		c.Driver, c.Path = solver.Name, solver.Path
	}
	err = message.OneOf("solver", c.Driver, solvers.Names()...)
	if c.Driver == c.Solver {
		c.Driver = ""
	}
	return c, err
}

// installed names the solvers found. One that the environment points to must be there.
func installed(mayBeNone bool) ([]string, error) {
	var names []string
	for _, name := range solvers.Names() {
		if _, err := solvers.Find(name, ""); err == nil || os.Getenv("LOMAXC_"+strings.ToUpper(name)) != "" {
			names = append(names, name)
		}
	}
	if len(names) > 0 || mayBeNone {
		return names, nil
	}
	_, err := solvers.Find("", "")
	return nil, err
}

// setupOf splits SOLVER:REST. The form is how the whole should be written.
func setupOf(chosen []Configuration, text, form string) (c *Configuration, rest string, err error) {
	name, rest, _ := strings.Cut(text, ":")
	at := slices.Index(namesOf(chosen), name)
	if at < 0 || rest == "" {
		return nil, "", fmt.Errorf("write %s as %s, where SOLVER takes part and is no command: %s", message.Code(text), form,
			cmp.Or(message.Or(namesOf(chosen)), "there is none"))
	}
	return &chosen[at], rest, nil
}

func addOptions(chosen []Configuration, options []string) error {
	for _, text := range options {
		c, option, err := setupOf(chosen, text, "SOLVER:NAME=VALUE")
		if err != nil {
			return err
		}
		c.Options = append(c.Options, strings.TrimLeft(option, "-"))
	}
	return nil
}

// addPaths makes a path absolute, for a study that goes on from another directory. A bare name is looked up on each machine.
func addPaths(chosen []Configuration, paths []string) error {
	for _, text := range paths {
		c, path, err := setupOf(chosen, text, "SOLVER:PATH")
		if err == nil && path != filepath.Base(path) {
			path, err = filepath.Abs(path)
		}
		if err != nil {
			return err
		}
		c.Path = path
	}
	return nil
}

// DriverName is the solver of which the configuration is a set-up. For a command it is only a name.
func (c Configuration) DriverName() string { return cmp.Or(c.Driver, c.Solver) }

// find locates the configuration's solver on this machine.
func (c Configuration) find(ctx context.Context) (solver *solvers.Solver, version string, err error) {
	if c.Command == "" {
		if solver, err = solvers.Find(c.DriverName(), c.Path); err == nil {
			version, err = solver.Version(ctx)
		}
		return solver, version, cmp.Or(ctx.Err(), err)
	}
	if solver, err = solvers.Command(c.Command); err != nil {
		return nil, "", err
	}
	if sum, err := fileHash(solver.Path); err == nil { // a program can be runnable but not readable
		version = "sha256:" + sum[:12]
	}
	return solver, version, nil
}
