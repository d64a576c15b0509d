package main

import (
	"fmt"
	"io"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/problem"
)

func checkPlotName(path string) error {
	if format, _ := draw.FormatOf(path); path != "" && format != draw.SVG {
		return problem.Invalid(fmt.Errorf("the plot is SVG, so %s should end in .svg", message.Code(path)))
	}
	return nil
}

func plotOf(path string, results []*lomaxc.Result) files.File {
	steps := make([]draw.Step, len(results))
	for i, result := range results {
		steps[i] = draw.Step{Budget: result.Budget, Load: result.Load, Bound: *result.Bound, Removed: result.Removed}
	}
	return files.File{Path: path, Write: func(w io.Writer) error { return draw.Plot(w, results[0].Key, steps) }}
}
