// Package graphfile reads networks in the formats that people keep them in.
//
// Each format has one reader, which reports vertices and edges as the file lists them to a builder.
// The builder alone decides what arcs, repeats, loops and weights mean, so every format follows the
// same rules. Whatever is merged, dropped or guessed is told in a note or a warning, and a file
// with two likely readings is refused with the flag that settles it.
package graphfile

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// ReadBytes reads a graph file that is in memory. The name is for messages, and its
// extension hints at the format. Every error is a *problem.InputError.
func ReadBytes(data []byte, name string, opts build.Options) (*build.File, error) {
	if err := Validate(opts); err != nil {
		return nil, err
	}
	b := build.New(name, opts)
	if opts.Format == build.XLSX || isZip(data) {
		b.File.Format, b.File.Encoding = build.XLSX, files.UTF8
		return b.Finish(table.ReadWorkbook(b, data))
	}
	text, err := files.Decode(data, name, opts.Encoding)
	if err != nil {
		return nil, err
	}
	b.File.Encoding = cmp.Or(opts.Encoding, files.UTF8)
	return b.Finish(readText(b, text))
}

func readText(b *build.Builder, text string) error {
	if strings.TrimSpace(text) == "" {
		return errors.New("the file is empty")
	}
	b.File.Format = b.Options.Format
	if b.File.Format == "" {
		format, err := detect(b.Name, text, b.Options)
		if err != nil {
			return err
		}
		b.File.Format = format
	}
	if b.Options.Sheet != "" && b.File.Format != DL {
		b.Warn(0, "--sheet has no effect, as this is not a workbook")
	}
	at := slices.Index(Formats(), b.File.Format)
	if at < 0 || formats[at].read == nil {
		return table.ReadDelimited(b, text)
	}
	if b.Options.Header != "" || len(b.Options.Columns) > 0 && b.File.Format != JSON {
		b.Warn(0, "--header and --columns have no effect, as this is not a table")
	}
	return formats[at].read(b, text)
}

// Validate checks the options apart from any file. A failure is a *problem.InputError.
func Validate(o build.Options) error {
	var errs []error
	if o.Format != "" {
		errs = append(errs, message.OneOf("input format", o.Format, Formats()...))
	}
	if o.Merge != "" {
		errs = append(errs, message.OneOf("merge rule", o.Merge, build.MergeSum, build.MergeMax))
	}
	if o.Header != "" {
		errs = append(errs, message.OneOf("header value", o.Header, build.HeaderYes, build.HeaderNo))
	}
	if o.TwoMode != "" {
		errs = append(errs, message.OneOf("two-mode reading", o.TwoMode, build.TwoModes...))
	}
	if o.Scale < 0 || math.IsNaN(o.Scale) || math.IsInf(o.Scale, 0) {
		errs = append(errs, message.OptionError("", "{Scale} takes a number above 0"))
	}
	if n := len(o.Columns); n == 1 || n > 3 {
		errs = append(errs, message.OptionError("", "{Columns} takes two or three columns, as in {Columns from,to,weight}"))
	} else if n > 0 && (o.Format == build.Matrix || o.Format == build.AdjacencyList) {
		errs = append(errs, message.OptionError("", "{Columns} is for edge lists, not for {FileOptions.Format "+string(o.Format)+"}"))
	}
	return problem.Invalid(errors.Join(append(errs, files.CheckEncoding(o.Encoding))...))
}
