package dsl

import (
	"fmt"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// vertexIndex finds the vertices that statements name.
type vertexIndex struct {
	*reporter
	graph   *problem.Graph
	index   map[string]int // made at the first look-up where it is nil
	guesses int            // names compared so far in search of a suggestion
}

func (x *vertexIndex) find(at span) (v int, found bool) {
	if x.stopped {
		return 0, false
	}
	name, ok := x.name(at)
	if !ok {
		return 0, false
	}
	v, found = x.lookUp(name)
	if !found {
		x.fail(codeUnknownVertex, at, "no vertex "+quote(name), x.helpFor(name))
	}
	return v, found
}

// has reports whether a bare word names a vertex.
func (x *vertexIndex) has(word string) bool {
	_, found := x.lookUp(problem.CanonicalName(word))
	return found
}

func (x *vertexIndex) lookUp(name string) (v int, found bool) {
	if x.index == nil {
		x.index = make(map[string]int, len(x.graph.Vertices))
		for v, vertex := range x.graph.Vertices {
			x.index[vertex.Name] = v
			if _, taken := x.index[vertex.Alias]; !taken && vertex.Alias != "" {
				x.index[vertex.Alias] = v
			}
		}
	}
	v, found = x.index[name]
	if number, isNumber := withoutZeroDecimals(name); !found && isNumber {
		v, found = x.index[number]
	}
	return v, found
}

func (x *vertexIndex) helpFor(name string) string {
	vertices := x.graph.Vertices
	const maxGuesses = 2_000_000 // keeps errors quick on a huge graph
	x.guesses += len(vertices)
	if x.guesses <= maxGuesses && !isDigits(name) {
		candidates := make([]string, len(vertices))
		for v, vertex := range vertices {
			candidates[v] = vertex.Name
		}
		if closest, found := message.Closest(name, candidates); found {
			return didYouMean(spell(closest))
		}
	}
	return fmt.Sprintf("the graph's first vertex is %s and its last is %s",
		quote(spell(vertices[0].Name)), quote(spell(vertices[len(vertices)-1].Name)))
}
