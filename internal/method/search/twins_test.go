package search

import (
	"strconv"
	"testing"

	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestTwinsLeaveTheEarliestSet(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(2400), 7) {
		for copied := range 4 {
			original, twin := (seed+copied/2)%len(p.Vertices), len(p.Vertices)
			// Every other copy differs from its original in one way, and so is no twin.
			differs := func(way int) int64 {
				if copied%2 == 0 && seed%4 == way {
					return 1
				}
				return 0
			}
			vertex := p.Vertices[original]
			vertex.Name = strconv.Itoa(twin)
			p.Vertices = append(p.Vertices, vertex)
			p.Vertices[original].Weight += differs(1)
			p.Vertices[original].Cost += differs(2)
			for i, e := range p.Edges {
				if e.U == original || e.V == original {
					p.Edges = append(p.Edges, problem.Edge{U: e.U + e.V - original, V: twin, Capacity: e.Capacity})
					p.Edges[i].Capacity += differs(3)
				}
			}
		}
		mustMatch(t, seed, exact(t.Context(), p, method.Request{}), brute(t.Context(), p, method.Request{}))
	}
}
