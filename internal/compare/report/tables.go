package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
)

// Summary has a row for each configuration.
func (r *Report) Summary() Table {
	unsolvedAt := "the limit"
	if r.folder.Study.Settings.TimeLimit == 0 {
		unsolvedAt = "the longest time of the study"
	}
	t := Table{
		Title: "Summary", TextColumns: 2,
		Caption: fmt.Sprintf("Mean: shifted geometric mean of the seconds, with a shift of %g s and unsolved runs at %s.", r.Shift, unsolvedAt),
		Header:  []string{"configuration", "version", "solved", "best load", "failed", "mean (s)", "relative"},
	}
	least := math.Inf(1)
	for _, column := range r.Columns {
		if column.Mean != nil {
			least = min(least, max(*column.Mean, compare.Finest))
		}
	}
	for _, column := range r.Columns {
		row := Cells(column.Label, column.Version, fmt.Sprintf("%d/%d", column.Solved, r.Cases),
			fmt.Sprintf("%d/%d", column.Best, r.Cases), strconv.Itoa(column.Failed))
		mean, relative := Cell{Text: "-"}, Cell{Text: "-"}
		if column.Mean != nil {
			ratio := max(*column.Mean, compare.Finest) / least
			mean.Text, relative.Text = compare.Seconds(*column.Mean), fmt.Sprintf("%.2f", ratio)
			if ratio == 1 && column.Solved > 0 {
				mean.Mark = markBest
			}
		}
		t.Rows = append(t.Rows, append(row, mean, relative))
	}
	return t
}

