package main

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/lomaxc/lomaxc"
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

// terminal is what is known of the screen behind a stream. The zero value is a file or a pipe.
type terminal struct {
	file       *os.File
	hasColours bool
}

func terminalOf(stream io.Writer) terminal {
	file, isFile := stream.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return terminal{}
	}
	return terminal{file: file, hasColours: os.Getenv("NO_COLOR") == ""}
}

func (t terminal) exists() bool { return t.file != nil }

// width is asked anew each time, as a window may be resized. Where the stream has none, it is COLUMNS, or else the fallback.
func (t terminal) width(fallback int) int {
	if t.exists() {
		if columns, _, err := term.GetSize(int(t.file.Fd())); err == nil && columns > 0 {
			return columns
		}
	}
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && columns > 0 {
		return columns
	}
	return fallback
}

// style is a parameter of ANSI's "select graphic rendition". It never carries a meaning that the text lacks.
type style string

const (
	plain  style = ""
	bold   style = "1"
	green  style = "32"
	yellow style = "33"
	red    style = "31"
)

func (t terminal) paint(s style, text string) string {
	if !t.hasColours || s == plain || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// printedTable is aligned for people, or is CSV under --csv.
type printedTable struct{ rows [][]cell }

// cell has a form for each.
type cell struct {
	text, csv string
	style     style
}

func number(n int64) cell { return word(strconv.FormatInt(n, 10)) }

func signed(n int64) cell { return cell{text: fmt.Sprintf("%+d", n), csv: strconv.FormatInt(n, 10)} }

// word is for lomaxc's own text, and usersText for any other.
func word(text string) cell { return cell{text: text, csv: text} }

func usersText(text string) cell {
	return cell{text: message.Line(text), csv: message.Cell(message.Line(text))}
}

func vertexCell(name string) cell { return cell{text: message.Name(name), csv: usersText(name).csv} }

func setCell(names []string) cell {
	return cell{text: listOrNothing(names), csv: message.Cell(message.List(names))}
}

func statusCell(status lomaxc.Status) cell {
	return cell{string(status), string(status), statusStyle(status)}
}

// newTable takes the headers as people read them. CSV has underscores for their spaces.
func newTable(headers ...string) *printedTable {
	var header []cell
	for _, text := range headers {
		header = append(header, cell{text, strings.ReplaceAll(text, " ", "_"), bold})
	}
	return &printedTable{[][]cell{header}}
}

func (t *printedTable) row(cells ...cell) { t.rows = append(t.rows, cells) }

func (t *printedTable) extend(row int, cells ...cell) { t.rows[row] = append(t.rows[row], cells...) }

func (t *printedTable) print(out *console) error {
	texts, records := make([][]string, len(t.rows)), make([][]string, len(t.rows))
	for i, row := range t.rows {
		for _, c := range row {
			texts[i], records[i] = append(texts[i], out.screen.paint(c.style, c.text)), append(records[i], c.csv)
		}
	}
	if out.wantsCSV {
		return csv.NewWriter(out.stdout).WriteAll(records)
	}
	fmt.Fprint(out.stdout, message.Aligned(texts))
	return nil
}
