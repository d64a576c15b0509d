package markup

import (
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

var gmlStops = scan.SetOf(`[]"`)

// gmlReader reads GML: nested lists of keys, each followed by a value or a list in brackets.
type gmlReader struct {
	build.Declarations
	scan.Scanner
	depth int
}

// ReadGML reads GML.
func ReadGML(b *build.Builder, text string) error {
	r := gmlReader{Declarations: build.Declarations{Builder: b}, Scanner: scan.NewScanner(text)}
	err := r.list(scan.Token{}, func(key, value scan.Token) (bool, error) {
		if !key.IsKeyword("graph") || !value.IsMark("[") || !b.IsFirstGraph(key.Line) {
			return false, nil
		}
		return true, r.list(key, r.graphEntry)
	})
	if err != nil {
		return err
	} else if b.Graphs == 0 {
		return message.OptionError("there is no `graph [ ... ]`, so this is not GML", "; name the format with {FileOptions.Format}")
	}
	return r.CheckDeclared()
}

func (r *gmlReader) next() (scan.Token, error) {
	for r.SkipSpace(); r.Accept("#"); r.SkipSpace() {
		r.RestOfLine()
	}
	t := scan.Token{Line: r.Line}
	switch {
	case r.Rest == "":
	case r.Rest[0] == '"':
		return r.quoted()
	case gmlStops[r.Rest[0]]:
		t.Kind, t.Text = scan.MarkToken, r.Take(1)
	default:
		t.Kind, t.Text = scan.WordToken, r.Word(gmlStops)
	}
	return t, nil
}

// quoted reads a string. GML has no backslash escapes, but Gephi writes \" all the same.
func (r *gmlReader) quoted() (scan.Token, error) {
	line := r.Line
	for end := 1; ; {
		next := strings.IndexByte(r.Rest[end:], '"')
		if next < 0 {
			return scan.Token{}, scan.ErrorAt(line, "the string that opens here is never closed")
		}
		end += next + 1
		if r.Rest[end-2] != '\\' || end == len(r.Rest) || r.Rest[end] == '\n' || r.Rest[end] == ']' ||
			strings.HasPrefix(r.Rest[end:], " ]") {
			inside := strings.ReplaceAll(r.Take(end)[1:end-1], `\"`, `"`)
			return scan.Token{Kind: scan.StringToken, Text: scan.Trim(scan.Unescape(inside)), Line: line}, nil
		}
	}
}

// list calls visit for each key up to the closing bracket of owner, or to the end of the file if
// there is no owner. Where the value opens a list that visit does not enter, that list is passed over.
func (r *gmlReader) list(owner scan.Token, visit func(key, value scan.Token) (entered bool, err error)) error {
	r.depth++
	if r.depth > scan.MaxDepth {
		return scan.ErrorAt(owner.Line, scan.ErrTooDeep.Error())
	}
	for {
		key, err := r.next()
		switch {
		case err != nil:
			return err
		case owner.IsValue() && key.IsMark("]") || !owner.IsValue() && key.Kind == scan.EndToken:
			r.depth--
			return nil
		case key.Kind == scan.EndToken:
			return scan.ErrorAt(owner.Line, "the list "+scan.Quote(owner.Text)+" that opens here is never closed with `]`")
		case key.Kind != scan.WordToken || scan.IsDigit(key.Text[0]):
			return key.Unexpected("a key such as `node` or `id`")
		}
		value, err := r.next()
		if err != nil {
			return err
		} else if !value.IsValue() && !value.IsMark("[") {
			return value.Unexpected("a value for " + scan.Quote(key.Text))
		}
		entered, err := visit(key, value)
		if err == nil && !entered && value.IsMark("[") {
			err = r.list(key, r.ignored)
		}
		if err != nil {
			return err
		}
	}
}

func (r *gmlReader) ignored(_, _ scan.Token) (bool, error) { return false, nil }

func (r *gmlReader) graphEntry(key, value scan.Token) (bool, error) {
	switch {
	case key.IsKeyword("directed"):
		r.Directed = r.Directed || build.Symbol(value) == "1"
	case key.IsKeyword("node") && value.IsMark("["):
		return true, r.node(key)
	case key.IsKeyword("edge") && value.IsMark("["):
		return true, r.edgeEntry(key)
	}
	return false, nil
}

// member is a value that an entry may have only one of, with its key as spelled.
type member struct {
	scan.Token
	key string
}

// once stores a value. A second under the same key means that a bracket is missing; `ID` beside `id` is an attribute.
func once(stored *member, key, value scan.Token) error {
	if stored.key == key.Text {
		return scan.ErrorAt(key.Line, "a second "+scan.Quote(key.Text)+" in one entry")
	} else if stored.key == "" || key.Text == strings.ToLower(key.Text) {
		*stored = member{value, key.Text}
	}
	return nil
}

func misplaced(owner, key, value scan.Token) error {
	if value.IsMark("[") && (key.IsKeyword("node") || key.IsKeyword("edge")) {
		return scan.ErrorAt(owner.Line, "the "+scan.Quote(owner.Text)+" that opens here is not closed with `]` before the next entry")
	}
	return nil
}

func (r *gmlReader) node(owner scan.Token) error {
	var id member
	var label, name scan.Token
	var values build.VertexValues
	err := r.list(owner, func(key, value scan.Token) (bool, error) {
		switch {
		case key.IsKeyword("id"):
			return false, once(&id, key, value)
		case !value.IsValue():
			return false, misplaced(owner, key, value)
		case key.IsKeyword("label"):
			label = value
		case key.IsKeyword("name"):
			name = value
		}
		r.VertexAttribute(&values, key.Text, value.Text)
		return false, nil
	})
	if err != nil {
		return err
	} else if !id.IsValue() {
		return scan.ErrorAt(owner.Line, nodeWithoutID)
	}
	v, err := r.Declare(id.Line, build.Symbol(id.Token))
	if err != nil {
		return err
	}
	r.Label(v, label.Text)
	if label.Text == "" {
		r.FullName(v, name.Text) // where igraph has it
	}
	r.Describe(id.Line, v, values)
	return nil
}

func (r *gmlReader) edgeEntry(owner scan.Token) error {
	var source, target member
	var weights build.Tie
	err := r.list(owner, func(key, value scan.Token) (bool, error) {
		switch {
		case key.IsKeyword("source"):
			return false, once(&source, key, value)
		case key.IsKeyword("target"):
			return false, once(&target, key, value)
		case value.IsValue():
			r.EdgeAttribute(&weights, key.Text, value.Text)
		}
		return false, misplaced(owner, key, value)
	})
	if err != nil {
		return err
	} else if !source.IsValue() || !target.IsValue() {
		return scan.ErrorAt(owner.Line, edgeWithoutEnds)
	}
	return r.Link(owner.Line, r.Use, build.Symbol(source.Token), build.Symbol(target.Token), r.Weigh(weights))
}
