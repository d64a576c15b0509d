package main

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
	"github.com/lomaxc/lomaxc/problem"
)

// instanceFile is where generate writes, and in which format.
type instanceFile struct {
	path   string
	format build.Format
}

var instanceExtensions = map[string]build.Format{
	".lomax": dsl.Format, ".dat": graphfile.Dat, ".matrix": build.Matrix,
	".csv": build.EdgeList, ".txt": build.EdgeList, ".edges": build.EdgeList, ".edgelist": build.EdgeList,
}

func instanceFlags(flags *pflag.FlagSet) *instanceFile {
	f := &instanceFile{}
	flags.StringVarP(&f.path, "out", "o", "-", "write to this `FILE`; .gz compresses, and - is standard output")
	choiceFlag(flags, &f.format, "format", "what to write (default: from the extension, or lomax)",
		dsl.Format, graphfile.Dat, build.EdgeList, build.Matrix)
	return f
}

func (f *instanceFile) chooseFormat() error {
	if f.path == "" {
		return problem.Invalid(errors.New("-o needs the name of a file"))
	}
	if f.format != "" {
		return nil
	}
	f.format = dsl.Format
	if extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(f.path), ".gz")); extension != "" {
		f.format = instanceExtensions[extension]
		if f.format == "" {
			return problem.Invalid(fmt.Errorf("cannot tell the format from %s; end the name in .lomax, .dat, .csv or .matrix, or give --format", f.path))
		}
	}
	return nil
}

func (f *instanceFile) holdsKey() bool { return f.format == dsl.Format || f.format == graphfile.Dat }

// write writes p with the comment at its head, where the format has comments.
func (f *instanceFile) write(ctx context.Context, out *console, p *problem.Problem, comment string) error {
	content := func(w io.Writer) error {
		w = &boundedWriter{ctx: ctx, w: w}
		switch f.format {
		case graphfile.Dat:
			return ampl.WriteData(w, p, comment)
		case build.EdgeList:
			return table.WriteEdgeList(w, &p.Graph)
		case build.Matrix:
			return table.WriteMatrix(w, &p.Graph)
		}
		fmt.Fprintln(w, "#", comment)
		return dsl.Write(w, p)
	}
	if f.path == "-" {
		return content(out.stdout)
	}
	return files.Write(files.File{Path: f.path, Write: func(w io.Writer) error {
		if !strings.EqualFold(filepath.Ext(f.path), ".gz") {
			return content(w)
		}
		packer := gzip.NewWriter(w)
		return errors.Join(content(packer), packer.Close())
	}})
}

// boundedWriter fails on an interrupt, and once the file is too large to be read back.
type boundedWriter struct {
	ctx     context.Context
	w       io.Writer
	written int
}

func (b *boundedWriter) Write(data []byte) (int, error) {
	b.written += len(data)
	if b.written > files.MaxBytes {
		return 0, problem.Invalid(fmt.Errorf("the instance is past the limit of %d MiB on an input file; "+
			"put a generator such as `graph random(n = 30, p = 0.1)` in a model instead", files.MaxBytes>>20))
	}
	if err := b.ctx.Err(); err != nil {
		return 0, err
	}
	return b.w.Write(data)
}
