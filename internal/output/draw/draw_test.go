package draw

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func render(t *testing.T, format Format, p *problem.Problem, removed ...int) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Network(&out, p, removed, Options{Format: format}); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// elements parses XML strictly, and returns the text of the elements of each name.
func elements(t *testing.T, document []byte) map[string][]string {
	t.Helper()
	texts, open := map[string][]string{}, ""
	for decoder := xml.NewDecoder(bytes.NewReader(document)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, document)
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = token.Name.Local
			texts[open] = append(texts[open], "")
		case xml.EndElement:
			open = ""
		case xml.CharData:
			if open != "" {
				texts[open][len(texts[open])-1] += string(token)
			}
		}
	}
}

func TestEveryProblemDrawsTheSameTwice(t *testing.T) {
	for seed, p := range testenv.Problems(25, 8) {
		var removed []int
		if p.Key > 0 {
			removed = []int{0}
		}
		for _, format := range []Format{SVG, DOT, GraphML} {
			first := render(t, format, p, removed...)
			if !bytes.Equal(first, render(t, format, p, removed...)) {
				t.Errorf("seed %d: two %s pictures differ", seed, format)
			}
			if bytes.Contains(first, []byte("NaN")) || bytes.Contains(first, []byte("Inf")) {
				t.Errorf("seed %d: a coordinate is no number:\n%s", seed, first)
			}
			if format != DOT {
				elements(t, first)
			}
		}
	}
}

func TestNoVertexOrLabelCoversAnother(t *testing.T) {
	if testing.Short() {
		t.Skip("lays out large graphs")
	}
	shapes := map[string]func(random *rand.Rand, n, u, v int) bool{
		"sparse":   func(random *rand.Rand, n, _, _ int) bool { return random.IntN(n) < 3 },
		"star":     func(_ *rand.Rand, _, _, v int) bool { return v == 0 },
		"path":     func(_ *rand.Rand, _, u, v int) bool { return u == v+1 },
		"complete": func(_ *rand.Rand, _, u, _ int) bool { return u < 30 },
	}
	for name, joins := range shapes {
		for n, pattern := range map[int]string{10: "Member %d", 60: "A member with a long name, %d", 200: "%d"} {
			random := rand.New(rand.NewPCG(1, 2))
			var g problem.Graph
			for u := range n {
				g.Vertices = append(g.Vertices, problem.NewVertex(fmt.Sprintf(pattern, u)))
				for v := range u {
					if joins(random, n, u, v) {
						g.Edges = append(g.Edges, problem.Edge{U: u, V: v, Capacity: 1})
					}
				}
			}
			s := newScene(newPicture(&problem.Problem{Graph: g}, []int{1}, ""))
			for v, at := range s.at {
				if !s.isFree(s.labelBoxes[v], v) || !s.isFree(s.markBox(v, at), v) {
					t.Errorf("%s of %d: vertex %d overlaps another", name, n, v)
				}
				if label := s.labelBoxes[v]; min(label.low.x, label.low.y) < -0.01 || max(label.high.x-s.size.x, label.high.y-s.size.y) > 0.01 {
					t.Errorf("%s of %d: label %d is outside the panel", name, n, v)
				}
			}
		}
	}
}

func TestAGridHasNoCrossings(t *testing.T) {
	const side = 6
	var edges []string
	for v := range side * (side - 1) {
		across := v/(side-1)*side + v%(side-1)
		edges = append(edges, fmt.Sprintf("%d-%d %d-%d", v, v+side, across, across+1))
	}
	p := testenv.Problem(strings.Join(edges, " "), 0, 0)
	s := newScene(newPicture(p, nil, ""))
	for _, e := range p.Edges {
		for _, f := range p.Edges {
			if s.segment(e).crosses(s.segment(f)) {
				t.Fatalf("%v crosses %v", e, f)
			}
		}
	}
}

