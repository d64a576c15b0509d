package main

import (
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"slices"
	"strconv"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/problem"
)

func init() {
	register(command{
		name:      "sweep",
		arguments: "MODEL",
		summary:   "Find the best load at each budget from 0 up",
		details:   "Runs the built-in search for every budget up to the model's. A time limit covers the whole sweep.",
		examples: []string{
			"lomaxc sweep examples/courier.lomax --budget 4",
			"lomaxc sweep examples/courier.lomax --csv --plot sweep.svg",
		},
		define: defineSweep,
	})
}

func defineSweep(flags *pflag.FlagSet) action {
	run, asJSON := runFlags(flags), jsonFlag(flags)
	asCSV := flags.Bool("csv", false, "print the result as CSV")
	var plot string
	outputFlag(flags, &plot, "plot", "plot load against budget in `FILE`, as SVG")
	modelOptions := modelFlags(flags)
	return func(ctx context.Context, out *console, args []string) error {
		ctx, cancel := run.limit(ctx)
		defer cancel()
		if err := cmp.Or(wantArguments(args, "MODEL"), checkPlotName(plot)); err != nil {
			return err
		}
		if *asJSON && *asCSV {
			return problem.Invalid(errors.New("give --json or --csv, not both"))
		}
		model, err := modelOptions.open(ctx, out, args[0], needBudget)
		if err != nil {
			return err
		}
		if err := checkOutputs(model.Files, plot); err != nil {
			return err
		}
		var finish func()
		run.Progress, finish = showProgress(out, out.isTerminal, true)
		results, err := lomaxc.Sweep(ctx, model.Problem, run.SolveOptions)
		finish()
		switch {
		case err != nil:
			return err
		case *asJSON:
			err = out.json().Encode(results)
		case *asCSV:
			err = printSweepCSV(out, results)
		default:
			err = printSweepTable(out, results)
		}
		if err = cmp.Or(err, requireSet(results[len(results)-1])); err != nil || plot == "" {
			return err
		}
		return writePicture(out, plotOf(plot, slices.DeleteFunc(results, lacksSet)), *asJSON || *asCSV)
	}
}

func lacksSet(result *lomaxc.Result) bool { return !result.Status.HasSet() }

func sweepFigures(result *lomaxc.Result) []string {
	if lacksSet(result) {
		return []string{strconv.FormatInt(result.Budget, 10), "", "", "", string(result.Status)}
	}
	var cells []string
	for _, figure := range []int64{result.Budget, result.Load, result.Effect, *result.Bound} {
		cells = append(cells, strconv.FormatInt(figure, 10))
	}
	return append(cells, string(result.Status))
}

var sweepHeader = []string{"budget", "load", "effect", "bound", "status", "removed"}

func printSweepCSV(out *console, results []*lomaxc.Result) error {
	rows := [][]string{sweepHeader}
	for _, result := range results {
		rows = append(rows, append(sweepFigures(result), safetext.Cell(safetext.List(result.Removed))))
	}
	return csv.NewWriter(out.stdout).WriteAll(rows)
}

func printSweepTable(out *console, results []*lomaxc.Result) error {
	table := newTable(out, sweepHeader...)
	for _, result := range results {
		cells := append(sweepFigures(result), listOrNothing(result.Removed))
		if lacksSet(result) {
			cells[len(cells)-1] = "-"
		}
		table.row(cells...)
	}
	return table.Flush()
}
