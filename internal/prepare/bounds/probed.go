package bounds

import "slices"

// Implied is a bound in the two cases of one vertex.
type Implied[T Pair | int64] struct{ IfKept, IfRemoved T }

// Probed holds the least bounds on each pair and each sender, from the flows at every allowed set. In its lists by vertex,
// the key counts as kept in every set, and as removed in the empty set alone.
type Probed struct {
	Sets int64
	// IsLinear says that at most one vertex can go. A bound IfRemoved is then that of one set, and so exact.
	IsLinear bool

	vertices, key int
	pairs         []Implied[Pair]
	senders       []Implied[int64]
}

func newProbed(n, key int) *Probed {
	return &Probed{
		vertices: n, key: key,
		pairs: slices.Repeat([]Implied[Pair]{{NoLoad, NoLoad}}, n*n*(n-1)/2), senders: make([]Implied[int64], n*n),
	}
}

// OfPair bounds two gates, by vertex.
func (p *Probed) OfPair(g, h int) []Implied[Pair] {
	place := max(g, h)*(max(g, h)-1)/2 + min(g, h)
	return p.pairs[place*p.vertices:][:p.vertices]
}

// OfSender bounds, by vertex, the weighted load of all pairs that have an end at a gate or at one of its leaves.
func (p *Probed) OfSender(g int) []Implied[int64] { return p.senders[g*p.vertices:][:p.vertices] }

// Between bounds two gates at every set.
func (p *Probed) Between(g, h int) Pair { return p.OfPair(g, h)[p.key].IfKept }

// Initial bounds two gates where nothing is removed.
func (p *Probed) Initial(g, h int) Pair { return p.OfPair(g, h)[p.key].IfRemoved }

// MostSent bounds a sender at every set.
func (p *Probed) MostSent(g int) int64 { return p.OfSender(g)[p.key].IfKept }

func (p *Probed) merge(other *Probed) {
	for at, pair := range other.pairs {
		p.pairs[at].IfKept.include(pair.IfKept)
		p.pairs[at].IfRemoved.include(pair.IfRemoved)
	}
	for at, sender := range other.senders {
		p.senders[at].IfKept = max(p.senders[at].IfKept, sender.IfKept)
		p.senders[at].IfRemoved = max(p.senders[at].IfRemoved, sender.IfRemoved)
	}
}
