package core

import (
	"cmp"

	"github.com/lomaxc/lomaxc/problem"
)

// WithFormerNames returns p with each vertex named by its alias, if it has one. That is the problem that the same
// graph file gave before its labels were read, and the one that files stored then belong to.
func WithFormerNames(p *problem.Problem) *problem.Problem {
	former := p.Clone()
	for v, vertex := range former.Vertices {
		former.Vertices[v].Name, former.Vertices[v].Alias = cmp.Or(vertex.Alias, vertex.Name), ""
	}
	return former
}
