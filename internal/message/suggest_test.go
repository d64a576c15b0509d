package message

import "testing"

func TestClosest(t *testing.T) {
	candidates := []string{"solve", "solvers", "Kay", "1", "12"}
	for word, want := range map[string]string{
		"slove": "solve", "solver": "solve", "Kai": "Kay", "KAY": "Kay", "7": "", "emit": "", "": "",
	} {
		if got, _ := Closest(word, candidates); got != want {
			t.Errorf("Closest(%q) = %q, want %q", word, got, want)
		}
	}
}

func TestOneOf(t *testing.T) {
	if err := OneOf("solver", "cbc", "highs", "cbc"); err != nil {
		t.Error(err)
	}
	const want = "no solver `hihgs` (the choices are highs, cbc); did you mean `highs`?"
	if err := OneOf("solver", "hihgs", "highs", "cbc"); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestHintOffersNamesThatContainTheWord(t *testing.T) {
	names := []string{"Mohamed Atta", "Attar", "Wail Alshehri", "Waleed Alshehri", "Nawaf"}
	for word, want := range map[string]string{
		"atta": "`Mohamed Atta` or `Attar`", "shehri": "`Wail Alshehri` or `Waleed Alshehri`", "NAWAF": "`Nawaf`",
		"a": "",
	} {
		if want != "" {
			want = "; did you mean " + want + "?"
		}
		if got := Hint(word, names); got != want {
			t.Errorf("Hint(%q) = %q, want %q", word, got, want)
		}
	}
}
