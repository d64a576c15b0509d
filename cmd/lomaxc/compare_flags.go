package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/solvers"
)

// compareCommand holds the flags of compare.
type compareCommand struct {
	flags    *pflag.FlagSet
	planning *pflag.FlagSet // those that describe the study, and so are stored in its folder

	design      lomaxc.Study
	model       *modelOptions
	formulation *lomaxc.ModelOptions
	timeLimit   time.Duration
	relax       bool

	lomaxc.CompareOptions
	out    string
	resume bool
	slurm  *slurmFlags
}

func defineCompare(flags *pflag.FlagSet) action {
	c := &compareCommand{flags: flags}
	flags.StringVarP(&c.out, "out", "o", "", "keep the study in the folder `DIR` (required)")
	c.definePlanning()
	flags.AddFlagSet(c.planning)
	flags.IntVarP(&c.Jobs, "jobs", "j", 1, "do `N` runs at once")
	flags.BoolVar(&c.RetryFailed, "retry-failed", false, "do again the saved runs that failed")
	flags.BoolVar(&c.resume, "resume", false, "go on with the study stored in the folder; takes no MODEL")
	flags.BoolVar(&c.ReportOnly, "report", false, "run nothing, and make the report from the folder; takes no MODEL")
	c.Shift = flags.Float64("shift", 1, "the shift of the geometric mean, in `SECONDS`")
	flags.Var(&c.Shard, "shard", "do only part I of N, beside other processes that share the folder")
	c.slurm = declareSlurmFlags(flags, slurmHelp{
		slurm: "run nothing, and write a Slurm job array and a report job", submit: "submit the jobs too", defaultShards: "one a run, up to 100",
	})
	tableFlags(flags)
	return c.run
}

func (c *compareCommand) definePlanning() {
	flags, d := pflag.NewFlagSet("planning", pflag.ContinueOnError), &c.design
	flags.SortFlags, c.planning = false, flags
	wordsFlag(flags, &d.Solvers, "solvers", strings.Join(solvers.Names(), ", ")+", a command's name, or a set-up as NAME=SOLVER or NAME=PATH (default: every solver found)")
	suggestValues(flags, "solvers", solvers.Names()...)
	wordsFlag(flags, &d.Methods, "methods", "(default mip)", engine.MethodNames[lomaxc.Method]()...)
	formulations, _ := engine.Formulations()
	wordsFlag(flags, &d.Formulations, "formulations", "(default tight)", formulations...)
	wordsFlag(flags, &d.Formats, "formats", "(default lp)", engine.Formats()...)
	flags.Func("seeds", "repeat each run with this `LIST` of seeds, such as 1,2,3 or 1-5 (default 0, the solver's own)", func(text string) error {
		seeds, err := compare.ParseSeeds(text)
		d.Seeds = append(d.Seeds, seeds...)
		return err
	})
	timeFlag(flags, &c.timeLimit, "time-limit", "wall time for each run, such as 90s or 5m")
	flags.IntVar(&d.Settings.Threads, "threads", 1, "`N` threads for each run")
	flags.Var((*relativeGap)(&d.Settings.Gap), "gap", "a run is solved once its bound is within this share of its load, such as 1%")
	flags.StringArrayVar(&d.Commands, "solver-command", nil, "add a solver as `NAME=LINE`, where LINE holds {model} and {solution}; may be repeated")
	flags.StringArrayVar(&d.Options, "solver-option", nil, "give one solver or set-up an option as `SOLVER:NAME=VALUE`; may be repeated")
	flags.StringArrayVar(&d.Paths, "solver-path", nil, "run one solver or set-up from a program or a Python, as `SOLVER:PATH`; may be repeated")
	subproblemFlag(flags, &d.Settings.LPSubproblem)
	flags.BoolVar(&d.Settings.PlainLoop, "plain-loop", false, "Benders: one cut for each master solve, as in the thesis")
	flags.BoolVar(&c.relax, "relax", true, "also solve each model's LP once, untimed, for its root gap; --relax=false turns it off")

	flags.BoolFunc("presolve", "as in solve, or --presolve=true,false to compare both", c.addPresolves)
	flags.Func("big-m", "a `LIST` of values for the M of the thesis formulation (default 1)", func(text string) error {
		return appendParsed(&d.BigMs, text, parseBigM)
	})
	ofOneModel := pflag.NewFlagSet("formulation", pflag.ContinueOnError)
	c.formulation = formulationFlags(ofOneModel)
	for _, name := range []string{"pairs", "max-nonzeros"} {
		flags.AddFlag(ofOneModel.Lookup(name))
	}
	c.model = modelFlags(flags)
}

func (c *compareCommand) addPresolves(text string) error {
	return appendParsed(&c.design.Presolves, text, parseSwitch)
}

// withoutPresolveList takes "--presolve true,false" as it is meant: the flag may stand alone, so its list comes as an argument.
func (c *compareCommand) withoutPresolveList(args []string) []string {
	return slices.DeleteFunc(args, func(arg string) bool {
		var list []bool
		_, statErr := os.Stat(arg)
		isList := c.flags.Changed("presolve") && statErr != nil && appendParsed(&list, arg, parseSwitch) == nil
		if isList {
			c.design.Presolves = list
		}
		return isList
	})
}

func appendParsed[T comparable](list *[]T, text string, parse func(string) (T, error)) error {
	items := strings.Fields(strings.ReplaceAll(text, ",", " "))
	if len(items) == 0 {
		return errors.New("the list is empty")
	}
	for _, item := range items {
		value, err := parse(item)
		if err != nil {
			return err
		}
		*list = append(*list, value)
	}
	return nil
}

func (c *compareCommand) checkFlags(models []string) error {
	stored := c.resume || c.ReportOnly
	var planned string
	c.planning.VisitAll(func(f *pflag.Flag) {
		if f.Changed {
			planned = "--" + f.Name
		}
	})
	if len(models) > 0 {
		planned = "MODEL"
	}
	switch {
	case !stored && len(models) == 0:
		return errors.New("MODEL is missing; to use the study in a folder, give --resume or --report")
	case c.out == "":
		return errors.New("give --out DIR, the folder for the results")
	case stored && planned != "":
		return fmt.Errorf("--resume and --report take the study from the folder, so leave out %s", planned)
	case c.design.Settings.Threads == 0:
		return fmt.Errorf("0 threads were asked for; give 1 to %d", engine.MaxThreads)
	case c.Jobs < 1:
		return errors.New("--jobs takes a number from 1 up")
	case !(*c.Shift >= 0) || math.IsInf(*c.Shift, 0):
		return errors.New("--shift takes a number of seconds from 0 up")
	case c.ReportOnly && (c.resume || c.slurm.wanted || c.RetryFailed || c.Shard.Count > 0):
		return errors.New("--report runs nothing, so it does not go with --resume, --slurm, --shard or --retry-failed")
	}
	return c.slurm.check()
}

// wordsFlag declares a flag that takes words with commas between them: any, or else only the choices.
func wordsFlag[T ~string](flags *pflag.FlagSet, words *[]T, name, usage string, choices ...T) {
	if len(choices) > 0 {
		usage = message.Or(choices) + " " + usage
	}
	flags.Func(name, "a `LIST` of "+usage, func(text string) error {
		return appendParsed(words, text, func(word string) (T, error) {
			if len(choices) == 0 {
				return T(word), nil
			}
			choice := T(strings.ToLower(word))
			return choice, message.OneOf(strings.TrimSuffix(name, "s"), choice, choices...)
		})
	})
	suggestValues(flags, name, choices...)
}
