package build

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Role is what an attribute may say about a vertex.
type Role int

// The roles, and how many there are.
const (
	CostRole Role = iota
	WeightRole
	ProtectionRole
	NameRole
	Roles
)

// roles has all but NameRole, whose values must be looked at together.
var roles = [NameRole]struct {
	flag, effect string
	names        fields.Kind
	set          func(vertex *problem.Vertex, line int, value string) error
}{
	CostRole: {"--cost-attribute", "gives the costs", fields.Cost, func(vertex *problem.Vertex, line int, value string) (err error) {
		vertex.Cost, err = scan.WholeIn(line, "cost", value, 1, problem.MaxValue)
		return err
	}},
	WeightRole: {"--weight-attribute", "gives the weights", fields.VertexWeight, func(vertex *problem.Vertex, line int, value string) (err error) {
		vertex.Weight, err = scan.WholeIn(line, "weight", value, 0, problem.MaxValue)
		return err
	}},
	ProtectionRole: {"--protect-attribute", "says which vertices are protected", fields.Protection, setProtection},
}

func setProtection(vertex *problem.Vertex, line int, value string) error {
	switch strings.ToLower(scan.WholeLabel(value)) {
	case "1", "true", "t", "yes", "y", "x":
		vertex.Protected = true
	case "0", "false", "f", "no", "n":
		vertex.Protected = false
	default:
		return scan.ErrorAt(line, "expected true or false, yes or no, or 1 or 0 for whether a vertex is protected, found "+scan.Quote(value))
	}
	return nil
}

// WantedBy lists the attribute that the options give each role, or "".
func WantedBy(o Options) [Roles]string {
	return [Roles]string{o.CostAttribute, o.WeightAttribute, o.ProtectAttribute, o.NameAttribute}
}

// UsualAttributes picks, from the columns of a table of vertices, those that are called after their roles.
func UsualAttributes(header []string) (attributes [Roles]string) {
	for role, row := range roles {
		if column := row.names[:1].In(header); column >= 0 {
			attributes[role] = header[column]
		}
	}
	return attributes
}

// VertexValues holds a vertex's value for each role.
type VertexValues [Roles]string

// MayProtect is false if the value for protection is missing, or says no.
func (v VertexValues) MayProtect() bool {
	var vertex problem.Vertex
	return !scan.IsMissing(v[ProtectionRole]) && (setProtection(&vertex, 0, v[ProtectionRole]) != nil || vertex.Protected)
}

type description struct {
	values VertexValues
	line   int
}

func (b *Builder) rolesOf(name string) (bits uint8) {
	for role, wanted := range b.Wanted {
		bits |= bitIf(fields.Same(name, wanted)) << role
	}
	return bits
}

// VertexAttribute takes an attribute of a vertex into values, if the user gave it a role.
func (b *Builder) VertexAttribute(values *VertexValues, name, value string) {
	b.vertexAttributes.take(values[:], name, value, b.rolesOf)
}

// ForgetAttributes is for a reader that starts again, having taken something else for attributes of vertices.
func (b *Builder) ForgetAttributes() { b.vertexAttributes = attributeNames{} }

// Describe gives a vertex its values. They replace earlier ones.
func (b *Builder) Describe(line int, v VertexID, values VertexValues) {
	for role, value := range values {
		if value != "" {
			b.described = Lengthened(b.described, int(v)+1)
			b.described[v].values[role], b.described[v].line = value, line
		}
	}
}

// ApplyAttributes sets what Describe was told, and points out attributes that look useful and have no role.
func (b *Builder) ApplyAttributes(p *problem.Problem) error {
	b.File.Attributes = b.vertexAttributes.names
	for _, bits := range b.vertexAttributes.uses {
		for role := range Roles {
			b.File.Found[role] = b.File.Found[role] || bits>>role&1 != 0
		}
	}
	if err := b.applyNames(p.Vertices); err != nil {
		return err
	}
	for role := range NameRole {
		if err := b.applyRole(role, p.Vertices); err != nil {
			return err
		}
	}
	for role, wanted := range b.Wanted {
		if wanted != "" && !b.File.Found[role] && b.Options.VertexTable == "" {
			return UnknownAttribute("vertex", wanted, b.File.Attributes)
		}
	}
	return nil
}

func (b *Builder) applyNames(vertices []problem.Vertex) error {
	var names []string
	for v, d := range b.described {
		names = withName(names, VertexID(v), d.values[NameRole])
	}
	// Every format has ids and labels, whatever it calls them.
	switch wanted := b.Wanted[NameRole]; {
	case fields.Same("label", wanted) && len(b.Labels)+len(b.fullNames) > 0:
		names = over(names, b.bestNames())
	case b.File.Found[NameRole]:
	case fields.Same("id", wanted) && len(b.IDs) == len(vertices):
		names = b.IDs
	default:
		return nil
	}
	b.File.Found[NameRole] = true
	return b.giveChosenNames(vertices, names)
}

func (b *Builder) applyRole(role Role, vertices []problem.Vertex) error {
	row, known := roles[role], b.vertexAttributes
	if b.Wanted[role] == "" {
		if i := slices.IndexFunc(known.names, func(name string) bool { return known.uses[name] == 0 && row.names.Has(name) }); i >= 0 {
			b.Note(0, fmt.Sprintf("the vertex attribute %s is not used; with %s %s it %s",
				scan.Quote(known.names[i]), row.flag, scan.Argument(known.names[i]), row.effect))
		}
	}
	if !b.File.Found[role] {
		return nil
	}
	lacking := len(vertices)
	for v, d := range b.described {
		value := d.values[role]
		if scan.IsMissing(value) {
			continue
		}
		lacking--
		if b.DecimalComma && scan.OneGroup.MatchString(value) {
			return scan.AmbiguousNumber(d.line, "number", value)
		}
		if err := row.set(&vertices[v], d.line, value); err != nil {
			return fmt.Errorf("%s: %w", scan.Quote(vertices[v].Name), err)
		}
	}
	text := scan.Quote(b.Wanted[role]) + " " + row.effect
	if lacking > 0 && role != ProtectionRole {
		text += ", but for " + message.Count(lacking, "vertex") + " with no value"
	}
	b.Note(0, text)
	return nil
}
