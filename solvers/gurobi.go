package solvers

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

var gurobiSolver = &descriptor{
	Info: Info{
		Name: "gurobi", Title: "Gurobi", Program: "gurobi_cl", Package: "gurobipy", Formats: []Format{LP, MPS},
		DefaultGap: 1e-4,
	},
	readers: []solutionReader{
		{regexp.MustCompile(`^# (Solution for model|Objective value =)`), readGurobiText},
		{regexp.MustCompile(`^\{\s*"SolutionInfo"`), readGurobiJSON},
	},
	start: startFormat{
		write: writeNamesAndValues, usage: "gurobi_cl InputFile={start} {model}, where the name ends in .mst",
	},
	driver:           gurobi{},
	versionArguments: []string{"--version"},
	versionPattern:   regexp.MustCompile(`^Gurobi Optimizer version (\d[\d.]*)`),
	buffersLog:       true,
}

// gurobiResultFile is in JSON, the only format that has a status.
const gurobiResultFile = solutionFile + ".json"

var gurobiParameters = parameters{
	gap: "MIPGap", absoluteGap: "MIPGapAbs", timeLimit: "TimeLimit", threads: "Threads", seed: "Seed", seeds: 2e9,
	tolerances: []string{"IntFeasTol", "FeasibilityTol"},
	noPresolve: []Option{{"Presolve", "0"}},
	proofOnly:  []Option{{"Heuristics", "0"}},
	// For its duals, and to tell infeasible from unbounded.
	forLP: []Option{{"JSONSolDetail", "1"}, {"DualReductions", "0"}},
}

type gurobi struct{}

func (gurobi) prepare(j *job) ([]string, error) {
	options := []Option{{"ResultFile", gurobiResultFile}, {"SolFiles", improvingFile}, {"DisplayInterval", "1"}}
	options = append(options, gurobiParameters.options(j)...)
	if j.start != nil {
		options = append(options, Option{"InputFile", startFile})
		if err := j.writeStart(); err != nil {
			return nil, err
		}
	}
	var arguments []string
	for _, option := range append(options, j.Extra...) {
		arguments = append(arguments, option.Name+"="+option.Value)
	}
	return append(arguments, j.File), nil
}

var (
	// A row of the search table: nodes, and at its end the incumbent, the bound, the gap, iterations and time.
	gurobiTableRow  = regexp.MustCompile(`^[H* ] *(\d+) +\d+ .* (\S+) +(\S+) +(?:[\d.]+%|-) +\S+ +\d+s$`)
	gurobiHeuristic = regexp.MustCompile(`^(?:Found heuristic solution:|Loaded user MIP start with) objective (\S+)`)
	gurobiNodes     = regexp.MustCompile(`^Explored (\d+) nodes`)
	gurobiRefusal   = regexp.MustCompile(`(?i)^(?:Error 1000[78]: |Warning: )?` +
		`((?:Unknown parameter|Unable to set parameter|Failed to set parameter).*)`)
	gurobiVerdict = regexp.MustCompile(`^(?:Model is \w+|Infeasible|Unbounded|\w+ limit reached|Solve interrupted).*`)
)

func (gurobi) readLog(j *job, line string) {
	if row := gurobiTableRow.FindStringSubmatch(line); row != nil {
		j.log.nodes = parseCount(row[1])
		j.log.incumbent, j.log.bound = figure(row[2]), outwardAsPrinted(row[3], j.fileMaximizes())
	} else if match := gurobiHeuristic.FindStringSubmatch(line); match != nil {
		j.log.incumbent = figure(match[1])
	} else if match := gurobiNodes.FindStringSubmatch(line); match != nil {
		j.log.nodes = parseCount(match[1])
	} else if refusal := gurobiRefusal.FindStringSubmatch(line); refusal != nil {
		j.refuseOption(refusal[1])
	} else if gurobiVerdict.MatchString(line) {
		j.log.status = line
	}
}

func (gurobi) collect(j *job) (*Solution, error) { return j.solutionOrVerdict(gurobiResultFile) }

func (gurobi) saved(j *job, all bool) []*Solution {
	return j.readNumbered(func(index int) string { return fmt.Sprintf("%s_%d.sol", improvingFile, index) }, all)
}

// readGurobiText reads a .sol file, which has every column and no status.
func readGurobiText(in *lines) (*Solution, error) {
	objective, err := in.skipTo("# Objective value =")
	if err != nil {
		return nil, err
	}
	s := &Solution{Stop: Unknown, HasPoint: true, Objective: figure(objective), Digits: 16}
	if err := s.readPairs(in); err != nil {
		return nil, err
	}
	if len(s.Values) == 0 {
		return nil, errCutOff
	}
	return s, nil
}

// gurobiStatuses are indexed by Gurobi's status code.
var gurobiStatuses = map[string]phrase{
	"2": {"OPTIMAL", Optimal}, "3": {"INFEASIBLE", Infeasible}, "4": {"INF_OR_UNBD", InfeasibleOrUnbounded},
	"5": {"UNBOUNDED", Unbounded}, "6": {"CUTOFF", OtherLimit}, "7": {"ITERATION_LIMIT", OtherLimit},
	"8": {"NODE_LIMIT", OtherLimit}, "9": {"TIME_LIMIT", TimeLimit}, "10": {"SOLUTION_LIMIT", OtherLimit},
	"11": {"INTERRUPTED", Interrupted}, "12": {"NUMERIC", Failed}, "13": {"SUBOPTIMAL", OtherLimit},
	"15": {"USER_OBJ_LIMIT", OtherLimit}, "16": {"WORK_LIMIT", OtherLimit}, "17": {"MEM_LIMIT", OutOfMemory},
}

// gurobiNumber is a number that older releases put in quotes.
type gurobiNumber string

func (n *gurobiNumber) UnmarshalJSON(text []byte) error {
	*n = gurobiNumber(strings.Trim(string(text), `"`))
	return nil
}

// readGurobiJSON reads a .json result, which has a status and a bound, and leaves out zeros unless
// JSONSolDetail is 1.
func readGurobiJSON(in *lines) (*Solution, error) {
	var file struct {
		SolutionInfo struct{ Status, ObjVal, ObjBound gurobiNumber }
		Vars         []struct {
			VarName string
			X       gurobiNumber
		}
		Constrs []struct {
			ConstrName string
			Pi         gurobiNumber
		}
	}
	if err := json.NewDecoder(strings.NewReader(in.rest)).Decode(&file); errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, errCutOff
	} else if err != nil {
		return nil, err
	}
	info := file.SolutionInfo
	status, known := gurobiStatuses[string(info.Status)]
	if !known {
		status = phrase{"status " + strconv.Quote(string(info.Status)), Unknown}
	}
	s := &Solution{
		Status: status.words, Stop: status.stop, Sparse: true, Digits: 17,
		Objective: figure(string(info.ObjVal)), Bound: figure(string(info.ObjBound)),
	}
	s.HasPoint = s.Objective != nil
	if !s.HasPoint {
		return s, nil
	}
	for _, column := range file.Vars {
		if column.VarName == "" {
			return nil, errors.New("a variable has no name; write the file without tags")
		}
		if err := s.add(column.VarName, string(column.X)); err != nil {
			return nil, err
		}
	}
	for _, row := range file.Constrs {
		if err := s.addDual(row.ConstrName, string(row.Pi)); err != nil {
			return nil, err
		}
	}
	return s, nil
}
