package scan

import (
	"iter"
)

// What parts words, beside white space.
var (
	NoStops   = SetOf("")
	ListStops = SetOf(",;")
)

// Lines yields each line that is not blank, trimmed, with its number.
func (s *Scanner) Lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for s.SkipSpace(); s.Rest != ""; s.SkipSpace() {
			if !yield(s.Line, Trim(s.RestOfLine())) {
				return
			}
		}
	}
}

// Content is Lines without those that are comments.
func (s *Scanner) Content() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for line, content := range s.Lines() {
			if !IsComment(content) && !yield(line, content) {
				return
			}
		}
	}
}

// NextContent consumes the next line that is neither blank nor a comment. At the end it returns 0 and "".
func (s *Scanner) NextContent() (line int, content string) {
	for line, content := range s.Content() {
		return line, content
	}
	return 0, ""
}

// Words splits a line at white space and at the separators. A word in quotes may hold both.
type Words struct {
	Scanner
	Separators *ByteSet
}

// WordsOf returns a splitter for one line.
func WordsOf(line string, separators *ByteSet) Words { return Words{Scanner{Rest: line}, separators} }

// More reports whether a word is left.
func (w *Words) More() bool {
	for w.SkipSpace(); w.Rest != "" && w.Separators[w.Rest[0]]; w.SkipSpace() {
		w.Rest = w.Rest[1:]
	}
	return w.Rest != ""
}

// Next returns the next word, or "" at the end.
func (w *Words) Next() string {
	if !w.More() {
		return ""
	}
	mark := w.Rest[0]
	for end := 1; end < len(w.Rest) && (mark == '"' || mark == '\''); end++ {
		if w.Rest[end] != mark {
			continue
		}
		// Labels hold quote marks with no escape, so only one that ends a word closes.
		if after := w.Rest[end+1:]; after == "" || w.Separators[after[0]] || SpaceAt(after) > 0 {
			word := w.Rest[1:end]
			w.Rest = after
			return word
		} else if mark == '\'' {
			break // it was an apostrophe
		}
	}
	if mark == '"' {
		return w.Take(len(w.Rest))[1:]
	}
	return w.Word(w.Separators)
}
