package benders

import (
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/ir"
)

// subtree is a cut: no allowed set that holds all of Removed and none of Kept has a load above Load.
type subtree struct {
	Removed []int `json:"removed"`
	Kept    []int `json:"kept,omitempty"`
	Load    int64 `json:"load"`
}

func (s *subtree) holds(isRemoved []bool) bool {
	return !slices.ContainsFunc(s.Removed, func(v int) bool { return !isRemoved[v] }) &&
		!slices.ContainsFunc(s.Kept, func(v int) bool { return isRemoved[v] })
}

// covers reports whether some subtree holds a set to at most the given load. The latest are the likeliest to.
func (m *master) covers(set []int, load int64) bool {
	isRemoved := make([]bool, len(m.problem.Vertices))
	for _, v := range set {
		isRemoved[v] = true
	}
	for _, s := range slices.Backward(m.subtrees) {
		if s.Load <= load && s.holds(isRemoved) {
			return true
		}
	}
	return false
}

// onlyAt is the subtree of one set.
func (m *master) onlyAt(set []int, load int64) *subtree {
	return &subtree{set, slices.DeleteFunc(slices.Clone(m.candidates), func(v int) bool { return slices.Contains(set, v) }), load}
}

// levelModel asks whether some set could have a load above the level. Its optimum is 1 or 0, and none of its cuts has another
// coefficient, however large the loads are.
func (m *master) levelModel(level int64) *model.Built {
	built := m.plan.LevelMaster(level)
	for i, s := range m.subtrees {
		if s.Load <= level {
			m.addSubtreeRow(built.Model, i, 0, 1)
		}
	}
	m.addExclusions(built.Model)
	return built
}

// addSubtreeRow holds the last column to a value within the subtree, and allows so much more for each vertex by which a set lies outside.
func (m *master) addSubtreeRow(rows *ir.Model, index int, within, step float64) {
	s := m.subtrees[index]
	most := within + step*float64(len(s.Removed))
	rows.AddTerm(rows.Columns()-1, 1)
	most -= m.addRemovals(rows, s.Removed, step)
	most -= m.addRemovals(rows, s.Kept, -step)
	rows.EndRow(rows.NewName("subtree_"+strconv.Itoa(index+1)), ir.AtMost, most)
}
