package search

import (
	"context"
	"time"
)

const (
	// trialShare is the part of the time of plain enumeration that a bound may spend without saving any.
	trialShare = 1.0 / 40
	// longestAttempt, in seconds, keeps one set from holding up a worker.
	longestAttempt = 0.1
)

// boundTimer decides where the cut bound is worth computing. It pays on sparse graphs and seldom on dense ones, so each
// depth of the search gets only the time that the bound has saved there, and a little more. A set that gets no bound is
// evaluated and branched on in full, so the clock changes the count of sets examined, and never the answer.
type boundTimer struct {
	start         time.Time
	interruptible bool    // an attempt may take long enough to need a time limit
	setTime       float64 // to evaluate one set, in seconds; a moving mean
	depths        [8]depthAccount

	// After the longest attempt has led nowhere, so many sets get none. The pause grows each time.
	pause, pauseLeft int
}

// depthAccount is for the sets to which the same number of vertices can still be added.
type depthAccount struct {
	allowed  float64 // seconds saved or granted, less those spent
	expected float64 // seconds that the next attempt will take
}

func (t *boundTimer) now() float64 { return time.Since(t.start).Seconds() }

func (t *boundTimer) at(depthLeft int) *depthAccount {
	return &t.depths[min(depthLeft, len(t.depths)-1)]
}

func (t *boundTimer) recordEvaluation(began float64) {
	// The cap keeps a pause of the thread out of the mean.
	t.setTime += (min(t.now()-began, 8*t.setTime) - t.setTime) / 64
}

// worthTrying is asked at a set that stands for so many sets of the search.
func (t *boundTimer) worthTrying(depthLeft int, sets float64) bool {
	depth := t.at(depthLeft)
	depth.allowed += trialShare * sets * t.setTime
	t.pauseLeft = max(t.pauseLeft-1, 0)
	return t.pauseLeft == 0 && depth.allowed >= depth.expected
}

// limit gives an attempt the time that it is allowed.
func (t *boundTimer) limit(ctx context.Context, depthLeft int) (context.Context, context.CancelFunc) {
	if !t.interruptible {
		return ctx, func() {}
	}
	seconds := min(t.at(depthLeft).allowed, longestAttempt)
	return context.WithTimeout(ctx, time.Duration(seconds*float64(time.Second)))
}

// recordAttempt takes the number of sets that an attempt ruled out, and whether its time ran out.
func (t *boundTimer) recordAttempt(depthLeft int, began, ruledOut float64, timedOut bool) {
	depth, spent := t.at(depthLeft), t.now()-began
	depth.allowed += ruledOut*t.setTime - spent
	switch {
	case timedOut && spent >= longestAttempt:
		t.pause = min(4*t.pause+4, 1<<20)
		t.pauseLeft = t.pause
	case timedOut:
		depth.expected = 2 * spent
	case t.interruptible:
		depth.expected, t.pause = spent, t.pause/2
	}
}
