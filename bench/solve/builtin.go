//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func (b bench) search() error {
	return b.proofs(matches(`random/|networks/|Rem1Cap|Cap[567]`), 5*time.Minute)
}

func (b bench) stretch() error { return b.proofs(matches(`Rem8Cap8`), longestProof) }

func (b bench) realProofs() error {
	return b.proofs(func(file testenv.Listed) bool { return matches(`^real/`)(file) && file.Proven }, time.Minute)
}

func (b bench) proofs(accepts func(testenv.Listed) bool, allowed time.Duration) error {
	columns := []string{"Budget", "Load", "Seconds", "Processor seconds", "Sets", "Removed"}
	return tableOf(accepts, columns, func(file testenv.Listed) ([]string, error) {
		s, err := b.solveListed(file, allowed)
		if err != nil {
			return nil, err
		}
		return []string{
			fmt.Sprint(file.Budget), fmt.Sprint(s.result.Load), s.proof(), figure(s.ProcessorSeconds),
			fmt.Sprint(*s.result.Nodes), strings.Join(s.result.Removed, ", "),
		}, nil
	})
}

// realStopped gives 20 s to the rows that nobody has proven.
func (b bench) realStopped() error {
	isOpen := func(file testenv.Listed) bool { return matches(`^real/`)(file) && !file.Proven }
	columns := []string{"Initial load", "Load", "Gain over listed", "Bound over load", "Seconds", "Peak MB"}
	return tableOf(isOpen, columns, func(file testenv.Listed) ([]string, error) {
		s, err := b.solveListed(file, 20*time.Second)
		if err != nil {
			return nil, err
		}
		r := s.result
		return []string{
			fmt.Sprint(r.InitialLoad), fmt.Sprint(r.Load),
			fmt.Sprintf("%.2f", float64(r.Effect)/float64(file.BestLoad-file.InitialLoad)),
			fmt.Sprintf("%.1f", float64(*r.Bound)/float64(r.Load)), fmt.Sprintf("%.1f", s.Seconds), figure(s.PeakMB),
		}, nil
	})
}

// scaling times lomaxc load on a graph and on one ten times its size.
func (b bench) scaling() error {
	fmt.Println("| Graph | Seconds | Ten times the size | Ratio |\n|---|--:|--:|--:|")
	for _, graphs := range [][2]string{
		{"cycle(n = 10000)", "cycle(n = 100000)"},
		{"random(n = 50000, p = 0.00008, seed = 1)", "random(n = 500000, p = 0.000008, seed = 1)"},
	} {
		small, smallErr := b.timeLoad(graphs[0])
		large, largeErr := b.timeLoad(graphs[1])
		if err := cmp.Or(smallErr, largeErr); err != nil {
			return err
		}
		printRow([]string{"`" + graphs[0] + "`", fmt.Sprintf("%.3f", small), figure(large), figure(large / small)})
	}
	return nil
}

// timeLoad takes the median of five runs.
func (b bench) timeLoad(graph string) (float64, error) {
	model := b.Path("scaling.lomax")
	if err := os.WriteFile(model, fmt.Appendf(nil, "graph %s\nkey by degree\n", graph), 0o666); err != nil {
		return 0, err
	}
	seconds := make([]float64, 5)
	for i := range seconds {
		run, err := b.Run(b.Lomaxc, "load", model)
		if err != nil {
			return 0, err
		}
		seconds[i] = run.Seconds
	}
	slices.Sort(seconds)
	return seconds[2], nil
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
	fmt.Println("| Graph | Initial load | Greedy | lomaxc | Seconds | Peak MB |\n|---|--:|--:|--:|--:|--:|")
	for _, graph := range []string{
		"random(n = 1000, p = 0.003, seed = 1)", "random(n = 1000, p = 0.004, seed = 2)", "grid(rows = 25, cols = 40)",
	} {
		content := fmt.Appendf(nil, "graph %s\nkey by centrality\nbudget 10\n", graph)
		if err := os.WriteFile(model, content, 0o666); err != nil {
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
		ranking, err := lomaxc.Rank(b.Context, model.Problem, lomaxc.SolveOptions{}, removed...)
		if err = cmp.Or(err, b.Context.Err()); err != nil {
			return 0, err
		}
		removed, best = append(removed, ranking.Removals[0].Vertex), max(best, ranking.Removals[0].Load)
	}
	return best, nil
}

// keys sets lomaxc keys beside one solve for each key, and fails unless they give the same sets.
func (b bench) keys() error {
	picked := func(file testenv.Listed) bool {
		return matches(`london-gang|foodweb`)(file) && file.Budget <= 3 || matches(`celegans`)(file) && file.Budget == 1 ||
			matches(`dolphins|krebs|ieee118|grid6x6Rem6Cap6Trial1`)(file)
	}
	columns := []string{"Budget", "Keys", "One solve a key", "Without starting and reading", "`keys`", "Ratio"}
	return tableOf(picked, columns, func(file testenv.Listed) ([]string, error) {
		budget := fmt.Sprint(file.Budget)
		ranked, err := b.Run(b.Lomaxc, "keys", file.Path(), "--budget", budget, "--json")
		if err != nil {
			return nil, err
		}
		var results []lomaxc.Result
		if err := json.Unmarshal([]byte(ranked.Output), &results); err != nil {
			return nil, err
		}
		var whole, solving float64
		for _, result := range results {
			s, err := b.solve(file.Path(), time.Hour, "--key", result.Key, "--budget", budget)
			if err != nil {
				return nil, err
			}
			if s.result.Load != result.Load || !slices.Equal(s.result.Removed, result.Removed) {
				return nil, fmt.Errorf("keys has %+v, and solve %s", result, s.Output)
			}
			whole, solving = whole+s.Seconds, solving+s.result.Seconds
		}
		return []string{budget, fmt.Sprint(len(results)), figure(whole), figure(solving), figure(ranked.Seconds),
			figure(whole / ranked.Seconds)}, nil
	})
}

// explain times the explanation of the set that three seconds of search find, without a picture and with one.
func (b bench) explain() error {
	picked := func(file testenv.Listed) bool { return matches(`real/`)(file) && file.Budget == 5 }
	return tableOf(picked, []string{"Load", "Seconds", "With a picture"}, func(file testenv.Listed) ([]string, error) {
		s, err := b.solveListed(file, 3*time.Second)
		if err != nil {
			return nil, err
		}
		row := []string{fmt.Sprint(s.result.Load)}
		command := []string{b.Lomaxc, "explain", file.Path(), "--key", file.Key, "--remove",
			strings.Join(s.result.Removed, ",")}
		for _, flags := range [][]string{nil, {"--draw", b.Path("picture.svg")}} {
			run, err := b.Run(slices.Concat(command, flags)...)
			if err != nil {
				return nil, err
			}
			row = append(row, figure(run.Seconds))
		}
		return row, nil
	})
}
