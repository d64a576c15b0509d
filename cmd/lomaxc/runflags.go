package main

import (
	"context"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
)

// runOptions holds the flags of every command that searches.
type runOptions struct {
	lomaxc.SolveOptions
	timeLimit time.Duration
}

func runFlags(flags *pflag.FlagSet) *runOptions {
	r := limitFlags(flags, "the best set so far")
	flags.Int64Var(&r.Seed, "seed", 0, "seed the heuristics and the solver with `N`")
	return r
}

// limitFlags is runFlags for work that draws no random numbers.
func limitFlags(flags *pflag.FlagSet, partialResult string) *runOptions {
	r := &runOptions{}
	timeFlag(flags, &r.timeLimit, "time-limit", "stop after this much wall time, such as 90s or 5m, with "+partialResult)
	flags.IntVar(&r.Threads, "threads", 0, "use at most `N` threads (default: every core, or the solver's own choice)")
	return r
}

// limit starts the clock.
func (r *runOptions) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.timeLimit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, r.timeLimit)
}

// solve runs the built-in search with a progress line.
func (r *runOptions) solve(ctx context.Context, out *console, model *lomaxc.Model) (*lomaxc.Result, error) {
	var finish func()
	r.Progress, finish = showProgress(out, true, false)
	defer finish()
	return lomaxc.Solve(ctx, model.Problem, r.SolveOptions)
}
