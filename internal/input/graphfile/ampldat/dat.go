// Package ampldat reads a graph from AMPL data.
package ampldat

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// The sets and parameters that mean something, with the names Paul and Martonosi gave them.
var (
	datSets   = []string{"Vertices", "Edges", "EdgesPrime", "Protected", "Sides"}
	datParams = []string{
		"k", "m", "u", "w", "cost", "side_coefficient", "side_relation", "side_rhs",
		"position", // only orders the pairs of an emitted model
	}
)

// datReader gives meaning to the statements of an AMPL data file.
type datReader struct {
	*build.Builder
	items     map[string]*datItem
	realNames map[string]string // of stand-in symbols
	pairs     build.PairIndex
}

// ReadDat reads AMPL data, with its key and budget.
func ReadDat(b *build.Builder, text string) error {
	b.UsesCapacities = true
	r := datReader{Builder: b, items: map[string]*datItem{}, realNames: map[string]string{}}
	items, err := datItems(text, r.nameComment)
	if err != nil {
		return err
	}
	if err := r.choose(items); err != nil {
		return err
	}
	if err := r.readVertices(); err != nil {
		return err
	}
	if err := r.readEdges(); err != nil {
		return err
	}
	// The authors' files list each edge once or in both directions.
	b.Edges = slices.DeleteFunc(b.Edges, func(t build.ListedEdge) bool { return t.Capacity == 0 })
	b.FoldMirror(0)
	for standIn, name := range r.realNames {
		if v, found := b.Find(standIn); found {
			b.Labels = build.Lengthened(b.Labels, int(v)+1)
			b.Labels[v] = problem.CanonicalName(name)
		}
	}
	b.Complete = r.readProblem
	return nil
}

// nameComment reads the real name of a vertex from: # lomaxc name 'STANDIN' "name in JSON"
func (r *datReader) nameComment(line int, comment string) error {
	rest, found := strings.CutPrefix(scan.Trim(comment), "lomaxc name ")
	s := scan.NewScanner(scan.Trim(rest))
	if !found || !strings.HasPrefix(s.Rest, "'") {
		return nil
	}
	var name string
	standIn, err := s.DoubledQuotes()
	if err != nil || json.Unmarshal([]byte(s.Rest), &name) != nil || name == "" {
		return scan.ErrorAt(line, `this comment should read: # lomaxc name 'SYMBOL' "name"`)
	}
	r.realNames[standIn] = name
	return nil
}

// choose finds the items that matter. Letter case counts only where it tells two apart, as with the
// budget m beside a big M.
func (r *datReader) choose(items []*datItem) error {
	var others []*datItem
	for _, item := range items {
		name := item.name.Text
		if !slices.Contains(item.knownNames(), name) {
			others = append(others, item)
		} else if earlier := r.items[name]; earlier != nil {
			return scan.ErrorAt(item.name.Line, fmt.Sprintf("%s was given before, on line %d", scan.Quote(name), earlier.name.Line))
		} else {
			r.items[name] = item
		}
	}
	for _, item := range others {
		missing := slices.DeleteFunc(slices.Clone(item.knownNames()), func(name string) bool { return r.items[name] != nil })
		i := slices.IndexFunc(missing, func(name string) bool { return item.name.IsKeyword(name) })
		if i < 0 {
			r.Warn(item.name.Line, scan.Quote(item.name.Text)+" is not part of a LOMAX problem and is ignored"+
				message.Hint(item.name.Text, missing))
			continue
		}
		// Beside a small k, the capital is no accident: M is the thesis's big M.
		if item.name.Text == "M" && !slices.ContainsFunc(others,
			func(other *datItem) bool { return other.name.Text == "K" }) {
			r.Note(item.name.Line, "`M` is a big M and is ignored; the budget is `param m`, or --budget")
			continue
		}
		r.items[missing[i]] = item
	}
	if r.items["Edges"] == nil && r.items["u"] == nil {
		return errors.New("there is no `set Edges`; AMPL data needs `set Vertices` and `set Edges`, " +
			"and may have `param k`, `m`, `u` and `w`")
	}
	return nil
}

func (item *datItem) knownNames() []string {
	if item.isSet {
		return datSets
	}
	return datParams
}

