package search

import (
	"context"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
)

// This file is the branch and bound. The i-th branch of a set removes one more vertex and keeps those of the branches
// before it, so no set is met twice: with the branches a, b and c, the set {a, c} lies below a and not below c.
//
// A set is passed over only where it cannot be the answer. Either it breaks the budget or a constraint, or the cut
// bound shows that it cannot beat the best set, or it has an idle member, which can be put back at no loss (Theorem
// 5.7), or an earlier twin could take a member's place. In the last two cases another set has as much load and comes
// first in the order of ties. So a finished walk has met the best set, with the fewest and earliest vertices among
// equals.

// node is a set to examine, standing for all the sets below it in the search.
type node struct {
	params boundParams // held for the parent
	width  int         // the siblings still to come, a guess at how many branches there will be
}

// step is a set on the path to the present one.
type step struct {
	size, kept       int // how many vertices it has removed and kept
	start, next, end int // its branches on the stack; those from next on are still to be taken
	held             boundParams
}

// treeSearch goes depth first through the sets that hold its removed vertices and none of its kept ones.
type treeSearch struct {
	in        *instance
	evaluator *flow.Evaluator
	brancher  *brancher
	timer     boundTimer
	tally     *constraints.Tally

	removed  []int
	fixed    int // so many of the first members stay even if they are idle
	left     int64
	kept     []int32 // how many reasons there are to keep each vertex
	keptList []int32 // each of those reasons, but for twins
	path     []step
	branches []int32 // a stack of the branches of every set on the path
	hasFlow  bool    // some can pass the key, as of the last call of isDominated
	flowsOf  int     // the bound has the pair flows of so many of the first members, or noFlows

	share         int          // that of the present task
	unfinished    []openBranch // what the last walk that was stopped had left
	visits        int64
	budgetLimited bool   // a larger budget would have opened more
	betweenSets   func() // may be nil
}

const noFlows = -1

func newTreeSearch(in *instance, setTime time.Duration) *treeSearch {
	evaluator := in.evaluator.Clone()
	s := &treeSearch{
		in: in, evaluator: evaluator, brancher: newBrancher(evaluator, in.problem.Key), left: in.budget,
		tally: in.rows.NewTally(), kept: make([]int32, len(in.problem.Vertices)), flowsOf: noFlows,
		timer: boundTimer{start: time.Now(), interruptible: !evaluator.Network.Small(), setTime: setTime.Seconds()},
	}
	for v := range s.kept {
		if !in.problem.Removable(v) {
			s.kept[v] = 1
		}
	}
	return s
}

func (s *treeSearch) remove(v int32) {
	s.evaluator.Network.Remove(int(v))
	s.tally.Remove(int(v))
	s.removed = append(s.removed, int(v))
	s.left -= s.in.cost(int(v))
}

func (s *treeSearch) restoreLast() {
	v := s.removed[len(s.removed)-1]
	s.evaluator.Network.Restore(v)
	s.tally.Restore(v)
	s.removed = s.removed[:len(s.removed)-1]
	s.left += s.in.cost(v)
	if len(s.removed) < s.flowsOf {
		s.flowsOf = noFlows
	}
}

// keep bars vertices from going. Their later twins follow: a set with one of them in place of
// v has the same load, and comes later in the order.
func (s *treeSearch) keep(vertices ...int32) {
	s.keptList = append(s.keptList, vertices...)
	s.countReasons(vertices, +1)
}

// release undoes keep for all but so many of the first vertices.
func (s *treeSearch) release(remaining int) {
	s.countReasons(s.keptList[remaining:], -1)
	s.keptList = s.keptList[:remaining]
}

func (s *treeSearch) countReasons(vertices []int32, change int32) {
	for _, v := range vertices {
		for ; v >= 0; v = s.in.nextTwin[v] {
			s.kept[v] += change
		}
	}
}

