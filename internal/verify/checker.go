package verify

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/problem"
)

// Checker checks the answers to one problem, in time for the end of a run that is stopped.
type Checker struct {
	problem       *problem.Problem
	initialLoad   int64
	loadTime      time.Duration // that the initial load took
	grace         time.Duration
	allowsNothing bool   // removing nothing is an allowed set
	fallback      scored // an allowed set, or noSet
	unchecked     []int  // a further one, which there was no time for

	mutex sync.Mutex
	best  scored // of the sets checked so far
}

// scored is a set, in increasing order, with its load.
type scored struct {
	set  []int
	load int64
}

// noSet is beaten by every set.
var noSet = scored{load: -1}

// NewChecker computes the initial load. It fails only if the context ends well before that is done.
func NewChecker(ctx context.Context, p *problem.Problem) (*Checker, error) {
	start := time.Now()
	load, err := LoadInTime(ctx, p, nil)
	if err != nil {
		return nil, err
	}
	c := &Checker{
		problem: p, initialLoad: load, loadTime: time.Since(start), grace: grace, allowsNothing: p.CheckRemoval(nil) == nil,
	}
	c.best, c.fallback = noSet, noSet
	if c.allowsNothing {
		c.best, c.fallback = scored{load: load}, scored{load: load}
	}
	return c, nil
}

// InitialLoad is the load with nothing removed.
func (c *Checker) InitialLoad() int64 { return c.initialLoad }

// FallBackOn takes a set that no later result may be worse than, if it is allowed. Where the context leaves no time to
// check it, each Check tries again.
func (c *Checker) FallBackOn(ctx context.Context, set []int) {
	if c.problem.CheckRemoval(set) != nil {
		return
	}
	checked, err := c.score(ctx, set)
	c.unchecked = nil
	if err != nil {
		c.unchecked = set
	} else if checked.load > c.fallback.load {
		c.fallback = checked
	}
}

// LoadInTime is Load, but goes on for a moment after the context has ended. So on all but huge graphs
// even a run that is stopped at once has a result.
func LoadInTime(ctx context.Context, p *problem.Problem, removed []int) (int64, error) {
	extended, cancel := timelimit.Grace(ctx, grace)
	defer cancel()
	load, err := Load(extended, p, removed)
	if err != nil {
		return 0, stoppedError{ctx.Err()}
	}
	return load, nil
}

// stoppedError wraps the error of a context that ended before there was any result.
type stoppedError struct{ cause error }

func (e stoppedError) Unwrap() error { return e.cause }

func (e stoppedError) Error() string {
	if errors.Is(e.cause, context.DeadlineExceeded) {
		return "the time limit ended before the key's load had been computed once; allow more time"
	}
	return "interrupted before the key's load had been computed once"
}

func (c *Checker) bestSoFar() scored {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.best
}

// score takes an allowed set, or an empty one for none.
func (c *Checker) score(ctx context.Context, set []int) (scored, error) {
	if len(set) == 0 && !c.allowsNothing {
		return noSet, nil
	} else if len(set) == 0 {
		return scored{load: c.initialLoad}, nil
	}
	set = slices.Sorted(slices.Values(set))
	if best := c.bestSoFar(); slices.Equal(set, best.set) {
		return best, nil
	}
	load, err := Load(ctx, c.problem, set)
	if err != nil {
		return scored{}, err
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if load > c.best.load {
		c.best = scored{set, load}
	}
	return scored{set, load}, nil
}

// Accompany returns the context for a method, and a function to hand its best set to as it goes, if one is needed.
//
// Where one load takes too long for the moment after a stop, the method must end that much before the
// deadline. An interruption gives no such warning, so its sets are checked meanwhile, in a fifth of the time.
// The alternatives that it is asked for may take up to a quarter of the time.
func (c *Checker) Accompany(
	ctx context.Context, alternatives int,
) (method context.Context, offer func(set []int), stop func()) {
	forAlternatives := min(time.Duration(max(alternatives-1, 0))*c.loadTime, timelimit.Left(ctx)/4)
	reserved := max(0, 3*c.loadTime/2-grace) + max(0, 3*forAlternatives/2-grace/2)
	if reserved == 0 && c.loadTime < grace/2 {
		return ctx, nil, func() {}
	}
	method, cancel := timelimit.Reserve(ctx, reserved)
	offered := make(chan []int)
	var checking sync.WaitGroup
	checking.Go(func() {
		var previous []int
		for method.Err() == nil {
			select {
			case <-method.Done():
			case set := <-offered:
				if slices.Equal(set, previous) || c.problem.CheckRemoval(set) != nil {
					continue
				}
				previous = set
				_, _ = c.score(method, set) // it remembers the best
				select {
				case <-method.Done():
				case <-time.After(4 * c.loadTime):
				}
			}
		}
	})
	offer = func(set []int) {
		select {
		case offered <- set:
		default:
		}
	}
	return method, offer, func() {
		cancel()
		checking.Wait()
	}
}
