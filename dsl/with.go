package dsl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/message"
)

// fileOptions reads what follows `with`.
func (m *model) fileOptions(from *fromClause) (options FileOptions) {
	var names []string
	for _, option := range graphfile.Options {
		names = append(names, option.Name)
	}
	slices.Sort(names)
	args := m.arguments(spanOf(from.Path), from.Options, "option", names)
	codes := map[string]string{"scale": codeNumber, "encoding": codeUnknownChoice, "columns": codeArgument}
	for _, option := range graphfile.Options {
		if at, value, ok := m.optionValue(args, option); ok {
			if err := option.Set(&options, value); err != nil {
				m.fail(codes[option.Name], at, quote(option.Name)+" cannot be "+quote(value), err.Error())
			}
		}
	}
	return options
}

// optionValue returns the value of an option as its flag would take it, if it is given and not plainly wrong.
func (m *model) optionValue(args *argumentSet, option graphfile.Option) (at span, value string, ok bool) {
	name, choices := option.Name, option.Choices
	if a, given := args.given[name]; given && a.Value == nil && (name == "capacities" || name == "header") {
		at, ok = span{"yes", spanOf(a.Name).start}, true // the name alone means yes
	} else {
		at, ok = args.value(name, false)
	}
	switch {
	case !ok:
		return at, "", false
	case name == "capacities":
		value, ok = m.oneOf(at, name+" value", []string{"yes", "no"})
		return at, strconv.FormatBool(value == "yes"), ok
	case choices != nil:
		value, ok = m.oneOf(at, name+" value", choices)
		return at, value, ok
	case name == "vertex_table":
		return at, m.resolve(at), true
	}
	value, _ = unquoted(at.text)
	return at, value, true
}

// asWithClause spells an option as `graph from` takes it.
func asWithClause(field, value string) string {
	name := strings.TrimPrefix(message.AsFlag(strings.TrimPrefix(field, "FileOptions."), ""), "--")
	clause := "with " + strings.ReplaceAll(name, "-", "_")
	if strings.Contains(value, ",") {
		value = strconv.Quote(value)
	}
	if value != "" {
		clause += " = " + value
	}
	return "`" + clause + "`"
}
