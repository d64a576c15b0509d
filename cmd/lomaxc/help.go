package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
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

// prefixHint suggests the first name that typed is the start of.
func prefixHint(typed string, names []string) string {
	i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, typed) })
	if i < 0 || strings.Trim(typed, "-") == "" {
		return ""
	}
	return message.Hint(names[i], names)
}

func commandError(root *cobra.Command, typed string) error {
	var names []string
	for _, c := range root.Commands() {
		names = append(names, c.Name())
	}
	word := strings.TrimLeft(typed, "-")
	advice := cmp.Or(prefixHint(word, names), message.Hint(word, names))
	if info, err := os.Stat(typed); err == nil && !info.IsDir() {
		advice = "; did you mean " + message.Code("lomaxc solve "+typed) + "?"
	} else if advice == "" && strings.HasPrefix(typed, "-") {
		advice = "; flags go after the command"
	}
	return problem.Invalid(fmt.Errorf("no command %s%s\n(see `lomaxc help`)", message.Code(typed), advice))
}

func flagError(c *cobra.Command, err error) error {
	if unknown, isUnknown := errors.AsType[*pflag.NotExistError](err); isUnknown {
		err = unknownFlag(c, unknown)
	} else if twice, isTwice := errors.AsType[givenTwice](err); isTwice {
		err = twice
	}
	return problem.Invalid(fmt.Errorf("%w\n(see `%s --help`)", err, c.CommandPath()))
}

func unknownFlag(c *cobra.Command, unknown *pflag.NotExistError) error {
	name, dashes := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
		dashes = "-"
	}
	var names, owners []string
	c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	for _, other := range c.Root().Commands() {
		if other.Flags().Lookup(name) != nil || len(name) == 1 && other.Flags().ShorthandLookup(name) != nil {
			owners = append(owners, other.Name())
		}
	}
	var elsewhere string
	if len(owners) > 0 {
		elsewhere = "; it belongs to " + strings.Join(owners, ", ")
	}
	advice := cmp.Or(prefixHint("--"+name, names), elsewhere, message.Hint("--"+name, names))
	return fmt.Errorf("%s has no flag %s%s", c.Name(), message.Code(dashes+name), advice)
}
