package graphfile

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

var writers = map[build.Format]func(io.Writer, *problem.Graph) error{build.EdgeList: table.WriteEdgeList, build.Matrix: table.WriteMatrix}

// edgesByName is a graph with no order to it.
func edgesByName(g *problem.Graph) map[[2]string]int64 {
	edges := map[[2]string]int64{}
	for _, v := range g.Vertices {
		edges[[2]string{v.Name}] = 0
	}
	for _, e := range g.Edges {
		u, v := g.Vertices[e.U].Name, g.Vertices[e.V].Name
		edges[[2]string{min(u, v), max(u, v)}] = e.Capacity
	}
	return edges
}

func checkReadsBack(t *testing.T, g *problem.Graph) {
	t.Helper()
	for format, write := range writers {
		var out bytes.Buffer
		if err := write(&out, g); err != nil {
			t.Fatal(err)
		}
		file, err := ReadBytes(out.Bytes(), "g.csv", build.Options{Capacities: new(true), NoVertex: build.NoMarker})
		if err != nil {
			t.Fatalf("%v\n%s", err, &out)
		}
		sameOrder := slices.EqualFunc(g.Vertices, file.Problem.Vertices, func(a, b problem.Vertex) bool { return a.Name == b.Name })
		if diff := gocmp.Diff(edgesByName(g), edgesByName(&file.Problem.Graph)); diff != "" || !sameOrder || file.Format != format {
			t.Fatalf("read as %s with vertices %v: %s\n%s", file.Format, file.Problem.Vertices, diff, &out)
		}
	}
}

func TestWrittenGraphsReadBack(t *testing.T) {
	names := []string{
		"source", "target", "capacity", "from", "to", "a", "A", "x", "NA", "Lee, Ann", `say "hi"`, "=1+1", "'=1", "'q'", "-", "@x", "#tag", "%",
		"a;b", "a|b", "a # b", "{x}", "(1", "Zoë", "电脑", "graph {", "*Vertices 2", "dl n=1", "p edge 1 1", "set Edges :=", "sep=;", "<graphml>",
		"graph [ node [", "; set Edges :=", "%%MatrixMarket matrix",
	}
	for _, size := range []int{2, 3, 4, 5, 12} {
		for seed, p := range testenv.Problems(2*len(names), size) {
			checkReadsBack(t, &p.Graph)
			for v := range p.Vertices {
				p.Vertices[v].Name = names[(seed+v*cmp.Or(seed/len(names)*2, 1))%len(names)]
			}
			checkReadsBack(t, &p.Graph)
		}
	}
}

func TestWrittenText(t *testing.T) {
	p := testenv.Problem("0-1:2", 2, 0)
	p.Vertices[0].Name, p.Vertices[1].Name = "=SUM(A1)", "b"
	for format, want := range map[build.Format]string{
		build.EdgeList: "source,target,capacity\n\"'=SUM(A1)\",b,2\n2,,\n",
		build.Matrix:   ",\"'=SUM(A1)\",b,2\n\"'=SUM(A1)\",0,2,0\nb,2,0,0\n2,0,0,0\n",
	} {
		var out strings.Builder
		if err := writers[format](&out, &p.Graph); err != nil || out.String() != want {
			t.Errorf("%s: %v\n%s", format, err, &out)
		}
	}
}

func TestNamesThatATableCannotHold(t *testing.T) {
	for format, write := range writers {
		for _, name := range []string{" a", "a\rb"} {
			if err := write(io.Discard, &problem.Graph{Vertices: []problem.Vertex{problem.NewVertex(name)}}); err == nil {
				t.Errorf("%s took the name %q", format, name)
			}
		}
	}
}
