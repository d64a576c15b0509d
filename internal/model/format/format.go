// Package format is the table of model file formats.
package format

import (
	"io"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/emit/lp"
	"github.com/lomaxc/lomaxc/emit/mps"
	"github.com/lomaxc/lomaxc/ir"
)

// Format is a row of the table.
type Format struct {
	Name, Extension string
	Write           func(io.Writer, *ir.Model) error
	Negates         bool // the file minimises the negated objective of a maximisation
	SeveralFiles    bool // a model may come with data files
}

// All is the table from which flags, help and messages take their choices. The first row is the default.
var All = []Format{
	{Name: "lp", Extension: ".lp", Write: lp.Write},
	{Name: "mps", Extension: ".mps", Write: func(w io.Writer, m *ir.Model) error { return mps.Write(w, m, mps.Options{}) }, Negates: true},
	{Name: "ampl", Extension: ".mod", Write: ampl.WriteScalar, SeveralFiles: true},
}

// Names lists the table's first column.
func Names[T ~string]() (names []T) {
	for _, row := range All {
		names = append(names, T(row.Name))
	}
	return names
}

// Extensions lists the table's second column.
func Extensions() (extensions []string) {
	for _, row := range All {
		extensions = append(extensions, row.Extension)
	}
	return extensions
}

// Named returns the zero row for an unknown name.
func Named[T ~string](name T) Format {
	if at := slices.Index(Names[T](), name); at >= 0 {
		return All[at]
	}
	return Format{}
}

// OfExtension returns "" for an extension that no format has. Letter case does not matter.
func OfExtension(extension string) (name string) {
	if at := slices.Index(Extensions(), strings.ToLower(extension)); at >= 0 {
		return All[at].Name
	}
	return ""
}
