// Package instance makes the seeded instances of the command generate, and writes them in the formats that lomaxc reads.
package instance

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/problem"
)

// DefaultSeed is the one that the language uses too.
const DefaultSeed = generate.DefaultSeed

// Recipe fixes an instance. Its Kind is random, grid or cycle.
type Recipe struct {
	Kind                     string
	N, Rows, Columns, Seed   int64
	P                        float64
	MinCapacity, MaxCapacity int64
}

// Problem has no key and no budget yet.
func (r *Recipe) Problem() (*problem.Problem, error) {
	var g problem.Graph
	var err error
	switch r.Kind {
	case "grid":
		g, err = generate.Grid(r.Rows, r.Columns)
	case "cycle":
		g, err = generate.Cycle(r.N)
	default:
		g, err = generate.Random(r.N, r.P, r.Seed)
	}
	if err != nil {
		return nil, err
	}
	return problem.New(g), generate.Capacities(g, r.MinCapacity, r.MaxCapacity, r.Seed)
}

// KeyRule gives a random rule the recipe's seed, and stands in for none with the usual rule of the kind of graph.
func (r *Recipe) KeyRule(rule string) string {
	if strings.EqualFold(rule, centrality.ByRandom) || rule == "" && r.Kind == "random" {
		return fmt.Sprintf("%s:%d", centrality.ByRandom, r.Seed)
	}
	return cmp.Or(rule, centrality.ByCentrality)
}

// CheckKeyRule returns an error for a text that is no rule.
func CheckKeyRule(rule string) error {
	_, err := centrality.ParseRule(rule)
	return err
}

// String gives the arguments that make the same graph again.
func (r *Recipe) String() string {
	text := fmt.Sprintf("%s -n %d", r.Kind, r.N)
	switch r.Kind {
	case "grid":
		text = fmt.Sprintf("grid --rows %d --cols %d", r.Rows, r.Columns)
	case "random":
		text += fmt.Sprintf(" -p %g", r.P)
	}
	if r.MaxCapacity > 1 {
		text += fmt.Sprintf(" --min-capacity %d --max-capacity %d", r.MinCapacity, r.MaxCapacity)
	}
	return text + fmt.Sprintf(" --seed %d", r.Seed)
}
