package dsl

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// languageVersion is the newest version that this release reads. Version 2 has targets and removable edges.
const languageVersion = 2

// maxVertexStatements bounds the memory that protect, weight and cost take until the graph is known.
const maxVertexStatements = problem.MaxVertices

// maxConstraints does the same for side constraints.
const maxConstraints = 1_000_000

// model gathers what the statements of one file say. They may come in any order, so names are
// looked up only once the whole file is read.
type model struct {
	*reporter
	inline      *inlineGraph
	first       map[string]span // the keyword of each statement that may appear only once
	graph       *graphClause
	faulty      bool // a statement that may have been the graph could not be read
	key         *keyClause
	budget      int64
	target      problem.Target
	removes     problem.Kind
	protected   []span
	attributes  []attribute
	constraints []statedConstraint
}

// attribute is a weight or a cost.
type attribute struct {
	isCost bool
	names  span
	value  int64
}

func newModel(r *reporter) *model {
	return &model{
		reporter: r,
		inline:   &inlineGraph{reporter: r, index: map[string]int{}},
		first:    map[string]span{},
		budget:   problem.NoBudget,
	}
}

func (m *model) add(keyword span, s *statement) {
	switch {
	case len(m.protected)+len(m.attributes) == maxVertexStatements && (s.Protect != nil || s.Weight != nil || s.Cost != nil):
		m.abort(keyword, fmt.Sprintf("the file has more protect, weight and cost statements than the limit of %d", maxVertexStatements),
			"list several vertices in one statement")
	case s.Protect != nil:
		m.protected = append(build.GrowIfFull(m.protected), spanOf(*s.Protect))
	case s.Weight != nil:
		value := m.whole(spanOf(s.Weight.Value), "a weight", 0, problem.MaxValue)
		m.attributes = append(build.GrowIfFull(m.attributes), attribute{false, spanOf(s.Weight.Names), value})
	case s.Cost != nil:
		value := m.whole(spanOf(s.Cost.Value), "a cost", 1, problem.MaxValue)
		m.attributes = append(build.GrowIfFull(m.attributes), attribute{true, spanOf(s.Cost.Names), value})
	case s.Constraint != nil && len(m.constraints) == maxConstraints:
		m.abort(keyword, fmt.Sprintf("the file has more constraints than the limit of %d", maxConstraints), "leave some out")
	case s.Constraint != nil:
		m.constraints = append(m.constraints, statedConstraint{keyword, s.Constraint})
	case m.isRepeated(keyword):
	case s.Graph != nil:
		m.graph = s.Graph
	case s.Key != nil:
		m.key = s.Key
	case s.Budget != nil:
		m.addBudget(spanOf(*s.Budget))
	case s.Target != nil:
		m.target = problem.Target(strings.ToLower(s.Target.Value))
		if m.target.Validate() != nil {
			m.fail(codeNumber, spanOf(*s.Target), quote(s.Target.Value)+" is not a target", forms["target"])
		}
	case s.Removable != nil:
		kind, _ := m.oneOf(spanOf(*s.Removable), "removable kind", []string{"vertices", "edges", "both"})
		m.removes = problem.Kind(kind)
	default:
		m.checkVersion(spanOf(*s.Version))
	}
}

func (m *model) addFaulty(first token) {
	m.faulty = m.faulty || first.isWord("graph") || !isStatementKeyword(first)
}

func (m *model) isRepeated(keyword span) bool {
	word := strings.ToLower(keyword.text)
	earlier, repeated := m.first[word]
	if repeated {
		m.fail(codeRepeated, keyword, fmt.Sprintf("the %s is already given on line %d", word, m.line(earlier.start)), "keep one of the two")
	} else {
		m.first[word] = keyword
	}
	return repeated
}

func (m *model) addBudget(at span) {
	switch _, isNumber := decimal(at.text); {
	case strings.EqualFold(at.text, "all"):
		m.budget = problem.BudgetAll
	case isNumber:
		m.budget = m.whole(at, "the budget", 0, math.MaxInt64)
	default:
		m.fail(codeNumber, at, quote(at.text)+" is not a whole number", forms["budget"])
	}
}

func (m *model) checkVersion(at span) {
	if version := m.whole(at, "the version", 1, math.MaxInt32); version > languageVersion {
		m.fail(codeVersion, at, fmt.Sprintf("the file is in version %d of the language, and this release reads up to version %d",
			version, languageVersion), "use a newer lomaxc")
		m.stopped = true
	}
}

