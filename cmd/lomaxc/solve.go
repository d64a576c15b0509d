package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

var cmdSolve = command{
	name:      "solve",
	arguments: "MODEL",
	summary:   "Find the best set of vertices to remove",
	details: "With no --method and no --solver this is the built-in exact search, which needs nothing installed.\n" +
		"--solver alone means --method mip. There is no time limit unless you give one, and Ctrl-C prints the\n" +
		"best set so far. Every answer is checked on the graph. A long search can be stopped and resumed with\n" +
		"--checkpoint, and spread over machines with --out.\n" + describeMethods(),
	examples: []string{
		"lomaxc solve examples/courier.lomax",
		"lomaxc solve examples/courier.lomax --solver highs --time-limit 60s --json",
		"lomaxc solve examples/courier.lomax --removable edges --budget all --target 2x",
		"lomaxc solve examples/courier.lomax --formulation thesis --relax",
		"lomaxc solve examples/courier.lomax --require Ivo --top 5",
		"lomaxc solve examples/courier.lomax --method benders --checkpoint cuts.json",
		"lomaxc solve examples/grid.lomax --checkpoint search.json --time-limit 1h",
		"lomaxc solve examples/grid.lomax --out proof --shard 1/4",
	},
	define: defineSolve,
}

func describeMethods() (text string) {
	for _, row := range engine.Methods {
		text += fmt.Sprintf("\n  %-9s %s", row.Name, row.Summary)
		if !row.Proves {
			text += "; no proof"
		}
	}
	return text
}

// solveCommand holds the flags of solve.
type solveCommand struct {
	*runOptions
	flags       *pflag.FlagSet
	model       *modelOptions
	solver      *solverChoice
	formulation *lomaxc.ModelOptions
	start       bool
	startFrom   []string
	trace       engine.Trace
	checkpoint  string
	shard       lomaxc.Shard
	slurm       *slurmFlags
	picture     pictureFile
}

func defineSolve(flags *pflag.FlagSet) action {
	c := &solveCommand{flags: flags}
	var method lomaxc.Method
	choiceFlag(flags, &method, "method", "how to find the set (default search)", engine.MethodNames[lomaxc.Method]()...)
	c.runOptions = runFlags(flags)
	tableFlags(flags)
	flags.IntVar(&c.Top, "top", 0, "list the `N` best sets that have no needless member")
	nameListFlag(flags, &c.startFrom, "start-from", "begin from this set")
	drawFlag(flags, &c.picture)
	c.model, c.solver, c.formulation = modelFlags(flags), solverFlags(flags), formulationFlags(flags)
	flags.BoolVar(&c.start, "start", true, "give the solver a set from a quick heuristic; --start=false turns it off")
	flags.BoolVar(&c.Relax, "relax", false, "solve only the model's linear relaxation, and report its bound")
	subproblemFlag(flags, &c.Benders.LPSubproblem)
	flags.BoolVar(&c.Benders.Plain, "plain-loop", false, "Benders: one cut for each master solve, as in the thesis")
	outputFlag(flags, &c.trace.Path, "trace", "Benders: write the progress to `FILE` as CSV")
	c.defineStoreFlags()
	return func(ctx context.Context, out *console, args []string) error {
		c.Method = cmp.Or(method, engine.DefaultMethod(c.solver.named() || c.Relax))
		c.Search.Shard, c.Search.Shards = c.shard.Index, c.shard.Count
		if c.Method == lomaxc.Benders {
			c.Benders.Checkpoint = c.checkpoint
		} else {
			c.Search.Checkpoint = c.checkpoint
		}
		return c.run(ctx, out, args)
	}
}

func (c *solveCommand) usesSolver() bool { return engine.MethodNamed(c.Method).UsesSolver }

// checkFlags leaves to the engine the options that it has too.
func (c *solveCommand) checkFlags() error {
	if c.trace.Path != "" && c.Method != lomaxc.Benders {
		return problem.Invalid(errors.New("--trace belongs to --method benders"))
	}
	if err := c.checkStoreFlags(); err != nil {
		return problem.Invalid(err)
	}
	if c.flags.Changed("top") && c.Top < 1 {
		return problem.Invalid(fmt.Errorf("--top %d lists nothing; give 1 to %d", c.Top, engine.MaxTop))
	}
	return nil
}

