package checkpoint

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDealGivesEachBranchToOneShardInTurn(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		var division []Fork
		var tasks [][2]int // a fork and a position
		for i := range rng.IntN(8) {
			fork := Fork{Removed: []int{i}, Branches: make([]int, rng.IntN(9)), Stride: 1}
			positions := max(len(fork.Branches), 1)
			fork.First = rng.IntN(positions)
			for at := fork.First; at < positions; at++ {
				tasks = append(tasks, [2]int{i, at})
			}
			division = append(division, fork)
		}
		shards := 1 + rng.IntN(12)
		for shard := range shards {
			var got, want [][2]int
			for _, fork := range deal(division, shard, shards).Open {
				for at := fork.First; at < max(len(fork.Branches), 1); at += fork.Stride {
					got = append(got, [2]int{fork.Removed[0], at})
				}
			}
			for i := shard; i < len(tasks); i += shards {
				want = append(want, tasks[i])
			}
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d: shard %d of %d gets %v, want %v", seed, shard, shards, got, want)
			}
		}
	}
}

func TestFindingsMergeToTheBestOfEach(t *testing.T) {
	early, late, larger, low := Set{[]int{1}, 9}, Set{[]int{2}, 9}, Set{[]int{0, 1}, 9}, Set{nil, 4}
	one := Findings{Best: &late, Ranked: []Set{late, larger, low}, Bound: new(int64(12))}
	other := Findings{Best: &early, Ranked: []Set{early, late}, Bound: new(int64(15)), WarmUp: 2}
	want := Findings{Best: &early, Ranked: []Set{early, late, larger}, Bound: new(int64(12)), WarmUp: 2}
	for _, got := range []Findings{one.with(other, 3), other.with(one, 3), Findings{}.with(want, 3), want.with(Findings{}, 3)} {
		if diff := cmp.Diff(want, got); diff != "" {
			t.Error(diff)
		}
	}
}
