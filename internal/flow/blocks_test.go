package flow_test

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func TestWouldBeOnCycleIsWhatPuttingTheVertexBackShows(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(400), 8) {
		p.Key = len(p.Vertices) - 1 - seed%len(p.Vertices)
		network := flow.NewNetwork(&onBothEngines(seed, p).Graph)
		blocks := flow.NewBlocks(network, p.Key)
		for set := range testenv.Sets(p) {
			network.Remove(set...)
			for _, v := range set {
				blocks.Update()
				predicted := blocks.WouldBeOnCycle(v)
				network.Restore(v)
				blocks.Update()
				if predicted != blocks.OnCycle[v] {
					t.Fatalf("seed %d: of %v, %d was said to be on a cycle: %v", seed, set, v, predicted)
				}
				network.Remove(v)
			}
			network.Restore(set...)
		}
	}
}
