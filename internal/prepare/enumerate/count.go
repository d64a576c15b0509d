package enumerate

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
)

// Count is the size of a family.
type Count struct {
	Sets, Members float64 // the members are summed over the sets
	Exact         bool
}

const (
	// countingWork is about a second: the vertices and edges that an exact count may scan.
	countingWork = 500_000_000
	// An estimate draws so many chains of sets, or as many as a tenth of that work pays for.
	mostChains, fewestChains = 2000, 20
	// countless is where an estimate stops growing.
	countless = 1e17
)

// Count is exact if that takes about a second at most, and the family has no more than wanted sets or so. Otherwise
// it is an estimate. The same family always gives the same figures.
func (f Family) Count(ctx context.Context, wanted int64) (Count, error) {
	p := f.Reduction.Problem
	w := f.newWalker(flow.NewNetwork(&p.Graph))
	affordable := countingWork / int64(len(p.Vertices)+len(p.Edges))
	w.stepsLeft = min(affordable, 4*wanted+int64(len(w.candidates)))
	estimate := w.estimate(ctx, min(max(affordable/100, fewestChains), mostChains))
	if estimate.Sets > float64(2*w.stepsLeft) {
		return estimate, ctx.Err()
	}
	counted := Count{Exact: true}
	w.visit = func() error {
		counted.Sets++
		counted.Members += float64(len(w.set))
		return nil
	}
	for part := range f.Parts() {
		if err := w.walkPart(ctx, part); errors.Is(err, errOutOfSteps) {
			return Count{Sets: max(counted.Sets, estimate.Sets), Members: max(counted.Members, estimate.Members)}, nil
		} else if err != nil {
			return Count{}, err
		}
	}
	return counted, nil
}

// estimate grows random sets a member at a time. The share of those of each size that are in the family, times
// the number of all sets of that size, is an unbiased count.
func (w *walker) estimate(ctx context.Context, chains int64) (sum Count) {
	var required []int
	if w.Constrained {
		required = w.tally.Required()
	}
	free := slices.DeleteFunc(slices.Clone(w.candidates), func(v int) bool { return slices.Contains(required, v) })
	random := rand.New(rand.NewPCG(0, 0))
	for chain := int64(0); chain < chains && sum.Sets < countless && ctx.Err() == nil; chain++ {
		for _, v := range required {
			w.add(v)
		}
		for size, ofSize := 0, 1/float64(chains); w.left >= 0 && !w.isDominated() && ofSize < countless; size++ {
			if w.isAllowed() {
				sum.Sets += ofSize
				sum.Members += ofSize * float64(len(w.set))
			}
			if size == len(free) {
				break
			}
			drawn := size + random.IntN(len(free)-size)
			free[size], free[drawn] = free[drawn], free[size]
			w.add(free[size])
			ofSize *= float64(len(free)-size) / float64(size+1)
		}
		for len(w.set) > 0 {
			w.dropLast()
		}
	}
	return sum
}
