package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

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

func commandError(typed string) error {
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
	}
	names = append(names, "help")
	word := strings.TrimLeft(typed, "-")
	advice := cmp.Or(prefixHint(word, names), message.Hint(word, names))
	if info, err := os.Stat(typed); err == nil && !info.IsDir() {
		advice = "; did you mean " + message.Code("lomaxc solve "+typed) + "?"
	} else if advice == "" && strings.HasPrefix(typed, "-") {
		advice = "; flags go after the command"
	}
	return problem.Invalid(fmt.Errorf("no command %s%s\n(see `lomaxc help`)", message.Code(typed), advice))
}

func flagError(c command, flags *pflag.FlagSet, err error) error {
	var unknown *pflag.NotExistError
	if errors.As(err, &unknown) {
		err = unknownFlag(c, flags, unknown)
	}
	return problem.Invalid(fmt.Errorf("%w\n(see `lomaxc %s --help`)", err, c.name))
}

func unknownFlag(c command, flags *pflag.FlagSet, unknown *pflag.NotExistError) error {
	name, dashes := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
		dashes = "-"
	}
	var names []string
	flags.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	names = append(names, "--help")
	var elsewhere string
	if owners := commandsWithFlag(name); len(owners) > 0 {
		elsewhere = "; it belongs to " + strings.Join(owners, ", ")
	}
	advice := cmp.Or(prefixHint("--"+name, names), elsewhere, message.Hint("--"+name, names))
	return fmt.Errorf("%s has no flag %s%s", c.name, message.Code(dashes+name), advice)
}

func commandsWithFlag(name string) (owners []string) {
	for _, c := range commands {
		if flags, _ := c.flags(); flags.Lookup(name) != nil || len(name) == 1 && flags.ShorthandLookup(name) != nil {
			owners = append(owners, c.name)
		}
	}
	return owners
}
