package benders

import (
	"context"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// master is the first master problem and the rows that the loop has found for it. Its sets are of
// the presolved problem's vertices, in increasing order.
type master struct {
	plan      *model.Plan
	reduction *presolve.Reduction
	problem   *problem.Problem    // after presolve
	build     func() *model.Built // the first master
	built     *model.Built
	ceiling   int64 // its optimum

	candidates []int
	choice     map[int]model.Choice // by candidate
	origin     []float64            // the columns that cuts may use, when nothing is removed

	cuts     []*cut
	subtrees []*subtree
	// exclusions are sets in which a member has lost its last cycle with the key. Like the pairs that
	// presolve finds, they need never be removed together.
	exclusions [][]int
}

func newMaster(
	ctx context.Context, prepared *prepare.Prepared, options model.Options, boundingTime time.Duration,
) (*master, error) {
	plan, err := model.NewPlan(ctx, prepared, options)
	if err != nil {
		return nil, err
	}
	plan.BoundingTime = boundingTime
	build, ceiling, err := plan.Master(ctx)
	if err != nil {
		return nil, err
	}
	built := build()
	return &master{
		plan: plan, reduction: plan.Reduction, problem: plan.Reduction.Problem, build: build, built: built,
		candidates: plan.Reduction.Candidates(),
		choice:     plan.ChoiceOf(built), origin: built.Point(nil)[:built.StampColumn], ceiling: ceiling,
	}, nil
}

func (m *master) cutCount() int { return len(m.cuts) + len(m.subtrees) }

func (m *master) changes(set []int) []change {
	var changes []change
	for column, value := range m.built.Point(m.reduction.Original(set))[:len(m.origin)] {
		if value != m.origin[column] {
			changes = append(changes, change{column, value - m.origin[column]})
		}
	}
	return changes
}

// rulesOut reports whether some cut holds a set to at most the given load. The latest cuts are the
// likeliest to.
func (m *master) rulesOut(set []int, load int64) bool {
	if m.covers(set, load) {
		return true
	}
	changes := m.changes(set)
	for _, c := range slices.Backward(m.cuts) {
		if c.at(changes) < float64(load)+0.6 {
			return true
		}
	}
	return false
}

// noiseMargin keeps a cut from an LP above a whole load that it should meet. CBC's preprocessing rounds 3.999999999999
// down to 3.
const noiseMargin = 1e-3

// model writes the master for loads up to top. No coefficient need lift a cut above that, and the
// lower top is, the more this tightens the rows.
func (m *master) model(top int64) *model.Built {
	built := m.build()
	rows, load := built.Model, built.Model.Columns()-1
	rows.Upper[load] = built.Scale * float64(top)
	for i, c := range m.cuts {
		least := c.Base
		for column, coefficient := range c.Coefficients {
			least += min(coefficient*(1-2*m.origin[column]), 0)
		}
		room := float64(top) - least
		if room <= 0 {
			continue
		}
		rows.AddTerm(load, 1)
		for column, coefficient := range c.Coefficients {
			coefficient = min(max(coefficient, -room), room)
			rows.AddTerm(column, -built.Scale*coefficient)
			least -= min(coefficient, 0)
		}
		if !c.isExact() {
			least += noiseMargin
		}
		rows.EndRow(rows.NewName("cut_"+strconv.Itoa(i+1)), ir.AtMost, built.Scale*least)
	}
	for i, s := range m.subtrees {
		if s.Load < top {
			m.addSubtreeRow(rows, i, built.Scale*float64(s.Load), built.Scale*float64(top-s.Load))
		}
	}
	m.addExclusions(rows)
	return built
}

// addRemovals adds to a row so much for each of the vertices that is removed. It returns the constant that comes with
// those terms.
func (m *master) addRemovals(rows *ir.Model, vertices []int, each float64) (constants float64) {
	for _, v := range vertices {
		constant, coefficient := m.choice[v].Removal()
		rows.AddTerm(m.choice[v].Column, each*coefficient)
		constants += each * constant
	}
	return constants
}

func (m *master) addExclusions(rows *ir.Model) {
	for i, set := range m.exclusions {
		most := float64(len(set)-1) - m.addRemovals(rows, set, 1)
		rows.EndRow(rows.NewName("conflict_set_"+strconv.Itoa(i+1)), ir.AtMost, most)
	}
}

// cut bounds the load of every set: at most Base, plus each coefficient times the change in its
// master column from removing nothing.
type cut struct {
	Set          []int     `json:"set"` // of the user's vertices; the cut is tight there
	Base         float64   `json:"base"`
	Coefficients []float64 `json:"coefficients"`
}

// change is a master column that a set moves from its value at removing nothing, by +1 or -1.
type change struct {
	column int
	by     float64
}

// isExact reports whether the cut has no number finer than a half, and so no rounding noise.
func (c *cut) isExact() bool {
	isFine := func(value float64) bool { return 2*value != math.Trunc(2*value) }
	return !isFine(c.Base) && !slices.ContainsFunc(c.Coefficients, isFine)
}

func (c *cut) at(changes []change) float64 {
	value := c.Base
	for _, moved := range changes {
		value += c.Coefficients[moved.column] * moved.by
	}
	return value
}
