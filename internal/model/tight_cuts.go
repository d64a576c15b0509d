package model

import "github.com/lomaxc/lomaxc/ir"

// writeCut adds a cut of the region, with potentials that rise from 0 at the source to 1 at the
// sink. An edge's price pays for a rise, unless the vertex it enters is removed. It returns the
// first edge's price, and the share of the cut that falls on the stem.
func (w *tightRows) writeCut(home *region, source, sink int, hasStem bool, system ir.Part) (firstPrice, stem int) {
	s := w.s
	stem = none
	if hasStem {
		stem = s.column(ir.Column{Name: w.name("stem", none, none, system), Upper: 1})
	}
	for _, v := range home.vertices {
		w.potential[v] = none
		if v != source && v != sink {
			w.potential[v] = s.column(ir.Column{Name: w.name("p", v, none, system), Upper: 1})
		}
	}
	w.potential[source] = stem
	firstPrice = int(s.size.Columns)
	for _, edge := range home.edges {
		price := s.column(ir.Column{Name: w.name("y", edge.tail, edge.head, system), Upper: unbounded})
		for _, a := range edge.bothWays() {
			tail, head := a.tail, a.head
			if head == source || tail == sink {
				continue
			}
			s.term(price, 1)
			s.term(w.potential[tail], 1)
			s.term(w.potential[head], -1)
			s.term(w.r[head], 1)
			if tail == source {
				s.term(w.r[source], 1)
			}
			rise := 0.0
			if head == sink {
				rise = 1
			}
			s.row(w.name("cut", tail, head, system), ir.AtLeast, rise)
		}
	}
	return firstPrice, stem
}

// distances are columns that can be positive only where every path from one vertex, within its
// region, has a removed vertex on it or an edge that is given a length.
type distances struct {
	symbol string
	from   int
	to     []int
}

func newDistances(symbol string, vertices int) distances {
	return distances{symbol: symbol, from: none, to: make([]int, vertices)}
}

// distancesFrom returns the columns for g, and writes them unless they are the latest in d.
func (w *tightRows) distancesFrom(d *distances, g gate, lengths []int) []int {
	if d.from != g.vertex {
		d.from = g.vertex
		w.writeDistances(d, g.region, lengths, none, w.s.partFor("_", g.vertex))
	}
	return d.to
}

// writeDistances takes a column as the length of each edge, if any, and leaves one edge out, or none.
func (w *tightRows) writeDistances(d *distances, home *region, lengths []int, without int, system ir.Part) {
	s, step := w.s, d.symbol+"step"
	for _, v := range home.vertices {
		d.to[v] = none
		if v != d.from {
			d.to[v] = s.column(ir.Column{Name: w.name(d.symbol, v, none, system), Upper: 1})
		}
	}
	for e, edge := range home.edges {
		for _, a := range edge.bothWays() {
			if a.head == d.from || e == without {
				continue
			}
			s.term(d.to[a.head], 1)
			s.term(d.to[a.tail], -1)
			s.term(w.r[a.head], -1)
			if lengths != nil {
				s.term(lengths[e], -1)
			}
			s.row(w.name(step, a.tail, a.head, system), ir.AtMost, 0)
		}
	}
}

// bridgeColumns gives each edge of capacity 1 a column that writeBridge lets be positive only where
// the removals leave no way round that edge.
func (w *tightRows) bridgeColumns(home *region) []int {
	if _, written := w.bridges[home]; !written {
		columns := make([]int, len(home.edges))
		for e, edge := range home.edges {
			columns[e] = none
			if edge.capacity == 1 {
				columns[e] = w.s.column(ir.Column{Name: w.name("b", edge.tail, edge.head, 0), Upper: 1})
			}
		}
		w.bridges[home] = columns
	}
	return w.bridges[home]
}

func (w *tightRows) writeBridge(home *region, e int) {
	edge := home.edges[e]
	around := distances{symbol: "a", from: edge.tail, to: w.potential}
	w.writeDistances(&around, home, nil, e, w.s.partFor("_", edge.tail, edge.head))
	w.s.term(w.bridges[home][e], 1)
	w.s.term(around.to[edge.head], -1)
	w.s.term(w.r[edge.head], 1)
	w.s.row(w.name("bridge", edge.tail, edge.head, 0), ir.AtMost, 0)
}
