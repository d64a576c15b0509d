package flow_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// family is a graph of Theorems 5.8 to 5.10: one block through the key, which is vertex 0, with
// random trees hanging off it. docs/departures.md states the formulas in the same letters.
type family struct {
	*problem.Problem
	rng     *rand.Rand
	block   []int   // B: without the key
	t       []int64 // a block vertex's weight with all that hangs off it
	h, k, m int64
}

const key = 0

func newFamily(seed int) *family {
	f := &family{Problem: &problem.Problem{Key: key}, rng: rand.New(rand.NewPCG(uint64(seed), 58))}
	f.vertex()
	return f
}

func (f *family) vertex() int {
	v := problem.NewVertex(strconv.Itoa(len(f.Vertices)))
	v.Weight = 1 + f.rng.Int64N(4)
	f.Vertices = append(f.Vertices, v)
	return len(f.Vertices) - 1
}

func (f *family) blockVertex() int {
	f.block = append(f.block, f.vertex())
	return f.block[len(f.block)-1]
}

func (f *family) join(u, v int) { f.Edges = append(f.Edges, problem.Edge{U: u, V: v, Capacity: 1}) }

// path joins two vertices through the given number of new ones, or up to three more, and lists those.
func (f *family) path(from, to, least int) (interior []int) {
	for range least + f.rng.IntN(4) {
		interior = append(interior, f.blockVertex())
		f.join(from, interior[len(interior)-1])
		from = interior[len(interior)-1]
	}
	f.join(from, to)
	return interior
}

// hangTrees completes the graph.
func (f *family) hangTrees() {
	f.t = make([]int64, len(f.Vertices))
	for _, v := range f.block {
		f.t[v] = f.Vertices[v].Weight
		for range f.rng.IntN(2) {
			f.t[v] += f.tree(v)
		}
		f.m += f.t[v]
	}
	for range f.rng.IntN(3) {
		branch := f.tree(key)
		f.k, f.h = f.k+f.h*branch, f.h+branch
	}
}

func (f *family) tree(root int) (weight int64) {
	v := f.vertex()
	f.join(root, v)
	for weight = f.Vertices[v].Weight; f.rng.IntN(3) == 0; {
		weight += f.tree(v)
	}
	return weight
}

func (f *family) sumT(set []int) (sum int64) {
	for _, v := range set {
		sum += f.t[v]
	}
	return sum
}

// weigh gives W and P: a set's weight, and the weight of its pairs.
func (f *family) weigh(set []int) (w, p int64) {
	for _, v := range set {
		w, p = w+f.Vertices[v].Weight, p+w*f.Vertices[v].Weight
	}
	return w, p
}

func (f *family) blockWithout(set []int) []int {
	return slices.DeleteFunc(slices.Clone(f.block), func(v int) bool { return slices.Contains(set, v) })
}

// expect checks the initial load, K + hM + inner, and the effects of some single removals.
func (f *family) expect(t *testing.T, seed int, inner int64, effects map[int]int64) {
	t.Helper()
	initial := f.k + f.h*f.m + inner
	if got := testenv.QuickLoad(f.Problem, nil); got != initial {
		t.Fatalf("seed %d: the initial load is %d, want %d", seed, got, initial)
	}
	for v, want := range effects {
		if got := testenv.QuickLoad(f.Problem, []int{v}) - initial; got != want {
			t.Fatalf("seed %d: the effect of %d is %d, want %d", seed, v, got, want)
		}
	}
}

func TestSingleCycleClosedForm(t *testing.T) {
	for seed := range 300 {
		f := newFamily(seed)
		cycle := f.path(key, key, 2)
		f.hangTrees()
		_, pairs := f.weigh(cycle)
		effects := map[int]int64{}
		for i, v := range cycle {
			effects[v] = f.sumT(cycle[:i])*f.sumT(cycle[i+1:]) - f.h*f.t[v] - pairs
		}
		f.expect(t, seed, pairs, effects)
	}
}

func TestParallelPathsClosedForm(t *testing.T) {
	for seed := range 300 {
		f := newFamily(seed)
		hub := f.blockVertex()
		paths := [][]int{f.path(key, hub, 0)}
		for range 1 + f.rng.IntN(3) {
			paths = append(paths, f.path(key, hub, 1))
		}
		f.hangTrees()
		_, pairs := f.weigh(f.block)
		effects, earlier := map[int]int64{hub: -f.h*f.t[hub] - pairs}, int64(0)
		for _, path := range paths {
			effects[hub], earlier = effects[hub]+earlier*f.sumT(path), earlier+f.sumT(path)
			var stillOnCycles int64
			if len(paths) > 2 {
				_, stillOnCycles = f.weigh(f.blockWithout(path))
			}
			for i, v := range path {
				before := f.sumT(path[:i])
				effects[v] = before*(f.m-before-f.t[v]) - f.h*f.t[v] - pairs + stillOnCycles
			}
		}
		f.expect(t, seed, pairs, effects)
	}
}

func TestChordlessCycleClosedForm(t *testing.T) {
	for seed := range 300 {
		f := newFamily(seed)
		u, v := f.blockVertex(), f.blockVertex()
		arms := map[int][]int{u: f.path(key, u, 0), v: f.path(key, v, 0)}
		x := slices.Clone(f.block[2:])
		f.path(u, v, 1) // the cycle's other arc
		// The rest of the block meets u and v by one edge each.
		a, b := f.blockVertex(), f.blockVertex()
		f.path(u, a, 0)
		f.path(b, v, 0)
		for range 1 + f.rng.IntN(3) {
			f.path(a, b, 1)
		}
		f.hangTrees()

		weightOfX, pairsInX := f.weigh(x)
		weightOfRest, _ := f.weigh(f.blockWithout(x))
		q := pairsInX + weightOfX*weightOfRest + f.Vertices[u].Weight*f.Vertices[v].Weight
		effects := map[int]int64{}
		for end, arm := range arms {
			for i, s := range append(arm, end) {
				near := f.sumT(arm[:i])
				effects[s] = near*(f.m-near-f.t[s]) - f.h*f.t[s] - q
			}
		}
		f.expect(t, seed, q, effects)
	}
}
