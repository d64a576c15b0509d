package dsl

import (
	"encoding/csv"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
)

// fileOptions reads what follows `with`.
func (m *model) fileOptions(from *fromClause) (options FileOptions) {
	texts := options.texts()
	names := slices.AppendSeq([]string{"capacities", "columns", "scale"}, maps.Keys(texts))
	slices.Sort(names)
	args := m.arguments(spanOf(from.Path), from.Options, "option", names)
	options.Format = args.choice("format", Formats()...)
	options.Merge = args.choice("merge", string(build.MergeSum), string(build.MergeMax))
	options.TwoMode = args.choice("two_mode", string(build.Bipartite), string(build.OnRows), string(build.OnColumns))
	options.Header = args.yesOrNo("header")
	if answer := args.yesOrNo("capacities"); answer != "" {
		options.Capacities = new(answer == "yes")
	}
	for _, name := range []string{"sheet", "no_edge", "no_vertex", "capacity_attribute", "cost_attribute", "weight_attribute", "protect_attribute", "name_attribute"} {
		if at, found := args.value(name, false); found {
			*texts[name], _ = unquoted(at.text)
		}
	}
	if at, found := args.value("vertex_table", false); found {
		options.VertexTable = m.resolve(at)
	}
	if at, found := args.value("scale", false); found {
		options.Scale = m.scale(at)
	}
	if at, found := args.value("encoding", false); found {
		options.Encoding, _ = unquoted(at.text)
		if files.CheckEncoding(options.Encoding) != nil {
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

func (m *model) scale(at span) float64 {
	scale, err := strconv.ParseFloat(at.text, 64)
	if _, isNumber := decimal(at.text); !isNumber || err != nil || scale <= 0 {
		m.fail(codeNumber, at, quote(at.text)+" is not a number above 0", "write `scale = 100` or `scale = 0.001`")
		return 0
	}
	return scale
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
