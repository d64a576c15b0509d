// Package namemap is the file that goes with an emitted model. It holds the user's problem and says
// which columns choose which vertices, so a solution found anywhere can be turned back into a set
// and checked.
package namemap

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Extension is added to a model's file name to name its map.
const Extension = ".map.json"

const (
	formatName = "lomaxc name map"
	// version rises only when an older release would misread the file. Fields may be added without it.
	// Version 2 has side constraints, and version 3 a question. A map is written in the first that can hold it.
	version = 3
)

// Map ties the columns of an emitted model to a problem.
type Map struct {
	Model   Model
	Stamp   Stamp
	Choices []Choice
	Problem *problem.Problem // as the user gave it, before presolve
}

// Model describes the emitted model.
type Model struct {
	Format      string `json:"format"`
	Method      string `json:"method"`
	Formulation string `json:"formulation"`
	// Algebraic says that a translator makes the columns, so that only the position of the first
	// few is known, and neither their names nor their number.
	Algebraic bool `json:"algebraic"`
	Columns   int  `json:"columns,omitempty"`
	Rows      int  `json:"rows,omitempty"` // 0 if unknown
	Presolved bool `json:"presolved,omitempty"`
	Wide      bool `json:"too_wide,omitempty"` // its numbers are too far apart to trust a solver
	// Scale is the file's objective for a load of 1: negative where the file minimises, and 2 or -2
	// over ordered pairs.
	Scale float64 `json:"objective_scale"`

	// Older maps lack these.
	SetsEvaluated *int64  `json:"sets_evaluated,omitempty"`
	Load          *Column `json:"load,omitempty"`
}

// Column is a column by its position, from 0, and by its name in the file.
type Column struct {
	Index int    `json:"column"`
	Name  string `json:"name,omitempty"`
}

// Stamp is a column fixed to a hash of the problem and the options.
type Stamp struct {
	Column
	Value int64 `json:"value"`
}

// Choice is a binary column that has the value RemovedAt when a vertex is removed.
type Choice struct {
	Vertex int `json:"vertex"` // index into the problem's vertices, and then its edges
	Column
	RemovedAt float64 `json:"removed_at"`
	Symbol    string  `json:"symbol,omitempty"` // the vertex in AMPL files
}

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// stored is the file. A pointer marks a field whose absence must not read as zero.
type stored struct {
	header
	Model       Model              `json:"model"`
	Stamp       *Stamp             `json:"stamp"`
	Choices     []Choice           `json:"choices"`
	Key         *int               `json:"key"`
	Budget      *int64             `json:"budget"`
	NoLimit     bool               `json:"budget_all"`
	Vertices    []storedVertex     `json:"vertices"`
	Edges       [][]int64          `json:"edges"` // two vertices and a capacity
	Constraints []storedConstraint `json:"constraints"`
	Question    *storedQuestion    `json:"question"`
}

// storedQuestion is for a problem with a target or removable edges.
type storedQuestion struct {
	Removable      problem.Kind   `json:"removable,omitempty"`
	Target         problem.Target `json:"target,omitempty"`
	EdgeCosts      map[int]int64  `json:"edge_costs,omitempty"`
	ProtectedEdges map[int]bool   `json:"protected_edges,omitempty"`
}

type storedVertex struct {
	Name      string `json:"name"`
	Weight    int64  `json:"weight"`
	Cost      int64  `json:"cost"`
	Protected bool   `json:"protected,omitempty"`
}

// Write writes the map as JSON with one vertex, edge or choice a line.
func (m *Map) Write(w io.Writer) error {
	p := m.Problem
	vertices := make([]storedVertex, len(p.Vertices))
	for v, vertex := range p.Vertices {
		vertices[v] = storedVertex{vertex.Name, vertex.Weight, vertex.Cost, vertex.Protected}
	}
	edges := make([][3]int64, len(p.Edges))
	for i, e := range p.Edges {
		edges[i] = [3]int64{int64(e.U), int64(e.V), e.Capacity}
	}
	written, constraints := 1, ""
	if len(p.Constraints) > 0 {
		written, constraints = 2, ",\n  \"constraints\": "+lines(storeConstraints(p.Constraints))
	}
	if p.RemovesEdges() || p.Target != "" {
		question := storedQuestion{p.Removes, p.Target, p.EdgeCosts, p.ProtectedEdges}
		written, constraints = version, constraints+",\n  \"question\": "+oneLine(question)
	}
	_, err := fmt.Fprintf(w, `{
  "format": %q,
  "version": %d,
  "model": %s,
  "stamp": %s,
  "choices": %s,
  "key": %d,
  "budget": %d,
  "budget_all": %t,
  "vertices": %s,
  "edges": %s%s
}
`, formatName, written, oneLine(m.Model), oneLine(m.Stamp), lines(m.Choices),
		p.Key, p.Limit(), p.Budget == problem.BudgetAll, lines(vertices), lines(edges), constraints)
	return err
}

type item interface {
	Model | Stamp | Choice | storedVertex | storedConstraint | storedQuestion | [3]int64
}

func oneLine[T item](value T) string {
	encoded, _ := json.Marshal(value) // plain fields and finite numbers always encode
	return string(message.JSON(encoded))
}

