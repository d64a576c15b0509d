package message

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Line spells out the characters that could move the cursor, start an escape sequence or reorder
// the line. Everything else, in any script, is kept.
func Line(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case !active(r):
			out.WriteRune(r)
		case r < utf8.RuneSelf:
			out.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		default:
			fmt.Fprintf(&out, `\u%04x`, r)
		}
	}
	return out.String()
}

// Lines is Line for a message of several lines: it keeps line feeds and tabs.
func Lines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		cells := strings.Split(line, "\t")
		for j, cell := range cells {
			cells[j] = Line(cell)
		}
		lines[i] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}

func active(r rune) bool {
	return unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Code marks a user's word inside a message.
func Code(word string) string {
	return "`" + Line(word) + "`"
}

// Name shows a vertex name in a result. It is quoted if it could be taken for a list or its ends
// could not be seen.
func Name(name string) string {
	if strings.ContainsAny(name, `,"`) || name != strings.TrimSpace(name) {
		return `"` + strings.ReplaceAll(Line(name), `"`, `""`) + `"`
	}
	return Line(name)
}

// Names is Name for each.
func Names(names []string) (shown []string) {
	for _, name := range names {
		shown = append(shown, Name(name))
	}
	return shown
}

// List shows vertex names separated by commas, in the form that --remove reads.
func List(names []string) string { return strings.Join(Names(names), ", ") }

// Cell guards a CSV cell that a spreadsheet would run as a formula by putting an apostrophe first.
// CSV quoting is still the writer's job.
func Cell(text string) string {
	start := strings.TrimLeft(text, " ")
	if start != "" && strings.ContainsRune("=+-@\t\r\n", rune(start[0])) {
		return "'" + text
	}
	return text
}

// Columns is the room that a text takes on a terminal.
func Columns(text string) (columns int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

// JSON escapes in encoded JSON what Line would spell out, and the encoder left. Such characters occur only in strings.
func JSON(encoded []byte) []byte {
	isLeft := func(r rune) bool { return r > '~' && active(r) }
	if !bytes.ContainsFunc(encoded, isLeft) {
		return encoded
	}
	var out []byte
	for _, r := range string(encoded) {
		if isLeft(r) {
			out = fmt.Appendf(out, `\u%04x`, r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}
