package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// spaces stands for any run of white space as the separator of a table.
const spaces = ' '

var (
	excelSeparator = regexp.MustCompile(`(?i)^"?sep=([^\n"])"?\n`)
	// networkxBanner starts an adjacency list with the command that wrote it, which is no hashtag.
	networkxBanner = regexp.MustCompile(`\A\s*#.*\n\s*# GMT .*\n`)
	// enclosed matches what may hold a separator without being split by it.
	enclosed = regexp.MustCompile(`"[^"]*"|\{.*\}| # .*|\(.*?\)+|\[.*?\]+`)
	// openQuote matches a line whose last cell goes on in the next.
	openQuote = regexp.MustCompile(`(?:^|[,;|\t] *)"(?:[^"]|"")*$`)
	hashtag   = regexp.MustCompile(`[\s,;|]"?#\pL`)
	// colonList matches a name, a colon, and any names after it.
	colonList    = regexp.MustCompile(`^\s*[^:,;|\t"{]+:(?:\s([^:]*))?$`)
	numberedEnds = regexp.MustCompile(`^\s*\d+ +\d+(?:\s[-+.\deE\s]*)?$`)
	tuple        = regexp.MustCompile(`^\s*[(\[]+[^()\[\]]*[)\]]+,?\s*$`)
)

// dialect is how the lines of a text table divide into cells.
type dialect struct {
	separator  byte
	isRare     bool   // it is none of the usual ones
	nameMarks  string // those of # and % that start a name before a letter, as in a hashtag, and not a comment
	tuples     bool   // each line is in brackets, as Python prints an edge or a row
	colonLists bool   // each line is like `a: b, c`
}

// sampleLines returns the first lines that are not blank, less those that are comments for certain.
func sampleLines(text string) (lines, hashed []string) {
	const most, longest = 200, 2000
	open := ""
	for line := range strings.Lines(strings.TrimLeft(text, "\n")) {
		line, open = open+strings.TrimSuffix(line[:min(len(line), longest)], "\n"), ""
		switch content := scan.Trim(line); {
		case strings.Count(line, `"`)%2 == 1 && len(line) < longest && !scan.IsComment(content) &&
			openQuote.MatchString(line):
			open = line + " "
		case strings.Trim(content, ",;|\t") == "":
		case !scan.IsComment(content) || startsWithError(content):
			lines = append(lines, line)
		case len(hashed) < most && scan.StartsMarkedName(content):
			hashed = append(hashed, line)
		}
		if len(lines) == most {
			break
		}
	}
	if open != "" {
		lines = append(lines, open)
	}
	return lines, hashed
}

// isComment reports whether text starts with a comment.
func (d dialect) isComment(text string) bool {
	return scan.IsComment(text) && !startsWithError(text) &&
		(!scan.StartsMarkedName(text) || !strings.Contains(d.nameMarks, text[:1]))
}

// startsWithError recognises a cell such as #REF!, whose row must not be lost as a comment.
func startsWithError(text string) bool {
	return slices.ContainsFunc(scan.SpreadsheetErrors, func(name string) bool { return strings.HasPrefix(text, name) })
}

func detectDialect(text, comments string) dialect {
	lines, hashed := sampleLines(text)
	var d dialect
	// A name with # that is the second cell of its row cannot be a comment.
	hasHashtags := slices.ContainsFunc(slices.Concat(lines, hashed), func(line string) bool {
		at := hashtag.FindStringIndex(scan.Trim(line))
		return at != nil && !strings.ContainsAny(scan.Trim(scan.Trim(line)[:at[0]]), " \t")
	})
	if comments == build.No {
		d.nameMarks, lines = "#%", append(lines, hashed...)
	} else if hasHashtags && comments == "" {
		d.nameMarks, lines = "#", append(lines, hashed...)
	}
	d.tuples = len(lines) > 0 && !slices.ContainsFunc(lines, func(line string) bool { return !tuple.MatchString(line) })
	d.colonLists = areColonLists(lines)
	for i, line := range lines {
		if d.tuples {
			line = strings.Trim(line, "([ ]),")
		}
		lines[i] = enclosed.ReplaceAllString(line, "q")
	}
	d.separator = detectSeparator(lines)
	if rare, found := rareSeparator(lines, d.separator); found && !d.colonLists {
		d.separator, d.isRare = rare, true
	}
	return d
}

// longSeparator finds a mark of two characters in lines that nothing else divides.
func longSeparator(text string) (mark string, found bool) {
	lines, _ := sampleLines(text)
	for _, mark := range []string{"::", "->", "--"} {
		lacksIt := func(line string) bool {
			return !strings.Contains(line, mark) || strings.ContainsAny(scan.Trim(line), " \t,;|")
		}
		if len(lines) > 0 && !slices.ContainsFunc(lines, lacksIt) {
			return mark, true
		}
	}
	return "", false
}

