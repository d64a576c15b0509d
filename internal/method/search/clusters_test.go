package search

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func TestClusterSumsMatchTheSumOverPairs(t *testing.T) {
	halved := 0
	for seed, p := range testenv.Varied(testenv.Fewer(1000), 12) {
		n, rng := len(p.Vertices), rand.New(rand.NewPCG(uint64(seed), 0))
		b := newCutBound(flow.NewEvaluator(p), p.Key)
		with := make([]int64, n*n)
		if err := cmp.Or(b.evaluator.PairFlows(t.Context(), with, make([]int64, n*n)), b.takePairFlows(t.Context())); err != nil {
			t.Fatal(err)
		}
		if gone := rng.IntN(n); gone != p.Key {
			b.network.Remove(gone)
		}
		b.blocks.Update()
		b.survey()

		level, leastCut := rng.Int64N(10), make([]int64, n)
		var ends []int
		for v, gate := range b.blocks.Gate {
			if gate != flow.NoGate {
				ends, leastCut[v] = append(ends, v), min(level, rng.Int64N(12))
			}
		}
		slices.SortFunc(ends, func(u, v int) int { return cmp.Compare(leastCut[u], leastCut[v]) })
		got, want := b.pairFlows.sumAbove(level), int64(0)
		for i, s := range ends {
			got += b.pairFlows.sumBelow(level, int32(s), b.evaluator.Weights[s], leastCut[s])
			for _, u := range ends[i+1:] {
				load := min(max(with[s*n+u]-leastCut[s], 0), b.evaluator.PairLimit())
				if reach := with[s*n+p.Key]; reach < with[s*n+u] && reach/2 < load {
					load = reach / 2
					halved++
				}
				want += load * b.evaluator.Weights[s] * b.evaluator.Weights[u]
			}
		}
		if got != want {
			t.Fatalf("seed %d: the clusters give %d, the pairs %d", seed, got, want)
		}
	}
	if halved == 0 {
		t.Error("no pair was ever held back by the cut round its cluster")
	}
}
