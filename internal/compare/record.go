package compare

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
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
