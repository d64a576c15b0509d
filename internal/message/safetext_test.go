package message

import "testing"

func TestTextStaysText(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Line("Андреј 焹"), "Андреј 焹"},
		{Line("a\x1b[2Jb\n"), `a\x1b[2Jb\n`},
		{Line("a\u202eb\u009b"), `a\u202eb\u009b`},
		{Lines("a\tb\n\rc"), "a\tb\n\\rc"},
		{List([]string{"Jean Valjean", "Smith, J", `6"`, " x"}), `Jean Valjean, "Smith, J", "6""", " x"`},
		{Cell("=1+1"), "'=1+1"},
		{Cell(" @sum"), "' @sum"},
		{Cell("a=b"), "a=b"},
		{Cell(""), ""},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
