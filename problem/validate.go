package problem

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"unicode/utf8"
)

// Limits on a problem. They lie far above real use and keep every sum exact.
const (
	MaxVertices = 5_000_000
	MaxEdges    = 20_000_000
	// MaxValue bounds each capacity, weight and cost.
	MaxValue = 1_000_000_000
	// MaxLoad bounds the largest load a problem could have. It leaves a factor of two below 2^53,
	// so a load counted over ordered pairs is still exact in a float64.
	MaxLoad = 1 << 52
)

// Validate checks the graph: limits, unique names, values in range, no loops and no repeated edges.
// A failure is an *InputError.
func (g *Graph) Validate() error {
	if err := g.validateVertices(); err != nil {
		return Invalid(err)
	}
	return Invalid(g.validateEdges())
}

func (g *Graph) validateVertices() error {
	if len(g.Vertices) == 0 {
		return errors.New("the graph has no vertices")
	}
	if len(g.Vertices) > MaxVertices {
		return fmt.Errorf("the graph has %d vertices; the limit is %d", len(g.Vertices), MaxVertices)
	}
	seen := make(map[string]struct{}, len(g.Vertices))
	for i, v := range g.Vertices {
		seen[v.Name] = struct{}{}
		switch {
		case v.Name == "":
			return fmt.Errorf("vertex number %d has an empty name", i+1)
		case !utf8.ValidString(v.Name):
			return fmt.Errorf("the vertex name %q is not valid UTF-8", v.Name)
		case len(seen) != i+1:
			return fmt.Errorf("two vertices are named %q", v.Name)
		case v.Weight < 0 || v.Weight > MaxValue:
			return fmt.Errorf("vertex %q has weight %d; a weight lies between 0 and %d", v.Name, v.Weight, MaxValue)
		case v.Cost < 1 || v.Cost > MaxValue:
			return fmt.Errorf("vertex %q has cost %d; a cost lies between 1 and %d", v.Name, v.Cost, MaxValue)
		}
	}
	return nil
}

func (g *Graph) validateEdges() error {
	if len(g.Edges) > MaxEdges {
		return fmt.Errorf("the graph has %d edges; the limit is %d", len(g.Edges), MaxEdges)
	}
	for i, e := range g.Edges {
		switch {
		case min(e.U, e.V) < 0 || max(e.U, e.V) >= len(g.Vertices):
			return fmt.Errorf("edge number %d ends at a vertex that does not exist", i+1)
		case e.U == e.V:
			return fmt.Errorf("vertex %q has an edge to itself", g.Vertices[e.U].Name)
		case e.Capacity < 1 || e.Capacity > MaxValue:
			return fmt.Errorf("edge %q -- %q has capacity %d; a capacity lies between 1 and %d",
				g.Vertices[e.U].Name, g.Vertices[e.V].Name, e.Capacity, MaxValue)
		}
	}
	seenFrom := slices.Repeat([]int{-1}, len(g.Vertices))
	for u, neighbours := range g.Neighbours() {
		for _, v := range neighbours {
			if seenFrom[v] == u {
				return fmt.Errorf("edge %q -- %q is listed twice", g.Vertices[u].Name, g.Vertices[v].Name)
			}
			seenFrom[v] = u
		}
	}
	return nil
}

// Validate checks the graph, the constraints, and the key and the budget where they are set. A failure
// is an *InputError. Constraints that no set can meet are valid.
func (p *Problem) Validate() error {
	if err := p.Graph.Validate(); err != nil {
		return err
	}
	if err := cmp.Or(p.validateConstraints(), p.validateEdgeRemoval(), p.Target.Validate()); err != nil {
		return Invalid(err)
	}
	switch {
	case p.Budget < NoBudget:
		return Invalid(fmt.Errorf("the budget is %d; it cannot be negative", p.Budget))
	case p.Key == NoKey:
		return nil
	case p.Key < 0 || p.Key >= len(p.Vertices):
		return Invalid(fmt.Errorf("the key is vertex index %d, which does not exist", p.Key))
	}
	if largest := p.largestLoad(); largest.Cmp(big.NewInt(MaxLoad)) > 0 {
		return Invalid(fmt.Errorf("the load could reach %s, past the limit of %d that keeps it exact; "+
			"scale the weights or capacities down", largest, int64(MaxLoad)))
	}
	return nil
}

// largestLoad bounds every load: a pair's flow enters and leaves the key, so it is at most half of
// the capacity there. That factor counts as at least 1 so that products of weights stay in range too.
func (p *Problem) largestLoad() *big.Int {
	var atKey int64
	for _, e := range p.Edges {
		if e.U == p.Key || e.V == p.Key {
			atKey += e.Capacity
		}
	}
	pairs := new(big.Int)
	var earlier int64
	var weight, factor big.Int
	for v, vertex := range p.Vertices {
		if v != p.Key {
			pairs.Add(pairs, weight.Mul(weight.SetInt64(vertex.Weight), factor.SetInt64(earlier)))
			earlier += vertex.Weight
		}
	}
	return pairs.Mul(pairs, big.NewInt(max(atKey/2, 1)))
}

// CheckRemoval explains why the given vertices are not an allowed set, or returns nil.
// It ignores the budget where none is set.
func (p *Problem) CheckRemoval(removed []int) error {
	for _, v := range removed {
		if v == p.Key {
			return fmt.Errorf("%q is the key, which cannot be removed", p.Vertices[v].Name)
		}
		if !p.Removable(v) {
			return cmp.Or(p.checkKind(v), fmt.Errorf("%q is protected, so it cannot be removed", p.Member(v).Name))
		}
	}
	if cost := p.Cost(removed); p.Budget != NoBudget && cost > p.Budget {
		return fmt.Errorf("the removals cost %d, over the budget of %d", cost, p.Budget)
	}
	return p.checkConstraints(removed)
}

// InputError marks a failure that the caller can mend by changing the input or the options, as
// opposed to a run that went wrong. The command line exits with 2 for it.
type InputError struct {
	Err error
}

// Invalid marks err as an InputError. It returns nil for nil.
func Invalid(err error) error {
	if err == nil {
		return nil
	}
	return &InputError{Err: err}
}

func (e *InputError) Error() string { return e.Err.Error() }

// Unwrap returns the cause.
func (e *InputError) Unwrap() error { return e.Err }
