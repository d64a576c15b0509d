package main

import (
	"errors"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
)

// nameList is a flag that takes vertex names with commas between them, and may be repeated.
// Model.Find turns the names into vertices.
type nameList []string

// nameListFlag declares such a flag. names stays nil unless the flag is given.
func nameListFlag(flags *pflag.FlagSet, names *[]string, name, usage string) {
	flags.Var((*nameList)(names), name, usage)
}

func (l *nameList) Type() string { return "NAMES" }

func (l *nameList) String() string { return message.List(*l) }

// Set reads a list as results print it: a name may stand in double quotes, with its own doubled.
func (l *nameList) Set(text string) error {
	if *l == nil {
		*l = nameList{}
	}
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		name, rest, err := cutName(text)
		if err != nil {
			return err
		}
		if name != "" {
			*l = append(*l, name)
		}
		text = rest
	}
	return nil
}

// cutName splits off the first name of a list and the comma after it.
func cutName(list string) (name, rest string, err error) {
	if list[0] != '"' {
		name, rest, _ = strings.Cut(list, ",")
		return strings.TrimSpace(name), rest, nil
	}
	for rest = list; strings.HasPrefix(rest, `"`); {
		piece, after, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			return "", "", errors.New("a quote is never closed")
		}
		name, rest = name+`"`+piece, after
	}
	stray, rest, _ := strings.Cut(rest, ",")
	if strings.TrimSpace(stray) != "" {
		return "", "", errors.New("a comma must follow a quoted name")
	}
	return name[1:], rest, nil
}
