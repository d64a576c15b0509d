package modelfile

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/verify"
)

// From these on, tolerances keep a solver from telling one number from the next.
const (
	leastDoubtfulCost = 10_000
	leastDoubtfulLoad = 1_000_000
)

func (d *decoder) searchBriefly(ctx context.Context) *core.Result {
	return engine.SecondOpinion(ctx, d.Problem, method.Request{}, 4*time.Second)
}

// checkCheapest is check for a model that minimises the cost. The model is blind to the load beyond the target, so
// "optimal" says only that no cheaper set reaches it.
func (d *decoder) checkCheapest(ctx context.Context, checker *verify.Checker) (*core.Result, error) {
	target, claim := d.Problem.Target.Load(checker.InitialLoad()), d.claim
	if claim.Infeasible {
		return d.searched, nil
	}
	paid := d.Problem.Cost(claim.Removed)
	if err := d.Problem.CheckRemoval(claim.Removed); err != nil {
		return nil, errors.Join(fmt.Errorf("%w: %w", core.ErrWrongAnswer, err), errMaybeEdited)
	}
	checked, err := checker.Check(ctx, core.Claim{Removed: claim.Removed, Stop: claim.Stop, Notes: claim.Notes})
	if err != nil {
		return nil, err
	}
	cost, doubt := d.Problem.Cost(checked.Removed), errMaybeEdited
	isDoubtful := d.Model.Wide || paid >= leastDoubtfulCost || target >= leastDoubtfulLoad
	if isDoubtful {
		doubt = errRounding
	}
	wrong := func(why string) error { return errors.Join(fmt.Errorf("%w: %s", core.ErrWrongAnswer, why), doubt) }
	if checked.Load < target {
		return nil, wrong(fmt.Sprintf("its set has a load of %d for a target of %d", checked.Load, target))
	} else if claim.Objective != nil && math.Abs(*claim.Objective-float64(paid)) > 0.25+1e-4*float64(paid) {
		return nil, wrong(fmt.Sprintf("it reports %v, but its set costs %d", *claim.Objective, paid))
	}
	checked.Objective, checked.Target, checked.CostBound = claim.Objective, &target, new(int64(0))
	if !claim.Optimal {
		return checked, nil
	}
	least, searched := cost, d.searchBriefly(ctx)
	if searched != nil && !searched.NoSet {
		least, checked.CostBound = min(cost, d.Problem.Cost(searched.Removed)), searched.CostBound
	}
	switch {
	case least < paid && !isDoubtful:
		return nil, wrong(fmt.Sprintf("it rules out a cost below %d, but %d is enough", paid, least))
	case !isDoubtful:
		checked.Optimal, checked.CostBound = true, &cost
	case *checked.CostBound == cost:
		checked.Optimal, checked.Proof = true, core.BySearch
	default:
		checked.Notes = append(checked.Notes,
			engine.TooWide+", and a short run of the built-in search could not confirm its proof")
	}
	if searched != nil && searched.Load > checked.Load && d.Problem.Cost(searched.Removed) <= cost {
		checked.Notes = append(checked.Notes,
			fmt.Sprintf("`lomaxc solve` finds a load of %d at no more cost", searched.Load))
	}
	return checked, nil
}
