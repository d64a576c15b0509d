//go:build unix

package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func (b bench) search() error {
	return b.proofs(`random/|networks/|Rem1Cap|Cap[567]`, 5*time.Minute)
}

func (b bench) stretch() error { return b.proofs(`Rem8Cap8`, longestProof) }

func (b bench) proofs(pattern string, allowed time.Duration) error {
	return table(pattern, []string{"Load", "Seconds", "Processor seconds", "Sets", "Removed"}, func(file testenv.Listed) ([]string, error) {
		s, err := b.solveListed(file, allowed)
		if err != nil {
			return nil, err
		}
		return []string{fmt.Sprint(s.result.Load), s.proof(), figure(s.ProcessorSeconds), fmt.Sprint(*s.result.Nodes), strings.Join(s.result.Removed, ", ")}, nil
	})
}

func (b bench) heuristics() error {
	methods := []string{"search", "anneal", "genetic"}
	return table(`Rem7Cap7|Rem8Cap8`, methods, func(file testenv.Listed) (row []string, err error) {
		for _, method := range methods {
			s, err := b.solveListed(file, 5*time.Second, "--method", method)
			if err != nil {
				return nil, err
			}
			row = append(row, fmt.Sprintf("%d (%s s)", s.result.Load, figure(s.Seconds)))
		}
		return row, nil
	})
}

// large uses sparse random graphs and grids, with a key of middling importance.
func (b bench) large() error {
	model := b.Path("large.lomax")
	write := func(graph, key string) error {
		return os.WriteFile(model, fmt.Appendf(nil, "graph %s\nkey %s\nbudget 10\n", graph, key), 0o666)
	}
	fmt.Println("| Graph | Initial load | Greedy | lomaxc | Seconds | Peak MB |\n|---|--:|--:|--:|--:|--:|")
	for _, graph := range []string{"random(n = 1000, p = 0.003, seed = 1)", "random(n = 1000, p = 0.004, seed = 2)", "grid(rows = 25, cols = 40)"} {
		if err := write(graph, "by centrality"); err != nil {
			return err
		}
		greedy, err := b.greedy(model)
		if err != nil {
			return err
		}
		s, err := b.solve(model, 30*time.Second)
		if err != nil {
			return err
		}
		printRow([]string{
			"`" + graph + "`", fmt.Sprint(s.result.InitialLoad), fmt.Sprint(greedy), fmt.Sprint(s.result.Load),
			fmt.Sprintf("%.1f", s.Seconds), figure(s.PeakMB),
		})
	}
	return nil
}

// greedy takes the best single removal until the budget is spent, and returns the best load on the way.
func (b bench) greedy(file string) (best int64, err error) {
	model, err := lomaxc.Open(file, lomaxc.OpenOptions{})
	if err != nil {
		return 0, err
	}
	var removed []int
	for range model.Problem.Budget {
		ranking, err := lomaxc.RankRemovals(b.Context, model.Problem, removed...)
		if err != nil {
			return 0, err
		}
		removed, best = append(removed, ranking[0].Vertex), max(best, ranking[0].Load)
	}
	return best, nil
}
