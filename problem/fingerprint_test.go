package problem_test

import (
	"testing"

	"github.com/lomaxc/lomaxc/problem"
)

// Name maps, checkpoints and studies store the fingerprint, so a change to it would orphan them all.
func TestTheFingerprintIsThatOfEveryRelease(t *testing.T) {
	p := path()
	p.Vertices[0] = problem.Vertex{Name: "Zoë B", Weight: 3, Cost: 2, Protected: true, Alias: "z"}
	p.Edges[1].Capacity = 7
	p.Constraints = []problem.Constraint{
		problem.Require(3),
		{Terms: []problem.Term{{Vertex: 2, Coefficient: -2}, {Vertex: 0, Coefficient: 5}}, Relation: problem.AtMost, RightHandSide: -1},
	}
	const released = "d56e99e351d51b7d9096399841534b3eecbb592a07b0d4ef31e6977f1daa16d1"
	if got := p.Fingerprint(); got != released {
		t.Errorf("the fingerprint is %s, and was %s", got, released)
	}
}
