// Package core holds what the stages hand to each other: a method's Claim, the Result that the check
// makes of it, and the Progress and Stop of a run.
package core

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/problem"
)

// Method is a way to find the best set.
type Method string

// Status says whether a result is proven.
type Status string

// The statuses.
const (
	Optimal    Status = "optimal"
	Feasible   Status = "feasible"
	Infeasible Status = "infeasible" // no set is allowed
	Unknown    Status = "unknown"    // the run stopped before it had found an allowed set
)

// HasSet reports whether a result's Removed, Load and Effect mean anything.
func (s Status) HasSet() bool { return s == Optimal || s == Feasible }

// Stop says why a run ended.
type Stop string

// The reasons to stop.
const (
	Completed   Stop = "completed"
	TimeLimit   Stop = "time_limit"
	Interrupted Stop = "interrupted"
	SolverLimit Stop = "limit" // one of the solver's own, such as on nodes
	OutOfMemory Stop = "out_of_memory"
	NoLicence   Stop = "licence" // the solver's is missing, or too small for the model
	Failed      Stop = "error"
)

// Proof says whose proof the result of a solver's method rests on.
type Proof string

// The provers.
const (
	BySolver Proof = "solver"
	BySearch Proof = "search"
)

// StopOf says why a run that did not finish was stopped. A solver may stop just short of the deadline.
func StopOf(ctx context.Context) Stop {
	if errors.Is(ctx.Err(), context.Canceled) {
		return Interrupted
	}
	return TimeLimit
}

// Progress is the state of a run. A field that does not apply to the method is zero.
type Progress struct {
	Budget int64
	Load   int64  // the best so far; from a solver's log it is not yet checked
	Bound  *int64 // nil if unknown

	Done       float64       // Search: roughly the share finished
	Left       time.Duration // Search: an estimate, once there is one
	OutOfReach bool          // Search: no proof is expected in time

	Building float64 // while sets are evaluated for a model: the share done

	Nodes              int64 // MIP
	Iterations, Cuts   int   // Benders
	Keys, ProvenKeys   int   // RankKeys, which has no Load or Bound
	Trials, DoneTrials int   // Perturb, likewise
}

// Gap is how far the bound, which must be known, lies above the load, as a share of that.
func (p Progress) Gap() float64 { return float64(max(*p.Bound-p.Load, 0)) / float64(max(p.Load, 1)) }

// Result is a claim as the graph has confirmed it: Removed needs all its members, Load is recomputed by
// max-flow, and Optimal says that the bound meets it.
type Result struct {
	Claim
	Budget, InitialLoad int64
	NoSet               bool     // no allowed set is known, so Removed and Load mean nothing
	Clash               []string // if Infeasible, statements that allow no set together

	// For a problem with a target: the load to reach, and a cost below which no set does. Optimal then says that the
	// set costs just that, Infeasible that no set reaches the target, and Bound holds for the sets that cost no more.
	Target, CostBound *int64

	Method  Method
	Solver  string  // empty for a built-in method
	Proof   Proof   // empty for a built-in method, and without a proof
	Elapsed float64 // seconds in all
}

// Status sums up the result.
func (r *Result) Status() Status {
	switch {
	case r.Infeasible:
		return Infeasible
	case r.NoSet:
		return Unknown
	case r.Optimal:
		return Optimal
	}
	return Feasible
}

// GraphSize counts a graph.
type GraphSize struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
}

// SizeOf counts a problem's graph.
func SizeOf(p *problem.Problem) GraphSize {
	vertices, edges := p.Size()
	return GraphSize{vertices, edges}
}

// SecondsSince divides whole microseconds, so that the figure prints with six decimals at most.
func SecondsSince(start time.Time) float64 { return float64(time.Since(start).Microseconds()) / 1e6 }

// Shard is part Index of Count, from 1. The zero value is the whole. It serves as a flag.
type Shard struct{ Index, Count int }

// Has reports whether the task at a position of a list belongs to the shard. Each round of the
// deal starts one shard further on, or with as many shards as a study has configurations each would get only one.
func (s Shard) Has(position int) bool {
	return s.Count == 0 || (position+position/s.Count)%s.Count == s.Index-1
}

// Type is the form in which a shard is written.
func (*Shard) Type() string { return "I/N" }

func (s *Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Set reads I/N.
func (s *Shard) Set(text string) error {
	left, right, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(left)
	count, countErr := strconv.Atoi(right)
	if indexErr != nil || countErr != nil || index < 1 || index > count {
		return errors.New("write I/N with I from 1 to N, such as 2/8")
	}
	*s = Shard{index, count}
	return nil
}

// WithFormerNames returns p with each vertex named by its alias, if it has one. That is the problem that the same
// graph file gave before its labels were read, and the one that files stored then belong to.
func WithFormerNames(p *problem.Problem) *problem.Problem {
	former := p.Clone()
	for v, vertex := range former.Vertices {
		former.Vertices[v].Name, former.Vertices[v].Alias = cmp.Or(vertex.Alias, vertex.Name), ""
	}
	return former
}
