package jsongraph

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/problem"
)

// referrer finds the node that an end means, if ends refer to nodes in its way.
type referrer func(end) (build.VertexID, bool)

// resolve reports the nodes and edges to the builder.
func (r *reader) resolve() error {
	if len(r.nodes) == 0 {
		return r.linkByName()
	}
	declarations := build.Declarations{Builder: r.Builder}
	r.LabelsFirst = true
	hasIDs := !slices.ContainsFunc(r.nodes, func(n node) bool { return n.id == "" })
	for place, n := range r.nodes {
		if !hasIDs {
			n.id, n.label = strconv.Itoa(place), cmp.Or(n.label, n.id)
		}
		v, err := declarations.Declare(n.line, n.id)
		if err != nil {
			return err
		}
		r.FullName(v, n.label)
		r.Describe(n.line, v, n.values)
	}
	find, err := r.chooseReferrer(hasIDs)
	if err != nil {
		return err
	}
	for _, e := range r.edges {
		from, _ := e.ends[0].vertex(find)
		to, _ := e.ends[1].vertex(find)
		if err := r.Edge(e.line, from, to, e.weight); err != nil {
			return err
		}
	}
	if r.isAdjacency && !r.Directed {
		r.FoldAdjacency()
	}
	return nil
}

func (e end) vertex(find referrer) (build.VertexID, bool) {
	if e.place > 0 {
		return e.place - 1, true
	}
	return find(e)
}

// chooseReferrer takes the first way that fits every end: by id, by position in the list of nodes as in d3, or by name.
func (r *reader) chooseReferrer(hasIDs bool) (referrer, error) {
	byID := func(e end) (build.VertexID, bool) { return r.Find(e.text) }
	labels := r.byLabel()
	byPosition := func(e end) (build.VertexID, bool) {
		n, ok := scan.Digits(e.text)
		_, isLabel := labels[e.text]
		return build.VertexID(n), ok && (e.isNumber || !hasIDs && !isLabel) && n < int64(len(r.nodes))
	}
	byLabel := func(e end) (build.VertexID, bool) {
		v, found := labels[problem.CanonicalName(e.text)]
		return v, found
	}
	ways := []referrer{byID, byPosition, byLabel}
	var fault error
	fewest := len(r.edges) + 1
	for i, way := range ways {
		if i == 0 && !hasIDs {
			continue
		}
		misses, err := r.misses(way)
		if misses == 0 && i == 1 && hasIDs && slices.ContainsFunc(r.edges, func(e edge) bool { return e.ends[1].place == 0 }) {
			r.Note(0, "the ends of the edges are not all ids of nodes, so they are read as positions in the list of "+
				"nodes, from 0")
		}
		if misses == 0 {
			return way, nil
		} else if misses < fewest {
			fewest, fault = misses, err
		}
	}
	return nil, fault
}

// byLabel leaves out the labels that two nodes have.
func (r *reader) byLabel() map[string]build.VertexID {
	labels := map[string]build.VertexID{}
	var shared []string
	for v, n := range r.nodes {
		label := problem.CanonicalName(cmp.Or(n.label, n.id))
		if _, taken := labels[label]; taken {
			shared = append(shared, label)
		} else if label != "" {
			labels[label] = build.VertexID(v)
		}
	}
	for _, label := range shared {
		delete(labels, label)
	}
	return labels
}

// misses counts the edges with an end that a way does not find, and returns the error for the first.
func (r *reader) misses(find referrer) (count int, first error) {
	for _, e := range r.edges {
		for _, end := range e.ends {
			v, found := end.vertex(find)
			if found && int(v) < len(r.nodes) {
				continue
			}
			if count == 0 {
				first = scan.ErrorAt(e.line, "this edge ends at "+scan.Quote(cmp.Or(end.text, "null"))+", but no node has that id, position or name")
			}
			count++
			break
		}
	}
	return count, first
}

// linkByName is for edges with no list of nodes.
func (r *reader) linkByName() error {
	findFrom, findTo := r.EndFinders(r.Options.TwoMode != "")
	var lone scan.Tally
	for _, e := range r.edges {
		var err error
		if e.ends[1].text == "" {
			lone.Add(e.line)
			_, err = findFrom(e.line, e.ends[0].text)
		} else {
			err = r.LinkAcross(e.line, findFrom, findTo, e.ends[0].text, e.ends[1].text, e.weight)
		}
		if err != nil {
			return err
		}
	}
	lone.Report(r.Note, "read %s with no second vertex as a vertex alone", "edge")
	return nil
}
