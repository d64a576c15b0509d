package model

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/enumerate"
	"github.com/lomaxc/lomaxc/ir"
)

// sets has a column for each set, whose cost is that set's load. One row picks a set, and a row for each
// candidate ties the sets that hold it to its binary r.
type sets struct {
	plan *Plan
	r    []int // the column that removes each vertex

	// Set by measure.
	family enumerate.Family
	count  enumerate.Count
}

// loadedSet is of vertices after presolve.
type loadedSet struct {
	members []int
	load    int64
}

func newSets(_ context.Context, plan *Plan) (formulation, error) {
	return &sets{plan: plan}, nil
}

// addChoiceRows needs no budget row, which would only slow the solver: no column breaks the budget.
func (f *sets) addChoiceRows(s *modelBuilder) (built *Built) {
	built, f.r = addCandidateColumns(s, f.plan.Reduction)
	return built
}

func (f *sets) measure(ctx context.Context) (m Measure, err error) {
	presolves := f.plan.Options.Presolves()
	f.family = enumerate.Family{Reduction: f.plan.Reduction, Constrained: presolves, Undominated: presolves}
	if f.count, err = f.family.Count(ctx, MaxSets); err != nil {
		return m, err
	}
	candidates := float64(len(f.plan.Reduction.Candidates()))
	m = Measure{Exact: f.count.Exact, Sets: saturate(f.count.Sets), Size: ir.Size{
		Rows: saturate(1 + candidates), Columns: saturate(candidates + 1 + f.count.Sets), Nonzeros: saturate(candidates + f.count.Sets + f.count.Members),
	}}
	m.costs = m.Sets // but for those without load, which only evaluating them would show
	m.Range.Matrix.Add(1)
	m.Range.Bounds.Add(1)
	edges := float64(len(f.plan.Reduction.Problem.Edges))
	m.Effort = f.count.Sets * max(1.0/mostSolvableSets, edges/mostEvaluatedEdges)
	return m, nil
}

func (f *sets) addLoadRows(ctx context.Context, s *modelBuilder, built *Built) error {
	listed, err := f.evaluate(ctx)
	if err != nil {
		return err
	}
	s.model.Comments = append(s.model.Comments, fmt.Sprintf("Sets evaluated to build it: %d.", len(listed)))
	prefix, holders := s.part("set_"), make([][]int32, len(f.r))
	for i, set := range listed {
		column := s.column(ir.Column{Name: ir.Name{prefix, s.part(strconv.Itoa(i + 1))}, Upper: unbounded, Cost: built.Scale * float64(set.load)})
		s.term(column, 1)
		for _, v := range set.members {
			holders[v] = append(holders[v], int32(column))
		}
	}
	s.row(ir.Name{s.part("pick")}, ir.Equal, 1)
	for _, v := range f.plan.Reduction.Candidates() {
		for _, column := range holders[v] {
			s.term(int(column), 1)
		}
		s.term(f.r[v], -1)
		s.row(ir.Name{s.partFor("member", v)}, ir.Equal, 0)
	}
	built.BestListed, built.BestListedLoad = f.bestAllowed(listed)
	built.lists = func(set []int) bool {
		_, found := slices.BinarySearchFunc(listed, f.plan.Reduction.Reduced(set), func(listed loadedSet, wanted []int) int {
			return slices.Compare(listed.members, wanted)
		})
		return found
	}
	return nil
}

// bestAllowed returns a set of the user's vertices, and -1 for its load if there is none.
func (f *sets) bestAllowed(listed []loadedSet) ([]int, int64) {
	best := loadedSet{load: -1}
	for _, set := range listed {
		if set.load > best.load && f.plan.Reduction.Rows.Allows(set.members) {
			best = set
		}
	}
	return f.plan.Reduction.Original(best.members), best.load
}

// evaluate lists the sets in lexicographic order.
func (f *sets) evaluate(ctx context.Context) ([]loadedSet, error) {
	parts := make([][]loadedSet, f.family.Parts())
	listed := &f.plan.setsEvaluated
	listed.Store(0)
	err := f.family.Each(ctx, f.plan.Work, f.count, func(evaluator *flow.Evaluator) enumerate.Visitor {
		return func(visit enumerate.Visit) error {
			if listed.Add(1) > MaxSets {
				return tooManySets("more than "+strconv.Itoa(MaxSets), "") // the estimate fell short
			}
			load, err := evaluator.LoadKeeping(ctx, visit.MayGrow)
			parts[visit.Part] = append(parts[visit.Part], loadedSet{slices.Clone(visit.Set), load})
			return err
		}
	})
	return slices.Concat(parts...), err
}
