package presolve

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/problem"
)

// cutTestEdges is the largest graph on which the cut test runs; it takes quadratic time.
const cutTestEdges = 2000

func (r *Reduction) suitsCutTest() bool {
	return len(r.Problem.Edges) <= cutTestEdges && r.MostRemovals() == 1
}

// cutTester applies Theorem 5.4, with the proviso that makes it true: neither the vertex nor the
// key may be an end of a cut edge.
type cutTester struct {
	p       *problem.Problem
	network *flow.Network
}

func newCutTester(p *problem.Problem) *cutTester {
	return &cutTester{p: p, network: flow.NewNetwork(&p.Graph)}
}

// hides reports whether removing v alone provably cannot raise the load. It tries the minimum cuts
// nearest to v and nearest to the key. Once the context has ended, nothing is proven.
func (c *cutTester) hides(ctx context.Context, v int) bool {
	return ctx.Err() == nil && (c.nearestCutHides(ctx, v, c.p.Key) || c.nearestCutHides(ctx, c.p.Key, v))
}

func (c *cutTester) nearestCutHides(ctx context.Context, near, far int) bool {
	inside, capacity, exists := c.cutBetweenNeighbourhoods(ctx, near, far)
	return exists && c.boundaryIsTight(ctx, inside, true, near, capacity/2) && c.boundaryIsTight(ctx, inside, false, far, capacity/2)
}

// cutBetweenNeighbourhoods finds the minimum cut nearest to near that keeps both vertices with all
// their neighbours.
func (c *cutTester) cutBetweenNeighbourhoods(ctx context.Context, near, far int) (inside []bool, capacity int64, exists bool) {
	place := make([]int, len(c.p.Vertices))
	for v := range place {
		place[v] = v
	}
	for _, centre := range []int{near, far} {
		for _, arc := range c.network.Arcs(centre) {
			if v := int(arc.Head); place[v] != v || v == near || v == far {
				return nil, 0, false
			}
			place[arc.Head] = centre
		}
	}
	contracted := problem.Graph{Vertices: c.p.Vertices}
	for _, e := range c.p.Edges {
		if u, v := place[e.U], place[e.V]; u != v {
			contracted.Edges = append(contracted.Edges, problem.Edge{U: u, V: v, Capacity: e.Capacity})
		}
	}
	network := flow.NewNetwork(&contracted)
	capacity, err := network.Between(ctx, near, far, flow.Unlimited, nil)
	if err != nil {
		return nil, 0, false
	}
	inside = make([]bool, len(place))
	for _, v := range network.SourceSide() {
		inside[v] = true
	}
	for v, centre := range place {
		inside[v] = inside[centre]
	}
	return inside, capacity, true
}

// boundaryIsTight reports whether the ends of the cut's edges on one side can all send each other
// the given flow within that side, without its centre.
func (c *cutTester) boundaryIsTight(ctx context.Context, inside []bool, side bool, centre int, needed int64) bool {
	away, boundary := []int{centre}, []int(nil)
	for v := range inside {
		if inside[v] != side {
			away = append(away, v)
			continue
		}
		for _, arc := range c.network.Arcs(v) {
			if inside[arc.Head] != side {
				boundary = append(boundary, v)
				break
			}
		}
	}
	c.network.Remove(away...)
	defer c.network.Restore(away...)
	for i := 1; i < len(boundary); i++ {
		if sent, err := c.network.Between(ctx, boundary[i], boundary[i-1], needed, nil); err != nil || sent < needed {
			return false
		}
	}
	return true
}
