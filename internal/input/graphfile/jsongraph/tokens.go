package jsongraph

import (
	"errors"
	"io"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// tokens walks JSON, and keeps count of the lines. Its decoder is the standard library's from Go 1.27 on.
type tokens struct {
	text    string
	decoder *jsontext.Decoder

	line, counted int // the line at that offset
}

func newTokens(text string) *tokens {
	text = withoutNaN(withoutComments(text))
	// Python writes half a surrogate pair where a name has one, and a key twice where 1 and "1" are both keys.
	decoder := jsontext.NewDecoder(strings.NewReader(text), jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))
	return &tokens{text: text, decoder: decoder, line: 1}
}

// withoutComments empties the lines that are comments. No string can reach them, as JSON has none that spans lines.
func withoutComments(text string) string {
	if !strings.Contains(text, "#") && !strings.Contains(text, "//") {
		return text
	}
	var out strings.Builder
	for line := range strings.Lines(text) {
		if scan.IsComment(strings.TrimLeft(line, " \t")) {
			line = "\n"
		}
		out.WriteString(line)
	}
	return out.String()
}

// withoutNaN makes null of NaN and a string of Infinity, which Python writes and JSON lacks.
func withoutNaN(text string) string {
	if !strings.Contains(text, "NaN") && !strings.Contains(text, "Infinity") {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	inString := false
	for i := 0; i < len(text); i++ {
		size := 0
		for _, word := range [...]string{"NaN", "Infinity", "-Infinity"} {
			if !inString && strings.HasPrefix(text[i:], word) {
				size = len(word)
			}
		}
		switch {
		case size == len("NaN"):
			out.WriteString("null")
			i += size - 1
		case size > 0:
			out.WriteString(`"` + text[i:i+size] + `"`)
			i += size - 1
		case text[i] == '\\' && i+1 < len(text):
			out.WriteString(text[i : i+2])
			i++
		default:
			inString = inString != (text[i] == '"')
			out.WriteByte(text[i])
		}
	}
	return out.String()
}

// next returns a mark, a string, or as a word a number, true, false or, for null, nothing.
func (t *tokens) next() (scan.Token, error) {
	token, err := t.decoder.ReadToken()
	if err != nil {
		return t.end(err)
	}
	next := scan.Token{Kind: scan.MarkToken, Line: t.lineAt(t.decoder.InputOffset())}
	switch token.Kind() {
	case jsontext.KindString:
		next.Kind, next.Text = scan.StringToken, scan.Trim(token.String())
	case jsontext.KindNumber, jsontext.KindTrue, jsontext.KindFalse:
		next.Kind, next.Text = scan.WordToken, token.String()
	case jsontext.KindNull:
		next.Kind = scan.WordToken
	default:
		next.Text = token.Kind().String()
	}
	if t.depth() > scan.MaxDepth {
		return next, scan.ErrorAt(t.line, scan.ErrTooDeep.Error())
	}
	return next, nil
}

// end is for a token that could not be read.
func (t *tokens) end(err error) (scan.Token, error) {
	syntax, isSyntax := errors.AsType[*jsontext.SyntacticError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return scan.Token{}, scan.ErrorAt(t.line, "the JSON ends early; is the file cut short?")
	case isSyntax && syntax.Err != nil:
		return scan.Token{}, scan.ErrorAt(t.lineAt(syntax.ByteOffset), "this is not valid JSON: "+message.Line(syntax.Err.Error()))
	case errors.Is(err, io.EOF):
		return scan.Token{Line: t.line}, nil
	}
	return scan.Token{}, err
}

// lineAt takes offsets in rising order.
func (t *tokens) lineAt(offset int64) int {
	end := min(max(int(offset), t.counted), len(t.text))
	t.line += strings.Count(t.text[t.counted:end], "\n")
	t.counted = end
	return t.line
}

func (t *tokens) depth() int { return t.decoder.StackDepth() }

// more reports whether another value follows.
func (t *tokens) more() bool { return t.decoder.PeekKind() != jsontext.KindInvalid }

// items calls visit with the first token of each item of the array that has just been opened. What visit leaves of an item is passed over.
func (t *tokens) items(visit func(item scan.Token) error) error {
	depth := t.depth()
	for {
		item, err := t.next()
		if err != nil || t.depth() < depth {
			return err
		}
		if err := visit(item); err != nil {
			return err
		}
		for t.depth() > depth {
			if _, err := t.next(); err != nil {
				return err
			}
		}
	}
}

// members is items for an object.
func (t *tokens) members(visit func(key string, value scan.Token) error) error {
	return t.items(func(key scan.Token) error {
		value, err := t.next()
		if err != nil {
			return err
		}
		return visit(key.Text, value)
	})
}
