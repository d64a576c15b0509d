// Package jsongraph reads graphs in JSON, as networkx, d3 and Cytoscape write them, and JSON lines.
package jsongraph

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/problem"
)

// reader gathers nodes and edges, which may come in either order. Only then is it known what an end refers to.
type reader struct {
	*build.Builder
	*tokens
	endKeys
	nodes []node
	edges []edge

	hasNodeList, hasEdgeList bool
	isAdjacency              bool        // each edge is listed at both ends
	hasUsualList             func() bool // of edges, anywhere in the file
	scratch                  record
	firstKeys                []string // of the first object that was taken for a node
}

// kind is what the items of a list are.
type kind int

const (
	either kind = iota
	nodes
	edges
)

// Read reads one JSON value that holds a graph, or one for each edge.
func Read(b *build.Builder, text string) error {
	r := reader{Builder: b, tokens: newTokens(text), endKeys: endKeys{chosen: b.Options.Columns, known: map[string]fields.Pair{}}}
	r.hasUsualList = sync.OnceValue(func() bool { return usualList.MatchString(text) })
	if len(b.Options.Columns) == 3 {
		b.Options.CapacityAttribute = cmp.Or(b.Options.CapacityAttribute, b.Options.Columns[2])
	}
	for {
		value, err := r.next()
		switch {
		case err != nil:
			return err
		case value.Kind == scan.EndToken && len(r.edges) == 0 && !r.hasEdgeList && r.hasNodeList:
			return errors.New("this JSON has nodes, but no list called `edges` or `links`")
		case value.Kind == scan.EndToken && len(r.edges) == 0 && !r.hasEdgeList:
			return r.readNeighbourMap(text)
		case value.Kind == scan.EndToken:
			return r.resolve()
		case r.hasNodeList && r.hasEdgeList:
			b.Warn(value.Line, build.FurtherGraphs)
			return r.resolve()
		case value.IsMark("{"):
			err = r.topObject(value.Line)
		case value.IsMark("["):
			err = r.list(either)
		default:
			err = value.Unexpected("an object or a list")
		}
		if err != nil {
			return err
		}
	}
}

var usualList = regexp.MustCompile(`(?i)"(?:edges|links|relationships|rels)"\s*:`)

// edgeAhead matches the start of an object that has two ends.
var edgeAhead = regexp.MustCompile(`(?i)\A\s*\{[^{}]*"(?:source|from|src|target|to|dst)"\s*:` +
	`[^{}]*"(?:source|from|src|target|to|dst)"\s*:`)

// listsEdges reports whether the list just opened holds edges, in a file that has no list with a usual name for them.
func (r *reader) listsEdges() bool {
	ahead := r.text[r.decoder.InputOffset():]
	return edgeAhead.MatchString(ahead[:min(len(ahead), 2000)]) && !r.hasUsualList()
}

