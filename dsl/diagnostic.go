package dsl

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/internal/message"
)

// Diagnostic is one error or warning about a model file.
type Diagnostic struct {
	Code    string // such as "E201"; it keeps its meaning in every release, and starts with W for a warning
	File    string
	Line    int // from 1
	Column  int // from 1, in characters
	Message string
	Help    string // the likely fix

	excerpt, marker string
}

// String shows the position and the message, the source line with a marker, and the likely fix.
func (d Diagnostic) String() string {
	number := fmt.Sprint(d.Line)
	margin := strings.Repeat(" ", len(number))
	text := fmt.Sprintf("%s:%d:%d: %s [%s]\n  %s | %s\n  %s | %s",
		message.Line(d.File), d.Line, d.Column, d.Message, d.Code, number, d.excerpt, margin, d.marker)
	if d.Help != "" {
		text += " " + d.Help
	}
	return text
}

// Error holds the errors of a model file, in the order of its lines.
type Error struct {
	Diagnostics []Diagnostic
	Truncated   bool // reading stopped early, so there may be more
}

func (e *Error) Error() string {
	var parts []string
	for _, d := range e.Diagnostics {
		parts = append(parts, d.String())
	}
	if e.Truncated {
		parts = append(parts, fmt.Sprintf("stopped after %d errors", len(e.Diagnostics)))
	} else if len(parts) > 1 {
		parts = append(parts, fmt.Sprintf("%d errors", len(parts)))
	}
	return strings.Join(parts, "\n")
}

// showLine returns the part of a source line around a marked piece, and the marker to go below it.
func showLine(before, marked, after string) (excerpt, marker string) {
	const reach = 60
	if tail := lastRunes(before, reach); tail != before {
		before = "..." + tail
	}
	if head := firstRunes(marked, reach); head != marked {
		marked, after = head, "..."
	} else if head := firstRunes(after, reach); head != after {
		after = head + "..."
	}
	before, marked, after = printable(before), printable(marked), printable(after)
	return strings.TrimRight(before+marked+after, " "), strings.Repeat(" ", message.Columns(before)) + strings.Repeat("^", max(message.Columns(marked), 1))
}

func printable(text string) string { return message.Line(strings.ReplaceAll(text, "\t", "    ")) }

func firstRunes(text string, count int) string {
	for i := range text {
		count--
		if count < 0 {
			return text[:i]
		}
	}
	return text
}

func lastRunes(text string, count int) string {
	const longestRune = 4
	runes := []rune(text[max(0, len(text)-longestRune*(count+1)):])
	return string(runes[max(0, len(runes)-count):])
}

// quote marks a piece of the source inside a message.
func quote(text string) string {
	if head := firstRunes(text, 40); head != text {
		text = head + "..."
	}
	return message.Code(text)
}

func didYouMean(word string) string { return "did you mean " + quote(word) + "?" }

// The codes are listed in docs/language.md. A code is never given a new meaning.
const (
	codeCharacter        = "E101"
	codeUnclosedQuote    = "E102"
	codeEscape           = "E103"
	codeSyntax           = "E104"
	codeUnknownStatement = "E105"
	codeMisplaced        = "E106"
	codeUnclosedGraph    = "E107"
	codeArrow            = "E108"
	codeNoEdge           = "E109"
	codeVersion          = "E110"

	codeUnknownVertex   = "E201"
	codeEmptyName       = "E202"
	codeNumber          = "E203"
	codeRange           = "E204"
	codeRepeated        = "E205"
	codeConflict        = "E206"
	codeNoGraph         = "E207"
	codeKeyInConstraint = "E208"
	codeAmbiguousSum    = "E209"

	codeUnknownChoice = "E301"
	codeArgument      = "E302"
	codeNoKey         = "E303"
	codeGraphFile     = "E304"
	codeIncludeCycle  = "E305"
	codeLimit         = "E306"

	codeLoop          = "W401"
	codeRepeatedEdge  = "W402"
	codeLookalike     = "W403"
	codeRunOn         = "W404"
	codeUnusedOptions = "W405"
	codeRepeatedName  = "W406"
)

const (
	maxErrors          = 25
	maxWarningsPerCode = 5
)

// reporter collects the diagnostics of one file.
type reporter struct {
	file, text string
	errors     []Diagnostic
	included   *Error // of the model file that this one reads
	warnings   []Diagnostic
	warned     map[string]int // by code, including those left out
	stopped    bool
}

func (r *reporter) fail(code string, at span, message, help string) {
	if !r.stopped {
		r.errors = append(r.errors, r.diagnostic(code, at, message, help))
		r.stopped = len(r.errors) == maxErrors
	}
}

// abort reports input past a limit, after which nothing more is read.
func (r *reporter) abort(at span, message, help string) {
	r.fail(codeLimit, at, message, help)
	r.stopped = true
}

// skipsWarning counts a warning that would be left out, which saves the work of wording it.
func (r *reporter) skipsWarning(code string) bool {
	if r.warned[code] < maxWarningsPerCode {
		return false
	}
	r.warned[code]++
	return true
}

func (r *reporter) warn(code string, at span, message, help string) {
	if !r.skipsWarning(code) {
		r.warned[code]++
		r.warnings = append(r.warnings, r.diagnostic(code, at, message, help))
	}
}

func (r *reporter) diagnostic(code string, at span, message, help string) Diagnostic {
	before := r.text[strings.LastIndexByte(r.text[:at.start], '\n')+1 : at.start]
	rest, _, _ := strings.Cut(r.text[at.start:], "\n")
	length := min(len(at.text), len(rest))
	d := Diagnostic{
		Code: code, File: r.file, Line: r.line(at.start), Column: utf8.RuneCountInString(before) + 1,
		Message: message, Help: help,
	}
	d.excerpt, d.marker = showLine(before, rest[:length], rest[length:])
	return d
}

func (r *reporter) line(offset int) int { return strings.Count(r.text[:offset], "\n") + 1 }

// tokenAt returns the token that starts at offset.
func (r *reporter) tokenAt(offset int) span {
	return (&scanner{r.text, offset}).next().span
}

// failure returns the errors so far, or nil if there are none.
func (r *reporter) failure() *Error {
	if len(r.errors) == 0 {
		return r.included
	}
	inner := cmp.Or(r.included, &Error{})
	return &Error{
		Diagnostics: slices.Concat(inner.Diagnostics, inOrder(r.errors)),
		Truncated:   inner.Truncated || len(r.errors) == maxErrors,
	}
}

// warningTexts returns the warnings in order, and how many of each kind were left out.
func (r *reporter) warningTexts() []string {
	var texts, more []string
	for _, d := range inOrder(r.warnings) {
		texts = append(texts, d.String())
	}
	for code, count := range r.warned {
		if count > maxWarningsPerCode {
			more = append(more, fmt.Sprintf("%s: %d more of the same kind [%s]", r.file, count-maxWarningsPerCode, code))
		}
	}
	slices.Sort(more)
	return append(texts, more...)
}

func inOrder(diagnostics []Diagnostic) []Diagnostic {
	slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return diagnostics
}