// walk searches all the sets below a node, unless the context ends first.
func (s *treeSearch) walk(ctx context.Context, n node) error {
	start, kept := len(s.branches), len(s.keptList)
	held, err := s.examine(ctx, n)
	end, depth := len(s.branches), len(s.path)
	if err != nil {
		s.unfinished = s.openBranches()
	}
	s.path = append(s.path, step{size: len(s.removed), kept: kept, start: start, next: start, end: end, held: held})
	// The step's end may move up meanwhile, as branches are given away.
	for i := start; i < s.path[depth].end && err == nil; i++ {
		s.path[depth].next++
		s.remove(s.branches[i])
		err = s.walk(ctx, node{held, end - i - 1})
		s.restoreLast()
		s.keep(s.branches[i])
	}
	s.release(kept)
	s.path, s.branches = s.path[:depth], s.branches[:start]
	return err
}

func (s *treeSearch) depthLeft() int { return s.in.depthFor(s.left) }

// needed is the least load with which the present set, or a larger one, could be of use.
func (s *treeSearch) needed() int64 { return s.in.toBeat().needed(len(s.removed)) }

// branchesWorthKeeping is how many branches repay keeping the flows that they all start from.
const branchesWorthKeeping = 8

// examine offers the present set if it may be the best, and pushes its branches.
func (s *treeSearch) examine(ctx context.Context, n node) (held boundParams, err error) {
	if s.betweenSets != nil {
		s.betweenSets()
	}
	if err := ctx.Err(); err != nil {
		return noBound, err
	}
	s.visits++
	if s.left < s.in.cheapest && s.budgetLimited {
		return noBound, s.examineLeaf(ctx, n, false)
	}
	if s.isDominated() {
		return noBound, nil
	}
	open := s.findOpen()
	if open == 0 {
		return noBound, s.examineLeaf(ctx, n, true)
	}
	branches, held := s.chooseBranchesOrRepairs(ctx, n, open)
	s.branches = append(s.branches, branches...)
	switch {
	case len(branches) >= branchesWorthKeeping && !s.evaluator.Network.Small():
		return held, s.offer(ctx, true)
	case held == noBound && s.tally.Met():
		return held, s.offer(ctx, false)
	}
	return held, nil
}

// examineLeaf is examine for a set with no branches.
func (s *treeSearch) examineLeaf(ctx context.Context, n node, knownUndominated bool) error {
	if !s.tally.Met() {
		return nil
	}
	if s.timer.worthTrying(0, 1) {
		began := s.timer.now()
		attempt, cancel := s.timer.limit(ctx, 0)
		defer cancel()
		if !knownUndominated && s.isDominated() || s.isRuledOut(attempt, n) {
			s.timer.recordAttempt(0, began, 1, false)
			return nil
		}
		s.timer.recordAttempt(0, began, 0, attempt.Err() != nil)
	}
	return s.offer(ctx, false)
}

func (s *treeSearch) isRuledOut(ctx context.Context, n node) bool {
	if !s.hasFlow || len(s.removed) == 0 {
		return false
	}
	if s.flowsOf == noFlows {
		// The parent's flows serve its other branches too.
		last := s.removed[len(s.removed)-1]
		s.restoreLast()
		s.takePairFlows(ctx)
		s.remove(int32(last))
	}
	if s.flowsOf == noFlows {
		return false
	}
	s.brancher.bound.survey()
	return s.brancher.rulesOut(ctx, n.params, s.needed())
}

// takePairFlows leaves the bound with the flows that it had if the context ends first.
func (s *treeSearch) takePairFlows(ctx context.Context) {
	if s.brancher.bound.takePairFlows(ctx) == nil {
		s.flowsOf = len(s.removed)
	}
}

