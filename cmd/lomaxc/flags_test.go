package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
)

// anyValue takes whatever it is given, under the type of the value that it stands in for.
type anyValue struct{ pflag.Value }

func (anyValue) Set(string) error { return nil }

func TestOnlyAListTakesASecondValue(t *testing.T) {
	lists := " protect unprotect require constraint columns where remove start-from keys solver-option slurm-option " +
		"slurm-setup" +
		" keys:key compare:solvers compare:methods compare:formulations compare:formats compare:seeds compare:big-m" +
		" compare:solver-command compare:solver-path "
	for _, c := range testRoot().Commands() {
		c.Flags().VisitAll(func(f *pflag.Flag) {
			if single, isSingle := f.Value.(*singleValue); isSingle {
				single.Value = anyValue{single.Value}
			} else {
				f.Value = anyValue{f.Value}
			}
			isList := strings.Contains(lists, " "+f.Name+" ") || strings.Contains(lists, " "+c.Name()+":"+f.Name+" ")
			if err := c.ParseFlags([]string{"--" + f.Name + "=a", "--" + f.Name + "=b"}); isList != (err == nil) {
				t.Errorf("%s --%s, given twice: %v", c.Name(), f.Name, err)
			}
		})
	}
}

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