// topObject reads an object that holds a graph, is the root of a tree, or is one line of JSON lines.
func (r *reader) topObject(line int) error {
	own := record{line: line}
	isGraph, hasScalar, root := false, false, -1
	var visit func(key string, value scan.Token) error
	visit = func(key string, value scan.Token) error {
		if value.Kind != scan.MarkToken {
			hasScalar = true
			r.Directed = r.Directed || key == "directed" && value.Text == "true"
			return r.member(&own, key, value)
		}
		switch name := strings.ToLower(key); {
		case name == "nodes" || name == "vertices":
			isGraph, r.hasNodeList = true, true
			return r.collection(value, nodes)
		case name == "edges" || name == "links" || name == "relationships" || name == "rels":
			isGraph, r.hasEdgeList = true, true
			return r.collection(value, edges)
		case value.IsMark("{") && (name == "graph" || name == "network" || name == "elements" || name == "data"):
			return r.members(visit)
		case value.IsMark("{"):
		case name == "columns":
			return scan.ErrorAt(value.Line, "this is a pandas table in the layout `split`; write it with orient=\"records\", or as CSV")
		case name == "elements":
			isGraph = true
			return r.list(either)
		case name == "data": // rows for pandas, but for networkx the attributes of the graph, as pairs
			return r.items(func(item scan.Token) error {
				if !item.IsMark("{") {
					return nil
				}
				isGraph = true
				return r.item(item, either)
			})
		case name == "graphs":
			isGraph = true
			return r.items(func(item scan.Token) error {
				if !r.IsFirstGraph(item.Line) || !item.IsMark("{") {
					return nil
				}
				return r.members(visit)
			})
		case name == "adjacency":
			isGraph, r.hasEdgeList, r.isAdjacency = true, true, true
			return r.adjacency()
		case name == "children" && root < 0:
			root = r.reserveNode()
			return r.children(root)
		case !own.first("source", "from", "src").IsValue() && r.listsEdges():
			isGraph, r.hasEdgeList = true, true
			r.Note(value.Line, "took the list "+scan.Quote(key)+" as edges")
			return r.list(edges)
		}
		return r.member(&own, key, value)
	}
	switch err := r.members(visit); {
	case err != nil:
		return err
	case root >= 0:
		r.nodes[root] = r.node(&own)
	case !isGraph && (hasScalar || r.more() || len(r.nodes)+len(r.edges) > 0):
		return r.add(&own, either)
	}
	return nil
}

// collection reads a list, or an object whose keys are the ids.
func (r *reader) collection(opening scan.Token, of kind) error {
	if opening.IsMark("[") {
		return r.list(of)
	}
	return r.members(func(id string, value scan.Token) error {
		if !value.IsMark("{") {
			return value.Unexpected("an object for " + scan.Quote(id))
		}
		own, err := r.record(value.Line)
		if err != nil {
			return err
		}
		if of == nodes {
			own.keys, own.values = slices.Insert(own.keys, 0, "id"), slices.Insert(own.values, 0, scan.Token{Kind: scan.StringToken, Text: id})
		}
		return r.add(own, of)
	})
}

// record reads the object that has just been opened. The result is valid until the next call.
func (r *reader) record(line int) (*record, error) {
	own := &r.scratch
	*own = record{line: line, keys: own.keys[:0], values: own.values[:0]}
	return own, r.membersInto(own)
}

func (r *reader) list(of kind) error {
	return r.items(func(item scan.Token) error { return r.item(item, of) })
}

func (r *reader) item(item scan.Token, of kind) error {
	switch {
	case item.IsMark("{"):
		own, err := r.record(item.Line)
		if err != nil {
			return err
		}
		return r.add(own, of)
	case item.IsMark("["):
		return r.tuple(item.Line, of)
	case of == nodes:
		return r.addNode(node{id: nameOf(item), line: item.Line})
	}
	return item.Unexpected("an edge, as an object or a list")
}

// tuple reads an edge such as ["a", "b", 3], or a node such as ["a", {"cost": 2}].
func (r *reader) tuple(line int, of kind) error {
	positions := []string{"source", "target", "weight"}
	if of == nodes {
		positions = []string{"id"}
	}
	own := record{line: line}
	err := r.items(func(item scan.Token) error {
		switch {
		case item.IsMark("{") && len(own.keys) >= min(len(positions), 2):
			return r.membersInto(&own)
		case len(own.keys) < len(positions):
			return r.member(&own, positions[len(own.keys)], item)
		}
		return scan.ErrorAt(line, "this list is longer than two ends and a weight; save a matrix as CSV")
	})
	if err != nil {
		return err
	}
	return r.add(&own, cmp.Or(of, edges))
}

// In the layouts from here on, an edge stands inside one of its ends.

