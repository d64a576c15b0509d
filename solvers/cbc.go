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
	"time"
)

var cbcSolver = &descriptor{
	Info: Info{
		Name: "cbc", Title: "CBC", Program: "cbc", Oldest: "2.10.7", Formats: []Format{LP, MPS}, IgnoresObjSense: true,
	},
	readers: []solutionReader{
		{regexp.MustCompile(`^[A-Z][^\n#=]* - objective value `), readCBC},
	},
	start:            startFormat{write: writeCBCStart, usage: "cbc {model} -preprocess on -mipstart {start} -solve"},
	driver:           cbc{},
	installs:         []string{"apt install coinor-cbc", "brew install cbc", "conda install -c conda-forge coin-or-cbc"},
	versionArguments: []string{"-quit"},
	versionPattern:   regexp.MustCompile(`^(?:Version: |CBC )(\d\S*|(?i:devel|trunk)\b(?: \(git:\w+\))?)`),
	splitsPaths:      true,
	buffersLog:       true,
	// When it maximises, it gives a start's objective the wrong sign, and the signs in its log differ between releases.
	prefersMinimizing: true,
	mayCrashOnStart:   true, // if its time runs out in preprocessing
}

// cbcMostThreads is a limit because the hundreds of -threads select a mode.
const cbcMostThreads = 99

type cbc struct{ usualDriver }

