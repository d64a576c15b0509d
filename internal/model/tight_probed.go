package model

import "github.com/lomaxc/lomaxc/ir"

// loadColumn is the column l of a group of pairs.
type loadColumn struct {
	column       int
	weight, most int64
}

// writeLinearLoad is all that a group needs if at most one vertex can go.
func (w *tightRows) writeLinearLoad(load int, g, h gate, bottleneck int64, system ir.Part) {
	initial := w.probed.Initial(g.vertex, h.vertex).LoadUpTo(bottleneck)
	w.s.term(load, 1)
	for v, implied := range w.probed.OfPair(g.vertex, h.vertex) {
		w.s.term(w.r[v], float64(initial-implied.IfRemoved.LoadUpTo(bottleneck)))
	}
	w.s.row(w.name("probed", none, none, system), ir.AtMost, float64(initial))
}

// writeImpliedLoads adds a row for each candidate on which the group's bound depends.
func (w *tightRows) writeImpliedLoads(load loadColumn, g, h gate, bottleneck int64, system ir.Part) {
	w.sentBy[g.vertex] = append(w.sentBy[g.vertex], load)
	w.sentBy[h.vertex] = append(w.sentBy[h.vertex], load)
	for v, implied := range w.probed.OfPair(g.vertex, h.vertex) {
		ifKept, ifRemoved := min(load.most, implied.IfKept.LoadUpTo(bottleneck)), min(load.most, implied.IfRemoved.LoadUpTo(bottleneck))
		if w.r[v] != none && ifKept != ifRemoved {
			w.s.term(load.column, 1)
			w.endImpliedRow(w.name("implied", v, none, system), v, ifKept, ifRemoved)
		}
	}
}

// writeImpliedSums bounds all that a gate sends, since no one set gives each of its pairs the most. The rows only
// strengthen the model, so they are left out where their numbers would be too large to trust a solver with.
func (w *tightRows) writeImpliedSums(g gate) {
	if len(w.sentBy[g.vertex]) < 2 || w.probed.MostSent(g.vertex) > largestCoefficient {
		return
	}
	sum := w.s.column(ir.Column{Name: w.name("sent", g.vertex, none, 0), Upper: float64(w.probed.MostSent(g.vertex))})
	for _, load := range w.sentBy[g.vertex] {
		w.s.term(load.column, float64(load.weight))
	}
	w.s.term(sum, -1)
	w.s.row(w.name("sum", g.vertex, none, 0), ir.AtMost, 0)
	for v, implied := range w.probed.OfSender(g.vertex) {
		if w.r[v] != none && implied.IfKept != implied.IfRemoved {
			w.s.term(sum, 1)
			w.endImpliedRow(w.name("sender", g.vertex, v, 0), v, implied.IfKept, implied.IfRemoved)
		}
	}
}

func (w *tightRows) endImpliedRow(name ir.Name, v int, ifKept, ifRemoved int64) {
	w.s.term(w.r[v], float64(ifKept-ifRemoved))
	w.s.row(name, ir.AtMost, float64(ifKept))
}
