package dsl

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/problem"
)

// A formula is what follows `constraint`. A bare name may hold + and -, so `a-b` can be cut into tokens only once
// the vertices are known. Until then the whole formula is one token.

const signs = "+-"

// operators gives the plain form of each way to write one, longest first.
var operators = [][2]string{
	{"<=", "<="}, {">=", ">="}, {"==", "="}, {"≤", "<="}, {"≥", ">="}, {"=", "="}, {"<", "<"}, {">", ">"},
	{"*", "*"}, {"×", "*"}, {"+", "+"}, {"-", "-"}, {"−", "-"},
}

func isRelation(operator string) bool {
	return operator != "" && strings.ContainsAny(operator[:1], "<>=")
}

// nextInFormula is next, but an operator is a mark, in its plain form. A word may still start with a sign.
func (s *scanner) nextInFormula() (t token, operator string) {
	t = s.next()
	if t.kind == tokenQuoted || t.text == "--" || t.kind == tokenWord && strings.Trim(t.text, signs) != "" {
		return t, ""
	}
	for _, spelling := range operators {
		if strings.HasPrefix(s.source[t.start:], spelling[0]) {
			s.offset = t.start + len(spelling[0])
			return token{tokenMark, span{spelling[0], t.start}}, spelling[1]
		}
	}
	return t, ""
}

// formula returns the text up to the first operand after a relation as one token, or the end of the statement if
// there is no text. It goes on to the next line on either side of an operator.
func (s *scanner) formula() token {
	first := s.peek()
	if first.closesStatement() {
		return s.next()
	}
	hasRelation, wantsOperand := false, false
	for {
		ahead := *s
		t, operator := ahead.nextInFormula()
		lineEnded := t.kind == tokenBreak
		for t.kind == tokenBreak {
			t, operator = ahead.nextInFormula()
		}
		goesOn := operator != "" || t.kind == tokenWord && strings.ContainsAny(t.text[:1], signs) ||
			wantsOperand && !slices.ContainsFunc(firstKeywords, t.isWord)
		if t.closesStatement() || lineEnded && !goesOn {
			break
		}
		*s = ahead
		if hasRelation && operator == "" {
			s.extendDecimal(token{t.kind, span{strings.TrimLeft(t.text, signs), t.start}})
			break
		}
		hasRelation = hasRelation || isRelation(operator)
		wantsOperand = operator != "" || t.kind == tokenWord && strings.HasSuffix(t.text, "+")
	}
	return token{tokenFormula, span{s.source[first.start:s.offset], first.start}}
}

// formulaTokens cuts a formula into operands and operators, and ends the list with an empty token.
func (x *vertexIndex) formulaTokens(formula span) (tokens []token) {
	s := scanner{x.text[:formula.end()], formula.start}
	isRightSide := false
	for t, operator := s.nextInFormula(); t.kind != tokenEnd; t, operator = s.nextInFormula() {
		switch {
		case t.kind == tokenBreak:
		case operator != "":
			isRightSide = isRightSide || isRelation(operator)
			tokens = append(tokens, token{tokenMark, span{operator, t.start}})
		case isRightSide && t.kind == tokenWord:
			return append(tokens, token{tokenWord, span{s.source[t.start:], t.start}}, token{tokenEnd, span{start: formula.end()}})
		case t.kind == tokenWord:
			ahead := s
			_, following := ahead.nextInFormula()
			tokens = append(tokens, x.splitWord(t.span, following == "*")...)
		default:
			tokens = append(tokens, t)
		}
	}
	return append(tokens, token{tokenEnd, span{start: formula.end()}})
}

// splitWord cuts a word at its signs, except where they are part of a vertex's name. It ends in a number if a * follows.
func (x *vertexIndex) splitWord(word span, endsInCoefficient bool) (tokens []token) {
	at := strings.LastIndex(word.text, "+")
	if at < 0 || endsInCoefficient {
		at = strings.LastIndexAny(word.text, signs)
	}
	if at < 0 || !endsInCoefficient && x.has(word.text) {
		if at >= 0 && x.hasEveryPart(word.text) {
			x.fail(codeAmbiguousSum, word, quote(word.text)+" could be one vertex or a sum", "put the name in quotes, or spaces around the sign")
		}
		return []token{{tokenWord, word}}
	}
	if at > 0 {
		tokens = x.splitWord(span{word.text[:at], word.start}, false)
	}
	tokens = append(tokens, token{tokenMark, span{word.text[at : at+1], word.start + at}})
	if rest := (span{word.text[at+1:], word.start + at + 1}); rest.text != "" {
		tokens = append(tokens, x.splitWord(rest, false)...)
	}
	return tokens
}

