package problem

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Limits on side constraints. With MaxValue as the limit on a coefficient, they keep every sum exact in a float64.
const (
	MaxTerms         = 5_000_000 // of all constraints together
	MaxRightHandSide = 1_000_000_000_000_000
)

// Relation is how the sum of a constraint compares with its right-hand side.
type Relation string

// The relations.
const (
	AtMost  Relation = "<="
	AtLeast Relation = ">="
	Equal   Relation = "="
)

// Holds compares two numbers.
func (r Relation) Holds(left, right int64) bool {
	return (r == AtLeast || left <= right) && (r == AtMost || left >= right)
}

// Wording is the statement that a constraint is printed as, where its numbers allow that. It has no effect on the meaning.
type Wording string

// The wordings.
const (
	AsSum         Wording = ""        // constraint a + b <= 1
	AsCount       Wording = "count"   // at most 1 of a, b
	AsRequirement Wording = "require" // require a, b
)

// Term adds its coefficient to a sum if its vertex is removed.
type Term struct {
	Vertex      int // or an edge, as a member of a set
	Coefficient int64
}

// Constraint is a linear condition on the removed set. It has at least one term, and names no vertex twice, nor the key.
type Constraint struct {
	Terms         []Term
	Relation      Relation
	RightHandSide int64
	Wording       Wording
}

// Count returns the constraint that at most, at least or exactly so many of the given vertices are removed.
func Count(relation Relation, count int64, vertices ...int) Constraint {
	c := Constraint{Relation: relation, RightHandSide: count, Wording: AsCount}
	for _, v := range vertices {
		c.Terms = append(c.Terms, Term{v, 1})
	}
	return c
}

// Require returns the constraint that all the given vertices are removed.
func Require(vertices ...int) Constraint {
	c := Count(AtLeast, int64(len(vertices)), vertices...)
	c.Wording = AsRequirement
	return c
}

// holds takes a set in increasing order.
func (c Constraint) holds(removed []int) bool {
	var sum int64
	for _, term := range c.Terms {
		if _, isRemoved := slices.BinarySearch(removed, term.Vertex); isRemoved {
			sum += term.Coefficient
		}
	}
	return c.Relation.Holds(sum, c.RightHandSide)
}

// Statement words the constraint in the model language, with each vertex as spell gives it.
func (c Constraint) Statement(spell func(v int) string) string {
	isWeighted := slices.ContainsFunc(c.Terms, func(term Term) bool { return term.Coefficient != 1 })
	if c.Wording == AsSum || isWeighted || c.Relation == Equal || c.RightHandSide < 0 {
		return fmt.Sprintf("constraint %s %s %d", c.sum(spell), c.Relation, c.RightHandSide)
	}
	names := make([]string, len(c.Terms))
	for i, term := range c.Terms {
		names[i] = spell(term.Vertex)
	}
	start := fmt.Sprintf("at least %d of ", c.RightHandSide)
	if c.Relation == AtMost {
		start = fmt.Sprintf("at most %d of ", c.RightHandSide)
	} else if c.Wording == AsRequirement && c.RightHandSide == int64(len(names)) {
		start = "require "
	}
	return start + strings.Join(names, ", ")
}

func (c Constraint) sum(spell func(v int) string) string {
	var sum strings.Builder
	for i, term := range c.Terms {
		if i > 0 {
			sum.WriteString(" ")
		}
		if term.Coefficient < 0 {
			sum.WriteString("- ")
		} else if i > 0 {
			sum.WriteString("+ ")
		}
		if size := max(term.Coefficient, -term.Coefficient); size != 1 {
			fmt.Fprintf(&sum, "%d * ", size)
		}
		sum.WriteString(spell(term.Vertex))
	}
	return sum.String()
}

// Spell gives the name of a vertex or an edge for a statement in a message: in quotes, unless it is all letters and
// digits.
func (g *Graph) Spell(v int) string {
	if named := g.Named(v); named.Vertex == "" {
		return spell(named.Edge[0]) + Link + spell(named.Edge[1])
	}
	return spell(g.Vertices[v].Name)
}

func spell(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		return strconv.Quote(name)
	}
	return name
}

// mention quotes the start of a constraint in an error.
func (g *Graph) mention(c Constraint) string {
	const longest = 80
	statement := []rune(c.Statement(g.Spell))
	if len(statement) > longest {
		return "`" + string(statement[:longest]) + "...`"
	}
	return "`" + string(statement) + "`"
}

func (p *Problem) validateConstraints() error {
	if len(p.Constraints) == 0 {
		return nil
	}
	terms, lastNamedBy := 0, make([]int, p.Members())
	for i, c := range p.Constraints {
		terms += len(c.Terms)
		if terms > MaxTerms {
			return fmt.Errorf("the constraints have more terms than the limit of %d", MaxTerms)
		}
		if err := c.validate(p.Members()); err != nil {
			return fmt.Errorf("constraint number %d %w", i+1, err)
		}
		for _, term := range c.Terms {
			if term.Vertex == p.Key {
				return fmt.Errorf("%s names the key %q, which is never removed", p.mention(c), p.Vertices[p.Key].Name)
			}
			if lastNamedBy[term.Vertex] == i+1 {
				return fmt.Errorf("%s names %q twice", p.mention(c), p.Member(term.Vertex).Name)
			}
			lastNamedBy[term.Vertex] = i + 1
		}
	}
	return nil
}

func (c Constraint) validate(vertices int) error {
	switch {
	case len(c.Terms) == 0:
		return errors.New("has no terms")
	case c.Relation != AtMost && c.Relation != AtLeast && c.Relation != Equal:
		return fmt.Errorf("has the relation %q; it must be <=, >= or =", c.Relation)
	case c.RightHandSide < -MaxRightHandSide || c.RightHandSide > MaxRightHandSide:
		return fmt.Errorf("has the right-hand side %d, past the limit of %d either way", c.RightHandSide, int64(MaxRightHandSide))
	}
	for _, term := range c.Terms {
		if term.Vertex < 0 || term.Vertex >= vertices {
			return errors.New("names a vertex that does not exist")
		}
		if term.Coefficient < -MaxValue || term.Coefficient > MaxValue {
			return fmt.Errorf("has the coefficient %d, past the limit of %d either way", term.Coefficient, MaxValue)
		}
	}
	return nil
}

func (p *Problem) checkConstraints(removed []int) error {
	if len(p.Constraints) == 0 {
		return nil
	}
	removed = slices.Sorted(slices.Values(removed))
	for _, c := range p.Constraints {
		if !c.holds(removed) {
			return fmt.Errorf("the set breaks %s", p.mention(c))
		}
	}
	return nil
}
