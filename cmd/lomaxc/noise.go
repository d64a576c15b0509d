package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

func noiseFlags(flags *pflag.FlagSet, noise *lomaxc.Noise) {
	flags.Func("noise", "try the set on networks in which this `SHARE` of the ties, such as 5%, lies elsewhere",
		func(text string) (err error) {
			number, isPercent := strings.CutSuffix(text, "%")
			noise.Share, err = strconv.ParseFloat(strings.TrimSpace(number), 64)
			if isPercent {
				noise.Share /= 100
			}
			// A bare 1 could be either.
			if err != nil || !(noise.Share > 0 && noise.Share <= 1) || !isPercent && noise.Share == 1 {
				return errors.New("give a share above 0 and up to 100%, as 5% or 0.05")
			}
			return nil
		})
	flags.Func("trials", fmt.Sprintf("with --noise: try `N` networks (default %d)", engine.UsualTrials),
		func(text string) (err error) {
			if noise.Trials, err = strconv.Atoi(text); err != nil || noise.Trials < 1 {
				return errors.New("give a whole number from 1 up")
			}
			return nil
		})
}

func printRobustness(out *console, r *lomaxc.Robustness, shown int) error {
	out.blankLine()
	trials := fmt.Sprintf("%d, each with %s moved", r.Trials, message.Count(r.Rewired, "tie"))
	if r.Stop != lomaxc.Completed {
		trials += "; " + describeStop(r.Stop)
	}
	out.field("trials", trials)
	if r.Trials == 0 {
		return nil
	}
	spread := func(s engine.Spread) string {
		return fmt.Sprintf("%d to %d, median %s", s.Least, s.Most, strconv.FormatFloat(s.Median, 'f', -1, 64))
	}
	out.field("effect", fmt.Sprintf("%s; the load still rises in %d", spread(r.Effect), r.Raises))
	out.field("shortfall", fmt.Sprintf("%s, from each trial's best at a budget of %d", spread(r.Shortfall), r.Budget))
	sets := fmt.Sprintf("%d different", r.BestSets)
	if r.Proven < r.Trials {
		sets += fmt.Sprintf("; not proven in %d, so the shortfall may be larger", r.Trials-r.Proven)
	}
	out.field("best sets", sets)
	if len(r.InBest) == 0 {
		return nil
	}
	out.blankLine()
	t := newTable("trials", "in the best set")
	for _, member := range r.InBest[:min(shown, len(r.InBest))] {
		t.row(number(int64(member.Trials)), vertexCell(member.String()))
	}
	if len(r.InBest) > shown {
		t.row(cell{}, moreCell(len(r.InBest)-shown))
	}
	return t.print(out)
}

func trialTable(r *lomaxc.Robustness) *printedTable {
	t := newTable("trial", "effect", "best effect", "status", "removed")
	for _, run := range r.Runs {
		t.row(number(int64(run.Number)), signed(run.Effect), signed(run.BestEffect), statusCell(run.Status),
			setCell(problem.Join(run.Removed, run.RemovedEdges)))
	}
	return t
}
