package dsl

import (
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/problem"
)

// argumentSet holds the arguments of a generator or a key rule, or the options of a graph file.
type argumentSet struct {
	*reporter
	owner  span
	given  map[string]argument
	faulty bool // an argument was not recognised, so it may be the one that seems to be missing
}

func (r *reporter) arguments(owner span, list []argument, what string, allowed []string) *argumentSet {
	set := &argumentSet{reporter: r, owner: owner, given: map[string]argument{}}
	for _, a := range list {
		at := spanOf(a.Name)
		_, isNumber := decimal(at.text)
		switch {
		case len(allowed) == 0:
			r.fail(codeArgument, at, quote(owner.text)+" takes no arguments", "remove the parentheses")
			return set
		case isNumber:
			r.fail(codeArgument, at, "this "+what+" has no name", "write each as `NAME = VALUE`, such as `"+allowed[0]+" = "+at.text+"`")
			set.faulty = true
			return set
		}
		name, ok := r.oneOf(at, what, allowed)
		if _, repeated := set.given[name]; ok && repeated {
			r.fail(codeRepeated, at, quote(name)+" is given twice", "keep one of the two")
		} else if ok {
			set.given[name] = a
		}
		set.faulty = set.faulty || !ok
	}
	return set
}

// value returns an argument's value. Its absence is an error where it is required.
func (s *argumentSet) value(name string, required bool) (value span, found bool) {
	switch a, given := s.given[name]; {
	case given && a.Value != nil:
		return spanOf(*a.Value), true
	case given:
		s.fail(codeArgument, spanOf(a.Name), quote(name)+" has no value", "write `"+name+" = VALUE`")
	case required && !s.faulty:
		s.fail(codeArgument, s.owner, quote(s.owner.text)+" needs the argument "+quote(name), "add `"+name+" = VALUE` between the parentheses")
	}
	return span{}, false
}

// count returns a required whole number.
func (s *argumentSet) count(name string, least int64) int64 {
	at, found := s.value(name, true)
	if !found {
		return least
	}
	return s.whole(at, quote(name), least, math.MaxInt64)
}

func (s *argumentSet) optional(name string, least, most, fallback int64) int64 {
	at, found := s.value(name, false)
	if !found {
		return fallback
	}
	return s.whole(at, quote(name), least, most)
}

func (s *argumentSet) seed() int64 {
	return s.optional("seed", 0, math.MaxInt64, generate.DefaultSeed)
}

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
