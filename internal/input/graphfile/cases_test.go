package graphfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// readCase is one quirk: a text and either the graph in it or the error for it.
type readCase struct {
	name, text string
	file       string // "g" if empty, so that the content alone must tell the format
	opts       build.Options

	want        string // as describe gives it
	note, warns string // part of a note and of a warning; there may be no warning unless one is given
	fails       string // part of the error
}

var withCapacities = build.Options{Capacities: new(true)}

// describe lists the edges in order as a-b, or a-b:3 with a capacity, then the isolated vertices, and then
// each vertex with an alias, a cost, a weight or protection, as [a =alias c2 w3 !].
func describe(g *problem.Graph) string {
	var parts []string
	for _, e := range g.Edges {
		part := g.Vertices[e.U].Name + "-" + g.Vertices[e.V].Name
		if e.Capacity != 1 {
			part += fmt.Sprintf(":%d", e.Capacity)
		}
		parts = append(parts, part)
	}
	for v, neighbours := range g.Neighbours() {
		if len(neighbours) == 0 {
			parts = append(parts, g.Vertices[v].Name)
		}
	}
	for _, vertex := range g.Vertices {
		if facts := describeVertex(vertex); facts != "" {
			parts = append(parts, "["+vertex.Name+facts+"]")
		}
	}
	return strings.Join(parts, " ")
}

func describeVertex(vertex problem.Vertex) (facts string) {
	if vertex.Alias != "" {
		facts += " =" + vertex.Alias
	}
	if vertex.Cost != 1 {
		facts += fmt.Sprintf(" c%d", vertex.Cost)
	}
	if vertex.Weight != 1 {
		facts += fmt.Sprintf(" w%d", vertex.Weight)
	}
	if vertex.Protected {
		facts += " !"
	}
	return facts
}

func (c readCase) read() (*build.File, error) {
	return ReadBytes([]byte(c.text), cmp.Or(c.file, "g"), c.opts)
}

func (c readCase) check(t *testing.T) {
	t.Helper()
	file, err := c.read()
	if c.fails != "" {
		if err == nil {
			t.Fatalf("read %q with %q, want an error with %q", describe(&file.Problem.Graph), file.Warnings, c.fails)
		}
		if input := (*problem.InputError)(nil); !errors.As(err, &input) || !strings.Contains(message.Spelled(err, message.AsFlag), c.fails) {
			t.Fatalf("error %q, want an input error with %q", err, c.fails)
		}
		return
	}
	if err == nil {
		err = file.Problem.Validate()
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := describe(&file.Problem.Graph); got != c.want {
		t.Errorf("read %q as %s, want %q", got, file.Format, c.want)
	}
	if !strings.Contains(strings.Join(file.Notes, "\n"), c.note) {
		t.Errorf("notes %q, want one with %q", file.Notes, c.note)
	}
	if !strings.Contains(strings.Join(file.Warnings, "\n"), c.warns) || c.warns == "" && len(file.Warnings) > 0 {
		t.Errorf("warnings %q, want %q", file.Warnings, c.warns)
	}
}

func checkAll(t *testing.T, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, c.check)
	}
}

func textCases() []readCase {
	return slices.Concat(ruleCases, edgeListCases, matrixCases, datCases, gmlCases, graphMLCases, dotCases,
		pajekCases, dlCases, dimacsCases, matrixMarketCases, metisCases, sifCases, tgfCases, multilineCases, konectCases,
		tntpCases, matpowerCases, gexfCases, jsonCases, twoModeCases, nameCases, attributeCases, scaleCases,
		columnCases, rowCases,
		listCases, exportCases, whereCases)
}
