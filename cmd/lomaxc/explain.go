package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdExplain = command{
	name:      "explain",
	arguments: "MODEL",
	summary:   "Say why a set works, and whose flow it moves",
	details: "Tells what each member adds, whose flow must pass the key now and before, which groups have the key as their only link, " +
		"and who is cut off. The set comes from the built-in search, or from --remove, which needs no budget.",
	examples: []string{
		"lomaxc explain examples/courier.lomax",
		"lomaxc explain examples/courier.lomax --remove Ivo --draw what-if.svg",
	},
	define: defineExplain,
}

// explainCommand holds the flags of explain.
type explainCommand struct {
	*runOptions
	remove  []string
	shown   int
	picture pictureFile
	model   *modelOptions
}

// explanation adds how the set was found, if it was not given.
type explanation struct {
	*lomaxc.Explanation
	Status lomaxc.Status `json:"status,omitempty"`
	Stop   lomaxc.Stop   `json:"stop,omitempty"`
	Budget *int64        `json:"budget,omitempty"`
	Bound  *int64        `json:"bound,omitempty"`
}

func defineExplain(flags *pflag.FlagSet) action {
	c := &explainCommand{}
	nameListFlag(flags, &c.remove, "remove", "explain this set and do not solve; --remove= explains the network as it is")
	flags.IntVar(&c.shown, "show", 10, "list at most `N` senders and groups; --json and --csv have them all")
	drawFlag(flags, &c.picture)
	c.runOptions = runFlags(flags)
	tableFlags(flags)
	c.model = modelFlags(flags)
	return c.run
}

func (c *explainCommand) run(unlimited context.Context, out *console, args []string) error {
	ctx, cancel := c.limit(unlimited)
	defer cancel()
	if c.shown < 1 {
		return problem.Invalid(errors.New("--show takes a number from 1 up"))
	}
	needs := needKey
	if c.remove == nil {
		needs = needBudget
	}
	model, err := c.model.open(ctx, out, args[0], needs)
	if err != nil {
		return err
	}
	if err := cmp.Or(checkOutputs(model.Files, c.picture.path), c.picture.check(model)); err != nil {
		return err
	}
	if c.remove != nil {
		return c.explain(unlimited, out, model, explanation{}, c.picture.of(model, c.remove, ""))
	}
	result, err := c.solve(ctx, out, model)
	if err != nil {
		return err
	}
	if !result.Status.HasSet() {
		return cmp.Or(printResult(out, result), requireSet(result))
	}
	out.remark(result.Notes, result.Warnings)
	c.remove = result.Removed
	found := explanation{Status: result.Status, Stop: result.Stop, Budget: &result.Budget, Bound: result.Bound}
	// A stopped search still has its set explained.
	return c.explain(context.WithoutCancel(ctx), out, model, found, c.picture.ofResult(model, result))
}

func (c *explainCommand) explain(ctx context.Context, out *console, model *lomaxc.Model, e explanation, picture files.File) error {
	removed, err := model.Find(c.remove...)
	if err != nil {
		return fmt.Errorf("--remove: %w", err)
	}
	if e.Explanation, err = lomaxc.Explain(ctx, model.Problem, c.SolveOptions, removed...); err != nil {
		return err
	}
	noteIfNotAllowed(out, model.Problem, removed)
	e.Notes, e.Warnings = out.remark(e.Notes, e.Warnings)
	switch {
	case out.wantsJSON:
		err = out.json().Encode(e)
	case out.wantsCSV:
		err = e.vertexTable().print(out)
	default:
		err = e.print(out, c.shown)
	}
	if err != nil || picture.Path == "" {
		return err
	}
	if !out.wantsJSON {
		out.blankLine()
	}
	return writePicture(out, picture)
}
