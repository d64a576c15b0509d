package search

import (
	"slices"
	"sync"
	"sync/atomic"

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
