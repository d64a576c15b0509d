package lomaxc

import (
	"cmp"
	"context"
	"runtime/debug"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/compare/report"
	"github.com/lomaxc/lomaxc/internal/core"
)

type (
	// Study says what to compare: its Instances, and lists such as Solvers, Methods and Seeds, which are crossed.
	Study = compare.Design
	// Instance is a Problem under the Name that the report gives it.
	Instance = compare.Named
	// CompareOptions say how one process takes part in a study.
	CompareOptions = compare.RunOptions
	// Shard is part Index of Count, from 1. The zero value is the whole.
	Shard = core.Shard
	// FinishedRun is what CompareOptions.Done is told.
	FinishedRun = compare.Done
	// Comparison is a study's outcome. It encodes as the JSON of the command line.
	Comparison = report.Report
)

// Compare runs a study in the folder dir, and writes its report there. Each run is saved as it ends, and is not done
// again. A study without instances stands for the one that the folder holds. Cancelling the context is no error, and
// nor are answers that contradict each other: Comparison.Err lists those.
func Compare(ctx context.Context, dir string, study Study, options CompareOptions) (*Comparison, error) {
	study.Lomaxc = cmp.Or(study.Lomaxc, Version())
	options.Lomaxc, study.Settings.Threads = study.Lomaxc, cmp.Or(study.Settings.Threads, 1)
	if options.Note == nil {
		options.Note = func(...string) {}
	}
	folder, err := study.Plan(ctx, dir, options.Note)
	if err == nil && !options.ReportOnly {
		err = folder.Run(ctx, options)
	}
	if err != nil {
		return nil, err
	}
	comparison, err := report.Read(folder, *cmp.Or(options.Shift, new(report.DefaultShift)))
	// A shard that ends early leaves the report alone, or it could replace the last shard's full one.
	if err == nil && (options.Shard.Count == 0 || comparison.Finished == comparison.Planned) {
		err = comparison.Write()
	}
	return comparison, err
}

// Version is that of this module in the running program, or "devel". A study records it.
func Version() string {
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(build.Deps, &build.Main) {
			if module.Path == "github.com/lomaxc/lomaxc" && module.Version != "" && module.Version != "(devel)" {
				return module.Version
			}
		}
	}
	return "devel"
}
