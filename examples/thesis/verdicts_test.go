package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/compare/report"
)

// made is a trial with the initial load 10, which every method has proven in a second to have the best load with so many removals.
func made(vertices int, budget, best int64, removals int) trial {
	t := trial{report.Row{Instance: compare.Instance{Vertices: vertices, Edges: vertices, Budget: budget, InitialLoad: 10}, Best: best}}
	for _, method := range []lomaxc.Method{"mip", "benders", "brute", "genetic", "search"} {
		record := &compare.Record{Status: lomaxc.Optimal, Load: &best, Removed: make([]string, removals), Seconds: 1}
		record.Method = method
		t.Runs = append(t.Runs, report.Run{Record: record})
	}
	return t
}

func (t trial) ending(method lomaxc.Method, status lomaxc.Status, load int64, seconds float64) trial {
	record := t.run(method).Record
	record.Status, record.Load, record.Seconds = status, &load, seconds
	return t
}

func TestVerdictsFollowTheRuns(t *testing.T) {
	taking := func(vertices int, seconds float64) trial {
		return made(vertices, 9, 20, 2).ending("mip", lomaxc.Optimal, 20, seconds)
	}
	for _, c := range []struct {
		claim string
		want  verdict
		given trials
	}{
		{"at budget 1", holds, trials{made(8, 1, 12, 1)}},
		{"at budget 1", fails, trials{made(8, 1, 12, 1).ending("mip", lomaxc.Optimal, 11, 1)}},
		{"at budget 1", open, trials{made(8, 1, 12, 1).ending("mip", lomaxc.Feasible, 11, 1), made(8, 7, 12, 1)}},
		{"often one vertex", holds, trials{made(8, 7, 12, 1), made(8, 7, 12, 2), made(8, 7, 10, 0), made(8, 7, 10, 0)}},
		{"often one vertex", fails, trials{made(8, 7, 12, 2), made(8, 1, 12, 1)}},
		{"struggles", holds, trials{made(15, 14, 12, 1).ending("mip", lomaxc.Feasible, 12, 240)}},
		{"struggles", fails, trials{made(15, 14, 12, 1)}},
		{"genetic", holds, trials{made(15, 14, 12, 1).ending("genetic", lomaxc.Feasible, 11, 1)}},
		{"genetic", open, trials{made(15, 14, 12, 1)}},
		{"in 4 minutes", holds, trials{made(25, 24, 12, 1)}},
		{"in 4 minutes", open, trials{made(25, 24, 12, 1).ending("mip", lomaxc.Feasible, 12, 60)}},
		{"in 4 minutes", fails, trials{made(25, 24, 12, 1).ending("mip", lomaxc.Feasible, 12, 240)}},
		{"More edges", holds, trials{taking(10, 1), taking(20, 2), taking(30, 4), taking(40, 9)}},
		{"More edges", fails, trials{taking(10, 9), taking(20, 4), taking(30, 2), taking(40, 1)}},
		{"More edges", open, trials{taking(10, 1), taking(20, 2), taking(30, 4), taking(40, 9).ending("mip", lomaxc.Feasible, 20, 60)}},
		{"four or more", holds, trials{made(20, 19, 12, 4), made(20, 19, 10, 0)}},
		{"four or more", fails, trials{made(20, 19, 12, 4), made(20, 19, 12, 3)}},
		{"a great deal", holds, trials{made(20, 19, 11, 1), made(20, 19, 15, 1), made(20, 19, 30, 1)}},
		{"a great deal", fails, trials{made(20, 19, 11, 1), made(20, 19, 14, 1), made(20, 19, 30, 1)}},
		{"if no set gains", holds, trials{made(20, 19, 10, 0)}},
		{"if no set gains", fails, trials{made(20, 19, 10, 0).ending("benders", lomaxc.Optimal, 10, 2)}},
		{"if a set gains", fails, trials{made(20, 19, 12, 1)}},
		{"if a set gains", open, trials{made(20, 19, 12, 1).ending("benders", lomaxc.Feasible, 12, 240)}},
	} {
		judge := claims[slices.IndexFunc(claims, func(known claim) bool { return strings.Contains(known.text, c.claim) })].judge
		if measured, got := judge(c.given); got != c.want {
			t.Errorf("%s: %q gives %q, want %q", c.claim, measured, got, c.want)
		}
	}
}
