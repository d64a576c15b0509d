package main

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

var (
	//go:embed completion.bash
	bashCompletion string
	//go:embed completion.zsh
	zshCompletion string
)

func init() {
	register(command{
		name:      "completion",
		arguments: "bash|zsh",
		summary:   "Print a script for tab completion",
		details:   "Put the line for your shell in ~/.bashrc, or in ~/.zshrc after compinit.",
		examples:  []string{`eval "$(lomaxc completion bash)"`, `eval "$(lomaxc completion zsh)"`},
		define:    func(*pflag.FlagSet) action { return printCompletionScript },
	})
}

func printCompletionScript(_ context.Context, out *console, args []string) error {
	if err := wantArguments(args, "bash|zsh"); err != nil {
		return err
	}
	if err := message.OneOf("shell", args[0], "bash", "zsh"); err != nil {
		return problem.Invalid(err)
	}
	fmt.Fprint(out.stdout, map[string]string{"bash": bashCompletion, "zsh": zshCompletion}[args[0]])
	return nil
}

// completeCommand is the hidden command that the scripts call, so that they never fall behind the
// program. Its arguments are the words after "lomaxc", up to and including the one being typed, with
// --flag=value as three words. It prints "files", "folders", or "words" and then a word a line, each
// with a tab and a description if there is one.
const completeCommand = "__complete"

func printCompletions(w io.Writer, words []string) {
	if len(words) == 0 {
		words = []string{""}
	}
	typed := words[len(words)-1]
	kind, candidates := completions(words[:len(words)-1], typed)
	fmt.Fprintln(w, kind)
	for _, candidate := range candidates {
		if strings.HasPrefix(candidate, typed) {
			fmt.Fprintln(w, candidate)
		}
	}
}

func completions(before []string, typed string) (kind string, candidates []string) {
	if len(before) == 0 || len(before) == 1 && isHelp(before[0]) {
		for _, c := range commands {
			candidates = append(candidates, c.name+"\t"+c.summary)
		}
		return "words", append(candidates, "help\tShow the help of a command")
	}
	c, found := findCommand(before[0])
	if !found {
		return "words", nil
	}
	flags, _ := c.flags()
	if f := flagAwaitingValue(flags, before); f != nil {
		return valuesOf(f)
	}
	switch {
	case strings.HasPrefix(typed, "-"):
		flags.VisitAll(func(f *pflag.Flag) {
			if _, usage := pflag.UnquoteUsage(f); !f.Hidden {
				candidates = append(candidates, "--"+f.Name+"\t"+usage)
			}
		})
		return "words", append(candidates, "--help\tshow the help")
	case strings.Contains(c.arguments, "|"):
		return "words", strings.Split(c.arguments, "|")
	case c.arguments == "":
		return "words", nil
	}
	return "files", nil
}

func flagAwaitingValue(flags *pflag.FlagSet, before []string) *pflag.Flag {
	last := before[len(before)-1]
	hasEquals := last == "="
	if hasEquals {
		last = before[len(before)-2]
	}
	var f *pflag.Flag
	if name, isLong := strings.CutPrefix(last, "--"); isLong {
		f = flags.Lookup(name)
	} else if len(last) == 2 && last[0] == '-' {
		f = flags.ShorthandLookup(last[1:])
	}
	if f != nil && isSwitch(f) && !hasEquals {
		return nil
	}
	return f
}

// valuesOf goes by the word that stands for the value in the help.
func valuesOf(f *pflag.Flag) (kind string, candidates []string) {
	switch value, _ := pflag.UnquoteUsage(f); {
	case isSwitch(f):
		return "words", []string{"true", "false"}
	case value == "FILE" || value == "PROGRAM":
		return "files", nil
	case value == "DIR":
		return "folders", nil
	case strings.Contains(value, "|"):
		return "words", strings.Split(value, "|")
	}
	return "words", f.Annotations[suggestedValues]
}

const suggestedValues = "values"

// suggestValues gives completion some words for a flag that takes others too, or several.
func suggestValues(flags *pflag.FlagSet, name string, words ...string) {
	_ = flags.SetAnnotation(name, suggestedValues, slices.Concat(flags.Lookup(name).Annotations[suggestedValues], words)) // the flag exists
}
