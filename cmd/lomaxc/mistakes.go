package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// prefixHint suggests the first name that typed is the start of.
func prefixHint(typed string, names []string) string {
	i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, typed) })
	if i < 0 || strings.Trim(typed, "-") == "" {
		return ""
	}
	return message.Hint(names[i], names)
}

func commandError(root *cobra.Command, typed string) error {
	var names []string
	for _, c := range root.Commands() {
		names = append(names, c.Name())
	}
	word := strings.TrimLeft(typed, "-")
	advice := cmp.Or(prefixHint(word, names), message.Hint(word, names))
	if info, err := os.Stat(typed); err == nil && !info.IsDir() {
		advice = "; did you mean " + message.Code("lomaxc solve "+typed) + "?"
	} else if advice == "" && strings.HasPrefix(typed, "-") {
		advice = "; flags go after the command"
	}
	return problem.Invalid(fmt.Errorf("no command %s%s\n(see `lomaxc help`)", message.Code(typed), advice))
}

func flagError(c *cobra.Command, err error) error {
	if unknown, isUnknown := errors.AsType[*pflag.NotExistError](err); isUnknown {
		err = unknownFlag(c, unknown)
	} else if twice, isTwice := errors.AsType[givenTwice](err); isTwice {
		err = twice
	}
	return problem.Invalid(fmt.Errorf("%w\n(see `%s --help`)", err, c.CommandPath()))
}

func unknownFlag(c *cobra.Command, unknown *pflag.NotExistError) error {
	name, dashes := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
		dashes = "-"
	}
	var names, owners []string
	c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	for _, other := range c.Root().Commands() {
		if other.Flags().Lookup(name) != nil || len(name) == 1 && other.Flags().ShorthandLookup(name) != nil {
			owners = append(owners, other.Name())
		}
	}
	var elsewhere string
	if len(owners) > 0 {
		elsewhere = "; it belongs to " + strings.Join(owners, ", ")
	}
	advice := cmp.Or(prefixHint("--"+name, names), elsewhere, message.Hint("--"+name, names))
	return fmt.Errorf("%s has no flag %s%s", c.Name(), message.Code(dashes+name), advice)
}
