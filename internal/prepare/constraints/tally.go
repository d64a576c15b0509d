package constraints

import "slices"

// Tally follows the rows as a search removes and restores vertices.
type Tally struct {
	*Rows
	isRemoved []bool
	slack     []int64 // by row: its limit less its sum
	mostSlack []int64 // that further removals could give it
	broken    int     // rows with a negative slack

	repairs, others []int32
}

// NewTally starts with nothing removed.
func (r *Rows) NewTally() *Tally {
	t := &Tally{Rows: r, isRemoved: make([]bool, len(r.columns)), slack: r.slacks(nil), mostSlack: r.slacks(nil)}
	for i, row := range r.rows {
		for _, term := range row.lowering {
			t.mostSlack[i] -= term.Coefficient
		}
		if t.slack[i] < 0 {
			t.broken++
		}
	}
	return t
}

// Remove adds a vertex to the present set.
func (t *Tally) Remove(v int) { t.move(v, +1) }

// Restore takes it out again.
func (t *Tally) Restore(v int) { t.move(v, -1) }

func (t *Tally) move(v int, by int64) {
	for _, entry := range t.Column(v) {
		t.isRemoved[v] = by > 0
		if t.slack[entry.Row] < 0 {
			t.broken--
		}
		t.slack[entry.Row] -= by * entry.Coefficient
		t.mostSlack[entry.Row] -= by * max(entry.Coefficient, 0)
		if t.slack[entry.Row] < 0 {
			t.broken++
		}
	}
}

// Met reports whether the present set meets the constraints.
func (t *Tally) Met() bool { return t.broken == 0 }

// Bars reports whether v is in the present set already, or no allowed set holds both.
func (t *Tally) Bars(v int) bool {
	return slices.ContainsFunc(t.Column(v), func(entry Entry) bool {
		return t.isRemoved[v] || entry.Coefficient > t.mostSlack[entry.Row]
	})
}

// Repairs is for a set that breaks a row. It lists open vertices of which one must go too, if the rest of an allowed
// set is to be open and cost at most left. With none, it tells whether a larger budget might have had some. The next
// call overwrites the list.
func (t *Tally) Repairs(isOpen func(v int32) bool, left int64) (repairs []int32, overBudget bool) {
	t.repairs = t.repairs[:0]
	for i, row := range t.rows {
		if t.slack[i] >= 0 {
			continue
		}
		leastCost, possible := t.repairRow(row, -t.slack[i], isOpen)
		if !possible || leastCost > left {
			return nil, possible
		}
		if len(t.repairs) == 0 || len(t.others) < len(t.repairs) {
			t.repairs, t.others = t.others, t.repairs
		}
	}
	return t.repairs, false
}

// repairRow lists in others the first open vertices of a row, up to where the rest could not make up its excess. The
// cost is that of the best fractional repair.
func (t *Tally) repairRow(r row, excess int64, isOpen func(v int32) bool) (leastCost int64, possible bool) {
	spare := -excess
	for _, term := range r.lowering {
		if isOpen(int32(term.Vertex)) {
			share := min(max(-spare, 0), -term.Coefficient)
			leastCost += (share*t.cost(term.Vertex) - term.Coefficient - 1) / -term.Coefficient
			spare -= term.Coefficient
		}
	}
	possible = spare >= 0
	t.others = t.others[:0]
	for _, term := range r.lowering {
		if spare < 0 {
			break
		}
		if isOpen(int32(term.Vertex)) {
			t.others = append(t.others, int32(term.Vertex))
			spare += term.Coefficient
		}
	}
	return leastCost, possible
}
