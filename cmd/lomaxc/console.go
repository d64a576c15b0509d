package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/lomaxc/lomaxc/internal/message"
)

// console is where a command reads and writes. Results go to stdout, which is buffered, so a failed
// write shows once, in flush. Notes, warnings and progress go to stderr.
type console struct {
	stdin  io.Reader
	stdout *bufio.Writer
	stderr io.Writer

	screen, errorScreen terminal // behind those two
	wantsJSON           bool
	wantsCSV            bool // a result is then its table alone

	mutex sync.Mutex
	said  remarks
}

// remarks are the notes and warnings of a command, as its JSON has them.
type remarks struct {
	Notes    []string `json:"notes,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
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

func (c *console) note(texts ...string) { c.sayOnce(&c.said.Notes, "note:", texts) }

func (c *console) warn(texts ...string) {
	c.sayOnce(&c.said.Warnings, c.errorScreen.paint(yellow, "warning:"), texts)
}

// sayOnce passes over what was said when it arose, and comes again with the result.
func (c *console) sayOnce(said *[]string, label string, texts []string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for _, text := range texts {
		if !slices.Contains(*said, text) {
			*said = append(*said, text)
			fmt.Fprintln(c.stderr, label, message.Lines(text))
		}
	}
}

// remark says what is new of a result's notes and warnings, and returns all that the command has said.
func (c *console) remark(notes, warnings []string) (allNotes, allWarnings []string) {
	c.note(notes...)
	c.warn(warnings...)
	return c.said.Notes, c.said.Warnings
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
		fmt.Fprint(c.stdout, message.Field(label, value))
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
		text = strings.Join(message.Wrap(text, c.screen.width(math.MaxInt), "", ""), "\n")
	}
	fmt.Fprintln(c.stdout, text)
}

func (c *console) json() *json.Encoder {
	encoder := json.NewEncoder(jsonEscaper{c.stdout})
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder
}

// jsonEscaper takes whole values, as a json.Encoder writes them.
type jsonEscaper struct{ w io.Writer }

func (e jsonEscaper) Write(value []byte) (int, error) {
	_, err := e.w.Write(message.JSON(value))
	return len(value), err
}
