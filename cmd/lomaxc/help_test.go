package main

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func testRoot() *cobra.Command { return newRoot(newConsole(nil, io.Discard, io.Discard)) }

func TestEveryCommandHasAnExampleAndShowsItsFlags(t *testing.T) {
	for _, c := range testRoot().Commands() {
		var help strings.Builder
		helpPage{Writer: &help, width: usualHelpWidth}.show(c)
		_, examples, _ := strings.Cut(help.String(), "\nExamples:\n")
		if !strings.Contains(examples, "lomaxc "+c.Name()) {
			t.Errorf("the help of %s has no example of it", c.Name())
		}
		c.Flags().VisitAll(func(f *pflag.Flag) {
			var entry strings.Builder
			helpPage{Writer: &entry, width: usualHelpWidth}.flag(f)
			if !f.Hidden && !strings.Contains(help.String(), entry.String()) {
				t.Errorf("the help of %s lacks --%s", c.Name(), f.Name)
			}
		})
	}
}

func TestHelpFitsItsWidthAndKeepsEveryWord(t *testing.T) {
	page := func(width int) string {
		var help strings.Builder
		h := helpPage{Writer: &help, width: width}
		root := testRoot()
		for _, c := range append(root.Commands(), root) {
			h.show(c)
		}
		return help.String()
	}
	letters := strings.NewReplacer("\\\n", "", " ", "", "\n", "").Replace
	for _, width := range []int{40, 60, 80, 100} {
		for line := range strings.SplitSeq(page(width), "\n") {
			if message.Columns(line) > width {
				t.Errorf("%q is wider than %d", line, width)
			}
		}
		if letters(page(width)) != letters(page(1000)) {
			t.Errorf("the help has other words at a width of %d", width)
		}
	}
}

func TestExamplesUseRealFlagsAndFiles(t *testing.T) {
	for _, c := range commands {
		for _, example := range c.examples {
			for stage := range strings.SplitSeq(example, "|") {
				words := strings.Fields(stage)
				if words[0] != "lomaxc" {
					continue
				}
				shown, _, _ := testRoot().Find(words[1:2])
				if !shown.HasParent() {
					t.Fatalf("%s: no such command", example)
				}
				flags := shown.Flags()
				if err := flags.Parse(words[2:]); err != nil {
					t.Errorf("%s: %v", example, err)
				}
				for _, path := range flags.Args() {
					if _, err := os.Stat(testenv.Repo(path)); err != nil && strings.HasPrefix(path, "examples/") && !strings.Contains(path, "*") {
						t.Errorf("%s: %v", example, err)
					}
				}
			}
		}
	}
}

func TestTheManualNamesEveryCommandAndItsOwnFlags(t *testing.T) {
	manual, err := os.ReadFile(testenv.Repo("docs", "commands.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range commands {
		if !strings.Contains(string(manual), "`"+c.name) {
			t.Errorf("docs/commands.md lacks %s", c.name)
		}
		if !slices.Contains([]string{"solve", "explain", "keys", "sweep", "load", "draw"}, c.name) {
			continue // described on a page of its own
		}
		c.build(nil).Flags().VisitAll(func(f *pflag.Flag) {
			if !strings.Contains(string(manual), "`--"+f.Name) {
				t.Errorf("docs/commands.md lacks %s --%s", c.name, f.Name)
			}
		})
	}
}
