// Package report sums up a comparison folder: statistics, contradictions, tables and pictures.
package report

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/ir"
)

const (
	// DefaultShift is the shift of the geometric mean, in seconds.
	DefaultShift = 1.0
	// shortest is the least time that ratios are taken of. Below it they would measure noise.
	shortest = 0.01
	// winMargin is how much slower the loser of a pair must be.
	winMargin = 1.1
)

// Report is a study's outcome. It encodes as the JSON of the command line.
type Report struct {
	Folder    string   `json:"folder"`
	Planned   int      `json:"planned"`
	Finished  int      `json:"finished"`
	Failed    int      `json:"failed"`
	Cases     int      `json:"cases"` // pairs of instance and seed that every configuration has finished
	Shift     float64  `json:"shift"`
	Columns   []Column `json:"configurations"`
	Conflicts []string `json:"conflicts"` // answers that cannot all be right
	Warnings  []string `json:"warnings"`  // terms that were not equal
	Notes     []string `json:"notes,omitempty"`

	Relaxations []Relaxation `json:"relaxations"`
	Models      []Model      `json:"models"`
	Machines    []Machine    `json:"machines"`

	Rows    []Row `json:"-"`
	Written bool  `json:"-"` // the folder's tables and page show this report

	folder   *compare.Folder
	records  []*compare.Record
	variants []compare.Variant
}

// Column sums up a configuration over the cases.
type Column struct {
	Label string `json:"label"`
	compare.Configuration
	Solved int      `json:"solved"`
	Best   int      `json:"best_load_found"`
	Failed int      `json:"failed"`
	Mean   *float64 `json:"shifted_geometric_mean"` // of the seconds

	times []float64 // by case, for ratios; +Inf where unsolved
}

// Row is an instance and a seed.
type Row struct {
	compare.Instance
	Seed int64
	Best int64 // the largest load of any run on the instance, or noLoad
	Runs []Run // by configuration
}

// noLoad is the best of an instance for which no allowed set is known.
const noLoad = -1

// Run is a record in the light of the others. Record is nil if it has not been done.
type Run struct {
	*compare.Record
	Solved, Refuted bool
}

// Read sums up the runs that a folder holds for its study.
func Read(folder *compare.Folder, shift float64) (*Report, error) {
	study := folder.Study
	tasks := study.Tasks()
	records, err := folder.Records(tasks)
	if err != nil {
		return nil, err
	}
	r := &Report{
		Folder: folder.Dir, Planned: len(tasks), Shift: shift, folder: folder, records: records, variants: study.Variants(),
		Conflicts: []string{}, Warnings: []string{}, Relaxations: []Relaxation{}, Models: []Model{}, Machines: []Machine{},
	}
	for c, label := range study.Labels() {
		r.Columns = append(r.Columns, Column{Label: label, Configuration: study.Configurations[c]})
	}
	for i, task := range tasks {
		if task.Configuration == 0 {
			r.Rows = append(r.Rows, Row{Instance: study.Instances[task.Instance], Seed: task.Seed})
		}
		row := &r.Rows[len(r.Rows)-1]
		row.Runs = append(row.Runs, Run{Record: records[i]})
		if records[i].Finished() {
			r.Finished++
			if records[i].Status == compare.Failed {
				r.Failed++
			}
		}
	}
	for rows := range slices.Chunk(r.Rows, len(study.Seeds)) {
		r.judge(rows)
		r.checkModels(rows)
		r.addRelaxations(rows)
		r.addModels(rows)
	}
	r.addMachines()
	r.sumUp()
	return r, nil
}

