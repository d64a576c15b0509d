//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/bench/internal/measure"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const (
	sizes20To30 = `random/er(20|25|30)p`
	vimax25     = `vimax/.*(ER25|5x5)`
)

var onHiGHS = []string{"--solver", "highs", "--threads", "1"}

// sets runs on every core.
func sets() {
	accepts := func(file testenv.Listed) bool {
		return matches(vimax25+`|^networks/.*\.(csv|net|mtx|gml|col)$`)(file) ||
			matches(`london-gang|foodweb`)(file) && file.Budget == 2
	}
	tableOf(accepts, []string{"Budget", "Columns", "HiGHS", "CBC"}, func(file testenv.Listed) []string {
		run := measure.Run(measure.Lomaxc, "emit", file.Path(), "--key", file.Key, "--budget", fmt.Sprint(file.Budget),
			"--formulation", "sets", "-o", measure.Path("sets.lp"), "--json")
		var emitted lomaxc.Emitted
		measure.Check(json.Unmarshal([]byte(run.Output), &emitted))
		row := []string{fmt.Sprint(file.Budget), fmt.Sprint(emitted.Model.Columns)}
		for _, solver := range []string{"highs", "cbc"} {
			s := solveListed(file, 30*time.Second, "--solver", solver, "--formulation", "sets")
			row = append(row, s.proof())
		}
		return row
	})
}

func benders() {
	pattern := vimax25 + `|ER36Rem6Cap6Trial2|random/er3[05]p|krebs|madrid|ieee118`
	columns := []string{"Seconds", "Solver's share", "Iterations", "Cuts", "Own MB"}
	table(pattern, columns, func(file testenv.Listed) []string {
		allowed := map[bool]time.Duration{true: 5 * time.Minute, false: time.Minute}[matches(`er35`)(file)]
		s := solveListed(file, allowed, append([]string{"--method", "benders"}, onHiGHS...)...)
		r := s.result
		share := fmt.Sprintf("%.0f%%", 100**r.SolverSeconds/r.Seconds)
		return []string{s.proof(), share, fmt.Sprint(*r.Iterations), fmt.Sprint(*r.Cuts), fmt.Sprintf("%.0f", s.OwnMB)}
	})
}

func plainLoop() {
	table(sizes20To30, []string{"Seconds", "Iterations"}, func(file testenv.Listed) []string {
		flags := append([]string{"--method", "benders", "--plain-loop", "--start=false"}, onHiGHS...)
		s := solveListed(file, time.Minute, flags...)
		return []string{s.proof(), fmt.Sprint(*s.result.Iterations)}
	})
}
