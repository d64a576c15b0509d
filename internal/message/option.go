// Package message words what lomaxc tells a person. It counts nouns, suggests the word that was meant, keeps users' text from
// acting as anything but text, and names an option as its reader sets it: a field in Go, a flag on the command line.
package message

import (
	"cmp"
	"regexp"
	"strings"
)

// mention is {Field} or {Field value}.
var mention = regexp.MustCompile(`\{([\w.]+)(?: ([^}]*))?\}`)

type optionError struct{ cause, advice string }

// OptionError is the cause and then the advice, which mentions options as {Field} or {Field value}. Only the
// cause may hold the user's text.
func OptionError(cause, advice string) error { return &optionError{cause, advice} }

func (e *optionError) Error() string { return e.spelled(AsField) }

func (e *optionError) spelled(spell Spelling) string {
	return e.cause + mention.ReplaceAllStringFunc(e.advice, func(text string) string {
		parts := mention.FindStringSubmatch(text)
		return spell(parts[1], parts[2])
	})
}

// Spelling writes an option, and a value unless that is empty.
type Spelling func(field, value string) string

// AsField is the spelling for Go callers.
func AsField(field, value string) string {
	if value == "" {
		return "the option " + field
	}
	return "the option " + field + " = " + value
}

// AsFlag is the spelling for the command line: a field's words in lower case, with a few exceptions.
func AsFlag(field, value string) string {
	words := strings.ToLower(wordStart.ReplaceAllString(field, "$1-$2"))
	flag := "--" + cmp.Or(irregularFlags[field], words)
	switch value {
	case "":
		return flag
	case "false":
		return flag + "=false"
	}
	return flag + " " + value
}

var irregularFlags = map[string]string{
	"ObjSense": "objsense", "AMPLSolver": "ampl-solver", "FileOptions.Format": "input-format", "Shown": "show",
}

var wordStart = regexp.MustCompile(`([a-z])([A-Z])`)

// Spelled is the text of an error, with the options that it and its causes mention in another spelling.
func Spelled(err error, spell Spelling) string {
	var causes []error
	switch e := err.(type) { //nolint:errorlint // this walks the tree itself
	case *optionError:
		return e.spelled(spell)
	case interface{ Unwrap() error }:
		causes = []error{e.Unwrap()}
	case interface{ Unwrap() []error }:
		causes = e.Unwrap()
	}
	message := err.Error()
	for _, cause := range causes {
		if cause != nil {
			message = strings.Replace(message, cause.Error(), Spelled(cause, spell), 1)
		}
	}
	return message
}
