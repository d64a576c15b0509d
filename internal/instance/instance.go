// Package instance makes the seeded instances of the command generate, and writes them in the formats that lomaxc reads.
package instance

import (
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/input/graphfile"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
	"github.com/lomaxc/lomaxc/problem"
)

// File is where generate writes, and in which format. The path "-" is standard output.
type File struct {
	Path   string
	Format build.Format
}

// Formats are those in which an instance can be written.
var Formats = []build.Format{dsl.Format, graphfile.Dat, build.EdgeList, build.Matrix}

var extensions = map[string]build.Format{
	".lomax": dsl.Format, ".dat": graphfile.Dat, ".matrix": build.Matrix,
	".csv": build.EdgeList, ".txt": build.EdgeList, ".edges": build.EdgeList, ".edgelist": build.EdgeList,
}

// ChooseFormat goes by the extension, unless a format is given.
func (f *File) ChooseFormat() error {
	if f.Path == "" {
		return problem.Invalid(errors.New("-o needs the name of a file"))
	}
	if f.Format != "" {
		return nil
	}
	f.Format = dsl.Format
	if extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(f.Path), ".gz")); extension != "" {
		f.Format = extensions[extension]
		if f.Format == "" {
			return problem.Invalid(fmt.Errorf("cannot tell the format from %s; end the name in .lomax, .dat, .csv or .matrix, or give --format", f.Path))
		}
	}
	return nil
}

// HoldsKey reports whether the format has a place for the key and the budget.
func (f *File) HoldsKey() bool { return f.Format == dsl.Format || f.Format == graphfile.Dat }

// Write writes p with the comment at its head, where the format has comments.
func (f *File) Write(ctx context.Context, stdout io.Writer, p *problem.Problem, comment string) error {
	content := func(w io.Writer) error {
		w = &boundedWriter{ctx: ctx, w: w}
		switch f.Format {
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
	if f.Path == "-" {
		return content(stdout)
	}
	return files.Write(files.File{Path: f.Path, Write: func(w io.Writer) error {
		if !strings.EqualFold(filepath.Ext(f.Path), ".gz") {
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

// DefaultSeed is the one that the language uses too.
const DefaultSeed = generate.DefaultSeed

// Recipe fixes an instance. Its Kind is random, grid or cycle.
type Recipe struct {
	Kind                     string
	N, Rows, Columns, Seed   int64
	P                        float64
	MinCapacity, MaxCapacity int64
}

// Problem has no key and no budget yet.
func (r *Recipe) Problem() (*problem.Problem, error) {
	var g problem.Graph
	var err error
	switch r.Kind {
	case "grid":
		g, err = generate.Grid(r.Rows, r.Columns)
	case "cycle":
		g, err = generate.Cycle(r.N)
	default:
		g, err = generate.Random(r.N, r.P, r.Seed)
	}
	if err != nil {
		return nil, err
	}
	return problem.New(g), generate.Capacities(g, r.MinCapacity, r.MaxCapacity, r.Seed)
}

// KeyRule gives a random rule the recipe's seed, and stands in for none with the usual rule of the kind of graph.
func (r *Recipe) KeyRule(rule string) string {
	if strings.EqualFold(rule, centrality.ByRandom) || rule == "" && r.Kind == "random" {
		return fmt.Sprintf("%s:%d", centrality.ByRandom, r.Seed)
	}
	return cmp.Or(rule, centrality.ByCentrality)
}

// CheckKeyRule returns an error for a text that is no rule.
func CheckKeyRule(rule string) error {
	_, err := centrality.ParseRule(rule)
	return err
}

// String gives the arguments that make the same graph again.
func (r *Recipe) String() string {
	text := fmt.Sprintf("%s -n %d", r.Kind, r.N)
	switch r.Kind {
	case "grid":
		text = fmt.Sprintf("grid --rows %d --cols %d", r.Rows, r.Columns)
	case "random":
		text += fmt.Sprintf(" -p %g", r.P)
	}
	if r.MaxCapacity > 1 {
		text += fmt.Sprintf(" --min-capacity %d --max-capacity %d", r.MinCapacity, r.MaxCapacity)
	}
	return text + fmt.Sprintf(" --seed %d", r.Seed)
}
