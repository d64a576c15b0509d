package centrality

import (
	"cmp"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// measures holds, for each vertex, a score that is larger the more central the vertex is.
type measures struct {
	betweenness, closeness []float64
}

// measurePaths searches breadth first from each source (Brandes, "A faster algorithm for
// betweenness centrality", 2001). With every vertex as a source, and up to a constant factor,
//
//	betweenness(v) = the sum over pairs s, t of the share of shortest s-t paths that pass through v
//	closeness(v)   = r² / (the sum of the distances to the r other vertices that v reaches)
//
// The second is Wasserman and Faust's form, which does not favour small components.
func measurePaths(neighbours [][]int, sources []int) measures {
	n := len(neighbours)
	m := measures{betweenness: make([]float64, n), closeness: make([]float64, n)}
	reached, farness := make([]float64, n), make([]float64, n)
	distance := slices.Repeat([]int32{unreached}, n)
	paths, dependency := make([]pathCount, n), make([]float64, n)
	order := make([]int, 0, n)
	for _, source := range sources {
		order = countPaths(neighbours, source, distance, paths, order)
		for _, v := range slices.Backward(order[1:]) {
			dependency[v] = 0
			for _, w := range neighbours[v] {
				if distance[w] == distance[v]+1 {
					// The conversion forbids a fused multiply-add, which only some processors have.
					dependency[v] += float64(paths[v].over(paths[w]) * (1 + dependency[w]))
				}
			}
			m.betweenness[v] += dependency[v]
			reached[v]++
			farness[v] += float64(distance[v])
		}
		for _, v := range order {
			distance[v] = unreached
		}
	}
	for v, r := range reached {
		if r > 0 {
			m.closeness[v] = r * r / farness[v]
		}
	}
	return m
}

const unreached = -1

// countPaths fills in the distance and the number of shortest paths from source to each vertex that
// it reaches, and returns those vertices, nearest first, in the memory of order.
func countPaths(neighbours [][]int, source int, distance []int32, paths []pathCount, order []int) []int {
	distance[source], paths[source] = 0, pathCount{fraction: 1}
	order = append(order[:0], source)
	for next := 0; next < len(order); next++ {
		v := order[next]
		for _, w := range neighbours[v] {
			switch distance[w] {
			case unreached:
				distance[w], paths[w] = distance[v]+1, paths[v]
				order = append(order, w)
			case distance[v] + 1:
				paths[w] = paths[w].plus(paths[v])
			}
		}
	}
	return order
}

// pathCount is fraction × 2^exponent. A chain of 1024 squares has more shortest paths from end to
// end than a float64 can count.
type pathCount struct {
	fraction float64
	exponent int
}

func (a pathCount) plus(b pathCount) pathCount {
	if a.exponent < b.exponent {
		a, b = b, a
	}
	if a.exponent != b.exponent {
		b.fraction = math.Ldexp(b.fraction, b.exponent-a.exponent)
	}
	a.fraction += b.fraction
	const step = 256
	if a.fraction > 1<<step {
		return pathCount{math.Ldexp(a.fraction, -step), a.exponent + step}
	}
	return a
}

func (a pathCount) over(b pathCount) float64 {
	if a.exponent == b.exponent {
		return a.fraction / b.fraction
	}
	return math.Ldexp(a.fraction/b.fraction, a.exponent-b.exponent)
}

// Components returns the connected components, largest first, each with its lowest vertex first.
func Components(g *problem.Graph) [][]int {
	neighbours := g.Neighbours()
	seen := make([]bool, len(neighbours))
	order := make([]int, 0, len(neighbours))
	var components [][]int
	for root := range neighbours {
		if seen[root] {
			continue
		}
		start := len(order)
		seen[root], order = true, append(order, root)
		for next := start; next < len(order); next++ {
			for _, v := range neighbours[order[next]] {
				if !seen[v] {
					seen[v], order = true, append(order, v)
				}
			}
		}
		components = append(components, slices.Clip(order[start:]))
	}
	slices.SortStableFunc(components, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	return components
}
