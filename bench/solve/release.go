//go:build unix

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

// These suites run each instance on an earlier build too, one straight after the other.

// earlier is the bench with the build that -against names.
func (b bench) earlier() (bench, error) {
	other, err := b.At(*against)
	return bench{other}, err
}

// realProofs sets the default method against the earlier build's brute force.
func (b bench) realProofs() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	isProven := func(file testenv.Listed) bool { return matches(`^real/`)(file) && file.Proven }
	return tableOf(isProven, []string{"Budget", "Earlier brute force", "Seconds", "Ratio"}, func(file testenv.Listed) ([]string, error) {
		before, err := earlier.solveListed(file, 30*time.Minute, "--method", "brute")
		if err != nil {
			return nil, err
		}
		now, err := b.solveListed(file, time.Minute)
		return []string{fmt.Sprint(file.Budget), before.proof(), now.proof(), figure(before.Seconds / now.Seconds)}, err
	})
}

// realStopped gives 20 s to the rows that nobody has proven. The earlier build is ended after 60.
func (b bench) realStopped() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	isOpen := func(file testenv.Listed) bool { return matches(`^real/`)(file) && !file.Proven }
	columns := []string{"Initial load", "Earlier load", "Load", "Gain over listed", "Bound over load", "Seconds", "Peak MB"}
	return tableOf(isOpen, columns, func(file testenv.Listed) ([]string, error) {
		var cancel context.CancelFunc
		earlier.Context, cancel = context.WithTimeout(b.Context, time.Minute)
		defer cancel()
		before, err := earlier.solveListed(file, 20*time.Second)
		described := fmt.Sprintf("%d after %s s", before.result.Load, figure(before.Seconds))
		if errors.Is(earlier.Context.Err(), context.DeadlineExceeded) {
			described = "none after 60 s"
		} else if err != nil {
			return nil, err
		}
		now, err := b.solveListed(file, 20*time.Second)
		if err != nil {
			return nil, err
		}
		r := now.result
		return []string{
			fmt.Sprint(r.InitialLoad), described, fmt.Sprint(r.Load), fmt.Sprintf("%.2f", float64(r.Effect)/float64(file.BestLoad-file.InitialLoad)),
			fmt.Sprintf("%.1f", float64(*r.Bound)/float64(r.Load)), fmt.Sprintf("%.1f", now.Seconds), figure(now.PeakMB),
		}, nil
	})
}

// parity takes the median of three runs of each build, by turns.
func (b bench) parity() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	return table(`random/er3|vimax/.*(Rem5|Rem6|ER49|Rem1Cap8)`, []string{"Earlier", "Seconds"}, func(file testenv.Listed) (row []string, err error) {
		var seconds [2][]float64
		for range 3 {
			for i, build := range []bench{earlier, b} {
				s, err := build.solveListed(file, 5*time.Minute)
				if err != nil {
					return nil, err
				}
				seconds[i] = append(seconds[i], s.Seconds)
			}
		}
		return []string{fmt.Sprintf("%.3f", median(seconds[0])), fmt.Sprintf("%.3f", median(seconds[1]))}, nil
	})
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// scaling times lomaxc load on a graph and on one ten times its size: the median of five, and one run of the earlier build.
func (b bench) scaling() error {
	earlier, err := b.earlier()
	if err != nil {
		return err
	}
	fmt.Println("| Graph | Earlier | Ten times the size | Seconds | Ten times the size | Ratio |\n|---|--:|--:|--:|--:|--:|")
	for _, graphs := range [][2]string{
		{"cycle(n = 10000)", "cycle(n = 100000)"},
		{"random(n = 50000, p = 0.00008, seed = 1)", "random(n = 500000, p = 0.000008, seed = 1)"},
	} {
		var before, now [2]float64
		for i, graph := range graphs {
			if before[i], err = earlier.timeLoad(graph, 1); err != nil {
				return err
			}
			if now[i], err = b.timeLoad(graph, 5); err != nil {
				return err
			}
		}
		printRow([]string{"`" + graphs[0] + "`", figure(before[0]), figure(before[1]), fmt.Sprintf("%.3f", now[0]), figure(now[1]), figure(now[1] / now[0])})
	}
	return nil
}

func (b bench) timeLoad(graph string, runs int) (float64, error) {
	model := b.Path("scaling.lomax")
	if err := os.WriteFile(model, fmt.Appendf(nil, "graph %s\nkey by degree\n", graph), 0o666); err != nil {
		return 0, err
	}
	var seconds []float64
	for range runs {
		run, err := b.Run(b.Lomaxc, "load", model)
		if err != nil {
			return 0, err
		}
		seconds = append(seconds, run.Seconds)
	}
	return median(seconds), nil
}
