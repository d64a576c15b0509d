package solvers

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
)

var (
	// ErrUnknownSolution is ReadSolution's error for text that none of the solvers wrote.
	ErrUnknownSolution = errors.New("not a solution file of " + message.Or(titles(descriptors)))

	errCutOff = errors.New("the file is cut off")
)

// Solution is what a solution file says, in the sense of the model file that was solved. Nothing in it
// has been checked against a model.
type Solution struct {
	Solver string // whose format it is: highs, cbc, glpk, scip, gurobi or cplex
	Stop   Stop   // Optimal only if the file says so
	Status string // the file's own words, if any

	// HasPoint is false for a file without values, and for one whose values are not offered as
	// feasible, such as the fractional ones that CBC writes when it has found nothing.
	HasPoint         bool
	Objective, Bound *float64 // nil if the file has none

	// Names and Values run in parallel. Names is nil in GLPK's raw format, where Values follow the
	// order of the model file.
	Names  []string
	Values []float64
	Sparse bool // columns at zero may be left out
	Digits int  // significant digits of the values
	Rows   int  // of the model that was solved; 0 if the file does not show that

	rowNames []string
	duals    []float64
}

// Value looks up a column by name or, in a file without names, by its position from 0. A column that a
// sparse file leaves out is 0. Each call takes time linear in the file.
func (s *Solution) Value(column int, name string) (value float64, found bool) {
	if s.Names != nil || s.Sparse {
		column = slices.Index(s.Names, name)
	}
	if column < 0 || column >= len(s.Values) {
		return 0, s.HasPoint && s.Sparse
	}
	return s.Values[column], true
}

// ReadSolution recognises and reads a solution file of HiGHS (every write_solution_style, and its file
// of improving solutions), CBC, GLPK (--write and --output), SCIP, Gurobi (.sol and .json) or CPLEX.
// The text may be gzipped, in UTF-8 or UTF-16, with any line ends.
//
// A file that is cut off is refused wherever its format shows that. CBC, SCIP and Gurobi's .sol have no
// closing line, so a cut between two lines shows only when the values are checked.
func ReadSolution(r io.Reader) (*Solution, error) {
	text, err := files.ReadText(r, "the solution")
	if err != nil {
		return nil, err
	}
	return parseSolution(text)
}

// solutionReader is for one kind of solution file. They are told apart by how they begin.
type solutionReader struct {
	begins *regexp.Regexp
	read   func(*lines) (*Solution, error)
}

func parseSolution(text string) (*Solution, error) {
	head := strings.TrimSpace(text)
	if head == "" {
		return nil, errors.New("the file is empty")
	}
	head = head[:min(len(head), 512)]
	for _, d := range descriptors {
		for _, reader := range d.readers {
			if reader.begins.MatchString(head) {
				return reader.readAs(d.Name, text)
			}
		}
	}
	return nil, ErrUnknownSolution
}

func (r solutionReader) readAs(solver, text string) (*Solution, error) {
	in := newLines(text)
	s, err := r.read(in)
	if err != nil {
		if in.number > 0 && !errors.Is(err, errCutOff) {
			err = fmt.Errorf("line %d: %w", in.number, err)
		}
		return nil, err
	}
	if s.Stop.hasNoOptimum() || !s.HasPoint {
		s = &Solution{Stop: s.Stop, Status: s.Status, Bound: s.Bound}
	}
	s.Solver = solver
	return s, nil
}

// add appends a column.
func (s *Solution) add(name, value string) error {
	number, err := parseNumber(value)
	if err != nil {
		return err
	}
	s.Names, s.Values = append(s.Names, name), append(s.Values, number)
	return nil
}

// addDual appends a row, unless it has no dual.
func (s *Solution) addDual(name, dual string) error {
	if dual == "" {
		return nil
	}
	number, err := parseNumber(dual)
	if err != nil {
		return err
	}
	s.rowNames, s.duals = append(s.rowNames, name), append(s.duals, number)
	return nil
}

// phrase maps a solver's words to a reason for stopping.
type phrase struct {
	words string
	stop  Stop
}

// findPhrase returns the reason of the first phrase that the text contains, or Unknown.
func findPhrase(text string, phrases []phrase) Stop {
	for _, p := range phrases {
		if strings.Contains(text, p.words) {
			return p.stop
		}
	}
	return Unknown
}

// lines walks over the lines of a text that are not blank.
type lines struct {
	rest   string
	number int
}

func newLines(text string) *lines { return &lines{rest: text} }

func (l *lines) more() bool { return strings.TrimSpace(l.rest) != "" }

// next returns a line without the space around it. A line with no end may have lost digits, so it
// counts as cut off, unless it is GLPK's closing line.
func (l *lines) next() (string, error) {
	for {
		line, rest, ended := strings.Cut(l.rest, "\n")
		line, l.rest = strings.TrimSpace(line), rest
		l.number++
		switch {
		case !ended && line != glpkRawEnd && line != glpkReportEnd:
			return "", errCutOff
		case line != "":
			return line, nil
		}
	}
}

// after returns the rest of the next line, which must begin with the prefix.
func (l *lines) after(prefix string) (string, error) {
	line, err := l.next()
	if err != nil {
		return "", err
	}
	rest, found := strings.CutPrefix(line, prefix)
	if !found {
		return "", fmt.Errorf("expected %q, found %.40q", prefix, line)
	}
	return strings.TrimSpace(rest), nil
}

// skipTo is after for the first line from here on that begins with the prefix.
func (l *lines) skipTo(prefix string) (string, error) {
	for {
		line, err := l.next()
		if rest, found := strings.CutPrefix(line, prefix); found || err != nil {
			return strings.TrimSpace(rest), err
		}
	}
}

// fields splits the next line, which must have at least so many words.
func (l *lines) fields(atLeast int) ([]string, error) {
	line, err := l.next()
	if err != nil {
		return nil, err
	}
	fields := strings.Fields(line)
	if len(fields) < atLeast {
		return nil, fmt.Errorf("expected %d fields, found %.40q", atLeast, line)
	}
	return fields, nil
}

// readPairs reads "name value" lines to the end of the file, passing over comments.
func (s *Solution) readPairs(in *lines) error {
	for in.more() {
		line, err := in.next()
		if err != nil {
			return err
		}
		if fields := append(strings.Fields(line), ""); line[0] != '#' {
			if err := s.add(fields[0], fields[1]); err != nil {
				return err
			}
		}
	}
	return nil
}
