package model

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/prepare/bounds"
)

// UseLastingFlows gives a measured tight model the bounds that it would have if there were too many sets to probe.
func (p *Plan) UseLastingFlows(ctx context.Context) (err error) {
	if t, isTight := p.formulation.(*tight); isTight {
		t.probed = nil
		t.lasting, err = bounds.NewLasting(ctx, t.reduction)
	}
	return err
}
