package constraints

import (
	"context"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// Verdict says whether some set is allowed.
type Verdict int

// The verdicts.
const (
	Undecided Verdict = iota
	Feasible
	Infeasible
)

// Efforts for Find, in terms looked at. Brief takes a fraction of a second.
const (
	Brief     = 20_000_000
	Unlimited = math.MaxInt64
)

// Find looks for an allowed set, whatever its load, until the effort is spent or the context ends.
func Find(ctx context.Context, p *problem.Problem, effort int64) ([]int, Verdict) {
	f := newFinder(p, effort)
	verdict := f.extend(ctx)
	return slices.Sorted(slices.Values(f.set)), verdict
}

// finder goes depth first from the empty set, and adds only vertices that mend a broken row.
type finder struct {
	tally  *Tally
	set    []int
	isKept []bool
	left   int64

	size, work, effort int64
}

func newFinder(p *problem.Problem, effort int64) *finder {
	rows := New(p)
	f := &finder{tally: rows.NewTally(), isKept: make([]bool, len(rows.columns)), left: p.Limit(), effort: effort}
	for _, row := range rows.rows {
		f.size += int64(1 + len(row.lowering) + len(row.raising))
	}
	return f
}

func (f *finder) isOpen(v int32) bool {
	return !f.isKept[v] && f.tally.cost(int(v)) <= f.left && !f.tally.Bars(int(v))
}

// extend leaves the set as it was, unless it has made an allowed one of it.
func (f *finder) extend(ctx context.Context) Verdict {
	if f.tally.Met() {
		return Feasible
	}
	if f.work > f.effort || ctx.Err() != nil {
		return Undecided
	}
	f.work += f.size
	repairs, _ := f.tally.Repairs(f.isOpen, f.left)
	repairs = slices.Clone(repairs)
	defer func() {
		for _, v := range repairs {
			f.isKept[v] = false
		}
	}()
	// Combining the rows is tried once the branches have cost more than it does.
	combineAt := f.work + combiningSweeps*f.size
	for _, v := range repairs {
		if f.work > combineAt {
			combineAt = math.MaxInt64
			if f.rowsContradict() {
				break
			}
		}
		if verdict := f.try(ctx, int(v)); verdict != Infeasible {
			return verdict
		}
		f.isKept[v] = true
	}
	return Infeasible
}

func (f *finder) try(ctx context.Context, v int) Verdict {
	f.set = append(f.set, v)
	f.left -= f.tally.cost(v)
	f.tally.Remove(v)
	verdict := f.extend(ctx)
	if verdict != Feasible {
		f.set = f.set[:len(f.set)-1]
		f.left += f.tally.cost(v)
		f.tally.Restore(v)
	}
	return verdict
}

// combiningSweeps is how often each vertex's share is adjusted.
const combiningSweeps = 100

// relaxation lets a share of each open vertex go. Its rows, with the budget last, are divided by their largest
// coefficients.
type relaxation struct {
	columns [][]scaledEntry
	slack   []float64 // by row, with no share taken
}

type scaledEntry struct {
	row         int
	coefficient float64
}

// relax leaves out the vertices that lower no row.
func (f *finder) relax() (r relaxation) {
	budget := len(f.tally.rows)
	largest := make([]float64, budget+1)
	for v, column := range f.tally.columns {
		if !f.tally.MayNeed(v) || !f.isOpen(int32(v)) {
			continue
		}
		entries := []scaledEntry{{budget, float64(f.tally.cost(v))}}
		for _, entry := range column {
			entries = append(entries, scaledEntry{entry.Row, float64(entry.Coefficient)})
		}
		for _, entry := range entries {
			largest[entry.row] = max(largest[entry.row], math.Abs(entry.coefficient))
		}
		r.columns = append(r.columns, entries)
	}
	for _, column := range r.columns {
		for i, entry := range column {
			column[i].coefficient /= largest[entry.row]
		}
	}
	for row, slack := range f.tally.slack {
		r.slack = append(r.slack, float64(slack)/max(largest[row], 1))
	}
	r.slack = append(r.slack, float64(f.left)/max(largest[budget], 1))
	return r
}

// rowsContradict looks for a weighted sum of the rows that no choice of the open vertices meets, as for "at least 11"
// and "at most 10" of the same thirty, where branching would take for ever. Any weights give a valid test. Good ones
// are the excesses of the rows at the shares that minimise the sum of their squares, which coordinate descent comes
// close to.
func (f *finder) rowsContradict() bool {
	f.work += combiningSweeps * f.size
	r := f.relax()
	shares, excess := make([]float64, len(r.columns)), make([]float64, len(r.slack))
	for row, slack := range r.slack {
		excess[row] = -slack
	}
	for range combiningSweeps {
		for i, column := range r.columns {
			var squares float64
			for _, entry := range column {
				squares += entry.coefficient * entry.coefficient
			}
			share := min(max(shares[i]-weighted(column, excess)/squares, 0), 1)
			for _, entry := range column {
				excess[entry.row] += entry.coefficient * (share - shares[i])
			}
			shares[i] = share
		}
		if r.isRefutedBy(excess) {
			return true
		}
	}
	return false
}

// weighted is a vertex's coefficient in the sum of the rows. A negative weight counts as 0.
func weighted(column []scaledEntry, weights []float64) (coefficient float64) {
	for _, entry := range column {
		coefficient += max(weights[entry.row], 0) * entry.coefficient
	}
	return coefficient
}

func (r relaxation) isRefutedBy(weights []float64) bool {
	var leastExcess, magnitude float64
	for row, slack := range r.slack {
		leastExcess -= max(weights[row], 0) * slack
		magnitude += max(weights[row], 0) * (math.Abs(slack) + float64(len(r.columns)))
	}
	for _, column := range r.columns {
		leastExcess += min(weighted(column, weights), 0)
	}
	const roundingError = 1e-8 // above that of the longest sum
	return leastExcess > roundingError*magnitude
}
