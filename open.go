package lomaxc

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// OpenOptions override what a file says. The zero value overrides nothing.
type OpenOptions struct {
	Key    string // the name of the key
	KeyBy  string // or a rule that chooses it: "centrality", "degree", "random" or "random:SEED"
	Budget *int64 // problem.BudgetAll for no limit

	Removable problem.Kind   // vertices, edges or both
	Target    problem.Target // such as "76" or "2x"; "none" takes the file's away

	// Each list may name edges too, as "a -- b".
	Protect   []string // vertices to protect beside those of the file
	Unprotect []string // vertices that may be removed though the file protects them

	// These add to the file's side constraints.
	Require     []string // vertices that must be removed
	Constraints []string // each as dsl.ParseConstraint takes it

	dsl.FileOptions // how to read a graph file
}

// Model is a Problem and what was learnt while reading it: its Format and Encoding, Notes and
// Warnings for the user, and the Files that were opened.
type Model dsl.File

// Open reads a .lomax file, an AMPL .dat file or a graph file. An error that the caller can mend
// by changing the file or the options is a *problem.InputError.
func Open(path string, options OpenOptions) (*Model, error) {
	file, err := dsl.Load(path, options.forReading())
	if err != nil {
		return nil, err
	}
	return newModel(file, options)
}

// OpenReader is Open for content that is not in a file. name appears in messages, its extension
// hints at the format, and `graph from` looks in its folder.
func OpenReader(r io.Reader, name string, options OpenOptions) (*Model, error) {
	file, err := dsl.Read(r, name, options.forReading())
	if err != nil {
		return nil, err
	}
	return newModel(file, options)
}

func (o OpenOptions) setsKey() bool { return o.Key != "" || o.KeyBy != "" }

func (o OpenOptions) forReading() dsl.Options {
	return dsl.Options{FileOptions: o.FileOptions, SkipKey: o.setsKey()}
}

func newModel(file *dsl.File, options OpenOptions) (*Model, error) {
	model := (*Model)(file)
	if err := model.Override(options); err != nil {
		return nil, err
	}
	return model, nil
}

// Override sets the key, the budget and the protection that options give, and adds their constraints, as Open does.
// After an error, some of them may have been set.
func (m *Model) Override(options OpenOptions) error {
	defer func() { m.Problem.Notes, m.Problem.Warnings = m.Notes, m.Warnings }()
	if options.Budget != nil {
		if *options.Budget < 0 {
			return problem.Invalid(fmt.Errorf("the budget is %d; it cannot be negative", *options.Budget))
		}
		m.Problem.Budget = *options.Budget
	}
	p := m.Problem
	p.Removes, p.Target = cmp.Or(options.Removable, p.Removes), cmp.Or(options.Target, p.Target)
	if options.Target == "none" {
		p.Target = ""
	}
	if err := errors.Join(m.overrideKey(options), m.overrideProtection(options)); err != nil {
		return err
	}
	if err := m.addConstraints(options); err != nil {
		return err
	}
	const unused = "edges have costs or protection, but only vertices are removable; give --removable edges or both"
	if p.Removes == "" && len(p.EdgeCosts)+len(p.ProtectedEdges) > 0 && !slices.Contains(m.Warnings, unused) {
		m.Warnings = append(m.Warnings, unused)
	}
	if !options.setsKey() && len(options.Require)+len(options.Constraints) == 0 &&
		options.Removable == "" && options.Target == "" {
		return nil
	}
	// The largest possible load depends on the key, and no constraint may name it.
	return m.Problem.Validate()
}

func (m *Model) addConstraints(options OpenOptions) error {
	if len(options.Require) > 0 {
		required, err := m.Find(options.Require...)
		if err != nil {
			return inOption("{Require}", err)
		}
		m.Problem.Constraints = append(m.Problem.Constraints, problem.Require(required...))
	}
	for _, text := range options.Constraints {
		constraint, warnings, err := dsl.ParseConstraint(text, "constraint", m.Problem)
		if err != nil {
			return err
		}
		m.Problem.Constraints = append(m.Problem.Constraints, constraint)
		m.Warnings = append(m.Warnings, warnings...)
	}
	return nil
}

