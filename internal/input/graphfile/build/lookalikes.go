package build

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// Skeleton is what is left of a name without its letter case, spacing, final full stop and spelling
// as a number.
func Skeleton(name string) string {
	if _, plain := smallNumber(name); plain {
		return name
	}
	if n, ok := scan.Whole(name); ok {
		return strconv.FormatInt(n, 10)
	}
	return strings.Map(func(r rune) rune {
		if scan.IsPadding(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		if '！' <= r && r <= '～' { // the full-width forms of ASCII
			r -= '！' - '!'
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, strings.TrimSuffix(name, "."))
}

// warnOfLookalikes points out names that were probably meant to be the same.
func (b *Builder) warnOfLookalikes(names []string) {
	const most = 5
	found := 0
	pair := func(earlier, later string) {
		found++
		if found <= most {
			b.Warn(0, scan.Quote(earlier)+" and "+scan.Quote(later)+
				" differ only in letter case, spacing, a full stop or how a number is written, and are read as two vertices")
		}
	}
	// Most names are their own skeleton, and two of those cannot be alike.
	altered := map[string]string{}
	var unaltered []string
	for _, name := range names {
		key := Skeleton(name)
		if key == name {
			unaltered = append(GrowIfFull(unaltered), name)
		} else if earlier, taken := altered[key]; taken {
			pair(earlier, name)
		} else {
			altered[key] = name
		}
	}
	for _, name := range unaltered {
		if other, taken := altered[name]; taken {
			pair(other, name)
		}
	}
	if found > most {
		b.Warn(0, "the same goes for "+message.Count(found-most, "more name"))
	}
}
