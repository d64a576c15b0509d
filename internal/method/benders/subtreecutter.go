package benders

import (
	"context"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/method/search"
)

// mostSubtreeWork, in sets times edges, keeps one subproblem to a few seconds.
const mostSubtreeWork = 20_000_000

// subtreeCutter makes the cuts that cover a subtree of the search. docs/benders.md describes them.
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
	c := &subtreeCutter{searchers: make(chan *search.Subtrees, workers), branched: map[string]branching{}, searched: map[string]bool{}}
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

// cutsFor returns what it has made also with an error. A set needs another call if it shares a subtree with one above the level.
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

// descend follows the search's branches toward a set, and makes a cut at each new node. It returns the first part of the set
// whose subtree is small and has not been searched, or nil if no branch leads on before that.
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
