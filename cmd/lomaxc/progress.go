package main

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/lomaxc/lomaxc"
)

const (
	quietStart   = time.Second // a run shorter than this shows no progress
	redrawEvery  = 250 * time.Millisecond
	logLineEvery = 5 * time.Second
)

// progressLine shows the latest state of a run on standard error: in place on a terminal, and as an
// occasional line elsewhere.
type progressLine struct {
	out         *console
	start       time.Time
	inPlace     bool
	showsBudget bool

	mutex    sync.Mutex
	latest   *lomaxc.Progress
	nextLine time.Duration
	warned   bool
}

// showProgress starts the display. finish takes it off the screen.
func showProgress(out *console, inPlace, showsBudget bool) (update func(lomaxc.Progress), finish func()) {
	line := &progressLine{out: out, start: time.Now(), inPlace: inPlace, showsBudget: showsBudget, nextLine: quietStart}
	ctx, cancel := context.WithCancel(context.Background())
	var drawing sync.WaitGroup
	drawing.Go(func() {
		defer line.erase()
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(redrawEvery):
				line.draw()
			}
		}
	})
	update = func(progress lomaxc.Progress) {
		line.mutex.Lock()
		defer line.mutex.Unlock()
		line.latest = &progress
	}
	return update, func() {
		cancel()
		drawing.Wait()
	}
}

// showProgressIfAny is showProgress for work that is silent unless it reports some.
func showProgressIfAny(out *console) (update func(lomaxc.Progress), finish func()) {
	var show func(lomaxc.Progress)
	stop := func() {}
	update = func(progress lomaxc.Progress) {
		if show == nil {
			show, stop = showProgress(out, out.isTerminal, false)
		}
		show(progress)
	}
	return update, func() { stop() }
}

func (l *progressLine) erase() {
	if l.inPlace && time.Since(l.start) >= quietStart {
		l.out.eraseLine()
	}
}

func (l *progressLine) draw() {
	l.mutex.Lock()
	latest := l.latest
	l.mutex.Unlock()
	elapsed := time.Since(l.start)
	if latest != nil && latest.OutOfReach && !l.warned {
		l.warned = true
		l.erase()
		l.out.note("a proof is out of reach, so most of the time now goes to finding better sets; Ctrl-C prints the best so far")
	}
	switch {
	case elapsed < l.nextLine:
	case l.inPlace:
		fmt.Fprint(l.out.stderr, "\r", l.describe(latest, elapsed), "\x1b[K")
	default:
		l.nextLine = elapsed + max(logLineEvery, elapsed/10)
		fmt.Fprintln(l.out.stderr, l.describe(latest, elapsed))
	}
}

func (l *progressLine) describe(p *lomaxc.Progress, elapsed time.Duration) string {
	parts := []string{roughly(elapsed)}
	if p == nil {
		return parts[0] + "  working"
	}
	if p.Building > 0 {
		return fmt.Sprintf("%s  building the model: %.0f%% of its sets evaluated", parts[0], 100*p.Building)
	}
	if l.showsBudget {
		parts = append(parts, fmt.Sprintf("budget %d", p.Budget))
	}
	if p.Cuts > 0 {
		parts = append(parts, fmt.Sprintf("iteration %d", p.Iterations), count(p.Cuts, "cut"))
	}
	parts = append(parts, fmt.Sprintf("best %d", p.Load))
	if p.Bound != nil {
		parts = append(parts, fmt.Sprintf("bound %d", *p.Bound))
	}
	switch {
	case p.Left > 0:
		parts = append(parts, fmt.Sprintf("%.1f%% searched", 100*p.Done), "about "+roughly(p.Left)+" left")
	case p.Bound != nil && p.Load > 0:
		parts = append(parts, fmt.Sprintf("gap %.1f%%", 100*relativeGapOf(*p)))
	}
	if p.Nodes > 0 {
		parts = append(parts, count(int(p.Nodes), "node"))
	}
	return strings.Join(parts, "  ")
}

func relativeGapOf(p lomaxc.Progress) float64 {
	return float64(max(*p.Bound-p.Load, 0)) / float64(max(p.Load, 1))
}

// roughly gives a span in its largest unit that leaves two figures or so.
func roughly(span time.Duration) string {
	const day, year = 24 * time.Hour, 365 * 24 * time.Hour
	switch {
	case span >= 99*year:
		return "a century or more"
	case span >= 2*year:
		return fmt.Sprintf("%d years", span/year)
	case span >= 2*day:
		return fmt.Sprintf("%d days", span/day)
	case span >= 2*time.Hour:
		return fmt.Sprintf("%d h", span/time.Hour)
	case span >= 3*time.Minute:
		return fmt.Sprintf("%d min", span/time.Minute)
	}
	return fmt.Sprintf("%.0f s", span.Seconds())
}
