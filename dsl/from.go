package dsl

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/support/option"
	"github.com/lomaxc/lomaxc/internal/support/suggest"
	"github.com/lomaxc/lomaxc/internal/support/textio"
)

// maxNesting bounds a chain of files that each read the next.
const maxNesting = 16

var fileOptionNames = []string{"capacities", "format", "merge", "header", "columns", "sheet", "encoding"}

// graphFrom returns all that another file says, or nil after an error.
func (m *model) graphFrom(l *loader, from *fromClause, options Options) *File {
	at := spanOf(from.Path)
	errorsBefore := len(m.errors)
	options.FileOptions = options.over(m.fileOptions(from))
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
		m.fail(codeGraphFile, at, err.Error(), helpForMissing(path))
	case err != nil:
		m.fail(codeGraphFile, at, option.Message(err, asWithClause), "mend that file, or name another")
	}
	return file
}

// asWithClause spells an option as `graph from` takes it.
func asWithClause(field, value string) string {
	clause := "with " + strings.ToLower(strings.TrimPrefix(field, "FileOptions."))
	if strings.Contains(value, ",") {
		value = strconv.Quote(value)
	}
	if value != "" {
		clause += " = " + value
	}
	return "`" + clause + "`"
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
	case len(l.open) >= maxNesting || l.modelText > textio.MaxBytes:
		m.fail(codeLimit, at, fmt.Sprintf("model files are nested past the limit of %d files or %d MiB", maxNesting, textio.MaxBytes>>20),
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
	if closest, found := suggest.Closest(filepath.Base(path), neighbours); found {
		return didYouMean(closest)
	}
	return "the path starts from the folder of this model file"
}

// fileOptions reads what follows `with`.
func (m *model) fileOptions(from *fromClause) FileOptions {
	args := m.arguments(spanOf(from.Path), from.Options, "option", fileOptionNames)
	options := FileOptions{
		Format: args.choice("format", Formats()...),
		Merge:  args.choice("merge", string(build.MergeSum), string(build.MergeMax)),
		Header: args.yesOrNo("header"),
	}
	if answer := args.yesOrNo("capacities"); answer != "" {
		options.Capacities = new(answer == "yes")
	}
	if at, found := args.value("sheet", false); found {
		options.Sheet, _ = unquoted(at.text)
	}
	if at, found := args.value("encoding", false); found {
		options.Encoding, _ = unquoted(at.text)
		if textio.CheckEncoding(options.Encoding) != nil {
			m.fail(codeUnknownChoice, at, "no encoding "+quote(options.Encoding), "use a name such as utf-8, utf-16 or windows-1252")
		}
	}
	if at, found := args.value("columns", false); found {
		options.Columns = splitColumns(at.text)
		if len(options.Columns) != 2 && len(options.Columns) != 3 {
			m.fail(codeArgument, at, "`columns` takes two or three columns", "write `columns = \"from, to, weight\"`")
		}
	}
	return options
}

func splitColumns(value string) []string {
	list, _ := unquoted(value)
	reader := csv.NewReader(strings.NewReader(list))
	reader.TrimLeadingSpace = true
	columns, err := reader.Read()
	if err != nil {
		return nil
	}
	for i, column := range columns {
		columns[i] = strings.TrimSpace(column)
	}
	return columns
}

func (s *argumentSet) choice(name string, choices ...string) string {
	at, found := s.value(name, false)
	if !found {
		return ""
	}
	choice, _ := s.oneOf(at, name+" value", choices)
	return choice
}

// yesOrNo returns "yes", "no" or, if the option is absent, "". The name alone means yes.
func (s *argumentSet) yesOrNo(name string) string {
	if a, given := s.given[name]; given && a.Value == nil {
		return "yes"
	}
	return s.choice(name, "yes", "no")
}

// Formats lists what FileOptions.Format may be.
func Formats() []string {
	formats := []string{Format}
	for _, format := range graphfile.Formats() {
		formats = append(formats, string(format))
	}
	return formats
}

// over fills the gaps in o from below.
func (o FileOptions) over(below FileOptions) FileOptions {
	if o.Columns == nil {
		o.Columns = below.Columns
	}
	o.Format, o.Capacities, o.Merge = cmp.Or(o.Format, below.Format), cmp.Or(o.Capacities, below.Capacities), cmp.Or(o.Merge, below.Merge)
	o.Header, o.Sheet, o.Encoding = cmp.Or(o.Header, below.Header), cmp.Or(o.Sheet, below.Sheet), cmp.Or(o.Encoding, below.Encoding)
	return o
}

// shapeGraphFile reports whether o asks for something that only a graph file can give.
func (o FileOptions) shapeGraphFile() bool {
	return o.Format+o.Merge+o.Header+o.Sheet != "" || len(o.Columns) > 0 || o.Capacities != nil && !*o.Capacities
}

func (o FileOptions) forGraphFile() build.Options {
	return build.Options{
		Format: build.Format(o.Format), Capacities: o.Capacities != nil && *o.Capacities,
		Merge: build.Merge(o.Merge), Header: build.Header(o.Header),
		Columns: o.Columns, Sheet: o.Sheet, Encoding: o.Encoding,
	}
}

func (o FileOptions) validate() error {
	if o.Format == Format {
		o.Format = ""
	}
	return graphfile.Validate(o.forGraphFile())
}

func readGraphFile(data []byte, name string, options FileOptions) (*File, error) {
	file, err := graphfile.ReadBytes(data, name, options.forGraphFile())
	if err != nil {
		return nil, err
	}
	return &File{Problem: file.Problem, Format: string(file.Format), Encoding: file.Encoding, Notes: file.Notes, Warnings: file.Warnings}, nil
}
