package graphfile

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/lines"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
	"github.com/lomaxc/lomaxc/internal/support/option"
)

// Sniff returns the format that decoded text announces, or "" if it does not, as with a table.
// A .lomax file with an inline graph starts like DOT, so a caller that takes both must tell them apart.
func Sniff(text string) build.Format {
	if lines.MatrixMarketBanner.MatchString(text[:min(len(text), 1024)]) {
		return MatrixMarket
	}
	start := withoutComments(text)
	if firstLine, _, _ := strings.Cut(start, "\n"); startsTable(firstLine) {
		return "" // whatever the names in it look like
	}
	for _, row := range formats {
		if row.signature != nil && row.signature.MatchString(start) {
			return row.name
		}
	}
	return ""
}

// startsTable recognises the header of an edge table, and the empty corner of a matrix.
func startsTable(line string) bool {
	_, _, isHeader := table.EndColumns(strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(",;\t", r) }))
	return isHeader && !strings.ContainsAny(line, "{[<=") || strings.HasPrefix(line, ",")
}

// withoutComments returns the first few lines that are neither blank nor comments, trimmed.
func withoutComments(text string) string {
	const mostLines, longestLine = 20, 400
	var start strings.Builder
	s := scan.NewScanner(text)
	for lines := 0; lines < mostLines; {
		s.SkipSpace()
		if s.Rest == "" {
			break
		}
		if strings.HasPrefix(s.Rest, "/*") && s.SkipBlock() == nil {
			continue
		}
		line := scan.Trim(s.RestOfLine())
		// DIMACS starts its comments with a c.
		if scan.IsComment(line) || line[0]|0x20 == 'c' && (len(line) == 1 || scan.SpaceAt(line[1:]) > 0) {
			continue
		}
		start.WriteString(line[:min(len(line), longestLine)] + "\n")
		lines++
	}
	return start.String()
}

func isZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// formatOfExtension decides for a file that announces no format. It leaves out .net, .dat and
// the like, which plain edge lists often have.
func formatOfExtension(name, text string) build.Format {
	for _, row := range formats {
		if slices.Contains(row.extensions, scan.Extension(name)) && (row.name != MatrixMarket || startsWithSquareSize(text)) {
			return row.name
		}
	}
	return ""
}

func startsWithSquareSize(text string) bool {
	size := strings.Fields(withoutComments(text))
	return len(size) >= 3 && size[0] == size[1]
}

// foreignFormats are not read, and could pass for a table.
var foreignFormats = []struct {
	name, extension string
	start           *regexp.Regexp
}{
	{"JSON", "", regexp.MustCompile(`\A\s*(?:\{\s*"|\[\s*\{)`)},
	{"GDF", "", regexp.MustCompile(`(?i)\A\s*nodedef>`)},
	{"VNA", "", regexp.MustCompile(`(?i)\A\s*\*(?:node|tie) (?:data|properties)`)},
	{"TGF", ".tgf", nil},
	{"METIS", ".metis", nil},
	{"LGL", ".lgl", nil},
}

func refuseForeignFormat(name, text string) error {
	for _, format := range foreignFormats {
		if format.start == nil && scan.Extension(name) == format.extension ||
			format.start != nil && format.start.MatchString(text[:min(len(text), 1024)]) {
			return option.Error("this looks like "+format.name+", which is not read; ",
				"export the network as GraphML, GML or CSV, or name the format with {FileOptions.Format}")
		}
	}
	return nil
}
