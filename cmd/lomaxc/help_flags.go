package main

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/dsl"
)

// sharedFlags are the sets of flags that several commands declare. Each gets a heading of its own,
// after a command's own flags.
var sharedFlags = []struct {
	heading string
	declare func(*pflag.FlagSet)
}{
	{"The problem (these override the file)", func(flags *pflag.FlagSet) { modelFlags(flags) }},
	{"Reading a graph file", func(flags *pflag.FlagSet) { fileFlags(flags, &dsl.FileOptions{}) }},
	{"The external solver", func(flags *pflag.FlagSet) { solverFlags(flags) }},
	{"The linear model", func(flags *pflag.FlagSet) { formulationFlags(flags) }},
}

func (h helpPage) flags(flags *pflag.FlagSet) {
	headings := []string{"Flags"}
	headingOf := map[*pflag.Flag]int{}
	for _, set := range sharedFlags {
		var members []*pflag.Flag
		shared := pflag.NewFlagSet("", pflag.ContinueOnError)
		set.declare(shared)
		shared.VisitAll(func(f *pflag.Flag) { members = append(members, flags.Lookup(f.Name)) })
		if !slices.Contains(members, nil) {
			for _, f := range members {
				headingOf[f] = len(headings)
			}
			headings = append(headings, set.heading)
		}
	}
	for i, heading := range headings {
		flags.VisitAll(func(f *pflag.Flag) {
			if headingOf[f] != i || f.Hidden {
				return
			}
			if heading != "" {
				h.heading(heading)
			}
			heading = ""
			h.flag(f)
		})
	}
}

// isSwitch reports whether a flag stands alone, with no value after it.
func isSwitch(f *pflag.Flag) bool { return f.NoOptDefVal != "" }

func (h helpPage) flag(f *pflag.Flag) {
	const usageColumn = 24
	value, usage := pflag.UnquoteUsage(f)
	spelling := "--" + f.Name
	if f.Shorthand == f.Name {
		spelling = "-" + f.Name
	} else if f.Shorthand != "" {
		spelling = "-" + f.Shorthand + ", --" + f.Name
	}
	if !isSwitch(f) {
		spelling += " " + value
	}
	if !isSwitch(f) && !slices.Contains([]string{"", "0", "[]"}, f.DefValue) && !strings.Contains(usage, "default") {
		usage += " (default " + f.DefValue + ")"
	}
	h.entry(spelling, usage, usageColumn)
}
