package search

import (
	"context"
	"slices"
)

// fork is work that any worker can take up: some of the branches of a set, or with no branches the set itself and all below it.
// Its slices are shared, and never changed.
type fork struct {
	removed, kept []int32
	branches      []int32
	first, stride int         // the positions of the branches that it stands for
	params        boundParams // held for the set that branches
	share         int         // of the stored proof
}

func wholeSearch() fork { return fork{stride: 1, params: noBound} }

// cut parts a fork into a task, which has only the first branch, and the rest if there is any.
func (f fork) cut() (task, rest fork, hasRest bool) {
	task, rest = f, f
	task.stride = max(len(f.branches), 1)
	rest.first += f.stride
	return task, rest, rest.first < len(f.branches)
}

// tasks yields each branch by itself.
func (f fork) tasks(yield func(fork) bool) {
	for hasRest := true; hasRest; {
		var task fork
		task, f, hasRest = f.cut()
		if !yield(task) {
			return
		}
	}
}

// node is the one at which the fork's first task begins.
func (in *instance) node(f fork) node {
	if f.branches == nil {
		return node{f.params, len(in.candidates)}
	}
	return node{f.params, len(f.branches) - f.first - 1}
}

// depthBelow is how many vertices can still go in the fork's first task.
func (in *instance) depthBelow(f fork) int {
	left := in.budget
	for _, v := range f.removed {
		left -= in.cost(int(v))
	}
	if f.branches != nil {
		left -= in.cost(int(f.branches[f.first]))
	}
	return in.depthFor(left)
}

// enter goes from the empty set to that of a task.
func (s *treeSearch) enter(task fork) {
	s.share = task.share
	for _, v := range task.removed {
		s.remove(v)
	}
	s.keep(task.kept...)
	if task.branches != nil {
		s.keep(task.branches[:task.first]...)
		s.remove(task.branches[task.first])
	}
}

// leave goes back to the empty set.
func (s *treeSearch) leave() {
	for len(s.removed) > 0 {
		s.restoreLast()
	}
	s.release(0)
}

// run searches a task, and returns what is left of it if the context ends first.
func (s *treeSearch) run(ctx context.Context, task fork) (left []fork) {
	s.enter(task)
	defer s.leave()
	if s.walk(ctx, s.in.node(task)) != nil {
		return s.unfinished
	}
	return nil
}

// split examines the set of a task, and returns its branches if it has any.
func (s *treeSearch) split(ctx context.Context, task fork) (below []fork, err error) {
	s.enter(task)
	defer s.leave()
	held, err := s.examine(ctx, s.in.node(task))
	if len(s.branches) > 0 {
		below = []fork{s.forkAt(step{size: len(s.removed), kept: len(s.keptList), end: len(s.branches), held: held})}
	}
	s.branches = s.branches[:0]
	return below, err
}

// forkAt holds the branches of a step that have not been taken yet.
func (s *treeSearch) forkAt(at step) fork {
	f := fork{kept: slices.Clone(s.keptList[:at.kept]), first: at.next - at.start, stride: 1, params: at.held, share: s.share}
	for _, v := range s.removed[:at.size] {
		f.removed = append(f.removed, int32(v))
	}
	if at.end > at.start {
		f.branches = slices.Clone(s.branches[at.start:at.end])
	}
	return f
}

// openForks lists what a walk has yet to do, largest first, while its present set is still to be examined.
func (s *treeSearch) openForks() (open []fork) {
	for _, at := range s.path {
		if at.next < at.end {
			open = append(open, s.forkAt(at))
		}
	}
	return append(open, s.forkAt(step{size: len(s.removed), kept: len(s.keptList), held: noBound}))
}

// giveAway takes the highest branches that are left out of a walk.
func (s *treeSearch) giveAway() (given []fork) {
	for i, at := range s.path {
		if at.next < at.end {
			s.path[i].end = at.next
			return []fork{s.forkAt(at)}
		}
	}
	return nil
}
