package benders

import (
	"context"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/lower"
	"github.com/lomaxc/lomaxc/problem"
)

// master is the first master problem and the rows that the loop has found for it. Its sets are of
// the presolved problem's vertices, in increasing order.
type master struct {
	*presolve.Reduction
	user     *problem.Problem
	lowering lower.Options
	build    func() *lower.Lowered // the first master
	lowered  *lower.Lowered

	candidates []int
	choice     map[int]lower.Choice // by candidate
	reduced    map[int]int          // the candidate for a vertex of the user's
	origin     []float64            // the columns that cuts may use, when nothing is removed

	cuts []*cut
	// exclusions are sets in which a member has lost its last cycle with the key. Like the pairs that
	// presolve finds, they need never be removed together.
	exclusions [][]int
}

func newMaster(ctx context.Context, p *problem.Problem, lowering lower.Options) (*master, error) {
	build, err := model.MasterBuilder(ctx, p, lowering)
	if err != nil {
		return nil, err
	}
	lowered := build()
	m := &master{
		Reduction: presolve.None(p), user: p, lowering: lowering, build: build, lowered: lowered,
		choice: map[int]lower.Choice{}, reduced: map[int]int{}, origin: lowered.Point(nil)[:lowered.StampColumn],
	}
	if lowering.Presolves() {
		if m.Reduction, err = presolve.Reduce(ctx, p); err != nil {
			return nil, err
		}
	}
	m.candidates = m.Candidates()
	for _, v := range m.candidates {
		m.reduced[m.Origin[v]] = v
	}
	for _, choice := range lowered.Choices {
		if v, isCandidate := m.reduced[choice.Vertex]; isCandidate {
			m.choice[v] = choice
		}
	}
	return m, nil
}

// reduce renames a set of the user's vertices, leaving out those that presolve has fixed.
func (m *master) reduce(set []int) []int {
	var reduced []int
	for _, vertex := range set {
		if v, isCandidate := m.reduced[vertex]; isCandidate {
			reduced = append(reduced, v)
		}
	}
	slices.Sort(reduced)
	return reduced
}

func (m *master) changes(set []int) []change {
	var changes []change
	for column, value := range m.lowered.Point(m.Original(set))[:len(m.origin)] {
		if value != m.origin[column] {
			changes = append(changes, change{column, value - m.origin[column]})
		}
	}
	return changes
}

// rulesOut reports whether some cut holds a set to at most the given load. The latest cuts are the
// likeliest to.
func (m *master) rulesOut(set []int, load int64) bool {
	changes := m.changes(set)
	for _, c := range slices.Backward(m.cuts) {
		if c.at(changes) < float64(load)+0.6 {
			return true
		}
	}
	return false
}

// model writes the master for loads up to top. No coefficient need lift a cut above that, and the
// lower top is, the more this tightens the rows.
func (m *master) model(top int64) *lower.Lowered {
	lowered := m.build()
	model, load := lowered.Model, lowered.Model.Columns()-1
	model.Upper[load] = lowered.Scale * float64(top)
	for i, c := range m.cuts {
		least := c.Base
		for column, coefficient := range c.Coefficients {
			least += min(coefficient*(1-2*m.origin[column]), 0)
		}
		room := float64(top) - least
		if room <= 0 {
			continue
		}
		model.AddTerm(load, 1)
		for column, coefficient := range c.Coefficients {
			coefficient = min(max(coefficient, -room), room)
			model.AddTerm(column, -lowered.Scale*coefficient)
			least -= min(coefficient, 0)
		}
		model.EndRow(model.NewName("cut_"+strconv.Itoa(i+1)), ir.AtMost, lowered.Scale*least)
	}
	for i, set := range m.exclusions {
		most := -1.0
		for _, v := range set {
			model.AddTerm(m.choice[v].Column, 2*m.choice[v].RemovedAt-1)
			most += m.choice[v].RemovedAt
		}
		model.EndRow(model.NewName("conflict_set_"+strconv.Itoa(i+1)), ir.AtMost, most)
	}
	return lowered
}
