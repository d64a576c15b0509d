package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
)

// singleValue refuses a second value for a flag that takes one, where pflag would take the last.
type singleValue struct {
	pflag.Value
	name  string
	first *string
}

// givenTwice is told apart from a bad value, as its message needs no introduction.
type givenTwice struct{ error }

func (v *singleValue) Set(text string) error {
	switch {
	case v.first == nil:
		v.first = &text
		return v.Value.Set(text)
	case text != *v.first:
		return givenTwice{fmt.Errorf("--%s is given twice, as %s and as %s; it takes one value",
			v.name, message.Code(*v.first), message.Code(text))}
	}
	return nil
}

// refuseSecondValue goes by what the flag's help promises.
func refuseSecondValue(f *pflag.Flag) {
	value, usage := pflag.UnquoteUsage(f)
	if value != "NAMES" && value != "LIST" && !strings.HasSuffix(usage, "may be repeated") {
		f.Value = &singleValue{Value: f.Value, name: f.Name}
	}
}

// jsonFlag declares --json, which the console takes up.
func jsonFlag(flags *pflag.FlagSet) { flags.Bool("json", false, "print the result as JSON") }

// tableFlags is jsonFlag for a command whose result is or has a table.
func tableFlags(flags *pflag.FlagSet) {
	jsonFlag(flags)
	flags.Bool("csv", false, "print the result as one table in CSV")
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

// subproblemFlag is shared by solve and compare.
func subproblemFlag(flags *pflag.FlagSet, isLP *bool) {
	flags.Var(either{"subproblem", "flow", "lp", isLP}, "subproblem",
		"Benders: build cuts from max-flows, or from the solver's LP")
}

// either is a choice of two words that is stored as whether it is the second.
type either struct {
	name, first, second string
	isSecond            *bool
}

func (e either) Type() string { return e.first + "|" + e.second }

func (e either) String() string { return map[bool]string{false: e.first, true: e.second}[*e.isSecond] }

func (e either) Set(text string) error {
	*e.isSecond = strings.EqualFold(text, e.second)
	return message.OneOf(e.name, strings.ToLower(text), e.first, e.second)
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

func (c choice[T]) Type() string { return strings.Join(asStrings(c.choices), "|") }

func asStrings[T ~string](words []T) (texts []string) {
	for _, word := range words {
		texts = append(texts, string(word))
	}
	return texts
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

// nameList is a flag that takes vertex names with commas between them, and may be repeated.
// Model.Find turns the names into vertices.
type nameList []string

// nameListFlag declares such a flag. names stays nil unless the flag is given.
func nameListFlag(flags *pflag.FlagSet, names *[]string, name, usage string) {
	flags.Var((*nameList)(names), name, usage)
}

func (l *nameList) Type() string { return "NAMES" }

func (l *nameList) String() string { return message.List(*l) }

func (l *nameList) Set(text string) error {
	names, err := message.ParseList(text)
	*l = append(append(nameList{}, *l...), names...)
	return err
}

// runOptions holds the flags of every command that searches.
type runOptions struct {
	lomaxc.SolveOptions
	timeLimit time.Duration
}

func runFlags(flags *pflag.FlagSet) *runOptions {
	r := limitFlags(flags, "the best set so far")
	flags.Int64Var(&r.Seed, "seed", 0, "seed the heuristics and the solver with `N`")
	return r
}

// limitFlags is runFlags for work that draws no random numbers.
func limitFlags(flags *pflag.FlagSet, partialResult string) *runOptions {
	r := &runOptions{}
	timeFlag(flags, &r.timeLimit, "time-limit", "stop after this much wall time, such as 90s or 5m, with "+partialResult)
	flags.IntVar(&r.Threads, "threads", 0, "use at most `N` threads (default: every core, or the solver's own choice)")
	return r
}

// limit starts the clock.
func (r *runOptions) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.timeLimit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, r.timeLimit)
}

// solve runs the built-in search with a progress line.
func (r *runOptions) solve(ctx context.Context, out *console, model *lomaxc.Model) (*lomaxc.Result, error) {
	var finish func()
	r.Progress, finish = showProgress(out, true, false)
	defer finish()
	return lomaxc.Solve(ctx, model.Problem, r.SolveOptions)
}
