package model

import "github.com/lomaxc/lomaxc/ir"

// route is a flow of at most amount from a gate.
type route struct {
	from         int
	amount       int64
	allOrNothing bool // of two units: it is 0 wherever only one could pass
}

// flowToKey returns the value of a flow from a gate to the key, which all its pairs share.
func (w *tightRows) flowToKey(way route, home *region) int {
	if _, written := w.toKey[way]; !written {
		system := w.systemName(way.from, w.problem.Key, way.amount)
		if way.allOrNothing {
			system = w.s.partFor("__two", way.from)
		}
		w.toKey[way] = w.writeFlow(home, way, w.problem.Key, system)
	}
	return w.toKey[way]
}

// writeFlow adds a flow through a region and the key, and returns its value. One row a candidate
// stops the flow there, in place of one an arc.
func (w *tightRows) writeFlow(home *region, way route, sink int, system ir.Part) (value int) {
	s, key, source := w.s, w.problem.Key, way.from
	value = s.column(ir.Column{Name: w.name("v", none, none, system), Upper: float64(way.amount)})
	w.entering[key], w.leaving[key] = w.entering[key][:0], w.leaving[key][:0]
	for _, v := range home.vertices {
		w.entering[v], w.leaving[v] = w.entering[v][:0], w.leaving[v][:0]
	}
	for _, edges := range [][]arc{home.edges, home.spokes} {
		for _, edge := range edges {
			first := int(s.size.Columns)
			for _, a := range edge.bothWays() {
				if a.head != source && a.tail != sink {
					x := s.column(ir.Column{Name: w.name("x", a.tail, a.head, system), Upper: float64(min(a.capacity, way.amount))})
					w.leaving[a.tail], w.entering[a.head] = append(w.leaving[a.tail], x), append(w.entering[a.head], x)
				}
			}
			if way.allOrNothing && edge.capacity == 1 {
				for x := first; x < int(s.size.Columns); x++ {
					s.term(x, 2)
				}
				s.term(value, -1)
				s.row(w.name("half", edge.tail, edge.head, system), ir.AtMost, 0)
			}
		}
	}
	// The sink's balance follows from the others.
	w.entering[source] = append(w.entering[source], value)
	if sink != key {
		w.balance(key, system)
	}
	for _, v := range home.vertices {
		limit := min(w.transit[v], way.amount)
		if v == source || v == sink {
			limit = way.amount
		}
		if v != sink {
			w.balance(v, system)
		}
		if w.r[v] != none {
			for _, x := range w.entering[v] {
				s.term(x, 1)
			}
			s.term(w.r[v], float64(limit))
			s.row(w.name("cap", v, none, system), ir.AtMost, float64(limit))
		}
	}
	return value
}

func (w *tightRows) balance(v int, system ir.Part) {
	for _, x := range w.leaving[v] {
		w.s.term(x, 1)
	}
	for _, x := range w.entering[v] {
		w.s.term(x, -1)
	}
	w.s.row(w.name("flow", v, none, system), ir.Equal, 0)
}
