package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/output/draw"
)

// pictureFile is where a picture of the network goes.
type pictureFile struct {
	path string
	lomaxc.DrawOptions
}

func drawFlag(flags *pflag.FlagSet, f *pictureFile) {
	outputFlag(flags, &f.path, "draw", "picture the answer in `FILE`: .svg, .dot or .graphml")
}

// check finds, before a long run, that the picture of --draw could not be made.
func (f *pictureFile) check(model *lomaxc.Model) error {
	if f.path == "" {
		return nil
	}
	if err := f.ChooseFormat(f.path); err != nil {
		return err
	}
	return cmp.Or(draw.Check(&model.Problem.Graph, f.Format), files.CheckWritable(f.path))
}

func (f *pictureFile) of(model *lomaxc.Model, names []string, finding string) files.File {
	return files.File{Path: f.path, Write: func(w io.Writer) error {
		removed, err := model.Find(names...)
		if err != nil {
			return err
		}
		f.Finding = finding
		return lomaxc.Draw(w, model.Problem, f.DrawOptions, removed...)
	}}
}

func (f *pictureFile) ofResult(model *lomaxc.Model, result *lomaxc.Result) files.File {
	return f.of(model, result.Removed, fmt.Sprintf("budget %d; %s", result.Budget, describeStatus(result)))
}

// writePicture shows the result first, since a large picture takes a while. It names the file unless
// the result is for a program to read.
func writePicture(out *console, file files.File) error {
	_ = out.stdout.Flush() // a failure is reported by the last flush
	if err := files.Write(file); err != nil || out.wantsJSON {
		return err
	}
	out.field("wrote", message.Line(file.Path))
	return nil
}
