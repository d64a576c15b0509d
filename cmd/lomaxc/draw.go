package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/output/draw"
	"github.com/lomaxc/lomaxc/internal/support/atomicfile"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/problem"
)

func init() {
	register(command{
		name:      "draw",
		arguments: "MODEL -o FILE",
		summary:   "Picture the network before and after the removal",
		details: `  -o p.svg            both pictures; needs no other program
  -o p.dot, -o p.gv   for Graphviz; "neato -n" keeps the positions
  -o p.graphml        for Gephi

The set comes from the built-in search, or from --remove, which needs no budget. To picture the answer
of another method, use "lomaxc solve --draw FILE".`,
		examples: []string{
			"lomaxc draw examples/courier.lomax -o courier.svg",
			"lomaxc draw examples/courier.lomax --remove Ivo -o what-if.graphml",
		},
		define: defineDraw,
	})
}

// drawCommand holds the flags of draw.
type drawCommand struct {
	*runOptions
	picture pictureFile
	remove  []string
	model   *modelOptions
	asJSON  *bool
}

func defineDraw(flags *pflag.FlagSet) action {
	c := &drawCommand{}
	flags.StringVarP(&c.picture.path, "output", "o", "", "write to `FILE`, or - for standard output")
	choiceFlag(flags, &c.picture.format, "format", "the format (default: from the extension, or svg for -o -)", draw.SVG, draw.DOT, draw.GraphML)
	nameListFlag(flags, &c.remove, "remove", "picture this set and do not solve; --remove= pictures the network alone")
	c.runOptions, c.asJSON, c.model = runFlags(flags), jsonFlag(flags), modelFlags(flags)
	return c.run
}

func (c *drawCommand) checkUsage(args []string) error {
	switch {
	case len(args) == 2 && c.picture.path == "":
		return problem.Invalid(fmt.Errorf("the output needs its flag: -o %s", args[1]))
	case len(args) != 1:
		return wantArguments(args, "MODEL")
	case c.picture.path == "":
		return problem.Invalid(errors.New("say where to write: -o picture.svg, -o picture.dot, -o picture.graphml, or -o - for standard output"))
	case c.toStdout() && *c.asJSON:
		return problem.Invalid(errors.New("--json and -o - would share standard output; write the picture to a file"))
	case c.toStdout():
		c.picture.format = cmp.Or(c.picture.format, draw.SVG)
	}
	return c.picture.chooseFormat()
}

func (c *drawCommand) toStdout() bool {
	return c.picture.path == "-" || c.picture.path == "/dev/stdout"
}

func (c *drawCommand) run(ctx context.Context, out *console, args []string) error {
	ctx, cancel := c.limit(ctx)
	defer cancel()
	if err := c.checkUsage(args); err != nil {
		return err
	}
	needs, find := needBudget, c.solve
	if c.remove != nil {
		needs, find = needKey, c.whatIf
	}
	model, err := c.model.open(ctx, out, args[0], needs)
	if err != nil {
		return err
	}
	if err := draw.Check(&model.Problem.Graph, c.picture.format); err != nil {
		return err
	}
	if !c.toStdout() {
		if err := checkOutputs(model.Files, c.picture.path); err != nil {
			return err
		}
	}
	file, err := find(ctx, out, model)
	if err != nil {
		return err
	}
	if c.toStdout() {
		_ = file.Write(out.stdout) // a failure is reported by the last flush
		return nil
	}
	return writePicture(out, file, *c.asJSON)
}

// solve prints the best set, unless the picture takes standard output, and returns its picture.
func (c *drawCommand) solve(ctx context.Context, out *console, model *lomaxc.Model) (atomicfile.File, error) {
	var finish func()
	c.Progress, finish = showProgress(out, out.isTerminal, false)
	result, err := lomaxc.Solve(ctx, model.Problem, c.SolveOptions)
	finish()
	if err != nil {
		return atomicfile.File{}, err
	}
	if !c.toStdout() {
		err = printResult(out, result, *c.asJSON)
	}
	return c.picture.ofResult(model, result), cmp.Or(err, requireSet(result))
}

// whatIf is solve for the set of --remove.
func (c *drawCommand) whatIf(ctx context.Context, out *console, model *lomaxc.Model) (atomicfile.File, error) {
	report, err := reportLoad(ctx, out, model, c.remove)
	if err == nil && !c.toStdout() {
		err = report.print(out, *c.asJSON)
	}
	return c.picture.of(model, c.remove, ""), err
}

// pictureFile is where a picture of the network goes.
type pictureFile struct {
	path   string
	format draw.Format
}

func (f *pictureFile) chooseFormat() error {
	byExtension, known := draw.FormatOf(f.path)
	switch {
	case f.format == "" && !known:
		return problem.Invalid(fmt.Errorf("cannot tell the format of the picture from %s; end the name in .svg, .dot or .graphml",
			safetext.Code(f.path)))
	case f.format != "" && known && f.format != byExtension:
		return problem.Invalid(fmt.Errorf("--format %s does not match the name %s", f.format, safetext.Code(f.path)))
	}
	f.format = cmp.Or(f.format, byExtension)
	return nil
}

func (f *pictureFile) of(model *lomaxc.Model, names []string, finding string) atomicfile.File {
	return atomicfile.File{Path: f.path, Write: func(w io.Writer) error {
		removed, err := model.Find(names...)
		if err != nil {
			return err
		}
		return draw.Network(w, f.format, model.Problem, removed, finding)
	}}
}

func (f *pictureFile) ofResult(model *lomaxc.Model, result *lomaxc.Result) atomicfile.File {
	return f.of(model, result.Removed, fmt.Sprintf("budget %d; %s", result.Budget, describeStatus(result)))
}

// writePicture shows the result first, since a large picture takes a while. It names the file unless
// the result is for a program to read.
func writePicture(out *console, file atomicfile.File, quietly bool) error {
	_ = out.stdout.Flush() // a failure is reported by the last flush
	if err := atomicfile.Write(file); err != nil || quietly {
		return err
	}
	out.field("wrote", safetext.Line(file.Path))
	return nil
}
