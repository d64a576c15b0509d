package search

import (
	"context"
	"slices"
	"sync"
)

// sharedDepth is how far down the workers share sets. It leaves thousands of small tasks, so that
// they end together.
const sharedDepth = 4

// task is a node that any worker can take up, by repeating the branches that lead to it.
type task struct {
	node
	parent   *task
	branches []int32 // the parent's, up to and including this one's
}

func rootTask(in *instance) *task {
	return &task{node: node{params: noBound, width: len(in.candidates)}}
}

// run searches a task, or splits it if it lies high in the tree.
func (s *treeSearch) run(ctx context.Context, t *task) (parts []*task, err error) {
	s.enter(t)
	defer s.leave(t)
	if chosen := len(s.removed) - len(s.in.required); chosen >= sharedDepth || chosen > 0 && s.depthLeft() <= 2 {
		return nil, s.walk(ctx, t.node)
	}
	return s.split(ctx, t)
}

// split examines the task that has been entered, and returns one for each branch.
func (s *treeSearch) split(ctx context.Context, t *task) (parts []*task, err error) {
	held, err := s.examine(ctx, t.node)
	branches := slices.Clone(s.branches)
	s.branches = s.branches[:0]
	for i := range branches {
		parts = append(parts, &task{node{held, len(branches) - i - 1}, t, branches[:i+1]})
	}
	return parts, err
}

func (s *treeSearch) enter(t *task) {
	if t.parent == nil {
		return
	}
	s.enter(t.parent)
	last := len(t.branches) - 1
	for _, v := range t.branches[:last] {
		s.keep(v, +1)
	}
	s.remove(t.branches[last])
}

func (s *treeSearch) leave(t *task) {
	for ; t.parent != nil; t = t.parent {
		s.restoreLast()
		for _, v := range t.branches[:len(t.branches)-1] {
			s.keep(v, -1)
		}
	}
}

// taskStack hands out tasks depth first, so it stays small.
type taskStack struct {
	changed   *sync.Cond
	waiting   []*task
	running   int
	abandoned bool
}

func newTaskStack(root *task) *taskStack {
	return &taskStack{changed: sync.NewCond(new(sync.Mutex)), waiting: []*task{root}}
}

// take returns nil once there will be no more tasks.
func (q *taskStack) take() *task {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	for len(q.waiting) == 0 && q.running > 0 && !q.abandoned {
		q.changed.Wait()
	}
	if len(q.waiting) == 0 || q.abandoned {
		return nil
	}
	next := q.waiting[len(q.waiting)-1]
	q.waiting = q.waiting[:len(q.waiting)-1]
	q.running++
	return next
}

func (q *taskStack) finish(parts []*task, err error) {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	q.running--
	q.abandoned = q.abandoned || err != nil
	slices.Reverse(parts)
	q.waiting = append(q.waiting, parts...)
	q.changed.Broadcast()
}
