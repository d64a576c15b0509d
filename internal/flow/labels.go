package flow

// Unlabelled is the label that every vertex starts with.
const Unlabelled = -1

// Labels gives each vertex a number below the count of vertices.
type Labels struct {
	above []int32                    // the label plus one, so that clearing resets it
	words [bitsetVertices + 1]uint64 // on a small graph, the vertices with each label
}

// NewLabels returns n unlabelled vertices.
func NewLabels(n int) *Labels { return &Labels{above: make([]int32, n)} }

// Of is the label of v.
func (l *Labels) Of(v int) int32 { return l.above[v] - 1 }

// Set changes the label of v.
func (l *Labels) Set(v int, label int32) {
	if len(l.above) <= bitsetVertices {
		l.words[l.above[v]] &^= 1 << (v & 63)
		l.words[label+1] |= 1 << (v & 63)
	}
	l.above[v] = label + 1
}

// Clear takes every label off.
func (l *Labels) Clear() {
	clear(l.above)
	clear(l.words[:])
}

// labelClass is the vertices that have one label.
type labelClass struct {
	above []int32
	label int32 // plus one, as in above
}

func (l *Labels) class(label int32) labelClass { return labelClass{l.above, label + 1} }

func (c labelClass) has(v int32) bool      { return c.above[v] == c.label }
func (c labelClass) labelled(v int32) bool { return c.above[v] != 0 }
