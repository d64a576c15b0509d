package dsl

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/lomaxc/lomaxc/problem"
)

// The grammar describes one statement. Parsing a statement at a time lets an error in one leave
// the others readable, and keeps no more than one statement's tokens in memory.

// statement is a statement outside the braces of a graph.
type statement struct {
	Version   *lexer.Token     `parser:"  'version' @(Word | List)"`
	Graph     *graphClause     `parser:"| 'graph' @@"`
	Key       *keyClause       `parser:"| 'key' @@"`
	Budget    *lexer.Token     `parser:"| 'budget' @(Word | List)"`
	Target    *lexer.Token     `parser:"| 'target' @(Word | List)"`
	Removable *lexer.Token     `parser:"| 'removable' @Word"`
	Protect   *lexer.Token     `parser:"| 'protect' @(Word | Quoted | List)"`
	Weight    *attributeClause `parser:"| 'weight' @@"`
	Cost      *attributeClause `parser:"| 'cost' @@"`

	Constraint *constraintStatement `parser:"| @@"`
}

type constraintStatement struct {
	Require *lexer.Token `parser:"  'require' @(Word | Quoted | List)"`
	Count   *countClause `parser:"| 'at' @@"`
	Formula *lexer.Token `parser:"| 'constraint' @Formula"`
}

type countClause struct {
	AtMost bool        `parser:"(@'most' | 'least')"`
	Count  lexer.Token `parser:"@(Word | List)"`
	Names  lexer.Token `parser:"'of' @(Word | Quoted | List)"`
}

// formulaClause is a Formula token, cut up.
type formulaClause struct {
	Negated       bool         `parser:"(@'-' | '+')?"`
	First         termClause   `parser:"@@"`
	Rest          []signedTerm `parser:"@@*"`
	Relation      string       `parser:"@('<=' | '>=' | '=')"`
	NegativeRight bool         `parser:"(@'-' | '+')?"`
	RightHandSide lexer.Token  `parser:"@(Word | Quoted)"`
}

type signedTerm struct {
	Minus   bool       `parser:"(@'-' | '+')"`
	Negated bool       `parser:"@'-'?"` // as programs write a negative coefficient: a + -2 * b
	Term    termClause `parser:"@@"`
}

// termClause is a vertex, or a coefficient and a vertex.
type termClause struct {
	First  lexer.Token  `parser:"@(Word | Quoted)"`
	Second *lexer.Token `parser:"('*' @(Word | Quoted))?"`
}

type graphClause struct {
	Inline    bool        `parser:"  @'{'"`
	From      *fromClause `parser:"| 'from' @@"`
	Generator *call       `parser:"| (?= Word '(') @@"`
}

type fromClause struct {
	Path    lexer.Token `parser:"@Quoted"`
	Options []argument  `parser:"('with' @@ (',' @@)*)?"`
}

type keyClause struct {
	Rule   *call        `parser:"  'by' @@"`
	Vertex *lexer.Token `parser:"| @(Word | Quoted)"`
}

type attributeClause struct {
	Names lexer.Token `parser:"@(Word | Quoted | List)"`
	Value lexer.Token `parser:"@(Word | List)"`
}

type call struct {
	Name      lexer.Token `parser:"@Word"`
	Arguments []argument  `parser:"('(' (@@ ','?)* ')')?"`
}

type argument struct {
	Name  lexer.Token  `parser:"@Word"`
	Value *lexer.Token `parser:"('=' @(Word | Quoted))?"`
}

// graphStatement is a statement between the braces of a graph.
type graphStatement struct {
	Vertices *lexer.Token `parser:"  'vertices' @(Word | Quoted | List)"`
	Stops    []stop       `parser:"| @@ ('--' @@)+"`
	Capacity *lexer.Token `parser:"  ('capacity' @(Word | List))?"`
}

// stop is one place in a chain of edges: a vertex, or a fan of several.
type stop struct {
	Names lexer.Token `parser:"@(Word | Quoted) | '{' @(Word | Quoted | List) ','? '}'"`
}

var (
	statementGrammar      = sync.OnceValue(buildGrammar[statement])
	graphStatementGrammar = sync.OnceValue(buildGrammar[graphStatement])
	formulaGrammar        = sync.OnceValue(buildGrammar[formulaClause])
)

type grammarRoot interface {
	statement | graphStatement | formulaClause
}

func buildGrammar[G grammarRoot]() *participle.Parser[G] {
	participle.MaxIterations = max(participle.MaxIterations, problem.MaxVertices+maxGraphStatementTokens) // or a long chain would be refused
	// Without lookahead, an error falls on the first token that cannot go on.
	return participle.MustBuild[G](participle.Lexer(tokenKinds{}), participle.CaseInsensitive("Word"), participle.UseLookahead(0))
}

// parseTokens reads one statement from the start of tokens, the last of which ends it. It returns
// the number of tokens used; after a failure the statement is nil, and the next token is at fault.
func parseTokens[G grammarRoot](grammar *participle.Parser[G], tokens []token) (parsed *G, used int) {
	stream, err := lexer.Upgrade(&tokenStream{tokens})
	if err != nil {
		return nil, 0
	}
	parsed, err = grammar.ParseFromLexer(stream, participle.AllowTrailing(true))
	stopped := stream.Peek().Pos
	var failure participle.Error
	if errors.As(err, &failure) {
		parsed, stopped = nil, failure.Position()
	}
	for used < len(tokens)-1 && tokens[used].start < stopped.Offset {
		used++
	}
	return parsed, used
}

// tokenKinds names the kinds of token for the grammar.
type tokenKinds struct{}

func (tokenKinds) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": tokenEnd, "Word": tokenWord, "Quoted": tokenQuoted, "List": tokenList, "Formula": tokenFormula, "Mark": tokenMark,
	}
}

func (tokenKinds) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("statements are parsed from the scanner's tokens")
}

type tokenStream struct{ rest []token }

func (s *tokenStream) Next() (lexer.Token, error) {
	t := lexer.Token{Type: s.rest[0].kind, Value: s.rest[0].text, Pos: lexer.Position{Offset: s.rest[0].start}}
	if len(s.rest) == 1 {
		return lexer.EOFToken(t.Pos), nil
	}
	s.rest = s.rest[1:]
	return t, nil
}

func spanOf(t lexer.Token) span { return span{t.Value, t.Pos.Offset} }