// judge holds the runs on one instance against the best load that any of them found. That load was
// recomputed on the graph, so it is the claim against it that is wrong.
func (r *Report) judge(rows []Row) {
	best, finder, proven := rows[0].InitialLoad, "removing nothing gives", false
	if rows[0].MustRemove {
		best = noLoad
	}
	for _, row := range rows {
		for c, run := range row.Runs {
			if run.Record == nil || run.Load == nil {
				continue
			}
			if optimal := run.Status == core.Optimal; *run.Load > best || *run.Load == best && optimal && !proven {
				best, finder, proven = *run.Load, r.name(c, row.Seed)+" found", optimal
				if proven {
					finder = r.name(c, row.Seed) + " proved an optimum of"
				}
			}
		}
	}
	for i := range rows {
		row := &rows[i]
		row.Best = best
		for c := range row.Runs {
			run, claim := &row.Runs[c], ""
			switch {
			case run.Record == nil:
				continue
			case run.Status == compare.Wrong:
				claim = "is wrong: " + run.Cause()
			case run.Status == core.Infeasible && best != noLoad:
				claim = fmt.Sprintf("claims that no set is allowed, but %s %d", finder, best)
			case run.Status == core.Optimal && run.Load != nil && *run.Load < best:
				claim = fmt.Sprintf("claims an optimum of %d, but %s %d", *run.Load, finder, best)
			case run.Bound != nil && *run.Bound < best:
				claim = fmt.Sprintf("claims a bound of %d, but %s %d", *run.Bound, finder, best)
			}
			run.Refuted = claim != ""
			if run.Refuted {
				r.Conflicts = append(r.Conflicts, fmt.Sprintf("%s: %s %s", row.Name, r.name(c, row.Seed), claim))
			}
			run.Solved = !run.Refuted && solved(run.Record, r.folder.Study.Settings)
		}
	}
}

func solved(run *compare.Record, settings compare.Settings) bool {
	if !run.Finished() || settings.TimeLimit > 0 && run.Seconds > settings.TimeLimit {
		return false
	} else if run.Load == nil || run.Bound == nil {
		return run.Status == core.Infeasible
	}
	return float64(*run.Bound-*run.Load) <= settings.Gap*float64(*run.Load)
}

func (r *Report) name(column int, seed int64) string {
	if len(r.folder.Study.Seeds) > 1 {
		return fmt.Sprintf("%s (seed %d)", r.Columns[column].Label, seed)
	}
	return r.Columns[column].Label
}

// checkModels notices a folder that two releases have filled with different models of one instance.
func (r *Report) checkModels(rows []Row) {
	hashes := map[string]string{}
	for _, row := range rows {
		for _, run := range row.Runs {
			if run.Record == nil || run.ModelSHA256 == "" {
				continue
			}
			kind := fmt.Sprint(r.folder.Study.Settings.Variant(run.Configuration), run.Format)
			if first, seen := hashes[kind]; seen && first != run.ModelSHA256 {
				r.Warnings = append(r.Warnings, fmt.Sprintf("%s: the solvers did not all get the same model; run the study again to mend that",
					message.Line(row.Name)))
				return
			}
			hashes[kind] = run.ModelSHA256
		}
	}
}

// sumUp uses only complete rows, so that in an unfinished study all columns still cover the same cases.
func (r *Report) sumUp() {
	complete := slices.DeleteFunc(slices.Clone(r.Rows), func(row Row) bool {
		return slices.ContainsFunc(row.Runs, func(run Run) bool { return !run.Finished() })
	})
	r.Cases = len(complete)
	penalty := r.penalty()
	for c := range r.Columns {
		column := &r.Columns[c]
		var seconds []float64
		for _, row := range complete {
			run, counted, time := row.Runs[c], penalty, math.Inf(1)
			if run.Solved {
				column.Solved++
				counted, time = run.Seconds, max(run.Seconds, shortest)
			}
			if run.Status == compare.Failed || run.Refuted {
				column.Failed++
			} else if run.Status == core.Infeasible || run.Load != nil && *run.Load == row.Best {
				column.Best++
			}
			seconds, column.times = append(seconds, counted), append(column.times, time)
		}
		if r.Cases > 0 {
			column.Mean = new(shiftedGeometricMean(seconds, r.Shift))
		}
	}
}

// penalty is the time at which an unsolved run counts: the limit, or without one the longest run.
func (r *Report) penalty() float64 {
	if limit := r.folder.Study.Settings.TimeLimit; limit > 0 {
		return limit
	}
	longest := 0.0
	for _, record := range r.records {
		if record.Finished() {
			longest = max(longest, record.Seconds)
		}
	}
	return longest
}

