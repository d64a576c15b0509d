package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdCompletion = command{
	name:      "completion",
	arguments: "bash|zsh",
	summary:   "Print a script for tab completion",
	details: "Put the line for your shell in ~/.bashrc, or in ~/.zshrc after compinit. " +
		"Bash needs the package bash-completion.",
	examples: []string{`eval "$(lomaxc completion bash)"`, `eval "$(lomaxc completion zsh)"`},
	define:   func(*pflag.FlagSet) action { return printCompletionScript },
}

func printCompletionScript(_ context.Context, out *console, args []string) error {
	switch root := (&cobra.Command{Use: "lomaxc"}); args[0] { // a script only asks the program of that name
	case "bash":
		return root.GenBashCompletionV2(out.stdout, true)
	case "zsh":
		return root.GenZshCompletion(out.stdout)
	}
	return problem.Invalid(message.OneOf("shell", args[0], "bash", "zsh"))
}

// offerCompletions goes by the words that stand for the arguments and the values in the help.
func offerCompletions(c *cobra.Command, arguments string) {
	if arguments == "" || strings.Contains(arguments, "|") {
		c.ValidArgsFunction = oneOf(strings.FieldsFunc(arguments, func(r rune) bool { return r == '|' }))
	}
	c.Flags().VisitAll(func(f *pflag.Flag) {
		complete := oneOf(f.Annotations[suggestedValues])
		switch value, _ := pflag.UnquoteUsage(f); {
		case isSwitch(f):
			complete = oneOf([]string{"true", "false"})
		case value == "FILE" || value == "PROGRAM":
			complete = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
		case value == "DIR":
			complete = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
		case strings.Contains(value, "|"):
			complete = oneOf(strings.Split(value, "|"))
		}
		_ = c.RegisterFlagCompletionFunc(f.Name, complete) // the flag exists, and has none yet
	})
}

func oneOf(words []string) cobra.CompletionFunc {
	return cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
}

const suggestedValues = "values"

// suggestValues gives completion some words for a flag that takes others too, or several.
func suggestValues[T ~string](flags *pflag.FlagSet, name string, words ...T) {
	_ = flags.SetAnnotation(name, suggestedValues, asStrings(words)) // the flag exists
}
