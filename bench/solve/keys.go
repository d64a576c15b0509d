//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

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
		return []string{budget, fmt.Sprint(len(results)), figure(whole), figure(solving), figure(ranked.Seconds), figure(whole / ranked.Seconds)}, nil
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
		command := []string{b.Lomaxc, "explain", file.Path(), "--key", file.Key, "--remove", strings.Join(s.result.Removed, ",")}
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
