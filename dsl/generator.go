package dsl

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/problem"
)

var (
	generatorNames = []string{"random", "grid", "cycle"}
	shapeArguments = map[string][]string{"random": {"n", "p"}, "grid": {"rows", "cols"}, "cycle": {"n"}}
	// Every generator takes these.
	capacityArguments = []string{"seed", "min_capacity", "max_capacity"}
)

// generated returns the graph of a generator, or nil after an error.
func (m *model) generated(c *call) *File {
	name, ok := m.oneOf(spanOf(c.Name), "generator", generatorNames)
	if !ok {
		return nil
	}
	errorsBefore := len(m.errors)
	args := m.arguments(spanOf(c.Name), c.Arguments, "argument", slices.Concat(shapeArguments[name], capacityArguments))
	seed := args.seed()
	least := args.optional("min_capacity", 1, problem.MaxValue, 1)
	most := args.optional("max_capacity", least, problem.MaxValue, least)
	makeGraph := shape(name, args, seed)
	if len(m.errors) > errorsBefore {
		return nil
	}
	g, err := makeGraph()
	if err == nil {
		err = generate.Capacities(g, least, most, seed)
	}
	if err != nil {
		m.fail(codeLimit, spanOf(c.Name), err.Error(), "use smaller arguments")
		return nil
	}
	return &File{Problem: problem.New(g)}
}

// shape reads a generator's own arguments, and returns what makes the graph if they are sound.
func shape(name string, args *argumentSet, seed int64) func() (problem.Graph, error) {
	switch name {
	case "grid":
		rows, columns := args.count("rows", 1), args.count("cols", 1)
		return func() (problem.Graph, error) { return generate.Grid(rows, columns) }
	case "cycle":
		n := args.count("n", 3)
		return func() (problem.Graph, error) { return generate.Cycle(n) }
	}
	n, p := args.count("n", 1), 0.0
	if at, found := args.value("p", true); found {
		p, _ = args.probability(at)
	}
	return func() (problem.Graph, error) { return generate.Random(n, p, seed) }
}
