package solvers

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"
)

var cbcSolver = &descriptor{
	Info: Info{Name: "cbc", Title: "CBC", Program: "cbc", Formats: []Format{LP, MPS}, IgnoresObjSense: true},
	readers: []solutionReader{
		{regexp.MustCompile(`^[A-Z][^\n#=]* - objective value `), readCBC},
	},
	start:                startFormat{write: writeCBCStart, usage: "cbc {model} -preprocess on -mipstart {start} -solve"},
	driver:               cbc{},
	install:              "`apt install coinor-cbc` or `brew install cbc`",
	versionArguments:     []string{"-quit"},
	versionPattern:       regexp.MustCompile(`^Version: (\S+)`),
	buffersLog:           true,
	startsOnlyMinimizing: true,
}

// cbcMostThreads is a limit because the hundreds of -threads select a mode.
const cbcMostThreads = 99

type cbc struct{}

// prepare minds the order: CBC obeys its arguments one by one.
func (cbc) prepare(j *job) ([]string, error) {
	model, err := cbcModelPath(j)
	if err != nil {
		return nil, err
	}
	arguments := []string{model,
		"-timeMode", "elapsed",
		// CBC divides by the larger of objective and bound, the others by the objective.
		"-ratioGap", formatNumber(j.Gap / (1 + j.Gap)),
		"-allowableGap", formatNumber(j.AbsoluteGap),
	}
	if j.timeLimit > 0 {
		arguments = append(arguments, "-seconds", formatSeconds(j.timeLimit))
	}
	if j.Threads > 1 {
		arguments = append(arguments, "-threads", strconv.Itoa(min(j.Threads, cbcMostThreads)))
	}
	if j.Seed != 0 {
		seed := strconv.FormatInt(j.seed(), 10)
		arguments = append(arguments, "-randomSeed", seed, "-randomCbcSeed", seed)
	}
	if j.start != nil && j.fileMaximizes() {
		j.note("CBC was not given the start: it misjudges one when the file maximises")
	} else if j.start != nil {
		// The default preprocessing gives a row such as x + y + z <= 1 a slack column, and CBC then
		// aborts as it looks for that column's name in the start.
		arguments = append(arguments, "-preprocess", "on", "-mipstart", startFile)
		if err := j.writeStart(); err != nil {
			return nil, err
		}
	}
	if j.NoPresolve {
		arguments = append(arguments, "-preprocess", "off")
	}
	if j.ProofOnly {
		arguments = append(arguments, "-heuristicsOnOff", "off", "-cuts", "off")
	}
	arguments = appendOptions(arguments, "-", j.Extra)
	return append(arguments, "-solve",
		"-printingOptions", "all", "-solution", solutionFile, "-saveSolution", binaryFile, "-quit"), nil
}

func writeCBCStart(w io.Writer, p startPoint) {
	for _, column := range p.columns {
		fmt.Fprintln(w, column, p.model.ColumnName(column), p.values[column])
	}
}

