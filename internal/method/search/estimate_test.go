package search

import "testing"

func TestOneWildProbeDoesNotDecideTheEstimate(t *testing.T) {
	for name, c := range map[string]struct {
		guesses []guess
		want    float64
	}{
		"a single probe":  {[]guess{{8, 4e9}}, 4e9},
		"probes in line":  {[]guess{{8, 100}, {24, 500}}, 400},
		"the first wild":  {[]guess{{8, 4e9}, {16, 500}, {56, 400}}, 880},
		"the last wild":   {[]guess{{56, 400}, {16, 500}, {8, 4e9}}, 880},
		"two that concur": {[]guess{{8, 1}, {16, 4e9}, {8, 4e9}}, 3e9 + 0.25},
	} {
		if got := clippedMean(c.guesses); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
