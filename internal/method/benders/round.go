package benders

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
)

// This file decides what is cut off between two master solves. A solve costs far more than a cut, so a round cuts off
// the master's sets and then their neighbours. The aim is a level between the best load and the bound: once the master
// finds no set above the level, that is the new bound. With a best load of 100 and a bound of 400, the first level is
// 300. Every cut is valid wherever it was made, so rounds and levels change only how many solves the proof takes.

// addRound cuts off the master's sets, and then nearby ones until it has added about allowed cuts.
func (l *loop) addRound(ctx context.Context, sets [][]int, allowed int) error {
	if err := l.cutOff(ctx, sets); err != nil || l.options.Plain {
		return err
	}
	for _, set := range sets {
		l.finder.exclude(set)
	}
	for target := l.master.cutCount() + allowed; l.master.cutCount() < target && l.bound > l.enough(); {
		sets = l.finder.next(ctx, batchSize, l.isRuledOut)
		if len(sets) == 0 {
			break
		}
		if err := l.cutOff(ctx, sets); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// isRuledOut looks at the cuts that the next master will have.
func (l *loop) isRuledOut(set []int) bool {
	if l.subtrees != nil {
		return l.master.covers(set, l.levelLoad())
	}
	return l.master.rulesOut(set, l.levelLoad())
}

func (l *loop) cutOff(ctx context.Context, sets [][]int) error {
	if l.subtrees != nil {
		return l.cover(ctx, sets)
	}
	for _, set := range sets {
		if err := l.addCut(ctx, set); err != nil {
			return err
		}
	}
	return nil
}

func (l *loop) addCut(ctx context.Context, set []int) error {
	if l.hasCut[setKey(set)] {
		return nil
	}
	made, err := l.cutter.cutAt(ctx, set)
	if err != nil {
		return err
	}
	wholeLoad, known := l.consider(ctx, set)
	if !known {
		return ctx.Err()
	}
	load := float64(wholeLoad)
	if value := made.at(l.master.changes(set)); !(math.Abs(value-load) <= core.Slack(load)) {
		return fmt.Errorf("%w: the subproblem gives %v for a set whose load is %v", core.ErrWrongAnswer, value, load)
	}
	l.hasCut[setKey(set)] = true
	l.master.cuts = append(l.master.cuts, made)
	l.finder.centres = append(l.finder.centres, set)
	return l.advance()
}

// cover adds subtrees until each of the sets is held to the level, or is known to lie above it.
func (l *loop) cover(ctx context.Context, sets [][]int) error {
	sets = slices.DeleteFunc(slices.Clone(sets), l.isRuledOut)
	l.finder.centres = append(l.finder.centres, sets...)
	for len(sets) > 0 {
		made, err := l.subtrees.cutsFor(ctx, sets, l.levelLoad(), max(l.enough(), 0))
		for _, set := range made.better {
			l.consider(ctx, set)
		}
		l.master.subtrees = append(l.master.subtrees, made.cuts...)
		if err != nil {
			return err
		}
		if len(made.cuts) == 0 {
			break
		}
		sets = slices.DeleteFunc(sets, l.isRuledOut)
	}
	// What is left is a set of the shortlist, perhaps with idle members.
	for _, set := range sets {
		load, known := l.consider(ctx, set)
		if !known {
			return ctx.Err()
		}
		l.master.subtrees = append(l.master.subtrees, l.master.onlyAt(set, load))
	}
	return l.advance()
}

// level is the load that the loop is now trying to bring the bound down to. A higher one takes far fewer cuts to prove,
// so the bound falls in steps long before the proof.
type level struct {
	load       int64
	cutsBefore int
}

// levelLoad is never below the load that the bound must come down to.
func (l *loop) levelLoad() int64 { return max(l.level.load, l.enough(), 0) }

// chooseLevel takes a third off the gap once the bound has reached the level, or three quarters if that was easy.
func (l *loop) chooseLevel() {
	if l.bound > l.level.load {
		return
	}
	enough, cuts := max(l.enough(), 0), l.master.cutCount()
	excess := (l.bound - enough) * 2 / 3
	if l.iterations > 0 && cuts-l.level.cutsBefore < firstRoundCuts {
		excess = (l.bound - enough) / 4
	}
	if excess <= enough/5 {
		excess = 0
	}
	l.level = level{enough + excess, cuts}
	l.finder.startOver()
}
