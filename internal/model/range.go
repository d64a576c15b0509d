package model

import (
	"fmt"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/whole"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// widestTrusted is where a solver's tolerance, about a millionth, is worth a whole step of the load.
const widestTrusted = 1e6

// largestCost is what the objective of a wide model is scaled down to. CBC fails far more often above it.
const largestCost = 1e6

// isWide takes the objective's value for one step of the load.
func isWide(r ir.Range, step float64) bool {
	return max(r.Matrix.Most, r.Bounds.Most, 1)*max(r.Objective.Most/step, 1) >= widestTrusted
}

// IsWide reports whether the model's numbers are too far apart to trust a solver's proof. One that lists the sets has
// no large number but its costs, for which the rounding of a bound allows.
func (l *Built) IsWide() bool {
	_, wide := l.Range()
	return wide
}

// Range gives the model's range with IsWide, in one pass over it.
func (l *Built) Range() (numbers ir.Range, wide bool) {
	numbers = l.Model.Range()
	return numbers, l.scaledDown || !l.HasExactRelaxation() && isWide(numbers, l.Scale*float64(max(l.Step, 1)))
}

// MayBeWide is IsWide for a problem whose model is not at hand. It goes by the thesis's, which has the numbers as they are.
func MayBeWide(p *problem.Problem) bool {
	return isWide(thesisRange(p, Options{BigM: 1}), float64(loadStep(p)))
}

// WideWarning is for a model that IsWide.
const WideWarning = "the model's numbers are too far apart to trust a solver: it may call a worse set optimal, or fail. " +
	"`lomaxc solve` is exact, and with --solver it checks the solver's answer by its own search"

// ForSolver returns a copy with the smallest numbers that have the same best set. A file that is emitted keeps the load itself as
// its optimum, and whole numbers.
func (l *Built) ForSolver() *Built {
	divisor, largest := l.Step, 0.0
	for _, cost := range l.Model.Cost {
		divisor, largest = whole.GCD(divisor, int64(math.Abs(cost))), max(largest, math.Abs(cost))
	}
	small := *l
	small.Model = new(*l.Model)
	if l.IsWide() {
		small.Model, small.scaledDown = l.Model.WithScaledRows(largestCoefficient), true
		for largest/float64(divisor) > largestCost {
			divisor *= 2
		}
	}
	if divisor == 1 {
		return &small
	}
	small.Scale /= float64(divisor)
	small.Model.Comments = append(slices.Clone(l.Model.Comments), fmt.Sprintf("The objective is divided by %d.", divisor))
	small.Model.Cost = slices.Clone(l.Model.Cost)
	for column := range small.Model.Cost {
		small.Model.Cost[column] /= float64(divisor)
	}
	return &small
}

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
