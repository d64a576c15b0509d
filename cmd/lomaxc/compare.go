package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdCompare = command{
	name:      "compare",
	arguments: "MODEL...",
	summary:   "Compare solvers on byte-identical models",
	details: "Every combination of the lists runs on every model, with the same file, threads, gap and limit and no\n" +
		"start. Each run is saved as it ends, and the same command goes on where it stopped. The folder gets\n" +
		"runs.csv, report.html, profile.svg, tables.md, tables.tex and the logs. Answers that contradict each\n" +
		"other give exit code 1.",
	examples: []string{
		"lomaxc compare examples/courier.lomax examples/grid.lomax --time-limit 60s --out study",
		"lomaxc compare *.lomax --solvers highs,cbc --formulations thesis,tight --methods mip,search --out study",
		"lomaxc compare *.lomax --solvers highs,nopre=highs --solver-option nopre:presolve=off --out study",
		"lomaxc compare *.lomax --seeds 1-5 --time-limit 1h --out study --slurm --submit",
		"lomaxc compare --report --out study",
	},
	// A list also goes by the name that its flag has in solve.
	aliases: map[string]string{
		"solver": "solvers", "method": "methods", "formulation": "formulations", "format": "formats", "seed": "seeds",
	},
	define:             defineCompare,
	countsItsArguments: true,
}

func (c *compareCommand) run(ctx context.Context, out *console, args []string) error {
	args = c.withoutPresolveList(args)
	if err := c.checkFlags(args); err != nil {
		return problem.Invalid(err)
	}
	study, err := c.study(ctx, out, args)
	if err != nil {
		return err
	}
	if c.slurm.wanted {
		return c.queue(ctx, out, study)
	}
	c.Note, c.Warn, c.Done = out.note, out.warn, func(done lomaxc.FinishedRun) { printRun(out, done) }
	summary, err := lomaxc.Compare(ctx, c.out, study, c.CompareOptions)
	if err != nil {
		return err
	}
	out.warn(summary.Warnings...)
	if summary.Failed > 0 {
		out.warn(fmt.Sprintf("%s failed; %s has the causes, and --retry-failed tries again", message.Count(summary.Failed, "run"), compare.CSVFile))
	}
	if ctx.Err() != nil {
		out.note("interrupted; the same command goes on from here")
	}
	// Flushing first leaves the conflicts as the last thing on the screen.
	return cmp.Or(c.print(out, summary), out.flush(), summary.Err())
}

// study has no instances where it is to come from the folder.
func (c *compareCommand) study(ctx context.Context, out *console, paths []string) (lomaxc.Study, error) {
	study := c.design
	study.Lomaxc = version()
	s := &study.Settings
	s.TimeLimit, s.NoRelax = c.timeLimit.Seconds(), !c.relax
	s.OrderedPairs, s.MaxNonzeros = c.formulation.OrderedPairs, c.formulation.MaxNonzeros
	var faults []error
	for i, name := range compare.NamesOf(paths) {
		if model, err := c.model.open(ctx, out, paths[i], needBudget); err != nil {
			faults = append(faults, err)
		} else {
			study.Instances = append(study.Instances,
				lomaxc.Instance{Name: name, Problem: model.Problem, Files: model.Files})
		}
	}
	var names []string
	for _, text := range study.Options {
		setup, option, _ := strings.Cut(text, ":")
		name, _, _ := strings.Cut(strings.TrimLeft(option, "-"), "=")
		names = append(names, setup+":"+name)
	}
	warnOfRepeats(out, names)
	return study, errors.Join(faults...)
}

func printRun(out *console, done lomaxc.FinishedRun) {
	if done.Reused {
		return
	}
	fmt.Fprintln(out.stderr, done)
	for _, note := range done.Record.Notes {
		if done.Record.Load != nil {
			out.note(done.Record.Solver + ": " + note)
		}
	}
}

// mostPrintedGaps leaves a longer table of LP bounds to the report.
const mostPrintedGaps = 20

func (c *compareCommand) print(out *console, summary *lomaxc.Comparison) error {
	if out.wantsJSON {
		summary.Notes, summary.Warnings = out.said.Notes, append([]string{}, out.said.Warnings...)
		return out.json().Encode(summary)
	}
	if out.wantsCSV {
		return summaryTable(summary).print(out)
	}
	if !summary.Written {
		fmt.Fprintf(out.stdout, "Shard %s has ended, and %d of the study's %d runs are done. The last shard writes the report.\n",
			&c.Shard, summary.Finished, summary.Planned)
		return nil
	}
	table := summary.Summary()
	fmt.Fprintf(out.stdout, "%s\n\n%s\n%s\n", summary.Terms(), table.Text(), table.Caption)
	if gaps := summary.RootGaps(); len(gaps.Rows) > 0 && len(gaps.Rows) <= mostPrintedGaps {
		fmt.Fprintf(out.stdout, "\n%s\n%s\n", gaps.Text(), gaps.Caption)
	}
	fmt.Fprintf(out.stdout, "Report: %s\n", message.Line(filepath.Join(c.out, compare.HTMLFile)))
	return nil
}

// summaryTable has the figures of the printed summary in full, and none that a spreadsheet would take for a date.
func summaryTable(summary *lomaxc.Comparison) *printedTable {
	t := newTable("configuration", "version", "cases", "solved", "best load found", "failed", "shifted geometric mean")
	for _, column := range summary.Columns {
		var mean cell
		if column.Mean != nil {
			mean = word(fmt.Sprint(*column.Mean))
		}
		t.row(usersText(column.Label), usersText(column.Version), number(int64(summary.Cases)),
			number(int64(column.Solved)), number(int64(column.Best)), number(int64(column.Failed)), mean)
	}
	return t
}
