package search

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
)

// scored is a set, in increasing order, with its load.
type scored struct {
	set  []int
	load int64
}

// compare puts the better of two sets first, in the order in which stored sets are merged.
func (a *scored) compare(b *scored) int {
	return checkpoint.Set{Removed: a.set, Load: a.load}.Compare(checkpoint.Set{Removed: b.set, Load: b.load})
}

// needed is the least load with which a set of the given size could beat this one.
func (a *scored) needed(size int) int64 {
	if size > len(a.set) {
		return a.load + 1
	}
	return a.load
}

// incumbent holds the best set that any worker has found.
type incumbent struct {
	best   atomic.Pointer[scored]
	writer sync.Mutex
	visits atomic.Int64
}

// noSet is beaten by every set.
var noSet = &scored{load: -1}

func newIncumbent() *incumbent {
	i := &incumbent{}
	i.best.Store(noSet)
	return i
}

// offer keeps a copy of the set if it is the best so far.
func (i *incumbent) offer(set []int, load int64) {
	if load < i.best.Load().needed(len(set)) {
		return
	}
	offered := &scored{slices.Sorted(slices.Values(set)), load}
	i.writer.Lock()
	defer i.writer.Unlock()
	if offered.compare(i.best.Load()) < 0 {
		i.best.Store(offered)
	}
}

// ranking holds the best minimal sets that any worker has found, for a request that asks for more than one.
type ranking struct {
	size  int
	last  atomic.Pointer[scored] // noSet until there are as many as asked for
	mutex sync.Mutex
	sets  []*scored // best first
}

func newRanking(size int) *ranking {
	r := &ranking{size: size}
	r.last.Store(noSet)
	return r
}

func (r *ranking) isFull() bool { return r.last.Load() != noSet }

// wants reports whether a set is new and good enough.
func (r *ranking) wants(offered *scored) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	at, isListed := slices.BinarySearchFunc(r.sets, offered, (*scored).compare)
	return !isListed && at < r.size
}

func (r *ranking) add(minimal *scored) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if at, isListed := slices.BinarySearchFunc(r.sets, minimal, (*scored).compare); !isListed {
		r.sets = slices.Insert(r.sets, at, minimal)
	}
	if len(r.sets) >= r.size {
		r.sets = r.sets[:r.size]
		r.last.Store(r.sets[r.size-1])
	}
}

// toBeat is the set that another must beat to be of any use.
func (in *instance) toBeat() *scored {
	if in.ranking != nil {
		return in.ranking.last.Load()
	}
	return in.incumbent.best.Load()
}

// offer takes an allowed set, which must be the one that the evaluator has removed. Its only error is the context's.
func (in *instance) offer(ctx context.Context, evaluator *flow.Evaluator, set []int, load int64) error {
	in.incumbent.offer(set, load)
	if in.ranking == nil || load < in.toBeat().needed(len(set)) {
		return nil
	}
	offered := &scored{slices.Sorted(slices.Values(set)), load}
	if !in.ranking.wants(offered) {
		return nil
	}
	// The latest member is the likeliest to add nothing.
	for i, v := range slices.Backward(set) {
		if !in.rows.Allows(slices.Delete(slices.Clone(set), i, i+1)) {
			continue
		}
		evaluator.Network.Restore(v)
		without, err := evaluator.LoadWithout(ctx)
		evaluator.Network.Remove(v)
		if err != nil || without >= load {
			return err
		}
	}
	in.ranking.add(offered)
	return nil
}

// alternatives names the ranked sets by the user's vertices.
func (in *instance) alternatives() (listed []core.Alternative) {
	if in.ranking == nil {
		return nil
	}
	in.ranking.mutex.Lock()
	defer in.ranking.mutex.Unlock()
	for _, ranked := range in.ranking.sets {
		listed = append(listed, core.Alternative{Removed: in.reduction.Original(ranked.set), Load: ranked.load})
	}
	return listed
}
