package testenv

import (
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// Problem builds a problem from edges such as "0-1 1-2:3", where :3 is a capacity. Vertices are
// named by their numbers, from 0 up to the largest one used.
func Problem(edges string, key int, budget int64) *problem.Problem {
	p := &problem.Problem{Key: key, Budget: budget}
	last := key
	for _, word := range strings.Fields(edges) {
		if !strings.Contains(word, ":") {
			word += ":1"
		}
		var e problem.Edge
		if _, err := fmt.Sscanf(word, "%d-%d:%d", &e.U, &e.V, &e.Capacity); err != nil {
			panic(fmt.Sprintf("edge %q: %v", word, err))
		}
		p.Edges = append(p.Edges, e)
		last = max(last, e.U, e.V)
	}
	for v := range last + 1 {
		p.Vertices = append(p.Vertices, problem.NewVertex(strconv.Itoa(v)))
	}
	return p
}

// Problems yields count problems of up to maxVertices vertices with their seeds, the same on every
// run. They mix capacities, weights, costs, protected vertices, disconnected graphs, keys of low
// degree, and budgets from 0 to all. Their graphs are sparse.
func Problems(count, maxVertices int) iter.Seq2[int, *problem.Problem] {
	return seeded(count, func(seed int) *problem.Problem { return randomProblem(seed, sparse, maxVertices) })
}

// Varied is Problems on graphs of every shape in turn: sparse, dense, with hubs, in clusters and in chains.
func Varied(count, maxVertices int) iter.Seq2[int, *problem.Problem] {
	return seeded(count, func(seed int) *problem.Problem { return varied(seed, maxVertices) })
}

func varied(seed, maxVertices int) *problem.Problem {
	shapes := []shape{sparse, dense, hubs, clusters, chain}
	return randomProblem(seed, shapes[seed%len(shapes)], maxVertices)
}

func seeded(count int, draw func(seed int) *problem.Problem) iter.Seq2[int, *problem.Problem] {
	return func(yield func(int, *problem.Problem) bool) {
		for seed := range count {
			if !yield(seed, draw(seed)) {
				return
			}
		}
	}
}

// shape draws a kind of graph on n vertices, as the chance of an edge between each u and v < u.
type shape func(rng *rand.Rand, n int) func(u, v int) float64

func sparse(rng *rand.Rand, n int) func(u, v int) float64 {
	meanDegree := 1.8 + 2.4*rng.Float64()
	return func(_, _ int) float64 { return meanDegree / float64(n) }
}

func dense(rng *rand.Rand, _ int) func(u, v int) float64 {
	density := 0.35 + 0.55*rng.Float64()
	return func(_, _ int) float64 { return density }
}

// hubs gives the vertices expected degrees that fall by a power law.
func hubs(rng *rand.Rand, n int) func(u, v int) float64 {
	rank, scale := rng.Perm(n), 1.5+2*rng.Float64()
	return func(u, v int) float64 { return scale / math.Pow(float64((1+rank[u])*(1+rank[v])), 0.6) }
}

// clusters joins near-cliques by a few edges, so that many minimum cuts have several vertices on each side.
func clusters(rng *rand.Rand, n int) func(u, v int) float64 {
	size := 3 + rng.IntN(1+n/5)
	return func(u, v int) float64 {
		if u/size == v/size {
			return 0.85
		}
		return 3.5 / float64(n*size)
	}
}

// chain joins only vertices that are close on a circle, so that flows are long and cuts are nested.
func chain(rng *rand.Rand, n int) func(u, v int) float64 {
	width := 1 + rng.IntN(3)
	return func(u, v int) float64 {
		switch apart := min(u-v, n+v-u); {
		case apart == 1:
			return 0.97
		case apart <= width:
			return 0.45
		}
		return 0.3 / float64(n)
	}
}

func randomProblem(seed int, graph shape, maxVertices int) *problem.Problem {
	rng := rand.New(rand.NewPCG(uint64(seed), uint64(maxVertices)))
	// Small graphs seldom gain from a removal, so most are near the largest size.
	n := maxVertices - rng.IntN(min(3, maxVertices))
	if rng.IntN(10) == 0 {
		n = 1 + rng.IntN(maxVertices)
	}
	p := &problem.Problem{Key: rng.IntN(n), Budget: 1 + rng.Int64N(4)}
	switch rng.IntN(12) {
	case 0:
		p.Budget = 0
	case 1, 2:
		p.Budget = problem.BudgetAll
	}
	upTo := func(oneIn int, most int64) int64 {
		if rng.IntN(oneIn) == 0 {
			return most
		}
		return 1
	}
	capacity, weight, cost := upTo(2, 6), upTo(2, 5), upTo(4, 3)
	protects, relays := rng.IntN(4) == 0, rng.IntN(8) == 0
	for v := range n {
		vertex := problem.NewVertex(strconv.Itoa(v))
		vertex.Weight, vertex.Cost = 1+rng.Int64N(weight), 1+rng.Int64N(cost)
		vertex.Protected = protects && v != p.Key && rng.IntN(4) == 0
		if relays && rng.IntN(4) == 0 {
			vertex.Weight = 0
		}
		p.Vertices = append(p.Vertices, vertex)
	}
	chance := graph(rng, n)
	for u := range n {
		for v := range u {
			if rng.Float64() < chance(u, v) {
				p.Edges = append(p.Edges, problem.Edge{U: v, V: u, Capacity: 1 + rng.Int64N(capacity)})
			}
		}
	}
	return p
}

// Sets yields every set of removable vertices within the budget, in increasing order of index.
// The slice is reused between steps.
func Sets(p *problem.Problem) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var extend func(set []int, from int, left int64) bool
		extend = func(set []int, from int, left int64) bool {
			if !yield(set) {
				return false
			}
			for v := from; v < len(p.Vertices); v++ {
				if cost := p.Vertices[v].Cost; p.Removable(v) && cost <= left && !extend(append(set, v), v+1, left-cost) {
					return false
				}
			}
			return true
		}
		extend(nil, 0, p.Limit())
	}
}

