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
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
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
