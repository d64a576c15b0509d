package testenv

import (
	"context"
	"sync/atomic"
)

// EndsAfter returns a context that is cancelled once its error has been asked for the given number of
// times. It stops work at a chosen point of its progress, whatever the speed of the machine.
func EndsAfter(polls int) *CountingContext {
	ctx, cancel := context.WithCancel(context.Background())
	counting := &CountingContext{Context: ctx, Cancel: cancel}
	counting.left.Store(int64(polls))
	return counting
}

// CountingContext is the context of EndsAfter.
type CountingContext struct {
	context.Context
	Cancel context.CancelFunc
	left   atomic.Int64
}

// Err counts the call.
func (c *CountingContext) Err() error {
	if c.left.Add(-1) < 0 {
		c.Cancel()
	}
	return c.Context.Err()
}