// Padded adds isolated, protected vertices up to the given count, which changes no load.
func Padded(p *problem.Problem, vertices int) *problem.Problem {
	padded := p.Clone()
	for v := len(p.Vertices); v < vertices; v++ {
		padded.Vertices = append(padded.Vertices, problem.Vertex{Name: strconv.Itoa(v), Weight: 1, Cost: 1, Protected: true})
	}
	return padded
}

// WithLeaves raises the capacities, and hangs a leaf on each vertex by an edge that is often its bottleneck.
func WithLeaves(p *problem.Problem, seed int) *problem.Problem {
	leafy := p.Clone()
	for i := range leafy.Edges {
		leafy.Edges[i].Capacity += int64((seed + i) % 4)
	}
	for v := range p.Vertices {
		leafy.Edges = append(leafy.Edges, problem.Edge{U: v, V: len(leafy.Vertices), Capacity: int64(2 + (seed+v)%5)})
		leafy.Vertices = append(leafy.Vertices, problem.NewVertex("leaf"+strconv.Itoa(v)))
	}
	return leafy
}

// LargeNumbers yields connected problems of about eight vertices, with weights up to 10,000 and capacities up to a million:
// spread out, all close to the largest, or some small and some large. Some have a common factor, or large costs.
func LargeNumbers(count int) iter.Seq2[int, *problem.Problem] { return seeded(count, withLargeNumbers) }

func withLargeNumbers(seed int) *problem.Problem {
	rng := rand.New(rand.NewPCG(uint64(seed), 1e6))
	n := 7 + rng.IntN(2)
	capacity, weight, cost := numbersUpTo(rng, 6), numbersUpTo(rng, 4), func() int64 { return 1 }
	p := &problem.Problem{Key: rng.IntN(n), Budget: 2}
	if rng.IntN(6) == 0 {
		cost, p.Budget = func() int64 { return 1e6 - rng.Int64N(3) }, 2e6-2
	}
	for u := range n {
		p.Vertices = append(p.Vertices, problem.Vertex{Name: strconv.Itoa(u), Weight: weight(), Cost: cost()})
		parent := rng.IntN(max(u, 1))
		for v := range u {
			if v == parent || rng.IntN(10) < 3 {
				p.Edges = append(p.Edges, problem.Edge{U: v, V: u, Capacity: capacity()})
			}
		}
	}
	return p
}

// numbersUpTo draws a way to draw numbers, of at most ten to the given power.
func numbersUpTo(rng *rand.Rand, power int) func() int64 {
	most := int64(math.Pow10(min(1+rng.IntN(power+2), power)))
	return []func() int64{
		func() int64 { return 1 + rng.Int64N(most) },
		func() int64 { return most - rng.Int64N(10) },
		func() int64 { return []int64{1 + rng.Int64N(3), most - rng.Int64N(10)}[rng.IntN(2)] },
		func() int64 { return int64(math.Pow(float64(most), rng.Float64())) },
		func() int64 { return most / 10 * (1 + rng.Int64N(10)) },
		func() int64 { return 1 },
	}[rng.IntN(6)]
}
