// Package timelimit divides the time of a context between the stages of a run.
package timelimit

import (
	"context"
	"errors"
	"math"
	"sync"
	"time"
)

// Moment is the grace for one short step. A stopped run takes a few of them, and ends within a second.
const Moment = 100 * time.Millisecond

// Ended reports whether an error is that of a context.
func Ended(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

// Left is the time until the context's deadline, or the longest duration if it has none.
func Left(ctx context.Context) time.Duration {
	if deadline, exists := ctx.Deadline(); exists {
		return time.Until(deadline)
	}
	return math.MaxInt64
}

// Share returns a context that ends after one of so many equal parts of the time left.
func Share(ctx context.Context, parts int64) (context.Context, context.CancelFunc) {
	if _, exists := ctx.Deadline(); !exists {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, Left(ctx)/time.Duration(parts))
}

// Reserve returns a context that ends so much before the deadline, if there is one.
func Reserve(ctx context.Context, reserved time.Duration) (context.Context, context.CancelFunc) {
	deadline, exists := ctx.Deadline()
	if !exists {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, deadline.Add(-reserved))
}

// Grace returns a context that ends a while after ctx does, or a while from now if ctx has ended
// already. It is for the work that a stopped run still owes.
func Grace(ctx context.Context, grace time.Duration) (context.Context, context.CancelFunc) {
	if grace == 0 {
		return context.WithCancel(ctx)
	}
	extended, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return extended, func() {
		stop()
		cancel()
	}
}

// Watch calls tick ten times a second until the returned function is called.
func Watch(tick func()) (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	var watcher sync.WaitGroup
	watcher.Go(func() {
		ticker := time.NewTicker(100 * time.Millisecond)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				tick()
			}
		}
	})
	return func() {
		cancel()
		watcher.Wait()
	}
}
