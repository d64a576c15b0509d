package constraints

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/problem"
)

// statement is a part of a problem that restricts the sets: a constraint, a protected vertex, or else the budget.
type statement struct {
	constraint *problem.Constraint
	protected  *int
}

// Clash takes a problem that allows no set, and returns a few of its statements that already allow none. Each is needed
// for that, unless there was no time to tell.
func Clash(ctx context.Context, p *problem.Problem) []string {
	p = namedVerticesOnly(p)
	var needed []statement
	if p.Budget != problem.BudgetAll {
		needed = append(needed, statement{})
	}
	for v, vertex := range p.Vertices {
		if vertex.Protected {
			needed = append(needed, statement{protected: &v})
		}
	}
	for i := range p.Constraints {
		needed = append(needed, statement{constraint: &p.Constraints[i]})
	}
	// Leaving out long runs first finds a small group among many statements in few tests.
	effort := int64(10 * Brief)
	for run := len(needed); run > 1; {
		run = (run + 1) / 2
		for at := 0; at < len(needed) && effort > 0 && ctx.Err() == nil; {
			rest := slices.Delete(slices.Clone(needed), at, min(at+run, len(needed)))
			f := newFinder(restrictedTo(p, rest), Brief)
			if f.extend(ctx) == Infeasible {
				needed = rest
			} else {
				at += run
			}
			effort -= f.work + int64(len(p.Vertices))
		}
	}
	return describe(p, needed)
}

// namedVerticesOnly keeps the size of the graph out of each test.
func namedVerticesOnly(p *problem.Problem) *problem.Problem {
	small := (&problem.Problem{Key: problem.NoKey, Budget: p.Budget, Constraints: p.Constraints}).Clone()
	place := map[int]int{}
	for _, c := range small.Constraints {
		for i, term := range c.Terms {
			if _, isPlaced := place[term.Vertex]; !isPlaced {
				place[term.Vertex] = len(small.Vertices)
				small.Vertices = append(small.Vertices, p.Vertices[term.Vertex])
			}
			c.Terms[i].Vertex = place[term.Vertex]
		}
	}
	return small
}

func restrictedTo(p *problem.Problem, statements []statement) *problem.Problem {
	part := &problem.Problem{
		Graph: problem.Graph{Vertices: slices.Clone(p.Vertices)}, Key: problem.NoKey, Budget: problem.BudgetAll,
	}
	for v := range part.Vertices {
		part.Vertices[v].Protected = false
	}
	for _, s := range statements {
		switch {
		case s.constraint != nil:
			part.Constraints = append(part.Constraints, *s.constraint)
		case s.protected != nil:
			part.Vertices[*s.protected].Protected = true
		default:
			part.Budget = p.Budget
		}
	}
	return part
}

func describe(p *problem.Problem, statements []statement) (texts []string) {
	part := restrictedTo(p, statements)
	for _, c := range part.Constraints {
		texts = append(texts, c.Statement(p.Spell))
	}
	var protected, costs []string
	rows := New(part)
	for v, vertex := range part.Vertices {
		if vertex.Protected {
			protected = append(protected, p.Spell(v))
		} else if vertex.Cost != 1 && rows.MayNeed(v) {
			costs = append(costs, fmt.Sprintf("cost %s %d", p.Spell(v), vertex.Cost))
		}
	}
	if len(protected) > 0 {
		texts = append(texts, "protect "+strings.Join(protected, ", "))
	}
	if part.Budget != problem.BudgetAll {
		texts = append(texts, strings.Join(append([]string{fmt.Sprint("budget ", part.Budget)}, costs...), "; "))
	}
	return texts
}
