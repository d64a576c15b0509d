package flow

// AvoidSet tracks which vertices a series of flows should avoid, and which of those it had to use.
type AvoidSet struct {
	Used   []int32 // were avoided until a flow passed through them or ended there
	avoids []bool
	word   uint64 // avoids, on a small graph
}

// NewAvoidSet returns an empty set for a graph of n vertices.
func NewAvoidSet(n int) *AvoidSet { return &AvoidSet{avoids: make([]bool, n)} }

// Clear makes every vertex free to use.
func (s *AvoidSet) Clear() {
	clear(s.avoids)
	s.word, s.Used = 0, s.Used[:0]
}

// Add makes flows avoid v.
func (s *AvoidSet) Add(v int32) {
	s.avoids[v] = true
	s.word |= 1 << (v & 63)
}

// Avoids reports whether v was added and has not been used since.
func (s *AvoidSet) Avoids(v int32) bool { return s.avoids[v] }

// UndoUses makes flows avoid again the vertices of Used from position from on.
func (s *AvoidSet) UndoUses(from int) {
	for _, v := range s.Used[from:] {
		s.Add(v)
	}
	s.Used = s.Used[:from]
}

func (s *AvoidSet) use(v int32) {
	s.avoids[v] = false
	s.word &^= 1 << (v & 63)
	s.Used = append(s.Used, v)
}