// branch is the brancher's for the present set, whose blocks and open vertices must be up to date.
func (s *treeSearch) branch(
	ctx context.Context, inherited boundParams, needed int64, roots int,
) ([]int32, boundParams) {
	s.takePairFlows(ctx)
	if s.flowsOf == noFlows {
		return s.brancher.everyOpen(), noBound
	}
	s.brancher.bound.survey()
	onlyOne := s.depthLeft() == 1
	s.budgetLimited = s.budgetLimited || onlyOne // two vertices could break two proofs
	return s.brancher.branch(ctx, inherited, needed, roots, onlyOne)
}

// isDominated reports whether the present set and every larger one can be skipped: either putting a member
// back loses nothing (Theorem 5.7), or no flow can pass the key and that is of no use. It updates the blocks.
func (s *treeSearch) isDominated() bool {
	blocks := s.brancher.bound.blocks
	blocks.Update()
	for _, v := range s.removed[s.fixed:] {
		if !blocks.WouldBeOnCycle(v) && !s.in.rows.MayNeed(v) {
			return true
		}
	}
	s.hasFlow = s.evaluator.PairLimit() > 0
	canGoBack := func(v int) bool { return !s.in.rows.MayNeed(v) }
	return !s.hasFlow && (s.needed() > 0 || slices.ContainsFunc(s.removed, canGoBack))
}

// chooseBranchesOrRepairs takes the shorter of two lists of which a member must go: for the load to be of use, and for
// a broken constraint to hold.
func (s *treeSearch) chooseBranchesOrRepairs(
	ctx context.Context, n node, open int,
) (branches []int32, held boundParams) {
	if s.tally.Met() {
		return s.chooseBranches(ctx, n, open)
	}
	repairs, overBudget := s.tally.Repairs(s.brancher.open.Avoids, s.left)
	s.budgetLimited = s.budgetLimited || overBudget
	if len(repairs) <= 1 {
		return repairs, n.params
	}
	branches, held = s.chooseBranches(ctx, n, open)
	if len(branches) < len(repairs) {
		return branches, held
	}
	return repairs, held
}

// rootsToTry goes by the depth below a node. One branch less pays more the higher it is.
var rootsToTry = [...]int{0, 2, 3, 8}

func (s *treeSearch) chooseBranches(ctx context.Context, n node, open int) (branches []int32, held boundParams) {
	depth := s.depthLeft()
	if !s.hasFlow || !s.timer.worthTrying(depth, countSets(open, depth)) {
		return s.brancher.everyOpen(), noBound
	}
	began := s.timer.now()
	attempt, cancel := s.timer.limit(ctx, depth)
	defer cancel()
	branches, held = s.branch(attempt, n.params, s.needed(), rootsToTry[min(depth, 2+n.width/2, len(rootsToTry)-1)])
	if held == noBound {
		s.timer.recordAttempt(depth, began, 0, attempt.Err() != nil)
		return branches, noBound
	}
	s.timer.recordAttempt(depth, began, countSets(open-len(branches), depth), false)
	return branches, held
}

// offer evaluates the present set.
func (s *treeSearch) offer(ctx context.Context, keep bool) error {
	began := s.timer.now()
	load, err := s.evaluator.LoadKeeping(ctx, keep)
	if err != nil {
		return err
	}
	if !keep {
		s.timer.recordEvaluation(began)
	}
	if !s.tally.Met() {
		return nil
	}
	return s.in.offer(ctx, s.evaluator, s.removed, load)
}

// findOpen marks the vertices that are worth removing next, and counts them.
func (s *treeSearch) findOpen() (count int) {
	open, onCycle := s.brancher.open, s.brancher.bound.blocks.OnCycle
	open.Clear()
	isConstrained := !s.in.rows.Empty()
	for _, v := range s.in.candidates {
		switch {
		case s.kept[v] > 0 || !onCycle[v] && !s.in.rows.MayNeed(v) || isConstrained && s.tally.Bars(v):
		case s.in.cost(v) > s.left:
			s.budgetLimited = true
		default:
			open.Add(int32(v))
			count++
		}
	}
	return count
}