// pairs ranks the runners-up, which a profile of three or more does not (Gould and Scott, 2016).
func (r *Report) pairs() Table {
	t := Table{
		Title: "Head to head", TextColumns: 1, Header: []string{""},
		Caption: fmt.Sprintf("Cases won and lost by the row against the column. The loser takes over %g times as long, or does not solve the case.", winMargin),
	}
	for i, a := range r.Columns {
		t.Header = append(t.Header, a.Label)
		row := Cells(a.Label)
		for j, b := range r.Columns {
			won, lost := wins(a.times, b.times), wins(b.times, a.times)
			cell := Cell{Text: fmt.Sprintf("%d : %d", won, lost)}
			if i == j {
				cell.Text = "-"
			} else if won > lost {
				cell.Mark = markBest
			}
			row = append(row, cell)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// PerInstance has a row for each instance and seed, and a column for each configuration.
func (r *Report) PerInstance() Table {
	t := Table{
		Title: "Instances", TextColumns: 1, Header: []string{"instance", "n", "edges", "budget", "initial", "best"},
		Caption: "Seconds to solve, with the fastest in bold. An unsolved run shows [load, bound].",
	}
	seeded := len(r.folder.Study.Seeds) > 1
	if seeded {
		t.Header = append(t.Header, "seed")
	}
	for _, column := range r.Columns {
		t.Header = append(t.Header, column.Label)
	}
	for _, row := range r.Rows {
		best := fmt.Sprint(row.Best)
		if row.Best == noLoad {
			best = "no set"
		}
		cells := Cells(row.Name, fmt.Sprint(row.Vertices), fmt.Sprint(row.Edges), fmt.Sprint(row.Budget), fmt.Sprint(row.InitialLoad), best)
		if seeded {
			cells = append(cells, Cell{Text: fmt.Sprint(row.Seed)})
		}
		for _, run := range row.Runs {
			cell := run.cell()
			if run.Solved && !slices.ContainsFunc(row.Runs, func(other Run) bool { return other.Solved && other.Seconds < run.Seconds }) {
				cell.Mark = markBest
			}
			cells = append(cells, cell)
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

func (run Run) cell() Cell {
	if run.Record == nil {
		return Cell{Text: "not run", Mark: markUnsolved}
	}
	cell := Cell{Mark: markUnsolved, Detail: run.Describe(), Link: compare.LogFile(run.ID)}
	switch {
	case run.Refuted:
		cell.Text, cell.Mark = "WRONG", markBad
	case run.Solved:
		cell.Text, cell.Mark = compare.Seconds(run.Seconds), ""
	case !run.Finished():
		cell.Text = "interrupted"
	case run.Stop == core.OutOfMemory:
		cell.Text, cell.Mark = "no memory", markBad
	case run.Stop == core.NoLicence:
		cell.Text = "licence"
	case run.Status == core.Infeasible || run.Status == core.Unknown:
		cell.Text = string(run.Status)
	case run.Load == nil:
		cell.Text, cell.Mark = "failed", markBad
	case run.Bound == nil:
		cell.Text = fmt.Sprintf("[%d, ?]", *run.Load)
	default:
		cell.Text = fmt.Sprintf("[%d, %d]", *run.Load, *run.Bound)
	}
	return cell
}

// Terms states what every run was given.
func (r *Report) Terms() string {
	study := r.folder.Study
	s := study.Settings
	limit := "no time limit"
	if s.TimeLimit > 0 {
		limit = fmt.Sprintf("a limit of %g s", s.TimeLimit)
	}
	parts := []string{message.Count(len(study.Instances), "instance"), message.Count(len(study.Seeds), "seed"), limit, message.Count(s.Threads, "thread"), fmt.Sprintf("gap %g", s.Gap), "no start"}
	for _, extra := range []struct {
		isSet bool
		text  string
	}{
		{s.Presolve != nil && *s.Presolve, "presolve on"}, {s.Presolve != nil && !*s.Presolve, "presolve off"},
		{s.BigM != 0, fmt.Sprintf("M = %g", s.BigM)}, {s.OrderedPairs, "ordered pairs"},
		{s.PlainLoop, "plain Benders loop"}, {s.LPSubproblem, "LP subproblem"},
	} {
		if extra.isSet {
			parts = append(parts, extra.text)
		}
	}
	text := strings.Join(parts, ", ") + "."
	if r.Finished < r.Planned {
		text += fmt.Sprintf(" UNFINISHED: %d of %d runs are done; the figures cover the %s that every configuration has run.",
			r.Finished, r.Planned, message.Count(r.Cases, "case"))
	}
	return text
}

// setUp lists what a reader needs to repeat each column, and the remarks that its runs left.
func (r *Report) setUp() Table {
	t := Table{
		Title: "Set-up", Caption: "Planned with lomaxc " + r.folder.Study.Lomaxc + ".",
		Header: []string{"configuration", "method", "formulation", "format", "hosts", "command, options and notes"},
	}
	t.TextColumns = len(t.Header)
	for c, column := range r.Columns {
		var hosts, notes []string
		for _, row := range r.Rows {
			if run := row.Runs[c]; run.Record != nil {
				hosts = append(hosts, run.Host)
				if run.Load != nil {
					notes = append(notes, run.Notes...)
				}
			}
		}
		remarks := slices.Concat([]string{column.Command + column.Path}, column.Options, firstFew(notes))
		t.Rows = append(t.Rows, Cells(column.Label, string(column.Method), r.folder.Study.Settings.Variant(column.Configuration).Label(r.variants), string(column.Format),
			strings.Join(firstFew(hosts), ", "), strings.TrimPrefix(strings.Join(remarks, "; "), "; ")))
	}
	return t
}

func firstFew(texts []string) []string {
	slices.Sort(texts)
	return message.Few(slices.Compact(texts), 4, "")
}

// Relaxation is the LP bound of one variant of an instance.
type Relaxation struct {
	Instance    string            `json:"instance"`
	Formulation model.Formulation `json:"formulation"`
	LPBound     float64           `json:"lp_bound"`
	BestLoad    int64             `json:"best_load"`
	Proven      bool              `json:"proven"` // or else the gap may be smaller
	RootGap     *float64          `json:"root_gap"`
	Presolve    bool              `json:"presolve"`
	BigM        float64           `json:"big_m,omitempty"`

	label string
}

// addRelaxations takes the rows of one instance, once they are judged.
func (r *Report) addRelaxations(rows []Row) {
	var runs []Run
	for _, row := range rows {
		runs = append(runs, slices.DeleteFunc(slices.Clone(row.Runs), func(run Run) bool { return run.Record == nil || run.Refuted })...)
	}
	name, best := rows[0].Name, rows[0].Best
	proven := slices.ContainsFunc(runs, func(run Run) bool { return run.Bound != nil && *run.Bound == best })
	for _, variant := range r.variants {
		own := r.runsOf(rows, variant)
		if at := slices.IndexFunc(own, func(run Run) bool { return !run.Refuted && run.LPBound != nil }); at >= 0 {
			bound := *own[at].LPBound
			r.Relaxations = append(r.Relaxations, Relaxation{
				Instance: name, Formulation: variant.Formulation, Presolve: variant.Presolve, BigM: variant.BigM, label: variant.Label(r.variants),
				LPBound: bound, BestLoad: best, Proven: proven, RootGap: core.RootGap(bound, best),
			})
		}
	}
}

// RootGaps has a row for each instance and formulation whose LP has been solved.
func (r *Report) RootGaps() Table {
	t := Table{
		Title: "LP bounds", TextColumns: 2, Header: []string{"instance", "formulation", "best", "LP bound", "root gap"},
		Caption: "The optimum of each model's linear relaxation. Root gap: (LP bound - best) / best; a star marks a best load that is not proven.",
	}
	for _, relaxation := range r.Relaxations {
		best, gap := fmt.Sprint(relaxation.BestLoad), "-"
		if !relaxation.Proven {
			best += "*"
		}
		if relaxation.RootGap != nil {
			gap = fmt.Sprintf("%.1f%%", 100**relaxation.RootGap)
		}
		t.Rows = append(t.Rows, Cells(relaxation.Instance, relaxation.label, best, fmt.Sprintf("%.2f", relaxation.LPBound), gap))
	}
	return t
}
