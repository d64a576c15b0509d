package main

import (
	"fmt"
	"io"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/internal/support/atomicfile"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/problem"
)

func checkPlotName(path string) error {
	if format, _ := draw.FormatOf(path); path != "" && format != draw.SVG {
		return problem.Invalid(fmt.Errorf("the plot is SVG, so %s should end in .svg", safetext.Code(path)))
	}
	return nil
}

func plotOf(path string, results []*lomaxc.Result) atomicfile.File {
	steps := make([]draw.Step, len(results))
	for i, result := range results {
		steps[i] = draw.Step{Budget: result.Budget, Load: result.Load, Bound: *result.Bound, Removed: result.Removed}
	}
	return atomicfile.File{Path: path, Write: func(w io.Writer) error { return draw.Plot(w, results[0].Key, steps) }}
}
