package testenv

import (
	"cmp"
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/lomaxc/lomaxc/problem"
)

// Constrained is Varied with up to four side constraints of every kind. Most of them are drawn so that one hidden set
// meets them, or nearly every problem would be infeasible. Some graphs get a twin.
func Constrained(count, maxVertices int) iter.Seq2[int, *problem.Problem] {
	return seeded(count, func(seed int) *problem.Problem { return constrained(seed, maxVertices) })
}

func constrained(seed, maxVertices int) *problem.Problem {
	p, rng := varied(seed, maxVertices), rand.New(rand.NewPCG(uint64(seed), 1))
	if rng.IntN(4) == 0 {
		addTwin(p, rng.IntN(len(p.Vertices)))
	}
	sets := AllowedSets(p)
	hidden := sets[rng.IntN(len(sets))]
	for range rng.IntN(5) {
		if c := randomConstraint(rng, p, hidden); len(c.Terms) > 0 {
			p.Constraints = append(p.Constraints, c)
		}
	}
	return p
}

func addTwin(p *problem.Problem, original int) {
	twin, vertex := len(p.Vertices), p.Vertices[original]
	vertex.Name = fmt.Sprint(twin)
	p.Vertices = append(p.Vertices, vertex)
	for _, e := range p.Edges {
		if e.U == original || e.V == original {
			p.Edges = append(p.Edges, problem.Edge{U: e.U + e.V - original, V: twin, Capacity: e.Capacity})
		}
	}
}

func randomConstraint(rng *rand.Rand, p *problem.Problem, hidden []int) problem.Constraint {
	vertices := slices.DeleteFunc(rng.Perm(len(p.Vertices)), func(v int) bool { return v == p.Key })
	vertices = vertices[:min(len(vertices), 1+rng.IntN(5))]
	var c problem.Constraint
	switch rng.IntN(6) {
	case 0:
		if rng.IntN(4) > 0 {
			vertices = hidden
		}
		return problem.Require(vertices[:min(len(vertices), 1+rng.IntN(2))]...)
	case 1, 2:
		c = problem.Count(problem.AtMost, 0, vertices...)
	case 3:
		c = problem.Count(problem.AtLeast, 0, vertices...)
	default:
		c.Relation = []problem.Relation{problem.AtMost, problem.AtLeast, problem.Equal}[rng.IntN(3)]
		for _, v := range vertices {
			c.Terms = append(c.Terms, problem.Term{Vertex: v, Coefficient: rng.Int64N(8) - 3})
		}
	}
	c.RightHandSide = sumOver(c, hidden)
	if rng.IntN(4) == 0 {
		c.RightHandSide++
	}
	return c
}

func sumOver(c problem.Constraint, set []int) (sum int64) {
	for _, term := range c.Terms {
		if slices.Contains(set, term.Vertex) {
			sum += term.Coefficient
		}
	}
	return sum
}

// Meets tests the side constraints with none of the product's code.
func Meets(p *problem.Problem, set []int) bool {
	for _, c := range p.Constraints {
		sum := sumOver(c, set)
		if !map[problem.Relation]bool{"<=": sum <= c.RightHandSide, ">=": sum >= c.RightHandSide, "=": sum == c.RightHandSide}[c.Relation] {
			return false
		}
	}
	return true
}

// Scored is a set, in increasing order, with its load.
type Scored struct {
	Set  []int
	Load int64
}

// MinimalSets lists, by plain enumeration, the allowed sets from which no member can be put back without lowering the load
// or breaking a constraint: by falling load, then the smallest and earliest first. It is empty if no set is allowed.
func MinimalSets(p *problem.Problem) (minimal []Scored) {
	allowed, loads := AllowedSets(p), map[string]int64{}
	for _, set := range allowed {
		loads[fmt.Sprint(set)] = QuickLoad(p, set)
	}
	for _, set := range allowed {
		load, isMinimal := loads[fmt.Sprint(set)], true
		for i := range set {
			if without, isAllowed := loads[fmt.Sprint(slices.Delete(slices.Clone(set), i, i+1))]; isAllowed && without >= load {
				isMinimal = false
			}
		}
		if isMinimal {
			minimal = append(minimal, Scored{append([]int{}, set...), load})
		}
	}
	slices.SortFunc(minimal, func(a, b Scored) int {
		return cmp.Or(cmp.Compare(b.Load, a.Load), len(a.Set)-len(b.Set), slices.Compare(a.Set, b.Set))
	})
	return minimal
}

// Mixed yields count problems of Varied, and then as many of Constrained.
func Mixed(count, maxVertices int) iter.Seq2[int, *problem.Problem] {
	return seeded(2*count, func(seed int) *problem.Problem {
		if seed < count {
			return varied(seed, maxVertices)
		}
		return constrained(seed-count, maxVertices)
	})
}

// AllowedSets lists the sets that fit the budget and meet the side constraints, in lexicographic order.
func AllowedSets(p *problem.Problem) (sets [][]int) {
	for set := range Sets(p) {
		if Meets(p, set) {
			sets = append(sets, slices.Clone(set))
		}
	}
	return sets
}
