package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdKeys = command{
	name:      "keys",
	arguments: "MODEL [NAME...]",
	summary:   "Rank the vertices by what removals can do for each as the key",
	details: "Runs the built-in search with every vertex as the key, or with those named, and ranks them by effect. " +
		"The model's own key does not count. A time limit is divided equally among the keys that are not yet proven.",
	examples: []string{
		"lomaxc keys examples/les-miserables.csv --budget 2",
		"lomaxc keys examples/courier.lomax --keys Courier,Ivo --budget 3 --csv",
	},
	define:             defineKeys,
	countsItsArguments: true,
}

// keysCommand holds the flags of keys.
type keysCommand struct {
	*runOptions
	names []string
	model *modelOptions
}

func defineKeys(flags *pflag.FlagSet) action {
	c := &keysCommand{}
	nameListFlag(flags, &c.names, "keys", "try only these vertices, as do names after MODEL and --key")
	c.runOptions = runFlags(flags)
	tableFlags(flags)
	c.model = modelFlags(flags)
	flags.Lookup("key").Value = (*nameList)(&c.names)
	flags.Lookup("key").Usage = "the same as --keys"
	return c.run
}

func (c *keysCommand) run(ctx context.Context, out *console, args []string) error {
	ctx, cancel := c.limit(ctx)
	defer cancel()
	if len(args) == 0 {
		return wantArguments(args, "MODEL")
	}
	if c.names != nil && len(c.names)+len(args[1:]) == 0 {
		return problem.Invalid(errors.New("--keys names no vertex; leave it out to try them all"))
	}
	model, keys, err := c.open(ctx, out, args[0], slices.Concat(c.names, args[1:]))
	if err != nil {
		return err
	}
	var finish func()
	c.Progress, finish = showProgress(out, true, false)
	ranking, err := lomaxc.RankKeys(ctx, model.Problem, c.SolveOptions, keys...)
	finish()
	if err != nil {
		return err
	}
	noSet := reportGaps(out, model.Problem, ranking)
	if out.wantsJSON {
		err = out.json().Encode(keyEntries(model.Problem, ranking))
	} else {
		err = resultTable(ranking.Results...).print(out)
	}
	return cmp.Or(err, out.flush(), noSet)
}

// keyEntry is a result, or stands in for that of a key that the run left out, of which no load is known.
type keyEntry struct {
	*lomaxc.Result
	InitialLoad *int64 `json:"initial_load"`
	LeftOut     bool   `json:"left_out,omitempty"`
}

func keyEntries(p *problem.Problem, ranking *lomaxc.KeyRanking) (entries []keyEntry) {
	for _, result := range ranking.Results {
		entries = append(entries, keyEntry{Result: result, InitialLoad: &result.InitialLoad})
	}
	stop, limit := ranking.Stop, p.Limit()
	limitFor := func(key int) int64 {
		// p has no key, so its limit counts every vertex.
		if p.Budget == problem.BudgetAll && p.Removes != problem.OnlyEdges {
			return limit - p.Vertices[key].Cost
		}
		return limit
	}
	for _, key := range ranking.Missing {
		entries = append(entries, keyEntry{LeftOut: true, Result: &lomaxc.Result{
			Status: lomaxc.Unknown, Stop: stop, StopReason: stop, Key: p.Vertices[key].Name, Removed: []string{},
			Method: lomaxc.Search, Graph: lomaxc.GraphSize{Vertices: len(p.Vertices), Edges: len(p.Edges)},
			Budget: limitFor(key), Notes: p.Notes, Warnings: p.Warnings,
		}})
	}
	return entries
}

// open adds the flags' constraints only once the file's key is gone, as they may name it.
func (c *keysCommand) open(ctx context.Context, out *console, path string, names []string) (model *lomaxc.Model, keys []int, err error) {
	constraints := lomaxc.OpenOptions{Require: c.model.Require, Constraints: c.model.Constraints}
	c.model.Require, c.model.Constraints = nil, nil
	if model, err = c.model.open(ctx, out, path, needBudgetOnly|needNoTarget); err != nil {
		return nil, nil, err
	}
	if keys, err = model.FindVertices(names...); err != nil {
		return nil, nil, fmt.Errorf("--keys: %w", err)
	}
	if c.model.KeyBy != "" {
		keys = append(keys, model.Problem.Key)
	}
	model.Problem.Key = problem.NoKey
	err = model.Override(constraints)
	out.warn(model.Warnings...)
	return model, keys, err
}

// reportGaps says what a ranking does not prove, and fails if it has no set at all.
func reportGaps(out *console, p *problem.Problem, ranking *lomaxc.KeyRanking) error {
	results := ranking.Results
	unproven := slices.DeleteFunc(slices.Clone(results), func(r *lomaxc.Result) bool { return r.Status == lomaxc.Optimal || r.Status == lomaxc.Infeasible })
	if len(unproven) > 0 {
		out.note(fmt.Sprintf("not proven for %d of %s, which may belong higher: their status is not optimal", len(unproven), message.Count(len(results), "key")))
	}
	if len(ranking.Missing) > 0 {
		out.warn(fmt.Sprintf("the run stopped before it got to %s, the ones of least degree: %s; allow more time, or name fewer with --keys",
			message.Count(len(ranking.Missing), "key"), message.InWords(p.Names(ranking.Missing))))
	}
	if len(results) == 0 || len(ranking.Missing) > 0 && !results[0].Status.HasSet() {
		return requireSet(&lomaxc.Result{Status: lomaxc.Unknown})
	}
	return requireSet(results[0])
}
