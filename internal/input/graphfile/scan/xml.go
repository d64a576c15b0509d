package scan

import (
	"strings"
)

var xmlStops = SetOf(`<>/="'`)

// XMLReader walks the elements of a document. It exists because encoding/xml needs several times
// the two seconds that a million edges may take. It checks that tags match, drops namespace
// prefixes, and never expands an entity that a document defines.
type XMLReader struct {
	Scanner
	Open []string // the elements around the current place

	// The latest start tag.
	Name       string
	TagLine    int
	attributes []xmlAttribute
	selfClosed bool
}

type xmlAttribute struct{ name, value string }

// NewXMLReader returns a reader at the start of the text.
func NewXMLReader(text string) *XMLReader { return &XMLReader{Scanner: NewScanner(text)} }

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// Is reports whether the present element has that name.
func (x *XMLReader) Is(name string) bool {
	return len(x.Name) == len(name) && strings.EqualFold(x.Name, name)
}

// Attribute returns a value of the latest start tag, or "".
func (x *XMLReader) Attribute(name string) string {
	for _, a := range x.attributes {
		if len(a.name) == len(name) && strings.EqualFold(a.name, name) {
			return Trim(Unescape(a.value))
		}
	}
	return ""
}

// Children calls visit at the start tag of each element inside the current one, and stops after its
// end tag. An element that visit does not enter, with children or text, is passed over.
func (x *XMLReader) Children(visit func() error) error { return x.content(visit, nil) }

// Text returns the characters directly inside the current element.
func (x *XMLReader) Text() (string, error) {
	var first string
	var joined strings.Builder
	err := x.content(nil, func(piece string) {
		if first == "" {
			first = piece
			return
		}
		joined.WriteString(piece)
	})
	return first + joined.String(), err
}

func (x *XMLReader) content(visit func() error, characters func(string)) error {
	depth, owner, ownerLine := len(x.Open), x.Name, x.TagLine
	if x.selfClosed {
		x.selfClosed, x.Open = false, x.Open[:depth-1]
		return nil
	}
	for {
		next := strings.IndexByte(x.Rest, '<')
		if next < 0 && depth == 0 {
			return nil
		} else if next < 0 {
			return ErrorAt(ownerLine, "the element "+Quote("<"+owner+">")+" that opens here is never closed")
		}
		if piece := x.Take(next); characters != nil {
			characters(Unescape(piece))
		}
		var err error
		switch {
		case x.Accept("</"):
			return x.endTag()
		case strings.HasPrefix(x.Rest, "<!") || strings.HasPrefix(x.Rest, "<?"):
			err = x.special(characters)
		default:
			if err = x.startTag(); err == nil && visit != nil {
				err = visit()
			}
			if err == nil && len(x.Open) > depth {
				err = x.content(nil, nil)
			}
		}
		if err != nil {
			return err
		}
	}
}

func (x *XMLReader) startTag() error {
	const mostAttributes = 1000
	x.Accept("<")
	x.Name, x.TagLine, x.attributes = localName(x.Word(xmlStops)), x.Line, x.attributes[:0]
	x.Open = append(x.Open, x.Name)
	if len(x.Open) > MaxDepth {
		return ErrorAt(x.Line, ErrTooDeep.Error())
	}
	for x.Name != "" && len(x.attributes) < mostAttributes {
		x.SkipSpace()
		x.selfClosed = x.Accept("/>")
		if x.selfClosed || x.Accept(">") {
			return nil
		}
		name := x.Word(xmlStops)
		x.SkipSpace()
		hasValue := x.Accept("=")
		x.SkipSpace()
		if !hasValue || x.Rest == "" || x.Rest[0] != '"' && x.Rest[0] != '\'' {
			break
		}
		end := strings.IndexByte(x.Rest[1:], x.Rest[0])
		if end < 0 {
			break
		}
		x.attributes = append(x.attributes, xmlAttribute{localName(name), x.Take(end + 2)[1 : end+1]})
	}
	return ErrorAt(x.TagLine, "the tag "+Quote("<"+x.Name)+" is not well-formed XML")
}

func (x *XMLReader) endTag() error {
	name := localName(x.Word(xmlStops))
	x.SkipSpace()
	depth := len(x.Open)
	if depth == 0 {
		return ErrorAt(x.Line, Quote("</"+name+">")+" closes nothing")
	}
	if !x.Accept(">") || !strings.EqualFold(name, x.Open[depth-1]) {
		return ErrorAt(x.Line, "expected "+Quote("</"+x.Open[depth-1]+">")+", found "+Quote("</"+name))
	}
	x.Open = x.Open[:depth-1]
	return nil
}

// special consumes a comment, a CDATA section, a processing instruction or a declaration.
func (x *XMLReader) special(characters func(string)) error {
	closing := ">"
	switch {
	case x.Accept("<!--"):
		closing = "-->"
	case x.Accept("<![CDATA["):
		closing = "]]>"
	case x.Accept("<?"):
		closing = "?>"
	}
	end := strings.Index(x.Rest, closing)
	if end < 0 {
		return ErrorAt(x.Line, "what opens here is never closed with "+Quote(closing))
	}
	if closing == ">" && strings.Contains(x.Rest[:end], "<!ENTITY") {
		return ErrorAt(x.Line, "the file defines XML entities of its own, which are not supported")
	}
	if inside := x.Take(end + len(closing))[:end]; closing == "]]>" && characters != nil {
		characters(inside)
	}
	return nil
}
