package dsl

import (
	"fmt"
	"strings"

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
