package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// solverChoice holds the flags that pick an external solver and steer it.
type solverChoice struct {
	name, path, command string
	options             solvers.Options
	verbose             bool
}

func solverFlags(flags *pflag.FlagSet) *solverChoice {
	defer underHeading(flags, solverHeading)()
	c := &solverChoice{}
	choiceFlag(flags, &c.name, "solver", "external solver (default: the first one found)", solvers.Names()...)
	flags.StringVar(&c.path, "solver-path", "",
		"the solver's `PROGRAM` if it is not on PATH, or a Python that has its package")
	flags.StringVar(&c.command, "solver-command", "",
		"run any other solver with this `LINE`, which holds {model} and {solution}")
	flags.Var((*solverOptions)(&c.options.Extra), "solver-option",
		"pass an option to the solver in its own words; may be repeated")
	choiceFlag(flags, &c.options.Format, "format", "file format for the solver (default lp)",
		engine.Formats()...)
	flags.Var((*relativeGap)(&c.options.Gap), "gap",
		"stop when the bound is within this share of the best load, such as 0.01 or 1%")
	flags.StringVar(&c.options.Keep, "keep", "", "leave the model, log, solution and command line in `DIR`")
	flags.BoolVar(&c.verbose, "verbose", false, "show the solver's log on standard error")
	return c
}

// named reports whether a flag picks a solver.
func (c *solverChoice) named() bool { return c.name != "" || c.path != "" || c.command != "" }

// find returns the chosen solver, or the first one installed, and completes the options.
func (c *solverChoice) find(out *console) (*solvers.Solver, error) {
	options := &c.options
	if c.verbose {
		options.Log = solverLog{out}
	}
	var names []string
	for _, option := range options.Extra {
		names = append(names, option.Name)
	}
	warnOfRepeats(out, names)
	if c.command == "" {
		name := c.name
		readers := slices.DeleteFunc(solvers.Known(), func(known solvers.Info) bool { return !slices.Contains(known.Formats, options.Format) })
		if !c.named() && len(readers) == 1 {
			name = readers[0].Name
		}
		return solvers.Find(name, c.path)
	}
	if c.name != "" || c.path != "" || len(options.Extra) > 0 {
		return nil, problem.Invalid(errors.New(
			"--solver-command is the whole command line, so it does not go with --solver, --solver-path or --solver-option"))
	}
	return solvers.Command(c.command)
}

// warnOfRepeats ignores letter case, as CBC and Gurobi do.
func warnOfRepeats(out *console, optionNames []string) {
	uses := map[string]int{}
	for _, name := range optionNames {
		uses[strings.ToLower(name)]++
		if uses[strings.ToLower(name)] == 2 {
			out.warn("the solver option " + message.Code(name) + " is given more than once, and the last wins")
		}
	}
}

// solverLog shows a solver's output, which comes in whole lines.
type solverLog struct{ out *console }

func (l solverLog) Write(line []byte) (int, error) {
	fmt.Fprintln(l.out.stderr, message.Lines(strings.TrimSuffix(string(line), "\n")))
	return len(line), nil // the run goes on if nobody reads the log
}

type solverOptions []solvers.Option

func (o *solverOptions) Type() string   { return "NAME=VALUE" }
func (o *solverOptions) String() string { return "" }

func (o *solverOptions) Set(text string) error {
	name, value, _ := strings.Cut(text, "=")
	name = strings.TrimLeft(strings.TrimSpace(name), "-")
	if name == "" || strings.Contains(name, " ") {
		return errors.New("write NAME=VALUE, or NAME alone for a switch")
	}
	*o = append(*o, solvers.Option{Name: name, Value: strings.TrimSpace(value)})
	return nil
}

// relativeGap is a flag that takes 0.01 or 1%.
type relativeGap float64

func (g *relativeGap) Type() string { return "SHARE" }

func (g *relativeGap) String() string {
	if *g == 0 {
		return ""
	}
	return strconv.FormatFloat(float64(*g), 'g', -1, 64)
}

func (g *relativeGap) Set(text string) error {
	number, isPercent := strings.CutSuffix(text, "%")
	gap, err := strconv.ParseFloat(number, 64)
	if err != nil || gap < 0 || math.IsNaN(gap) || math.IsInf(gap, 0) {
		return errors.New("give a share from 0 up, such as 0.01 or 1%")
	}
	if isPercent {
		gap /= 100
	}
	*g = relativeGap(gap)
	return nil
}

// formulationFlags declares the flags that choose a linear model. An option stays zero unless its flag is
// given.
func formulationFlags(flags *pflag.FlagSet) *lomaxc.ModelOptions {
	defer underHeading(flags, formulationHeading)()
	options := &lomaxc.ModelOptions{}
	names, titles := engine.Formulations()
	choiceFlag(flags, &options.Formulation, "formulation",
		message.Or(titles)+"; by default the first, unless solve finds that only the last would finish", names...)
	const presolveHelp = "shrink the model, which then cannot be edited; off by default for emit and --formulation thesis"
	flags.BoolFunc("presolve", presolveHelp, func(text string) error {
		on, err := parseSwitch(text)
		options.Presolve = &on
		return err
	})
	flags.Func("big-m", "use `N` as the M of the thesis formulation (default 1, which is enough)", func(text string) (err error) {
		options.BigM, err = parseBigM(text)
		return err
	})
	flags.Var(either{"pairs", "unordered", "ordered", &options.OrderedPairs}, "pairs",
		"count each pair once, or in both orders, which doubles the objective")
	flags.Func("max-nonzeros", "refuse a model with more than `N` nonzeros (default 1e8)", func(text string) error {
		limit, err := strconv.ParseFloat(text, 64)
		if err != nil || limit != math.Trunc(limit) || limit < 1 || limit > math.MaxInt32 {
			return fmt.Errorf("give a whole number from 1 to %d, such as 500000 or 2e8", math.MaxInt32)
		}
		options.MaxNonzeros = int64(limit)
		return nil
	})
	return options
}

func parseSwitch(text string) (bool, error) {
	if word := strings.ToLower(text); word == "on" || word == "off" {
		return word == "on", nil
	}
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, errors.New("give true or false")
	}
	return on, nil
}

func parseBigM(text string) (float64, error) {
	m, err := strconv.ParseFloat(text, 64)
	if err != nil || !(m >= 1 && m <= problem.MaxValue) {
		return 0, fmt.Errorf("give a number from 1 to %d", problem.MaxValue)
	}
	return m, nil
}