// rareSeparator finds a mark that divides every line alike, into columns with names in common, where the usual one does not.
func rareSeparator(lines []string, usual byte) (separator byte, found bool) {
	// sharing is -1 unless every line has the same number of cells, two or more, and none of the first two is empty.
	sharing := func(separator byte) int {
		var firsts, seconds []string
		for _, line := range lines {
			cells := splitSample(line, separator)
			if len(cells) < 2 || len(cells) != len(splitSample(lines[0], separator)) || cells[0] == "" || cells[1] == "" {
				return -1
			}
			firsts, seconds = append(firsts, cells[0]), append(seconds, cells[1])
		}
		return oneIf(overlap(firsts, seconds))
	}
	isWhole := !slices.ContainsFunc(lines, func(line string) bool { return len(splitSample(line, usual)) > 1 })
	if len(lines) < 2 || sharing(usual) > 0 {
		return 0, false
	}
	for _, separator := range []byte("#~^:@/>-") {
		isInNames := strings.IndexByte("@/>-", separator) >= 0
		if n := sharing(separator); isWhole && (n > 0 || n == 0 && !isInNames) || n > 0 && !isInNames && separator != ':' {
			return separator, true
		}
	}
	return 0, false
}

// areColonLists reports whether each line has a name and a colon, and some have several words after it.
func areColonLists(lines []string) (several bool) {
	for _, line := range lines {
		match := colonList.FindStringSubmatch(line)
		if match == nil {
			return false
		}
		several = several || strings.ContainsAny(scan.Trim(match[1]), " \t,;|")
	}
	return several
}

// listSeparator is the separator of what follows the colons.
func listSeparator(text string) byte {
	lines, _ := sampleLines(text)
	for _, separator := range []byte(";|,") {
		if strings.IndexByte(strings.Join(lines, ""), separator) >= 0 {
			return separator
		}
	}
	return spaces
}

func splitSample(line string, separator byte) []string {
	if separator == spaces {
		return strings.Fields(line)
	}
	cells := strings.Split(line, string(separator))
	for i, cell := range cells {
		cells[i] = scan.Trim(cell)
	}
	return cells
}

// detectSeparator takes the one that divides the lines most evenly. Of two that do equally well the
// one less likely to be part of a name wins, and white space is the last resort.
func detectSeparator(lines []string) byte {
	best, bestFit := byte(spaces), 0
	for _, separator := range []byte("\t;|,") {
		if separator == ',' && commasAreDecimal(lines, best) {
			break
		}
		if fit := separatorFit(lines, separator); fit > bestFit {
			best, bestFit = separator, fit
		}
	}
	if best == '\t' && mixesTabsAndSpaces(lines) {
		return spaces
	}
	return best
}

func separatorFit(lines []string, separator byte) int {
	divided, sinceFirst, even, hasPair := 0, 0, true, false
	for _, line := range lines {
		cells := splitSample(line, separator)
		if len(cells) > 1 {
			divided++
		}
		if divided > 0 {
			sinceFirst++
		}
		even = even && len(cells) == strings.Count(lines[0], string(separator))+1
		hasPair = hasPair || filled(cells) > 1
	}
	switch {
	case !hasPair:
		return 0
	case even:
		return 3
	case divided == sinceFirst && 2*divided >= len(lines): // all lines but a title
		return 2
	case 2*divided > len(lines):
		return 1
	}
	return 0
}

// commasAreDecimal reports whether another separator explains every comma below any title, as in a;b;3,0.
func commasAreDecimal(lines []string, separator byte) bool {
	found := false
	for _, line := range lines[len(lines)/2:] {
		cells := splitSample(line, separator)
		for i, cell := range cells {
			if !strings.Contains(cell, ",") {
				continue
			}
			found = true
			if len(cells) < 2 || !scan.IsNumber(cell) || len(cells) == 2 && !scan.IsNumber(cells[1-i]) {
				return false
			}
		}
	}
	return found
}

// mixesTabsAndSpaces recognises edges typed with either between their words, and no names with spaces.
func mixesTabsAndSpaces(lines []string) bool {
	// A first cell such as `1 2` is two numbered ends, whatever follows the tab.
	if !slices.ContainsFunc(lines, func(line string) bool { return !numberedEnds.MatchString(line) }) {
		return true
	}
	for _, line := range lines {
		words := strings.Fields(line)
		if len(words) < 2 || len(words) > 3 || len(words) == 3 && !scan.IsNumber(words[2]) ||
			len(words) != len(strings.Fields(lines[0])) {
			return false
		}
	}
	return true
}
