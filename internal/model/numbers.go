package model

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/whole"
	"github.com/lomaxc/lomaxc/problem"
)

// smallCapacities returns a problem whose load, times the unit, is that of p for every set. Its capacities are cut down to
// what can ever flow, and have no common factor.
func smallCapacities(p *problem.Problem) (small *problem.Problem, unit int64) {
	degree := make([]int64, len(p.Vertices))
	for _, e := range p.Edges {
		degree[e.U] += e.Capacity
		degree[e.V] += e.Capacity
	}
	small = new(*p)
	small.Edges = slices.Clone(p.Edges)
	for i, e := range p.Edges {
		if most := mostFlow(p.Key, e, degree); most > 0 {
			small.Edges[i].Capacity = min(e.Capacity, most)
		}
		unit = whole.GCD(unit, small.Edges[i].Capacity)
	}
	for i := range small.Edges {
		small.Edges[i].Capacity /= unit
	}
	return small, max(unit, 1)
}

// mostFlow bounds an edge's flow by the other edges at an end that the flow only passes through. The key is always such an end.
// Between its own two ends an edge adds the same with and without the key, and so nothing to the load.
func mostFlow(key int, e problem.Edge, degree []int64) int64 {
	if e.U == key || e.V == key {
		return degree[key] - e.Capacity
	}
	return max(degree[e.U], degree[e.V]) - e.Capacity
}

// loadStep divides the load of every set.
func loadStep(p *problem.Problem) int64 {
	_, unit := smallCapacities(p)
	var weight int64
	for v, vertex := range p.Vertices {
		if v != p.Key {
			weight = whole.GCD(weight, vertex.Weight)
		}
	}
	if weight == 0 || float64(unit)*float64(weight)*float64(weight) > problem.MaxLoad { // every load is 0
		return 1
	}
	return unit * weight * weight
}
