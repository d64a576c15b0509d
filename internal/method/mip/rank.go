package mip

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare"
)

// rank solves again and again without the sets that beat the last of the list, until no other does.
func rank(ctx context.Context, prepared *prepare.Prepared, plan *model.Plan, request method.Request) (core.Claim, error) {
	list, err := search.NewShortlist(ctx, plan.Prepared(), request)
	if err != nil {
		return core.Claim{}, err
	}
	built, err := plan.MIP(ctx)
	if err != nil {
		return list.Finish(core.Claim{}), err
	}
	built = scaled(built, request)
	report := request.Report
	request.Progress = func(progress core.Progress) { report(list.Lift(progress)) }
	total := core.Claim{Nodes: new(int64(0))}
	for {
		last := core.Claim{Stop: core.Completed}
		last.Removed, last.Load = list.Last()
		claim, err := solve(ctx, prepared, built.Without(list.Better()), request, last)
		addRound(&total, claim)
		dropUnfinishedProof(&total, last.Load)
		if err != nil || claim.Objective == nil {
			return list.Finish(total), err
		}
		if err := prepared.Problem.CheckRemoval(claim.Removed); err != nil {
			return list.Finish(total), fmt.Errorf("%w: %w", core.ErrWrongAnswer, err)
		}
		load, err := list.Add(ctx, claim.Removed)
		if err != nil {
			total.Stop = core.StopOf(ctx)
			return list.Finish(total), nil
		}
		if claim.Optimal && claim.Bound == nil {
			total.Bound, total.Unfinished = &load, false
		}
		dropUnfinishedProof(&total, load)
		if known := max(load, last.Load); total.Bound != nil && *total.Bound < known {
			return list.Finish(total), fmt.Errorf("%w: it rules out a load above %d, but %d can be had", core.ErrWrongAnswer, *total.Bound, known)
		}
		if claim.Unfinished || load <= last.Load {
			return list.Finish(total), nil
		}
		list.Explore(ctx)
		if finished := list.Finish(total); finished.AlternativesProven {
			return finished, nil
		}
	}
}

func dropUnfinishedProof(total *core.Claim, load int64) {
	if total.Unfinished && total.Bound != nil && *total.Bound <= load {
		total.Bound, total.Unfinished = nil, false
	}
}

// addRound keeps an earlier bound where a solve has none or a weaker one. It still holds, as the sets that have come back
// into the model since are no better than the last of the list.
func addRound(total *core.Claim, round core.Claim) {
	if round.Bound != nil && (total.Bound == nil || *round.Bound < *total.Bound) {
		total.Bound, total.Unfinished = round.Bound, round.Unfinished
	}
	total.Stop, total.Infeasible = round.Stop, round.Infeasible
	*total.Nodes += *cmp.Or(round.Nodes, new(int64(0)))
	total.PeakMemory = max(total.PeakMemory, round.PeakMemory)
	total.Notes = core.AddNotes(total.Notes, round.Notes...)
}
