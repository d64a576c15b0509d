package model

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/ir"
)

// addRemovalColumns gives a model for editing a column r wherever its own choice keeps the vertex at 1.
func (p *Plan) addRemovalColumns(s *modelBuilder, built *Built) {
	if !p.Options.ForEditing() {
		return
	}
	for _, choice := range built.Choices {
		if choice.RemovedAt == 1 || !p.Original.Removable(choice.Vertex) {
			continue
		}
		r := s.column(ir.Column{Name: ir.Name{s.partFor("r", choice.Vertex)}, Upper: 1, Integer: true})
		built.Derived = append(built.Derived, Derived{r, func(point []float64) float64 { return 1 - point[choice.Column] }})
		s.term(r, 1)
		s.term(choice.Column, 1)
		s.row(ir.Name{s.partFor("removal", choice.Vertex)}, ir.Equal, 1)
	}
}

// AddLoadColumn appends the column load, and a row that sets it to the objective in units of load. The objective stays
// as it is, so a solver's presolve drops both unless a user's row needs them. It returns the column.
func (l *Built) AddLoadColumn() int {
	m := l.Model
	for column, cost := range m.Cost {
		m.AddTerm(column, cost/l.Scale)
	}
	load := m.AddColumn(ir.Column{Name: m.NewName("load"), Lower: -unbounded, Upper: unbounded})
	m.AddTerm(load, -1)
	m.EndRow(m.NewName("total"), ir.Equal, 0)
	return load
}

// RenamedColumns explains each column r of a model without presolve that could not be named after its vertex.
func (l *Built) RenamedColumns() (lines []string) {
	for v, label := range labels(l.Problem.Vertices) {
		if name := l.Problem.Vertices[v].Name; label != name && l.Problem.Removable(v) {
			lines = append(lines, fmt.Sprintf("r_%s removes %s", label, name))
		}
	}
	return lines
}

// Without returns a copy of the model that has a row against each of the given sets of the user's vertices, and against no other.
func (l *Built) Without(sets [][]int) *Built {
	rest := *l
	rest.Model = new(*l.Model) // the rows that are appended lie past the original's
	for i, set := range sets {
		most := float64(len(set) - 1)
		for _, choice := range l.Choices {
			constant, coefficient := choice.Removal()
			if !slices.Contains(set, choice.Vertex) {
				constant, coefficient = -constant, -coefficient
			}
			rest.Model.AddTerm(choice.Column, coefficient)
			most -= constant
		}
		rest.Model.EndRow(rest.Model.NewName("found_"+strconv.Itoa(i+1)), ir.AtMost, most)
	}
	return &rest
}

// Admits reports whether the model has an allowed set of the user's vertices, which presolve may have left out.
func (l *Built) Admits(set []int) bool {
	if slices.ContainsFunc(set, func(v int) bool { return !l.canRemove(v) }) || l.lists != nil && !l.lists(set) {
		return false
	}
	point := l.Point(set)
	for row := range l.choosingRows {
		excess := l.Model.Activity(row, point) - l.Model.RHS[row]
		if sense := l.Model.Sense[row]; excess > 0 && sense != ir.AtLeast || excess < 0 && sense != ir.AtMost {
			return false
		}
	}
	return true
}
