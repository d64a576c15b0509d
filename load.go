package lomaxc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// Load is the all-pairs maximum flow that must pass through the key once the given vertices are
// removed. It is a what-if: the budget and protection do not apply.
func Load(p *problem.Problem, removed ...int) (int64, error) {
	removed, err := checkWhatIf(p, removed)
	if err != nil {
		return 0, err
	}
	return verify.Load(context.Background(), p, removed)
}

// checkWhatIf returns the removed vertices without repeats.
func checkWhatIf(p *problem.Problem, removed []int) ([]int, error) {
	if p.Key == problem.NoKey {
		return nil, problem.Invalid(errors.New("a load needs a key"))
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	for _, v := range removed {
		if v < 0 || v >= len(p.Vertices) {
			return nil, problem.Invalid(fmt.Errorf("there is no vertex with index %d", v))
		}
		if v == p.Key {
			return nil, problem.Invalid(p.CheckRemoval([]int{v}))
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(removed))), nil
}

// Removal is the load once one more vertex is removed.
type Removal struct {
	Vertex int
	Load   int64
}

// RankRemovals solves Single-LOMAX: it removes each unprotected vertex in turn, beside the given
// ones, and ranks them by falling load.
func RankRemovals(ctx context.Context, p *problem.Problem, removed ...int) ([]Removal, error) {
	removed, err := checkWhatIf(p, removed)
	if err != nil {
		return nil, err
	}
	var ranking []Removal
	for v := range p.Vertices {
		if _, isRemoved := slices.BinarySearch(removed, v); p.Removable(v) && !isRemoved {
			ranking = append(ranking, Removal{Vertex: v})
		}
	}
	var workers sync.WaitGroup
	threads := min(runtime.GOMAXPROCS(0), len(ranking))
	for first := range threads {
		workers.Go(func() {
			evaluator := flow.NewEvaluator(p)
			evaluator.Remove(removed...)
			for i := first; i < len(ranking) && ctx.Err() == nil; i += threads {
				ranking[i].Load = evaluator.LoadWithout([]int{ranking[i].Vertex})
			}
		})
	}
	workers.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	slices.SortStableFunc(ranking, func(a, b Removal) int { return cmp.Compare(b.Load, a.Load) })
	return ranking, nil
}
