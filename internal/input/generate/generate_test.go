package generate

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/problem"
)

func edgeText(t *testing.T, g problem.Graph, err error) string {
	t.Helper()
	if err := errors.Join(err, g.Validate()); err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for _, e := range g.Edges {
		fmt.Fprintf(&text, "%d-%d:%d ", e.U, e.V, e.Capacity)
	}
	return text.String()
}

// Stored models depend on these values, so they must never change. They come from a separate
// program that takes the gaps from logarithms to 60 digits.
func TestSeedsKeepTheirGraphs(t *testing.T) {
	tests := []struct {
		n          int64
		p          float64
		seed, most int64
		want       string // the edges, or the start of their SHA-256
	}{
		{8, 0.3, 7, 9, "0-1:5 0-3:7 0-5:9 0-7:8 1-4:4 2-4:5 2-5:7 2-6:2 2-7:1 4-6:1 4-7:4 6-7:8 "},
		{30, 0.1, 7, 1, "b0233fd22f92d03a"},
		{2000, 0.002, math.MaxInt64, 1000, "fc5b151b5aaea6d0"},
		{100, 0.97, 0, 5, "94f9591d44e6bcca"},
	}
	for _, test := range tests {
		g, err := Random(test.n, test.p, test.seed)
		got := edgeText(t, g, errors.Join(err, Capacities(g, 1, test.most, test.seed)))
		if len(got) > 100 {
			got = fmt.Sprintf("%.8x", sha256.Sum256([]byte(got)))
		}
		if got != test.want {
			t.Errorf("G(%d, %g) with seed %d: got %s, want %s", test.n, test.p, test.seed, got, test.want)
		}
	}
	if got := Sample(100, 5, 7); !slices.Equal(got, []int{61, 96, 29, 37, 56}) {
		t.Errorf("got the sample %v", got)
	}
}

func TestEveryPairIsEquallyLikely(t *testing.T) {
	const n, p, graphs = 7, 0.2, 20_000
	counts := map[problem.Edge]float64{}
	for seed := range int64(graphs) {
		g, err := Random(n, p, seed)
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range g.Edges {
			counts[e]++
		}
	}
	if len(counts) != n*(n-1)/2 {
		t.Errorf("%d pairs were ever joined", len(counts))
	}
	for e, count := range counts {
		if math.Abs(count-graphs*p) > 4*math.Sqrt(graphs*p*(1-p)) {
			t.Errorf("%v is in %v of %d graphs", e, count, graphs)
		}
	}
}

// A generator that looked at each of the 45 billion pairs would not finish.
func TestLargeSparseGraph(t *testing.T) {
	const n, p = 300_000, 1e-6
	g, err := Random(n, p, 1)
	if expected := n * (n - 1) / 2 * p; err != nil || math.Abs(float64(len(g.Edges))-expected) > 4*math.Sqrt(expected) {
		t.Errorf("got %d edges and %v, want about %v", len(g.Edges), err, expected)
	}
}

func TestShapes(t *testing.T) {
	check := func(want string) func(problem.Graph, error) {
		return func(g problem.Graph, err error) {
			t.Helper()
			if got := edgeText(t, g, err); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
	check("0-1:1 0-2:1 1-2:1 ")(Random(3, 1, 5))
	check("")(Random(50, 0, 5))
	check("")(Random(50, 1e-300, 5))
	check("")(Random(1, 1, 5))
	check("0-1:1 0-3:1 1-2:1 1-4:1 2-5:1 3-4:1 4-5:1 ")(Grid(2, 3))
	check("0-1:1 1-2:1 ")(Grid(3, 1))
	check("0-1:1 1-2:1 2-3:1 3-0:1 ")(Cycle(4))
}

func TestBadArguments(t *testing.T) {
	failure := func(_ problem.Graph, err error) error { return err }
	for i, err := range []error{
		failure(Random(0, 0.5, 1)), failure(Random(5, math.NaN(), 1)), failure(Random(5, 1.1, 1)), failure(Random(5, -0.1, 1)),
		failure(Random(math.MaxInt64, 0, 1)), failure(Random(100_000, 0.5, 1)),
		failure(Grid(0, 5)), failure(Grid(1<<32, 1<<32)), failure(Cycle(2)), failure(Cycle(problem.MaxVertices + 1)),
		Capacities(problem.Graph{}, 0, 1, 1), Capacities(problem.Graph{}, 3, 2, 1), Capacities(problem.Graph{}, 1, problem.MaxValue+1, 1),
	} {
		if !errors.As(err, new(*problem.InputError)) {
			t.Errorf("case %d: got %v, want an input error", i, err)
		}
	}
}

func BenchmarkMillionRandomEdges(b *testing.B) {
	for b.Loop() {
		if _, err := Random(200_000, 5e-5, 1); err != nil {
			b.Fatal(err)
		}
	}
}
