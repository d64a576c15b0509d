package flow

import "slices"

// This file finds minimum vertex cuts. By Menger's theorem, the fewest vertices that part the sources from the
// terminals are as many as the most paths between them that share no vertex. Each vertex is split into an entry and an
// exit, joined by an arc of capacity 1, and paths are added as in a maximum flow. A search back from the terminals then
// gives the cut farthest from the sources: the vertices of which it reaches only one half. Adding a source leaves the
// paths from there on valid, so each cut of a nested series starts from the paths of the one before.

// DisjointPaths finds minimum vertex cuts between a growing set of sources and some terminals, among
// the vertices present in a network. A terminal may be in a cut, and a source may not.
type DisjointPaths struct {
	network    *Network
	isSource   []bool
	isTerminal []bool
	sources    []int32
	terminals  []int32
	before     []int32 // on the path through each vertex, the one nearer to the sources; or noPath
	after      []int32 // the one nearer to the terminals; set only to find a cut

	// A search visits half-vertices: 2v is where it enters v, and 2v+1 where it leaves.
	cameFrom []int32
	queue    []int32
}

const (
	noPath    = -1
	pathEnd   = -2
	unreached = -3
)

// NewDisjointPaths returns a finder that follows the removals made in network. Call Clear after any.
func NewDisjointPaths(network *Network) *DisjointPaths {
	n := len(network.degree)
	return &DisjointPaths{
		network: network, isSource: make([]bool, n), isTerminal: make([]bool, n), before: slices.Repeat([]int32{noPath}, n),
		after: make([]int32, n), cameFrom: slices.Repeat([]int32{unreached}, 2*n),
	}
}

// Clear forgets the sources, the terminals and the paths.
func (d *DisjointPaths) Clear() {
	clear(d.isSource)
	clear(d.isTerminal)
	d.sources, d.terminals = d.sources[:0], d.terminals[:0]
	for v := range d.before {
		d.before[v] = noPath
	}
}

// AddSource may be called at any time. A terminal that becomes a source is a terminal no more.
func (d *DisjointPaths) AddSource(v int) {
	if !d.isSource[v] {
		d.isSource[v] = true
		d.sources = append(d.sources, int32(v))
	}
}

// AddTerminal must come before the first cut.
func (d *DisjointPaths) AddTerminal(v int) {
	if !d.isTerminal[v] {
		d.isTerminal[v] = true
		d.terminals = append(d.terminals, int32(v))
	}
}

// IsSource reports whether v is a source.
func (d *DisjointPaths) IsSource(v int) bool { return d.isSource[v] }

// IsTerminal reports whether v was added as a terminal.
func (d *DisjointPaths) IsTerminal(v int) bool { return d.isTerminal[v] }

// FarthestCut returns the minimum cut that is farthest from the sources, and makes a source of all on
// their side. It returns nil, having searched little, if that cut has more than most vertices.
func (d *DisjointPaths) FarthestCut(most int) (cut []int) {
	paths := 0
	for _, v := range d.terminals {
		if !d.isSource[v] && d.before[v] != noPath {
			paths++
		}
	}
	for paths <= most && d.addPath() {
		paths++
	}
	if paths > most {
		return nil
	}
	d.searchBack()
	for v := range d.isSource {
		if d.cameFrom[2*v] == unreached {
			d.AddSource(v)
		} else if d.cameFrom[2*v+1] == unreached {
			cut = append(cut, v)
		}
	}
	return cut
}

func (d *DisjointPaths) restartSearch() {
	for _, half := range d.queue {
		d.cameFrom[half] = unreached
	}
	d.queue = d.queue[:0]
}

func (d *DisjointPaths) reach(half, from int32) {
	if d.cameFrom[half] == unreached && d.network.present[half/2] {
		d.cameFrom[half] = from
		d.queue = append(d.queue, half)
	}
}

// expand follows the residual arcs out of a half-vertex. back links each path toward the search's start.
func (d *DisjointPaths) expand(half int32, back []int32) {
	v := half / 2
	switch {
	case half%2 == 1:
		for _, arc := range d.network.Arcs(int(v)) {
			if !d.isSource[arc.Head] {
				d.reach(2*arc.Head, half)
			}
		}
		if !d.isSource[v] {
			d.reach(2*v, half)
		}
	case back[v] == noPath:
		d.reach(2*v+1, half)
	case back[v] != pathEnd:
		d.reach(2*back[v]+1, half)
	}
}

func (d *DisjointPaths) addPath() bool {
	d.restartSearch()
	for _, v := range d.sources {
		d.reach(2*v+1, pathEnd)
	}
	for next := 0; next < len(d.queue); next++ {
		half := d.queue[next]
		if v := half / 2; d.isTerminal[v] && !d.isSource[v] && d.before[v] == noPath {
			d.augment(half)
			return true
		}
		d.expand(half, d.before)
	}
	return false
}

func (d *DisjointPaths) augment(last int32) {
	for half := last; half != pathEnd; half = d.cameFrom[half] {
		switch from := d.cameFrom[half]; {
		case half%2 == 1:
		case from/2 == half/2:
			d.before[half/2] = noPath
		default:
			d.before[half/2] = from / 2
		}
	}
}

// searchBack reaches all that could still send a path to a terminal.
func (d *DisjointPaths) searchBack() {
	for v := range d.after {
		d.after[v] = noPath
	}
	for v, before := range d.before {
		if before != noPath && !d.isSource[v] {
			d.after[before] = int32(v)
			if d.isTerminal[v] {
				d.after[v] = pathEnd
			}
		}
	}
	d.restartSearch()
	for _, v := range d.terminals {
		if !d.isSource[v] {
			d.reach(2*v, pathEnd)
		}
	}
	for next := 0; next < len(d.queue); next++ {
		d.expand(d.queue[next], d.after)
	}
}
