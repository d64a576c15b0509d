package scan

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
)

// XMLReader walks the elements of a document with encoding/xml. It drops namespace prefixes, takes
// names in any letter case, and never expands an entity that a document defines.
type XMLReader struct {
	text    string
	decoder *xml.Decoder
	Open    []string // the elements around the current place

	// The latest start tag.
	Name       string
	TagLine    int
	attributes []xml.Attr
}

// Reader returns a reader at the start of the document.
func (d XML) Reader() *XMLReader {
	text := string(d)
	decoder := xml.NewDecoder(strings.NewReader(text))
	// Scripts write a bare ampersand, and the entities of HTML.
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	return &XMLReader{text: text, decoder: decoder}
}

// Is reports whether the present element has that name.
func (x *XMLReader) Is(name string) bool {
	return len(x.Name) == len(name) && strings.EqualFold(x.Name, name)
}

// Attribute returns a value of the latest start tag, or "".
func (x *XMLReader) Attribute(name string) string {
	for _, a := range x.attributes {
		if len(a.Name.Local) == len(name) && strings.EqualFold(a.Name.Local, name) {
			return Trim(a.Value)
		}
	}
	return ""
}

// Children calls visit at the start tag of each element inside the current one, and stops after its
// end tag. An element that visit does not enter, with children or text, is passed over.
func (x *XMLReader) Children(visit func() error) error { return x.content(visit, nil) }

// Each is Children for the elements of one name.
func (x *XMLReader) Each(name string, visit func() error) error {
	return x.Children(func() error {
		if !x.Is(name) {
			return nil
		}
		return visit()
	})
}

// Text returns the characters directly inside the current element.
func (x *XMLReader) Text() (string, error) { return x.TextAnd(nil) }

// TextAnd is Text and Children in one.
func (x *XMLReader) TextAnd(visit func() error) (string, error) {
	var text strings.Builder
	err := x.content(visit, &text)
	return text.String(), err
}

func (x *XMLReader) content(visit func() error, text *strings.Builder) error {
	depth, owner, ownerLine := len(x.Open), x.Name, x.TagLine
	for {
		line, _ := x.decoder.InputPos()
		token, err := x.next(line)
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		} else if errors.Is(err, io.EOF) {
			return ErrorAt(ownerLine, "the element "+Quote("<"+owner+">")+" that opens here is never closed")
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = x.element(line, token, visit)
		case xml.EndElement:
			return x.endTag(line, token.Name.Local)
		case xml.CharData:
			if text != nil {
				text.Write(token)
			}
		case xml.Directive:
			if strings.Contains(string(token), "<!ENTITY") {
				err = ErrorAt(line, "the file defines XML entities of its own, which are not supported")
			}
		}
		if err != nil {
			return err
		}
	}
}

func (x *XMLReader) next(line int) (xml.Token, error) {
	if hasTooManyAttributes(x.text[x.decoder.InputOffset():]) {
		return nil, ErrorAt(line, "this tag has more attributes than can be read")
	}
	token, err := x.decoder.RawToken()
	if syntax, found := errors.AsType[*xml.SyntaxError](err); found {
		return nil, ErrorAt(syntax.Line, "this is not well-formed XML: "+Quote(syntax.Msg))
	}
	return token, err
}

// hasTooManyAttributes looks at a tag before the decoder does, which would keep them all in memory.
func hasTooManyAttributes(rest string) bool {
	const longestUnchecked = 1 << 20
	if len(rest) < longestUnchecked || rest[0] != '<' || rest[1] == '!' {
		return false
	}
	tag, _, _ := strings.Cut(rest[1:], "<")
	return len(tag) >= longestUnchecked && strings.Count(tag, " ")+strings.Count(tag, "\t")+strings.Count(tag, "\n")+strings.Count(tag, "=") > longestUnchecked
}

func (x *XMLReader) element(line int, start xml.StartElement, visit func() error) error {
	depth := len(x.Open)
	if depth == MaxDepth {
		return ErrorAt(line, ErrTooDeep.Error())
	}
	x.Name, x.TagLine, x.attributes = start.Name.Local, line, start.Attr
	x.Open = append(x.Open, x.Name)
	if visit != nil {
		if err := visit(); err != nil || len(x.Open) == depth {
			return err
		}
	}
	return x.content(nil, nil)
}

func (x *XMLReader) endTag(line int, name string) error {
	depth := len(x.Open)
	if depth == 0 {
		return ErrorAt(line, Quote("</"+name+">")+" closes nothing")
	}
	if !strings.EqualFold(name, x.Open[depth-1]) {
		return ErrorAt(line, "expected "+Quote("</"+x.Open[depth-1]+">")+", found "+Quote("</"+name+">"))
	}
	x.Open = x.Open[:depth-1]
	return nil
}

var (
	xmlDeclaration   = regexp.MustCompile(`\A\s*<\?xml\s[^>]*\?>`)
	controlReference = regexp.MustCompile(`&#(?:[xX]0*(?:[0-8bcefBCEF]|1[[:xdigit:]]|[fF]{3}[efEF])|0*(?:[0-8]|1[124-9]|2\d|3[01]|6553[45]));`)
)

// XML is a document that is ready to be read, any number of times.
type XML string

// PrepareXML mends what real files hold and encoding/xml refuses, and leaves every line where it is.
func PrepareXML(text string) XML {
	// The text is decoded already, and version 1.1 differs in nothing that matters here.
	if declaration := xmlDeclaration.FindString(text[:min(len(text), 1024)]); declaration != "" {
		text = strings.Repeat("\n", strings.Count(declaration, "\n")) + text[len(declaration):]
	}
	if strings.Contains(text, "&#") {
		text = controlReference.ReplaceAllLiteralString(text, "\ufffd")
	}
	return XML(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, withoutComments(text)))
}

// withoutComments is for comments such as <!-- a -- b -->, whose dashes XML forbids.
func withoutComments(text string) string {
	if !strings.Contains(text, "<!--") {
		return text
	}
	var kept strings.Builder
	kept.Grow(len(text))
	for {
		before, after, found := strings.Cut(text, "<!")
		kept.WriteString(before)
		if !found {
			return kept.String()
		}
		if comment, isComment := strings.CutPrefix(after, "--"); isComment {
			inside, rest, closed := strings.Cut(comment, "-->")
			if !closed {
				return kept.String() + "<!--" + comment
			}
			kept.WriteString("<!--" + strings.Repeat("\n", strings.Count(inside, "\n")) + "-->")
			text = rest
			continue
		}
		end := 0
		if strings.HasPrefix(after, "[CDATA[") {
			section, _, _ := strings.Cut(after, "]]>")
			end = len(section)
		}
		kept.WriteString("<!" + after[:end])
		text = after[end:]
	}
}
