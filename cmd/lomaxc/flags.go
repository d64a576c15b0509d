package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
)

// parseFlags refuses a second value for a flag that takes one, where pflag would take the last.
func parseFlags(flags *pflag.FlagSet, args []string) error {
	values := map[*pflag.Flag]string{}
	return flags.ParseAll(args, func(f *pflag.Flag, value string) error {
		first, isRepeated := values[f]
		switch {
		case !isRepeated || takesSeveral(f):
			values[f] = value
			return flags.Set(f.Name, value)
		case value != first:
			return fmt.Errorf("--%s is given twice, as %s and as %s; it takes one value",
				f.Name, message.Code(first), message.Code(value))
		}
		return nil
	})
}

// takesSeveral goes by what the flag's help promises.
func takesSeveral(f *pflag.Flag) bool {
	value, usage := pflag.UnquoteUsage(f)
	return value == "NAMES" || value == "LIST" || strings.HasSuffix(usage, "may be repeated")
}

func jsonFlag(flags *pflag.FlagSet) *bool {
	return flags.Bool("json", false, "print the result as JSON")
}

// tableFlags is jsonFlag for a command whose result is or has a table. The console takes up --csv.
func tableFlags(flags *pflag.FlagSet) (asJSON *bool) {
	asJSON = jsonFlag(flags)
	flags.Bool("csv", false, "print the result as one table in CSV")
	return asJSON
}

// isOn is false also for a switch that the command lacks.
func isOn(flags *pflag.FlagSet, name string) bool {
	on, _ := flags.GetBool(name)
	return on
}

// everyCommandsAliases keep earlier spellings working. Help and completion show only the usual ones.
var everyCommandsAliases = map[string]string{"output": "out"}

func (c command) usualSpelling(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	return pflag.NormalizedName(cmp.Or(c.aliases[name], everyCommandsAliases[name], name))
}

// outputFlag declares a flag that names a file to write. An empty name, as from an unset shell
// variable, is refused rather than taken for no file.
func outputFlag(flags *pflag.FlagSet, path *string, name, usage string) {
	flags.Func(name, usage, func(text string) error {
		*path = text
		if text == "" {
			return errors.New("give a file name")
		}
		return nil
	})
}

// choice is a flag that takes one of a few words. Help and shell completion read them from Type.
type choice[T ~string] struct {
	name    string
	value   *T
	choices []T
}

// choiceFlag declares a flag that stores one of the choices in value, whose content is the default.
func choiceFlag[T ~string](flags *pflag.FlagSet, value *T, name, usage string, choices ...T) {
	flags.Var(choice[T]{name, value, choices}, name, usage)
}

func (c choice[T]) String() string { return string(*c.value) }

func (c choice[T]) Type() string {
	words := make([]string, len(c.choices))
	for i, word := range c.choices {
		words[i] = string(word)
	}
	return strings.Join(words, "|")
}

func (c choice[T]) Set(text string) error {
	*c.value = T(strings.ToLower(text))
	return message.OneOf(c.name, *c.value, c.choices...)
}

// timeSpan is a flag that takes 90s, 5m, or plain seconds.
type timeSpan time.Duration

func timeFlag(flags *pflag.FlagSet, value *time.Duration, name, usage string) {
	flags.Var((*timeSpan)(value), name, usage)
}

func (t *timeSpan) Type() string { return "TIME" }

func (t *timeSpan) String() string {
	if *t == 0 {
		return ""
	}
	return time.Duration(*t).String()
}

func (t *timeSpan) Set(text string) error {
	span, err := time.ParseDuration(text)
	if seconds, plainErr := strconv.ParseFloat(text, 64); plainErr == nil && math.Abs(seconds) < 1e9 {
		span, err = time.Duration(seconds*float64(time.Second)), nil
	}
	if err != nil || span <= 0 {
		return errors.New("give a time above zero, such as 90s, 5m or 2.5 (seconds)")
	}
	*t = timeSpan(span)
	return nil
}
