package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/compare/report"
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
	aliases:            map[string]string{"solver": "solvers", "method": "methods", "formulation": "formulations", "format": "formats", "seed": "seeds"},
	define:             defineCompare,
	countsItsArguments: true,
}

func (c *compareCommand) run(ctx context.Context, out *console, args []string) error {
	args = c.withoutPresolveList(args)
	if err := c.checkFlags(args); err != nil {
		return problem.Invalid(err)
	}
	folder, err := c.folder(ctx, out, args)
	if err != nil {
		return err
	}
	if c.cluster.wanted {
		return c.queue(ctx, out, folder)
	}
	if !c.reportOnly {
		if err := c.runStudy(ctx, out, folder); err != nil {
			return err
		}
	}
	summary, err := report.Read(folder, c.shift)
	if err != nil {
		return err
	}
	// A shard that ends early leaves the report alone, or it could replace the last shard's full one.
	written := c.Shard.Count == 0 || summary.Finished == summary.Planned
	if written {
		if err := summary.Write(); err != nil {
			return err
		}
	}
	out.warn(summary.Warnings...)
	if summary.Failed > 0 {
		out.warn(fmt.Sprintf("%s failed; %s has the causes, and --retry-failed tries again", message.Count(summary.Failed, "run"), compare.CSVFile))
	}
	if ctx.Err() != nil {
		out.note("interrupted; the same command goes on from here")
	}
	// Flushing first leaves the conflicts as the last thing on the screen.
	return cmp.Or(c.print(out, folder, summary, written), out.flush(), summary.Err())
}

// folder opens the stored study, or plans the one that the flags describe.
func (c *compareCommand) folder(ctx context.Context, out *console, paths []string) (*compare.Folder, error) {
	if c.resume || c.reportOnly {
		return compare.Open(c.out)
	}
	design := c.fullDesign()
	var inputs []string
	var faults []error
	for i, name := range instanceNames(paths) {
		model, err := c.model.open(ctx, out, paths[i], needBudget)
		if err != nil {
			faults = append(faults, err)
			continue
		}
		design.Instances, inputs = append(design.Instances, compare.NewInstance(name, compare.AsStored(c.out, model.Problem))), append(inputs, model.Files...)
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	study, notes, err := design.Study(ctx)
	if err != nil {
		return nil, err
	}
	out.note(notes...)
	warnOfRepeatedOptions(out, design.Options)
	folder, replaced, err := compare.Create(c.out, study, inputs)
	if replaced {
		out.note(c.out + " held a different study; its plan and runs are kept, " +
			"and only runs with the same model and settings are reused")
	}
	return folder, err
}

func warnOfRepeatedOptions(out *console, options []string) {
	var names []string
	for _, text := range options {
		setup, option, _ := strings.Cut(text, ":")
		name, _, _ := strings.Cut(strings.TrimLeft(option, "-"), "=")
		names = append(names, setup+":"+name)
	}
	warnOfRepeats(out, names)
}

func (c *compareCommand) runStudy(ctx context.Context, out *console, folder *compare.Folder) error {
	if wanted := c.Jobs * folder.Study.Settings.Threads; wanted > runtime.NumCPU() {
		out.warn(fmt.Sprintf("%d threads will share %s, which distorts the times", wanted, message.Count(runtime.NumCPU(), "core")))
	}
	labels, reused := folder.Study.Labels(), 0
	c.Lomaxc = version()
	c.Done = func(done compare.Done) {
		if done.Reused {
			reused++
			return
		}
		name := done.Record.Instance + ", " + labels[done.Configuration]
		if len(folder.Study.Seeds) > 1 {
			name += fmt.Sprintf(", seed %d", done.Seed)
		}
		fmt.Fprintf(out.stderr, "[%d/%d] %s\n", done.Count, done.Total, message.Line(name+": "+report.Describe(done.Record)))
		for _, note := range done.Record.Notes {
			if done.Record.Load != nil {
				out.note(done.Record.Solver + ": " + note)
			}
		}
	}
	err := folder.Run(ctx, c.RunOptions)
	if reused > 0 {
		out.note("reused " + message.Count(reused, "saved run"))
	}
	return err
}

// mostPrintedGaps leaves a longer table of LP bounds to the report.
const mostPrintedGaps = 20

func (c *compareCommand) print(out *console, folder *compare.Folder, summary *report.Report, written bool) error {
	if out.wantsJSON {
		summary.Notes, summary.Warnings = out.said.Notes, append([]string{}, out.said.Warnings...)
		return out.json().Encode(summary)
	}
	if out.wantsCSV {
		return summaryTable(summary).print(out)
	}
	if !written {
		fmt.Fprintf(out.stdout, "Shard %s has ended, and %d of the study's %d runs are done. The last shard writes the report.\n",
			&c.Shard, summary.Finished, summary.Planned)
		return nil
	}
	table := summary.Summary()
	fmt.Fprintf(out.stdout, "%s\n\n", summary.Terms())
	if err := table.WriteText(out.stdout); err != nil {
		return err
	}
	fmt.Fprintf(out.stdout, "\n%s\n", table.Caption)
	if gaps := summary.RootGaps(); len(gaps.Rows) > 0 && len(gaps.Rows) <= mostPrintedGaps {
		fmt.Fprintln(out.stdout)
		if err := gaps.WriteText(out.stdout); err != nil {
			return err
		}
		fmt.Fprintf(out.stdout, "\n%s\n", gaps.Caption)
	}
	fmt.Fprintf(out.stdout, "Report: %s\n", message.Line(folder.Path(compare.HTMLFile)))
	return nil
}

// summaryTable has the figures of the printed summary in full, and none that a spreadsheet would take for a date.
func summaryTable(summary *report.Report) *printedTable {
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
