package build

import (
	"fmt"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// Declarations checks that each vertex is declared once, before or after the edges that use it.
type Declarations struct {
	*Builder
	// lines has for each vertex the line that declares it, or minus the line that first uses it.
	lines []int32
}

// Use is a Finder for the end of an edge, which may be declared later.
func (r *Declarations) Use(line int, id string) (VertexID, error) {
	v, err := r.Vertex(line, id)
	if err == nil && int(v) == len(r.lines) {
		r.lines = append(r.lines, -int32(line))
	}
	return v, err
}

// Declare adds a vertex that the file declares.
func (r *Declarations) Declare(line int, id string) (VertexID, error) {
	v, err := r.Use(line, id)
	if err != nil {
		return 0, err
	}
	if r.lines[v] > 0 {
		return 0, scan.ErrorAt(line, fmt.Sprintf("the node id %s was used before, on line %d", scan.Quote(id), r.lines[v]))
	}
	r.lines[v] = int32(line)
	return v, nil
}

// CheckDeclared reports the vertices that edges use and nothing declares.
func (r *Declarations) CheckDeclared() error {
	for v, line := range r.lines {
		if line < 0 {
			return scan.ErrorAt(int(-line), "this edge ends at "+scan.Quote(r.IDs[v])+", but no node has that id")
		}
	}
	return nil
}

// FurtherGraphs is the warning for a file that holds more than one graph.
const FurtherGraphs = "the file has another graph here; only the first is read"

// IsFirstGraph counts a graph that starts at a line, and warns at the second.
func (b *Builder) IsFirstGraph(line int) bool {
	b.Graphs++
	if b.Graphs == 2 {
		b.Warn(line, FurtherGraphs)
	}
	return b.Graphs == 1
}
