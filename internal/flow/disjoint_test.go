package flow_test

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// reached is the set of vertices that some terminal reaches once those in cut are gone, as bits.
func reached(neighbours [][]int, terminals, cut uint) uint {
	found := terminals &^ cut
	for before := uint(0); before != found; {
		before = found
		for v, list := range neighbours {
			if cut>>v&1 == 0 && slices.ContainsFunc(list, func(u int) bool { return found>>u&1 == 1 }) {
				found |= 1 << v
			}
		}
	}
	return found
}

func TestFarthestCutIsTheSmallestAndLeavesTheTerminalsLeast(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(400), 10) {
		n, neighbours := len(p.Vertices), p.Neighbours()
		paths := flow.NewDisjointPaths(flow.NewNetwork(&p.Graph))
		sources, terminals := uint(1)<<p.Key, uint(seed*37)%(1<<n)
		paths.AddSource(p.Key)
		for v := range n {
			if terminals>>v&1 == 1 {
				paths.AddTerminal(v)
			}
		}
		for {
			terminals &^= sources
			cut, got := paths.FarthestCut(n), uint(0)
			for _, v := range cut {
				got |= 1 << v
			}
			side := reached(neighbours, terminals, got)
			for other := range uint(1) << n {
				otherSide := reached(neighbours, terminals, other)
				isBetter := bits.OnesCount(other) < len(cut) || bits.OnesCount(other) == len(cut) && side&^otherSide != 0
				if (side|got)&sources != 0 || (otherSide|other)&sources == 0 && isBetter {
					t.Fatalf("seed %d: the cut %b from %b to %b is no cut, or worse than %b", seed, got, sources, terminals, other)
				}
			}
			if len(cut) == 0 {
				break
			}
			paths.AddSource(cut[0])
			sources = (1<<n-1)&^(side|got) | 1<<cut[0]
		}
	}
}
