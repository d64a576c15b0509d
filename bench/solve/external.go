//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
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

func (b bench) formulations() error { return b.thesisBesideTight("highs", sizes20To30) }

func (b bench) otherSolvers() error {
	if err := b.thesisBesideTight("cbc", `random/er20p`); err != nil {
		return err
	}
	return b.thesisBesideTight("glpk", `random/er20p`)
}

// thesisBesideTight counts a stopped run as its limit.
func (b bench) thesisBesideTight(solver, pattern string) error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	var earlierLogs, logs, count float64
	err = table(pattern, []string{solver + " thesis", "Earlier tight", "tight", "Ratio"}, func(file testenv.Listed) (row []string, err error) {
		var seconds []float64
		for i, build := range []bench{b, earlier, b} {
			formulation := map[bool]string{true: "thesis", false: "tight"}[i == 0]
			s, err := build.solveListed(file, 2*time.Minute, "--solver", solver, "--formulation", formulation, "--start=false", "--threads", "1")
			if err != nil {
				return nil, err
			}
			row, seconds = append(row, s.proof()), append(seconds, min(s.Seconds, s.limit.Seconds()))
		}
		earlierLogs += math.Log(seconds[0] / seconds[1])
		logs += math.Log(seconds[0] / seconds[2])
		count++
		return append(row, figure(seconds[0]/seconds[2])), nil
	})
	fmt.Printf("\nGeometric mean of the ratios: %.1f, and earlier %.1f\n\n", math.Exp(logs/count), math.Exp(earlierLogs/count))
	return err
}

// tight gives a start, as solve does by default.
func (b bench) tight() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	accepts := func(file testenv.Listed) bool {
		return matches(`er10p50a|`+vimax25)(file) || matches(`^vimax/`)(file) && file.Budget == 1 && file.Vertices <= 36
	}
	return tableOf(accepts, []string{"Earlier root gap", "Root gap", "Earlier", "Seconds"}, func(file testenv.Listed) (row []string, err error) {
		allowed := map[bool]time.Duration{true: 2 * time.Minute, false: 30 * time.Second}[file.Budget == 5]
		for _, build := range []bench{earlier, b} {
			gap, err := build.rootGap(file)
			if err != nil {
				return nil, err
			}
			row = append(row, gap)
		}
		for _, build := range []bench{earlier, b} {
			s, err := build.solveListed(file, allowed, onHiGHS...)
			if err != nil {
				return nil, err
			}
			row = append(row, s.proof())
		}
		return row, nil
	})
}

// rootGap runs HiGHS itself, as an earlier build may have no --relax.
func (b bench) rootGap(file testenv.Listed) (string, error) {
	model, options := b.Path("relaxed.lp"), b.Path("relaxed.options")
	err := cmp.Or(os.WriteFile(options, []byte("solve_relaxation = true\nsolver = ipm\nthreads = 1\nlog_file = "+os.DevNull+"\n"), 0o666),
		b.RunAll([]string{b.Lomaxc, "emit", file.Path(), "--key", file.Key, "--budget", fmt.Sprint(file.Budget), "-o", model}))
	if err != nil || file.BestLoad == 0 {
		return "-", err
	}
	run, err := b.Run("highs", model, "--options_file", options)
	if err != nil {
		return "", err
	}
	bound, err := measure.NumberAfter(run.Output, `Objective value +: +(\S+)`)
	return fmt.Sprintf("%.0f%%", 100*max(bound/float64(file.BestLoad)-1, 0)), err
}

// sets runs on every core, beside the best that the earlier build could give HiGHS.
func (b bench) sets() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	accepts := func(file testenv.Listed) bool {
		return matches(vimax25+`|^networks/.*\.(csv|net|mtx|gml|col)$`)(file) || matches(`london-gang|foodweb`)(file) && file.Budget == 2
	}
	return tableOf(accepts, []string{"Budget", "Earlier tight", "Columns", "HiGHS", "CBC"}, func(file testenv.Listed) ([]string, error) {
		before, err := earlier.solveListed(file, 30*time.Second, "--solver", "highs")
		row := []string{fmt.Sprint(file.Budget), before.proof()}
		if err != nil && !strings.Contains(err.Error(), "past the limit") {
			return nil, err
		} else if err != nil {
			row[1] = "refused as too large"
		}
		run, err := b.Run(b.Lomaxc, "emit", file.Path(), "--key", file.Key, "--budget", fmt.Sprint(file.Budget), "--formulation", "sets", "-o", b.Path("sets.lp"), "--json")
		var emitted lomaxc.Emitted
		if err = cmp.Or(err, json.Unmarshal([]byte(run.Output), &emitted)); err != nil {
			return nil, err
		}
		row = append(row, fmt.Sprint(emitted.Model.Columns))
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
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	flags := append([]string{"--method", "benders"}, onHiGHS...)
	pattern := vimax25 + `|ER36Rem6Cap6Trial2|random/er3[05]p|krebs|madrid|ieee118`
	return table(pattern, []string{"Earlier", "Seconds", "Solver's share", "Iterations", "Cuts", "Own MB"}, func(file testenv.Listed) ([]string, error) {
		allowed := map[bool]time.Duration{true: 5 * time.Minute, false: time.Minute}[matches(`er35`)(file)]
		before, err := earlier.solveListed(file, allowed, flags...)
		if err != nil {
			return nil, err
		}
		s, err := b.solveListed(file, allowed, flags...)
		if err != nil {
			return nil, err
		}
		r := s.result
		return []string{
			before.proof(), s.proof(), fmt.Sprintf("%.0f%%", 100**r.SolverSeconds/r.Seconds), fmt.Sprint(*r.Iterations), fmt.Sprint(*r.Cuts), fmt.Sprintf("%.0f", s.OwnMB),
		}, nil
	})
}

func (b bench) plainLoop() error {
	return table(sizes20To30, []string{"Seconds", "Iterations"}, func(file testenv.Listed) ([]string, error) {
		s, err := b.solveListed(file, time.Minute, append([]string{"--method", "benders", "--plain-loop", "--start=false"}, onHiGHS...)...)
		if err != nil {
			return nil, err
		}
		return []string{s.proof(), fmt.Sprint(*s.result.Iterations)}, nil
	})
}
