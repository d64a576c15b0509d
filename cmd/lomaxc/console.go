package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
)

// console is where a command reads and writes. Results go to stdout, which is buffered, so a failed
// write shows once, in flush. Notes, warnings and progress go to stderr.
type console struct {
	stdin  io.Reader
	stdout *bufio.Writer
	stderr io.Writer

	screen, errorScreen terminal // behind those two
	wantsCSV            bool     // a result is then its table alone
}

func newConsole(stdin io.Reader, stdout, stderr io.Writer) *console {
	return &console{stdin: stdin, stdout: bufio.NewWriter(stdout), stderr: stderr, screen: terminalOf(stdout), errorScreen: terminalOf(stderr)}
}

func (c *console) flush() error {
	if err := c.stdout.Flush(); err != nil {
		return fmt.Errorf("cannot write the result: %w", err)
	}
	return nil
}

func (c *console) note(messages ...string) {
	for _, text := range messages {
		fmt.Fprintln(c.stderr, "note:", message.Lines(text))
	}
}

func (c *console) warn(text string) {
	fmt.Fprintln(c.stderr, c.errorScreen.paint(yellow, "warning:"), message.Lines(text))
}

// eraseLine takes a progress line off a terminal.
func (c *console) eraseLine() {
	if c.errorScreen.exists() {
		fmt.Fprint(c.stderr, "\r\x1b[K")
	}
}

// field prints one labelled line of a result for people.
func (c *console) field(label, value string) {
	if !c.wantsCSV {
		fmt.Fprintf(c.stdout, "%-13s %s\n", label, value)
	}
}

// blankLine sets a table apart from what is above it.
func (c *console) blankLine() {
	if !c.wantsCSV {
		fmt.Fprintln(c.stdout)
	}
}

// sentence takes one line in a file or a pipe, and as many as it needs on a terminal.
func (c *console) sentence(text string) {
	if c.screen.exists() {
		text = strings.Join(wrap(text, c.screen.width(math.MaxInt), "", ""), "\n")
	}
	fmt.Fprintln(c.stdout, text)
}

func (c *console) json() *json.Encoder {
	encoder := json.NewEncoder(c.stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder
}
