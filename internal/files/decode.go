package files

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Text is a decoded input.
type Text struct {
	Content  string   // valid UTF-8 with no byte-order mark; lines end in a line feed
	Encoding string   // what it was stored in, such as "UTF-8" or "UTF-16LE"
	Notes    []string // says so if the encoding was a guess
}

type charset struct {
	name  string
	mark  string
	codec encoding.Encoding
}

var (
	utf8Charset = charset{"UTF-8", "\xef\xbb\xbf", unicode.UTF8}
	utf16LE     = charset{"UTF-16LE", "\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE     = charset{"UTF-16BE", "\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	utf32LE     = charset{"UTF-32LE", "\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
	utf32BE     = charset{"UTF-32BE", "\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
	windows1252 = charset{"Windows-1252", "", charmap.Windows1252}

	// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
	unicodeCharsets = []charset{utf8Charset, utf32LE, utf32BE, utf16LE, utf16BE}

	xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)
)

// CheckEncoding returns an error unless Decode knows the encoding or it is empty.
func CheckEncoding(name string) error {
	if _, known := lookUp(name); !known && name != "" {
		return problem.Invalid(fmt.Errorf("no encoding %s (some choices are utf-8, utf-16le, windows-1252, "+
			"windows-1251, iso-8859-2, macintosh, shift_jis, gbk)", message.Code(name)))
	}
	return nil
}

func lookUp(name string) (charset, bool) {
	for _, known := range unicodeCharsets {
		if strings.EqualFold(name, known.name) {
			return known, true
		}
	}
	for _, spelling := range []string{name, strings.ReplaceAll(name, "-", ""), strings.ReplaceAll(name, "_", "-")} {
		codec, err := htmlindex.Get(spelling)
		if err != nil || codec == encoding.Replacement {
			codec, _ = ianaindex.IANA.Encoding(spelling)
		}
		if codec == unicode.UTF8 {
			return utf8Charset, true
		} else if codec != nil {
			return charset{name: name, codec: codec}, true
		}
	}
	return charset{}, false
}

// Decode turns the bytes of the file called name into text, unpacking them first if they are gzipped.
//
// A byte-order mark settles the encoding. Without one it is the encoding given, if that is not
// empty; else UTF-16 or UTF-8 if the bytes fit; else what an XML declaration says; else Windows-1252.
func Decode(data []byte, name, encoding string) (Text, error) {
	if err := CheckEncoding(encoding); err != nil {
		return Text{}, err
	}
	data, err := Unpack(data, name)
	if err != nil {
		return Text{}, err
	}
	if kind := binaryKind(data); kind != "" {
		return Text{}, unreadable(name, errors.New("it is "+kind))
	}
	stored, guessed := choose(data, encoding)
	content, err := stored.decode(bytes.TrimPrefix(data, []byte(stored.mark)))
	if err != nil {
		return Text{}, unreadable(name, err)
	}
	text := Text{Content: content, Encoding: stored.name}
	if guessed {
		if line := lineOfUTF8(data); line > 0 {
			return Text{}, unreadable(name, message.OptionError(fmt.Sprintf("line %d is in UTF-8 but line %d is not", line, lineAt(data, firstInvalid(data))),
				"; save the file in one encoding, or name it with {Encoding}"))
		}
		text.Notes = []string{message.Line(name) + ": not UTF-8, so read as Windows-1252; " +
			"if names look wrong, give the encoding with --encoding"}
	}
	return text, nil
}

func choose(data []byte, given string) (stored charset, guessed bool) {
	for _, marked := range unicodeCharsets {
		if bytes.HasPrefix(data, []byte(marked.mark)) {
			return marked, false
		}
	}
	if named, known := lookUp(given); known {
		return named, false
	}
	if wide, found := unmarkedUTF16(data); found {
		return wide, false
	}
	// An editor that saves as UTF-8 leaves an XML declaration as it was, so the bytes count for more.
	if utf8.Valid(data) {
		return utf8Charset, false
	}
	if match := xmlDeclaration.FindSubmatch(data[:min(len(data), 200)]); match != nil {
		if declared, known := lookUp(string(match[1])); known && !strings.HasPrefix(strings.ToUpper(declared.name), "UTF") {
			return declared, false
		}
	}
	return windows1252, true
}

// unmarkedUTF16 recognises UTF-16 by the zero halves of its separators, digits and line ends.
func unmarkedUTF16(data []byte) (charset, bool) {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, c := range sample {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case len(data)%2 != 0 || max(zeros[0], zeros[1]) < max(2, len(sample)/20):
		return charset{}, false
	case zeros[1] > 2*zeros[0]:
		return utf16LE, true
	}
	return utf16BE, zeros[0] > 2*zeros[1]
}

func (c charset) decode(data []byte) (string, error) {
	var damaged int
	if c.name == utf8Charset.name {
		damaged = firstInvalid(data)
	} else {
		decoded, err := readBounded(transform.NewReader(bytes.NewReader(data), c.codec.NewDecoder()), len(data))
		if err != nil {
			return "", err
		}
		// Decoders put U+FFFD for what they cannot read, which would make distinct names equal.
		data, damaged = decoded, bytes.Index(decoded, []byte("\ufffd"))
	}
	// DOS programs end a file with Ctrl-Z.
	content := evenLineEnds(bytes.TrimSuffix(data, []byte("\x1a")))
	if strings.IndexByte(content, 0) >= 0 {
		return "", errors.New("it holds zero bytes, so it is not a text file")
	}
	if damaged >= 0 {
		return "", message.OptionError(fmt.Sprintf("line %d is not valid %s", lineAt(data, damaged), c.name), "; give the file's encoding with {Encoding}")
	}
	// Files joined end to end keep their marks.
	return strings.ReplaceAll(strings.TrimLeft(content, "\ufeff"), "\n\ufeff", "\n"), nil
}

func evenLineEnds(data []byte) string {
	var out strings.Builder
	out.Grow(len(data))
	for {
		line, rest, found := bytes.Cut(data, []byte("\r"))
		out.Write(line)
		if !found {
			return out.String()
		}
		out.WriteByte('\n')
		data = bytes.TrimPrefix(rest, []byte("\n"))
	}
}

func firstInvalid(data []byte) int {
	if utf8.Valid(data) {
		return -1
	}
	for at := 0; ; {
		r, size := utf8.DecodeRune(data[at:])
		if r == utf8.RuneError && size <= 1 {
			return at
		}
		at += size
	}
}

// lineOfUTF8 finds a line that is valid UTF-8 beyond ASCII, or returns 0. In a file that is not all
// UTF-8, reading such a line as Windows-1252 would split one vertex into two.
func lineOfUTF8(data []byte) int {
	at := 0
	for line := range bytes.Lines(data) {
		if utf8.RuneCount(line) < len(line) && utf8.Valid(line) {
			return lineAt(data, at)
		}
		at += len(line)
	}
	return 0
}

func lineAt(data []byte, offset int) int {
	return 1 + strings.Count(evenLineEnds(data[:offset]), "\n")
}

// binaryKind describes files that people may hand over in place of text, with what to do about them.
func binaryKind(data []byte) string {
	const unpackIt = "; unpack it first (only gzip is read directly)"
	const exportIt = ", which is not read; export the network as GraphML or CSV"
	for _, known := range []struct {
		offset      int
		magic, kind string
	}{
		{0, "PK\x03\x04", "a zip archive or a workbook, not text"},
		{0, "\xd0\xcf\x11\xe0", "an old-style or password-protected Office file; save it as .xlsx or .csv"},
		{4, "1AY&SY", "packed with bzip2" + unpackIt},
		{0, "\xfd7zXZ", "packed with xz" + unpackIt},
		{0, "\x28\xb5\x2f\xfd", "packed with zstd" + unpackIt},
		{257, "ustar\x00", "a tar archive" + unpackIt},
		{257, "ustar  \x00", "a tar archive" + unpackIt},
		{0, "PAR1\x15", "a Parquet file" + exportIt},
		{0, "ARROW1\x00", "an Arrow or Feather file" + exportIt},
		{0, "\x89HDF\r\n", "an HDF5 or netCDF file" + exportIt},
		{0, "MATLAB 5.0 MAT-file", "a MATLAB .mat file" + exportIt},
		{0, "MATLAB 7.3 MAT-file", "a MATLAB .mat file" + exportIt},
		{0, "\x93NUMPY", "a NumPy array" + exportIt},
		{0, "\x80\x04\x95", "a Python pickle" + exportIt},
		{0, "\x80\x05\x95", "a Python pickle" + exportIt},
		{0, "X\n\x00\x00\x00", "an R .rds file" + exportIt},
		{4, "\nX\n\x00\x00\x00", "an R .RData file" + exportIt},
		{0, "SQLite format 3\x00", "an SQLite database or a GeoPackage" + exportIt},
		{0, "\xe2\x9b\xbe gt", "a graph-tool .gt file" + exportIt},
		{0, "%PDF-", "a PDF document, not text"},
		{0, "version https://git-lfs", "a Git LFS pointer; fetch the real file with `git lfs pull`"},
	} {
		if len(data) > known.offset && bytes.HasPrefix(data[known.offset:], []byte(known.magic)) {
			return known.kind
		}
	}
	return ""
}
