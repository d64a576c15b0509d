//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const (
	sizes20To30 = `random/er(20|25|30)p`
	vimax25     = `vimax/.*(ER25|5x5)`
)

var onHiGHS = []string{"--solver", "highs", "--threads", "1"}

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
