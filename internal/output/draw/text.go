package draw

import (
	"encoding/xml"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/lomaxc/lomaxc/internal/message"
)

// shorten makes a name fit to show, and cuts the middle out of a long one, since names that begin
// alike often differ at the end.
func shorten(name string) string {
	const head, tail = 17, 8
	letters := []rune(message.Line(name))
	if len(letters) <= head+1+tail {
		return string(letters)
	}
	return string(letters[:head]) + "…" + string(letters[len(letters)-tail:])
}

// textWidth estimates the width of a text in Helvetica or Arial. The viewer picks the font, so it
// cannot be measured.
func textWidth(text string, fontSize float64) float64 {
	var ems float64
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth || strings.ContainsRune("MW@%…", r):
			ems++
		case strings.ContainsRune("iIjlft.,:;'!| ()-r", r):
			ems += 0.33
		case unicode.IsUpper(r) || r == 'm' || r == 'w':
			ems += 0.78
		default:
			ems += 0.58
		}
	}
	return ems * fontSize
}

// xmlText makes any text safe in an XML element or attribute.
func xmlText(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(message.Line(text))) // a Builder does not fail
	return out.String()
}
