// Package text holds what the model writers share: numbers, comments, and a stream that spells large
// models on several cores.
package text

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/internal/message"
)

// AppendNumber appends the shortest text that reads back as exactly value. Negative zero becomes 0.
func AppendNumber(dst []byte, value float64) []byte {
	if value > -1e15 && value < 1e15 {
		if whole := int64(value); float64(whole) == value {
			if uint64(whole) < 10 {
				return append(dst, '0'+byte(whole))
			}
			return strconv.AppendInt(dst, whole, 10)
		}
	}
	return strconv.AppendFloat(dst, value, 'g', -1, 64)
}

// Number is AppendNumber as a string.
func Number(value float64) string {
	return string(AppendNumber(nil, value))
}

// commentWidth keeps a comment inside the 80 columns of a fixed MPS record, which GLPK warns about.
// CBC rejects far longer ones.
const commentWidth = 78

// AppendComments appends each comment as lines that start with the marker. Nothing in a comment can
// end its line early, so a vertex name inside one stays a comment.
func AppendComments(dst []byte, marker string, comments []string) []byte {
	for _, comment := range comments {
		rest := message.Line(comment)
		for first := true; first || rest != ""; first = false {
			var line string
			line, rest = cutLine(rest)
			dst = append(dst, strings.TrimRight(marker+" "+line, " ")...)
			dst = append(dst, '\n')
		}
	}
	return dst
}

func cutLine(text string) (line, rest string) {
	if len(text) <= commentWidth {
		return text, ""
	}
	if space := strings.LastIndexByte(text[:commentWidth+1], ' '); space > 0 {
		return text[:space], text[space+1:]
	}
	end := commentWidth
	for !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end], text[end:]
}
