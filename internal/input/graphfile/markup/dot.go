package markup

import (
	"cmp"
	"slices"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/problem"
)

// dotReader reads the DOT language in one pass, with no syntax tree.
type dotReader struct {
	*build.Builder
	lexer dotLexer
	depth int

	// mentions has every mention of a vertex inside a subgraph, so a subgraph is a range of it.
	mentions []build.VertexID
	named    map[string][][2]int // the ranges of each subgraph that has a name
	work     int                 // mentions logged or gone through, to bound what fans can cost

	// ends holds the vertices of the edge statements in progress, and cuts where each operand ends.
	ends []build.VertexID
	cuts []int32
}

// ReadDOT reads Graphviz's DOT.
func ReadDOT(b *build.Builder, text string) error {
	r := dotReader{Builder: b, lexer: dotLexer{Scanner: scan.NewScanner(text)}, named: map[string][][2]int{}}
	err := r.graph()
	return cmp.Or(r.lexer.err, err)
}

func (r *dotReader) graph() error {
	l := &r.lexer
	l.next()
	if l.IsKeyword("strict") {
		l.next()
	}
	if !l.IsKeyword("graph") && !l.IsKeyword("digraph") {
		return l.Unexpected("`graph` or `digraph`")
	}
	l.next()
	if l.IsValue() {
		l.next()
	}
	if err := r.block(attributeValues{}); err != nil {
		return err
	}
	l.acceptMark(";")
	switch {
	case l.IsKeyword("graph") || l.IsKeyword("digraph") || l.IsKeyword("strict"):
		r.Warn(l.Token.Line, build.FurtherGraphs)
	case l.Kind != scan.EndToken:
		return l.Unexpected("nothing after the `}` that closes the graph")
	}
	return nil
}

// block reads statements in braces. Defaults set in it end with it.
func (r *dotReader) block(defaults attributeValues) error {
	l := &r.lexer
	line := l.Token.Line
	if !l.acceptMark("{") {
		return l.Unexpected("`{`")
	}
	r.depth++
	if r.depth > scan.MaxDepth {
		return scan.ErrorAt(line, scan.ErrTooDeep.Error())
	}
	for !l.acceptMark("}") {
		var err error
		switch {
		case l.Kind == scan.EndToken:
			return scan.ErrorAt(line, "the `{` here is never closed")
		case l.acceptMark(";") || l.acceptMark(","):
		case startsDefaults(l.Token):
			keyword := l.next()
			if !l.IsMark("[") {
				return keywordAsVertex(keyword)
			}
			err = r.attributes(func(name, value string) {
				if keyword.IsKeyword("edge") {
					r.EdgeAttribute(&defaults.edge, name, value)
				} else if keyword.IsKeyword("node") {
					r.VertexAttribute(&defaults.vertex, name, value)
				}
			})
		default:
			err = r.statement(defaults)
		}
		if err != nil {
			return err
		}
	}
	r.depth--
	return nil
}

func startsDefaults(t scan.Token) bool {
	return t.IsKeyword("edge") || t.IsKeyword("node") || t.IsKeyword("graph")
}

func keywordAsVertex(t scan.Token) error {
	return scan.ErrorAt(t.Line, scan.Quote(t.Text)+" is a keyword of DOT; put it in quotes to name a vertex")
}

func (r *dotReader) attributes(take func(name, value string)) error {
	l := &r.lexer
	for l.acceptMark("[") {
		for !l.acceptMark("]") {
			if l.acceptMark(",") || l.acceptMark(";") {
				continue
			}
			if !l.IsValue() {
				return l.Unexpected("an attribute or `]`")
			}
			if name := l.next(); l.acceptMark("=") {
				if !l.IsValue() {
					return l.Unexpected("a value for " + scan.Quote(name.Text))
				}
				take(name.Text, l.next().Text)
			}
		}
	}
	return nil
}

func (r *dotReader) atEdgeMark() bool { return r.lexer.IsMark("--") || r.lexer.IsMark("->") }

