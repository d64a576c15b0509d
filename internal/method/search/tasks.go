package search

import (
	"slices"
	"sync"
	"sync/atomic"
)

// taskStack hands out tasks depth first, so it stays small. It also knows what each worker had left at its last report, so
// that all the open work can be listed at any moment without stopping one.
type taskStack struct {
	hasIdleWorker atomic.Bool // another should then give away some branches

	changed   *sync.Cond
	waiting   []fork
	running   [][]fork // by worker
	busy      int
	abandoned bool
	efforts   []effort // by share
}

// effort is the work that has gone into a share.
type effort struct {
	visits  int64
	seconds float64
}

func (e *effort) add(more effort) {
	e.visits += more.visits
	e.seconds += more.seconds
}

// newTaskStack takes the last of the forks first.
func newTaskStack(open []fork, efforts []effort, workers int) *taskStack {
	return &taskStack{changed: sync.NewCond(new(sync.Mutex)), waiting: open, running: make([][]fork, workers), efforts: efforts}
}

// take waits for a task, unless there will be no more.
func (q *taskStack) take(worker int) (task fork, exists bool) {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	for len(q.waiting) == 0 && q.busy > 0 && !q.abandoned {
		q.hasIdleWorker.Store(true)
		q.changed.Wait()
	}
	if len(q.waiting) == 0 || q.abandoned {
		return fork{}, false
	}
	last := len(q.waiting) - 1
	task, rest, hasRest := q.waiting[last].cut()
	q.waiting = q.waiting[:last]
	if hasRest {
		q.waiting = append(q.waiting, rest)
	}
	q.running[worker] = []fork{task}
	q.busy++
	return task, true
}

// report replaces a worker's task by the part that it still has, and the part that it gives to others.
func (q *taskStack) report(worker int, spent effort, left, given []fork) {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	q.efforts[q.running[worker][0].share].add(spent)
	q.running[worker] = left
	if len(given) > 0 {
		q.waiting = append(q.waiting, given...)
		q.hasIdleWorker.Store(false)
		q.changed.Broadcast()
	}
}

// finish ends a worker's task. If any of it is left, the search was stopped, and no more tasks are handed out.
func (q *taskStack) finish(worker int, spent effort, left []fork) {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	q.efforts[q.running[worker][0].share].add(spent)
	q.running[worker] = left
	q.busy--
	q.abandoned = q.abandoned || len(left) > 0
	if q.busy == 0 || q.abandoned {
		q.changed.Broadcast()
	}
}

// open lists the work that is left, and what each share has taken up to that point.
func (q *taskStack) open() ([]fork, []effort) {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	return slices.Concat(q.waiting, slices.Concat(q.running...)), slices.Clone(q.efforts)
}

// spent is the effort of all shares together.
func (q *taskStack) spent() effort {
	q.changed.L.Lock()
	defer q.changed.L.Unlock()
	return total(q.efforts)
}

func total(efforts []effort) (sum effort) {
	for _, e := range efforts {
		sum.add(e)
	}
	return sum
}
