package ampldat

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// This file has the grammar of AMPL data; dat.go has its meaning.

var (
	datStops = scan.SetOf(`;:,()[]#'"=`)
	// A comma separates in AMPL, but not in a value that ends its line, such as 3,0.
	decimalTail = regexp.MustCompile(`^,\d+[ \t]*(?:[\n;#]|$)`)
)

// datLexer holds the next token. A fault ends the tokens and is kept in err.
type datLexer struct {
	scan.Scanner
	scan.Token
	err error
	// comment, if set, is given each comment without its #.
	comment func(line int, text string) error
}

// next returns the token held and moves on. Commas mean nothing in AMPL data.
func (l *datLexer) next() scan.Token {
	current := l.Token
	for l.err == nil {
		l.SkipSpace()
		l.Token = scan.Token{Line: l.Scanner.Line}
		switch {
		case l.Rest == "":
			return current
		case l.Accept(","):
			continue
		case l.Accept("#"):
			if text := l.RestOfLine(); l.comment != nil {
				l.err = l.comment(l.Scanner.Line, text)
			}
			continue
		case strings.HasPrefix(l.Rest, "/*"):
			l.err = l.SkipBlock()
			continue
		case l.Rest[0] == '\'' || l.Rest[0] == '"':
			l.Kind = scan.StringToken
			l.Text, l.err = l.DoubledQuotes()
		case l.Accept(":=") || l.Accept("="):
			l.Kind, l.Text = scan.MarkToken, ":="
		case datStops[l.Rest[0]]:
			l.Kind, l.Text = scan.MarkToken, l.Take(1)
		default:
			l.Kind, l.Text = scan.WordToken, l.Word(datStops)
		}
		return current
	}
	l.Kind = scan.EndToken
	return current
}

func (l *datLexer) skip(mark string) bool {
	found := l.IsMark(mark)
	if found {
		l.next()
	}
	return found
}

// value consumes the value of a parameter.
func (l *datLexer) value() (scan.Token, error) {
	if !l.IsValue() {
		return scan.Token{}, l.Unexpected("a value")
	}
	if strings.HasPrefix(l.Rest, ",") && l.Kind == scan.WordToken && decimalTail.MatchString(l.Rest) {
		l.Accept(",")
		l.Text += "," + l.Word(datStops)
	}
	return l.next(), nil
}

// datRecords reads the body of a statement in any of AMPL's layouts: lists, slices and tables.
type datRecords struct {
	datLexer
	arity  int // symbols in a key
	values int // values after a key: 0 in a set, more than 1 where parameters share a statement
	// visit gets each key with its values. Both slices are reused.
	visit func(key, values []scan.Token) error

	key        []scan.Token // the fixed part of the current slice stays in it
	free       []int        // the places in key that a record fills
	transposed bool
}

