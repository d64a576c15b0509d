//go:build unix

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc"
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
func (b bench) evaluation() error {
	python, err := b.Python("solve")
	if err != nil {
		return err
	}
	columns := []string{"lomaxc µs", "igraph µs", "Ratio", "networkx µs", "Ratio"}
	return table(`Rem8Cap8`, columns, func(file testenv.Listed) ([]string, error) {
		model, err := lomaxc.Open(file.Path(), lomaxc.OpenOptions{})
		if err != nil {
			return nil, err
		}
		work, ours := evaluate(model.Problem)
		content, err := json.Marshal(work)
		if err == nil {
			err = os.WriteFile(b.Path("work.json"), content, 0o666)
		}
		if err != nil {
			return nil, err
		}
		row := []string{figure(1e6 * ours)}
		for _, library := range []string{"igraph", "networkx"} {
			run, err := b.Run(python, "bench/solve/trees.py", library, b.Path("work.json"))
			var theirs float64
			if err == nil {
				_, err = fmt.Sscan(run.Output, &theirs)
			}
			if err != nil {
				return nil, err
			}
			row = append(row, figure(1e6*theirs), figure(theirs/ours))
		}
		return row, nil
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