// build makes the problem. It goes on after an error for as long as it can find more.
func (m *model) build(l *loader, options Options) *File {
	rule, hasRule := m.keyRule()
	file := m.buildGraph(l, options)
	if file == nil || m.stopped {
		return nil
	}
	p := file.Problem
	vertices := &vertexIndex{reporter: m.reporter, graph: &p.Graph}
	if m.graph.Inline && options.NameAttribute == "" {
		vertices.index = m.inline.index
	}
	m.applyAttributes(vertices)
	for _, list := range m.protected {
		for name := range names(list) {
			if v, found := vertices.find(name); found {
				p.SetProtected(v, true)
			}
		}
	}
	p.Target, p.Removes = cmp.Or(m.target, p.Target), cmp.Or(m.removes, p.Removes)
	if m.budget != problem.NoBudget {
		p.Budget = m.budget
	}
	switch {
	case m.key == nil || options.SkipKey:
	case m.key.Vertex != nil:
		if key, found := vertices.find(spanOf(*m.key.Vertex)); found {
			p.Key = key
		}
	case hasRule && m.failure() == nil:
		key, note, err := rule.Choose(&p.Graph)
		if err != nil {
			m.fail(codeNoKey, spanOf(m.key.Rule.Name), err.Error(), "name the key, or use a graph with more edges")
		}
		p.Key, file.Notes = key, append(file.Notes, note)
	}
	if options.SkipKey && len(m.constraints) > 0 {
		p.Key = problem.NoKey // they may name the one that a data file brought
	}
	m.checkInheritedConstraints(p)
	p.Constraints = append(p.Constraints, m.buildConstraints(vertices, p.Key)...)
	if m.failure() == nil {
		if err := p.Validate(); err != nil {
			m.abort(m.first["graph"], err.Error(), "use smaller numbers or a smaller graph")
		}
	}
	return file
}

// buildGraph returns the graph with all that its source says about it, or nil after an error.
func (m *model) buildGraph(l *loader, options Options) *File {
	if m.graph != nil && m.graph.From == nil && shapesGraphFile(options.FileOptions) {
		m.warn(codeUnusedOptions, m.first["graph"], "options for graph files have no effect on this graph", "leave them out")
	}
	switch {
	case m.stopped || m.graph == nil && m.faulty:
		return nil
	case m.graph == nil:
		m.fail(codeNoGraph, span{}, "the file has no graph", forms["graph"])
		return nil
	case m.graph.From != nil:
		return m.graphFrom(l, m.graph.From, options)
	case m.graph.Generator != nil:
		return m.described(m.generated(m.graph.Generator), options)
	case len(m.inline.Vertices) == 0:
		if m.failure() == nil {
			m.fail(codeNoGraph, m.first["graph"], "the graph has no vertices", "list its edges between the braces, as in `graph { a -- b }`")
		}
		return nil
	}
	return m.described(&File{Problem: problem.New(m.inline.finish())}, options)
}

// described adds what a table of vertices says about an inline or generated graph.
func (m *model) described(file *File, options Options) *File {
	if file == nil {
		return nil
	}
	described, err := describeVertices(file.Problem, options.FileOptions)
	if err != nil {
		m.fail(codeGraphFile, m.first["graph"], message.Spelled(err, message.AsFlag), "mend the table of vertices, or the flags that use it")
		return nil
	}
	return described
}

func (m *model) applyAttributes(vertices *vertexIndex) {
	type subject struct {
		vertex int
		isCost bool
	}
	type setting struct {
		offset int
		value  int64
	}
	given := map[subject]setting{}
	for _, a := range m.attributes {
		for name := range names(a.names) {
			v, found := vertices.find(name)
			if !found {
				continue
			}
			word := "weight"
			if a.isCost {
				word = "cost"
			}
			if earlier, repeated := given[subject{v, a.isCost}]; repeated && earlier.value != a.value {
				m.fail(codeConflict, name, fmt.Sprintf("%s has %s %d here, but %d on line %d",
					quote(name.text), word, a.value, earlier.value, m.line(earlier.offset)), "keep one of the two")
				continue
			}
			given[subject{v, a.isCost}] = setting{name.start, a.value}
			if a.isCost {
				vertices.graph.SetCost(v, a.value)
			} else {
				vertices.graph.Vertices[v].Weight = a.value
			}
		}
	}
}

func (m *model) keyRule() (rule centrality.Rule, ok bool) {
	if m.key == nil || m.key.Rule == nil {
		return rule, false
	}
	rule.Name, ok = m.oneOf(spanOf(m.key.Rule.Name), "key rule", centrality.RuleNames)
	if !ok {
		return rule, false
	}
	var allowed []string
	if rule.Name == centrality.ByRandom {
		allowed = []string{"seed"}
	}
	rule.Seed = m.arguments(spanOf(m.key.Rule.Name), m.key.Rule.Arguments, "argument", allowed).seed()
	return rule, true
}

// oneOf returns the choice that a word is, in any letter case.
func (r *reporter) oneOf(word span, what string, choices []string) (choice string, ok bool) {
	typed, _ := unquoted(word.text)
	for _, choice := range choices {
		if strings.EqualFold(typed, choice) {
			return choice, true
		}
	}
	help := "the choices are " + strings.Join(choices, ", ")
	if closest, found := message.Closest(typed, choices); found {
		help = didYouMean(closest)
	}
	r.fail(codeUnknownChoice, word, "no "+what+" "+quote(typed), help)
	return "", false
}
