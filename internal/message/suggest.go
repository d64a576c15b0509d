package message

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Closest returns the candidate nearest to a mistyped word, if one is near enough to be a slip:
// another letter case, or about one edit in three letters. The first of equally near ones wins.
func Closest(word string, candidates []string) (closest string, found bool) {
	typed := []rune(strings.ToLower(word))
	// Comparing is quadratic, and nobody types a word this long.
	const longest = 100
	if len(typed) > longest {
		return "", false
	}
	allowed := min((len(typed)+1)/3, 3)
	for _, candidate := range candidates {
		letters := []rune(strings.ToLower(candidate))
		if gap := len(letters) - len(typed); gap > allowed || -gap > allowed {
			continue
		}
		if d := distance(typed, letters); d <= allowed {
			closest, found, allowed = candidate, true, d-1
		}
	}
	return closest, found
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b []rune) int {
	twoBack, previous, current := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range previous {
		previous[j] = j
	}
	for i := range a {
		current[0] = i + 1
		for j := range b {
			change := previous[j]
			if a[i] != b[j] {
				change++
			}
			current[j+1] = min(change, previous[j+1]+1, current[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				current[j+1] = min(current[j+1], twoBack[j-1]+1)
			}
		}
		twoBack, previous, current = previous, current, twoBack
	}
	return previous[len(b)]
}

// Suggestions returns what may be meant by a word that is no candidate: the one that differs only in letter case,
// else a few that have it as a whole word, as "Mohamed Atta" has "Atta", and the closest, else a few that contain
// it.
func Suggestions(word string, candidates []string) []string {
	const most, shortest = 5, 3
	typed := strings.ToLower(word)
	var asWord, asPart []string
	for _, candidate := range candidates {
		switch lower := strings.ToLower(candidate); {
		case lower == typed:
			return []string{candidate}
		case len(typed) < 2 || !strings.Contains(lower, typed):
		case strings.Contains(spaced(lower), spaced(typed)):
			asWord = append(asWord, candidate)
		case len(typed) >= shortest:
			asPart = append(asPart, candidate)
		}
	}
	if closest, found := Closest(word, candidates); found && !slices.Contains(asWord, closest) {
		asWord = append(asWord[:min(len(asWord), most-1)], closest)
	}
	if asWord == nil {
		asWord = asPart
	}
	return asWord[:min(len(asWord), most)]
}

// spaced puts one space around each run of letters and digits.
func spaced(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return " " + strings.Join(words, " ") + " "
}

// Hint returns "; did you mean `x`?" for the end of a message, or "" if there are no Suggestions.
func Hint(word string, candidates []string) string {
	meant := Suggestions(word, candidates)
	for i, candidate := range meant {
		meant[i] = Code(candidate)
	}
	if meant == nil {
		return ""
	}
	return "; did you mean " + Or(meant) + "?"
}

// OneOf returns nil if value is among the choices, and otherwise an error that lists them.
// what names the kind of value, such as "solver".
func OneOf[T ~string](what string, value T, choices ...T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	return fmt.Errorf("no %s %s (the choices are %s)%s",
		what, Code(string(value)), strings.Join(words, ", "), Hint(string(value), words))
}

// Or lists words as "a, b or c".
func Or[T ~string](words []T) string {
	var text string
	for i, word := range words {
		switch {
		case i == 0:
		case i == len(words)-1:
			text += " or "
		default:
			text += ", "
		}
		text += string(word)
	}
	return text
}