func (x *vertexIndex) hasEveryPart(word string) bool {
	for part := range strings.FieldsFuncSeq(word, func(r rune) bool { return strings.ContainsRune(signs, r) }) {
		if !x.has(part) {
			return false
		}
	}
	return true
}

// addFormula adds the terms of a formula, and returns the rest of its constraint.
func (b *constraintBuilder) addFormula(at span) (c problem.Constraint) {
	x := b.vertices
	tokens := x.formulaTokens(at)
	for i := 1; i+1 < len(tokens); i++ {
		if from, to := tokens[i-1], tokens[i+1]; tokens[i].text == "--" && from.isName() && to.isName() {
			tokens = slices.Replace(tokens, i-1, i+2, token{tokenWord, span{x.text[from.start:to.end()], from.start}})
		}
	}
	parsed, used := parseTokens(formulaGrammar(), tokens)
	if parsed == nil || used < len(tokens)-1 {
		x.formulaError(tokens, used)
		return c
	}
	b.addTerm(parsed.Negated, parsed.First)
	for _, next := range parsed.Rest {
		b.addTerm(next.Minus != next.Negated, next.Term)
	}
	c.Relation = problem.Relation(parsed.Relation)
	right := spanOf(parsed.RightHandSide)
	if _, isNumber := decimal(right.text); !isNumber && !groupedNumber.MatchString(right.text) {
		x.fail(codeNumber, right, quote(right.text)+" is not a whole number", "the vertices go on the left, as in `a - b <= 0`")
		return c
	}
	c.RightHandSide = x.whole(right, "a right-hand side", -problem.MaxRightHandSide, problem.MaxRightHandSide)
	if parsed.NegativeRight {
		c.RightHandSide = -c.RightHandSide
	}
	return c
}

func (b *constraintBuilder) addTerm(isNegative bool, stated termClause) {
	x, coefficient, name := b.vertices, int64(1), spanOf(stated.First)
	if stated.Second != nil {
		if _, isNumber := decimal(name.text); !isNumber {
			x.fail(codeNumber, name, quote(name.text)+" is not a whole number", "the coefficient comes first, as in `2 * a`")
			return
		}
		coefficient, name = x.whole(name, "a coefficient", -problem.MaxValue, problem.MaxValue), spanOf(*stated.Second)
	} else if !x.has(name.text) && isDigits(name.text) {
		x.fail(codeUnknownVertex, name, "no vertex "+quote(name.text), "a number without `*` names a vertex; a constant goes on the right")
		return
	}
	if isNegative {
		coefficient = -coefficient
	}
	term, found := b.termFor(name)
	if !found {
		return
	}
	term.Coefficient += coefficient
	if max(term.Coefficient, -term.Coefficient) > problem.MaxValue {
		x.fail(codeRange, name, fmt.Sprintf("the coefficients of %s add up to %d", quote(name.text), term.Coefficient),
			fmt.Sprintf("a coefficient is a whole number from %d to %d", -problem.MaxValue, problem.MaxValue))
	}
}

// formulaError explains why tokens[fault] cannot go on with a formula.
func (r *reporter) formulaError(tokens []token, fault int) {
	t, help := tokens[fault], forms["constraint"]
	first, _ := utf8.DecodeRuneInString(t.text)
	switch {
	case t.text == "<" || t.text == ">":
		help = "write <= or >=; the numbers are whole, so `< 3` is `<= 2`"
	case t.isName() && fault > 0 && tokens[fault-1].isName():
		help = "write a coefficient as `2 * a`; " + quotesHelp
	case t.text == "!" || strings.ContainsRune(dashes, first):
		tokens[fault].kind = tokenMark // it is an attempt at an operator, not at an edge or a name
	}
	r.unexpected(tokens, fault, help)
}
