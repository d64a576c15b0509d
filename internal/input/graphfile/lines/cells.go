// Package lines reads the graph formats made of lines of words, such as Pajek, DIMACS and METIS.
package lines

import (
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

const oneEnd = "an edge needs two vertices"

// link is Builder.Link for a line that may end after its first word.
func link(b *build.Builder, line int, find build.Finder, from, to, weight string) error {
	if to == "" {
		return scan.ErrorAt(line, oneEnd)
	}
	return b.Link(line, find, from, to, weight)
}

// cellStream reads the cells of a matrix whose rows may be broken across lines.
type cellStream struct {
	text       *scan.Scanner
	separators *scan.ByteSet
	current    scan.Words
	line       int
}

// more reports whether a cell is left. Comment lines are passed over.
func (c *cellStream) more() bool {
	for c.current.Separators == nil || !c.current.More() {
		c.text.SkipSpace()
		if c.text.Rest == "" {
			return false
		}
		c.line = c.text.Line
		if line := c.text.RestOfLine(); line[0] != '%' {
			c.current = scan.WordsOf(line, c.separators)
		}
	}
	return true
}

func (c *cellStream) next() (string, error) {
	if !c.more() {
		return "", scan.ErrorAt(c.line, "the matrix ends early; is the file cut short, or its size wrong?")
	}
	return c.current.Next(), nil
}

// entry reads the next cell as the edge between two vertices.
func (c *cellStream) entry(b *build.Builder, from, to build.VertexID) error {
	cell, err := c.next()
	if err != nil {
		return err
	}
	return b.MatrixEntry(c.line, from, to, cell)
}

// end returns an error if a cell is left.
func (c *cellStream) end() error {
	if !c.more() {
		return nil
	}
	return scan.ErrorAt(c.line, "the matrix has more entries than its declared size allows")
}