func (m *Model) overrideKey(options OpenOptions) error {
	switch {
	case options.Key != "" && options.KeyBy != "":
		return problem.Invalid(message.OptionError("", "the key is given both by name ({Key}) and by rule ({KeyBy}); give one"))
	case options.Key != "":
		key, err := m.FindVertices(options.Key)
		if err != nil {
			return inOption("{Key}", err)
		}
		m.Problem.Key = key[0]
	case options.KeyBy != "":
		rule, err := centrality.ParseRule(options.KeyBy)
		if err != nil {
			return err
		}
		key, note, err := rule.Choose(&m.Problem.Graph)
		if err != nil {
			return err
		}
		m.Problem.Key, m.Notes = key, append(m.Notes, note)
	}
	return nil
}

func (m *Model) overrideProtection(options OpenOptions) error {
	protected, err := m.Find(options.Protect...)
	if err != nil {
		return inOption("{Protect}", err)
	}
	freed, err := m.Find(options.Unprotect...)
	if err != nil {
		return inOption("{Unprotect}", err)
	}
	p := m.Problem
	for _, v := range freed {
		p.SetProtected(v, false)
	}
	for _, v := range protected {
		p.SetProtected(v, true)
	}
	if both := slices.IndexFunc(freed, func(v int) bool { return p.Member(v).Protected }); both >= 0 {
		name := message.Code(p.Member(freed[both]).Name)
		return problem.Invalid(message.OptionError(name, " is given to both {Protect} and {Unprotect}; choose one"))
	}
	return nil
}

func inOption(option string, err error) error {
	return fmt.Errorf("%w: %w", message.OptionError("", option), err)
}

// Find returns the index of each vertex named, by name or alias, in the order given and without repeats. The error
// for an unknown name is a *problem.InputError that suggests the nearest one.
// An edge is named "a -- b", and the edge i has the index len(Vertices) + i.
func (m *Model) Find(names ...string) ([]int, error) { return m.find(names, true) }

// FindVertices is Find where an edge will not do.
func (m *Model) FindVertices(names ...string) ([]int, error) { return m.find(names, false) }

const missing = -1

// endsOf cuts a name as that of an edge. The spaces may be left out.
func endsOf(name string) (from, to string, isEdge bool) {
	if strings.Contains(name, problem.Link) {
		return strings.Cut(name, problem.Link)
	}
	return strings.Cut(name, "--")
}

// indexOf looks up names, and the ends that they would have as edges.
func (m *Model) indexOf(names []string) map[string]int {
	index := make(map[string]int, len(names))
	for _, name := range names {
		name = problem.CanonicalName(name)
		from, to, _ := endsOf(name)
		index[name], index[from], index[to] = missing, missing, missing
	}
	for v, vertex := range m.Problem.Vertices {
		if _, wanted := index[vertex.Name]; wanted {
			index[vertex.Name] = v
		}
		if index[vertex.Alias] == missing && vertex.Alias != "" {
			index[vertex.Alias] = v
		}
	}
	return index
}

func (m *Model) find(names []string, takesEdges bool) (vertices []int, err error) {
	index, taken, edges := m.indexOf(names), map[int]bool{}, sync.OnceValue(m.Problem.EdgeMembers)
	for _, name := range names {
		name = problem.CanonicalName(name)
		v := index[name]
		if from, to, isEdge := endsOf(name); v == missing && isEdge && takesEdges {
			v, isEdge = edges()[problem.Ends(index[from], index[to])]
			if !isEdge {
				_, err := m.FindVertices(from, to)
				return nil, cmp.Or(err,
					problem.Invalid(fmt.Errorf("no edge %s, though both vertices exist", message.Code(name))))
			}
		}
		if v == missing {
			return nil, problem.Invalid(fmt.Errorf("no vertex %s%s", message.Code(name), m.hint(name)))
		} else if !taken[v] {
			vertices, taken[v] = append(vertices, v), true
		}
	}
	return vertices, nil
}

// hint ends the message about a name that no vertex has.
func (m *Model) hint(name string) string {
	all := make([]int, len(m.Problem.Vertices))
	for v, vertex := range m.Problem.Vertices {
		if strings.HasPrefix(vertex.Name, name+",") {
			return "; did you mean " + message.Code(vertex.Name) + "? In a list, such a name needs double quotes"
		}
		all[v] = v
	}
	// One number is no likelier a slip for its neighbour than for any other.
	if strings.Trim(name, "0123456789") != "" {
		if hint := message.Hint(name, m.Problem.Names(all)); hint != "" {
			return hint
		}
	}
	return "; the vertices are " + message.ListFew(m.Problem.Names(all), 8, "")
}
