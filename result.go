package lomaxc

import (
	"time"

	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// Status says whether a result is proven.
type Status string

// The statuses. Removing nothing is always feasible, so there is no other.
const (
	Optimal  Status = "optimal"
	Feasible Status = "feasible"
)

// Stop says why a run ended.
type Stop string

// The reasons to stop.
const (
	Completed   Stop = "completed"
	TimeLimit   Stop = "time_limit"
	Interrupted Stop = "interrupted"
)

// Method is a way to find the best set.
type Method string

// The methods. MIP and Benders need an external solver.
const (
	Search  Method = "search"  // exact, and the default
	MIP     Method = "mip"     // exact
	Benders Method = "benders" // exact
	Anneal  Method = "anneal"
	Genetic Method = "genetic"
	Brute   Method = "brute" // exact; evaluates every set
)

// Result is a removed set, checked on the graph. It encodes as the JSON of the command line.
type Result struct {
	Status      Status   `json:"status"`
	Stop        Stop     `json:"stop"`
	Key         string   `json:"key"`
	Budget      int64    `json:"budget"`  // for no limit, the cost of every vertex but the key
	Removed     []string `json:"removed"` // none can be put back without lowering the load
	Load        int64    `json:"load"`    // recomputed by max-flow on the original graph
	InitialLoad int64    `json:"initial_load"`
	Effect      int64    `json:"effect"`
	Bound       *int64   `json:"bound"` // no set has a larger load; nil if unknown

	Method          Method   `json:"method"`
	Solver          *string  `json:"solver"`
	SolverObjective *float64 `json:"solver_objective"` // in units of load
	Iterations      *int     `json:"iterations,omitempty"`
	Cuts            *int     `json:"cuts,omitempty"`
	Nodes           *int64   `json:"nodes,omitempty"` // of a solver's tree, or sets that a built-in method looked at
	Seconds         float64  `json:"seconds"`

	Graph GraphSize `json:"graph"`
	Notes []string  `json:"notes,omitempty"`
}

// GraphSize counts the user's graph.
type GraphSize struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
}

// secondsSince divides whole microseconds, so that the figure prints with six decimals at most.
func secondsSince(start time.Time) float64 { return float64(time.Since(start).Microseconds()) / 1e6 }

// newResult describes a checked answer. The caller adds how it was found.
func newResult(p *problem.Problem, checked verify.Checked) *Result {
	result := &Result{
		Status: Feasible, Stop: Completed, Key: p.Vertices[p.Key].Name, Budget: p.Limit(),
		Removed: p.Names(checked.Removed), Load: checked.Load, InitialLoad: checked.InitialLoad, Bound: checked.Bound,
		Graph: GraphSize{len(p.Vertices), len(p.Edges)}, Notes: checked.Notes,
	}
	result.Effect = result.Load - result.InitialLoad
	if checked.Optimal {
		result.Status = Optimal
	}
	return result
}
