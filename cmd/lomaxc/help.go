package main

import (
	"fmt"
	"io"
	"regexp"
	"strings"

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

func (h helpPage) lines(lines []string) { fmt.Fprintln(h, strings.Join(lines, "\n")) }

func (h helpPage) paragraph(text string) { h.lines(wrap(text, h.width, "", "")) }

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
		h.lines(wrap(term, h.width, "  ", "    "))
		first = indent
	}
	h.lines(wrap(meaning, h.width, first, indent))
}

// example can still be pasted into a shell once it is wrapped.
func (h helpPage) example(line string) {
	const continuation = ` \`
	fmt.Fprintln(h, strings.Join(wrap(line, h.width-len(continuation), "  ", "    "), continuation+"\n"))
}

var entryLine = regexp.MustCompile(`^(  (.*?\S) {2,})(.*)$`)

// details fills each paragraph anew. An indented line is a term and its meaning, with two or more spaces between them.
func (h helpPage) details(text string) {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		fmt.Fprintln(h)
		if !strings.HasPrefix(paragraph, "  ") {
			h.paragraph(paragraph)
			continue
		}
		for line := range strings.SplitSeq(paragraph, "\n") {
			parts := entryLine.FindStringSubmatch(line)
			h.entry(parts[2], parts[3], len(parts[1]))
		}
	}
}

func (h helpPage) overview() {
	h.paragraph("lomaxc finds the vertices whose removal sends the most flow through a key vertex (LOMAX).")
	h.heading("Usage")
	h.lines(wrap("lomaxc COMMAND [arguments] [flags]", h.width, "  ", "    "))
	h.heading("Commands")
	for _, c := range commands {
		h.entry(c.name, c.summary, 14)
	}
	h.details("MODEL is a .lomax file, an AMPL .dat file or a graph file; - is standard input.")
	h.heading("Examples")
	for _, line := range []string{"lomaxc solve examples/courier.lomax", "lomaxc explain friends.gml --key Ann --budget 3", "lomaxc help solve"} {
		h.example(line)
	}
}

func (h helpPage) command(c command, flags *pflag.FlagSet) {
	h.paragraph(c.summary + ".")
	h.heading("Usage")
	usage := "lomaxc " + c.name + " " + c.arguments
	if flags.HasFlags() {
		usage += " [flags]"
	}
	h.lines(wrap(usage, h.width, "  ", "    "))
	if c.details != "" {
		h.details(c.details)
	}
	h.heading("Examples")
	for _, line := range c.examples {
		h.example(line)
	}
	h.flags(flags)
}
