package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// Whatever its parameters, the bound covers the present set and every larger one that spares the used vertices.
func TestCutBoundCoversEverySetThatSparesItsFlows(t *testing.T) {
	tight := 0
	for seed, p := range testenv.Varied(testenv.Fewer(2000), 11) {
		rng, reference := rand.New(rand.NewPCG(uint64(seed), 0)), flow.NewEvaluator(p)
		p.Budget = 4
		if seed%2 == 0 {
			p = testenv.Padded(p, 70)
		}
		b, avoid := newCutBound(flow.NewEvaluator(p), p.Key), flow.NewAvoidSet(len(p.Vertices))
		b.blocks.Update()
		if err := b.takePairFlows(t.Context()); err != nil {
			t.Fatal(err)
		}
		b.survey()
		if b.evaluator.PairLimit() == 0 {
			continue
		}
		var gates []int32
		for v := range int32(len(p.Vertices)) {
			if b.isGate(v) {
				gates = append(gates, v)
			}
		}
		for range 4 {
			params := boundParams{root: gates[rng.IntN(len(gates))], level: rng.Int64N(b.pairFlows.clusters[0].flow + 2)}
			avoid.Clear()
			for v := range p.Vertices {
				if p.Removable(v) {
					avoid.Add(int32(v))
				}
			}
			plain, load := b.compute(t.Context(), params, nil, flow.Unlimited), testenv.QuickLoad(p, nil)
			if plain < load {
				t.Fatalf("seed %d, %v: the bound %d is below the load %d", seed, params, plain, load)
			}
			if plain == load {
				tight++
			}
			bound := b.compute(t.Context(), params, avoid, flow.Unlimited)
			for set := range testenv.Sets(p) {
				if slices.ContainsFunc(set, func(v int) bool { return !avoid.Avoids(int32(v)) }) {
					continue
				}
				if load := testenv.Must(reference.LoadWithout(t.Context(), set...)); load > bound {
					t.Fatalf("seed %d, %v: without %v the load is %d, above the bound %d", seed, params, set, load, bound)
				}
			}
		}
	}
	if tight == 0 {
		t.Error("the bound never equals the load, so this test could not see it fall too low")
	}
}
