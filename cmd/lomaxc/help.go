package main

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
)

const (
	usualHelpWidth = 80
	widestHelp     = 100
)

// helpPage writes help that fits its terminal.
type helpPage struct {
	io.Writer
	screen terminal
	width  int
}

func newHelpPage(w io.Writer, screen terminal) helpPage {
	return helpPage{w, screen, min(screen.width(usualHelpWidth), widestHelp)}
}

func (h helpPage) fill(text, first, later string) {
	fmt.Fprintln(h, strings.Join(message.Wrap(text, h.width, first, later), "\n"))
}

func (h helpPage) heading(text string) { fmt.Fprintf(h, "\n%s\n", h.screen.paint(bold, text+":")) }

// entry writes a term, and its meaning from a column on. A long term gets a line to itself, and so does every term on a narrow page.
func (h helpPage) entry(term, meaning string, column int) {
	const narrowestMeaning, narrowColumn = 30, 6
	if h.width-column < narrowestMeaning {
		column = narrowColumn
	}
	indent := strings.Repeat(" ", column)
	first := fmt.Sprintf("  %-*s", column-2, term)
	if message.Columns(term)+4 > column {
		h.fill(term, "  ", "    ")
		first = indent
	}
	h.fill(meaning, first, indent)
}

var entryLine = regexp.MustCompile(`^(  (.*?\S) {2,})(.*)$`)

// details fills each paragraph anew. An indented line is a term and its meaning, with two or more spaces between them.
func (h helpPage) details(text string) {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		fmt.Fprintln(h)
		if !strings.HasPrefix(paragraph, "  ") {
			h.fill(paragraph, "", "")
			continue
		}
		for line := range strings.SplitSeq(paragraph, "\n") {
			parts := entryLine.FindStringSubmatch(line)
			h.entry(parts[2], parts[3], len(parts[1]))
		}
	}
}

// showHelp is the command help.
func showHelp(c *cobra.Command, args []string) error {
	found, _, _ := c.Root().Find(args) // the root takes any arguments
	if found.Name() == "help" {
		return c.Root().Help()
	} else if !found.HasParent() && len(args) > 0 && args[0] != "-h" && args[0] != "--help" {
		return commandError(found, args[0])
	}
	return found.Help()
}

func (h helpPage) show(c *cobra.Command) {
	h.fill(c.Short+".", "", "")
	h.heading("Usage")
	h.fill(c.UseLine(), "  ", "    ")
	if c.HasSubCommands() {
		h.heading("Commands")
	}
	for _, sub := range c.Commands() {
		h.entry(sub.Name(), sub.Short, 14)
	}
	if c.Long != "" {
		h.details(c.Long)
	}
	h.heading("Examples")
	for line := range strings.Lines(c.Example) {
		const continuation = ` \` // so that it can still be pasted into a shell
		fmt.Fprintln(h, strings.Join(message.Wrap(line, h.width-len(continuation), "  ", "    "), continuation+"\n"))
	}
	for _, heading := range []string{"", problemHeading, readingHeading, solverHeading, formulationHeading} {
		showHeading := sync.OnceFunc(func() { h.heading(cmp.Or(heading, "Flags")) })
		c.Flags().VisitAll(func(f *pflag.Flag) {
			if strings.Join(f.Annotations["heading"], "") == heading && !f.Hidden && f.Name != "help" {
				showHeading()
				h.flag(f)
			}
		})
	}
}

// The flags that several commands share have headings of their own, after a command's own flags.
const (
	problemHeading     = "The problem (these override the file)"
	readingHeading     = "Reading a graph file"
	solverHeading      = "The external solver"
	formulationHeading = "The linear model"
)

// underHeading gives a heading to the flags that are declared until end is called, and have none by then.
func underHeading(flags *pflag.FlagSet, heading string) (end func()) {
	isEarlier := map[*pflag.Flag]bool{}
	flags.VisitAll(func(f *pflag.Flag) { isEarlier[f] = true })
	return func() {
		flags.VisitAll(func(f *pflag.Flag) {
			if !isEarlier[f] && f.Annotations["heading"] == nil {
				_ = flags.SetAnnotation(f.Name, "heading", []string{heading}) // the flag exists
			}
		})
	}
}

// isSwitch reports whether a flag stands alone, with no value after it.
func isSwitch(f *pflag.Flag) bool { return f.NoOptDefVal != "" }

func (h helpPage) flag(f *pflag.Flag) {
	const usageColumn = 24
	value, usage := pflag.UnquoteUsage(f)
	spelling := flagSpelling(f.Name)
	if f.Shorthand != "" && f.Shorthand != f.Name {
		spelling = "-" + f.Shorthand + ", " + spelling
	}
	if !isSwitch(f) {
		spelling += " " + value
		if !slices.Contains([]string{"", "0", "[]"}, f.DefValue) && !strings.Contains(usage, "default") {
			usage += " (default " + f.DefValue + ")"
		}
	}
	h.entry(spelling, usage, usageColumn)
}