func lines[T item](values []T) string {
	if len(values) == 0 {
		return "[]"
	}
	encoded := make([]string, len(values))
	for i, value := range values {
		encoded[i] = oneLine(value)
	}
	return "[\n    " + strings.Join(encoded, ",\n    ") + "\n  ]"
}

// ErrNotAMap says that a file is something else altogether.
var ErrNotAMap = errors.New("it is not a name map of lomaxc")

// Parse reads a map of this or any earlier release.
func Parse(content string) (*Map, error) {
	var head header
	if err := json.Unmarshal([]byte(content), &head); err != nil && strings.Contains(content, `"`+formatName+`"`) {
		return nil, fmt.Errorf("the map is damaged: %w", err)
	} else if head.Format != formatName {
		return nil, ErrNotAMap
	}
	if head.Version > version {
		return nil, fmt.Errorf("the map has version %d, and this lomaxc reads up to version %d; use a newer one", head.Version, version)
	}
	var file stored
	err := json.Unmarshal([]byte(content), &file)
	m, malformed := file.restore()
	if err = cmp.Or(err, malformed); err != nil {
		return nil, fmt.Errorf("the map is damaged: %w", err)
	}
	return m, nil
}

func (s *stored) restore() (*Map, error) {
	if s.Version < 1 || s.Model.Scale == 0 || s.Stamp == nil || s.Choices == nil || s.Key == nil || s.Budget == nil || s.Edges == nil {
		return nil, errors.New("it lacks one of version, objective_scale, stamp, choices, key, budget and edges")
	}
	if *s.Key < 0 || *s.Budget < 0 {
		return nil, errors.New("the key or the budget is negative")
	}
	p := &problem.Problem{Key: *s.Key, Budget: *s.Budget}
	if s.NoLimit {
		p.Budget = problem.BudgetAll
	}
	for _, vertex := range s.Vertices {
		p.Vertices = append(p.Vertices, problem.Vertex{Name: vertex.Name, Weight: vertex.Weight, Cost: vertex.Cost, Protected: vertex.Protected})
	}
	for i, e := range s.Edges {
		if len(e) != 3 {
			return nil, fmt.Errorf("edge number %d is not two vertices and a capacity", i+1)
		}
		p.Edges = append(p.Edges, problem.Edge{U: int(e[0]), V: int(e[1]), Capacity: e[2]})
	}
	if q := s.Question; q != nil {
		p.Removes, p.Target, p.EdgeCosts, p.ProtectedEdges = q.Removable, q.Target, q.EdgeCosts, q.ProtectedEdges
	} else if s.Version == version {
		return nil, errors.New("it has version 3 but no question")
	}
	if s.Version == 2 && len(s.Constraints) == 0 {
		return nil, errors.New("it has version 2 but no constraints; if another lomaxc wrote it so, use a newer one")
	}
	for i, c := range s.Constraints {
		constraint, isWhole := c.restore()
		if !isWhole {
			return nil, fmt.Errorf("constraint number %d lacks its rhs, or has a term that is not a vertex and a coefficient", i+1)
		}
		p.Constraints = append(p.Constraints, constraint)
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := p.CheckKinds(); err != nil {
		return nil, err
	}
	m := &Map{Model: s.Model, Stamp: *s.Stamp, Choices: s.Choices, Problem: p}
	return m, m.validateColumns()
}

var columnName = regexp.MustCompile(`^\w+$`)

func (m *Map) validateColumns() error {
	exists := func(c Column) bool {
		return c.Index >= 0 && (m.Model.Algebraic || c.Index < m.Model.Columns && columnName.MatchString(c.Name))
	}
	if !exists(m.Stamp.Column) || m.Model.Load != nil && !exists(*m.Model.Load) {
		return errors.New("the stamp's column, or the load's, does not exist")
	}
	chosen := make([]bool, len(m.Problem.Split().Vertices))
	for i, c := range m.Choices {
		if c.Vertex < 0 || c.Vertex >= len(chosen) || chosen[c.Vertex] || !exists(c.Column) || c.RemovedAt != 0 && c.RemovedAt != 1 {
			return fmt.Errorf("choice number %d does not tie a column to a vertex of its own", i+1)
		}
		chosen[c.Vertex] = true
	}
	return nil
}

type storedConstraint struct {
	Terms         [][]int64        `json:"terms"` // a vertex and its coefficient
	Relation      problem.Relation `json:"relation"`
	RightHandSide *int64           `json:"rhs"`
	Wording       problem.Wording  `json:"wording,omitempty"`
}

func storeConstraints(constraints []problem.Constraint) []storedConstraint {
	stored := make([]storedConstraint, len(constraints))
	for i, c := range constraints {
		stored[i] = storedConstraint{Relation: c.Relation, RightHandSide: &c.RightHandSide, Wording: c.Wording}
		for _, term := range c.Terms {
			stored[i].Terms = append(stored[i].Terms, []int64{int64(term.Vertex), term.Coefficient})
		}
	}
	return stored
}

func (s storedConstraint) restore() (c problem.Constraint, isWhole bool) {
	if s.RightHandSide == nil {
		return c, false
	}
	c = problem.Constraint{Relation: s.Relation, RightHandSide: *s.RightHandSide, Wording: s.Wording}
	for _, term := range s.Terms {
		if len(term) != 2 {
			return c, false
		}
		c.Terms = append(c.Terms, problem.Term{Vertex: int(term[0]), Coefficient: term[1]})
	}
	return c, true
}
