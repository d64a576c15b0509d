package main

import (
	"fmt"
	"os"
	"time"

	"github.com/lomaxc/lomaxc"
)

// trace writes a Benders run's progress as CSV, a whole row at a time, so that it can be followed and
// survives a kill.
type trace struct {
	path  string
	start time.Time
	file  *os.File
	last  lomaxc.Progress
	err   error
}

// record adds a row when the iteration, the best load or the bound has changed. The first row
// creates the file, so a run that is refused leaves none.
func (t *trace) record(p lomaxc.Progress) {
	if t.path == "" || t.err != nil || p.Bound == nil ||
		t.file != nil && p.Iterations == t.last.Iterations && p.Load == t.last.Load && *p.Bound == *t.last.Bound {
		return
	}
	header := ""
	if t.file == nil {
		t.file, t.err = os.Create(t.path)
		if t.err != nil {
			return
		}
		header = "iteration,cuts,load,bound,gap,seconds\n"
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
