package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/support/option"
)

// This file has the signs that a table, though it reads as an edge list, may mean something else.

var (
	spreadsheetErrors = []string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}
	missingNames      = append([]string{"NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "-", "?"}, spreadsheetErrors...)
	konectTwoMode     = regexp.MustCompile(`\A%\s*bip\b`)
)

// warnOfMissingValues catches the hub that forms when a program writes NA for every unknown end.
func warnOfMissingValues(b *build.Builder) {
	for _, name := range missingNames {
		if _, found := b.Find(name); found {
			b.Warn(0, scan.Quote(name)+" is read as a vertex; if it marks a missing value, empty those cells")
		}
	}
}

// warnOfLists catches a cell that names several neighbours, as the answers to a survey do.
func warnOfLists(b *build.Builder) {
	isSeparator := func(r rune) bool { return r == ',' || r == ';' || r == '|' }
	isUnknown := func(name string) bool {
		_, found := b.Find(scan.Trim(name))
		return !found
	}
	for _, id := range b.IDs {
		if !strings.ContainsFunc(id, isSeparator) || scan.IsNumber(id) {
			continue
		}
		if parts := strings.FieldsFunc(id, isSeparator); len(parts) > 1 && !slices.ContainsFunc(parts, isUnknown) {
			b.Warn(0, scan.Quote(id)+" is read as one vertex, but looks like a list of others; if it is, give each edge a row")
			return
		}
	}
}

// warnOfFragments catches what is left when the separator splits a name such as (0, 1), and the empty
// dictionaries of networkx.
func warnOfFragments(b *build.Builder) {
	for _, id := range b.IDs {
		if id == "{}" || id[0] == '(' && !strings.Contains(id, ")") || id[0] == '[' && !strings.Contains(id, "]") {
			b.Warn(0, scan.Quote(id)+" is read as a vertex, but looks like part of something else; put a name that holds the separator in quotes")
			return
		}
	}
}

func isUsualHeader(source, target string) bool {
	return strings.EqualFold(source, "source") && strings.EqualFold(target, "target") ||
		strings.EqualFold(source, "from") && strings.EqualFold(target, "to")
}

// rivalEnds finds two columns with as good a claim to be the ends as those chosen, as in
// person1,person2,from,to where the last two are years, or in time,i,j.
func rivalEnds(header []string, body []row, source, target int) (rival [2]int, found bool) {
	left := min(source, target)
	for _, pair := range matchingEnds(header) {
		if max(pair[0], pair[1]) < left {
			return pair, true
		}
	}
	shareNames := func(i, j int) bool {
		for _, name := range []string{header[i], header[j]} {
			if indexName.MatchString(scan.ColumnKey(name)) || findColumn([]string{name}, weightNames) >= 0 {
				return false
			}
		}
		return overlap(columnOf(body, i), columnOf(body, j))
	}
	for column := 1; column < left; column++ {
		if shareNames(column-1, column) {
			return [2]int{column - 1, column}, true
		}
	}
	if _, _, known := EndColumns(header); known || target+1 >= len(header) {
		return rival, false
	}
	others := slices.Concat(columnOf(body, target), columnOf(body, target+1))
	return [2]int{target, target + 1}, !overlap(columnOf(body, source), others) && shareNames(target, target+1)
}

// refuseOtherMeanings stops at text that an edge list would get wrong without a sign.
func refuseOtherMeanings(text string, d dialect) error {
	switch {
	case konectTwoMode.MatchString(text[:min(len(text), 100)]):
		return option.Error("this is marked as a two-mode network, in which each column numbers its own vertices; ",
			"give the two kinds different names, then read it with {FileOptions.Format edgelist}")
	case d.colonLists:
		return option.Error("each row may list the neighbours of the vertex before its colon, or may be one edge; ",
			"give {FileOptions.Format adjlist} or {FileOptions.Format edgelist}")
	}
	return nil
}
