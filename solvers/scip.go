package solvers

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
)

// SCIP has no gap unless it is given one.
var scipSolver = &descriptor{
	Info: Info{
		Name: "scip", Title: "SCIP", Program: "scip", Package: "pyscipopt", Formats: []Format{LP, MPS}, Oldest: "9.2.4",
	},
	readers: []solutionReader{
		{regexp.MustCompile(`^(solution status:|objective value:|no solution available)`), readSCIP},
	},
	start: startFormat{
		write: writeSCIPStart,
		usage: `scip -c "read {model} read {start} set heuristics completesol maxunknownrate 1 optimize", ` +
			`where the name ends in .sol`,
	},
	driver:           scip{},
	installs:         []string{"conda install -c conda-forge scip", "brew install scip"},
	olderFault:       "; it cannot read every MPS file",
	versionArguments: []string{"-c", "quit"},
	versionPattern:   regexp.MustCompile(`^SCIP version (\d[\d.]*)`),
}

var scipParameters = parameters{
	gap: "limits/gap", absoluteGap: "limits/absgap", timeLimit: "limits/time", seed: "randomization/randomseedshift",
	seeds:      1e9,
	tolerances: []string{"numerics/feastol"},
	noPresolve: []Option{{"presolving/maxrounds", "0"}},
	// An LP has duals only if nothing but the simplex method has touched it.
	forLP: []Option{{"presolving/maxrounds", "0"}, {"propagating/maxrounds", "0"}, {"propagating/maxroundsroot", "0"}},
}

type scip struct{}

func (scip) prepare(j *job) ([]string, error) {
	model, err := j.plainModelPath()
	if err != nil {
		return nil, err
	}
	if j.Threads > 1 {
		j.note("SCIP searches on one thread")
	}
	var commands []string
	if j.ProofOnly || j.isLP() {
		commands = append(commands, "set heuristics emphasis off")
	}
	commands = append(commands, "set load "+optionsFile, "read "+model)
	if j.start != nil {
		commands = append(commands, "read "+startFile)
	}
	commands = append(commands, "optimize", "write solution "+solutionFile)
	if j.isLP() {
		commands = append(commands, "display dualsolution")
	}
	var arguments []string
	for _, command := range append(commands, "quit") {
		arguments = append(arguments, "-c", command)
	}
	if err := j.writeOptions(scipParameters.options(j)); err != nil || j.start == nil {
		return arguments, err
	}
	return arguments, j.writeStart()
}

// writeSCIPStart marks the other columns as unknown, or SCIP would take them for 0.
func writeSCIPStart(w io.Writer, p startPoint) {
	writeNamesAndValues(w, p)
	for column := range p.model.Columns() {
		if _, given := slices.BinarySearch(p.columns, column); !given {
			fmt.Fprintln(w, p.model.ColumnName(column), "unknown")
		}
	}
}

var (
	// A row of the search table: time, nodes, and near its end the bound, the incumbent and the gap.
	scipTableRow = regexp.MustCompile(`^.? *[\d.]+[smhdy]\| *(\d+)([kM]?) *\|.*` +
		`\| *(-?\d\.\d+e[+-]\d+|--) *\| *(-?\d\.\d+e[+-]\d+|--)[ *]*\|`)
	scipReport  = regexp.MustCompile(`^(Solving Nodes|Primal Bound|Dual Bound) *: (\S+)(?: \(total of (\d+))?`)
	scipDual    = regexp.MustCompile(`^(\w+) +([-+.\de]+)\*?$`)
	scipRefusal = regexp.MustCompile(`^(?:WARNING: (unknown parameter.*)|\[paramset\.c:\d+\] ERROR: (.*))`)
)

func (scip) readLog(j *job, line string) {
	if row := scipTableRow.FindStringSubmatch(line); row != nil {
		j.log.nodes = abbreviatedCount(row[1], row[2])
		j.log.bound, j.log.incumbent = outwardAsPrinted(row[3], j.fileMaximizes()), figure(row[4])
	} else if report := scipReport.FindStringSubmatch(line); report != nil {
		j.log.takeReport(report[1], cmp.Or(report[3], report[2])) // the total of nodes counts those before a restart
	} else if refusal := scipRefusal.FindStringSubmatch(line); refusal != nil {
		j.refuseOption(refusal[1] + refusal[2])
	} else if strings.HasPrefix(line, "error reading file") {
		j.log.stop, j.log.status = Failed, line
	} else if j.isLP() {
		readSCIPDual(j, line)
	}
}

// readSCIPDual reads the list that follows the solution. SCIP has no file for it.
func readSCIPDual(j *job, line string) {
	if strings.HasPrefix(line, "written solution information") {
		j.log.duals = map[string]float64{}
		return
	}
	if j.log.duals == nil || strings.TrimSpace(line) == "" {
		return
	}
	if match := scipDual.FindStringSubmatch(line); match != nil {
		if dual := figure(match[2]); dual != nil {
			j.log.duals[match[1]] = *dual
			return
		}
	}
	j.log.duals = nil // it says why it has none
}

func (scip) collect(j *job) (*Solution, error) {
	s, err := j.readSolution(solutionFile)
	if err == nil && j.log.stop == Failed { // the shell goes on, and writes the status "unknown"
		s.Stop, s.Status = Failed, j.log.status
	}
	if err != nil || j.log.duals == nil || j.exit.signalled {
		return s, err
	}
	for row := range j.model.Rows() {
		dual := j.log.duals[j.model.RowName(row)] // zeros are left out
		if _, coefficients := j.model.Row(row); len(coefficients) == 1 && isOlder(j.log.version, "10") {
			dual /= coefficients[0] // it gives that of the column's bound
		}
		s.duals = append(s.duals, dual)
	}
	return s, nil
}

func (scip) saved(*job, bool) []*Solution { return nil }

var scipStatuses = []phrase{
	{"optimal solution found", Optimal},
	{"gap limit", GapReached},
	{"time limit", TimeLimit},
	{"memory limit", OutOfMemory},
	{"limit", OtherLimit},
	{"interrupt", Interrupted},
	{"termination signal", Interrupted},
	{"infeasible or unbounded", InfeasibleOrUnbounded},
	{"infeasible", Infeasible},
	{"unbounded", Unbounded},
}

// readSCIP reads lines of "name value (obj:cost)". SCIP's shell puts a status line first; its library
// does not.
func readSCIP(in *lines) (*Solution, error) {
	s := &Solution{Stop: Unknown, Sparse: true, Digits: 15}
	line, err := in.next()
	if status, found := strings.CutPrefix(line, "solution status:"); found {
		s.Status, s.Stop = strings.TrimSpace(status), findPhrase(status, scipStatuses)
		line, err = in.next()
	}
	objective, found := strings.CutPrefix(line, "objective value:")
	if err != nil || !found { // "no solution available"
		return s, err
	}
	s.Objective = figure(strings.TrimSpace(objective))
	s.HasPoint = s.Objective != nil
	if !s.HasPoint {
		return s, nil
	}
	return s, s.readPairs(in)
}