func (c *solveCommand) run(unlimited context.Context, out *console, args []string) error {
	ctx, cancel := c.limit(unlimited)
	defer cancel()
	if c.slurm.wanted {
		ctx = unlimited // the limit is each job's
	}
	c.trace.Start = time.Now()
	if err := c.checkFlags(); err != nil {
		return err
	}
	model, err := c.model.open(ctx, out, args[0], needBudget)
	if err != nil {
		return err
	}
	if model.Problem.Target != "" && (c.slurm.wanted || c.trace.Path != "") {
		return problem.Invalid(errors.New(
			"--slurm and --trace are for one budget, and a target takes several; give --target none"))
	}
	if c.StartFrom, err = findStart(model, c.startFrom); err != nil {
		return err
	}
	if err := checkOutputs(model.Files, c.checkpoint, c.trace.Path, c.picture.path); err != nil {
		return err
	}
	if err := cmp.Or(c.picture.check(model), c.trace.Prepare(c.checkpoint)); err != nil {
		return err
	}
	if c.usesSolver() {
		if c.Solver, err = c.solver.find(out); err != nil {
			return err
		}
	} else if c.solver.named() {
		c.Solver = &solvers.Solver{} // for the engine to refuse, whether or not it is installed
	}
	c.SolverOptions, c.Lower, c.NoStart = c.solver.options, *c.formulation, !c.start
	c.Warn = func(warning string) {
		out.eraseLine()
		out.warn(warning)
	}
	if c.slurm.wanted {
		if isNeeded, err := c.queue(ctx, out, model); isNeeded {
			return err
		}
		out.note("nothing is left for a cluster to do, so no job was submitted")
	}
	return c.solveAndPrint(ctx, out, model)
}

func (c *solveCommand) solveAndPrint(ctx context.Context, out *console, model *lomaxc.Model) error {
	show, finish := showProgress(out, !c.solver.verbose, false)
	c.Progress = func(progress lomaxc.Progress) {
		show(progress)
		if progress.Cuts > 0 {
			c.trace.Record(progress)
		}
	}
	result, err := lomaxc.Solve(ctx, model.Problem, c.SolveOptions)
	finish()
	if failure, hasRun := errors.AsType[*lomaxc.RunError](err); hasRun && errors.Is(err, lomaxc.ErrNotSaved) {
		err = errors.Join(failure.Err, printResult(out, failure.Result))
	} else if hasRun && out.wantsJSON {
		err = errors.Join(err, printResult(out, failure.Result))
	}
	if err != nil {
		return errors.Join(err, c.trace.Close())
	}
	if result.Iterations != nil {
		c.trace.Record(lomaxc.Progress{Iterations: *result.Iterations, Cuts: *result.Cuts, Load: result.Load,
			Bound: result.Bound})
	}
	c.noteWhatIsLeft(out, result)
	if len(result.Alternatives) > 0 && len(result.Alternatives) < c.Top && *result.AlternativesProven && !c.usesSolver() {
		out.note("there are no further sets to list: every other has a member that could be put back")
	}
	err = errors.Join(printResult(out, result), c.trace.Close())
	if !result.Status.HasSet() {
		return cmp.Or(err, requireSet(result))
	}
	if c.picture.path != "" {
		err = errors.Join(err, writePicture(out, c.picture.ofResult(model, result)))
	}
	return err
}

// defineStoreFlags declares those with which solve keeps its work between runs.
func (c *solveCommand) defineStoreFlags() {
	flags := c.flags
	outputFlag(flags, &c.checkpoint, "checkpoint", "save the search, or Benders's cuts, in `FILE`, and go on from it if it exists")
	flags.StringVarP(&c.Search.Out, "out", "o", "", "keep the search in the folder `DIR`, and do whatever its shards have left")
	flags.Var(&c.shard, "shard", "with --out: do only part I of N, beside other processes that share the folder")
	c.slurm = declareSlurmFlags(flags, slurmHelp{
		slurm: "with --out: submit the shards as a Slurm job array, and a job that merges them", defaultShards: "as many as the folder has, or 100",
		submit: "submit the jobs; --submit=false only writes them", submitsByDefault: true,
	})
}

func (c *solveCommand) checkStoreFlags() error {
	switch {
	case c.flags.Changed("out") && !mayBeFolder(c.Search.Out):
		return errors.New("--out takes a folder for the search; the result goes to standard output, and a picture to --draw")
	case c.slurm.wanted && c.Search.Out == "":
		return errors.New("--slurm needs --out, a folder that the cluster's nodes can see")
	case c.slurm.wanted && (c.Method != lomaxc.Search || c.checkpoint != "" || c.picture.path != ""):
		return errors.New("--slurm only queues the search, so it does not go with another --method, --checkpoint or --draw")
	}
	return c.slurm.check()
}

func (c *solveCommand) noteWhatIsLeft(out *console, result *lomaxc.Result) {
	store := cmp.Or(c.Search.Checkpoint, c.Search.Out)
	switch _, err := os.Stat(store); {
	case err != nil || result.Status != lomaxc.Feasible:
	case result.Stop != lomaxc.Completed:
		out.note("the search is saved in " + store + ", and the same command goes on from there")
	default:
		out.note(fmt.Sprintf("shard %s is finished; the same command without --shard does what the others leave, and prints the answer", &c.shard))
	}
}

// mayBeFolder is false for a name that was surely meant for the result or a picture.
func mayBeFolder(path string) bool {
	if _, err := os.Stat(path); err == nil {
		return true
	}
	_, isPicture := draw.FormatOf(path)
	return path != "" && path != "-" && !isPicture && !slices.Contains([]string{".json", ".csv", ".txt"}, strings.ToLower(filepath.Ext(path)))
}
