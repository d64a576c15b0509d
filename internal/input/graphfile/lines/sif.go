package lines

import (
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/fields"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// sifWords divides a line at tabs if the file has any, so that names may hold spaces, and else at spaces.
func sifWords(words []string, content string, tabbed bool) []string {
	pieces := strings.FieldsSeq(content)
	if tabbed && strings.Contains(content, "\t") {
		pieces = strings.SplitSeq(content, "\t")
	} else if tabbed {
		return append(words, content)
	}
	for word := range pieces {
		word = scan.Trim(word)
		if len(word) > 2 && word[0] == '"' && word[len(word)-1] == '"' {
			word = word[1 : len(word)-1]
		}
		if word != "" {
			words = append(words, word)
		}
	}
	return words
}

// hasTabs leaves out tabs that only pad a line.
func hasTabs(text string) bool {
	s := scan.NewScanner(text)
	for _, content := range s.Content() {
		if strings.Contains(content, "\t") {
			return true
		}
	}
	return false
}

func sampleSIF(text string) (rows [][]string) {
	const most, longest = 200, 2000
	s := scan.NewScanner(text)
	tabbed := hasTabs(text[:min(len(text), 1<<16)])
	for _, content := range s.Content() {
		if len(rows) == most {
			break
		}
		rows = append(rows, sifWords(nil, content[:min(len(content), longest)], tabbed))
	}
	return rows
}

// cytoscapeTies are the kinds of interaction that Cytoscape's manual lists.
var cytoscapeTies = []string{"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}

// IsSIF reports whether the second word of each line is one of those kinds, and never a vertex.
func IsSIF(text string) (found bool) {
	for _, words := range sampleSIF(text) {
		for i, word := range words {
			if slices.Contains(cytoscapeTies, word) != (i == 1) || len(words) == 2 || i == 2 && scan.IsNumber(word) && !scan.IsNumber(words[0]) {
				return false
			}
		}
		found = found || len(words) > 2
	}
	return found
}

// MayBeSIF is false for an edge list that only has the extension.
func MayBeSIF(text string) bool {
	rows := sampleSIF(text)
	firsts, seconds := map[string]bool{}, map[string]bool{}
	for _, words := range rows {
		if len(words) > 2 {
			firsts[words[0]], seconds[words[1]] = true, true
		}
	}
	shared := 0
	for word := range seconds {
		if firsts[word] {
			shared++
		}
	}
	if len(seconds) == 0 {
		return false
	}
	_, isHeader := fields.Ends(rows[0])
	return !isHeader && (shared == 0 || len(seconds) <= 2)
}

// ReadSIF reads Cytoscape's simple interaction format: a vertex, a kind of tie, and any number of neighbours.
func ReadSIF(b *build.Builder, text string) error {
	s, tabbed := scan.NewScanner(text), hasTabs(text)
	var words []string
	var spaced scan.Tally
	b.NumbersAsIDs = true
	for line, content := range s.Content() {
		words = sifWords(words[:0], content, tabbed)
		if len(words) == 2 {
			return scan.ErrorAt(line, "expected a vertex, a kind of tie and its neighbours, found only "+scan.QuoteAll(words))
		}
		if len(words) == 1 && strings.Count(content, " ") > 1 {
			spaced.Add(line)
		}
		if err := b.LinkToEach(line, words[0], words[min(len(words), 2):]); err != nil {
			return err
		}
	}
	spaced.Report(b.Warn, "read %s with spaces and no tab as one name, since other lines have tabs; if it is an edge, give it tabs too", "line")
	return nil
}