var awkwardNames = []string{
	`<script>x</script>`, `a&amp;b`, `say "hi"`, `ends in \`, `\N`, `\n`, "\n", "bell\a", "]]>", "node", "李雷", "%s", "left\u202eright",
}

func awkwardProblem() *problem.Problem {
	p := testenv.Problem("0-1 0-2 1-3 2-3 3-4 4-5 5-6 6-7 7-8 8-9 9-10 10-11 11-12", 0, 1)
	for v, name := range awkwardNames {
		p.Vertices[v].Name = name
	}
	return p
}

func wantNames(t *testing.T, texts []string) {
	t.Helper()
	for _, name := range awkwardNames {
		if !slices.Contains(texts, message.Line(name)) {
			t.Errorf("%q is not among the texts %q", name, texts)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	svg := elements(t, render(t, SVG, awkwardProblem(), 3))
	wantNames(t, svg["text"])
	if svg["script"] != nil {
		t.Error("a name became an element")
	}
	wantNames(t, elements(t, render(t, GraphML, awkwardProblem(), 3))["data"])

	var plot bytes.Buffer
	if err := Plot(&plot, awkwardNames[0], []Step{{}, {1, 2, 2, awkwardNames}}); err != nil {
		t.Fatal(err)
	}
	if elements(t, plot.Bytes())["script"] != nil {
		t.Error("a name became an element of the plot")
	}
}

func TestGraphvizShowsEachName(t *testing.T) {
	for _, command := range [][]string{{"dot", "-Tsvg"}, {"neato", "-n", "-Tsvg"}} {
		if _, err := exec.LookPath(command[0]); err != nil {
			t.Skip("Graphviz is not installed")
		}
		graphviz := exec.Command(command[0], command[1:]...)
		graphviz.Stdin = bytes.NewReader(render(t, DOT, awkwardProblem(), 3))
		svg, err := graphviz.Output()
		if err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		if vertices := bytes.Count(svg, []byte(`class="node"`)); vertices != len(awkwardNames) {
			t.Errorf("%s drew %d vertices, want %d", command, vertices, len(awkwardNames))
		}
		wantNames(t, elements(t, svg)["text"])
	}
}

func TestALargeGraphHasNoPositionsInDOTOrGraphML(t *testing.T) {
	p := testenv.Problem(fmt.Sprintf("0-1 0-%d", maxLaidOutVertices), 0, 1)
	if dot := render(t, DOT, p); bytes.Contains(dot, []byte("pos=")) || !bytes.Contains(dot, []byte("load_before=1,")) {
		t.Errorf("DOT should have the load and no positions:\n%.400s", dot)
	}
	if nodes := elements(t, render(t, GraphML, p))["node"]; len(nodes) != len(p.Vertices) {
		t.Errorf("GraphML has %d vertices, want %d", len(nodes), len(p.Vertices))
	}
}

// luminance is that of WCAG 2, which colour blindness changes little.
func luminance(c colour) float64 {
	linear := func(channel uint8) float64 { return math.Pow((float64(channel)/255+0.055)/1.055, 2.4) }
	return 0.2126*linear(c.r) + 0.7152*linear(c.g) + 0.0722*linear(c.b)
}

func TestTrafficReadsWithoutColour(t *testing.T) {
	for level := range int64(20) {
		fill := shade(level+1, 20)
		if luminance(fill) >= luminance(shade(level, 20)) {
			t.Errorf("traffic %d is no darker than %d", level+1, level)
		}
		a, b := luminance(fill)+0.05, luminance(inkOn(fill))+0.05
		if contrast := max(a/b, b/a); contrast < 4 {
			t.Errorf("a name on %s has a contrast of %.1f", fill, contrast)
		}
	}
}

func TestPlotTellsProvenFromFound(t *testing.T) {
	for name, test := range map[string]struct {
		steps        []Step
		want, absent string
	}{
		"one step":    {[]Step{{}}, "proven optimal", "best found"},
		"near bound":  {[]Step{{0, 5, 5, nil}, {1, 7, 9, []string{"a"}}}, "no set exceeds this", "5000"},
		"far bound":   {[]Step{{0, 5, 5, nil}, {1, 7, 5000, []string{"a"}}}, "best found", "no set exceeds this"},
		"large loads": {[]Step{{0, 1, 1, nil}, {1, problem.MaxLoad, problem.MaxLoad, nil}}, "4503599627370496", "best found"},
	} {
		var out bytes.Buffer
		if err := Plot(&out, "k", test.steps); err != nil {
			t.Fatal(err)
		}
		plot := elements(t, out.Bytes())
		if !slices.Contains(plot["text"], test.want) || slices.Contains(plot["text"], test.absent) || len(plot["title"]) != 1+len(test.steps) {
			t.Errorf("%s: want %q, no %q and a tooltip for each step; got %q and %q", name, test.want, test.absent, plot["text"], plot["title"])
		}
	}
}
