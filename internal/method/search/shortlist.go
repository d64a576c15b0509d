package search

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
)

// This file lets a solver prove a list of the best N sets. The list is first filled with any N minimal sets. The method
// then cuts off from its model the known sets that are Better than the Last, and solves it. A set above the last one is
// added, and the model is solved again. Once the solver's bound is no more than the last one's load, every set above it
// is a known one, so the list is proven.

// Shortlist ranks sets for a method whose solver gives one at a time. Its sets are of the user's vertices.
type Shortlist struct {
	in       *instance
	complete bool // it has every minimal set, which are fewer than asked for

	better    map[string]*scored // the sets that beat the last one when they were added, minimal or not
	centres   [][]int            // those of them whose neighbours are still to be tried
	tried     map[uint64]bool    // hashes; a clash only leaves a set to the solver
	allowance int                // of neighbours, for the next call of Explore
}

// NewShortlist fills the list with any sets, since no bound rules one out before that. The reduction must be the
// model's. It returns nil for a request that asks for one set. Its only error is the context's.
func NewShortlist(ctx context.Context, prepared *prepare.Prepared, request method.Request) (*Shortlist, error) {
	if request.Top < 2 {
		return nil, nil
	}
	in, err := newInstance(ctx, prepared, request)
	if err != nil {
		return nil, err
	}
	s := &Shortlist{in: in, better: map[string]*scored{}, tried: map[uint64]bool{}, allowance: 2000}
	if !request.NoStart && request.StartFrom == nil {
		warming, cancel := timelimit.Share(ctx, 4)
		in.annealBriefly(warming)
		cancel()
	}
	filling, stop := context.WithCancel(ctx)
	defer stop()
	search := newTreeSearch(in, time.Microsecond)
	search.betweenSets = func() {
		if in.ranking.isFull() {
			stop()
		}
	}
	s.complete = search.walk(filling, in.node(wholeSearch())) == nil && !in.ranking.isFull()
	for _, ranked := range in.ranking.sets {
		s.remember(ranked)
	}
	if !request.NoStart {
		s.Explore(ctx)
	}
	return s, nil
}

func (s *Shortlist) last() *scored {
	if !s.in.ranking.isFull() {
		return s.in.incumbent.best.Load()
	}
	return s.in.toBeat()
}

// Last is the set to beat, which stays in the model. Its load is -1 if no set is known.
func (s *Shortlist) Last() (set []int, load int64) {
	return s.in.reduction.Original(s.last().set), s.last().load
}

// Better lists the known sets whose load is above the last one's.
func (s *Shortlist) Better() (sets [][]int) {
	for _, known := range s.better {
		if known.load > s.last().load {
			sets = append(sets, s.in.reduction.Original(known.set))
		}
	}
	slices.SortFunc(sets, slices.Compare)
	return sets
}

// Add takes an allowed set of the model, and returns its load. Its only error is the context's.
func (s *Shortlist) Add(ctx context.Context, set []int) (load int64, err error) {
	ctx, cancel := timelimit.Grace(ctx, timelimit.Moment)
	defer cancel()
	return s.add(ctx, s.in.reduction.Reduced(set))
}

func (s *Shortlist) add(ctx context.Context, set []int) (int64, error) {
	load, err := s.in.consider(ctx, set)
	if err == nil {
		s.remember(&scored{set, load})
	}
	return load, err
}

func (s *Shortlist) remember(known *scored) {
	s.tried[flow.Hash(known.set)] = true
	if key := fmt.Sprint(known.set); known.load > s.last().load && s.better[key] == nil {
		s.better[key] = known
		s.centres = append(s.centres, known.set)
	}
}

// Explore tries the neighbours of the better sets, twice as many at each call. Most are no better for a member that
// adds nothing, and each would otherwise cost a solve.
func (s *Shortlist) Explore(ctx context.Context) {
	ctx, cancel := timelimit.Share(ctx, 4)
	defer cancel()
	limit := len(s.tried) + s.allowance
	s.allowance = min(2*s.allowance, 1<<20)
	for ; len(s.centres) > 0; s.centres = s.centres[1:] {
		for set := range s.in.reduction.SetsAround(s.centres[0]) {
			if len(s.tried) >= limit || ctx.Err() != nil {
				return
			}
			if !s.tried[flow.Hash(set)] {
				_, _ = s.add(ctx, set) // the loop ends with the context
			}
		}
	}
}

// Lift turns progress on the sets that are left in the model into progress on all sets.
func (s *Shortlist) Lift(progress core.Progress) core.Progress {
	progress.Load = max(progress.Load, s.in.incumbent.best.Load().load)
	if progress.Bound != nil {
		progress.Bound = new(max(*progress.Bound, progress.Load))
	}
	return progress
}

// Best is the best set so far.
func (s *Shortlist) Best() []int { return s.in.reduction.Original(s.in.incumbent.best.Load().set) }

// Finish turns a claim about the sets that are left in the model into one about all sets.
func (s *Shortlist) Finish(claim core.Claim) core.Claim {
	claim.Alternatives = s.in.alternatives()
	claim.AlternativesProven = s.complete || s.in.ranking.isFull() && claim.Bound != nil && *claim.Bound <= s.last().load
	lifted := s.Lift(core.Progress{Bound: claim.Bound})
	claim.Removed, claim.Load, claim.Bound = s.Best(), lifted.Load, lifted.Bound
	claim.Objective, claim.Optimal = nil, false
	if s.complete && len(claim.Alternatives) > 0 {
		claim.Notes = append(claim.Notes,
			"there are no further sets to list, which the built-in search has shown in place of the solver")
	}
	return claim
}
