package scan

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
)

// LineError is a fault at a line of the file, or at a row of a sheet.
type LineError struct {
	Line int
	err  error
}

func (e *LineError) Error() string { return e.err.Error() }
func (e *LineError) Unwrap() error { return e.err }

// ErrorAt returns the error for a fault at a line.
func ErrorAt(line int, message string) error { return &LineError{line, errors.New(message)} }

// AdviceAt is ErrorAt with advice that mentions options, as message.OptionError takes it.
func AdviceAt(line int, cause, advice string) error {
	return &LineError{line, message.OptionError(cause, advice)}
}

// Tally counts the cases of something that is reported once, at the first of them.
type Tally struct{ Count, line int }

// Add counts a case at a line.
func (t *Tally) Add(line int) {
	if t.Count == 0 || line < t.line {
		t.line = line
	}
	t.Count++
}

// First is the line of the first case.
func (t Tally) First() int { return t.line }

// Report fills the %s of message with the count and the noun, if there was any case.
func (t Tally) Report(tell func(line int, text string), text, noun string) {
	if t.Count > 0 {
		tell(t.line, fmt.Sprintf(text, message.Count(t.Count, noun)))
	}
}

// Quote shows a piece of the file in a message, cut short if it is long.
func Quote(text string) string {
	const longest = 60
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return message.Code(text)
}

// QuoteAll shows the first few of a list.
func QuoteAll(words []string) string {
	const most = 12
	var shown []string
	for _, word := range words[:min(len(words), most)] {
		shown = append(shown, Quote(word))
	}
	if len(words) > most {
		shown = append(shown, "...")
	}
	return strings.Join(shown, ", ")
}

var plainWord = regexp.MustCompile(`^-?[\pL\d_][\pL\d_.]{0,40}$`)

// IsPlain reports whether a piece of the file can stand in a hint as it is, for any shell and in a model.
func IsPlain(word string) bool { return plainWord.MatchString(word) }

// Argument spells a piece of the file as the value of an option in a hint.
func Argument(word string) string {
	if key := ColumnKey(word); !IsPlain(word) && IsPlain(key) {
		return key // names match in this spelling too
	} else if !IsPlain(word) {
		return "NAME"
	}
	return word
}

// CutShort is the error for a file that has fewer of something than a line of it declares.
func CutShort(line, declared, found int, noun string) error {
	return ErrorAt(line, fmt.Sprintf("this line declares %s, but the file has %d; is it cut short?", message.Count(declared, noun), found))
}
