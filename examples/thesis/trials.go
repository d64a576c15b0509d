package main

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/compare/report"
	"github.com/lomaxc/lomaxc/internal/core"
)

// trial is one graph of an experiment, with a run of each method.
type trial struct{ report.Row }

type trials []trial

func trialsOf(outcome *report.Report) (all trials) {
	for _, row := range outcome.Rows {
		all = append(all, trial{row})
	}
	return all
}

func (t trial) run(method core.Method) report.Run {
	return t.Runs[slices.IndexFunc(t.Runs, func(run report.Run) bool { return run.Method == method })]
}

func (t trial) isProvenBy(method core.Method) bool {
	return t.run(method).Status == compare.Optimal && !t.run(method).Refuted
}

func (t trials) where(holds func(trial) bool) trials {
	return slices.DeleteFunc(slices.Clone(t), func(t trial) bool { return !holds(t) })
}

func (t trials) provenBy(method core.Method) trials {
	return t.where(func(t trial) bool { return t.isProvenBy(method) })
}

// gainingBy keeps the graphs on which a method has proven a set that raises the load.
func (t trials) gainingBy(method core.Method) trials {
	return t.provenBy(method).where(func(t trial) bool { return t.Best > t.InitialLoad })
}
