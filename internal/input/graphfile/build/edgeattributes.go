package build

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// attributeNames remembers the attributes of a file, and what each is used for.
type attributeNames struct {
	names []string
	uses  map[string]uint8 // a bit for each place that takes the value
}

// use returns the bits of a name, which classify works out the first time.
func (a *attributeNames) use(name string, classify func(string) uint8) uint8 {
	const mostRemembered = 1000
	bits, seen := a.uses[name]
	if seen {
		return bits
	}
	bits = classify(name)
	if a.uses == nil {
		a.uses = map[string]uint8{}
	}
	if len(a.names) < mostRemembered || bits != 0 && len(a.names) < 2*mostRemembered {
		a.names, a.uses[name] = append(a.names, name), bits
	}
	return bits
}

// take puts the value of an attribute, unless it is blank, in each of the places that use it.
func (a *attributeNames) take(places []string, name, value string, classify func(string) uint8) {
	bits := a.use(name, classify)
	for i := range places {
		if bits>>i&1 != 0 && scan.Trim(value) != "" {
			places[i] = scan.Trim(value)
		}
	}
}

// UnknownAttribute is the error for an attribute that the user asks for and the file lacks. The owner is "edge" or "vertex".
func UnknownAttribute(owner, wanted string, names []string) error {
	choices := "there are none"
	if len(names) > 0 {
		choices = "the choices are " + scan.QuoteAll(names)
	}
	return scan.ErrorAt(0, "no "+owner+" attribute "+scan.Quote(wanted)+" ("+choices+")"+message.Hint(wanted, names))
}

// weightAttributes are the names that an edge's weight goes by, best first.
var weightAttributes = [...]string{"capacity", "weight", "value"}

// EdgeWeights holds an edge's value for each of weightAttributes, or else that of Options.CapacityAttribute.
type EdgeWeights [len(weightAttributes)]string

func (b *Builder) weightPlace(name string) uint8 {
	place := slices.IndexFunc(weightAttributes[:], func(known string) bool { return strings.EqualFold(name, known) })
	switch wanted := b.Options.CapacityAttribute; {
	case fields.Same(name, wanted):
		return 1
	case wanted != "" || place < 0:
		return 0
	}
	return 1 << place
}

// EdgeAttribute takes an attribute of an edge into w, if it is one that may hold the weight.
func (b *Builder) EdgeAttribute(w *EdgeWeights, name, value string) {
	b.edgeAttributes.take(w[:], name, value, b.weightPlace)
}

// BestWeight returns the value of the best attribute that an edge has.
func (b *Builder) BestWeight(w EdgeWeights) string {
	for i, value := range w {
		if value != "" {
			b.weightSources[i] = true
			return value
		}
	}
	return ""
}

// WeightColumn is for edges that all have the same attributes. It returns the place of the one that
// Options.CapacityAttribute names, or else usual.
func (b *Builder) WeightColumn(names []string, usual int) int {
	chosen := usual
	if wanted := b.Options.CapacityAttribute; wanted != "" {
		chosen = slices.Index(names, wanted)
		if chosen < 0 {
			chosen = slices.IndexFunc(names, func(name string) bool { return fields.Same(name, wanted) })
		}
	}
	for i, name := range names {
		if name != "" {
			b.edgeAttributes.use(name, func(string) uint8 { return bitIf(i == chosen) })
		}
	}
	return chosen
}

func bitIf(condition bool) uint8 {
	if condition {
		return 1
	}
	return 0
}

// dictionaryEntry finds an attribute in what networkx writes after an edge: {'weight': 3}.
var dictionaryEntry = regexp.MustCompile(`['"]([\w -]+)['"]\s*:\s*(?:np\.\w+\()?['"]?([^,'"})]*)`)

// DictionaryWeight returns the weight in a Python dictionary.
func (b *Builder) DictionaryWeight(text string) string {
	var weights EdgeWeights
	if simple, found := strings.CutPrefix(text, "{'weight': "); found && scan.IsNumber(strings.TrimSuffix(simple, "}")) {
		b.EdgeAttribute(&weights, "weight", strings.TrimSuffix(simple, "}"))
	} else if text != "{}" {
		for _, match := range dictionaryEntry.FindAllStringSubmatch(text, 1000) {
			b.EdgeAttribute(&weights, match[1], match[2])
		}
	}
	return b.BestWeight(weights)
}

// checkEdgeAttributes says which attributes gave capacities, where that may not be what the user meant.
func (b *Builder) checkEdgeAttributes() error {
	known := b.edgeAttributes
	if wanted := b.Options.CapacityAttribute; wanted != "" {
		// Where a format has one nameless weight, any of the usual names will do for it.
		isNameless := len(known.names) == 0 && b.weighted.Count > 0 && fields.EdgeWeight.Has(wanted)
		if !isNameless && !slices.ContainsFunc(known.names, func(name string) bool { return known.uses[name] != 0 }) {
			return UnknownAttribute("edge", wanted, known.names)
		}
		return nil
	}
	var used []string
	for i, name := range weightAttributes {
		if b.weightSources[i] {
			used = append(used, name)
		}
	}
	if b.UsesCapacities && len(used) > 1 {
		b.Warn(0, "capacities come from different attributes on different edges: "+scan.QuoteAll(used)+"; --capacity-attribute picks one")
	}
	for _, name := range known.names {
		if known.uses[name] == 0 && fields.Capacity.Has(name) {
			b.Note(0, "the edge attribute "+scan.Quote(name)+" is not used; --capacity-attribute "+scan.Argument(name)+" makes it the capacity")
			break
		}
	}
	return nil
}
