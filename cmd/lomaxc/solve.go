package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/problem"
)

func init() {
	register(command{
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
			"lomaxc solve examples/courier.lomax --formulation thesis --relax",
			"lomaxc solve examples/courier.lomax --require Ivo --top 5",
			"lomaxc solve examples/courier.lomax --method benders --checkpoint cuts.json",
			"lomaxc solve examples/grid.lomax --checkpoint search.json --time-limit 1h",
			"lomaxc solve examples/grid.lomax --out proof --shard 1/4",
		},
		define: defineSolve,
	})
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
	flags      *pflag.FlagSet
	model      *modelOptions
	solver     *solverChoice
	lowering   *lower.Options
	start      bool
	startFrom  []string
	subproblem string
	trace      trace
	checkpoint string
	shard      core.Shard
	cluster    *cluster
	picture    pictureFile
	asJSON     *bool
}

func defineSolve(flags *pflag.FlagSet) action {
	c := &solveCommand{flags: flags, subproblem: "flow"}
	var method lomaxc.Method
	choiceFlag(flags, &method, "method", "how to find the set (default search)", engine.MethodNames[lomaxc.Method]()...)
	c.runOptions, c.asJSON = runFlags(flags), tableFlags(flags)
	flags.IntVar(&c.Top, "top", 0, "list the `N` best sets that have no needless member")
	nameListFlag(flags, &c.startFrom, "start-from", "begin from this set")
	drawFlag(flags, &c.picture)
	c.model, c.solver, c.lowering = modelFlags(flags), solverFlags(flags), formulationFlags(flags)
	flags.BoolVar(&c.start, "start", true, "give the solver a set from a quick heuristic; --start=false turns it off")
	flags.BoolVar(&c.Relax, "relax", false, "solve only the model's linear relaxation, and report its bound")
	choiceFlag(flags, &c.subproblem, "subproblem", "Benders: build cuts from max-flows, or from the solver's LP", "flow", "lp")
	flags.BoolVar(&c.Benders.Plain, "plain-loop", false, "Benders: one cut for each master solve, as in the thesis")
	outputFlag(flags, &c.trace.path, "trace", "Benders: write the progress to `FILE` as CSV")
	c.defineStoreFlags()
	return func(ctx context.Context, out *console, args []string) error {
		c.Method = method
		if method == "" && (c.solver.named() || c.Relax) {
			c.Method = lomaxc.MIP
		}
		c.Method = cmp.Or(c.Method, lomaxc.Search)
		c.Search.Shard, c.Search.Shards = c.shard.Index, c.shard.Count
		if c.Method == lomaxc.Benders {
			c.Benders.Checkpoint = c.checkpoint
		} else {
			c.Search.Checkpoint = c.checkpoint
		}
		return c.run(ctx, out, args)
	}
}

func (c *solveCommand) usesSolver() bool { return engine.MethodNamed(core.Method(c.Method)).UsesSolver }

// checkFlags refuses a flag that promises a file or a solver that the method would not deliver, and
// notes one that merely has no effect.
func (c *solveCommand) checkFlags(out *console) error {
	for _, name := range []string{"subproblem", "plain-loop", "trace"} {
		if c.flags.Changed(name) && c.Method != lomaxc.Benders {
			return problem.Invalid(fmt.Errorf("--%s belongs to --method benders", name))
		}
	}
	if err := c.checkStoreFlags(); err != nil {
		return problem.Invalid(err)
	}
	if c.flags.Changed("top") && c.Top < 1 {
		return problem.Invalid(fmt.Errorf("--top %d lists nothing; give 1 to %d", c.Top, engine.MaxTop))
	}
	if c.usesSolver() {
		return nil
	}
	if c.solver.named() {
		return problem.Invalid(fmt.Errorf("--method %s is built in and uses no solver; leave out one of the two", c.Method))
	}
	idle := slices.DeleteFunc(c.solver.given(), func(name string) bool { return name == "--verbose" })
	for _, name := range []string{"formulation", "presolve", "big-m", "pairs", "max-nonzeros", "start"} {
		if c.flags.Changed(name) {
			idle = append(idle, "--"+name)
		}
	}
	for _, name := range idle {
		out.note(fmt.Sprintf("%s has no effect on --method %s; it goes with --solver", name, c.Method))
	}
	return nil
}

func (c *solveCommand) run(unlimited context.Context, out *console, args []string) error {
	ctx, cancel := c.limit(unlimited)
	defer cancel()
	if c.cluster.wanted {
		ctx = unlimited // the limit is each job's
	}
	c.trace.start = time.Now()
	if err := cmp.Or(wantArguments(args, "MODEL"), c.checkFlags(out)); err != nil {
		return err
	}
	model, err := c.model.open(ctx, out, args[0], needBudget)
	if err != nil {
		return err
	}
	if c.StartFrom, err = findStart(model, c.startFrom); err != nil {
		return err
	}
	if err := checkOutputs(model.Files, c.checkpoint, c.trace.path, c.picture.path); err != nil {
		return err
	}
	if err := c.picture.check(model); err != nil {
		return err
	}
	if c.usesSolver() {
		if c.Solver, c.SolverOptions, err = c.solver.find(out); err != nil {
			return err
		}
		c.Lower, c.NoStart, c.Benders.LPSubproblem = *c.lowering, !c.start, c.subproblem == "lp"
	}
	c.Warn = func(warning string) {
		out.eraseLine()
		out.warn(warning)
	}
	if c.cluster.wanted {
		if isNeeded, err := c.queue(ctx, out, model.Problem); isNeeded {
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
			c.trace.record(progress)
		}
	}
	result, err := lomaxc.Solve(ctx, model.Problem, c.SolveOptions)
	finish()
	if failure, hasRun := errors.AsType[*lomaxc.RunError](err); hasRun && errors.Is(err, core.ErrNotSaved) {
		err = errors.Join(failure.Err, printResult(out, failure.Result, *c.asJSON))
	} else if hasRun && *c.asJSON {
		err = errors.Join(err, printResult(out, failure.Result, true))
	}
	if err != nil {
		return errors.Join(err, c.trace.close())
	}
	if result.Iterations != nil {
		c.trace.record(lomaxc.Progress{Iterations: *result.Iterations, Cuts: *result.Cuts, Load: result.Load, Bound: result.Bound})
	}
	err = errors.Join(printResult(out, result, *c.asJSON), c.trace.close())
	c.noteWhatIsLeft(out, result)
	if len(result.Alternatives) > 0 && len(result.Alternatives) < c.Top && *result.AlternativesProven && !c.usesSolver() {
		out.note("there are no further sets to list: every other has a member that could be put back")
	}
	if !result.Status.HasSet() {
		return cmp.Or(err, requireSet(result))
	}
	if c.picture.path != "" {
		err = errors.Join(err, writePicture(out, c.picture.ofResult(model, result), *c.asJSON))
	}
	return err
}
