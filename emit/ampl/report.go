package ampl

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
)

// Report is what a script prints once it has solved its model.
type Report struct {
	Stamp      int64
	Result     string // AMPL's solve_result
	Code       int    // AMPL's solve_result_num
	HasSet     bool   // the solver returned a solution
	Optimal    bool   // and closed the gap
	Objective  float64
	Load       *float64 // the variable load, which older scripts do not print
	Iterations int      // of the Benders loop
	Removed    []string // as Symbols gives them
}

// limitsWithoutSolution are the codes with which the older driver of CPLEX has no integer solution, or an infeasible one.
var limitsWithoutSolution = []int{410, 411, 412, 413, 441}

// AtTimeLimit knows the code of the current drivers, and that of the older one of CPLEX.
func (r *Report) AtTimeLimit() bool { return r.Result == "limit" && (r.Code == 402 || r.Code == 422) }

// ErrNoReport says that a text is not the output of a script.
var ErrNoReport = errors.New("no report of a lomaxc script")

// ReadReport finds the last report in the output of AMPL.
func ReadReport(output string) (*Report, error) {
	const heading = "\nlomaxc report "
	output = "\n" + strings.ReplaceAll(output, "\r\n", "\n") + "\n"
	start := strings.LastIndex(output, heading)
	if start < 0 {
		return nil, ErrNoReport
	}
	version, body, _ := strings.Cut(output[start+len(heading):], "\n")
	if strings.TrimSpace(version) != "1" {
		return nil, fmt.Errorf("the report has version %s, and this lomaxc reads version 1", message.Code(version))
	}
	r, fields := &Report{}, map[string]string{}
	for line := range strings.Lines(body) {
		line = strings.TrimSpace(line)
		switch field, value, _ := strings.Cut(line, " "); {
		case line == "end of report":
			return r, r.fill(fields)
		case field == "removed":
			r.Removed = append(r.Removed, value)
		default:
			fields[field] = value
		}
	}
	return nil, errors.New("the report is cut off before its last line")
}

func (r *Report) fill(fields map[string]string) error {
	code, result, _ := strings.Cut(fields["result"], " ")
	texts := []string{fields["stamp"], code, fields["objective"]}
	if iterations, isLoop := fields["iterations"]; isLoop {
		texts = append(texts, iterations)
	}
	var numbers [4]float64
	for i, text := range texts {
		var err error
		if numbers[i], err = strconv.ParseFloat(text, 64); err != nil || math.IsNaN(numbers[i]) || math.IsInf(numbers[i], 0) {
			return fmt.Errorf("the report has no number after %s", []string{"stamp", "result", "objective", "iterations"}[i])
		}
	}
	r.Stamp, r.Result, r.Objective, r.Iterations = int64(numbers[0]), result, numbers[2], int(numbers[3])
	r.Code = int(numbers[1])
	if load, err := strconv.ParseFloat(fields["load"], 64); err == nil && load-load == 0 {
		r.Load = &load
	}
	// AMPL's codes 400 to 449 are limits with a feasible solution. The loop keeps its best set whatever
	// its last solve did, and reports -1 if it has none.
	r.HasSet = slices.Contains([]string{"solved", "solved?"}, result) || result == "limit" && r.Code < 450 && !slices.Contains(limitsWithoutSolution, r.Code)
	if r.Iterations > 0 {
		r.HasSet = r.Objective >= 0
	}
	r.Optimal = result == "solved" && fields["gap"] == "closed"
	return nil
}
