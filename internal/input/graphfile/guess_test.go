package graphfile

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func oneOf[T string | bool | []string](rng *rand.Rand, choices ...T) T {
	return choices[rng.IntN(len(choices))]
}

// asEdgeTable lays g out as someone might, and drops from it what such a table cannot hold.
func asEdgeTable(rng *rand.Rand, g *problem.Graph) (rows [][]string, want map[[2]string]int64) {
	width := 2 + rng.IntN(2)
	if header := oneOf(rng, nil, nil, []string{"Source", "Target", "Weight"}, []string{"who", "whom", "calls"}); header != nil {
		rows = append(rows, header[:width])
	}
	rng.Shuffle(len(g.Edges), func(i, j int) { g.Edges[i], g.Edges[j] = g.Edges[j], g.Edges[i] })
	for i := range g.Edges {
		e := &g.Edges[i]
		if width == 2 {
			e.Capacity = 1
		}
		ends := g.Names([]int{e.U, e.V})
		if oneOf(rng, true, false) {
			slices.Reverse(ends)
		}
		rows = append(rows, append(ends, strconv.FormatInt(e.Capacity, 10))[:width])
	}
	want = edgesByName(g)
	for v, neighbours := range g.Neighbours() {
		if len(neighbours) == 0 {
			delete(want, [2]string{g.Vertices[v].Name})
		}
	}
	return rows, want
}

func asMatrixTable(rng *rand.Rand, g *problem.Graph) (rows [][]string, want map[[2]string]int64) {
	top, side, symmetric := oneOf(rng, true, false), oneOf(rng, true, false), oneOf(rng, true, true, false)
	var names []string
	for v := range g.Vertices {
		if !top && !side {
			g.Vertices[v].Name = strconv.Itoa(v + 1)
		}
		names = append(names, g.Vertices[v].Name)
		rows = append(rows, slices.Repeat([]string{"0"}, len(g.Vertices)))
	}
	for _, e := range g.Edges {
		rows[e.U][e.V] = strconv.FormatInt(e.Capacity, 10)
		if symmetric {
			rows[e.V][e.U] = rows[e.U][e.V]
		}
	}
	for v := 0; side && v < len(rows); v++ {
		rows[v] = slices.Insert(rows[v], 0, names[v])
	}
	if top && side {
		names = append(oneOf(rng, []string{""}, []string{"name"}, nil), names...)
	}
	if top {
		rows = slices.Insert(rows, 0, names)
	}
	return rows, edgesByName(g)
}

// TestNoTableIsSilentlyMisread guards the guesses about layout, which small tables test hardest.
func TestNoTableIsSilentlyMisread(t *testing.T) {
	tables, unsure := 0, 0
	for _, size := range []int{3, 4, 5, 7, 12} {
		for seed, p := range testenv.Problems(800, size) {
			if len(p.Edges) < 2 {
				continue
			}
			rng := rand.New(rand.NewPCG(uint64(seed), 1))
			names := strings.Fields(oneOf(rng, "0 1 2 3 4 5 6 7 8 9 10 11", "1 2 3 4 5 6 7 8 9 10 11 12", "a b c d e p q r s t u v",
				"x y z w k m n o h i j l", "v1 v2 v3 v4 v5 v6 v7 v8 v9 v10 v11 v12", "Ann Bob Cy Dee Eve Fay Gus Hal Ivy Jo Kay Lu",
				"x X 1 0 a true 2 b 3 y c 4"))
			if seed%4 >= 2 && names[0] != "0" && names[0] != "1" {
				rng.Shuffle(len(p.Vertices), func(i, j int) { names[i], names[j] = names[j], names[i] })
			}
			for v := range p.Vertices {
				p.Vertices[v].Name = names[v]
			}
			layOut := asEdgeTable
			if seed%2 == 1 {
				layOut = asMatrixTable
			}
			rows, want := layOut(rng, &p.Graph)
			text, separator := oneOf(rng, "", "", "Ties\n", "Who called whom in May\n\n"), oneOf(rng, ",", ";", "\t", " ", ", ")
			for _, cells := range rows {
				text += strings.Join(cells, separator) + "\n"
			}
			tables++
			file, err := ReadBytes([]byte(text), "g", withCapacities)
			if err == nil && maps.Equal(edgesByName(&file.Problem.Graph), want) {
				continue
			}
			unsure++
			if err == nil && strings.Contains(strings.Join(file.Notes, ""), "took `Who`, `called`") {
				continue // a title with a word for each column is a row of labels for all that can be seen
			}
			switch {
			case err == nil && !strings.Contains(strings.Join(file.Warnings, ""), "--"):
				t.Errorf("read as %q, %q:\n%s", describe(&file.Problem.Graph), file.Notes, text)
			case err != nil && !strings.Contains(message.Spelled(err, message.AsFlag), "--") && !strings.Contains(err.Error(), "the matrix has"):
				t.Errorf("refused with no way out, and not for its shape: %v\n%s", err, text)
			case len(p.Vertices) > 4 && len(rows) > 7 && err != nil && !strings.Contains(message.Spelled(err, message.AsFlag), "may count"):
				t.Errorf("refused a table large enough to be clear: %v\n%s", err, text)
			}
		}
	}
	if unsure > tables/8 {
		t.Errorf("unsure of %d tables in %d", unsure, tables)
	}
}
