package files

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// UTF8 is the encoding of a file that has no byte-order mark, unless another is named.
const UTF8 = "UTF-8"

// CheckEncoding returns an error unless Decode knows the encoding or it is empty.
func CheckEncoding(name string) error {
	if _, err := htmlindex.Get(cmp.Or(name, UTF8)); err != nil {
		return problem.Invalid(fmt.Errorf("no encoding %s (some choices are utf-8, utf-16le, windows-1252, "+
			"windows-1251, iso-8859-2, macintosh, shift_jis, gbk)", message.Code(name)))
	}
	return nil
}

// Decode turns the bytes of the file called name into UTF-8 whose lines end in a line feed. A byte-order mark
// settles the encoding. Without one it is the encoding given, or else UTF-8. Nothing is guessed.
//
// Decoders put U+FFFD for what they cannot read, which would make one vertex of Zoë and Zoé. So that character is
// refused, unless the file is said to be UTF-8 and really holds it.
func Decode(data []byte, name, encoding string) (string, error) {
	codec, err := htmlindex.Get(cmp.Or(encoding, UTF8))
	if err != nil {
		return "", CheckEncoding(encoding)
	}
	decoder := unicode.BOMOverride(codec.NewDecoder())
	if codec == unicode.UTF8 {
		decoder = unicode.BOMOverride(transform.Nop) // the check below is many times faster than its decoder
	}
	decoded, err := readBounded(transform.NewReader(bytes.NewReader(data), decoder), len(data))
	if err != nil {
		return "", unreadable(name, err)
	}
	// DOS programs end a file with Ctrl-Z.
	text := strings.TrimSuffix(string(decoded), "\x1a")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	lost := strings.Index(text, "\ufffd")
	if !utf8.ValidString(text) {
		lost = strings.IndexRune(text, utf8.RuneError)
	}
	line := 1 + strings.Count(text[:max(lost, 0)], "\n")
	switch isUTF8 := lost >= 0 && codec == unicode.UTF8 && utf8.Valid(data); {
	case strings.Contains(text, "\x00"):
		err = message.OptionError("it holds zero bytes, so it is not a text file; ",
			"unpack an archive, save a spreadsheet as .xlsx or .csv, and for text in UTF-16 give {Encoding utf-16le}")
	case isUTF8 && encoding == "":
		err = message.OptionError(fmt.Sprintf("line %d holds U+FFFD, which marks a letter that another program lost; ", line),
			"export the file again, or give {Encoding utf-8} to read it as it is")
	case lost >= 0 && !isUTF8:
		err = message.OptionError(fmt.Sprintf("line %d is not valid %s; ", line, cmp.Or(encoding, UTF8)),
			"save the file as UTF-8, or name its encoding, such as {Encoding windows-1252} for Western European text")
	default:
		// Files joined end to end keep their marks.
		return strings.ReplaceAll(strings.TrimLeft(text, "\ufeff"), "\n\ufeff", "\n"), nil
	}
	return "", unreadable(name, err)
}

// ReadText reads and decodes what a program wrote, such as a solution, for which no option names an encoding.
func ReadText(r io.Reader, name string) (string, error) {
	data, err := ReadAll(r, name)
	if err != nil {
		return "", err
	}
	text, err := Decode(data, name, UTF8)
	if err != nil && !errors.Is(err, ErrTooLarge) {
		return "", unreadable(name, errors.New("it is not a text file in UTF-8, or in UTF-16 with a byte-order mark"))
	}
	return text, err
}
