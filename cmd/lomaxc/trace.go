package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/problem"
)

// trace writes a Benders run's progress as CSV, a whole row at a time, so that it can be followed and
// survives a kill.
type trace struct {
	path  string
	start time.Time
	file  *os.File
	last  lomaxc.Progress
	err   error

	continues bool // the file has the rows of the run that left the checkpoint
}

const traceHeader = "iteration,cuts,load,bound,gap,seconds\n"

// prepare takes up the trace of an earlier run, with its clock, if this one goes on from a checkpoint.
func (t *trace) prepare(checkpoint string) error {
	if !files.HasContent(checkpoint) || !files.HasContent(t.path) {
		return files.CheckWritable(t.path)
	}
	content, err := os.ReadFile(t.path)
	rows, isTrace := strings.CutPrefix(string(content), traceHeader)
	if isTrace {
		seconds, _ := time.ParseDuration(strings.TrimSpace(rows[strings.LastIndex(rows, ",")+1:]) + "s") // 0 with no rows
		t.continues, t.start = true, t.start.Add(-seconds)
	} else if err == nil {
		err = problem.Invalid(fmt.Errorf("%s is not a trace that this run could continue; choose another name", t.path))
	}
	return err
}

// record adds a row when the iteration, the best load or the bound has changed. The first row
// creates the file, so a run that is refused leaves none.
func (t *trace) record(p lomaxc.Progress) {
	if t.path == "" || t.err != nil || p.Bound == nil ||
		t.file != nil && p.Iterations == t.last.Iterations && p.Load == t.last.Load && *p.Bound == *t.last.Bound {
		return
	}
	header := ""
	if t.file == nil && t.continues {
		t.file, t.err = os.OpenFile(t.path, os.O_WRONLY|os.O_APPEND, 0)
	} else if t.file == nil {
		header = traceHeader
		t.file, t.err = os.Create(t.path)
	}
	if t.err != nil {
		return
	}
	t.last = p
	_, t.err = fmt.Fprintf(t.file, "%s%d,%d,%d,%d,%.6f,%.3f\n",
		header, p.Iterations, p.Cuts, p.Load, *p.Bound, relativeGapOf(p), time.Since(t.start).Seconds())
}

func (t *trace) close() error {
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
