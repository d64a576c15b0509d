package apitest

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// pairwise is a network without some vertices, known by two plain flows for each pair.
type pairwise struct {
	*problem.Problem
	removed []int
}

func (w pairwise) bypass(s, t int) int64 {
	return testenv.MaxFlow(w.Problem, append(slices.Clone(w.removed), w.Key), s, t)
}

func (w pairwise) reachesKey(v int) bool {
	return v != w.Key && !slices.Contains(w.removed, v) && testenv.MaxFlow(w.Problem, w.removed, v, w.Key) > 0
}

// load adds up the ordered pairs from some vertices to others.
func (w pairwise) load(from, to []int) (sum int64) {
	for _, s := range from {
		for _, t := range to {
			if s != t {
				sum += w.Vertices[s].Weight * w.Vertices[t].Weight * (testenv.MaxFlow(w.Problem, w.removed, s, t) - w.bypass(s, t))
			}
		}
	}
	return sum
}

func (w pairwise) share(load int64) float64 {
	var total int64
	for s, from := range w.Vertices {
		for t, to := range w.Vertices[:s] {
			if s != w.Key && t != w.Key {
				total += from.Weight * to.Weight * testenv.MaxFlow(w.Problem, w.removed, s, t)
			}
		}
	}
	return float64(load) / float64(max(total, 1))
}

func (w pairwise) groups() (groups [][]int) {
	for v := range w.Vertices {
		if !w.reachesKey(v) {
			continue
		}
		if at := slices.IndexFunc(groups, func(group []int) bool { return w.bypass(group[0], v) > 0 }); at >= 0 {
			groups[at] = append(groups[at], v)
		} else {
			groups = append(groups, []int{v})
		}
	}
	slices.SortStableFunc(groups, func(a, b []int) int { return len(b) - len(a) })
	return groups
}

func (w pairwise) sent(v int) int64 {
	if !w.reachesKey(v) {
		return 0
	}
	return w.load([]int{v}, slices.Concat(w.groups()...))
}

func explainByPairs(p *problem.Problem, removed []int) *lomaxc.Explanation {
	before, after := pairwise{p, nil}, pairwise{p, removed}
	e := &lomaxc.Explanation{
		Key: p.Vertices[p.Key].Name, Removed: p.Names(removed), Load: testenv.Load(p, removed), InitialLoad: testenv.Load(p, nil), InitialGroups: len(before.groups()),
	}
	e.Effect = e.Load - e.InitialLoad
	e.Share.Before, e.Share.After = before.share(e.InitialLoad), after.share(e.Load)
	for i, v := range removed {
		putBack := testenv.Load(p, slices.Delete(slices.Clone(removed), i, i+1))
		e.Members = append(e.Members, lomaxc.Member{Named: problem.Named{Vertex: p.Vertices[v].Name},
			Loss: e.Load - putBack, Alone: testenv.Load(p, []int{v}) - e.InitialLoad})
	}
	for v, vertex := range p.Vertices {
		if sender := (lomaxc.Sender{Vertex: vertex.Name, Load: after.sent(v), InitialLoad: before.sent(v)}); sender.Load+sender.InitialLoad > 0 {
			e.Senders = append(e.Senders, sender)
		}
		if before.reachesKey(v) && !after.reachesKey(v) && !slices.Contains(removed, v) {
			e.CutOff = append(e.CutOff, vertex.Name)
		}
	}
	groups := after.groups()
	for i, group := range groups {
		e.Groups = append(e.Groups, lomaxc.Group{Vertices: p.Names(group), Load: after.load(group, slices.Concat(groups...))})
		e.LoadBetweenGroups += after.load(group, slices.Concat(groups[:i]...))
	}
	slices.SortStableFunc(e.Members, func(a, b lomaxc.Member) int { return int(b.Loss - a.Loss) })
	slices.SortStableFunc(e.Senders, func(a, b lomaxc.Sender) int { return int(b.Load - a.Load) })
	return e
}

// bottleneckByPairs completes a bottleneck from its side.
func bottleneckByPairs(w pairwise, names []string) *lomaxc.Bottleneck {
	isOnSide := func(v int) bool { return slices.Contains(names, w.Vertices[v].Name) }
	group := w.groups()[0]
	side := slices.DeleteFunc(slices.Clone(group), func(v int) bool { return !isOnSide(v) })
	b := &lomaxc.Bottleneck{Vertices: w.Names(side), Load: w.load(side, slices.DeleteFunc(slices.Clone(group), isOnSide))}
	for _, e := range w.Edges {
		if slices.Contains(group, e.U) && slices.Contains(group, e.V) && isOnSide(e.U) != isOnSide(e.V) {
			b.Ties = append(b.Ties, [2]string{w.Vertices[e.U].Name, w.Vertices[e.V].Name})
		}
	}
	return b
}

func TestAnExplanationMatchesPlainPairwiseFlows(t *testing.T) {
	t.Parallel()
	var parted, cutOff, bottlenecks int
	for seed, p := range testenv.Varied(testenv.Fewer(500), 11) {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		removed := slices.DeleteFunc(rng.Perm(len(p.Vertices))[:min(rng.IntN(4), len(p.Vertices))], func(v int) bool { return v == p.Key })
		got, err := lomaxc.Explain(t.Context(), p, lomaxc.SolveOptions{Threads: 1 + seed%2}, removed...)
		if err != nil {
			t.Fatal(err)
		}
		slices.Sort(removed)
		want := explainByPairs(p, removed)
		if got.Bottleneck != nil {
			want.Bottleneck = bottleneckByPairs(pairwise{p, removed}, got.Bottleneck.Vertices)
			bottlenecks++
		}
		var sent int64
		for _, sender := range got.Senders {
			sent += sender.Load
		}
		if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(),
			cmpopts.IgnoreFields(*want, "Order", "OrderProven")); diff != "" || sent != 2*got.Load {
			t.Fatalf("seed %d, without %v: the senders add up to %d (-want +got):\n%s\n%s", seed, removed, sent, diff, asText(p))
		}
		parted, cutOff = parted+min(int(got.LoadBetweenGroups), 1), cutOff+len(got.CutOff)
	}
	if parted == 0 || cutOff == 0 || bottlenecks == 0 {
		t.Errorf("%d cases had load between groups, %d vertices were cut off, and %d had a bottleneck", parted, cutOff, bottlenecks)
	}
}

// Two cliques hang on the key by two ties each. Removing 9 leaves them one tie of their own.
func TestAnExplanationFindsTheBottleneckThatARemovalLeaves(t *testing.T) {
	p := testenv.Problem("1-2 1-3 1-4 2-3 2-4 3-4 5-6 5-7 5-8 6-7 6-8 7-8 8-10 7-10 0-1 0-2 0-5 0-6 4-8 3-9 4-9 9-7 9-8", 0, 1)
	got, err := lomaxc.Explain(t.Context(), p, lomaxc.SolveOptions{}, 9)
	want := &lomaxc.Bottleneck{Vertices: []string{"1", "2", "3", "4"}, Ties: [][2]string{{"4", "8"}}, Load: 36}
	if err != nil || !cmp.Equal(got.Bottleneck, want) {
		t.Errorf("got %+v, %v; want %+v", got.Bottleneck, err, want)
	}
}
