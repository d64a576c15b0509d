package message

import "testing"

func TestOnlyOneTakesTheSingular(t *testing.T) {
	for noun, nouns := range map[string]string{"edge": "edges", "isolated vertex": "isolated vertices", "matrix": "matrices", "entry": "entries", "key": "keys"} {
		for n, want := range []string{"0 " + nouns, "1 " + noun, "2 " + nouns} {
			if got := Count(n, noun); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
}
