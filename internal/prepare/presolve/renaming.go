package presolve

import (
	"slices"
	"sort"

	"github.com/lomaxc/lomaxc/problem"
)

// Original names a set of candidates by the user's vertices.
func (r *Reduction) Original(set []int) []int {
	restored := make([]int, len(set))
	for i, v := range set {
		restored[i] = r.Origin[v]
	}
	return restored
}

// Reduced renames a set of the user's vertices, in increasing order, and leaves out those that are no candidates. An allowed
// set stays allowed, and loses no load.
func (r *Reduction) Reduced(set []int) (reduced []int) {
	for _, vertex := range set {
		if v, isCandidate := r.Candidate(vertex); isCandidate {
			reduced = append(reduced, v)
		}
	}
	slices.Sort(reduced)
	return reduced
}

// Candidate returns the one that a user's vertex has become, if any.
func (r *Reduction) Candidate(vertex int) (v int, isCandidate bool) {
	v, survives := r.find(vertex)
	return v, survives && r.Problem.Removable(v)
}

// find returns the vertex that a user's vertex has become, unless it was merged or dropped. Those that stay come first,
// in their order.
func (r *Reduction) find(vertex int) (v int, survives bool) {
	v = sort.Search(len(r.Origin), func(v int) bool { return r.Gate[v] != v || r.Origin[v] >= vertex })
	return v, v < len(r.Origin) && r.Gate[v] == v && r.Origin[v] == vertex
}

// carryConstraints renames their vertices, and leaves out those that have been merged or dropped. It fails on a
// constraint that then has no term and does not hold: no set is allowed, and the reduced problem could not say so.
func (r *Reduction) carryConstraints(p *problem.Problem) bool {
	for _, c := range p.Constraints {
		terms := c.Terms
		c.Terms = nil
		for _, term := range terms {
			if v, survives := r.find(term.Vertex); survives {
				c.Terms = append(c.Terms, problem.Term{Vertex: v, Coefficient: term.Coefficient})
			}
		}
		if len(c.Terms) > 0 {
			r.Problem.Constraints = append(r.Problem.Constraints, c)
		} else if !c.Relation.Holds(0, c.RightHandSide) {
			return false
		}
	}
	return true
}
