package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/internal/support/suggest"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// Design says what to compare. An empty list stands for its default.
type Design struct {
	Lomaxc       string // this program's version
	Instances    []Instance
	Methods      []core.Method       // MIP
	Solvers      []string            // every one found; may also name a command or a built-in method
	Commands     []string            // further solvers, as LINE or NAME=LINE
	Options      []string            // SOLVER:NAME=VALUE
	Formulations []model.Formulation // Tight
	Formats      []solvers.Format    // LP
	Seeds        []int64             // 0, which leaves it to the solver
	Settings     Settings
}

// NewInstance describes a problem that has a key and a budget.
func NewInstance(name string, p *problem.Problem) Instance {
	initialLoad, _ := verify.Load(context.Background(), p, nil) // only the context could fail it
	return Instance{
		Name: strings.ToValidUTF8(name, "\uFFFD"), Fingerprint: p.Fingerprint(), Vertices: len(p.Vertices), Edges: len(p.Edges),
		Key: p.Vertices[p.Key].Name, Budget: p.Limit(), InitialLoad: initialLoad, problem: p,
		Constraints: len(p.Constraints), MustRemove: p.CheckRemoval(nil) != nil,
	}
}

// Study finds the solvers and crosses the lists. The notes say what was left out.
func (d Design) Study(ctx context.Context) (study *Study, notes []string, err error) {
	methods, names := orDefault(d.Methods, engine.MIP), []string{}
	for _, name := range distinct(d.Solvers) {
		if row := engine.MethodNamed(core.Method(name)); row.Name != "" && !row.UsesSolver {
			methods = append(methods, core.Method(name))
		} else {
			names = append(names, name)
		}
	}
	if len(d.Methods) == 0 && len(d.Solvers) > 0 && len(names)+len(d.Commands) == 0 {
		methods = methods[1:] // only built-in methods were named
	}
	var solverSetups []solverSetup
	if slices.ContainsFunc(methods, usesSolver) {
		if solverSetups, err = d.solverSetups(ctx, names); err != nil {
			return nil, nil, err
		}
	} else if len(names)+len(d.Commands)+len(d.Options) > 0 {
		return nil, nil, problem.Invalid(errors.New("none of the methods uses a solver; add mip or benders to --methods"))
	}

	study = &Study{
		Format: folderFormat, Version: folderVersion, Lomaxc: d.Lomaxc,
		Settings: d.Settings, Seeds: orDefault(d.Seeds, 0), Instances: d.Instances,
	}
	for _, method := range distinct(methods) {
		if !usesSolver(method) {
			study.Configurations = append(study.Configurations, Configuration{Method: method, Solver: "lomaxc", Version: d.Lomaxc})
			continue
		}
		formulations, left, err := d.formulationsFor(method)
		if err != nil {
			return nil, nil, err
		}
		crossed, unread := d.cross(method, formulations, solverSetups)
		notes = slices.Concat(notes, left, unread)
		if len(crossed) == 0 && len(formulations) > 0 {
			return nil, nil, problem.Invalid(errors.New("none of the solvers reads a format that was asked for"))
		}
		study.Configurations = append(study.Configurations, crossed...)
	}
	for _, e := range solverSetups {
		if limit := d.Settings.TimeLimit; limit != math.Trunc(limit) && (e.Command != "" || slices.ContainsFunc(solvers.Known(), e.rounds)) {
			notes = append(notes, e.Solver+" takes its limit in whole seconds; give a whole number for equal terms")
		}
	}
	return study, distinct(notes), problem.Invalid(study.validate())
}

// formulationsFor fails only if the method has none left.
func (d Design) formulationsFor(method core.Method) (usable []model.Formulation, notes []string, err error) {
	for _, formulation := range orDefault(d.Formulations, model.Tight) {
		if err = formulation.CheckDecomposable(); err != nil && method == engine.Benders {
			notes = append(notes, fmt.Sprintf("Benders cannot split the formulation %s, so that pair is left out", formulation))
		} else {
			usable = append(usable, formulation)
		}
	}
	if len(usable) > 0 || slices.Contains(d.Methods, engine.MIP) {
		return usable, notes, nil
	}
	return nil, nil, err
}

