package model

import (
	"fmt"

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
