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

// payoff decides where the cut bound is worth computing. It pays on sparse graphs and seldom on dense
// ones, so each depth of the search gets only the time that the bound has saved there, and a little more.
type payoff struct {
	start         time.Time
	interruptible bool    // an attempt may take long enough to need a time limit
	setTime       float64 // to evaluate one set, in seconds; a moving mean
	depths        [8]depthPayoff

	// After the longest attempt has led nowhere, so many sets get none. The pause grows each time.
	pause, pauseLeft int
}

// depthPayoff is for the sets to which the same number of vertices can still be added.
type depthPayoff struct {
	allowed  float64 // seconds saved or granted, less those spent
	expected float64 // seconds that the next attempt will take
}

func (p *payoff) now() float64 { return time.Since(p.start).Seconds() }

func (p *payoff) at(depthLeft int) *depthPayoff { return &p.depths[min(depthLeft, len(p.depths)-1)] }

func (p *payoff) recordEvaluation(began float64) {
	// The cap keeps a pause of the thread out of the mean.
	p.setTime += (min(p.now()-began, 8*p.setTime) - p.setTime) / 64
}

// worthTrying is asked at a set that stands for so many sets of the search.
func (p *payoff) worthTrying(depthLeft int, sets float64) bool {
	depth := p.at(depthLeft)
	depth.allowed += trialShare * sets * p.setTime
	p.pauseLeft = max(p.pauseLeft-1, 0)
	return p.pauseLeft == 0 && depth.allowed >= depth.expected
}

// limit gives an attempt the time that it is allowed.
func (p *payoff) limit(ctx context.Context, depthLeft int) (context.Context, context.CancelFunc) {
	if !p.interruptible {
		return ctx, func() {}
	}
	seconds := min(p.at(depthLeft).allowed, longestAttempt)
	return context.WithTimeout(ctx, time.Duration(seconds*float64(time.Second)))
}

// recordAttempt takes the number of sets that an attempt ruled out, and whether its time ran out.
func (p *payoff) recordAttempt(depthLeft int, began, ruledOut float64, timedOut bool) {
	depth, spent := p.at(depthLeft), p.now()-began
	depth.allowed += ruledOut*p.setTime - spent
	switch {
	case timedOut && spent >= longestAttempt:
		p.pause = min(4*p.pause+4, 1<<20)
		p.pauseLeft = p.pause
	case timedOut:
		depth.expected = 2 * spent
	case p.interruptible:
		depth.expected, p.pause = spent, p.pause/2
	}
}
