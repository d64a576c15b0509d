package main

import (
	"fmt"
	"strings"
	"text/tabwriter"
)

// textTable aligns columns for people.
type textTable struct{ *tabwriter.Writer }

func newTable(out *console, header ...string) textTable {
	t := textTable{tabwriter.NewWriter(out.stdout, 0, 0, 2, ' ', 0)}
	t.row(header...)
	return t
}

func (t textTable) row(cells ...string) { fmt.Fprintln(t, strings.Join(cells, "\t")) }
