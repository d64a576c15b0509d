package modelfile

import (
	"context"
	"testing"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/modelfile/namemap"
	"github.com/lomaxc/lomaxc/problem"
)

func TestDecodeDropsAProofOfAWideModelThatTheSearchCannotConfirm(t *testing.T) {
	grid, err := generate.Grid(11, 11)
	if err != nil {
		t.Fatal(err)
	}
	nameMap := &namemap.Map{Model: namemap.Model{Wide: true}, Problem: &problem.Problem{Graph: grid, Key: 13, Budget: 12}}
	d := decoder{Map: nameMap, claim: core.Claim{Optimal: true, Bound: new(int64(1))}}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	d.takeSecondOpinion(ctx)
	if d.claim.Optimal || d.claim.Bound != nil || len(d.claim.Notes) != 1 {
		t.Errorf("the claim is %+v", d.claim)
	}
}
