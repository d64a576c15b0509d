package dsl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// inlineGraph builds the graph that stands between braces.
type inlineGraph struct {
	*reporter
	problem.Graph
	index        map[string]int
	vertexOffset []int // where each vertex is first named
	edgeOffset   []int // where the second end of each edge is named
	from, to     []end // the two stops being joined
}

// end is a vertex at the place where it is named.
type end struct{ vertex, offset int }

func (g *inlineGraph) vertex(at span) (v int, ok bool) {
	// Most mentions are spelt as the name is stored, and then need not be normalised.
	written, _ := unquoted(at.text)
	if v, known := g.index[written]; known && !strings.Contains(written, `\`) {
		return v, true
	}
	name, ok := g.name(at)
	if !ok {
		return 0, false
	}
	if v, known := g.index[name]; known {
		return v, true
	}
	if len(g.Vertices) == problem.MaxVertices {
		g.abort(at, fmt.Sprintf("the graph has more than %d vertices, which is the limit", problem.MaxVertices), "use a part of the network")
		return 0, false
	}
	// A copy keeps the map's keys close together in memory, and lets the source be freed.
	name = strings.Clone(name)
	g.index[name] = len(g.Vertices)
	g.Vertices = append(g.Vertices, problem.NewVertex(name))
	g.vertexOffset = append(g.vertexOffset, at.start)
	return len(g.Vertices) - 1, true
}

func (g *inlineGraph) addVertices(list span) {
	for name := range names(list) {
		g.vertex(name)
		if g.stopped {
			return
		}
	}
}

// mention notes the names in a faulty statement, so that later uses of them are not errors too.
func (g *inlineGraph) mention(tokens []token) {
	for _, t := range tokens {
		if t.isName() || t.kind == tokenList {
			for name := range names(t.span) {
				if content, _ := unquoted(name.text); content != "" && !strings.Contains(content, `\`) && !g.stopped {
					g.vertex(name)
				}
			}
		}
	}
}

// addChain joins each vertex of a stop to each vertex of the next. An empty capacity means 1.
func (g *inlineGraph) addChain(stops []span, capacity span) {
	value := int64(1)
	if capacity.text != "" {
		value = g.whole(capacity, "a capacity", 1, problem.MaxValue)
	}
	g.from = g.from[:0]
	for _, stop := range stops {
		g.readStop(stop)
		if int64(len(g.Edges))+int64(len(g.from))*int64(len(g.to)) > problem.MaxEdges || len(g.to) > problem.MaxVertices {
			g.abort(stop, fmt.Sprintf("the graph has more than %d edges or %d vertices, which are the limits",
				problem.MaxEdges, problem.MaxVertices), "use a part of the network")
		}
		if g.stopped {
			return
		}
		g.join(value)
		g.from, g.to = g.to, g.from
	}
}

func (g *inlineGraph) readStop(stop span) {
	g.to = g.to[:0]
	for name := range names(stop) {
		if v, ok := g.vertex(name); ok {
			g.to = append(g.to, end{v, name.start})
		}
		if g.stopped || len(g.to) > problem.MaxVertices {
			return
		}
	}
}

func (g *inlineGraph) join(capacity int64) {
	if more := len(g.from) * len(g.to); len(g.Edges)+more > cap(g.Edges) {
		// Doubling leaves less garbage behind than append does at this size.
		more = min(max(more, len(g.Edges)), problem.MaxEdges-len(g.Edges))
		g.Edges, g.edgeOffset = slices.Grow(g.Edges, more), slices.Grow(g.edgeOffset, more)
	}
	for _, u := range g.from {
		for _, v := range g.to {
			g.Edges = append(g.Edges, problem.Edge{U: u.vertex, V: v.vertex, Capacity: capacity})
			g.edgeOffset = append(g.edgeOffset, v.offset)
		}
	}
}

// finish drops loops and repeated edges, and warns of names that may be one vertex spelt two ways.
func (g *inlineGraph) finish() problem.Graph {
	original := firstOccurrences(g.Graph)
	for i, e := range g.Edges {
		if e.U == e.V || int(original[i]) != i {
			g.reportDropped(i, int(original[i]))
		}
	}
	kept := g.Edges[:0]
	for i, e := range g.Edges {
		if e.U != e.V && int(original[i]) == i {
			kept = append(kept, e)
		}
	}
	g.Edges = kept
	g.warnOfLookalikes()
	return g.Graph
}

func (g *inlineGraph) reportDropped(i, original int) {
	e, first := g.Edges[i], g.Edges[original]
	code := codeConflict
	if e.U == e.V {
		code = codeLoop
	} else if e.Capacity == first.Capacity {
		code = codeRepeatedEdge
	}
	if g.stopped || g.skipsWarning(code) {
		return
	}
	at := g.tokenAt(g.edgeOffset[i])
	edge := quote(spell(g.Vertices[e.U].Name) + " -- " + spell(g.Vertices[e.V].Name))
	line := g.line(g.edgeOffset[original])
	switch code {
	case codeLoop:
		g.warn(code, at, edge+" is a loop, which carries no flow, so it is dropped", "remove it, or correct one of its ends")
	case codeRepeatedEdge:
		g.warn(code, at, fmt.Sprintf("%s repeats the edge on line %d, and counts once", edge, line), "for parallel edges, give one edge their total `capacity`")
	default:
		g.fail(code, at, fmt.Sprintf("%s has capacity %d here, but %d on line %d", edge, e.Capacity, first.Capacity, line), "give the edge once")
	}
}

// firstOccurrences gives, for each edge, the index of the first edge with the same ends. It takes
// linear time: the edges are chained by their lower end, and each chain is walked once.
func firstOccurrences(g problem.Graph) []int32 {
	const none = -1
	head := slices.Repeat([]int32{none}, len(g.Vertices))
	next := make([]int32, len(g.Edges))
	for i, e := range slices.Backward(g.Edges) {
		low := min(e.U, e.V)
		next[i], head[low] = head[low], int32(i)
	}
	type sighting struct{ low, edge int32 }
	seen := slices.Repeat([]sighting{{low: none}}, len(g.Vertices))
	first := make([]int32, len(g.Edges))
	for low, i := range head {
		for ; i != none; i = next[i] {
			high := max(g.Edges[i].U, g.Edges[i].V)
			if seen[high].low != int32(low) {
				seen[high] = sighting{int32(low), i}
			}
			first[i] = seen[high].edge
		}
	}
	return first
}

func (g *inlineGraph) warnOfLookalikes() {
	folded := map[string]int{}
	for v, vertex := range g.Vertices {
		plain := plainName(vertex.Name)
		if plain == vertex.Name {
			continue
		}
		other, found := g.index[plain]
		if !found {
			other, found = folded[plain]
			if !found {
				folded[plain] = v
				continue
			}
		}
		if earlier, later := min(v, other), max(v, other); !g.skipsWarning(codeLookalike) {
			g.warn(codeLookalike, g.tokenAt(g.vertexOffset[later]),
				fmt.Sprintf("%s and %s on line %d are different vertices",
					quote(g.Vertices[later].Name), quote(g.Vertices[earlier].Name), g.line(g.vertexOffset[earlier])),
				"if they are one, spell them alike")
		}
	}
}

// plainName takes from a name what people overlook: letter case, spacing, and the .0 of a number.
func plainName(name string) string {
	if number, found := withoutZeroDecimals(name); found {
		return number
	}
	return strings.ToLower(strings.Join(strings.Fields(name), " "))
}

func withoutZeroDecimals(name string) (number string, found bool) {
	number, decimals, _ := strings.Cut(name, ".")
	return number, (decimals == "0" || decimals == "00") && isDigits(number)
}
