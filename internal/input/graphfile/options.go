package graphfile

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Model is the format of a .lomax file, which the options may name and package dsl reads.
const Model build.Format = "lomax"

// Option is one field of build.Options, as a flag and a `with` clause set it.
type Option struct {
	Name    string                       // after `with`
	Help    string                       // for the flag; a word in backquotes stands for the value
	Choices []string                     // nil if the value is free
	Text    func(*build.Options) *string // the field, if it holds text

	noun string                             // for one of the choices
	read func(*build.Options, string) error // for any other field
}

type options = build.Options

// Options is the table from which flags, `with` clauses and checks take the ways of reading a file.
var Options = []Option{
	{Name: "capacities", Help: "use the edge weights of a graph file as capacities", read: readCapacities},
	{
		Name: "format", Help: "read the file as this `FORMAT`", Text: func(o *options) *string { return &o.Format },
		Choices: append([]string{Model}, Formats()...), noun: "input format",
	},
	{
		Name: "merge", Help: "the capacity of an edge that is listed more than once",
		Choices: []string{build.MergeSum, build.MergeMax}, noun: "merge rule",
		Text: func(o *options) *string { return &o.Merge },
	},
	{
		Name: "header", Help: "whether the first row of a table names its columns",
		Choices: []string{build.Yes, build.No}, noun: "header value",
		Text: func(o *options) *string { return &o.Header },
	},
	{
		Name: "columns", read: readColumns,
		Help: "the columns of an edge table, by name or number: from,to or from,to,weight",
	},
	{
		Name: "where", read: readWhere,
		Help: "keep only the ties that meet a `CONDITION`, such as kind=call,email or 'weight>=3'; may be repeated",
	},
	{
		Name: "comments", Help: "whether a line of a table that starts like #name is a comment",
		Choices: []string{build.Yes, build.No}, noun: "comments value",
		Text: func(o *options) *string { return &o.Comments },
	},
	textOption("sheet", "the `NAME` or number of the sheet in a workbook", func(o *options) *string { return &o.Sheet }),
	textOption("encoding", "the `NAME` of the text encoding, such as windows-1252 (default: UTF-8)",
		func(o *options) *string { return &o.Encoding }),
	{
		Name: "two_mode", Help: "rows and columns are different kinds of vertex: keep both, or join those of one kind",
		Choices: []string{build.Bipartite, build.OnRows, build.OnColumns}, noun: "two-mode reading",
		Text: func(o *options) *string { return &o.TwoMode },
	},
	textOption("no_edge", "the `VALUE` of a weight or matrix entry that stands for no edge, such as -1, or none",
		func(o *options) *string { return &o.NoEdge }),
	textOption("no_vertex", "the `TEXT` that stands for a missing end in an edge table, such as NA, or none",
		func(o *options) *string { return &o.NoVertex }),
	textOption("capacity_attribute", "the `NAME` of the edge attribute or column that is the capacity",
		func(o *options) *string { return &o.CapacityAttribute }),
	textOption("edge_cost_attribute", "the `NAME` of the edge attribute or column that is the cost of removal",
		func(o *options) *string { return &o.EdgeCostAttribute }),
	{Name: "scale", Help: "multiply the capacities by `N` and round them to whole numbers", read: readScale},
	textOption("vertex_table", "a table `FILE` with a row for each vertex; its columns cost, weight and protected "+
		"count unless others are named", func(o *options) *string { return &o.VertexTable }),
	textOption("cost_attribute", "the `NAME` of the vertex attribute or column that is the cost of removal",
		func(o *options) *string { return &o.CostAttribute }),
	textOption("weight_attribute", "the `NAME` of the vertex attribute or column that is the weight",
		func(o *options) *string { return &o.WeightAttribute }),
	textOption("protect_attribute", "the `NAME` of the vertex attribute or column that says which are protected",
		func(o *options) *string { return &o.ProtectAttribute }),
	textOption("name_attribute", "the `NAME` of the vertex attribute or column that names the vertices, or id",
		func(o *options) *string { return &o.NameAttribute }),
}

