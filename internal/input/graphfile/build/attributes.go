package build

import (
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// This file has what the formats with attributes (GML, GraphML, DOT) have in common.

// weightAttributes are the names that an edge's weight goes by, best first.
var weightAttributes = [...]string{"capacity", "weight", "value"}

// EdgeWeights holds an edge's value for each of weightAttributes.
type EdgeWeights [len(weightAttributes)]string

// weightAttribute returns the place of a name in weightAttributes, or -1.
func weightAttribute(name string) int {
	for i, known := range weightAttributes {
		if len(name) == len(known) && strings.EqualFold(name, known) {
			return i
		}
	}
	return -1
}

// Set takes an attribute of the edge, if it is one that may hold a weight.
func (w *EdgeWeights) Set(name, value string) {
	if i := weightAttribute(name); i >= 0 {
		w[i] = scan.Trim(value)
	}
}

// BestWeight returns the value of the best attribute that an edge has.
func (b *Builder) BestWeight(w EdgeWeights) string {
	for i, value := range w {
		if value != "" {
			b.weightSources[i] = true
			return value
		}
	}
	return ""
}

func (b *Builder) reportWeightSources() {
	var used []string
	for i, name := range weightAttributes {
		if b.weightSources[i] {
			used = append(used, name)
		}
	}
	if b.Options.Capacities && len(used) > 1 {
		b.Warn(0, "capacities come from different attributes on different edges: "+scan.QuoteAll(used))
	}
}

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
