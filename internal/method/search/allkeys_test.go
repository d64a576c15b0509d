package search

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// The engine picks between this and one search a key by the clock, so this is tested by itself.
func TestAllKeysMatchesEnumerationForEachKey(t *testing.T) {
	for seed, p := range testenv.Mixed(testenv.Fewer(200), 8) {
		var keys []int
		for v := range p.Vertices {
			if seed%2 == 0 || v%3 != 1 {
				keys = append(keys, v)
			}
		}
		shared := testenv.Padded(p, 70*(seed%3/2))
		shared.Key = problem.NoKey
		all := NewAllKeys(shared, keys)
		stopped := all.Run(testenv.EndsAfter(seed), method.Request{Threads: 1})
		for i, got := range all.Run(t.Context(), method.Request{Threads: 1 + seed%3}) {
			p.Key = keys[i]
			want := testenv.MinimalSets(p)
			if got.Infeasible != (len(want) == 0) || len(want) > 0 && (*got.Bound != want[0].Load || !slices.Equal(got.Removed, want[0].Set)) {
				t.Fatalf("seed %d, key %d: got %+v, want the first of %v", seed, p.Key, got, want)
			}
			early := stopped[i]
			isTrue := early.Load == testenv.QuickLoad(p, early.Removed) || early.Load == 0 && len(early.Removed) == 0
			if !isTrue || early.Stop == core.Interrupted && (early.Bound != nil || early.Infeasible) || early.Stop == "" && early.Load != got.Load {
				t.Fatalf("seed %d, key %d: a stopped run claims %+v", seed, p.Key, early)
			}
		}
	}
}
