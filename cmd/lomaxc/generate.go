package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdGenerate = command{
	name:      "generate",
	arguments: "random|grid|cycle",
	summary:   "Write a seeded instance",
	details: `  random  -n vertices, each pair joined with probability -p, as in the thesis
  grid    --rows by --cols vertices
  cycle   -n vertices in a ring

Vertices are named 0, 1, 2 and so on. The key of a random graph is drawn from the vertices with two
or more neighbours, as in the thesis; that of a grid or a cycle is chosen by centrality. The same
flags give the same instance on every platform and in every release.`,
	examples: []string{
		"lomaxc generate random -n 30 -p 0.1 --seed 7 -o random30.lomax",
		"lomaxc generate grid --rows 5 --cols 5 --max-capacity 9 --budget 2 -o grid.dat",
		"lomaxc generate random -n 20 -p 0.15 | lomaxc solve -",
	},
	define:             defineGenerate,
	countsItsArguments: true,
}

// shapeFlags names the flags that each kind of graph needs.
var shapeFlags = map[string][]string{"random": {"n", "p"}, "grid": {"rows", "cols"}, "cycle": {"n"}}

// recipe holds the flags that fix an instance.
type recipe struct {
	kind                     string
	n, rows, columns, seed   int64
	p                        float64
	minCapacity, maxCapacity int64
	choices                  lomaxc.OpenOptions
}

func defineGenerate(flags *pflag.FlagSet) action {
	const defaultBudget = 5
	r := &recipe{choices: lomaxc.OpenOptions{Budget: new(int64(defaultBudget))}}
	flags.Int64VarP(&r.n, "n", "n", 0, "`N` vertices, for random and cycle")
	flags.Float64VarP(&r.p, "p", "p", 0, "the probability `P` of each edge, for random")
	flags.Int64Var(&r.rows, "rows", 0, "`N` rows, for grid")
	flags.Int64Var(&r.columns, "cols", 0, "`N` columns, for grid")
	flags.Int64Var(&r.seed, "seed", generate.DefaultSeed, "the seed `N` of the edges, the capacities and the key")
	flags.Int64Var(&r.minCapacity, "min-capacity", 1, "draw capacities from `N` up")
	flags.Int64Var(&r.maxCapacity, "max-capacity", 0, "draw capacities up to `N` (default: --min-capacity)")
	keyFlags(flags, &r.choices)
	flags.Lookup("budget").DefValue = strconv.Itoa(defaultBudget)
	target := instanceFlags(flags)
	return func(ctx context.Context, out *console, args []string) error {
		if err := r.complete(flags, args); err != nil {
			return problem.Invalid(err)
		}
		if err := target.chooseFormat(); err != nil {
			return err
		}
		p, err := r.graph()
		if err != nil {
			return err
		}
		if target.holdsKey() {
			if err := r.chooseKey(out, p); err != nil {
				return err
			}
		} else if flags.Changed("key") || flags.Changed("key-by") || flags.Changed("budget") {
			out.warn("an edge list or a matrix has no place for a key or a budget; write a .lomax or .dat file to keep them")
		}
		if !target.holdsKey() && r.maxCapacity > 1 {
			out.note("give --capacities when you read this file, or its capacities are ignored")
		}
		return target.write(ctx, out, p, "Made by: lomaxc generate "+r.String())
	}
}

// complete checks the flags against the kind of graph, and fills in the defaults that depend on others.
func (r *recipe) complete(flags *pflag.FlagSet, args []string) error {
	if err := wantArguments(args, "the kind of graph (random, grid or cycle)"); err != nil {
		return err
	}
	r.kind = strings.ToLower(args[0])
	if err := message.OneOf("kind of graph", r.kind, "random", "grid", "cycle"); err != nil {
		return err
	}
	for _, name := range []string{"n", "p", "rows", "cols"} {
		switch needed := slices.Contains(shapeFlags[r.kind], name); {
		case needed && !flags.Changed(name):
			return fmt.Errorf("generate %s needs %s", r.kind, flagSpelling(name))
		case !needed && flags.Changed(name):
			return fmt.Errorf("generate %s does not take %s", r.kind, flagSpelling(name))
		}
	}
	if r.seed < 0 {
		return fmt.Errorf("--seed is a whole number from 0 to %d", int64(math.MaxInt64))
	}
	if !flags.Changed("max-capacity") {
		r.maxCapacity = r.minCapacity
	}
	keyBy := strings.ToLower(r.choices.KeyBy)
	switch unset := r.choices.Key == "" && keyBy == ""; {
	case keyBy == centrality.ByRandom || unset && r.kind == "random":
		r.choices.KeyBy = fmt.Sprintf("%s:%d", centrality.ByRandom, r.seed)
	case unset:
		r.choices.KeyBy = centrality.ByCentrality
	}
	return nil
}

func flagSpelling(name string) string {
	if len(name) == 1 {
		return "-" + name
	}
	return "--" + name
}

func (r *recipe) graph() (*problem.Problem, error) {
	var g problem.Graph
	var err error
	switch r.kind {
	case "grid":
		g, err = generate.Grid(r.rows, r.columns)
	case "cycle":
		g, err = generate.Cycle(r.n)
	default:
		g, err = generate.Random(r.n, r.p, r.seed)
	}
	if err != nil {
		return nil, err
	}
	return problem.New(g), generate.Capacities(g, r.minCapacity, r.maxCapacity, r.seed)
}

func (r *recipe) chooseKey(out *console, p *problem.Problem) error {
	model := &lomaxc.Model{Problem: p}
	if err := model.Override(r.choices); err != nil {
		return err
	}
	for _, note := range model.Notes {
		out.note(note)
	}
	return nil
}

// String gives the arguments that make the same graph again.
func (r *recipe) String() string {
	text := fmt.Sprintf("%s -n %d", r.kind, r.n)
	switch r.kind {
	case "grid":
		text = fmt.Sprintf("grid --rows %d --cols %d", r.rows, r.columns)
	case "random":
		text += fmt.Sprintf(" -p %g", r.p)
	}
	if r.maxCapacity > 1 {
		text += fmt.Sprintf(" --min-capacity %d --max-capacity %d", r.minCapacity, r.maxCapacity)
	}
	return text + fmt.Sprintf(" --seed %d", r.seed)
}
