//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const (
	sizes20To30 = `random/er(20|25|30)p`
	vimax25     = `vimax/.*(ER25|5x5)`
)

var onHiGHS = []string{"--solver", "highs", "--threads", "1"}

func (b bench) formulations() error { return b.thesisBesideTight("highs", sizes20To30) }

func (b bench) otherSolvers() error {
	if err := b.thesisBesideTight("cbc", `random/er20p`); err != nil {
		return err
	}
	return b.thesisBesideTight("glpk", `random/er20p`)
}

// thesisBesideTight counts a stopped run as its limit.
func (b bench) thesisBesideTight(solver, pattern string) error {
	var logs, count float64
	columns := []string{solver + " thesis", "tight", "Ratio"}
	err := table(pattern, columns, func(file testenv.Listed) (row []string, err error) {
		var seconds []float64
		for _, formulation := range []string{"thesis", "tight"} {
			s, err := b.solveListed(file, 2*time.Minute,
				"--solver", solver, "--formulation", formulation, "--start=false", "--threads", "1")
			if err != nil {
				return nil, err
			}
			row, seconds = append(row, s.proof()), append(seconds, min(s.Seconds, s.limit.Seconds()))
		}
		logs += math.Log(seconds[0] / seconds[1])
		count++
		return append(row, figure(seconds[0]/seconds[1])), nil
	})
	fmt.Printf("\nGeometric mean of the ratios: %.1f\n\n", math.Exp(logs/count))
	return err
}

// tight gives a start, as solve does by default.
func (b bench) tight() error {
	accepts := func(file testenv.Listed) bool {
		return matches(`er10p50a|`+vimax25)(file) || matches(`^vimax/`)(file) && file.Budget == 1 && file.Vertices <= 36
	}
	return tableOf(accepts, []string{"Root gap", "Seconds"}, func(file testenv.Listed) ([]string, error) {
		relaxed, err := b.solveListed(file, longestProof, append([]string{"--relax"}, onHiGHS...)...)
		if err != nil {
			return nil, err
		}
		gap := "-"
		if bound := relaxed.result.LPBound; bound != nil && file.BestLoad > 0 {
			gap = fmt.Sprintf("%.0f%%", 100*max(*bound/float64(file.BestLoad)-1, 0))
		}
		allowed := map[bool]time.Duration{true: 2 * time.Minute, false: 30 * time.Second}[file.Budget == 5]
		s, err := b.solveListed(file, allowed, onHiGHS...)
		return []string{gap, s.proof()}, err
	})
}

// sets runs on every core.
func (b bench) sets() error {
	accepts := func(file testenv.Listed) bool {
		return matches(vimax25+`|^networks/.*\.(csv|net|mtx|gml|col)$`)(file) ||
			matches(`london-gang|foodweb`)(file) && file.Budget == 2
	}
	return tableOf(accepts, []string{"Budget", "Columns", "HiGHS", "CBC"}, func(file testenv.Listed) ([]string, error) {
		run, err := b.Run(b.Lomaxc, "emit", file.Path(), "--key", file.Key, "--budget", fmt.Sprint(file.Budget),
			"--formulation", "sets", "-o", b.Path("sets.lp"), "--json")
		var emitted lomaxc.Emitted
		if err = cmp.Or(err, json.Unmarshal([]byte(run.Output), &emitted)); err != nil {
			return nil, err
		}
		row := []string{fmt.Sprint(file.Budget), fmt.Sprint(emitted.Model.Columns)}
		for _, solver := range []string{"highs", "cbc"} {
			s, err := b.solveListed(file, 30*time.Second, "--solver", solver, "--formulation", "sets")
			if err != nil {
				return nil, err
			}
			row = append(row, s.proof())
		}
		return row, nil
	})
}

func (b bench) benders() error {
	pattern := vimax25 + `|ER36Rem6Cap6Trial2|random/er3[05]p|krebs|madrid|ieee118`
	columns := []string{"Seconds", "Solver's share", "Iterations", "Cuts", "Own MB"}
	return table(pattern, columns, func(file testenv.Listed) ([]string, error) {
		allowed := map[bool]time.Duration{true: 5 * time.Minute, false: time.Minute}[matches(`er35`)(file)]
		s, err := b.solveListed(file, allowed, append([]string{"--method", "benders"}, onHiGHS...)...)
		if err != nil {
			return nil, err
		}
		r := s.result
		share := fmt.Sprintf("%.0f%%", 100**r.SolverSeconds/r.Seconds)
		return []string{s.proof(), share, fmt.Sprint(*r.Iterations), fmt.Sprint(*r.Cuts), fmt.Sprintf("%.0f", s.OwnMB)}, nil
	})
}

func (b bench) plainLoop() error {
	return table(sizes20To30, []string{"Seconds", "Iterations"}, func(file testenv.Listed) ([]string, error) {
		flags := append([]string{"--method", "benders", "--plain-loop", "--start=false"}, onHiGHS...)
		s, err := b.solveListed(file, time.Minute, flags...)
		if err != nil {
			return nil, err
		}
		return []string{s.proof(), fmt.Sprint(*s.result.Iterations)}, nil
	})
}
