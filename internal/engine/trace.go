package engine

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/problem"
)

// Trace writes a Benders run's progress as CSV, a whole row at a time, so that it can be followed and
// survives a kill.
type Trace struct {
	Path  string // empty for no trace
	Start time.Time
	file  *os.File
	last  core.Progress
	err   error

	continues bool // the file has the rows of the run that left the checkpoint
}

const traceHeader = "iteration,cuts,load,bound,gap,seconds\n"

// Prepare takes up the trace of an earlier run, with its clock, if this one goes on from a checkpoint.
func (t *Trace) Prepare(checkpoint string) error {
	if !files.HasContent(checkpoint) || !files.HasContent(t.Path) {
		return files.CheckWritable(t.Path)
	}
	content, err := os.ReadFile(t.Path)
	rows, isTrace := strings.CutPrefix(string(content), traceHeader)
	if isTrace {
		seconds, _ := time.ParseDuration(strings.TrimSpace(rows[strings.LastIndex(rows, ",")+1:]) + "s") // 0 with no rows
		t.continues, t.Start = true, t.Start.Add(-seconds)
	} else if err == nil {
		err = problem.Invalid(fmt.Errorf("%s is not a trace that this run could continue; choose another name", t.Path))
	}
	return err
}

// Record adds a row when the iteration, the best load or the bound has changed. The first row
// creates the file, so a run that is refused leaves none.
func (t *Trace) Record(p core.Progress) {
	if t.Path == "" || t.err != nil || p.Bound == nil ||
		t.file != nil && p.Iterations == t.last.Iterations && p.Load == t.last.Load && *p.Bound == *t.last.Bound {
		return
	}
	header := ""
	if t.file == nil && t.continues {
		t.file, t.err = os.OpenFile(t.Path, os.O_WRONLY|os.O_APPEND, 0)
	} else if t.file == nil {
		header = traceHeader
		t.file, t.err = os.Create(t.Path)
	}
	if t.err != nil {
		return
	}
	t.last = p
	_, t.err = fmt.Fprintf(t.file, "%s%d,%d,%d,%d,%.6f,%.3f\n",
		header, p.Iterations, p.Cuts, p.Load, *p.Bound, p.Gap(), time.Since(t.Start).Seconds())
}

// Close reports any failure to write.
func (t *Trace) Close() error {
	if t.file != nil {
		if err := t.file.Close(); t.err == nil {
			t.err = err
		}
	}
	if t.err != nil {
		return fmt.Errorf("cannot write the trace: %w", t.err)
	}
	return nil
}