func textOption(name, help string, text func(*options) *string) Option {
	return Option{Name: name, Help: help, Text: text}
}

// Flag is the option's name on the command line, without the dashes.
func (row Option) Flag() string {
	if row.Name == "format" {
		return "input-format" // --format is that of the output
	}
	return strings.ReplaceAll(row.Name, "_", "-")
}

// Set reads a value as a user typed it.
func (row Option) Set(o *build.Options, value string) error {
	if row.read != nil {
		return row.read(o, value)
	}
	if row.Choices != nil {
		value = strings.ToLower(value)
	}
	*row.Text(o) = value
	return row.check(value)
}

func (row Option) check(value string) error {
	if row.Choices != nil {
		return message.OneOf(row.noun, value, row.Choices...)
	} else if row.Name == "encoding" {
		return files.CheckEncoding(value)
	}
	return nil
}

func readCapacities(o *options, value string) error {
	use, err := strconv.ParseBool(value)
	if err != nil {
		return errors.New("give true or false")
	}
	o.Capacities = &use
	return nil
}

func readWhere(o *options, condition string) error {
	o.Where = append(o.Where, condition)
	_, err := build.ParseCondition(condition)
	return err
}

func readScale(o *options, value string) (err error) {
	o.Scale, err = strconv.ParseFloat(value, 64)
	if err != nil || !isScale(o.Scale) {
		return errors.New("give a number above 0, such as 100 or 0.001")
	}
	return nil
}

func isScale(scale float64) bool { return scale > 0 && !math.IsInf(scale, 0) }

func readColumns(o *options, list string) (err error) {
	reader := csv.NewReader(strings.NewReader(list))
	reader.TrimLeadingSpace = true
	o.Columns, err = reader.Read()
	for i, column := range o.Columns {
		o.Columns[i] = strings.TrimSpace(column)
	}
	if err != nil || len(o.Columns) < 2 {
		return errors.New(`give two or three columns, as in "from, to, weight"`)
	}
	return nil
}

// Over returns o with its gaps filled from below, and with the conditions of both.
func Over(o, below build.Options) build.Options {
	if o.Columns == nil {
		o.Columns = below.Columns
	}
	o.Where = slices.Concat(below.Where, o.Where)
	o.Capacities, o.Scale = cmp.Or(o.Capacities, below.Capacities), cmp.Or(o.Scale, below.Scale)
	for _, row := range Options {
		if row.Text != nil {
			*row.Text(&o) = cmp.Or(*row.Text(&o), *row.Text(&below))
		}
	}
	return o
}

// Validate checks the options apart from any file. A failure is a *problem.InputError.
func Validate(o build.Options) error {
	var errs []error
	for _, row := range Options {
		if row.Text != nil && *row.Text(&o) != "" {
			errs = append(errs, row.check(*row.Text(&o)))
		}
	}
	for i, condition := range o.Where {
		if _, err := build.ParseCondition(condition); err != nil {
			errs = append(errs, fmt.Errorf("the condition %s: %w", message.Code(condition), err))
		} else if i == build.MaxConditions {
			errs = append(errs, fmt.Errorf("there are more conditions than the limit of %d", i))
		}
	}
	if o.Scale != 0 && !isScale(o.Scale) {
		errs = append(errs, message.OptionError("", "{Scale} takes a number above 0"))
	}
	if n := len(o.Columns); n == 1 || n > 3 && o.Format != build.AdjacencyList {
		errs = append(errs, message.OptionError("", "{Columns} takes two or three columns, as in {Columns from,to,weight}"))
	} else if n > 0 && o.Format == build.Matrix {
		errs = append(errs, message.OptionError("", "{Columns} is for edge lists, not for {FileOptions.Format "+o.Format+"}"))
	}
	return problem.Invalid(errors.Join(errs...))
}
