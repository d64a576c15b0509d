package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"github.com/lomaxc/lomaxc/internal/support/safetext"
)

// console is where a command reads and writes. Results go to stdout, which is buffered, so a failed
// write shows once, in flush. Notes, warnings and progress go to stderr.
type console struct {
	stdin      io.Reader
	stdout     *bufio.Writer
	stderr     io.Writer
	isTerminal bool // stderr can redraw a line
}

func newConsole(stdin io.Reader, stdout io.Writer, stderr *os.File) *console {
	return &console{
		stdin:      stdin,
		stdout:     bufio.NewWriter(stdout),
		stderr:     stderr,
		isTerminal: term.IsTerminal(int(stderr.Fd())),
	}
}

func (c *console) flush() error {
	if err := c.stdout.Flush(); err != nil {
		return fmt.Errorf("cannot write the result: %w", err)
	}
	return nil
}

func (c *console) note(messages ...string) {
	for _, message := range messages {
		fmt.Fprintln(c.stderr, "note:", safetext.Lines(message))
	}
}

func (c *console) warn(message string) {
	fmt.Fprintln(c.stderr, "warning:", safetext.Lines(message))
}

// eraseLine takes a progress line off a terminal.
func (c *console) eraseLine() {
	if c.isTerminal {
		fmt.Fprint(c.stderr, "\r\x1b[K")
	}
}

// field prints one labelled line of a result for people.
func (c *console) field(label, value string) {
	fmt.Fprintf(c.stdout, "%-13s %s\n", label, value)
}

func (c *console) json() *json.Encoder {
	encoder := json.NewEncoder(c.stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder
}
