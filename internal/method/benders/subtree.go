package benders

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/method/search"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/ir"
	"golang.org/x/sync/errgroup"
)

// This file makes the default, logic-based cuts. Each says that no allowed set with all of R and none of K has a load
// above L. To cover the master's set, R starts empty and takes in its members as the search would on its way there.
// While many sets hold R, K is the search's branches: a set that spares them all keeps the cut bound's flows, and so
// stays at or below the level. Once few sets hold R, they are all searched, K is empty, and L bounds their loads.
//
// With R = {a} and K = {b, c}, the row is above <= (1 - r(a)) + r(b) + r(c): a set above the level must keep a, or
// remove b or c.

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
	others := slices.DeleteFunc(slices.Clone(m.candidates), func(v int) bool { return slices.Contains(set, v) })
	return &subtree{set, others, load}
}

// levelModel asks whether some set could have a load above the level. Its optimum is 1 or 0, and none of its cuts has
// another coefficient, however large the loads are.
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

// addSubtreeRow holds the last column to a value within the subtree, and allows so much more for each vertex by which a
// set lies outside.
func (m *master) addSubtreeRow(rows *ir.Model, index int, within, step float64) {
	s := m.subtrees[index]
	most := within + step*float64(len(s.Removed))
	rows.AddTerm(rows.Columns()-1, 1)
	most -= m.addRemovals(rows, s.Removed, step)
	most -= m.addRemovals(rows, s.Kept, -step)
	rows.EndRow(rows.NewName("subtree_"+strconv.Itoa(index+1)), ir.AtMost, most)
}

// mostSubtreeWork, in sets times edges, keeps one subproblem to a few seconds.
const mostSubtreeWork = 20_000_000

// subtreeCutter makes the cuts that cover a subtree of the search.
type subtreeCutter struct {
	guide     *search.Subtrees // alone finds the branches, which depend on the flows that it remembers
	searchers chan *search.Subtrees
	mostSets  float64 // in a subtree that is searched whole

	// By the key of a cut's Removed.
	branched map[string]branching
	searched map[string]bool
}

// branching is a cut whose Kept are the search's branches for a load above the level.
type branching struct {
	*subtree
	level int64
}

func newSubtreeCutter(ctx context.Context, m *master, workers int) (*subtreeCutter, error) {
	c := &subtreeCutter{
		searchers: make(chan *search.Subtrees, workers), branched: map[string]branching{}, searched: map[string]bool{},
	}
	for range workers + 1 {
		subtrees, err := search.NewSubtrees(ctx, m.plan.Prepared())
		if err != nil {
			return nil, err
		}
		if c.guide == nil {
			c.guide = subtrees
		} else {
			c.searchers <- subtrees
		}
	}
	// The master then chooses about half of a set's members, and the subproblem the rest.
	c.mostSets = min(4*math.Sqrt(c.guide.Sets()), mostSubtreeWork/float64(1+len(m.problem.Edges)))
	return c, nil
}

// madeCuts are new cuts, with the sets above the load to beat that were met in making them.
type madeCuts struct {
	cuts   []*subtree
	better [][]int
}

// cutsFor returns what it has made also with an error. A set needs another call if it shares a subtree with one above
// the level.
func (c *subtreeCutter) cutsFor(ctx context.Context, sets [][]int, level, toBeat int64) (made madeCuts, err error) {
	var roots [][]int
	for _, set := range sets {
		root, err := c.descend(ctx, set, level, &made)
		if err != nil {
			return made, err
		}
		if root != nil && !slices.ContainsFunc(roots, func(other []int) bool { return slices.Equal(other, root) }) {
			roots = append(roots, root)
		}
	}
	// Searching down to the load to beat makes these cuts serve every later level too.
	cuts, best := make([]*subtree, len(roots)), make([][]int, len(roots))
	var workers errgroup.Group
	for i, root := range roots {
		workers.Go(func() error {
			searcher := <-c.searchers
			defer func() { c.searchers <- searcher }()
			set, load, err := searcher.Best(ctx, root, toBeat)
			if err == nil {
				cuts[i], best[i] = &subtree{Removed: root, Load: load}, set
			}
			return err
		})
	}
	err = workers.Wait()
	for i, cut := range cuts {
		if cut == nil {
			continue
		}
		made.cuts = append(made.cuts, cut)
		c.searched[setKey(cut.Removed)] = true
		if cut.Load > toBeat {
			made.better = append(made.better, best[i])
		}
	}
	return made, err
}

// descend follows the search's branches toward a set, and makes a cut at each new node. It returns the first part of
// the set whose subtree is small and has not been searched, or nil if no branch leads on before that.
func (c *subtreeCutter) descend(ctx context.Context, set []int, level int64, made *madeCuts) (part []int, err error) {
	for {
		key := setKey(part)
		node, isKnown := c.branched[key]
		if !isKnown && !c.searched[key] && len(part) > 0 && c.guide.Size(part) <= c.mostSets {
			return part, nil
		}
		if !isKnown || min(node.level, node.Load) > level {
			node = branching{&subtree{Removed: part}, level}
			if node.Kept, node.Load, err = c.guide.Branches(ctx, part, level); err != nil {
				return nil, err
			}
			c.branched[key] = node
			made.cuts = append(made.cuts, node.subtree)
			if node.Load > level {
				made.better = append(made.better, part)
			}
		}
		next := slices.IndexFunc(node.Kept, func(v int) bool { return slices.Contains(set, v) })
		if next < 0 {
			return nil, nil
		}
		part = append(slices.Clone(part), node.Kept[next])
		slices.Sort(part)
	}
}
