package centrality

import (
	"cmp"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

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
