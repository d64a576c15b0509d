package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/compare/report"
)

// experiment is one of the thesis's, with the graphs of the full and of the quick setting.
type experiment struct {
	folder, title string
	methods       []lomaxc.Method
	full, quick   []recipe
}

// The exact search takes part wherever the thesis had no proof to compare with.
var experiments = []experiment{
	{
		folder: "brute-force", title: "MIP against brute force",
		methods: []lomaxc.Method{lomaxc.MIP, "brute"},
		full:    append(single(dense), dense...),
		quick:   append(single(graphs(50, 1, 6, 7, 8, 9, 10, 12, 15)), graphs(50, 1, 6, 7, 8, 9, 10)...),
	},
	{
		folder: "genetic", title: "MIP against the genetic algorithm",
		methods: []lomaxc.Method{lomaxc.MIP, "genetic", lomaxc.Search},
		full:    graphs(50, 1, 15, 16),
		quick:   graphs(50, 1, 15, 16),
	},
	{
		folder: tableFolder, title: "MIP on sparse graphs",
		methods: []lomaxc.Method{lomaxc.MIP, lomaxc.Search},
		full:    graphs(10, 3, 20, 25, 30),
		quick:   append(graphs(10, 2, 20, 25), graphs(10, 1, 30)...),
	},
	{
		folder: "benders", title: "Benders against the MIP",
		methods: []lomaxc.Method{lomaxc.MIP, lomaxc.Benders, lomaxc.Search},
		// No set gains on the second sparse graph of 20 vertices, which one of the claims is about.
		full:  slices.Concat(graphs(50, 1, 6, 7, 8, 9, 10, 12, 13, 15), graphs(10, 2, 20), graphs(10, 1, 25, 30, 35)),
		quick: append(graphs(50, 1, 6, 7, 8, 9), graphs(10, 2, 20)...),
	},
}

// dense are the sizes of Section 3.3, which has three graphs of each from 10 vertices up.
var dense = append(graphs(50, 1, 6, 7, 8, 9), graphs(50, 3, 10, 12, 13, 15)...)

// recipe is an Erdős–Rényi graph with a key drawn from the vertices that have two or more neighbours.
type recipe struct{ vertices, percent, trial, budget int }

// graphs gives so many trials of each size, with the budget n - 1.
func graphs(percent, trials int, sizes ...int) []recipe {
	var recipes []recipe
	for _, n := range sizes {
		for trial := range trials {
			recipes = append(recipes, recipe{n, percent, trial, n - 1})
		}
	}
	return recipes
}

// single gives the same graphs with a budget of one vertex.
func single(recipes []recipe) []recipe {
	singles := make([]recipe, len(recipes))
	for i, r := range recipes {
		r.budget = 1
		singles[i] = r
	}
	return singles
}

func (r recipe) name() string {
	return fmt.Sprintf("n%d%c-p%d-m%d", r.vertices, 'a'+r.trial, r.percent, r.budget)
}

func (r recipe) open() (*lomaxc.Model, error) {
	seed := 10*r.vertices + r.trial
	text := fmt.Sprintf("graph random(n = %d, p = %g, seed = %d)\nkey by random(seed = %[3]d)\nbudget %d\n",
		r.vertices, float64(r.percent)/100, seed, r.budget)
	return lomaxc.OpenReader(strings.NewReader(text), r.name()+".lomax", lomaxc.OpenOptions{})
}

// trial is one graph of an experiment, with a run of each method.
type trial struct{ report.Row }

type trials []trial

func trialsOf(outcome *lomaxc.Comparison) (all trials) {
	for _, row := range outcome.Rows {
		all = append(all, trial{row})
	}
	return all
}

func (t trial) run(method lomaxc.Method) report.Run {
	return t.Runs[slices.IndexFunc(t.Runs, func(run report.Run) bool { return run.Method == method })]
}

func (t trial) isProvenBy(method lomaxc.Method) bool {
	return t.run(method).Status == lomaxc.Optimal && !t.run(method).Refuted
}

func (t trials) where(holds func(trial) bool) trials {
	return slices.DeleteFunc(slices.Clone(t), func(t trial) bool { return !holds(t) })
}

func (t trials) provenBy(method lomaxc.Method) trials {
	return t.where(func(t trial) bool { return t.isProvenBy(method) })
}

// gainingBy keeps the graphs on which a method has proven a set that raises the load.
func (t trials) gainingBy(method lomaxc.Method) trials {
	return t.provenBy(method).where(func(t trial) bool { return t.Best > t.InitialLoad })
}
