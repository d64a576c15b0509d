package model

import "testing"

// UseDegreesForFlows gives every tight model the bounds of a very large one, until the test ends.
func UseDegreesForFlows(t *testing.T) {
	usual := mostExactGates
	mostExactGates = 0
	t.Cleanup(func() { mostExactGates = usual })
}
