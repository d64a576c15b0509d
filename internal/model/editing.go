package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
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
		r := s.column(ir.Column{Name: ir.Name{s.choicePart("r", choice.Vertex)}, Upper: 1, Integer: true})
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

// MinimiseCost makes the objective a new column spent, and has the column load reach a target. That column is at most
// the set's load and can be as much, so just the sets that reach the target are left.
func (l *Built) MinimiseCost(p *problem.Problem, load int, target int64) {
	m := l.Model
	clear(m.Cost)
	m.Maximize, l.Scale = false, 1
	m.Comments[1] = strings.Split(m.Comments[1], ". ")[0] +
		fmt.Sprintf(". The optimum is the least cost of a load of %d, which the row target asks for.", target)
	m.AddTerm(load, 1)
	m.EndRow(m.NewName("target"), ir.AtLeast, float64(target))
	m.AddTerm(m.AddColumn(ir.Column{Name: m.NewName("spent"), Upper: unbounded, Cost: 1}), 1)
	var constants float64
	for _, choice := range l.Choices {
		constant, coefficient := choice.Removal()
		cost := float64(p.Vertices[choice.Vertex].Cost)
		m.AddTerm(choice.Column, -cost*coefficient)
		constants += cost * constant
	}
	m.EndRow(m.NewName("spending"), ir.Equal, constants)
}

// RenamedColumns explains each column r of a model without presolve that could not be named after its vertex.
func (l *Built) RenamedColumns() (lines []string) {
	for v, label := range choiceLabels(&l.Problem.Graph, labels(l.Problem.Vertices)) {
		name := l.Problem.Vertices[v].Name
		if strings.Replace(label, "_", problem.Link, 1) != name && l.Problem.Removable(v) {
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