func (r *datReader) readVertices() error {
	return r.items["Vertices"].each(1, func(key []scan.Token, _ scan.Token) error {
		id := build.Symbol(key[0])
		if _, found := r.Find(id); found {
			return scan.ErrorAt(key[0].Line, scan.Quote(id)+" is in `set Vertices` twice")
		}
		if key[0].Kind == scan.WordToken && strings.Contains(id, "..") {
			return scan.ErrorAt(key[0].Line, "AMPL data has no ranges such as "+scan.Quote(id)+"; list every vertex")
		}
		_, err := r.Vertex(key[0].Line, id)
		return err
	})
}

// member returns a vertex that must exist already.
func (r *datReader) member(t scan.Token) (build.VertexID, error) {
	v, found := r.Find(build.Symbol(t))
	if !found {
		return 0, scan.ErrorAt(t.Line, scan.Quote(t.Text)+" is not in `set Vertices`"+message.Hint(t.Text, r.IDs))
	}
	return v, nil
}

// ends returns the vertices of an edge. They may be new if the file has no set of vertices.
func (r *datReader) ends(key []scan.Token, mayBeNew bool) (ends [2]build.VertexID, err error) {
	for i, t := range key {
		if mayBeNew {
			ends[i], err = r.Vertex(t.Line, build.Symbol(t))
		} else {
			ends[i], err = r.member(t)
		}
		if err != nil {
			break
		}
	}
	return ends, err
}

func (r *datReader) readEdges() error {
	edges, capacities := r.items["Edges"], r.items["u"]
	for _, item := range []*datItem{edges, capacities} {
		if item != nil && item.words/(2+item.values) > problem.MaxEdges {
			return scan.ErrorAt(item.name.Line, build.ErrTooManyEdges.Error())
		}
	}
	mayBeNew := r.items["Vertices"] == nil
	err := cmp.Or(edges, capacities).each(2, func(key []scan.Token, value scan.Token) error {
		ends, err := r.ends(key, mayBeNew)
		if err != nil {
			return err
		}
		return r.Edge(key[0].Line, ends[0], ends[1], cmp.Or(value.Text, "1"))
	})
	if err != nil {
		return err
	}
	r.pairs = build.IndexEdges(r.Edges, len(r.IDs))
	if edges == nil || capacities == nil {
		return nil
	}
	return r.readCapacities(capacities)
}

// readCapacities leaves one tie for each value of u, and one for each edge that has no value.
func (r *datReader) readCapacities(u *datItem) error {
	const unset = -1
	listed := len(r.Edges)
	for i := range r.Edges {
		r.Edges[i].Capacity = unset
	}
	err := u.each(2, func(key []scan.Token, value scan.Token) error {
		ends, err := r.ends(key, false)
		if err != nil || ends[0] == ends[1] {
			return err
		}
		capacity, err := r.Capacity(value.Line, value.Text)
		i, isEdge := r.pairs.FirstBetween(ends[0], ends[1])
		switch {
		case err != nil || !isEdge && capacity == 0:
			return err
		case !isEdge:
			return scan.ErrorAt(value.Line, fmt.Sprintf("%s -- %s has a capacity but is not in `set Edges`",
				scan.Quote(key[0].Text), scan.Quote(key[1].Text)))
		case r.Edges[i].Capacity != unset:
			return r.Edge(value.Line, ends[0], ends[1], value.Text)
		case capacity == 0:
			r.ZeroEdges.Add(value.Line)
		}
		r.Edges[i].Capacity, r.Edges[i].Line = capacity, int32(value.Line)
		return nil
	})
	if err != nil {
		return err
	}
	fallback, err := r.Capacity(u.fallback.Line, cmp.Or(u.fallback.Text, "1"))
	var missing scan.Tally
	for i, t := range r.Edges[:listed] {
		if t.Capacity != unset {
			continue
		}
		r.Edges[i].Capacity = 0 // drops a second listing
		if first, _ := r.pairs.FirstBetween(t.From, t.To); int(first) == i {
			r.Edges[i].Capacity = fallback
			missing.Add(int(t.Line))
		}
	}
	if u.fallback.Text == "" {
		missing.Report(r.Warn, "`param u` has no default and leaves out %s, given capacity 1", "edge")
	} else if fallback == 0 {
		missing.Report(r.Note, "dropped %s with the default capacity of 0", "edge")
	}
	return err
}

