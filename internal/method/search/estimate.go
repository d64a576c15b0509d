package search

import (
	"context"
	"math"
	"math/rand/v2"
	"time"
)

// estimator guesses how many sets the whole search visits. Each probe goes down the tree with a
// weighted sample of every level, which is Knuth's estimate with far less variance.
type estimator struct {
	search *treeSearch
	random *rand.Rand
	spent  time.Duration

	load           int64 // the best when the probes ran; a better one shrinks the tree
	sets, evidence float64
}

// sampled is a task that stands for weight tasks of its level.
type sampled struct {
	*task
	weight, promise float64
}

func newEstimator(search *treeSearch) *estimator {
	return &estimator{search: search, random: rand.New(rand.NewPCG(uint64(search.in.request.Seed), 0))}
}

// refine runs one more probe, a wider one each time, and returns the mean of those that still count.
func (e *estimator) refine(ctx context.Context) (sets float64) {
	defer func(start time.Time) { e.spent += time.Since(start) }(time.Now())
	if load := e.search.in.incumbent.best.Load().load; load != e.load {
		e.load, e.sets, e.evidence = load, 0, 0
	}
	width := min(8+e.evidence, 1000)
	e.sets += width * e.probe(ctx, width)
	e.evidence += width
	return e.sets / e.evidence
}

func (e *estimator) probe(ctx context.Context, width float64) (sets float64) {
	search := e.search
	for level := []sampled{{task: rootTask(search.in), weight: 1}}; len(level) > 0; {
		var next []sampled
		for _, s := range level {
			search.enter(s.task)
			parts, err := search.split(ctx, s.task)
			depthLeft := search.depthLeft()
			search.leave(s.task)
			if err != nil {
				return sets
			}
			for _, part := range parts {
				depth := min(depthLeft-1, 1+part.width/2, 12)
				next = append(next, sampled{part, s.weight, s.weight * math.Pow(1+float64(part.width)/3, float64(depth))})
			}
			sets += s.weight
		}
		level = e.thin(next, width)
	}
	return sets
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
