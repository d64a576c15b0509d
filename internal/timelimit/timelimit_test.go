package timelimit_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/lomaxc/lomaxc/internal/timelimit"
)

func TestEachContextEndsAtItsTime(t *testing.T) {
	type derive func(context.Context) (context.Context, context.CancelFunc)
	for want, derived := range map[time.Duration]derive{
		15 * time.Second: func(ctx context.Context) (context.Context, context.CancelFunc) { return timelimit.Share(ctx, 4) },
		50 * time.Second: func(ctx context.Context) (context.Context, context.CancelFunc) {
			return timelimit.Reserve(ctx, 10*time.Second)
		},
		61 * time.Second: func(ctx context.Context) (context.Context, context.CancelFunc) {
			return timelimit.Grace(ctx, time.Second)
		},
	} {
		synctest.Test(t, func(t *testing.T) {
			minute, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			start := time.Now()
			ctx, cancel := derived(minute)
			defer cancel()
			<-ctx.Done()
			if got := time.Since(start); got != want {
				t.Errorf("ended after %v, want %v", got, want)
			}
		})
	}
}
