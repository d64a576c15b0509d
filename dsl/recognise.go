package dsl

import (
	"slices"
	"strings"
)

// verdict is what a text looks like.
type verdict int

const (
	notModel    verdict = iota
	modelOrDOT          // a graph in braces and nothing else, which both languages have
	surelyModel         // even if it has errors
)

// recognise tells a model from a graph file by the way its graph statement starts.
func recognise(text string) verdict {
	s := scanner{source: text}
	afterStatements := false
	for t := s.nextOnAnyLine(); !t.isWord("graph"); t = s.nextOnAnyLine() {
		if !isStatementKeyword(t) && t.text != ";" {
			return notModel
		}
		for afterStatements = true; !t.closesStatement() && !s.peek().isWord("graph"); {
			t = s.next()
		}
	}
	switch t := s.nextOnAnyLine(); {
	case t.isWord("from") && s.peek().isName(), t.kind == tokenWord && s.peek().text == "(":
		return surelyModel
	case t.text != "{":
		return notModel
	case afterStatements || hasOwnSyntax(s):
		return surelyModel
	}
	return modelOrDOT
}

// hasOwnSyntax looks, from just inside the brace of a graph, for something that DOT does not have.
func hasOwnSyntax(s scanner) bool {
	startsStatement := true
	for depth, t := 1, s.next(); t.kind != tokenEnd; t = s.next() {
		switch {
		case t.text == "/":
			// This may be a comment in DOT, whose words mean nothing.
			if strings.HasPrefix(s.source[s.offset:], "*") {
				comment, _, _ := strings.Cut(s.source[s.offset:], "*/")
				s.offset += len(comment)
			}
			s.skipLine()
		case t.text == "{":
			depth++
		case t.text == "}":
			depth--
		case t.kind != tokenWord:
		case depth == 0:
			return !slices.ContainsFunc([]string{"graph", "digraph", "strict"}, t.isWord)
		case slices.ContainsFunc(constraintKeywords, t.isWord):
			// DOT may list nodes of these names.
		case t.isWord("capacity") || startsStatement && (t.isWord("vertices") || isStatementKeyword(t)):
			if s.peek().isName() {
				return true
			}
		}
		startsStatement = t.closesStatement()
	}
	return false
}
