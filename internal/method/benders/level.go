package benders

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
