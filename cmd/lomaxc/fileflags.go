package main

import (
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
)

// fileFlags declares the flags that say how to read a graph file.
func fileFlags(flags *pflag.FlagSet, options *dsl.FileOptions) {
	for _, row := range graphfile.Options {
		set := func(value string) error { return row.Set(options, value) }
		switch name := row.Flag(); {
		case row.Name == "capacities":
			flags.BoolFunc(name, row.Help, set)
		case row.Name == "columns":
			nameListFlag(flags, &options.Columns, name, row.Help)
		case row.Name == "format": // too many choices to stand beside the flag
			flags.Func(name, row.Help+": "+strings.Join(row.Choices, ", "), set)
			suggestValues(flags, name, row.Choices...)
		case row.Choices != nil:
			choiceFlag(flags, row.Text(options), name, row.Help, row.Choices...)
		default:
			flags.Func(name, row.Help, set)
		}
	}
}