func (r *datRecords) read() error {
	r.key, r.free = make([]scan.Token, r.arity), []int{0, 1}[:r.arity]
	values := make([]scan.Token, r.values)
	for !r.IsMark(";") {
		var err error
		switch {
		case r.skip(":="):
		case r.IsMark("(") || r.IsMark("["):
			err = r.bracket(values)
		case r.skip(":") || r.transposed && r.IsValue() && len(r.free) == 2:
			err = r.table()
		default:
			err = r.record(r.free, values)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// record reads a symbol for each of the given places of the key, and then the values.
func (r *datRecords) record(places []int, values []scan.Token) (err error) {
	for _, place := range places {
		if !r.IsValue() {
			return r.Unexpected("a vertex")
		}
		r.key[place] = r.next()
	}
	for i := range values {
		if values[i], err = r.value(); err != nil {
			return err
		}
	}
	return r.visit(r.key, values)
}

// bracket reads a whole key such as (a,b), a slice such as [a,*], or the mark (tr).
func (r *datRecords) bracket(values []scan.Token) error {
	open := r.next()
	var inside [3]scan.Token
	n := 0
	for ; r.IsValue() && n < len(inside); n++ {
		inside[n] = r.next()
	}
	if n == 1 && r.arity == 2 && inside[0].IsKeyword("tr") && r.skip(")") {
		r.transposed = true
		return nil
	}
	if n != r.arity {
		return scan.ErrorAt(open.Line, "expected "+message.Count(r.arity, "vertex")+" between these brackets")
	}
	if !r.skip(")") && !r.skip("]") {
		return r.Unexpected("a closing bracket")
	}
	copy(r.key, inside[:n])
	r.transposed = false
	r.free = []int{0, 1}[:r.arity]
	if !slices.ContainsFunc(r.key, isStar) {
		return r.record(nil, values)
	}
	r.free = slices.DeleteFunc(r.free, func(place int) bool { return !isStar(r.key[place]) })
	return nil
}

func isStar(t scan.Token) bool { return t.IsKeyword("*") }

// table reads column labels up to := and the rows under them. A set marks its members with +.
func (r *datRecords) table() error {
	if len(r.free) != 2 || r.values > 1 {
		return scan.ErrorAt(r.Token.Line, "a table needs two free indices; is a `;` missing before this line?")
	}
	var columns []scan.Token
	for r.IsValue() && len(columns) < scan.MaxColumns {
		columns = append(columns, r.next())
	}
	if !r.skip(":=") {
		return r.Unexpected("`:=` after the column labels")
	}
	rowPlace, columnPlace := 0, 1
	if r.transposed {
		rowPlace, columnPlace = 1, 0
	}
	cell := make([]scan.Token, 1)
	for r.IsValue() {
		label := r.next()
		for _, column := range columns {
			var err error
			if cell[0], err = r.value(); err != nil {
				return err
			}
			label.Line, column.Line = cell[0].Line, cell[0].Line
			r.key[rowPlace], r.key[columnPlace] = label, column
			if r.values == 1 || cell[0].Text == "+" {
				err = r.visit(r.key, cell[:r.values])
			} else if cell[0].Text != "-" {
				err = cell[0].Unexpected("`+` or `-` in the table of a set")
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// datItem is a set or parameter that a statement gives, with the place where its data starts.
type datItem struct {
	name           scan.Token
	isSet          bool
	body           datLexer
	words          int        // in the body
	fallback       scan.Token // the value after "default", if there is one
	column, values int        // which of how many values after each key is its own
}

// each calls visit for every key of the item. The value is empty for a set.
func (item *datItem) each(arity int, visit func(key []scan.Token, value scan.Token) error) error {
	if item == nil {
		return nil
	}
	records := datRecords{datLexer: item.body, arity: arity, values: item.values}
	records.visit = func(key, values []scan.Token) error {
		if item.isSet {
			return visit(key, scan.Token{})
		}
		if value := values[item.column]; !value.IsKeyword(".") {
			return visit(key, value)
		}
		return nil
	}
	return records.read()
}

// datItems lists what the statements give without reading their data, so that they may come in any order.
func datItems(text string, comment func(line int, text string) error) ([]*datItem, error) {
	const mostItems = 10_000
	l := datLexer{Scanner: scan.NewScanner(text), comment: comment}
	var items []*datItem
	for l.next(); l.Kind != scan.EndToken && !l.IsKeyword("end"); {
		start := l.next()
		if start.IsMark(";") || start.IsKeyword("data") {
			continue
		}
		found, err := l.statement(start)
		if l.err != nil {
			return nil, l.err
		} else if err != nil {
			return nil, err
		}
		items = append(items, found...)
		if len(items) > mostItems {
			return nil, scan.ErrorAt(start.Line, "the file has more statements than the limit of "+strconv.Itoa(mostItems))
		}
	}
	return items, l.err
}

func (l *datLexer) statement(start scan.Token) ([]*datItem, error) {
	if !start.IsKeyword("set") && !start.IsKeyword("param") {
		return nil, start.Unexpected("`set` or `param`")
	}
	items, err := l.heading(start.IsKeyword("set"))
	if err != nil {
		return nil, err
	}
	body, words := *l, 0
	body.comment = nil
	for previous := start; !l.skip(";"); words++ {
		t := l.next()
		if t.Kind == scan.EndToken || (previous.IsKeyword("set") || previous.IsKeyword("param")) &&
			words > 0 && t.Kind == scan.WordToken && (l.IsMark(":=") || l.IsKeyword("default")) {
			return nil, scan.ErrorAt(start.Line, "the statement that starts here has no closing `;`")
		}
		previous = t
		if !t.IsValue() && !t.IsMark(":=") {
			words--
		}
	}
	for _, item := range items {
		item.body, item.words = body, words
	}
	return items, nil
}

// heading reads the names before the data: "u default 1", or ": Edges : u cost" for several at once.
func (l *datLexer) heading(isSet bool) ([]*datItem, error) {
	var fallback scan.Token
	readDefault := func() {
		if !isSet && l.IsKeyword("default") {
			l.next()
			fallback, _ = l.value()
		}
	}
	readDefault()
	if isSet || !l.skip(":") {
		if l.Kind != scan.WordToken {
			return nil, l.Unexpected("a name")
		}
		item := &datItem{name: l.next(), isSet: isSet}
		readDefault()
		item.fallback = fallback
		if !isSet {
			item.values = 1
		}
		return []*datItem{item}, nil
	}
	var items []*datItem
	values := 0
	for l.Kind == scan.WordToken && len(items) < 100 {
		item := &datItem{name: l.next(), fallback: fallback, column: values}
		item.isSet = len(items) == 0 && l.skip(":")
		if !item.isSet {
			values++
		}
		items = append(items, item)
	}
	if values == 0 || !l.IsMark(":=") {
		return nil, l.Unexpected("names of parameters and then `:=`")
	}
	for _, item := range items {
		item.values = values
	}
	return items, nil
}
