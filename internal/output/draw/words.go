package draw

import (
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// headline states the result in a sentence.
func headline(p *problem.Problem, removed []int, before, after int64) string {
	key := shorten(p.Vertices[p.Key].Name)
	if len(removed) == 0 {
		return fmt.Sprintf("The load of %s is %d", key, before)
	}
	change := fmt.Sprintf("leaves the load of %s at %d", key, after)
	if after > before {
		change = fmt.Sprintf("raises the load of %s from %d to %d", key, before, after)
	} else if after < before {
		change = fmt.Sprintf("lowers the load of %s from %d to %d", key, before, after)
	}
	return "Removing " + listInWords(p.Names(removed)) + " " + change
}

func remark(p *problem.Problem, finding string) string {
	return strings.TrimSuffix(message.Count(len(p.Vertices), "vertex")+", "+message.Count(len(p.Edges), "edge")+"; "+finding, "; ")
}

// listInWords names a few vertices, and counts more than a few.
func listInWords(names []string) string {
	const mostNamed = 5
	if len(names) > mostNamed {
		return fmt.Sprintf("%d vertices", len(names))
	}
	shown := make([]string, len(names))
	for i, name := range names {
		shown[i] = shorten(name)
	}
	if last := len(shown) - 1; last > 0 {
		return strings.Join(shown[:last], ", ") + " and " + shown[last]
	}
	return strings.Join(shown, "")
}

// describe is a figure's tooltip.
func (pic *picture) describe(v int) string {
	vertex, f := pic.Vertices[v], pic.figures[v]
	text := message.Line(vertex.Name) + ": "
	if f.isFold() {
		text = fmt.Sprintf("%d more vertices: ", f.size)
	}
	switch {
	case f.role == roleKey:
		return text + "the key"
	case f.role == roleRemoved:
		text += fmt.Sprintf("removed; traffic through the key %d before", f.before.traffic)
	case !pic.hasRemoval:
		text += fmt.Sprintf("traffic through the key %d", f.before.traffic)
	default:
		text += fmt.Sprintf("traffic through the key %d before, %d after", f.before.traffic, f.after.traffic)
	}
	for _, fact := range []struct {
		holds bool
		text  string
	}{
		{f.isCutOff, "cut off"}, {vertex.Weight != 1, fmt.Sprint("weight ", vertex.Weight)}, {vertex.Cost != 1, fmt.Sprint("cost ", vertex.Cost)},
		{f.isProtected, "protected"}, {f.isRequired, "required"},
	} {
		if fact.holds {
			text += "; " + fact.text
		}
	}
	return text
}
