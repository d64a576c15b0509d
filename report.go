package lomaxc

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/output/check"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/internal/output/explain"
	"github.com/lomaxc/lomaxc/problem"
)

type (
	// Report is what Check finds. It prints and encodes as the command line shows it.
	Report = check.Report
	// Explanation says what a removal does. It encodes as the JSON of the command line.
	Explanation = explain.Explanation
	// Member is a removed vertex, with what it adds to the set.
	Member = explain.Member
	// Sender is a vertex with the load of its pairs.
	Sender = explain.Sender
	// Group is vertices that reach each other without the key.
	Group = explain.Group
	// Bottleneck is a minimum cut within the largest group.
	Bottleneck = explain.Bottleneck
	// Noise says what Share of the ties Perturb moves, and in how many Trials.
	Noise = engine.Noise
	// Robustness is what Perturb finds. It encodes as the JSON of the command line.
	Robustness = engine.Robustness
	// DrawOptions shape a picture. Their Format is "svg", the default, "dot" or "graphml".
	DrawOptions = draw.Options
)

// Check says what was read and which vertices are central. With a key and a budget, it also says what presolve does
// and how large each linear model would be. It solves nothing.
func Check(ctx context.Context, model *Model, options ModelOptions) (*Report, error) {
	if err := model.Problem.Validate(); err != nil {
		return nil, err
	}
	return check.Of(ctx, (*dsl.File)(model), options)
}

// Explain tells what removing the given vertices does, from a few flow trees and without listing pairs. It is a
// what-if: the budget and protection do not apply. Of the options it uses Threads. It fails if the context ends first.
func Explain(ctx context.Context, p *problem.Problem, options SolveOptions, removed ...int) (*Explanation, error) {
	removed, err := engine.CheckWhatIf(p, removed)
	if err = cmp.Or(err, engine.CheckThreads(options.Threads)); err != nil {
		return nil, err
	}
	explanation, err := explain.Of(ctx, p, removed, options.request().Cores())
	if err == nil {
		explanation.Notes = slices.Concat(p.Notes, options.unusedBy("Explain"))
	}
	return explanation, err
}

// Perturb tries the removal of the given vertices on networks that differ from p by some ties, and finds the best set
// of each within p's budget. With a target or no budget, the cost of the removal is the budget. Of the options it uses
// Threads, Seed and Progress. If the context ends, the result has the trials done so far.
func Perturb(
	ctx context.Context, p *problem.Problem, noise Noise, options SolveOptions, removed ...int,
) (*Robustness, error) {
	removed, err := engine.CheckWhatIf(p, removed)
	if err = cmp.Or(err, engine.CheckThreads(options.Threads)); err != nil {
		return nil, err
	}
	return engine.Perturb(ctx, p, removed, noise, options.request())
}

// Draw pictures the network before and after the given vertices are removed. The same input gives the same bytes.
func Draw(w io.Writer, p *problem.Problem, options DrawOptions, removed ...int) error {
	options.Format = cmp.Or(options.Format, draw.SVG)
	removed, err := engine.CheckWhatIf(p, removed)
	if err != nil {
		return err
	}
	return draw.Network(w, p, removed, options)
}

// Plot writes an SVG chart of load against budget, from the results of Sweep. It passes over those without a set.
func Plot(w io.Writer, results []*Result) error {
	var steps []draw.Step
	for i, r := range results {
		if r.Status.HasSet() && r.Bound == nil || i > 0 && (r.Budget <= results[i-1].Budget || r.Key != results[0].Key) {
			return problem.Invalid(errors.New("a plot takes the results of a sweep: one key, rising budgets, and bounds"))
		} else if r.Status.HasSet() {
			steps = append(steps, draw.Step{Budget: r.Budget, Load: r.Load, Bound: *r.Bound, Removed: r.Members()})
		}
	}
	if steps == nil {
		return problem.Invalid(errors.New("no result has a set to plot"))
	}
	return draw.Plot(w, results[0].Key, steps)
}
