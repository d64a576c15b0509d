package lomaxc

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// Load is the all-pairs maximum flow that must pass through the key once the given vertices are removed. It is a
// what-if: the budget and protection do not apply. It gives up within a second of the context's end, with an error
// that wraps the context's.
func Load(ctx context.Context, p *problem.Problem, removed ...int) (int64, error) {
	removed, err := engine.CheckWhatIf(p, removed)
	if err != nil {
		return 0, err
	}
	return verify.LoadInTime(ctx, p, removed)
}

// Removal is the Load once one more Vertex is removed.
type Removal = search.Single

// Ranking lists single removals by falling load.
type Ranking struct {
	Removals []Removal
	Missing  []int // the vertices that a stopped run did not get to
	Stop     Stop

	Notes, Warnings []string
}

// Rank solves Single-LOMAX: it removes each unprotected vertex in turn, beside the given ones, the most
// promising first. Of the options it uses Threads and Progress. The context works as for Solve.
func Rank(ctx context.Context, p *problem.Problem, options SolveOptions, removed ...int) (*Ranking, error) {
	removed, err := engine.CheckWhatIf(p, removed)
	if err = cmp.Or(err, engine.CheckThreads(options.Threads)); err != nil {
		return nil, err
	}
	if !p.ChoosesEdges() {
		p, removed = p.WithoutEdgesOf(removed)
	}
	singles, missing := search.Singles(ctx, p.Split(), removed, options.request())
	ranking := &Ranking{Removals: singles, Missing: missing, Stop: Completed, Warnings: p.Warnings}
	ranking.Notes = slices.Concat(p.Notes, options.unusedBy("Rank"))
	if len(missing) > 0 {
		ranking.Stop = core.StopOf(ctx)
	}
	return ranking, nil
}

// KeyRanking lists the best set for each of several keys.
type KeyRanking struct {
	Results []*Result // by falling effect, then falling load, then the graph's order; those without a set come last
	Missing []int     // the keys that a stopped run did not get to
	Stop    Stop      // why, if there are any
}

// RankKeys runs the built-in search with each of the given vertices as the key, or with every vertex if none is given. The
// problem's own key does not count, and in a side constraint each key counts as not removed. Of the options it uses Threads,
// Seed and Progress. The context works as for Solve, and its time is divided equally among the keys that are not yet proven.
func RankKeys(ctx context.Context, p *problem.Problem, options SolveOptions, keys ...int) (*KeyRanking, error) {
	keys = slices.Compact(slices.Sorted(slices.Values(keys)))
	if len(keys) == 0 {
		for v := range p.Vertices {
			keys = append(keys, v)
		}
	}
	checked, err := engine.Keys(ctx, p, keys, options.request())
	if err != nil {
		return nil, err
	}
	ranking := &KeyRanking{Results: []*Result{}, Stop: Completed}
	for _, key := range keys {
		if result := checked[key]; result != nil {
			result.Notes = append(result.Notes, options.unusedBy("RankKeys")...)
			ranking.Results = append(ranking.Results, newResult(engine.WithKey(p, key), result))
		} else {
			ranking.Missing, ranking.Stop = append(ranking.Missing, key), core.StopOf(ctx)
		}
	}
	slices.SortStableFunc(ranking.Results, compareKeys)
	return ranking, nil
}

func compareKeys(a, b *Result) int {
	switch {
	case a.Status.HasSet() == b.Status.HasSet():
		return cmp.Or(cmp.Compare(b.Effect, a.Effect), cmp.Compare(b.Load, a.Load))
	case a.Status.HasSet():
		return -1
	}
	return +1
}