// Model is the size of one variant of an instance.
type Model struct {
	Instance string `json:"instance"`
	compare.Variant
	ir.Size
}

// Machine is a kind of hardware on which runs were done.
type Machine struct {
	compare.Machine
	Runs int `json:"runs"`
}

// runsOf returns the runs of one variant, from the rows of one instance.
func (r *Report) runsOf(rows []Row, variant compare.Variant) (runs []Run) {
	for _, row := range rows {
		for _, run := range row.Runs {
			if run.Record != nil && r.folder.Study.Settings.Variant(run.Configuration) == variant {
				runs = append(runs, run)
			}
		}
	}
	return runs
}

func (r *Report) addModels(rows []Row) {
	for _, variant := range r.variants {
		runs := r.runsOf(rows, variant)
		if at := slices.IndexFunc(runs, func(run Run) bool { return run.Model != nil }); at >= 0 {
			r.Models = append(r.Models, Model{rows[0].Name, variant, *runs[at].Model})
		}
	}
}

// addMachines takes machines for equal whose memory differs by less than a GiB, as equal nodes report a little more or less.
func (r *Report) addMachines() {
	for _, record := range r.records {
		if !record.Finished() || record.Machine == nil {
			continue
		}
		at := slices.IndexFunc(r.Machines, func(m Machine) bool {
			difference := m.Memory - record.Machine.Memory
			m.Memory = record.Machine.Memory
			return m.Machine == *record.Machine && max(difference, -difference) < gibibyte
		})
		if at < 0 {
			at, r.Machines = len(r.Machines), append(r.Machines, Machine{Machine: *record.Machine})
		}
		r.Machines[at].Runs++
	}
	if len(r.Machines) > 1 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("the runs were done on %d kinds of machine, so their times are not comparable", len(r.Machines)))
	}
}

const gibibyte = 1 << 30

func (r *Report) modelSizes() Table {
	t := Table{
		Title: "Models", Caption: "The size of each model that the solvers were given.", TextColumns: 2,
		Header: []string{"instance", "formulation", "rows", "columns", "nonzeros"},
	}
	for _, m := range r.Models {
		t.Rows = append(t.Rows, Cells(m.Instance, m.Label(r.variants), fmt.Sprint(m.Rows), fmt.Sprint(m.Columns), fmt.Sprint(m.Nonzeros)))
	}
	return t
}

func (r *Report) machines() Table {
	t := Table{
		Title: "Machines", Caption: "Cores, hardware threads and memory are those of the whole machine.", TextColumns: 2,
		Header: []string{"processor", "system", "cores", "threads", "memory (GiB)", "runs"},
	}
	for _, m := range r.Machines {
		t.Rows = append(t.Rows, Cells(cmp.Or(m.Processor, "unknown"), m.System, fmt.Sprint(m.Cores), fmt.Sprint(m.Threads),
			fmt.Sprintf("%.1f", float64(m.Memory)/gibibyte), fmt.Sprint(m.Runs)))
	}
	return t
}

// solvers has a row for each set-up. It names no folder, as it is meant for print.
func (r *Report) solvers() Table {
	t := Table{
		Title: "Solvers", TextColumns: 5, Header: []string{"name", "solver", "version", "run as", "options"},
		Caption: "Planned with lomaxc " + r.folder.Study.Lomaxc + ". Options come after those for the limit, threads, seed and gap.",
	}
	for i, c := range r.Columns {
		if !c.UsesSolver() || slices.ContainsFunc(r.Columns[:i], func(other Column) bool { return other.UsesSolver() && other.Solver == c.Solver }) {
			continue
		}
		how := "program"
		if c.Command != "" {
			how = "command " + filepath.Base(strings.Trim(strings.Fields(c.Command)[0], `'"`))
		} else if c.Package != "" {
			how = "package " + c.Package
		}
		t.Rows = append(t.Rows, Cells(c.Solver, c.DriverName(), c.Version, how, cmp.Or(strings.Join(c.Options, ", "), "-")))
	}
	return t
}
