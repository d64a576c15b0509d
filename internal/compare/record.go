package compare

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/shirou/gopsutil/v4/cpu"
	"github.com/shirou/gopsutil/v4/mem"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/ir"
)

// The statuses that a run may have beside those of a result.
const (
	Failed core.Status = "failed" // no answer
	Wrong  core.Status = "wrong"  // an answer that the graph contradicts
)

// Record is what one run gave. A figure is nil where there is none.
type Record struct {
	ID       string `json:"id"`
	Instance string `json:"instance"`
	Configuration
	Seed int64 `json:"seed"`

	Status          core.Status `json:"status"`
	Stop            core.Stop   `json:"stop"`
	Load            *int64      `json:"load"` // recomputed on the graph
	Removed         []string    `json:"removed"`
	SolverObjective *float64    `json:"solver_objective"`
	Bound           *int64      `json:"bound"`
	LPBound         *float64    `json:"lp_bound,omitempty"` // of its model
	Nodes           *int64      `json:"nodes"`
	Iterations      *int64      `json:"iterations"`
	Seconds         float64     `json:"seconds"`
	PeakMemory      *int64      `json:"peak_memory_bytes"`
	ModelSHA256     string      `json:"model_sha256"`
	Model           *ir.Size    `json:"model,omitempty"`
	Notes           []string    `json:"notes,omitempty"` // for a run without a load, the cause comes first

	Host    string    `json:"host"`
	Machine *Machine  `json:"machine,omitempty"`
	Jobs    int       `json:"jobs"` // how many runs its process allowed at once
	Started time.Time `json:"started"`
}

// Finished reports whether the run came to its own end. It is false for a nil record.
func (r *Record) Finished() bool { return r != nil && r.Stop != core.Interrupted }

// Cause says why a run has no load.
func (r *Record) Cause() string {
	if len(r.Notes) == 0 {
		return string(r.Stop)
	}
	return r.Notes[0]
}

// Describe puts a run's outcome in one line.
func (r *Record) Describe() string {
	parts := []string{string(r.Status)}
	if r.Stop != core.Completed && r.Stop != core.Failed {
		parts[0] += " (" + string(r.Stop) + ")"
	}
	if r.Load != nil {
		parts = append(parts, fmt.Sprintf("load %d", *r.Load))
	}
	if r.Bound != nil && r.Status != core.Optimal {
		parts = append(parts, fmt.Sprintf("bound %d", *r.Bound))
	}
	text := strings.Join(append(parts, Seconds(r.Seconds)+" s"), ", ")
	if r.Load == nil {
		cause, _, _ := strings.Cut(r.Cause(), "\n")
		text += ": " + cause
	}
	return text
}

// Finest is the least time that a table shows.
const Finest = 0.001

// Seconds shows a time to about three digits.
func Seconds(seconds float64) string {
	if seconds < Finest {
		return "<0.001"
	}
	digits := 3
	for limit := 1.0; digits > 0 && seconds >= limit; limit *= 10 {
		digits--
	}
	return strconv.FormatFloat(seconds, 'f', digits, 64)
}

// Machine is the hardware of a run. What the system does not tell stays zero.
type Machine struct {
	Processor string `json:"processor"`
	Cores     int    `json:"cores"`   // physical, of the whole machine
	Threads   int    `json:"threads"` // logical
	Memory    int64  `json:"memory_bytes"`
	System    string `json:"system"`
}

var thisMachine = sync.OnceValue(func() *Machine {
	m := &Machine{System: runtime.GOOS + "/" + runtime.GOARCH}
	if processors, err := cpu.Info(); err == nil && len(processors) > 0 {
		m.Processor = strings.Join(strings.Fields(processors[0].ModelName), " ")
	}
	logical, _ := cpu.Counts(true)
	physical, _ := cpu.Counts(false)
	m.Threads = cmp.Or(logical, runtime.NumCPU())
	m.Cores = cmp.Or(physical, m.Threads)
	if memory, err := mem.VirtualMemory(); err == nil {
		m.Memory = int64(memory.Total)
	}
	return m
})

var csvHeader = []string{
	"instance", "solver", "method", "formulation", "format", "seed", "status", "stop", "load", "solver_objective", "bound",
	"nodes", "iterations", "seconds", "peak_memory_bytes", "solver_version", "model_sha256", "removed",
	"time_limit", "threads", "gap_limit", "jobs", "host", "started", "log", "notes", "lp_bound", "root_gap",
	"presolve", "big_m", "solver_options", "rows", "columns", "nonzeros", "processor", "cores", "memory_bytes",
}

func (f *Folder) csvRow(r *Record) []string {
	text := func(users string) string { return message.Cell(message.Line(users)) }
	settings, limit := f.Study.Settings, ""
	if settings.TimeLimit > 0 {
		limit = decimal(&settings.TimeLimit)
	}
	var rootGap *float64
	if r.LPBound != nil && r.Load != nil {
		rootGap = core.RootGap(*r.LPBound, *r.Load)
	}
	row := []string{
		text(r.Instance), text(r.Solver), text(string(r.Method)), text(string(r.Formulation)), text(string(r.Format)), whole(&r.Seed),
		text(string(r.Status)), text(string(r.Stop)), whole(r.Load), decimal(r.SolverObjective), whole(r.Bound),
		whole(r.Nodes), whole(r.Iterations), decimal(&r.Seconds), whole(r.PeakMemory), text(r.Version), text(r.ModelSHA256),
		text(message.List(r.Removed)), limit, strconv.Itoa(settings.Threads), decimal(&settings.Gap), strconv.Itoa(r.Jobs),
		text(r.Host), r.Started.Format(time.RFC3339), LogFile(r.ID), text(strings.Join(strings.Fields(strings.Join(r.Notes, "; ")), " ")),
		decimal(r.LPBound), decimal(rootGap),
	}
	model, size, machine := make([]string, 3), make([]string, 3), make([]string, 3)
	if variant := settings.Variant(r.Configuration); r.UsesSolver() {
		model = []string{strconv.FormatBool(variant.Presolve), "", text(strings.Join(r.Options, " "))}
		if variant.BigM != 0 {
			model[1] = decimal(&variant.BigM)
		}
	}
	if m := r.Model; m != nil {
		size = []string{whole(&m.Rows), whole(&m.Columns), whole(&m.Nonzeros)}
	}
	if m := r.Machine; m != nil {
		machine = []string{text(m.Processor), strconv.Itoa(m.Cores), whole(&m.Memory)}
	}
	return slices.Concat(row, model, size, machine)
}

func whole(value *int64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatInt(*value, 10)
}

func decimal(value *float64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatFloat(*value, 'f', -1, 64)
}

// WriteCSV replaces runs.csv with a row for each record that is not nil.
func (f *Folder) WriteCSV(records []*Record) error {
	rows := [][]string{csvHeader}
	for _, record := range records {
		if record != nil {
			rows = append(rows, f.csvRow(record))
		}
	}
	return files.Write(files.File{Path: f.Path(CSVFile), Write: func(w io.Writer) error { return csv.NewWriter(w).WriteAll(rows) }})
}

// appendCSV keeps runs.csv current during a long study without writing it all again.
func (f *Folder) appendCSV(record *Record) error {
	file, err := os.OpenFile(f.Path(CSVFile), os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return errors.Join(csv.NewWriter(file).WriteAll([][]string{f.csvRow(record)}), file.Close())
}
