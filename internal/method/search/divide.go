package search

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/timelimit"
)

const (
	// tasksForShard evens out the shards: tasks differ in size by a factor of thousands, and no guess at one is good.
	tasksForShard = 128
	mostTasks     = 200_000
	// longestDivision matters only where single sets take long, and those have many branches.
	longestDivision = 30 * time.Second
)

// divide splits the task that may be the largest, again and again, until there are enough for so many shards. The
// forks that it returns hold every set that it has not examined, and the largest come last. Its only error is the context's.
func (in *instance) divide(ctx context.Context, setTime time.Duration, shards int) (open []fork, err error) {
	type ranked struct {
		fork
		size float64
	}
	var queue []*ranked
	push := func(f fork) {
		r := &ranked{f, in.logSize(f)}
		at, _ := slices.BinarySearchFunc(queue, r, func(a, b *ranked) int { return cmp.Compare(a.size, b.size) })
		queue = slices.Insert(queue, at, r)
	}
	push(wholeSearch())

	search, deadline := newTreeSearch(in, setTime), time.Now().Add(min(longestDivision, timelimit.Left(ctx)/2))
	defer func() { in.incumbent.visits.Add(search.visits) }()
	for tasks := 1; shards > 1 && tasks > 0 && tasks < min(tasksForShard*shards, mostTasks); tasks-- {
		task, rest, hasRest := queue[len(queue)-1].cut()
		if tasks >= shards && (time.Now().After(deadline) || in.depthBelow(task) <= 1) || in.depthBelow(task) == 0 {
			break
		}
		below, err := search.split(ctx, task)
		if err != nil {
			return nil, err
		}
		queue = queue[:len(queue)-1]
		if hasRest {
			push(rest)
		}
		for _, f := range below {
			push(f)
			tasks += len(f.branches)
		}
	}
	for _, r := range queue {
		open = append(open, r.fork)
	}
	return open, ctx.Err()
}

// logSize ranks a fork's first task. Depth counts for most, since even a set's last branch may have many of its own, and one
// large task that is missed spoils the balance.
func (in *instance) logSize(f fork) float64 {
	return float64(in.depthBelow(f)) * math.Log(8+float64(in.node(f).width)/3)
}
