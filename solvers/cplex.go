package solvers

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// CPLEX has a default gap, but its file has a status of its own for stopping there.
var cplexSolver = &descriptor{
	Info: Info{Name: "cplex", Title: "CPLEX", Program: "cplex", Package: "cplex", Formats: []Format{LP, MPS}},
	readers: []solutionReader{
		{regexp.MustCompile(`^(<\?xml[^>]*>\s*)?<CPLEXSolutions?\b`), readCPLEX},
	},
	start:            startFormat{write: writeCPLEXStart, usage: `cplex -c "read {model}" "read {start} mst" optimize`},
	driver:           cplex{},
	versionArguments: []string{"-c", "quit"},
	versionPattern:   regexp.MustCompile(`(?:^Version identifier:|Interactive Optimizer[A-Za-z ]*) (\d[\d.]*)`),
	logPatterns:      cplexLog,
	splitsPaths:      true,
	buffersLog:       true,
}

// A parameter goes by its path in the shell's menus, with dots.
var cplexParameters = parameters{
	gap: "mip.tolerances.mipgap", absoluteGap: "mip.tolerances.absmipgap", timeLimit: "timelimit", threads: "threads",
	seed: "randomseed", seeds: 2e9,
	tolerances: []string{"mip.tolerances.integrality", "simplex.tolerances.feasibility"},
	noPresolve: []Option{{"preprocessing.presolve", "0"}},
	proofOnly:  []Option{{"mip.strategy.heuristicfreq", "-1"}},
	forLP:      []Option{{"preprocessing.reduce", "1"}}, // primal reductions alone, to tell infeasible from unbounded
}

type cplex struct{ usualDriver }

func (cplex) prepare(j *job) ([]string, error) {
	j.Gap = min(j.Gap, 1) // it takes no more
	options := append(cplexParameters.options(j), Option{"output.intsolfileprefix", improvingFile})
	arguments := []string{"-c"}
	for _, option := range append(options, j.Extra...) {
		arguments = append(arguments, "set "+strings.ReplaceAll(option.Name, ".", " ")+" "+option.Value)
	}
	arguments = append(arguments, "read "+j.File)
	if j.start != nil {
		arguments = append(arguments, "read "+startFile+" mst")
	}
	return append(arguments, "optimize", "write "+solutionFile, "quit"), nil
}

// writeCPLEXStart needs no escapes, as names have only letters, digits and underscores.
func writeCPLEXStart(w io.Writer, p startPoint) {
	fmt.Fprint(w, `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolutions version="1.2">
 <CPLEXSolution version="1.2">
  <header solutionName="lomaxc"/>
  <variables>
`)
	for _, column := range p.columns {
		fmt.Fprintf(w, "   <variable name=%q value=\"%v\"/>\n", p.model.ColumnName(column), p.values[column])
	}
	fmt.Fprint(w, "  </variables>\n </CPLEXSolution>\n</CPLEXSolutions>\n")
}

// cplexPrompts may come before any line of its shell.
const cplexPrompts = `^(?:CPLEX> )*`

var cplexLog = patterns(
	// In a row of the search table, only the incumbent and the bound are decimals side by side.
	cplexPrompts+`[* ] *(?P<nodes>\d+)\+? +\d+ .*? `+
		`(?P<incumbent>-?\d+\.\d+(?:e[+-]\d+)?) +(?P<bound>-?\d+\.\d+(?:e[+-]\d+)?) `,
	cplexPrompts+`Current MIP best bound = +(?P<bound>\S+)`,
	`\bNodes = (?P<nodes>\d+)`,
	cplexPrompts+`(?:MIP|Dual simplex|Primal simplex|Barrier|Presolve) - (?P<status>[^:]*)`,
	cplexPrompts+`(?P<refusal>(?:Command .* does not exist|CPLEX Error +101[345]:).*)`,
)

func (cplex) collect(j *job) (*Solution, error) {
	s, err := j.solutionOrVerdict(solutionFile)
	if err == nil && s.Stop == Optimal {
		s.Bound = s.Objective // the shell then prints none
	}
	return s, err
}

// cplexStops are indexed by CPLEX's status code: below 100 for an LP, above for a MIP.
var cplexStops = map[string]Stop{
	"1": Optimal, "2": Unbounded, "3": Infeasible, "4": InfeasibleOrUnbounded,
	"10": OtherLimit, "11": TimeLimit, "12": OtherLimit, "13": Interrupted,
	"101": Optimal, "102": GapReached, "103": Infeasible, "104": OtherLimit, "105": OtherLimit, "106": OtherLimit,
	"107": TimeLimit, "108": TimeLimit, "109": Failed, "110": Failed, "111": OutOfMemory, "112": OutOfMemory,
	"113": Interrupted, "114": Interrupted, "116": OutOfMemory, "117": OutOfMemory,
	"118": Unbounded, "119": InfeasibleOrUnbounded, "131": TimeLimit, "132": TimeLimit,
}

// cplexIncumbent is the status of a solution saved on the way, which is feasible though its header says otherwise.
const cplexIncumbent = "127"

type cplexSolution struct {
	Header struct {
		Objective  string `xml:"objectiveValue,attr"`
		Code       string `xml:"solutionStatusValue,attr"`
		Status     string `xml:"solutionStatusString,attr"`
		Feasible   string `xml:"primalFeasible,attr"`
		WriteLevel string `xml:"writeLevel,attr"`
	} `xml:"header"`
	Rows []struct {
		Name string `xml:"name,attr"`
		Dual string `xml:"dual,attr"`
	} `xml:"linearConstraints>constraint"`
	Columns []struct {
		Name  string `xml:"name,attr"`
		Value string `xml:"value,attr"`
	} `xml:"variables>variable"`
}

// readCPLEX reads the XML of a .sol file. Of a pool of solutions it takes the first, the incumbent.
func readCPLEX(in *lines) *Solution {
	var root struct {
		cplexSolution
		Pool []cplexSolution `xml:"CPLEXSolution"`
	}
	decoder := xml.NewDecoder(strings.NewReader(in.rest))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	err := decoder.Decode(&root)
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok && syntax.Msg == "unexpected EOF" {
		in.fail(errCutOff)
	} else if err != nil {
		in.fail(err)
	}
	file := append(root.Pool, root.cplexSolution)[0]
	header := file.Header
	s := &Solution{
		Status: header.Status, Stop: cmp.Or(cplexStops[header.Code], Unknown), Objective: figure(header.Objective),
		HasPoint: len(file.Columns) > 0 && (header.Feasible != "0" || header.Code == cplexIncumbent),
		Sparse:   header.WriteLevel > "1", // only the integer columns, or only the nonzero ones
		Digits:   17, Rows: len(file.Rows),
	}
	for _, column := range file.Columns {
		s.add(column.Name, in.number(column.Value))
	}
	for _, row := range file.Rows {
		if row.Dual != "" {
			s.addDual(row.Name, in.number(row.Dual))
		}
	}
	return s
}
