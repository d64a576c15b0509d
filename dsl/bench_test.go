package dsl_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/lomaxc/lomaxc/dsl"
)

// BenchmarkParse reads 100,000 edges on 20,000 vertices, written in each of the ways there are.
func BenchmarkParse(b *testing.B) {
	const edges, vertices = 100_000, 20_000
	layouts := []struct {
		name   string
		format string // of one statement
		edges  int
	}{
		{"edges", "v%d -- v%d\n", 1},
		{"quoted", "\"Nº %d\" -- \"Nº %d\" capacity 3\n", 1},
		{"one-line", "%d -- %d ", 1},
		{"chains", "v%d -- v%d -- v%d -- v%d -- v%d -- v%d\n", 5},
		{"fans", "v%d -- {v%d, v%d, v%d, v%d, v%d}\n", 5},
		{"small-fans", "v%d -- {v%d}\n", 1},
	}
	for _, layout := range layouts {
		b.Run(layout.name, func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 1))
			text := []byte("graph {\n")
			for range edges / layout.edges {
				for piece := range bytes.SplitAfterSeq([]byte(layout.format), []byte("%d")) {
					if start, found := bytes.CutSuffix(piece, []byte("%d")); found {
						piece = fmt.Appendf(nil, "%s%d", start, random.IntN(vertices))
					}
					text = append(text, piece...)
				}
			}
			text = append(text, '}')
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := dsl.Read(bytes.NewReader(text), "large.lomax", dsl.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
