package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
)

// The number of trials, unless one is given, and the most.
const (
	UsualTrials = 100
	maxTrials   = 100_000
)

// Noise says how a network may differ from what is known of it.
type Noise struct {
	Share  float64 // of the ties, above 0 and at most 1
	Trials int     // 0 means 100
}

// Robustness says how a plan fares on networks like the known one. It encodes as the JSON of the command line.
type Robustness struct {
	Noise   float64   `json:"noise"`
	Rewired int       `json:"rewired"` // ties in each trial
	Budget  int64     `json:"budget"`  // of each trial's own best set
	Trials  int       `json:"trials"`  // that were done
	Proven  int       `json:"proven"`  // trials whose best set is
	Stop    core.Stop `json:"stop"`

	Effect    Spread      `json:"effect"`
	Raises    int         `json:"raises"`    // trials in which the plan's effect is positive
	Shortfall Spread      `json:"shortfall"` // of the plan's load from the trial's best
	BestSets  int         `json:"best_sets"` // how many differ
	InBest    []Frequency `json:"in_best"`   // the commonest first
	Runs      []Trial     `json:"runs"`
}

// Spread sums up a figure of each trial.
type Spread struct {
	Least  int64   `json:"least"`
	Median float64 `json:"median"`
	Mean   float64 `json:"mean"`
	Most   int64   `json:"most"`
}

// Frequency counts the trials whose best set has a vertex or an edge.
type Frequency struct {
	problem.Named
	Trials int `json:"trials"`
}

// Trial has the plan's effect on one network, and that network's own best set.
type Trial struct {
	Number       int         `json:"trial"`
	Effect       int64       `json:"effect"`
	BestEffect   int64       `json:"best_effect"`
	Status       core.Status `json:"status"`
	Removed      []string    `json:"removed"`
	RemovedEdges [][2]string `json:"removed_edges,omitzero"`
}

// Check returns a *problem.InputError for noise that a problem cannot take.
func (n Noise) Check(p *problem.Problem) error {
	pairs := len(p.Vertices) * (len(p.Vertices) - 1) / 2
	switch {
	case !(n.Share > 0 && n.Share <= 1):
		return problem.Invalid(message.OptionError("", "{Noise} takes a share above 0 and up to 100%"))
	case n.Trials < 0 || n.Trials > maxTrials:
		return problem.Invalid(message.OptionError("", fmt.Sprintf("{Trials} takes a number from 1 to %d", maxTrials)))
	case n.ties(p) > min(len(uncertainEdges(p)), pairs-len(p.Edges)):
		return problem.Invalid(fmt.Errorf("the noise would move %s, but %d can be dropped and %d added",
			message.Count(n.ties(p), "tie"), len(uncertainEdges(p)), pairs-len(p.Edges)))
	}
	return nil
}

func (n Noise) ties(p *problem.Problem) int {
	return max(1, int(math.Round(n.Share*float64(len(p.Edges)))))
}

// uncertainEdges leaves out those that a constraint names, which would mean nothing without them.
func uncertainEdges(p *problem.Problem) (edges []int) {
	isNamed := make([]bool, p.Members())
	for _, c := range p.Constraints {
		for _, term := range c.Terms {
			isNamed[term.Vertex] = true
		}
	}
	for i := range p.Edges {
		if !isNamed[len(p.Vertices)+i] {
			edges = append(edges, i)
		}
	}
	return edges
}

// Rewire moves random edges, with their capacities and costs, to random pairs that had none. It returns what is left of
// the plan, which cannot cut an edge that is not there.
func (n Noise) Rewire(p *problem.Problem, plan []int, random *rand.Rand) (rewired *problem.Problem, left []int) {
	rewired, left = p.Clone(), append([]int{}, plan...)
	edges, taken := uncertainEdges(p), p.EdgeMembers()
	random.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	for edges = edges[:n.ties(p)]; len(edges) > 0; {
		ends, i := problem.Ends(random.IntN(len(p.Vertices)), random.IntN(len(p.Vertices))), edges[0]
		if _, isTaken := taken[ends]; !isTaken && ends[0] != ends[1] {
			rewired.Edges[i].U, rewired.Edges[i].V, taken[ends], edges = ends[0], ends[1], i, edges[1:]
			delete(rewired.ProtectedEdges, i)
			left = slices.DeleteFunc(left, func(v int) bool { return v == len(p.Vertices)+i })
		}
	}
	return rewired, left
}

