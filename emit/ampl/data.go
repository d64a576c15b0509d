package ampl

import (
	"encoding/json"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// WriteData writes p as an AMPL data file with the names that Paul and Martonosi use: Vertices, Edges,
// EdgesPrime, k, m, the capacities u and the weights w, and where needed cost, Protected and Sides. A key or
// a budget that is not set is left out. The comments go at the head of the file.
func WriteData(w io.Writer, p *problem.Problem, comments ...string) error {
	if err := p.Validate(); err != nil {
		return err
	}
	d := newData(p, nil)
	d.Comments = comments
	return render(w, "data.dat.tmpl", d)
}

// data is a problem with every item spelled in AMPL.
type data struct {
	Comments, StandIns                                []string
	Key, Budget                                       string // empty if not set
	Vertices, Edges, EdgesPrime, Protected, Conflicts []string
	Capacities, Weights, Costs, Positions             []string
	Sides, Coefficients, Relations, RightHandSides    []string
}

func newData(p *problem.Problem, conflicts [][2]int) *data {
	d := &data{}
	for v, symbol := range Symbols(&p.Graph) {
		if name := p.Vertices[v].Name; symbol != name {
			d.StandIns = append(d.StandIns, quote(symbol)+" "+jsonString(name))
		}
		d.Vertices = append(d.Vertices, Literal(symbol))
	}
	if p.Key != problem.NoKey {
		d.Key = d.Vertices[p.Key]
	}
	if p.Budget != problem.NoBudget {
		d.Budget = strconv.FormatInt(p.Limit(), 10)
	}
	hasCosts := slices.ContainsFunc(p.Vertices, func(v problem.Vertex) bool { return v.Cost != 1 })
	for v, vertex := range p.Vertices {
		d.Weights = append(d.Weights, entry(d.Vertices[v], vertex.Weight))
		if hasCosts {
			d.Costs = append(d.Costs, entry(d.Vertices[v], vertex.Cost))
		}
		if vertex.Protected {
			d.Protected = append(d.Protected, d.Vertices[v])
		}
	}
	for _, e := range p.Edges {
		edge := d.pair(e.U, e.V)
		d.Edges = append(d.Edges, edge)
		if e.U != p.Key && e.V != p.Key {
			d.EdgesPrime = append(d.EdgesPrime, edge)
		}
		d.Capacities = append(d.Capacities, entry(d.Vertices[e.U]+" "+d.Vertices[e.V], e.Capacity))
	}
	for _, conflict := range conflicts {
		d.Conflicts = append(d.Conflicts, d.pair(conflict[0], conflict[1]))
	}
	for i, c := range p.Constraints {
		d.addConstraint(strconv.Itoa(i+1), c)
	}
	return d
}

// addPositions numbers the vertices, unless they are numbers already.
func (d *data) addPositions() {
	if !slices.ContainsFunc(d.Vertices, func(literal string) bool { return strings.HasPrefix(literal, "'") }) {
		return
	}
	for v, vertex := range d.Vertices {
		d.Positions = append(d.Positions, entry(vertex, int64(v+1)))
	}
}

func (d *data) addConstraint(side string, c problem.Constraint) {
	d.Sides = append(d.Sides, side)
	d.Relations = append(d.Relations, side+" "+quote(string(c.Relation)))
	d.RightHandSides = append(d.RightHandSides, entry(side, c.RightHandSide))
	for _, term := range c.Terms {
		d.Coefficients = append(d.Coefficients, entry(side+" "+d.Vertices[term.Vertex], term.Coefficient))
	}
}

func (d *data) pair(u, v int) string {
	return "(" + d.Vertices[u] + "," + d.Vertices[v] + ")"
}

func entry(index string, value int64) string {
	return index + " " + strconv.FormatInt(value, 10)
}

// longestSymbol is the most bytes that GLPK takes in a symbol.
const longestSymbol = 100

// Symbols returns the symbol that stands for each vertex in AMPL files, as printf shows it. That is
// the vertex's own name, unless the name is too long or could not come back unchanged from a line of
// output; such a vertex is called vertex_N.
func Symbols(g *problem.Graph) []string {
	symbols := make([]string, len(g.Vertices))
	var taken map[string]bool
	for v, vertex := range g.Vertices {
		symbols[v] = vertex.Name
		if canSpell(vertex.Name) {
			continue
		}
		if taken == nil {
			taken = make(map[string]bool, len(g.Vertices))
			for _, other := range g.Vertices {
				taken[other.Name] = true
			}
		}
		symbols[v] = "vertex_" + strconv.Itoa(v+1)
		for taken[symbols[v]] {
			symbols[v] += "_"
		}
	}
	return symbols
}

// canSpell rules out the backslash because it is an escape character to AMPL but not to GLPK.
func canSpell(name string) bool {
	return len(name) <= longestSymbol && name == message.Line(name) && name == strings.TrimSpace(name) &&
		!strings.Contains(name, `\`)
}

// smallNumber matches the names that are safe without quotes. Bare, 01 would equal 1, and 100000
// would be printed as 1e+05.
var smallNumber = regexp.MustCompile(`^(0|[1-9][0-9]{0,3})$`)

// Literal spells a symbol in a model or data file.
func Literal(symbol string) string {
	if smallNumber.MatchString(symbol) {
		return symbol
	}
	return quote(symbol)
}

func quote(text string) string {
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}

// jsonString spells a name on one line, with nothing in it that acts on a terminal.
func jsonString(name string) string {
	encoded, _ := json.Marshal(name) // a string always encodes
	// JSON leaves DEL bare, and safetext would spell it in a way that JSON does not read.
	return message.Line(strings.ReplaceAll(string(encoded), "\x7f", `\u007f`))
}
