package main

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdSweep = command{
	name:      "sweep",
	arguments: "MODEL",
	summary:   "Find the best load at each budget from 0 up",
	details: "Runs the built-in search for every budget up to the model's. Where costs make that more than 200 rows, " +
		"it lists only the budgets at which the load rises. A time limit covers the whole sweep.",
	examples: []string{
		"lomaxc sweep examples/courier.lomax --budget 4",
		"lomaxc sweep examples/courier.lomax --csv --draw sweep.svg",
	},
	aliases: map[string]string{"plot": "draw"},
	define:  defineSweep,
}

func defineSweep(flags *pflag.FlagSet) action {
	run := runFlags(flags)
	tableFlags(flags)
	var plot string
	outputFlag(flags, &plot, "draw", "plot load against budget in `FILE`, as SVG")
	modelOptions := modelFlags(flags)
	return func(ctx context.Context, out *console, args []string) error {
		ctx, cancel := run.limit(ctx)
		defer cancel()
		if format, _ := draw.FormatOf(plot); plot != "" && format != draw.SVG {
			return problem.Invalid(fmt.Errorf("the plot is SVG, so %s should end in .svg", message.Code(plot)))
		}
		model, err := modelOptions.open(ctx, out, args[0], needBudget|needNoTarget)
		if err != nil {
			return err
		}
		if err := cmp.Or(checkOutputs(model.Files, plot), files.CheckWritable(plot)); err != nil {
			return err
		}
		var finish func()
		run.Progress, finish = showProgress(out, true, true)
		results, err := lomaxc.Sweep(ctx, model.Problem, run.SolveOptions)
		finish()
		switch {
		case err != nil:
			return err
		case out.wantsJSON:
			err = out.json().Encode(results)
		default:
			err = sweepTable(results).print(out)
		}
		if err = cmp.Or(err, requireSet(results[len(results)-1])); err != nil || plot == "" {
			return err
		}
		return writePicture(out, files.File{Path: plot,
			Write: func(w io.Writer) error { return lomaxc.Plot(w, results) }})
	}
}

func sweepTable(results []*lomaxc.Result) *printedTable {
	t := newTable("budget", "load", "effect", "bound", "status", "removed")
	for _, result := range results {
		figures := figuresOf(result)
		t.row(number(result.Budget), figures.load, figures.effect, figures.bound, statusCell(result.Status), figures.removed)
	}
	return t
}
