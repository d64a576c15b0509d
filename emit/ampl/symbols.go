package ampl

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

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
