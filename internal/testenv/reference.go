package testenv

import (
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// Load computes a load straight from its definition, pair by pair on a capacity matrix. It shares
// no code with the product, so that tests have something independent to compare with.
func Load(p *problem.Problem, removed []int) int64 {
	withoutKey := append(slices.Clone(removed), p.Key)
	var load int64
	for s := range p.Vertices {
		for t := range s {
			if !slices.Contains(withoutKey, s) && !slices.Contains(withoutKey, t) {
				load += p.Vertices[s].Weight * p.Vertices[t].Weight * (MaxFlow(p, removed, s, t) - MaxFlow(p, withoutKey, s, t))
			}
		}
	}
	return load
}

// QuickLoad is Load by the final check's flow trees, for tests that need many loads or large ones.
func QuickLoad(p *problem.Problem, removed []int) int64 {
	return Must(verify.Load(context.Background(), p, removed))
}

// Optimum is the best load over every feasible set, by Load.
func Optimum(p *problem.Problem) int64 { return bestOf(p, Load) }

// QuickOptimum is Optimum by QuickLoad.
func QuickOptimum(p *problem.Problem) int64 { return bestOf(p, QuickLoad) }

func bestOf(p *problem.Problem, load func(*problem.Problem, []int) int64) (best int64) {
	for set := range Sets(p) {
		best = max(best, load(p, set))
	}
	return best
}

// MaxFlow is the maximum flow from s to t once the given vertices are gone.
func MaxFlow(p *problem.Problem, removed []int, s, t int) int64 {
	n := len(p.Vertices)
	spare := make([]int64, n*n)
	for _, e := range p.Edges {
		if !slices.Contains(removed, e.U) && !slices.Contains(removed, e.V) {
			spare[e.U*n+e.V], spare[e.V*n+e.U] = e.Capacity, e.Capacity
		}
	}
	seen := make([]bool, n)
	var push func(u int, amount int64) int64
	push = func(u int, amount int64) int64 {
		if u == t {
			return amount
		}
		seen[u] = true
		for v := range n {
			if seen[v] || spare[u*n+v] == 0 {
				continue
			}
			if sent := push(v, min(amount, spare[u*n+v])); sent > 0 {
				spare[u*n+v] -= sent
				spare[v*n+u] += sent
				return sent
			}
		}
		return 0
	}
	var total int64
	for {
		clear(seen)
		sent := push(s, problem.MaxValue)
		if sent == 0 {
			return total
		}
		total += sent
	}
}
