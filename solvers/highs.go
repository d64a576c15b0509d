package solvers

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
)

var highsSolver = &descriptor{
	Info: Info{
		Name: "highs", Title: "HiGHS", Program: "highs", Package: "highspy", Oldest: "1.8.0", Formats: []Format{LP, MPS},
		DefaultGap: 1e-4,
	},
	readers: []solutionReader{
		{regexp.MustCompile(`^Model status\s`), readHighsRaw},
		{regexp.MustCompile(`^(Columns\s+Index\s|Model status: )`), readHighsPretty},
		{regexp.MustCompile(`^Objective \S+\s+# Columns `), readHighsLastImproving},
	},
	start:           startFormat{write: writeHighsStart, usage: "highs {model} --read_solution_file {start}"},
	driver:          highs{},
	optimalAtAnyGap: true, proofNeedsVersion: true,
	installs:         []string{"conda install -c conda-forge highs", "brew install highs"},
	oldestUsable:     "1.5.3", // the first that saves solutions on the way
	olderFault:       "; Ctrl-C or a kill may lose its latest solutions",
	versionArguments: []string{"--version"},
	versionPattern:   regexp.MustCompile(`^(?:Running HiGHS|HiGHS version) (\d[\w.]*)`),
}

var highsParameters = parameters{
	gap: "mip_rel_gap", absoluteGap: "mip_abs_gap", timeLimit: "time_limit", threads: "threads", seed: "random_seed",
	seeds:      1 << 31,
	tolerances: []string{"mip_feasibility_tolerance"},
	noPresolve: []Option{{"presolve", "off"}, {"mip_detect_symmetry", "false"}},
}

type highs struct{}

// highsProofOptions turn off the sub-MIP heuristics, strong branching and cuts below the root.
var highsProofOptions = []Option{
	{"mip_heuristic_effort", "0"},
	{"mip_heuristic_run_rins", "false"},
	{"mip_heuristic_run_rens", "false"},
	{"mip_heuristic_run_root_reduced_cost", "false"},
	{"mip_heuristic_run_feasibility_jump", "false"},
	{"mip_pscost_minreliable", "0"},
	{"mip_allow_cut_separation_at_nodes", "false"},
}

// knowsProofOptions keeps them from older releases, which stop at an option that they do not know.
func knowsProofOptions(version string) bool {
	return releaseOf(version) != nil && !isOlder(version, "1.15")
}

func (highs) prepare(j *job) ([]string, error) {
	options := []Option{
		{"log_file", os.DevNull},
		// HiGHS dies on a signal without writing, so it saves each incumbent as it goes.
		{"mip_improving_solution_save", "true"},
		{"mip_improving_solution_report_sparse", "true"},
		{"mip_improving_solution_file", improvingFile + ".sol"},
	}
	options = append(options, highsParameters.options(j)...)
	if j.NoPresolve && !j.ProofOnly && knowsProofOptions(j.version) {
		options = append(options, Option{"mip_heuristic_run_feasibility_jump", "false"})
	}
	if j.ProofOnly && knowsProofOptions(j.version) {
		options = append(options, highsProofOptions...)
	}
	if err := j.writeOptions(options); err != nil {
		return nil, err
	}
	model, err := j.plainModelPath()
	if err != nil {
		return nil, err
	}
	arguments := []string{model, "--options_file", optionsFile, "--solution_file", solutionFile}
	if j.start == nil {
		return arguments, nil
	}
	return append(arguments, "--read_solution_file", startFile), j.writeStart()
}

// writeHighsStart gives a part of a point in the sparse form. HiGHS takes the other columns for 0 and, unless that is
// feasible, solves for them.
func writeHighsStart(w io.Writer, p startPoint) {
	fmt.Fprintf(w, "Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective %v\n", p.objective)
	if len(p.columns) == p.model.Columns() {
		fmt.Fprintln(w, "# Columns", len(p.columns))
		writeNamesAndValues(w, p)
		return
	}
	fmt.Fprintln(w, "# Columns", -len(p.columns))
	for _, column := range p.columns {
		fmt.Fprintln(w, p.model.ColumnName(column), p.values[column], column)
	}
}

var (
	// A row of the search table: source, nodes, queue, leaves, share explored, bound, incumbent, gap.
	highsTableRow = regexp.MustCompile(`^ [A-Za-z ] +(\d+)([km]?) +\w+ +\w+ +[\d.]+% +(\S+) +(\S+) `)
	highsReport   = regexp.MustCompile(`^  (Primal bound|Dual bound|Nodes) +(\S+)$`)
	highsRefusal  = regexp.MustCompile(`^ERROR: +((?:getOptionIndex|checkOptionValue|setLocalOptionValue|` +
		`Value "|Cannot read value).*)`)
)

func (highs) readLog(j *job, line string) {
	if row := highsTableRow.FindStringSubmatch(line); row != nil {
		j.log.nodes = abbreviatedCount(row[1], row[2])
		j.log.bound, j.log.incumbent = outward(figure(row[3]), 10, j.fileMaximizes()), figure(row[4])
	} else if report := highsReport.FindStringSubmatch(line); report != nil {
		j.log.takeReport(report[1], report[2])
	} else if refusal := highsRefusal.FindStringSubmatch(line); refusal != nil {
		j.refuseOption(refusal[1])
	}
}

func (highs) collect(j *job) (*Solution, error) { return j.readSolution(solutionFile) }

