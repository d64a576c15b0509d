package message

import (
	"strconv"
	"strings"
)

// Count gives "1 loop" or "2 loops".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "ex") || strings.HasSuffix(noun, "ix"):
		noun = noun[:len(noun)-2] + "ices"
	case strings.HasSuffix(noun, "y") && !strings.HasSuffix(noun, "ey"):
		noun = noun[:len(noun)-1] + "ies"
	default:
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