// Perturb runs a trial on each core. Each has an equal part of the time, and random numbers of its own.
func Perturb(
	ctx context.Context, p *problem.Problem, plan []int, noise Noise, request method.Request,
) (*Robustness, error) {
	if err := noise.Check(p); err != nil {
		return nil, err
	}
	if p.Target != "" || p.Budget == problem.NoBudget {
		p = p.WithoutTarget().WithBudget(p.Cost(plan))
	}
	trials := make([]*Trial, cmp.Or(noise.Trials, UsualTrials))
	var done atomic.Int64
	defer timelimit.Watch(func() { request.Report(core.Progress{Trials: len(trials), DoneTrials: int(done.Load())}) })()
	workers, stopped := errgroup.WithContext(ctx)
	workers.SetLimit(request.Cores())
	for i := range trials {
		workers.Go(func() (err error) {
			if stopped.Err() == nil {
				rewired, left := noise.Rewire(p, plan, rand.New(rand.NewPCG(uint64(request.Seed), uint64(i))))
				trials[i], err = try(stopped, rewired, left, (len(trials)-i-1)/request.Cores()+1, request.Seed)
				done.Add(1)
			}
			if timelimit.Ended(err) {
				return nil
			}
			return err
		})
	}
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	r := &Robustness{Noise: noise.Share, Rewired: noise.ties(p), Budget: p.Limit(), Stop: core.Completed}
	r.sumUp(trials)
	if r.Proven < len(trials) {
		r.Stop = core.StopOf(ctx)
	}
	return r, nil
}

// try takes one of so many parts of the time for its search.
func try(ctx context.Context, p *problem.Problem, plan []int, parts int, seed int64) (*Trial, error) {
	load, err := verify.Load(ctx, p, plan)
	if err != nil {
		return nil, err
	}
	request := method.Request{Threads: 1, Seed: seed}
	if p.CheckRemoval(plan) == nil {
		request.StartFrom = plan
	}
	ctx, cancel := timelimit.Share(ctx, int64(parts))
	defer cancel()
	best, err := Run(ctx, p, request)
	switch {
	case err != nil:
		return nil, err
	case best.Infeasible:
		return nil, problem.Invalid(errors.New("no set is allowed, so a trial has no best one"))
	case best.NoSet:
		return nil, nil
	}
	t := &Trial{Effect: load - best.InitialLoad, BestEffect: best.Load - best.InitialLoad, Status: core.Feasible}
	if isFinished(best) {
		t.Status = core.Optimal
	}
	t.Removed, t.RemovedEdges = p.Parts(best.Removed)
	return t, nil
}

// sumUp passes over the trials that there was no time for.
func (r *Robustness) sumUp(trials []*Trial) {
	var effects, shortfalls []int64
	sets, place := map[string]bool{}, map[problem.Named]int{}
	r.InBest, r.Runs = []Frequency{}, []Trial{}
	count := func(member problem.Named) {
		if _, isListed := place[member]; !isListed {
			place[member], r.InBest = len(r.InBest), append(r.InBest, Frequency{Named: member})
		}
		r.InBest[place[member]].Trials++
	}
	for i, t := range trials {
		if t == nil {
			continue
		}
		t.Number = i + 1
		r.Runs, effects, shortfalls = append(r.Runs, *t), append(effects, t.Effect),
			append(shortfalls, t.BestEffect-t.Effect)
		sets[message.List(slices.Sorted(slices.Values(problem.Join(t.Removed, t.RemovedEdges))))] = true
		if t.Status == core.Optimal {
			r.Proven++
		}
		if t.Effect > 0 {
			r.Raises++
		}
		for _, vertex := range t.Removed {
			count(problem.Named{Vertex: vertex})
		}
		for _, edge := range t.RemovedEdges {
			count(problem.Named{Edge: edge})
		}
	}
	slices.SortStableFunc(r.InBest, func(a, b Frequency) int { return b.Trials - a.Trials })
	r.Trials, r.BestSets, r.Effect, r.Shortfall = len(r.Runs), len(sets), spreadOf(effects), spreadOf(shortfalls)
}

func spreadOf(values []int64) Spread {
	n, sum := len(values), 0.0
	if n == 0 {
		return Spread{}
	}
	slices.Sort(values)
	for _, value := range values {
		sum += float64(value)
	}
	return Spread{values[0], float64(values[(n-1)/2]+values[n/2]) / 2, sum / float64(n), values[n-1]}
}
