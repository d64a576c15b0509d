package dsl

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

const (
	tokenEnd     = lexer.EOF        // the end of the file
	tokenWord    = lexer.EOF - iota // a keyword, a number or a bare name
	tokenQuoted                     // a name or a path, with its quotes
	tokenList                       // two or more names with commas between them
	tokenFormula                    // what follows `constraint`
	tokenMark                       // -- { } ( ) , ; =
	tokenBreak                      // the end of a line
	tokenBad                        // anything else, such as -> or a quote that is never closed
)

// span is a piece of the source, and the byte offset where it starts.
type span struct {
	text  string
	start int
}

func (s span) end() int { return s.start + len(s.text) }

type token struct {
	kind lexer.TokenType
	span
}

func (t token) isName() bool { return t.kind == tokenWord || t.kind == tokenQuoted }

func (t token) isWord(keyword string) bool {
	return t.kind == tokenWord && strings.EqualFold(t.text, keyword)
}

// closesStatement reports whether nothing that follows t can belong to the statement before it.
func (t token) closesStatement() bool {
	return t.kind == tokenEnd || t.kind == tokenBreak || t.text == ";"
}

// scanner cuts the source into tokens. Copying it keeps its place.
type scanner struct {
	source string
	offset int
}

func (s *scanner) next() token {
	s.skipBlanks()
	start := s.offset
	kind, length := measure(s.source[start:])
	s.offset += length
	return token{kind, span{s.source[start:s.offset], start}}
}

// nextOnAnyLine is next for places where a statement cannot end.
func (s *scanner) nextOnAnyLine() token {
	for {
		if t := s.next(); t.kind != tokenBreak {
			return t
		}
	}
}

func (s *scanner) peek() token {
	ahead := *s
	return ahead.next()
}

// skipBlanks passes over white space and a comment, up to the end of the line.
func (s *scanner) skipBlanks() {
	for s.offset < len(s.source) {
		switch c := s.source[s.offset]; {
		case c == ' ' || c == '\t':
			s.offset++
		case c == '#':
			s.skipLine()
		case c == '\n' || c > ' ' && c < utf8.RuneSelf:
			return
		default:
			size := scan.SpaceAt(s.source[s.offset:])
			if size == 0 {
				return
			}
			s.offset += size
		}
	}
}

func (s *scanner) skipLine() {
	line, _, _ := strings.Cut(s.source[s.offset:], "\n")
	s.offset += len(line)
}

// extendList joins to first the names that follow it after commas. A list is one token so that
// the parser's work and memory do not grow with its length.
func (s *scanner) extendList(first token) token { return s.extendOver(first, ",") }

// extendOver is extendList with any of the marks between the names.
func (s *scanner) extendOver(first token, marks ...string) token {
	list := first
	for ahead := *s; slices.Contains(marks, ahead.next().text) && ahead.nextOnAnyLine().isName(); *s = ahead {
		list = token{tokenList, span{s.source[first.start:ahead.offset], first.start}}
	}
	return list
}

// extendDecimal joins a decimal comma and its digits to first, as in p = 0,1.
func (s *scanner) extendDecimal(first token) token {
	rest := s.source[s.offset:]
	if !isDigits(first.text) || len(rest) < 2 || rest[0] != ',' || !isDigits(rest[1:2]) {
		return first
	}
	s.offset += 1 + wordLength(rest[1:])
	return token{tokenWord, span{s.source[first.start:s.offset], first.start}}
}

// dashes are what people and word processors write for --.
const dashes = "-<>‐‑–—−→←↔"

// measure gives the kind and the length of the token that text starts with.
func measure(text string) (lexer.TokenType, int) {
	if text == "" {
		return tokenEnd, 0
	}
	switch text[0] {
	case '\n':
		return tokenBreak, 1
	case '{', '}', '(', ')', ',', ';', '=':
		return tokenMark, 1
	}
	if length := wordLength(text); length > 0 {
		return tokenWord, length
	}
	if rest, found := strings.CutPrefix(text, "--"); found && !strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, ">") {
		return tokenMark, 2
	}
	first, size := utf8.DecodeRuneInString(text)
	if closing := closingQuote(first); closing != "" {
		return measureQuoted(text, size, closing)
	}
	return tokenBad, max(size, len(text)-len(strings.TrimLeft(text, dashes)))
}

// closingQuote is "" for a character that opens no quotation.
func closingQuote(opening rune) string {
	switch opening {
	case '"':
		return `"`
	case '\'':
		return `'`
	case '“':
		return "”"
	case '‘':
		return "’"
	case '„':
		return "“"
	}
	return ""
}

func measureQuoted(text string, opening int, closing string) (lexer.TokenType, int) {
	for i := opening; i < len(text); i++ {
		switch {
		case text[i] == '\n':
			return tokenBad, i
		case text[i] == closing[0] && strings.HasPrefix(text[i:], closing):
			return tokenQuoted, i + len(closing)
		case text[i] == '\\' && !strings.HasPrefix(text[i+1:], "\n"):
			i++
		}
	}
	return tokenBad, len(text)
}

// wordLength gives the length of the bare word that text starts with. A word may hold an
// apostrophe, a hyphen between letters, and a minus sign before a first digit.
func wordLength(text string) int {
	for i, r := range text {
		switch {
		case isWordRune(r):
		case i > 0 && (r == '\'' || r == '’'):
		case r == '-':
			after, _ := utf8.DecodeRuneInString(text[i+1:])
			if !isWordRune(after) || i == 0 && !unicode.IsDigit(after) {
				return i
			}
		default:
			return i
		}
	}
	return len(text)
}

func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_' || r == '.' || r == '+'
	}
	const middleDots = "·・"
	return unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number, unicode.Join_Control) || strings.ContainsRune(middleDots, r)
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
