package search

import (
	"context"
	"math"
	"math/rand/v2"
	"time"
)

// This file estimates the size of the search tree, for the progress line and to tell when a proof is out of reach.
// Knuth's estimate follows one random path and multiplies the numbers of branches. A probe here keeps a weighted sample
// of every level instead, which varies far less. A task that is kept with probability p has its weight divided by p, so
// the sum of the weights has the right mean: of 100 like tasks, 8 are kept, and each stands for 12.5. No answer depends
// on it.

// estimator guesses how many sets the whole search visits.
type estimator struct {
	search *treeSearch
	tasks  *taskStack
	random *rand.Rand
	spent  time.Duration

	load    int64 // the best when the probes ran; a better one shrinks the tree
	guesses []guess
}

// guess is the size that a probe of some width found.
type guess struct{ width, sets float64 }

// sampled is a task that stands for weight tasks of its level.
type sampled struct {
	task            openBranch
	weight, promise float64
}

func newEstimator(search *treeSearch, tasks *taskStack) *estimator {
	return &estimator{search: search, tasks: tasks, random: rand.New(rand.NewPCG(uint64(search.in.request.Seed), 0))}
}

// refine runs one more probe, a wider one each time, and returns the mean of those that still count.
func (e *estimator) refine(ctx context.Context) (sets float64) {
	defer func(start time.Time) { e.spent += time.Since(start) }(time.Now())
	if load := e.search.in.incumbent.best.Load().load; load != e.load {
		e.load, e.guesses = load, nil
	}
	width := min(math.Ldexp(8, len(e.guesses)), 1000)
	e.guesses = append(e.guesses, guess{width, e.probe(ctx, width)})
	return clippedMean(e.guesses)
}

// clippedMean weighs guesses by their width, and counts none as more than ten times the second largest. A narrow probe
// is now and then a thousand times too high, and the search would give up a proof that is seconds away.
func clippedMean(guesses []guess) float64 {
	var largest, second float64
	for _, g := range guesses {
		largest, second = max(largest, g.sets), max(second, min(largest, g.sets))
	}
	if len(guesses) > 1 {
		largest = 10 * second
	}
	var sets, width float64
	for _, g := range guesses {
		sets += g.width * min(g.sets, largest)
		width += g.width
	}
	return sets / width
}

func (e *estimator) probe(ctx context.Context, width float64) (sets float64) {
	open, efforts := e.tasks.open()
	sets = float64(total(efforts).visits)
	for level := e.withTasks(nil, open, 1); len(level) > 0; {
		var next []sampled
		for _, s := range e.thin(level, width) {
			below, err := e.search.split(ctx, s.task)
			if err != nil {
				return sets
			}
			next = e.withTasks(next, below, s.weight)
			sets += s.weight
		}
		level = next
	}
	return sets
}

func (e *estimator) withTasks(level []sampled, branches []openBranch, weight float64) []sampled {
	for _, b := range branches {
		for task := range b.tasks {
			level = append(level, sampled{task, weight, weight * e.search.in.promise(task)})
		}
	}
	return level
}

// promise guesses at the size of a task.
func (in *instance) promise(b openBranch) float64 {
	width := in.node(b).width
	return math.Pow(1+float64(width)/3, float64(min(in.depthBelow(b), 1+width/2, 12)))
}

// thin keeps about width tasks, the promising ones more often, and reweighs them so that no bias arises.
func (e *estimator) thin(level []sampled, width float64) (kept []sampled) {
	var total float64
	for _, s := range level {
		total += s.promise
	}
	credit := e.random.Float64()
	for _, s := range level {
		chance := min(1, width*s.promise/total)
		credit += chance
		if credit >= 1 {
			credit--
			s.weight /= chance
			kept = append(kept, s)
		}
	}
	return kept
}
