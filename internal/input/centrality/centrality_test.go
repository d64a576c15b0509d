package centrality

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func graphOf(edges string) *problem.Graph { return &testenv.Problem(edges, 0, 0).Graph }

func TestMeasuresAgreeWithGonum(t *testing.T) {
	for seed, p := range testenv.Problems(100, 25) {
		reference := simple.NewUndirectedGraph()
		for v := range p.Vertices {
			reference.AddNode(simple.Node(v))
		}
		for _, e := range p.Edges {
			reference.SetEdge(simple.Edge{F: simple.Node(e.U), T: simple.Node(e.V)})
		}
		betweenness, farness := network.Betweenness(reference), network.Farness(reference, path.DijkstraAllPaths(reference))
		got := measurePaths(p.Neighbours(), indices(len(p.Vertices)))
		for _, component := range Components(&p.Graph) {
			for _, v := range component {
				closeness := math.Pow(float64(len(component)-1), 2) / max(farness[int64(v)], 1)
				if math.Abs(got.betweenness[v]-betweenness[int64(v)])+math.Abs(got.closeness[v]-closeness) > 1e-9 {
					t.Fatalf("seed %d, vertex %d: got %v and %v, want %v and %v",
						seed, v, got.betweenness[v], got.closeness[v], betweenness[int64(v)], closeness)
				}
			}
		}
	}
}

// Krackhardt's kite has a different winner for each measure: 3 by degree, 7 by betweenness, and 5
// and 6 by closeness. The last two are second by the other measures.
const kite = "0-1 0-2 0-3 0-5 1-3 1-4 1-6 2-3 2-5 3-4 3-5 3-6 4-6 5-6 5-7 6-7 7-8 8-9"

func TestRules(t *testing.T) {
	for _, test := range []struct {
		rule, edges string
		want        int
	}{
		{"centrality", kite, 5},
		{"DEGREE", kite, 3},
		{"degree", "0-1 1-2 2-3", 1},
		{"centrality", "0-1 2-3 3-4 4-5 5-6", 4},
		{"centrality", "", 0},
		{"random( seed = 9 )", "0-1 1-2 3-4", 1},
	} {
		rule, err := ParseRule(test.rule)
		if err != nil {
			t.Fatal(err)
		}
		if got, _, err := rule.Choose(graphOf(test.edges)); err != nil || got != test.want {
			t.Errorf("%s on %q: got %d, %v; want %d", test.rule, test.edges, got, err, test.want)
		}
	}
}

func TestRandomKeyHasTwoNeighbours(t *testing.T) {
	drawn := map[int]bool{}
	for seed := range int64(200) {
		key, _, err := Rule{ByRandom, seed}.Choose(graphOf(kite))
		drawn[key] = true
		if err != nil {
			t.Fatal(err)
		}
	}
	if len(drawn) != 9 || drawn[9] {
		t.Errorf("drew %v, want every vertex but the leaf", drawn)
	}
	if _, _, err := (Rule{ByRandom, 1}).Choose(graphOf("0-1 2-3")); err == nil {
		t.Error("drew a key where no vertex has two neighbours")
	}
}

func TestParseRule(t *testing.T) {
	for text, seed := range map[string]int64{"random": 1, "random()": 1, "Random:7": 7, "random(7)": 7, "random(seed=0)": 0} {
		if got, err := ParseRule(text); err != nil || got != (Rule{ByRandom, seed}) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "degre", "degree:1", "random:", "random:-1", "random:99999999999999999999", "random(n=1)"} {
		if got, err := ParseRule(text); err == nil {
			t.Errorf("%q: got %v, want an error", text, got)
		}
	}
}

// Sums for symmetric vertices are taken in different orders, so they differ in their last digits.
func TestSymmetricVerticesTie(t *testing.T) {
	for side := int64(4); side <= 20; side += 2 {
		g, _ := generate.Grid(side, side)
		first := int((side/2 - 1) * (side + 1))
		want := []int{first, first + 1, first + int(side), first + int(side) + 1}
		if got := Candidates(&g, 4); !slices.Equal(got.Vertices, want) || !got.Exact {
			t.Errorf("side %d: got %v, want %v", side, got, want)
		}
	}
}

func TestMoreShortestPathsThanAFloatCanCount(t *testing.T) {
	const squares = 1100
	g := problem.Graph{Vertices: make([]problem.Vertex, 3*squares+1)}
	for v := 0; v < 3*squares; v += 3 {
		g.Edges = append(g.Edges, []problem.Edge{{U: v, V: v + 1}, {U: v, V: v + 2}, {U: v + 1, V: v + 3}, {U: v + 2, V: v + 3}}...)
	}
	m := measurePaths(g.Neighbours(), []int{0})
	for v := 3; v < 3*squares; v += 3 {
		if beyond := float64(3*squares - v); m.betweenness[v] != beyond || m.betweenness[v+1] != (beyond-2)/2 {
			t.Fatalf("vertex %d: got %v, with %v vertices beyond it", v, m.betweenness[v:v+2], beyond)
		}
	}
}

func TestLargeGraphsAreEstimated(t *testing.T) {
	for n, basis := range map[int]string{20_000: "estimated from", 1_000_000: "too large"} {
		const hub = 77
		g := problem.Graph{Vertices: make([]problem.Vertex, n)}
		for v := range n {
			if v != hub {
				g.Edges = append(g.Edges, problem.Edge{U: hub, V: v})
			}
		}
		if got := Candidates(&g, 1); got.Exact || !strings.Contains(got.Basis, basis) || !slices.Equal(got.Vertices, []int{hub}) {
			t.Errorf("%d vertices: got %+v", n, got)
		}
	}
}

func TestComponents(t *testing.T) {
	if diff := cmp.Diff([][]int{{2, 7, 5}, {0, 6}, {3, 4}, {1}}, Components(graphOf("6-0 3-4 5-7 7-2"))); diff != "" {
		t.Error(diff)
	}
}
