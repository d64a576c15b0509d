package build

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// names gives each vertex its label, or its id if it has none. If two vertices would then share a
// name, all go by their ids.
func (b *Builder) names() []string {
	if len(b.Labels) == 0 {
		return b.IDs
	}
	names := slices.Clone(b.IDs)
	var seen idTable
	for v, label := range Lengthened(b.Labels, len(names)) {
		names[v] = cmp.Or(label, names[v])
		if _, taken := seen.find(names[v], names); taken {
			b.Warn(0, "the label "+scan.Quote(names[v])+" fits more than one vertex, so vertices are named by their ids")
			return b.IDs
		}
		seen.add(names[v], VertexID(v))
	}
	return names
}

// orderByNumber sorts the vertices if every id is a whole number, and makes one vertex of 3 and 3.0.
func (b *Builder) orderByNumber() {
	type numbered struct {
		value int64
		old   VertexID
	}
	order := make([]numbered, len(b.IDs))
	for v, id := range b.IDs {
		value, ok := scan.Whole(id)
		if !ok {
			return
		}
		order[v] = numbered{value, VertexID(v)}
	}
	slices.SortFunc(order, func(x, y numbered) int {
		return cmp.Or(cmp.Compare(x.value, y.value), cmp.Compare(x.old, y.old))
	})
	ids := make([]string, 0, len(order))
	renumbered := make([]VertexID, len(order))
	plain := VertexID(-1) // the vertex that has the current value in its plain spelling
	for i, entry := range order {
		if i > 0 && entry.value != order[i-1].value {
			plain = -1
		}
		id := scan.WholeLabel(b.IDs[entry.old])
		var spelling [20]byte
		isPlain := id == string(strconv.AppendInt(spelling[:0], entry.value, 10))
		if isPlain && plain >= 0 {
			renumbered[entry.old] = plain
			continue
		}
		renumbered[entry.old] = VertexID(len(ids))
		if isPlain {
			plain = VertexID(len(ids))
		}
		ids = append(ids, id)
	}
	b.IDs = ids
	kept := b.Edges[:0]
	for _, t := range b.Edges {
		t.From, t.To = renumbered[t.From], renumbered[t.To]
		if t.From == t.To {
			b.loops.Add(int(t.Line))
		} else {
			kept = append(kept, t)
		}
	}
	b.Edges = kept
}

// skeleton is what is left of a name without its letter case, spacing, final full stop and spelling
// as a number.
func skeleton(name string) string {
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
		key := skeleton(name)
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
		b.Warn(0, fmt.Sprintf("the same goes for %s", scan.Counted(found-most, "more name")))
	}
}
