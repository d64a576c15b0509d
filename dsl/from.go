package dsl

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/message"
)

// maxNesting bounds a chain of files that each read the next.
const maxNesting = 16

// graphFrom returns all that another file says, or nil after an error.
func (m *model) graphFrom(l *loader, from *fromClause, options Options) *File {
	at := spanOf(from.Path)
	errorsBefore := len(m.errors)
	options.FileOptions = graphfile.Over(options.FileOptions, m.fileOptions(from))
	options.SkipKey = options.SkipKey || m.key != nil
	path := m.resolve(at)
	if len(m.errors) > errorsBefore || !m.mayOpen(l, path, at) {
		return nil
	}
	file, err := l.load(path, options)
	var inner *Error
	switch {
	case errors.As(err, &inner):
		m.included = inner
	case errors.Is(err, fs.ErrNotExist):
		if _, statErr := os.Stat(path); statErr == nil {
			path = options.VertexTable
		}
		m.fail(codeGraphFile, at, err.Error(), helpForMissing(path))
	case err != nil:
		m.fail(codeGraphFile, at, message.Spelled(err, asWithClause), "mend that file, or name another")
	}
	return file
}

// resolve returns the path that a quoted file name stands for. Either slash separates folders, so
// that a model moves between systems.
func (m *model) resolve(at span) string {
	written, _ := unquoted(at.text)
	if written == "" {
		m.fail(codeGraphFile, at, "the file name is empty", "write `graph from \"FILE\"`")
	}
	path := filepath.FromSlash(strings.ReplaceAll(written, `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	// filepath.Join would cancel ".." against a folder that may be a link to somewhere else.
	folder, _ := filepath.Split(m.file)
	return folder + path
}

func (m *model) mayOpen(l *loader, path string, at span) bool {
	info, err := os.Stat(path)
	switch {
	case err == nil && slices.ContainsFunc(l.open, func(open os.FileInfo) bool { return os.SameFile(open, info) }):
		m.fail(codeIncludeCycle, at, "this file is being read already, so it would include itself", "name the file that holds the graph")
	case len(l.open) >= maxNesting || l.modelText > files.MaxBytes:
		m.fail(codeLimit, at, fmt.Sprintf("model files are nested past the limit of %d files or %d MiB", maxNesting, files.MaxBytes>>20),
			"name the file that holds the graph")
	default:
		return true
	}
	return false
}

func helpForMissing(path string) string {
	entries, _ := os.ReadDir(filepath.Dir(path)) // without a listing there is just no suggestion
	var neighbours []string
	for _, entry := range entries {
		neighbours = append(neighbours, entry.Name())
	}
	if closest, found := message.Closest(filepath.Base(path), neighbours); found {
		return didYouMean(closest)
	}
	return "the path starts from the folder of this model file"
}

// fileOptions reads what follows `with`.
func (m *model) fileOptions(from *fromClause) (options FileOptions) {
	var names []string
	for _, option := range graphfile.Options {
		names = append(names, option.Name)
	}
	slices.Sort(names)
	codes := map[string]string{"scale": codeNumber, "encoding": codeUnknownChoice}
	set := func(list []argument) {
		args := m.arguments(spanOf(from.Path), list, "option", names)
		for _, option := range graphfile.Options {
			if at, value, ok := m.optionValue(args, option); ok {
				if err := option.Set(&options, value); err != nil {
					m.fail(cmp.Or(codes[option.Name], codeArgument), at, quote(option.Name)+" cannot be "+quote(value),
						err.Error())
				}
			}
		}
	}
	var once []argument
	for _, a := range from.Options {
		if strings.EqualFold(spanOf(a.Name).text, "where") { // it alone may be repeated
			set([]argument{a})
		} else {
			once = append(once, a)
		}
	}
	set(once)
	return options
}

// optionValue returns the value of an option as its flag would take it, if it is given and not plainly wrong.
func (m *model) optionValue(args *argumentSet, option graphfile.Option) (at span, value string, ok bool) {
	name, choices := option.Name, option.Choices
	if a, given := args.given[name]; given && a.Value == nil && (name == "capacities" || name == "header") {
		at, ok = span{"yes", spanOf(a.Name).start}, true // the name alone means yes
	} else {
		at, ok = args.value(name, false)
	}
	switch {
	case !ok:
		return at, "", false
	case name == "capacities":
		value, ok = m.oneOf(at, name+" value", []string{"yes", "no"})
		return at, strconv.FormatBool(value == "yes"), ok
	case choices != nil:
		value, ok = m.oneOf(at, name+" value", choices)
		return at, value, ok
	case name == "vertex_table":
		return at, m.resolve(at), true
	}
	value, _ = unquoted(at.text)
	return at, value, true
}

// asWithClause spells an option as `graph from` takes it.
func asWithClause(field, value string) string {
	name := strings.TrimPrefix(message.AsFlag(strings.TrimPrefix(field, "FileOptions."), ""), "--")
	clause := "with " + strings.ReplaceAll(name, "-", "_")
	if strings.Contains(value, ",") {
		value = strconv.Quote(value)
	}
	if value != "" {
		clause += " = " + value
	}
	return "`" + clause + "`"
}
