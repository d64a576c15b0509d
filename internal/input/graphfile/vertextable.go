package graphfile

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/table"
)

// ReadVertexTable gives the vertices of a file their attributes from a second table, of text or in a workbook.
// The options are those that the file was read with. Every error is a *problem.InputError.
func ReadVertexTable(file *build.File, data []byte, name string, opts build.Options) error {
	b := build.New(name, build.Options{VertexTable: name})
	b.IsVertexTable, b.IDs, b.Wanted = true, file.IDs, build.WantedBy(opts)
	var err error
	if isZip(data) {
		err = table.ReadVertexSheet(b, data, &file.Problem.Graph)
	} else {
		text, decodeErr := files.Decode(data, name, opts.Encoding)
		if decodeErr != nil {
			return decodeErr
		}
		err = table.ReadVertexText(b, text, &file.Problem.Graph)
	}
	if err == nil {
		err = b.ApplyAttributes(file.Problem)
	}
	for role, wanted := range build.WantedBy(opts) {
		if err == nil && wanted != "" && !file.Found[role] && !b.File.Found[role] {
			err = build.UnknownAttribute("vertex", wanted, slices.Concat(b.File.Attributes, file.Attributes))
		}
	}
	if err != nil {
		return b.Locate(err)
	}
	file.Notes, file.Warnings = append(file.Notes, b.File.Notes...), append(file.Warnings, b.File.Warnings...)
	return nil
}
