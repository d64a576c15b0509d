package main

import (
	"slices"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/compare/report"
)

// trial is one graph of an experiment, with a run of each method.
type trial struct{ report.Row }

type trials []trial

func trialsOf(outcome *lomaxc.Comparison) (all trials) {
	for _, row := range outcome.Rows {
		all = append(all, trial{row})
	}
	return all
}

func (t trial) run(method lomaxc.Method) report.Run {
	return t.Runs[slices.IndexFunc(t.Runs, func(run report.Run) bool { return run.Method == method })]
}

func (t trial) isProvenBy(method lomaxc.Method) bool {
	return t.run(method).Status == lomaxc.Optimal && !t.run(method).Refuted
}

func (t trials) where(holds func(trial) bool) trials {
	return slices.DeleteFunc(slices.Clone(t), func(t trial) bool { return !holds(t) })
}

func (t trials) provenBy(method lomaxc.Method) trials {
	return t.where(func(t trial) bool { return t.isProvenBy(method) })
}

// gainingBy keeps the graphs on which a method has proven a set that raises the load.
func (t trials) gainingBy(method lomaxc.Method) trials {
	return t.provenBy(method).where(func(t trial) bool { return t.Best > t.InitialLoad })
}