// cbcModelPath avoids a percent sign, which CBC reads as "model%data". Such a file is copied to
// CBC's working directory.
func cbcModelPath(j *job) (string, error) {
	path, name := j.Files[0], modelFile+j.Format.Extension()
	switch {
	case !strings.Contains(path, "%"):
		return path, nil
	case path == j.path(name):
		return name, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	return name, j.create(name, func(w io.Writer) error {
		_, err := io.Copy(w, file)
		return err
	})
}

func appendOptions(arguments []string, dashes string, options []Option) []string {
	for _, option := range options {
		arguments = append(arguments, dashes+option.Name)
		if option.Value != "" {
			arguments = append(arguments, option.Value)
		}
	}
	return arguments
}

var (
	cbcNodes     = regexp.MustCompile(`^Cbc0010I After (\d+) nodes, \d+ on tree, (\S+) best solution, best possible (\S+)`)
	cbcIncumbent = regexp.MustCompile(`^Cbc00(?:04|12|16)I Integer solution of (\S+) found`)
	cbcRelaxed   = regexp.MustCompile(`^Continuous objective value is (\S+)`)
	cbcReport    = regexp.MustCompile(`^(Upper bound|Lower bound|Enumerated nodes): +(\S+)$`)
	cbcRefusal   = regexp.MustCompile(`^(?:No match for|Short match for|Multiple matches for|String of .* is illegal|` +
		`\S+ was provided for \S+ - valid range|<?Possible options for|Option for \S+ given illegal)`)
)

func (cbc) readLog(j *job, line string) {
	// Numbered messages always minimise, and have 8 digits; the others have the file's sense.
	numbered := func(text string) *float64 {
		value := figure(text)
		if value != nil && j.fileMaximizes() {
			*value = 0 - *value
		}
		return value
	}
	if match := cbcNodes.FindStringSubmatch(line); match != nil {
		j.log.nodes, j.log.incumbent = parseCount(match[1]), numbered(match[2])
		j.log.bound = outward(numbered(match[3]), 8, j.fileMaximizes())
	} else if match := cbcIncumbent.FindStringSubmatch(line); match != nil {
		j.log.incumbent = numbered(match[1])
	} else if match := cbcRelaxed.FindStringSubmatch(line); match != nil {
		j.log.bound = outward(figure(match[1]), 6, j.fileMaximizes())
	} else if match := cbcReport.FindStringSubmatch(line); match != nil {
		if match[1] == "Enumerated nodes" {
			j.log.nodes = parseCount(match[2])
		} else if bound := figure(match[2]); bound != nil {
			j.log.bound = loosened(*bound, 0.0005, j.fileMaximizes()) // three decimals
		}
	} else {
		readCBCRemark(j, line)
	}
}

func readCBCRemark(j *job, line string) {
	switch {
	case strings.HasPrefix(line, "Cbc0011I Exiting as integer gap"):
		j.log.stop = GapReached
	case j.Threads > 1 && (strings.HasPrefix(line, "No match for threads") ||
		strings.HasPrefix(line, fmt.Sprintf("No match for %d ", min(j.Threads, cbcMostThreads)))):
		j.note("this CBC was built without threads, and uses one")
	case strings.HasPrefix(line, "No match for solution."):
		// It could not read the model, and so passed over the commands that take these file names.
	case len(j.Extra) > 0 && j.log.rejected == "" && cbcRefusal.MatchString(line):
		j.log.rejected = strings.TrimSuffix(line, " - ? for list of commands")
	}
}

func (cbc) collect(j *job) (*Solution, error) {
	s, err := j.readSolution(solutionFile)
	if err != nil {
		return nil, err
	}
	if s.HasPoint {
		content, err := os.ReadFile(j.path(binaryFile))
		if err != nil {
			return nil, err
		}
		if err := s.addCBCBinary(content); err != nil {
			return nil, err
		}
	}
	// When time runs out inside preprocessing or an LP, CBC can take that part for infeasible. It then
	// calls a feasible model infeasible, or a search complete. Preprocessing gets only part of the limit.
	cutShort := j.exit.signalled || j.outOfTime()
	switch {
	case j.isLP():
		if s.Stop == OtherLimit && j.timeLimit > 0 && len(j.Extra) == 0 {
			s.Stop = TimeLimit // worded "Stopped on iterations"
		}
	case s.Stop == Infeasible && (cutShort || j.timeLimit > 0 && j.exit.elapsed >= j.timeLimit/2),
		s.Stop == Optimal && cutShort:
		s.Stop = TimeLimit
	case s.Stop == Optimal && j.log.stop != GapReached:
		s.Bound = s.Objective
	case s.Stop == Optimal || s.Stop == GapReached:
		s.Stop = GapReached
		// The log may hold only an early bound, but the gaps that we set give one too.
		allowed := max(j.AbsoluteGap, j.Gap*math.Abs(*s.Objective))
		if len(j.Extra) == 0 && (j.log.bound == nil || math.Abs(*j.log.bound-*s.Objective) > allowed) {
			s.Bound = loosened(*s.Objective, allowed, j.fileMaximizes())
		}
	}
	return s, nil
}

func (cbc) saved(*job, bool) []*Solution { return nil }

// addCBCBinary replaces the 8 digits of the text by the doubles of -saveSolution: two int32 for rows
// and columns, then the objective, row activities, duals, values and reduced costs.
func (s *Solution) addCBCBinary(content []byte) error {
	rows, columns := len(s.rowNames), len(s.Names)
	order := binary.NativeEndian
	if len(content) != 8*(2+2*rows+2*columns) || int(order.Uint32(content)) != rows || int(order.Uint32(content[4:])) != columns {
		return errors.New("its text and its binary copy differ in size, so one is cut off")
	}
	double := func(i int) float64 { return math.Float64frombits(order.Uint64(content[8+8*i:])) }
	if objective := double(0); math.Abs(objective-*s.Objective) < 1e-6*max(1, math.Abs(objective)) {
		s.Objective = &objective
	}
	for row := range s.duals {
		s.duals[row] = double(1 + rows + row)
	}
	for column := range s.Values {
		s.Values[column] = double(1 + 2*rows + column)
	}
	s.Sparse, s.Digits = false, 17
	return nil
}