// statement reads a vertex, a subgraph, a setting, or a chain of edges between vertices and subgraphs.
func (r *dotReader) statement(defaults attributeValues) error {
	l := &r.lexer
	line, firstEnd, firstCut := l.Token.Line, len(r.ends), len(r.cuts)
	for {
		var err error
		if inChain := len(r.cuts) > firstCut; l.IsMark("{") || l.IsKeyword("subgraph") {
			err = r.subgraph(defaults, inChain)
		} else {
			err = r.vertices(defaults.vertex, inChain)
		}
		if err != nil {
			return err
		}
		r.cuts = append(r.cuts, int32(len(r.ends)))
		if max(len(r.cuts), len(r.ends)) > problem.MaxEdges {
			return scan.ErrorAt(line, build.ErrTooManyEdges.Error())
		}
		if !r.atEdgeMark() {
			break
		}
		r.Directed = l.next().Text == "->" || r.Directed
	}
	from := r.ends[firstEnd:r.cuts[firstCut]]
	var err error
	if len(r.cuts) == firstCut+1 {
		err = r.describe(line, from)
	} else {
		err = r.attributes(func(name, value string) { r.EdgeAttribute(&defaults.edge, name, value) })
	}
	for i := firstCut + 1; i < len(r.cuts) && err == nil; i++ {
		to := r.ends[r.cuts[i-1]:r.cuts[i]]
		err = r.fan(line, from, to, r.Weigh(defaults.edge))
		from = to
	}
	r.ends, r.cuts = r.ends[:firstEnd], r.cuts[:firstCut]
	return err
}

// describe reads the attributes of a statement that has no edge.
func (r *dotReader) describe(line int, vertices []build.VertexID) error {
	var values build.VertexValues
	var fullName string
	err := r.attributes(func(name, value string) {
		r.VertexAttribute(&values, name, value)
		if name == "name" { // where igraph has it
			fullName = value
		}
	})
	for _, v := range vertices {
		r.FullName(v, fullName)
		r.Describe(line, v, values)
	}
	return err
}

func (r *dotReader) fan(line int, from, to []build.VertexID, weight string) error {
	if int64(len(from))*int64(len(to)) > problem.MaxEdges {
		return scan.ErrorAt(line, build.ErrTooManyEdges.Error())
	}
	for _, u := range from {
		for _, v := range to {
			if err := r.Edge(line, u, v, weight); err != nil {
				return err
			}
		}
	}
	return nil
}

// vertices reads one vertex or several with commas between, without their ports, or else a setting.
func (r *dotReader) vertices(defaults build.VertexValues, inChain bool) error {
	l := &r.lexer
	for {
		if !l.IsValue() {
			return l.Unexpected("a vertex (a name with marks in it needs double quotes)")
		}
		id := l.next()
		if startsDefaults(id) {
			return keywordAsVertex(id)
		}
		if !inChain && l.acceptMark("=") {
			if !l.IsValue() {
				return l.Unexpected("a value for " + scan.Quote(id.Text))
			}
			l.next()
			return nil
		}
		for l.acceptMark(":") {
			if !l.IsValue() {
				return l.Unexpected("a port")
			}
			l.next()
		}
		known := len(r.IDs)
		v, err := r.Vertex(id.Line, id.Text)
		if err != nil {
			return err
		}
		if int(v) == known { // defaults count where a vertex first appears
			r.Describe(id.Line, v, defaults)
		}
		r.ends = append(r.ends, v)
		if r.depth > 1 {
			r.mentions = append(r.mentions, v)
		}
		if len(r.mentions)+len(r.ends) > 2*problem.MaxEdges {
			return scan.ErrorAt(id.Line, build.ErrTooManyEdges.Error())
		}
		if !l.acceptMark(",") || !l.IsValue() {
			return nil
		}
	}
}

// subgraph reads a subgraph and, if it is an end of edges, adds each of its vertices to ends once.
func (r *dotReader) subgraph(defaults attributeValues, inChain bool) error {
	l := &r.lexer
	line, name := l.Token.Line, ""
	if l.IsKeyword("subgraph") {
		l.next()
		if l.IsValue() {
			name = l.next().Text
		}
	}
	start := len(r.mentions)
	if name == "" || l.IsMark("{") {
		if err := r.block(defaults); err != nil {
			return err
		}
	}
	ranges := r.named[name]
	if start < len(r.mentions) {
		ranges = append(ranges, [2]int{start, len(r.mentions)})
		if name != "" {
			r.named[name] = ranges
		}
	}
	if !inChain && !r.atEdgeMark() {
		return nil
	}
	first := len(r.ends)
	for _, span := range ranges {
		r.work += span[1] - span[0]
		if r.work > 2*problem.MaxEdges {
			return scan.ErrorAt(line, build.ErrTooManyEdges.Error())
		}
		r.ends = append(r.ends, r.mentions[span[0]:span[1]]...)
	}
	slices.Sort(r.ends[first:])
	r.ends = r.ends[:first+len(slices.Compact(r.ends[first:]))]
	return nil
}
