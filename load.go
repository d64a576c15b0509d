package lomaxc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// Load is the all-pairs maximum flow that must pass through the key once the given vertices are
// removed. It is a what-if: the budget and protection do not apply.
func Load(p *problem.Problem, removed ...int) (int64, error) {
	return LoadContext(context.Background(), p, removed...)
}

// LoadContext is Load that gives up within a second of the context's end, with an error that wraps the context's.
func LoadContext(ctx context.Context, p *problem.Problem, removed ...int) (int64, error) {
	removed, err := checkWhatIf(p, removed)
	if err != nil {
		return 0, err
	}
	return verify.LoadInTime(ctx, p, removed)
}

// checkWhatIf returns the removed vertices without repeats.
func checkWhatIf(p *problem.Problem, removed []int) ([]int, error) {
	if p.Key == problem.NoKey {
		return nil, problem.Invalid(errors.New("a load needs a key"))
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := checkIndices(p, removed); err != nil {
		return nil, err
	}
	if slices.Contains(removed, p.Key) {
		return nil, problem.Invalid(p.CheckRemoval([]int{p.Key}))
	}
	return slices.Compact(slices.Sorted(slices.Values(removed))), nil
}

func checkIndices(p *problem.Problem, vertices []int) error {
	for _, v := range vertices {
		if v < 0 || v >= len(p.Vertices) {
			return problem.Invalid(fmt.Errorf("there is no vertex with index %d", v))
		}
	}
	return nil
}

// Removal is the load once one more vertex is removed.
type Removal struct {
	Vertex int
	Load   int64
}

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
	removed, err := checkWhatIf(p, removed)
	if err = cmp.Or(err, engine.CheckThreads(options.Threads)); err != nil {
		return nil, err
	}
	singles, missing := search.Singles(ctx, p, removed, options.request())
	ranking := &Ranking{Missing: missing, Stop: Completed, Warnings: p.Warnings}
	ranking.Notes = slices.Concat(p.Notes, options.unusedBy("Rank"))
	for _, single := range singles {
		ranking.Removals = append(ranking.Removals, Removal(single))
	}
	if len(missing) > 0 {
		ranking.Stop = Stop(core.StopOf(ctx))
	}
	return ranking, nil
}

// RankRemovals is Rank on every core, and fails if the context ends first.
func RankRemovals(ctx context.Context, p *problem.Problem, removed ...int) ([]Removal, error) {
	ranking, err := Rank(ctx, p, SolveOptions{}, removed...)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	return ranking.Removals, nil
}
