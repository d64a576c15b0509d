package graphfile

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

var ruleCases = []readCase{
	{name: "weights are ignored", text: "a b 2.5\nb c -1", want: "a-b b-c", note: "weights are ignored; --capacities"},
	{name: "spellings of a capacity", text: "a b 3.0\nb c 3,0\nc d 3e0\nd e +3\ne f 3.000", opts: withCapacities,
		want: "a-b:3 b-c:3 c-d:3 d-e:3 e-f:3"},
	{name: "thousands", text: "a;b;1 200\nb;c;1.200,00\nc;d;1,200,000", opts: withCapacities, want: "a-b:1200 b-c:1200 c-d:1200000"},
	{name: "thousands or decimal comma", text: "a\tb\t1,000", opts: withCapacities, fails: "g:1: the capacity `1,000` may be"},
	{name: "thousands or decimal point", text: "a;b;1.000", opts: withCapacities, fails: "`1.000` may be"},
	{name: "fraction", text: "a b 1\nb c 2.5", opts: withCapacities, fails: "g:2: the capacity `2.5` is not a whole number"},
	{name: "negative", text: "a b -2", opts: withCapacities, fails: "`-2` is too small"},
	{name: "huge", text: "a b 1e999", opts: withCapacities, fails: "limit of 1000000000"},
	{name: "a number 0", text: "a b 0\nb c 1",
		fails: "g:1: the number 0 after the ends may mean that there is no edge"},
	{name: "weight 0", text: "from,to,weight\na,b,0\nb,c,1", want: "b-c a", note: "dropped 1 edge of weight 0"},
	{name: "weight 0 kept", text: "from,to,weight\na,b,0\nb,c,1", opts: build.Options{NoEdge: build.NoMarker},
		want: "a-b b-c"},
	{name: "every weight 0", text: "a b 0\nb c 0", want: "a-b b-c"},
	{name: "capacity 0 dropped", text: "a b 0\nb c 1", opts: withCapacities, want: "b-c a", note: "dropped 1 edge of capacity 0"},
	{name: "some weights missing", text: "a b 2\nb c\nc d NA", opts: withCapacities, want: "a-b:2 b-c c-d", note: "g:2: gave capacity 1 to 2 edges"},
	{name: "no weights", text: "a b", opts: withCapacities, want: "a-b", warns: "gives no edge weights"},
	{name: "loops", text: "a b 1\nb b 0.5\nc c 1", opts: withCapacities, want: "a-b c", note: "g:2: dropped 2 loops"},
	{name: "repeats", text: "a b\nb c\nb a\na b", want: "a-b b-c", note: "g:3: merged 2 repeated edges"},
	{name: "repeats that agree", text: "a b 2\nb a 2", opts: withCapacities, want: "a-b:2", note: "--merge sum adds"},
	{name: "repeats that disagree", text: "a b 2\nb a 3", opts: withCapacities, fails: "g:2: `a` -- `b` has capacity 3 here and 2 on line 1"},
	{name: "sum", text: "a b 2\nb a 3\na b 2", opts: build.Options{Capacities: new(true), Merge: build.MergeSum},
		want: "a-b:7"},
	{name: "max", text: "a b 2\nb a 3\na b 2", opts: build.Options{Capacities: new(true), Merge: build.MergeMax},
		want: "a-b:3"},
	{name: "sum past the limit", text: "a b 1e9\nb a 1e9",
		opts: build.Options{Capacities: new(true), Merge: build.MergeSum}, fails: "add up to more than"},
	{name: "merge alone", text: "a b", opts: build.Options{Merge: build.MergeSum}, want: "a-b", warns: "--merge has no effect"},
	{name: "accents match", text: "x Zoe\u0308\nZo\u00eb x\nZoe\u0308 y", want: "x-Zoë Zoë-y"},
	{name: "letter case", text: "Ann Bob\nBob ann", want: "Ann-Bob Bob-ann", warns: "`Ann` and `ann` differ only"},
	{name: "spacing", text: "x,Ann Lee\nx,Ann  Lee", want: "x-Ann Lee x-Ann  Lee", warns: "differ only"},
	{name: "leading zeros", text: "007 1\n7 1\n1 2", want: "007-1 7-1 1-2", warns: "`007` and `7` differ only"},
	{name: "numbers as decimals", text: "1.0 2.000e+00\n2 3.000\n3 3.0", want: "1-2 2-3", note: "dropped 1 loop"},
	{name: "numbers with exponents", text: "1E+00 2\n1 3\n3 2", want: "1-2 1-3 3-2"},
	{name: "full-width digit", text: "1 2\n１ 3\n3 2", want: "1-2 １-3 3-2", warns: "differ only"},
	{name: "numbers that are names", text: "1.1 1.10\n1.10 2.0\n2.0 1.2", want: "1.1-1.10 1.10-2.0 2.0-1.2"},
	{name: "empty", text: " \n", fails: "g: the file is empty"},
	{name: "comments only", text: "# nothing\n", fails: "nothing to read"},
	{name: "unknown format", text: "a b", opts: build.Options{Format: "gmll"}, fails: "did you mean `gml`?"},
	{name: "one column chosen", text: "a b", opts: build.Options{Columns: []string{"1"}}, fails: "two or three columns"},
	{name: "sheet of a text file", text: "a b", opts: build.Options{Sheet: "x"}, want: "a-b", warns: "--sheet has no effect"},
	{name: "escape in a message", text: "a b\n\x1b[2J", fails: "`\\x1b[2J`"},
}

func TestRules(t *testing.T) { checkAll(t, ruleCases) }

func TestNumberedVerticesComeInOrder(t *testing.T) {
	file, err := ReadBytes([]byte("10 2\n2 1\n1 9"), "g", build.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(file.Problem.Names([]int{0, 1, 2, 3}), " "); got != "1 2 9 10" {
		t.Errorf("vertices %s", got)
	}
}

// TestEveryCaseHoweverStored saves each text in the ways that leave its meaning alone.
func TestEveryCaseHoweverStored(t *testing.T) {
	ways := map[string]func(string) string{
		"BOM":  func(text string) string { return "\ufeff" + text },
		"CRLF": func(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") },
		"CR":   func(text string) string { return strings.ReplaceAll(text, "\n", "\r") },
		"UTF-16": func(text string) string {
			encoded, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
			return encoded
		},
	}
	for way, store := range ways {
		for _, c := range textCases() {
			c.text = store(c.text)
			t.Run(way+"/"+c.name, c.check)
		}
	}
}

func TestEveryCaseWithBlankLinesAndPadding(t *testing.T) {
	for _, c := range textCases() {
		isMETIS := slices.ContainsFunc(metisCases, func(m readCase) bool { return m.text == c.text }) // its empty lines are vertices
		if isMETIS || c.fails != "" || strings.Contains(c.name, "across lines") || strings.HasPrefix(c.text, "sep=") {
			continue
		}
		c.text = "\n  " + strings.ReplaceAll(c.text, "\n", " \n\n  ") + " \n \n"
		// Line numbers move.
		for _, message := range []*string{&c.note, &c.warns} {
			if _, rest, found := strings.Cut(*message, ": "); found && strings.HasPrefix(*message, "g:") {
				*message = rest
			}
		}
		t.Run(c.name, c.check)
	}
}
