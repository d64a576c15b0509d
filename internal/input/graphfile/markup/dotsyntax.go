package markup

import (
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

var (
	dotStops   = scan.SetOf("{}[]=;,:\"<>+-/#!$%&'()*?@\\^`|~")
	dotEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")
)

// dotLexer holds the next token of a DOT file. A fault ends the tokens and is kept in err.
type dotLexer struct {
	scan.Scanner
	scan.Token
	err        error
	afterToken int // how much text was left right after the token
}

// next returns the token held and moves on.
func (l *dotLexer) next() scan.Token {
	current := l.Token
	l.skipComments()
	l.Token = scan.Token{Line: l.Scanner.Line}
	switch {
	case l.Rest == "" || l.err != nil:
	case l.Rest[0] == '"':
		l.Kind, l.Text = scan.StringToken, l.quoted()
	case l.Rest[0] == '<':
		l.Kind, l.Text = scan.StringToken, l.html()
	case strings.HasPrefix(l.Rest, "--") || strings.HasPrefix(l.Rest, "->"):
		l.Kind, l.Text = scan.MarkToken, l.Take(2)
	case len(l.Rest) > 1 && l.Rest[0] == '-' && (scan.IsDigit(l.Rest[1]) || l.Rest[1] == '.') && !l.gluedTo(current):
		l.Accept("-")
		l.Kind, l.Text = scan.WordToken, "-"+l.Word(dotStops)
	case dotStops[l.Rest[0]]:
		l.Kind, l.Text = scan.MarkToken, l.Take(1)
	default:
		l.Kind, l.Text = scan.WordToken, l.Word(dotStops)
	}
	l.afterToken = len(l.Rest)
	if l.err != nil {
		l.Kind = scan.EndToken
	}
	return current
}

// gluedTo reports whether the rest follows a word with no space. Graphviz reads node-1 as the two
// vertices node and -1, which nobody means.
func (l *dotLexer) gluedTo(previous scan.Token) bool {
	return previous.Kind == scan.WordToken && len(l.Rest) == l.afterToken
}

func (l *dotLexer) skipComments() {
	for l.SkipSpace(); l.err == nil && l.Rest != "" && (l.Rest[0] == '/' || l.Rest[0] == '#'); l.SkipSpace() {
		switch {
		case l.Accept("#") || l.Accept("//"):
			l.RestOfLine()
		case strings.HasPrefix(l.Rest, "/*"):
			l.err = l.SkipBlock()
		default:
			return
		}
	}
}

// quoted reads a string, or several joined with +.
func (l *dotLexer) quoted() string {
	text := l.oneString()
	l.skipComments()
	if !strings.HasPrefix(l.Rest, "+") {
		return text
	}
	joined := []byte(text)
	for ; l.err == nil && l.Accept("+"); l.skipComments() {
		l.skipComments()
		if !strings.HasPrefix(l.Rest, `"`) {
			l.err = scan.ErrorAt(l.Scanner.Line, "expected a string after `+`")
			break
		}
		joined = append(joined, l.oneString()...)
	}
	return string(joined)
}

func (l *dotLexer) oneString() string {
	escaped := false
	for end := 1; end < len(l.Rest); end++ {
		switch l.Rest[end] {
		case '\\':
			escaped = true
			end++
		case '"':
			inside := l.Take(end + 1)[1:end]
			if escaped {
				return dotEscapes.Replace(inside)
			}
			return inside
		}
	}
	l.err = scan.ErrorAt(l.Scanner.Line, "the string that opens here is never closed")
	return ""
}

func (l *dotLexer) html() string {
	depth := 0
	for end := range len(l.Rest) {
		switch l.Rest[end] {
		case '<':
			depth++
		case '>':
			depth--
			if depth == 0 {
				return l.Take(end + 1)[1:end]
			}
		}
	}
	l.err = scan.ErrorAt(l.Scanner.Line, "the `<` here is never closed")
	return ""
}

func (l *dotLexer) acceptMark(mark string) bool {
	if !l.IsMark(mark) {
		return false
	}
	l.next()
	return true
}
