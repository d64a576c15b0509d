package main

import (
	"slices"
	"testing"

	"github.com/lomaxc/lomaxc/internal/message"
)

func TestNameList(t *testing.T) {
	awkward := []string{"Smith, J.", `"`, `say "hi"`, " padded ", "O'Brien", "東京"}
	for text, want := range map[string][]string{
		"":                     {},
		"a,b":                  {"a", "b"},
		" Jean Valjean , b,, ": {"Jean Valjean", "b"},
		`"a,b" , c"d`:          {"a,b", `c"d`},
		message.List(awkward):  awkward,
	} {
		var got nameList
		if err := got.Set(text); err != nil || got == nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
	for _, text := range []string{`"a`, `"a""`, `"a"b`} {
		if err := new(nameList).Set(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
