//go:build unix

package main

import (
	"cmp"
	"context"
	"encoding/json"
	"math/rand/v2"
	"os"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/bench/internal/measure"
	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// evaluations is the work that trees.py repeats, with the loads that it must get.
type evaluations struct {
	Edges []problem.Edge
	Count int
	Key   int
	Sets  [][]int
	Loads []int64
}

// evaluation times loads of unrelated random sets, so that little carries over from one to the next.
func evaluation() {
	python := measure.Python("solve")
	columns := []string{"lomaxc µs", "igraph µs", "Ratio", "networkx µs", "Ratio"}
	table(`Rem8Cap8`, columns, func(file testenv.Listed) []string {
		model, err := lomaxc.Open(file.Path(), lomaxc.OpenOptions{})
		measure.Check(err)
		work, ours := evaluate(model.Problem)
		content, err := json.Marshal(work)
		measure.Check(cmp.Or(err, os.WriteFile(measure.Path("work.json"), content, 0o666)))
		row := []string{figure(1e6 * ours)}
		for _, library := range []string{"igraph", "networkx"} {
			run := measure.Run(python, "bench/solve/trees.py", library, measure.Path("work.json"))
			theirs := measure.NumberAfter(run.Output, `(\S+)`)
			row = append(row, figure(1e6*theirs), figure(theirs/ours))
		}
		return row
	})
}

// evaluate removes four vertices at a time, none of them next to the key, which could make a load trivial.
func evaluate(p *problem.Problem) (work evaluations, secondsEach float64) {
	work = evaluations{Edges: p.Edges, Count: len(p.Vertices), Key: p.Key}
	rng, spared := rand.New(rand.NewPCG(1, 1)), slices.Concat(p.Neighbours()[p.Key], []int{p.Key})
	for range 2000 {
		shuffled := slices.DeleteFunc(rng.Perm(work.Count), func(v int) bool { return slices.Contains(spared, v) })
		work.Sets = append(work.Sets, shuffled[:4])
	}
	start, evaluator := time.Now(), flow.NewEvaluator(p)
	for _, set := range work.Sets {
		load, _ := evaluator.LoadWithout(context.Background(), set...) // only the context could fail it
		work.Loads = append(work.Loads, load)
	}
	return work, time.Since(start).Seconds() / float64(len(work.Sets))
}
