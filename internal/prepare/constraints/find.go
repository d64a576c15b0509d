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
