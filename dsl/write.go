package dsl

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/lomaxc/lomaxc/problem"
)

// Write prints p as a model file that reads back as exactly p, in the same order, but for any aliases. A problem that
// fails Validate is refused before anything is written.
func Write(w io.Writer, p *problem.Problem) error {
	if err := p.Validate(); err != nil {
		return err
	}
	spelt := make([]string, len(p.Vertices))
	var protected []string
	for v, vertex := range p.Vertices {
		spelt[v] = spell(vertex.Name)
		if vertex.Protected {
			protected = append(protected, spelt[v])
		}
	}
	out := bufio.NewWriter(w)
	version, edge := 1, func(i int) string { return spelt[p.Edges[i].U] + problem.Link + spelt[p.Edges[i].V] }
	if p.ChoosesEdges() || p.Target != "" || len(p.EdgeCosts)+len(p.ProtectedEdges) > 0 {
		version = languageVersion
	}
	fmt.Fprintf(out, "version %d\ngraph {\n", version)
	writeLists(out, "  vertices ", spelt)
	for _, e := range p.Edges {
		fmt.Fprintf(out, "  %s -- %s", spelt[e.U], spelt[e.V])
		if e.Capacity != 1 {
			fmt.Fprintf(out, " capacity %d", e.Capacity)
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out, "}")
	if p.Key != problem.NoKey {
		fmt.Fprintln(out, "key", spelt[p.Key])
	}
	if p.Budget == problem.BudgetAll {
		fmt.Fprintln(out, "budget all")
	} else if p.Budget != problem.NoBudget {
		fmt.Fprintln(out, "budget", p.Budget)
	}
	if p.Target != "" {
		fmt.Fprintln(out, "target", p.Target)
	}
	if p.RemovesEdges() {
		fmt.Fprintln(out, "removable", p.Removes)
	}
	for i := range p.Edges {
		if p.ProtectedEdges[i] {
			protected = append(protected, edge(i))
		}
		if cost, isGiven := p.EdgeCosts[i]; isGiven {
			fmt.Fprintln(out, "cost", edge(i), cost)
		}
	}
	writeLists(out, "protect ", protected)
	for v, vertex := range p.Vertices {
		if vertex.Weight != 1 {
			fmt.Fprintln(out, "weight", spelt[v], vertex.Weight)
		}
		if vertex.Cost != 1 {
			fmt.Fprintln(out, "cost", spelt[v], vertex.Cost)
		}
	}
	// Bare, a name with a sign in it could be taken for a sum.
	var inConstraint func(v int) string
	inConstraint = func(v int) string {
		if i := v - len(p.Vertices); i >= 0 {
			return inConstraint(p.Edges[i].U) + problem.Link + inConstraint(p.Edges[i].V)
		}
		if strings.ContainsAny(spelt[v], signs) {
			return quoted(p.Vertices[v].Name)
		}
		return spelt[v]
	}
	for _, c := range p.Constraints {
		fmt.Fprintln(out, c.Statement(inConstraint))
	}
	return out.Flush()
}

// writeLists writes the names in as many statements as it takes to keep the lines short.
func writeLists(out io.Writer, start string, names []string) {
	const lineWidth = 100
	for len(names) > 0 {
		count, length := 1, len(start)+len(names[0])
		for ; count < len(names) && length+len(", ")+len(names[count]) <= lineWidth; count++ {
			length += len(", ") + len(names[count])
		}
		fmt.Fprintln(out, start+strings.Join(names[:count], ", "))
		names = names[count:]
	}
}

var keywords = append([]string{"vertices", "capacity", "by", "from", "with", "all"}, firstKeywords...)

// spell returns a vertex name as a model file has it: bare where that is safe, else in quotes.
func spell(name string) string {
	isKeyword := slices.ContainsFunc(keywords, func(keyword string) bool { return strings.EqualFold(name, keyword) })
	if wordLength(name) == len(name) && !isKeyword {
		return name
	}
	return quoted(name)
}

func quoted(name string) string {
	var out strings.Builder
	out.WriteByte('"')
	for _, r := range name {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case unicode.IsPrint(r) && r != unicode.ReplacementChar:
			out.WriteRune(r)
		case r <= 0xffff:
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			fmt.Fprintf(&out, `\U%08x`, r)
		}
	}
	return out.String() + `"`
}
