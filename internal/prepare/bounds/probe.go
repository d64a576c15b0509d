package bounds

import (
	"context"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/enumerate"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
)

const (
	// mostProbingWork caps the sets times the work for one, at a few seconds.
	mostProbingWork = 400_000_000
	// These two cap memory: each worker holds two bounds for each pair and vertex.
	mostProbedVertices = 160
	mostProbers        = 4
)

// Probe gives nil where the budget allows too many sets. It looks at those that presolve could skip too: a
// vertex that is idle in a set is still removed there.
func Probe(ctx context.Context, reduction *presolve.Reduction, work enumerate.Work) (*Probed, error) {
	p := reduction.Problem
	n, isLinear := len(p.Vertices), reduction.MostRemovals() <= 1
	if n > mostProbedVertices {
		return nil, nil
	}
	family := enumerate.Family{Reduction: reduction, Constrained: !isLinear}
	affordable := int64(mostProbingWork / (n*n + n*n*n/64 + 10*len(p.Edges)))
	count, err := family.Count(ctx, affordable)
	if err != nil || !count.Exact || int64(count.Sets) > affordable {
		return nil, err
	}
	var shares []*Probed
	work.Threads = min(work.Cores(), mostProbers)
	err = family.Each(ctx, work, count, func(evaluator *flow.Evaluator) enumerate.Visitor {
		worker := &prober{
			Probed: newProbed(n, p.Key), evaluator: evaluator, gate: reduction.Gate,
			with: make([]int64, n*n), without: make([]int64, n*n), sent: make([]int64, n),
		}
		shares = append(shares, worker.Probed)
		return func(visit enumerate.Visit) error { return worker.probe(ctx, visit.Set) }
	})
	if err != nil {
		return nil, err
	}
	probed := shares[0]
	for _, share := range shares[1:] {
		probed.merge(share)
	}
	probed.Sets, probed.IsLinear = int64(count.Sets), isLinear
	return probed, nil
}

// prober is one worker.
type prober struct {
	*Probed
	evaluator *flow.Evaluator
	gate      []int

	// Of the present set.
	with, without []int64
	kept          []int
	sent          []int64
}

func (w *prober) probe(ctx context.Context, removed []int) error {
	if err := w.evaluator.PairFlows(ctx, w.with, w.without); err != nil {
		return err
	}
	w.kept = w.kept[:0]
	for v := range w.vertices {
		if w.evaluator.Network.Present(v) {
			w.kept = append(w.kept, v)
		}
	}
	if len(removed) == 0 {
		removed = []int{w.key}
	}
	clear(w.sent)
	for i, s := range w.kept {
		for _, t := range w.kept[:i] {
			if with, without := w.with[s*w.vertices+t], w.without[s*w.vertices+t]; with != without && s != w.key && t != w.key {
				w.recordPair(s, t, removed, Pair{Load: with - without, Flow: with, Bypass: without})
			}
		}
	}
	for g, sent := range w.sent {
		w.recordSender(g, removed, sent)
	}
	return nil
}

func (w *prober) recordPair(s, t int, removed []int, seen Pair) {
	weighted := seen.Load * w.evaluator.Weights[s] * w.evaluator.Weights[t]
	w.sent[w.gate[s]] += weighted
	w.sent[w.gate[t]] += weighted
	byVertex := w.OfPair(s, t)
	for _, v := range removed {
		byVertex[v].IfRemoved.include(seen)
	}
	for _, v := range w.kept {
		byVertex[v].IfKept.include(seen)
	}
}

func (w *prober) recordSender(g int, removed []int, sent int64) {
	byVertex := w.OfSender(g)
	for _, v := range removed {
		byVertex[v].IfRemoved = max(byVertex[v].IfRemoved, sent)
	}
	for _, v := range w.kept {
		byVertex[v].IfKept = max(byVertex[v].IfKept, sent)
	}
}
