package solvers

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	glpkRawEnd    = "e o f"
	glpkReportEnd = "End of output"
)

// countsOnlyRows holds for glpsol on an LP file, which has no name. MathProg, and HiGHS in these formats, count the objective too.
func countsOnlyRows(problemName string) bool { return strings.TrimSpace(problemName) == "" }

// readGLPKRaw reads the format of --write, for a MIP, a basic or an interior-point solution.
func readGLPKRaw(in *lines) (*Solution, error) {
	s := &Solution{Digits: 15}
	var header []string
	showsRows := false
	for header == nil {
		line, err := in.next()
		if err != nil {
			return nil, err
		}
		if name, found := strings.CutPrefix(line, "c Problem:"); found {
			showsRows = countsOnlyRows(name)
		} else if status, found := strings.CutPrefix(line, "c Status:"); found {
			s.Status = strings.TrimSpace(status)
		} else if line[0] != 'c' {
			header = strings.Fields(line)
		}
	}
	if len(header) < 6 || header[0] != "s" {
		return nil, fmt.Errorf("expected the solution line, found %.40q", strings.Join(header, " "))
	}
	state := strings.Join(header[4:len(header)-1], " ")
	s.Status = cmp.Or(s.Status, state)
	s.Stop = cmp.Or(map[string]Stop{
		"o": Optimal, "f f": Optimal, "f n": Unbounded,
		"n": Infeasible, "n f": Infeasible, "n i": Infeasible, "n n": Infeasible, "i n": InfeasibleOrUnbounded,
	}[state], Unknown)
	s.Objective = figure(header[len(header)-1])
	s.HasPoint = (state[0] == 'o' || state[0] == 'f') && s.Objective != nil

	// A line is its letter, its number, a basis state if basic, the value, and a dual unless integer.
	valueAt := map[string]int{"mip": 2, "ipt": 2, "bas": 3}[header[1]]
	if valueAt == 0 {
		return nil, fmt.Errorf("%.40q is not a kind of solution", header[1])
	}
	if showsRows {
		s.Rows = int(parseCount(header[2]))
	}
	var err error
	if s.duals, err = readGLPKEntries(in, "i", header[2], valueAt+1, header[1] == "mip"); err != nil {
		return nil, err
	}
	if s.Values, err = readGLPKEntries(in, "j", header[3], valueAt, false); err != nil {
		return nil, err
	}
	_, err = in.after(glpkRawEnd)
	return s, err
}

func readGLPKEntries(in *lines, letter, countText string, field int, skip bool) ([]float64, error) {
	count, err := strconv.Atoi(countText)
	if err != nil {
		return nil, fmt.Errorf("%.40q is not a count", countText)
	}
	var numbers []float64
	for i := range count {
		fields, err := in.fields(3)
		switch {
		case err != nil:
			return nil, err
		case fields[0] != letter || fields[1] != strconv.Itoa(i+1) || !skip && len(fields) <= field:
			return nil, fmt.Errorf("expected the entry \"%s %d\", found %.40q", letter, i+1, strings.Join(fields, " "))
		case skip:
			continue
		}
		number, err := parseNumber(fields[field])
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, number)
	}
	return numbers, nil
}

// readGLPKReport reads the tables of --output.
func readGLPKReport(in *lines) (*Solution, error) {
	name, err := in.skipTo("Problem:")
	if err != nil {
		return nil, err
	}
	rows, err := in.skipTo("Rows:")
	if err != nil {
		return nil, err
	}
	size, err := in.skipTo("Columns:")
	if err != nil {
		return nil, err
	}
	s := &Solution{Digits: 6}
	if countsOnlyRows(name) {
		s.Rows = int(parseCount(rows))
	}
	if s.Status, err = in.skipTo("Status:"); err != nil {
		return nil, err
	}
	s.Stop = cmp.Or(map[string]Stop{
		"OPTIMAL": Optimal, "INTEGER OPTIMAL": Optimal, "UNBOUNDED": Unbounded,
		"INFEASIBLE (FINAL)": Infeasible, "INTEGER EMPTY": Infeasible,
	}[s.Status], Unknown)
	s.HasPoint = s.Stop == Optimal || s.Status == "FEASIBLE" || s.Status == "INTEGER NON-OPTIMAL"
	objective, err := in.after("Objective:") // "name = 31 (MAXimum)"
	if err != nil {
		return nil, err
	}
	if fields := strings.Fields(objective); len(fields) >= 2 {
		s.Objective = figure(fields[len(fields)-2])
	}
	if _, err = in.skipTo("No. Column name"); err == nil {
		_, err = in.after("---")
	}
	columns, _, _ := strings.Cut(size, " ")
	for count := parseCount(columns); err == nil && int64(len(s.Values)) < count; {
		err = s.readGLPKReportColumn(in)
	}
	if err == nil {
		_, err = in.skipTo(glpkReportEnd)
	}
	return s, err
}

func (s *Solution) readGLPKReportColumn(in *lines) error {
	fields, err := in.fields(2)
	if err != nil {
		return err
	}
	if fields[0] != strconv.Itoa(len(s.Values)+1) {
		return fmt.Errorf("expected column %d, found %.40q", len(s.Values)+1, fields[0])
	}
	name, rest := fields[1], fields[2:]
	if strings.Contains(name, "[") { // a subscript may hold spaces
		for !strings.HasSuffix(name, "]") && len(rest) > 0 {
			name, rest = name+" "+rest[0], rest[1:]
		}
	}
	if len(rest) == 0 { // a long name has its line to itself
		if rest, err = in.fields(1); err != nil {
			return err
		}
	}
	if len(rest) > 1 && slices.Contains([]string{"*", "B", "NL", "NU", "NF", "NS"}, rest[0]) {
		rest = rest[1:]
	}
	return s.add(name, rest[0])
}