// adjacency reads networkx's list of neighbours for each node in turn.
func (r *reader) adjacency() error {
	var place int32
	return r.items(func(neighbours scan.Token) error {
		place++
		if !neighbours.IsMark("[") {
			return neighbours.Unexpected("a list of neighbours")
		}
		return r.items(func(item scan.Token) error {
			if !item.IsMark("{") {
				return item.Unexpected("a neighbour, as an object with an `id`")
			}
			own, err := r.record(item.Line)
			if err != nil {
				return err
			}
			return r.addEdge(edge{[2]end{{place: place}, endOf(own.first("id"))}, r.weight(own, noEnds), own.line})
		})
	})
}

// reserveNode keeps a place for a node whose children come before the end of its object.
func (r *reader) reserveNode() int {
	r.nodes, r.hasEdgeList = append(r.nodes, node{}), true
	return len(r.nodes) - 1
}

// children reads a hierarchy of d3, or a tree of networkx.
func (r *reader) children(parent int) error {
	return r.items(func(item scan.Token) error {
		if !item.IsMark("{") {
			return item.Unexpected("a child, as an object")
		} else if len(r.nodes) >= problem.MaxVertices {
			return scan.ErrorAt(item.Line, build.ErrTooManyVertices.Error())
		}
		child, own := r.reserveNode(), record{line: item.Line}
		r.edges = append(r.edges, edge{ends: [2]end{{place: int32(parent + 1)}, {place: int32(child + 1)}}, line: item.Line})
		err := r.members(func(key string, value scan.Token) error {
			if key == "children" && value.IsMark("[") {
				return r.children(child)
			}
			return r.member(&own, key, value)
		})
		r.nodes[child] = r.node(&own)
		return err
	})
}

// readNeighbourMap reads {"a": ["b"], "b": ["a"]} or {"a": {"b": {"weight": 2}}, ...}, as networkx's to_dict_of_lists
// and to_dict_of_dicts give. Other JSON has this shape too, so every neighbour must also be a key.
func (r *reader) readNeighbourMap(text string) error {
	noGraph := errNoEnds(0, r.firstKeys)
	r.tokens, r.nodes = newTokens(text), nil
	if opening, _ := r.next(); !opening.IsMark("{") {
		return noGraph
	}
	r.ForgetAttributes()
	err := r.members(func(id string, neighbours scan.Token) error {
		if err := r.addNode(node{id: id, line: neighbours.Line}); err != nil {
			return err
		}
		from := end{place: int32(len(r.nodes))}
		switch {
		case neighbours.IsMark("["):
			return r.items(func(item scan.Token) error {
				return r.addEdge(edge{ends: [2]end{from, {text: nameOf(item)}}, line: item.Line})
			})
		case neighbours.IsMark("{"):
			return r.members(func(neighbour string, value scan.Token) error {
				return r.neighbour([2]end{from, {text: neighbour}}, value)
			})
		}
		return noGraph
	})
	if err != nil {
		return err
	}
	isKey := make(map[string]bool, len(r.nodes))
	for _, n := range r.nodes {
		isKey[n.id] = true
	}
	after, err := r.next()
	if err != nil || after.Kind != scan.EndToken || len(r.edges) == 0 || slices.ContainsFunc(r.edges, func(e edge) bool { return !isKey[e.ends[1].text] }) {
		return noGraph
	}
	r.isAdjacency = true
	return r.resolve()
}

// neighbour reads a weight, an edge's attributes, or a multigraph's attributes for each of its numbered edges.
func (r *reader) neighbour(ends [2]end, value scan.Token) error {
	own, parallel := record{line: value.Line}, 0
	if !value.IsMark("{") {
		own.add("weight", value)
	} else if err := r.members(func(key string, value scan.Token) error {
		if !value.IsMark("{") || !scan.IsNumber(key) {
			return r.member(&own, key, value)
		}
		parallel++
		return r.neighbour(ends, value)
	}); err != nil || parallel > 0 {
		return err
	}
	return r.addEdge(edge{ends, r.weight(&own, noEnds), own.line})
}
