package dsl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// ParseConstraint reads one `require`, `at most`, `at least` or `constraint` statement about the vertices of p. The
// keyword `constraint` may be left out. name stands for the text in messages.
func ParseConstraint(text, name string, p *problem.Problem) (c problem.Constraint, warnings []string, err error) {
	parser := newParser(name, text)
	switch first := parser.peek(); {
	case first.closesStatement():
		parser.fail(codeSyntax, span{start: first.start}, "the constraint is empty", forms["constraint"])
	case parser.startsWithKeyword(&p.Graph):
		parser.parseStatement(parser.next())
	default:
		parser.parseStatement(token{tokenWord, span{"constraint", first.start}})
	}
	if rest := parser.firstToken(); rest.kind != tokenEnd && parser.failure() == nil {
		parser.fail(codeSyntax, rest.span, "unexpected "+quote(rest.text), "give one constraint at a time")
	}
	constraints := parser.model.buildConstraints(&vertexIndex{reporter: parser.reporter, graph: &p.Graph}, p.Key)
	if failure := parser.failure(); failure != nil {
		return c, nil, problem.Invalid(failure)
	}
	return constraints[0], parser.warningTexts(), nil
}

// startsWithKeyword tells a whole statement from a bare sum, whose first vertex may have a keyword's name.
func (p *parser) startsWithKeyword(g *problem.Graph) bool {
	ahead := p.scanner
	first, second := ahead.next(), ahead.next()
	if !slices.ContainsFunc(constraintKeywords, first.isWord) {
		return false
	}
	_, isVertex := g.Find(first.text)
	return !isVertex || second.isName() && !strings.ContainsAny(second.text[:1], signs)
}

// buildConstraints looks up the names of the side constraints. They may not name the key, if there is one.
func (m *model) buildConstraints(vertices *vertexIndex, key int) (constraints []problem.Constraint) {
	terms := 0
	for _, stated := range m.constraints {
		builder := constraintBuilder{vertices: vertices, key: key, place: map[int]int{}}
		constraints = append(constraints, builder.build(stated.statement))
		terms += len(builder.terms)
		if terms > problem.MaxTerms {
			m.abort(stated.keyword, fmt.Sprintf("the constraints have more terms than the limit of %d", problem.MaxTerms), "leave some out")
			break
		}
	}
	return constraints
}

// checkInheritedConstraints finds a key that the constraints of an included file name.
func (m *model) checkInheritedConstraints(p *problem.Problem) {
	for _, c := range p.Constraints {
		if slices.ContainsFunc(c.Terms, func(term problem.Term) bool { return term.Vertex == p.Key }) {
			m.fail(codeKeyInConstraint, m.first["key"], "the key is never removed, but the included file has "+quote(c.Statement(p.Spell)),
				"choose another key, or change that constraint")
		}
	}
}

// statedConstraint is a side constraint whose names have not been looked up yet.
type statedConstraint struct {
	keyword   span
	statement *constraintStatement
}

// constraintBuilder gathers the terms of one constraint.
type constraintBuilder struct {
	vertices *vertexIndex
	key      int
	terms    []problem.Term
	place    map[int]int // of each vertex in terms
}

func (b *constraintBuilder) build(s *constraintStatement) (c problem.Constraint) {
	switch {
	case s.Require != nil:
		b.addList(spanOf(*s.Require))
		c = problem.Constraint{Relation: problem.AtLeast, RightHandSide: int64(len(b.terms)), Wording: problem.AsRequirement}
	case s.Count != nil:
		c = problem.Constraint{Relation: problem.AtLeast, Wording: problem.AsCount}
		if s.Count.AtMost {
			c.Relation = problem.AtMost
		}
		c.RightHandSide = b.vertices.whole(spanOf(s.Count.Count), "a count", 0, problem.MaxRightHandSide)
		b.addList(spanOf(s.Count.Names))
	default:
		c = b.addFormula(spanOf(*s.Formula))
	}
	c.Terms = b.terms
	return c
}

func (b *constraintBuilder) addList(list span) {
	for name := range names(list) {
		if term, found := b.termFor(name); found && term.Coefficient == 0 {
			term.Coefficient = 1
		} else if found {
			b.vertices.warn(codeRepeatedName, name, quote(name.text)+" is in this list twice, and counts once", "leave one out")
		}
	}
}

// termFor returns the term of a named vertex, which is new if its coefficient is 0.
func (b *constraintBuilder) termFor(name span) (term *problem.Term, found bool) {
	v, found := b.vertices.find(name)
	if !found {
		return nil, false
	}
	if v == b.key {
		b.vertices.fail(codeKeyInConstraint, name, quote(name.text)+" is the key, which is never removed", "leave it out of the constraint")
		return nil, false
	}
	if _, exists := b.place[v]; !exists {
		b.place[v] = len(b.terms)
		b.terms = append(b.terms, problem.Term{Vertex: v})
	}
	return &b.terms[b.place[v]], true
}