// prepare minds the order: CBC obeys its arguments one by one.
func (cbc) prepare(j *job) ([]string, error) {
	arguments := []string{j.File,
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
	}
	if j.tolerance > 0 {
		arguments = append(arguments, "-integerTolerance", formatNumber(j.tolerance))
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
	limit := cbcTimeLimit(j)
	cutShort := j.exit.signalled || limit > 0 && j.exit.elapsed >= limit
	switch {
	case j.log.status != "" && s.Stop.Finished() && !j.log.stop.Finished():
		s.Stop, s.Status = j.log.stop, j.log.status // a development build writes "Optimal" over a root LP that it stopped at
	case j.isLP():
		if s.Stop == OtherLimit && j.timeLimit > 0 && len(j.Extra) == 0 {
			s.Stop = TimeLimit // worded "Stopped on iterations"
		}
	case s.Stop == Infeasible && (cutShort || limit > 0 && j.exit.elapsed >= limit/2),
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

// cbcSeconds matches the option with its abbreviations.
var cbcSeconds = regexp.MustCompile(`(?i)^sec(o|on|ond|onds)?$`)

// cbcTimeLimit knows that the caller's option overrides ours.
func cbcTimeLimit(j *job) time.Duration {
	limit := j.timeLimit
	for _, option := range j.Extra {
		seconds, err := parseNumber(option.Value)
		if err == nil && seconds < 1e9 && cbcSeconds.MatchString(option.Name) {
			limit = time.Duration(seconds * float64(time.Second))
		}
	}
	return limit
}

// addCBCBinary replaces the 8 digits of the text by the doubles of -saveSolution: two int32 for rows
// and columns, then the objective, row activities, duals, values and reduced costs.
func (s *Solution) addCBCBinary(content []byte) error {
	rows, columns := len(s.rowNames), len(s.Names)
	order := binary.NativeEndian
	if len(content) != 8*(2+2*rows+2*columns) || int(order.Uint32(content)) != rows ||
		int(order.Uint32(content[4:])) != columns {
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

var (
	cbcNodes     = regexp.MustCompile(`^Cbc0010I After (\d+) nodes, \d+ on tree, (\S+) best solution, best possible (\S+)`)
	cbcIncumbent = regexp.MustCompile(`^Cbc00(?:04|12|16)I Integer solution of (\S+) found`)
	cbcRelaxed   = regexp.MustCompile(`^Continuous objective value is (\S+)`)
	cbcReport    = regexp.MustCompile(`^(Upper bound|Lower bound|Enumerated nodes): +(\S+)$`)
	cbcRefusal   = regexp.MustCompile(`^(?:No match for|Short match for|Multiple matches for|String of .* is illegal|` +
		`\S+ was provided for \S+ - valid range|<?Possible options for|Option for \S+ given illegal)`)
)

func (cbc) readLog(j *job, line string) {
	if match := cbcNodes.FindStringSubmatch(line); match != nil {
		readCBCSign(j, match[2], match[3])
		j.log.nodes, j.log.incumbent = parseCount(match[1]), cbcNumbered(j, match[2])
		j.log.bound = outward(cbcNumbered(j, match[3]), 8, j.fileMaximizes())
	} else if match := cbcIncumbent.FindStringSubmatch(line); match != nil {
		j.log.incumbent = cbcNumbered(j, match[1])
	} else if match := cbcRelaxed.FindStringSubmatch(line); match != nil {
		j.log.bound = outward(figure(match[1]), 6, j.fileMaximizes())
	} else if match := cbcReport.FindStringSubmatch(line); match != nil {
		readCBCReport(j, match[1], match[2])
	} else {
		readCBCRemark(j, line)
	}
}

// readCBCSign needs no version: the bound lies below the incumbent only in a minimisation. "None" is 1e50 on the worse
// side.
func readCBCSign(j *job, incumbentText, boundText string) {
	incumbent, incumbentErr := parseNumber(incumbentText)
	bound, boundErr := parseNumber(boundText)
	if incumbentErr == nil && boundErr == nil && incumbent != bound {
		j.log.minimizes = new(bound < incumbent)
	}
}

// cbcNumbered reads a figure of a numbered message. For a file that maximises, as a comparison shares among its
// solvers, releases before 2.10.9 negate it.
func cbcNumbered(j *job, text string) *float64 {
	value, negated := figure(text), isOlder(j.log.version, "2.10.9")
	if j.log.minimizes != nil {
		negated = *j.log.minimizes
	}
	if value != nil && negated && j.fileMaximizes() {
		*value = 0 - *value
	}
	return value
}

// readCBCReport holds the closing bound back until the count of nodes has followed. Stopped before its search, a
// development build prints its incumbent there.
func readCBCReport(j *job, heading, text string) {
	if heading != "Enumerated nodes" {
		j.log.closingBound = figure(text)
		return
	}
	j.log.nodes = parseCount(text)
	if j.log.closingBound != nil && (j.log.nodes > 0 || j.log.stop.Finished()) {
		j.log.bound = loosened(*j.log.closingBound, 0.0005, j.fileMaximizes()) // three decimals
	}
}

func readCBCRemark(j *job, line string) {
	status, isResult := strings.CutPrefix(line, "Result - ")
	switch {
	case isResult:
		j.log.status = status
		if stop := findPhrase(status, cbcStatuses); stop != Optimal || j.log.stop != GapReached {
			j.log.stop = stop
		}
	case strings.HasPrefix(line, "Cbc0011I Exiting as integer gap"):
		j.log.stop = GapReached
	case j.Threads > 1 && (strings.HasPrefix(line, "No match for threads") ||
		strings.HasPrefix(line, fmt.Sprintf("No match for %d ", min(j.Threads, cbcMostThreads)))):
		j.note("this CBC was built without threads, and uses one")
	case strings.HasPrefix(line, "No match for solution."):
		// It could not read the model, and so passed over the commands that take these file names.
	case cbcRefusal.MatchString(line):
		j.refuseOption(strings.TrimSuffix(line, " - ? for list of commands"))
	}
}

var cbcStatuses = []phrase{
	{"(within gap", GapReached},
	{"Optimal", Optimal},
	{"nfeasible", Infeasible},
	{"Unbounded", Unbounded},
	{"Stopped on time", TimeLimit},
	{"ctrl-c", Interrupted},
	{"Stopped on difficulties", Failed},
	{"Stopped on", OtherLimit},
}

// readCBC reads lines of index, name, value and dual. With -printingOptions all the rows come first,
// and only the index starting again shows where they end.
func readCBC(in *lines) *Solution {
	status, objective, _ := strings.Cut(in.next(), " - objective value ")
	s := &Solution{
		Status: status, Stop: findPhrase(status, cbcStatuses), Objective: figure(strings.TrimSpace(objective)),
		Sparse: true, Digits: 8,
	}
	s.HasPoint = s.Stop != Unknown && s.Objective != nil && !strings.Contains(status, "no integer solution")
	var duals []float64
	for previous := -1; in.more(); {
		line := in.next()
		if !s.HasPoint {
			continue
		}
		fields := strings.Fields(strings.TrimPrefix(line, "**")) // the mark of a value out of bounds
		if len(fields) != 4 {
			in.fail(fmt.Errorf("expected index, name, value and dual, found %.40q", line))
			break
		}
		index, err := strconv.Atoi(fields[0])
		if err != nil || index < 0 || index <= previous && s.Rows > 0 {
			in.fail(fmt.Errorf("%.40q is not the next index", fields[0]))
		} else if index <= previous {
			s.rowNames, s.duals, s.Rows = s.Names, duals, len(s.Names)
			s.Names, s.Values, duals = nil, nil, nil
		}
		previous, duals = index, append(duals, in.number(fields[3]))
		s.add(fields[1], in.number(fields[2]))
	}
	return s
}