func (d Design) cross(method core.Method, formulations []model.Formulation, solverSetups []solverSetup) (crossed []Configuration, notes []string) {
	for _, e := range solverSetups {
		for _, formulation := range formulations {
			for _, format := range orDefault(d.Formats, solvers.LP) {
				if !slices.Contains(e.formats, format) {
					notes = append(notes, fmt.Sprintf("%s does not read the format %s, so that pair is left out", e.Solver, format))
					continue
				}
				e.Method, e.Formulation, e.Format = method, formulation, format
				crossed = append(crossed, e.Configuration)
			}
		}
	}
	return crossed, notes
}

// solverSetup is the solver's part of a configuration.
type solverSetup struct {
	Configuration
	formats []solvers.Format
}

func (e solverSetup) rounds(known solvers.Info) bool {
	return known.Name == e.Solver && known.WholeSeconds
}

func usesSolver(method core.Method) bool { return engine.MethodNamed(method).UsesSolver }

var namedCommand = regexp.MustCompile(`(?s)^([\pL\pN_.+-]+)=(.*)$`)

func (d Design) solverSetups(ctx context.Context, names []string) ([]solverSetup, error) {
	var commands []Configuration
	known := solvers.Names()
	for _, line := range d.Commands {
		c := Configuration{Command: line}
		if match := namedCommand.FindStringSubmatch(line); match != nil {
			c.Solver, c.Command = match[1], match[2]
		}
		solver, err := solvers.Command(c.Command)
		if err != nil {
			return nil, err
		}
		c.Solver = cmp.Or(c.Solver, solver.Name)
		if slices.Contains(known, c.Solver) || slices.Contains(engine.MethodNames[core.Method](), core.Method(c.Solver)) {
			return nil, problem.Invalid(fmt.Errorf("the name %s is taken; give the command another, as in --solver-command 'NAME=%s'",
				safetext.Code(c.Solver), c.Command))
		}
		known, commands = append(known, c.Solver), append(commands, c)
	}
	if len(names) == 0 {
		var err error
		if names, err = installed(len(commands) > 0); err != nil {
			return nil, err
		}
	}
	var chosen []Configuration
	for _, name := range names {
		if err := suggest.OneOf("solver", name, known...); err != nil {
			return nil, problem.Invalid(err)
		}
		if slices.Contains(solvers.Names(), name) {
			chosen = append(chosen, Configuration{Solver: name})
		}
	}
	if err := addOptions(chosen, d.Options); err != nil {
		return nil, problem.Invalid(err)
	}
	var solverSetups []solverSetup
	for _, c := range append(chosen, commands...) {
		solver, version, err := c.find(ctx)
		if err != nil {
			return nil, err
		}
		c.Version = version
		solverSetups = append(solverSetups, solverSetup{c, solver.Formats()})
	}
	return solverSetups, nil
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

func addOptions(chosen []Configuration, options []string) error {
	for _, text := range options {
		name, option, _ := strings.Cut(text, ":")
		i := slices.IndexFunc(chosen, func(c Configuration) bool { return c.Solver == name })
		if i < 0 || option == "" {
			return fmt.Errorf("write the solver option %s as SOLVER:NAME=VALUE, where SOLVER is one of %s and takes part",
				safetext.Code(text), strings.Join(solvers.Names(), ", "))
		}
		chosen[i].Options = append(chosen[i].Options, strings.TrimLeft(option, "-"))
	}
	return nil
}

// find locates the configuration's solver on this machine.
func (c Configuration) find(ctx context.Context) (solver *solvers.Solver, version string, err error) {
	if c.Command == "" {
		if solver, err = solvers.Find(c.Solver, ""); err == nil {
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

func orDefault[T comparable](list []T, fallback T) []T {
	if len(list) == 0 {
		return []T{fallback}
	}
	return distinct(list)
}

func distinct[T comparable](list []T) []T {
	seen := map[T]bool{}
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool {
		again := seen[item]
		seen[item] = true
		return again
	})
}