func (highs) saved(j *job, all bool) []*Solution {
	content, _ := os.ReadFile(j.path(improvingFile + ".sol"))
	solutions, _ := readHighsImproving(newLines(string(content))) // a kill may cut the last one short
	if !all && len(solutions) > 1 {
		return solutions[len(solutions)-1:]
	}
	return solutions
}

// highsDigits is a floor: HiGHS rounds to about 1e-13 absolute.
const highsDigits = 13

func highsStop(status string) Stop {
	stop, known := map[string]Stop{
		"Optimal":                        Optimal,
		"Infeasible":                     Infeasible,
		"Unbounded":                      Unbounded,
		"Primal infeasible or unbounded": InfeasibleOrUnbounded,
		"Time limit reached":             TimeLimit,
		"Iteration limit reached":        OtherLimit,
		"Solution limit reached":         OtherLimit,
		"Bound on objective reached":     OtherLimit,
		"Target for objective reached":   OtherLimit,
		"Interrupted by user":            Interrupted,
		"Interrupted by HiGHS":           Interrupted,
		"Memory limit reached":           OutOfMemory,
		"Empty":                          Failed,
	}[status]
	switch {
	case known:
		return stop
	case strings.HasSuffix(status, " error"): // of any phase
		return Failed
	}
	return Unknown
}

// readHighsRaw reads styles 0 and 4. Lists of columns appear under the primal values, the duals and the
// basis, so the section counts.
func readHighsRaw(in *lines) (*Solution, error) {
	if _, err := in.after("Model status"); err != nil {
		return nil, err
	}
	status, err := in.next()
	if err != nil {
		return nil, err
	}
	s := &Solution{Status: status, Stop: highsStop(status), Digits: highsDigits}
	primal, err := highsSection(in, "# Primal solution values")
	if err != nil || primal == "None" {
		return s, err
	}
	s.HasPoint = primal == "Feasible"
	if err := s.readHighsColumns(in); err != nil || s.Sparse {
		return s, err
	}
	ahead := *in
	if rows, err := ahead.after("# Rows"); err == nil {
		s.Rows = int(parseCount(rows))
	}
	dual, err := highsSection(in, "# Dual solution values")
	if err == nil && dual == "Feasible" {
		_, err = readHighsList(in, "# Rows", s.addDual)
	}
	if err == nil {
		_, err = in.skipTo("# Basis")
	}
	return s, err
}

// highsSection returns the word under a heading: None, Feasible or Infeasible.
func highsSection(in *lines, heading string) (string, error) {
	if _, err := in.skipTo(heading); err != nil {
		return "", err
	}
	return in.next()
}

func (s *Solution) readHighsColumns(in *lines) error {
	objective, err := in.after("Objective")
	if err != nil {
		return err
	}
	s.Objective = figure(objective)
	s.Sparse, err = readHighsList(in, "# Columns", s.add)
	return err
}

// readHighsList reads the "name value" lines under a count, which is negative in a sparse list.
func readHighsList(in *lines, heading string, add func(name, value string) error) (sparse bool, err error) {
	text, err := in.skipTo(heading)
	if err != nil {
		return false, err
	}
	text = strings.TrimSuffix(text, " sparse") // from 1.16 on
	count, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		return false, fmt.Errorf("%.40q is not a count", text)
	}
	for range max(count, -count) {
		fields, err := in.fields(2)
		if err == nil {
			err = add(fields[0], fields[1])
		}
		if err != nil {
			return false, err
		}
	}
	return count <= 0, nil
}

// readHighsImproving returns the whole blocks of a mip_improving_solution_file, even with an error.
func readHighsImproving(in *lines) ([]*Solution, error) {
	var solutions []*Solution
	for in.more() {
		s := &Solution{Solver: "highs", Stop: Unknown, HasPoint: true, Digits: highsDigits}
		if err := s.readHighsColumns(in); err != nil {
			return solutions, err
		}
		solutions = append(solutions, s)
	}
	return solutions, nil
}

// readHighsLastImproving takes the last whole block: a killed run is what this file is for.
func readHighsLastImproving(in *lines) (*Solution, error) {
	solutions, err := readHighsImproving(in)
	if len(solutions) == 0 || err != nil && !errors.Is(err, errCutOff) {
		return nil, err
	}
	return solutions[len(solutions)-1], nil
}

// readHighsPretty reads style 1, a table of index, status (LP only), bounds, value, dual, type and name.
// It does not say whether the values are feasible.
func readHighsPretty(in *lines) (*Solution, error) {
	s := &Solution{Digits: 6}
	for inColumns := false; s.Status == ""; {
		line, err := in.next()
		if err != nil {
			return nil, err
		}
		fields := strings.Fields(line)
		if status, found := strings.CutPrefix(line, "Model status: "); found {
			s.Status, s.Stop = status, highsStop(status)
		} else if len(fields) == 1 {
			inColumns = line == "Columns"
		} else if inColumns && fields[0] != "Index" {
			numbers := fields[1 : len(fields)-1]
			if len(numbers) > 0 && !isNumeral(numbers[0]) {
				numbers = numbers[1:]
			}
			if len(numbers) > 2 && isNumeral(numbers[2]) {
				if err := s.add(fields[len(fields)-1], numbers[2]); err != nil {
					return nil, err
				}
			}
		}
	}
	objective, err := in.after("Objective value:")
	s.Objective = figure(objective)
	s.HasPoint = len(s.Values) > 0 && s.Objective != nil
	return s, err
}

func isNumeral(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}
