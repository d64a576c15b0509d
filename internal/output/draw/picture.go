package draw

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/output/explain"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/problem"
)

// picture is what every format shows.
type picture struct {
	*problem.Problem
	figures               []figure // by vertex
	headline, remark      string
	hasRemoval            bool
	loadBefore, loadAfter int64
	mostTraffic           int64
	capacities            span
	cutEdges              map[[2]int]bool // those that are removed themselves, by their ends
	scene                 *scene          // nil if the graph is too large to lay out
}

type span struct{ least, most int64 }

// figure is a vertex of the picture, or a fold that stands for several.
type figure struct {
	role                               role
	size                               int
	isProtected, isRequired, isCutOff  bool
	isBehindBottleneck, isAtBottleneck bool // after the removal: on its smaller side, and an end of one of its ties
	before, after                      standing
}

func (f figure) isFold() bool { return f.size > 1 }

// standing is a figure at one time.
type standing struct {
	traffic    int64 // the flow between it and all others that must pass through the key
	group      int
	isSetApart bool // its group has the key as its only link, and is not the bulk of the network
	isLargest  bool // among the few largest senders
}

// role is what a removal means for a vertex.
type role string

const (
	roleKey     role = "key"
	roleRemoved role = "removed"
	roleGained  role = "gained" // more of its traffic must pass through the key than before
	roleOther   role = "other"
)

func newPicture(p *problem.Problem, removed []int, finding string) *picture {
	removed = slices.Compact(slices.Sorted(slices.Values(removed)))
	// A picture is drawn also after its run was stopped, so nothing cancels this.
	change, _ := explain.ChangeOf(context.Background(), p, removed)
	before, after := change.Before, change.After
	pic := &picture{
		Problem: p, figures: make([]figure, len(p.Vertices)), hasRemoval: len(removed) > 0, loadBefore: before.Load, loadAfter: after.Load,
		headline: headline(p, removed, before.Load, after.Load), remark: remark(p, finding),
		mostTraffic: max(slices.Max(before.Sent), slices.Max(after.Sent)), capacities: capacitySpan(p.Edges),
		cutEdges: map[[2]int]bool{},
	}
	standingsBefore, standingsAfter := standings(before), standings(after)
	for v, vertex := range p.Vertices {
		pic.figures[v] = figure{role: roleOther, size: 1, isProtected: vertex.Protected && v != p.Key, before: standingsBefore[v], after: standingsAfter[v]}
		if after.Sent[v] > before.Sent[v] {
			pic.figures[v].role = roleGained
		}
	}
	for _, v := range removed {
		if i := v - len(p.Vertices); i >= 0 {
			pic.cutEdges[problem.Ends(p.Edges[i].U, p.Edges[i].V)] = true
		} else {
			pic.figures[v].role = roleRemoved
		}
	}
	pic.figures[p.Key].role = roleKey
	for _, v := range change.CutOff {
		pic.figures[v].isCutOff = true
	}
	for _, v := range constraints.New(p.Split()).Required() {
		if v < len(p.Vertices) {
			pic.figures[v].isRequired = true
		}
	}
	if cut := change.Bottleneck; cut != nil {
		for _, v := range cut.Side {
			pic.figures[v].isBehindBottleneck = true
		}
		for _, tie := range cut.Ties {
			pic.figures[tie.U].isAtBottleneck, pic.figures[tie.V].isAtBottleneck = true, true
		}
	}
	return pic
}

// mostLargest is how many senders may stand out. Where more tie, none of those does.
const mostLargest = 5

func standings(state *explain.State) []standing {
	var outdone int64
	if len(state.Sent) > mostLargest {
		outdone = slices.SortedFunc(slices.Values(state.Sent), func(a, b int64) int { return cmp.Compare(b, a) })[mostLargest]
	}
	firstApart := len(state.Groups)
	if len(state.Groups) > 1 {
		firstApart = 0
	}
	if len(state.Groups) > 1 && len(state.Groups[0]) > 2*len(state.Groups[1]) {
		firstApart = 1
	}
	all := make([]standing, len(state.Sent))
	for v, group := range state.GroupOf {
		all[v] = standing{traffic: state.Sent[v], group: group, isSetApart: group >= firstApart, isLargest: state.Sent[v] > outdone}
	}
	return all
}

func capacitySpan(edges []problem.Edge) span {
	if len(edges) == 0 {
		return span{1, 1}
	}
	capacities := span{edges[0].Capacity, edges[0].Capacity}
	for _, e := range edges {
		capacities = span{min(capacities.least, e.Capacity), max(capacities.most, e.Capacity)}
	}
	return capacities
}

func (pic *picture) isCut(e problem.Edge) bool {
	return pic.figures[e.U].role == roleRemoved || pic.figures[e.V].role == roleRemoved || pic.isRemoved(e)
}

func (pic *picture) isRemoved(e problem.Edge) bool { return pic.cutEdges[problem.Ends(e.U, e.V)] }

func (pic *picture) isBottleneck(e problem.Edge) bool {
	u, v := pic.figures[e.U], pic.figures[e.V]
	return u.after.group == 0 && v.after.group == 0 && u.isBehindBottleneck != v.isBehindBottleneck && !pic.isRemoved(e)
}

func (pic *picture) touchesKey(e problem.Edge) bool { return e.U == pic.Key || e.V == pic.Key }

func (pic *picture) touchesFold(e problem.Edge) bool {
	return pic.figures[e.U].isFold() || pic.figures[e.V].isFold()
}

// showsCapacities reports whether there is room to write each capacity, and a reason to.
func (pic *picture) showsCapacities() bool {
	const mostNumbered = 80
	return pic.capacities.least != pic.capacities.most && len(pic.Edges) <= mostNumbered && !slices.ContainsFunc(pic.figures, figure.isFold)
}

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
	if vertices, edges := p.Parts(removed); len(edges) > 0 && len(removed) > mostNamed/2 {
		counts := message.Count(len(vertices), "vertex") + " and " + message.Count(len(edges), "edge")
		return "Removing " + strings.TrimPrefix(counts, "0 vertices and ") + " " + change
	}
	return "Removing " + listInWords(p.Names(removed)) + " " + change
}

func remark(p *problem.Problem, finding string) string {
	return strings.TrimSuffix(message.Count(len(p.Vertices), "vertex")+", "+message.Count(len(p.Edges), "edge")+"; "+finding, "; ")
}

const mostNamed = 5

// listInWords names a few vertices, and counts more than a few.
func listInWords(names []string) string {
	if len(names) > mostNamed {
		return fmt.Sprintf("%d vertices", len(names))
	}
	shown := make([]string, len(names))
	for i, name := range names {
		shown[i] = shorten(name)
		if from, to, isEdge := strings.Cut(name, problem.Link); isEdge {
			shown[i] = shorten(from) + problem.Link + shorten(to)
		}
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
