// Package search finds the best set with no external solver: exactly, by heuristics, or by brute force.
package search

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// trimGrace is how long a stopped method may take to put back what its set does not need.
const trimGrace = 2 * timelimit.Moment

// run gives a problem to a method, which says whether it finished and whether that is a proof.
func run(ctx context.Context, prepared *prepare.Prepared, request method.Request, solve func(*instance) (finished, proven bool)) (core.Claim, error) {
	if len(prepared.Reduction.Candidates()) == 0 {
		return core.Claim{Optimal: true, AlternativesProven: true, Stop: core.Completed, Nodes: new(int64(0))}, nil
	}
	in, err := newInstance(ctx, prepared, request)
	if err != nil {
		return core.Claim{}, err
	}
	finished, proven := solve(in)
	return in.claim(ctx, finished, proven), nil
}

// DegreeBound is for a run that was stopped before it had a flow tree: a pair's load is at most either
// end's degree, and half the key's.
func DegreeBound(p *problem.Problem) int64 {
	degree, weights := make([]int64, len(p.Vertices)), make([]int64, len(p.Vertices))
	for _, e := range p.Edges {
		degree[e.U] += e.Capacity
		degree[e.V] += e.Capacity
	}
	limit := degree[p.Key] / 2
	for v, vertex := range p.Vertices {
		degree[v], weights[v] = min(degree[v], limit), vertex.Weight
	}
	weights[p.Key] = 0
	return flow.SumOfSmaller(degree, weights)
}

// claim counts the sets looked at since the last one.
func (in *instance) claim(ctx context.Context, finished, proven bool) core.Claim {
	best := in.incumbent.best.Load()
	// A proof prefers the fewest vertices, so its set needs them all.
	claim := core.Claim{Load: best.load, Bound: new(best.load), Minimal: true, Stop: core.Completed, Nodes: new(in.incumbent.visits.Swap(0))}
	if !finished {
		claim.Stop = core.StopOf(ctx)
	}
	set := best.set
	if !proven && in.depth() > 0 {
		ctx, cancel := timelimit.Grace(ctx, trimGrace)
		defer cancel()
		var err error
		set, claim.Load, err = in.evaluator.Trim(ctx, set, best.load, in.rows.Allows)
		claim.Bound, claim.Minimal = new(in.bound.Load()), err == nil
		in.incumbent.offer(set, claim.Load)
	}
	claim.Removed, claim.Alternatives, claim.AlternativesProven = in.reduction.Original(set), in.alternatives(), proven
	return claim
}

// report adds the best load and the bound to a state, and passes it on with the best set.
func (in *instance) report(progress core.Progress) {
	best := in.incumbent.best.Load()
	if in.request.OfferSet != nil {
		in.request.OfferSet(in.reduction.Original(best.set))
	}
	progress.Budget, progress.Load, progress.Bound = in.budget, max(best.load, 0), new(in.bound.Load())
	in.request.Report(progress)
}

// reportBest keeps the caller informed of the best load until the returned function is called.
func (in *instance) reportBest() (stop func()) {
	return timelimit.Watch(func() { in.report(core.Progress{}) })
}
