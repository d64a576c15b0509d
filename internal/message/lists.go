package message

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Few keeps the first items, and puts "and N more" and the aside in place of the rest.
func Few(items []string, most int, aside string) []string {
	if len(items) <= most {
		return items
	}
	return append(items[:most:most], fmt.Sprintf("and %d more%s", len(items)-most, aside))
}

// AllInJSON is the aside for a list that the JSON has whole.
const AllInJSON = " (--json lists them all)"

// ListFew is List for the first names, and counts the rest.
func ListFew(names []string, most int, aside string) string {
	if len(names) <= most {
		return List(names)
	}
	return List(names[:most]) + " " + Few(names, most, aside)[most]
}

// InWords names a few vertices within a sentence or a cell, and counts the rest.
func InWords(names []string) string {
	const mostNamed = 6
	if len(names) > mostNamed {
		return ListFew(names, mostNamed-1, "")
	}
	if last := len(names) - 1; last > 0 {
		return List(names[:last]) + " and " + Name(names[last])
	}
	return List(names)
}

// ParseList reads a list as List writes it: a name may stand in double quotes, with its own doubled.
func ParseList(text string) (names []string, err error) {
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		var name string
		if name, text, err = cutName(text); err != nil {
			return nil, err
		} else if name != "" {
			names = append(names, name)
		}
	}
	return names, nil
}

// cutName splits off the first name of a list and the comma after it.
func cutName(list string) (name, rest string, err error) {
	if list[0] != '"' {
		name, rest, _ = strings.Cut(list, ",")
		return strings.TrimSpace(name), rest, nil
	}
	for rest = list; strings.HasPrefix(rest, `"`); {
		piece, after, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			return "", "", errors.New("a quote is never closed")
		}
		name, rest = name+`"`+piece, after
	}
	stray, rest, _ := strings.Cut(rest, ",")
	if strings.TrimSpace(stray) != "" {
		return "", "", errors.New("a comma must follow a quoted name")
	}
	return name[1:], rest, nil
}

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