func (r *datReader) readProblem(p *problem.Problem) error {
	err := cmp.Or(
		r.perVertex("w", "weight", 0, func(v int, n int64) { p.Vertices[v].Weight = n }),
		r.perVertex("cost", "cost", 1, func(v int, n int64) { p.Vertices[v].Cost = n }),
		r.items["Protected"].each(1, func(key []scan.Token, _ scan.Token) error {
			v, err := r.member(key[0])
			p.Vertices[v].Protected = true
			return err
		}),
		r.readConstraints(p),
		r.scalar("k", func(value scan.Token) error {
			key, err := r.member(value)
			p.Key = int(key)
			return err
		}),
		r.scalar("m", func(value scan.Token) (err error) {
			p.Budget = problem.BudgetAll
			if !value.IsKeyword("all") && !value.IsKeyword("Infinity") {
				p.Budget, err = scan.WholeIn(value.Line, "budget", value.Text, 0, 1<<53)
			}
			return err
		}))
	if err != nil {
		return err
	}
	return r.checkEdgesPrime(p)
}

func (r *datReader) scalar(name string, set func(value scan.Token) error) error {
	item := r.items[name]
	if item == nil {
		return nil
	}
	given := false
	err := item.each(0, func(_ []scan.Token, value scan.Token) error {
		if given {
			return value.Unexpected("`;` after the one value of " + scan.Quote(name))
		}
		given = true
		return set(value)
	})
	switch {
	case err != nil || given:
		return err
	case item.fallback.IsValue():
		return set(item.fallback)
	}
	return scan.ErrorAt(item.name.Line, scan.Quote(name)+" has no value")
}

func (r *datReader) perVertex(name, what string, least int64, set func(v int, n int64)) error {
	item := r.items[name]
	if item == nil {
		return nil
	}
	fallback, err := scan.WholeIn(item.fallback.Line, what, cmp.Or(item.fallback.Text, "1"), least, problem.MaxValue)
	if err != nil {
		return err
	}
	given := make([]bool, len(r.IDs))
	err = item.each(1, func(key []scan.Token, value scan.Token) error {
		v, err := r.member(key[0])
		if err != nil {
			return err
		} else if given[v] {
			return scan.ErrorAt(value.Line, scan.Quote(key[0].Text)+" has a second "+what)
		}
		n, err := scan.WholeIn(value.Line, what, value.Text, least, problem.MaxValue)
		given[v] = true
		set(int(v), n)
		return err
	})
	var missing scan.Tally
	for v := range given {
		if !given[v] {
			set(v, fallback)
			missing.Add(item.name.Line)
		}
	}
	if !item.fallback.IsValue() {
		missing.Report(r.Warn, "`param "+name+"` has no default and leaves out %s, given "+what+" 1", "vertex")
	}
	return err
}

// checkEdgesPrime warns if the set is not Edges without the key's edges, which is how it is taken.
// It goes stale when someone edits k, and AMPL would then solve another problem.
func (r *datReader) checkEdgesPrime(p *problem.Problem) error {
	item := r.items["EdgesPrime"]
	if item == nil || p.Key == problem.NoKey {
		return nil
	}
	stale := false
	seen := make([]bool, r.Listed)
	err := item.each(2, func(key []scan.Token, _ scan.Token) error {
		u, hasU := r.Find(build.Symbol(key[0]))
		v, hasV := r.Find(build.Symbol(key[1]))
		if !hasU || !hasV {
			stale = true
		} else if i, isEdge := r.pairs.FirstBetween(u, v); isEdge {
			seen[i] = true
		} else if u != v {
			stale = true
		}
		return nil
	})
	for _, e := range p.Edges {
		i, _ := r.pairs.FirstBetween(build.VertexID(e.U), build.VertexID(e.V))
		stale = stale || seen[i] == (e.U == p.Key || e.V == p.Key)
	}
	if stale {
		r.Warn(item.name.Line, "`EdgesPrime` is not `Edges` without the edges of the key; it is ignored")
	}
	return err
}
