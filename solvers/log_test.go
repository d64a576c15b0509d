package solvers

import (
	"slices"
	"strings"
	"testing"
)

// logLines come from runs on a maximisation.
var logLines = []struct {
	descriptor       *descriptor
	format           Format
	line             string
	incumbent, bound string
	nodes            int64
}{
	{highsSolver, LP, " z       0       0         0   0.00%   inf             -0                 Large        0      0      0         0     0.0s", "0", "none", 0},
	{highsSolver, LP, "        14       6         5   3.12%   27429.056022    27065              1.35%      485      7    104      2894     1.0s", "27065", "27429.056022", 14},
	{highsSolver, MPS, " L   1204k    310k      447k  61.02%   -27442.5        -26911             1.98%      463     13      2     9304k   90.1s", "26911", "27442.5", 1204000},
	{highsSolver, MPS, "  Dual bound        -inf", "none", "none", 0},
	{cbcSolver, LP, "Cbc0010I After 1000 nodes, 7 on tree, -27089 best solution, best possible -27443.939 (0.73 seconds)", "27089", "27443.939", 1000},
	{cbcSolver, MPS, "Cbc0010I After 0 nodes, 1 on tree, 1e+50 best solution, best possible -1.2345678e+08 (0.20 seconds)", "none", "123456784", 0},
	{cbcSolver, MPS, "Cbc0012I Integer solution of -27065 found by rounding after 4394 iterations and 344 nodes (0.39 seconds)", "27065", "none", 0},
	{cbcSolver, LP, "Upper bound:                    30.999", "none", "30.9994", 0},
	{cbcSolver, MPS, "Lower bound:                    -30.999", "none", "30.9994", 0},
	{glpkSolver, LP, "+    21: mip =     not found yet <=              +inf        (1; 0)", "none", "none", 0},
	{glpkSolver, MPS, "+   144: >>>>>  -2.674000000e+04 >=  -2.747000000e+04   2.7% (27; 3)", "26740", "27470", 3},
	{glpkSolver, AMPL, "+ 16009: mip =   2.708900000e+04 <=     tree is empty   0.0% (0; 3987)", "27089", "none", 3987},
}

func progressAfter(k *descriptor, format Format, line string) (last Progress) {
	j := &job{descriptor: k, model: smallKnapsack(), negated: format == MPS}
	j.Progress = func(now Progress) { last = now }
	j.takeLine(line)
	return last
}

func (p Progress) figures() []*float64 { return []*float64{p.Incumbent, p.Bound} }

func TestProgressIsInTheModelsSense(t *testing.T) {
	for _, c := range logLines {
		got := progressAfter(c.descriptor, c.format, c.line)
		if show(got.Incumbent) != c.incumbent || got.Nodes != c.nodes {
			t.Errorf("%s: incumbent %s, %d nodes", c.line, show(got.Incumbent), got.Nodes)
		}
		// The bound must cover every value that is printed this way.
		want := figure(c.bound)
		if (got.Bound == nil) != (want == nil) || want != nil && (*got.Bound < *want || *got.Bound > *want*1.0001) {
			t.Errorf("%s: bound %s, want just above %s", c.line, show(got.Bound), c.bound)
		}
	}
}

func TestOnlyWholeLinesAreRead(t *testing.T) {
	long := strings.Repeat("x", 3*longestLine)
	var lines []string
	readLines(strings.NewReader("one\r\n"+long+"\n\xff\nhalf"), func(line string) { lines = append(lines, line) })
	if !slices.Equal(lines, []string{"one", long[:longestLine], "\uFFFD"}) {
		t.Errorf("read %.20q", lines)
	}
}
