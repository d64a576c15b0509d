package lomaxc

import (
	"cmp"
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/problem"
)

// KeyRanking lists the best set for each of several keys.
type KeyRanking struct {
	Results []*Result // by falling effect, then falling load, then the graph's order; those without a set come last
	Missing []int     // the keys that a stopped run did not get to
}

// RankKeys runs the built-in search with each of the given vertices as the key, or with every vertex if none is given. The
// problem's own key does not count, and in a side constraint each key counts as not removed. Of the options it uses Threads,
// Seed and Progress. The context works as for Solve, and its time is divided equally among the keys that are not yet proven.
func RankKeys(ctx context.Context, p *problem.Problem, options SolveOptions, keys ...int) (*KeyRanking, error) {
	if err := checkIndices(p, keys); err != nil {
		return nil, err
	}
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
	ranking := &KeyRanking{Results: []*Result{}}
	for _, key := range keys {
		if result := checked[key]; result != nil {
			result.Notes = append(result.Notes, options.unusedBy("RankKeys")...)
			ranking.Results = append(ranking.Results, newResult(engine.WithKey(p, key), result))
		} else {
			ranking.Missing = append(ranking.Missing, key)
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
