package dsl

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/internal/message"
)

var (
	constraintKeywords = []string{"require", "at", "constraint"}
	firstKeywords      = append([]string{"graph", "key", "budget", "protect", "weight", "cost", "version"},
		constraintKeywords...)
	// Version 1 has the later ones as bare names.
	statementKeywords = append(slices.Clip(firstKeywords), "removable", "target")
	edgeKeywords      = []string{"protect", "cost", "require", "at"} // whose lists may hold edges
)

// forms shows each statement as it should be written.
var forms = map[string]string{
	"graph":      "write `graph { a -- b }`, `graph from \"FILE\"` or a generator such as `graph cycle(n = 8)`",
	"key":        "write `key NAME` or `key by RULE`",
	"budget":     "write `budget NUMBER` or `budget all`",
	"target":     "write `target NUMBER`, or a multiple of the initial load as in `target 1.5x`",
	"removable":  "write `removable vertices`, `removable edges` or `removable both`",
	"protect":    "write `protect NAME, NAME`",
	"weight":     "write `weight NAME NUMBER`",
	"cost":       "write `cost NAME NUMBER`",
	"require":    "write `require NAME, NAME`",
	"at":         "write `at most NUMBER of NAME, NAME` or `at least NUMBER of NAME, NAME`",
	"constraint": "write a sum of vertices, then <=, >= or =, then a number, as in `constraint 2 * a - b <= 1`",
	"version":    "write `version 1`",
	"vertices":   "write `vertices NAME, NAME`; a vertex named vertices needs quotes",
}

const (
	edgeForm   = "write `a -- b`, `a -- {b, c}` or `a -- b capacity 3`"
	quotesHelp = "a name with a space needs quotes, as in \"Jean Valjean\""
)

func isStatementKeyword(t token) bool { return slices.ContainsFunc(statementKeywords, t.isWord) }

// statementError explains why tokens[fault] cannot go on with a statement outside the graph.
func (p *parser) statementError(tokens []token, fault int) {
	first, t := tokens[0], tokens[fault]
	switch {
	case isStatementKeyword(first):
		help := forms[strings.ToLower(first.text)]
		switch {
		case fault > 0 && tokens[fault-1].isWord("from"):
			p.fail(codeSyntax, t.span, "the file name is missing or has no quotes", "write `graph from \"FILE\"`")
			return
		case first.isWord("constraint") && fault > 1:
			p.fail(codeSyntax, t.span, "unexpected "+quote(t.text), "a constraint has one relation, and one number on its right")
			return
		case t.kind == tokenWord && fault > 1 && tokens[fault-1].kind != tokenMark && !first.isWord("graph") &&
			!first.isWord("budget") && !first.isWord("version") && (!first.isWord("at") || fault > 4):
			help += "; " + quotesHelp
		}
		p.unexpected(tokens, fault, help)
	case hasMark(tokens, "--") && tokens[1].text != "{" || first.isWord("vertices"):
		p.fail(codeMisplaced, first.span, "edges and vertices belong between the braces of the graph", "put them inside `graph { }`")
	case first.kind == tokenWord:
		help := "a statement starts with one of " + strings.Replace(strings.Join(statementKeywords, ", "), " at,", " at most, at least,", 1)
		if keyword, found := message.Closest(first.text, statementKeywords); found {
			help = didYouMean(keyword)
		}
		p.fail(codeUnknownStatement, first.span, "no statement "+quote(first.text), help)
	default:
		p.unexpected(tokens, 0, "remove it, or start a comment with #")
	}
}

// graphStatementError explains why tokens[fault] cannot go on with a statement inside the graph.
func (p *parser) graphStatementError(tokens []token, fault int) {
	first, last := tokens[0], tokens[len(tokens)-1]
	switch {
	case first.isWord("vertices"):
		p.unexpected(tokens, fault, forms["vertices"])
	case len(tokens) == 2 && (first.isName() || first.kind == tokenList):
		p.fail(codeNoEdge, first.span, quote(first.text)+" is not part of an edge", p.helpForLoneName(first, last))
	case tokens[fault].kind == tokenList || tokens[fault].text == ",":
		p.unexpected(tokens, fault, "put several vertices in braces, as in `a -- {b, c}`, and end a statement with `;` or a new line")
	default:
		p.unexpected(tokens, fault, edgeForm)
	}
}

func (p *parser) helpForLoneName(name, after token) string {
	keyword, nearKeyword := message.Closest(name.text, []string{"vertices", "vertex", "nodes", "capacity"})
	switch {
	case after.isName() && nearKeyword && keyword != "capacity":
		return didYouMean("vertices")
	case after.isName() && (nearKeyword || name.isWord("cap")):
		return "write `capacity NUMBER` on the line of its edge"
	case after.isName():
		return "join two vertices with `--`; " + quotesHelp
	case isDigits(name.text) && p.followsText(name.start):
		return "for a capacity, write `capacity " + name.text + "`"
	case p.followsText(name.start):
		return quotesHelp
	case strings.Contains(name.text, "-"):
		return "an edge has two hyphens, as in `a -- b`"
	}
	return "join it to another vertex with `--`, or list it after `vertices`"
}

// followsText reports whether something comes before offset in the same line and statement.
func (p *parser) followsText(offset int) bool {
	before := strings.TrimRight(p.source[:offset], " \t")
	return before != "" && !strings.ContainsRune("\n;{", rune(before[len(before)-1]))
}

func (r *reporter) unexpected(tokens []token, fault int, help string) {
	t := tokens[fault]
	first, _ := utf8.DecodeRuneInString(t.text)
	closing := closingQuote(first)
	switch {
	case t.closesStatement() && fault > 0:
		last := tokens[fault-1]
		r.fail(codeSyntax, span{start: last.end()}, "the statement is unfinished after "+quote(last.text), help)
	case t.kind != tokenBad:
		r.fail(codeSyntax, t.span, "unexpected "+quote(t.text), help)
	case closing != "":
		r.fail(codeUnclosedQuote, t.span, "this quote is never closed", "add "+closing+" before the end of the line")
	case strings.ContainsRune(dashes, first) && !isStatementKeyword(tokens[0]):
		r.fail(codeArrow, t.span, quote(t.text)+" is not an edge", "write `--`; edges have no direction")
	case strings.HasPrefix(r.text[t.start:], "//") || strings.HasPrefix(r.text[t.start:], "/*") || first == '%' && fault == 0:
		r.fail(codeCharacter, t.span, "unexpected character "+quote(t.text), "a comment starts with #")
	case !unicode.IsPrint(first):
		r.fail(codeCharacter, t.span, fmt.Sprintf("unexpected invisible character %U", first), "remove it; it may have come with text copied from a terminal")
	default:
		r.fail(codeCharacter, t.span, "unexpected character "+quote(t.text), "if it is part of a name, put the name in quotes; otherwise "+help)
	}
}

// checkRunOn warns where one statement follows another with only a space between two words, as in
// "a -- Jean Valjean -- b", because a name with a space looks the same.
func (p *parser) checkRunOn(last, following token) {
	if last.kind == tokenQuoted || last.kind == tokenMark || following.kind != tokenWord || following.isWord("vertices") ||
		last.text == following.text || isDigits(last.text) {
		return
	}
	if ahead := (scanner{p.source, following.end()}); ahead.next().text == "--" {
		p.warn(codeRunOn, following.span, "a new statement starts at "+quote(following.text), "put `;` before it if so; "+quotesHelp)
	}
}
