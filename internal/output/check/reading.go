package check

import (
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/message"
)

// readingReport lets a user see at a glance whether a file was read as meant.
type readingReport struct {
	Table      *tableReport `json:"table"`
	FirstEdges []edgeReport `json:"first_edges"`
}

// tableReport is dsl.Table.
type tableReport struct {
	Header       []string `json:"header,omitempty"`
	HeaderLine   int      `json:"header_line,omitempty"`
	FirstLine    int      `json:"first_line"`
	LastLine     int      `json:"last_line"`
	Rows         int      `json:"rows"`
	FromColumn   int      `json:"from_column,omitempty"`
	ToColumn     int      `json:"to_column,omitempty"`
	WeightColumn int      `json:"weight_column,omitempty"`
	FirstColumn  int      `json:"first_column,omitempty"`
	LastColumn   int      `json:"last_column,omitempty"`
}

type edgeReport struct {
	From     string `json:"from"`
	To       string `json:"to"`
	Capacity int64  `json:"capacity"`
}

func describeReading(model *dsl.File) readingReport {
	const shown = 4
	p := model.Problem
	report := readingReport{Table: (*tableReport)(model.Table), FirstEdges: []edgeReport{}}
	for _, e := range p.Edges[:min(len(p.Edges), shown)] {
		report.FirstEdges = append(report.FirstEdges, edgeReport{p.Vertices[e.U].Name, p.Vertices[e.V].Name, e.Capacity})
	}
	return report
}

func (r *Report) printTable(out *page) {
	t := r.Table
	if t == nil {
		return
	}
	switch {
	case t.WeightColumn > 0:
		out.field("columns", "ends in "+t.column(t.FromColumn)+" and "+t.column(t.ToColumn)+", weight in "+t.column(t.WeightColumn))
	case t.FromColumn > 0:
		out.field("columns", "ends in "+t.column(t.FromColumn)+" and "+t.column(t.ToColumn))
	case t.FirstColumn > 1:
		out.field("columns", fmt.Sprintf("labels in 1, entries in %d to %d", t.FirstColumn, t.LastColumn))
	case t.FirstColumn > 0:
		out.field("columns", fmt.Sprintf("entries in 1 to %d", t.LastColumn))
	}
	rows := fmt.Sprintf("%d, on lines %d to %d", t.Rows, t.FirstLine, t.LastLine)
	if t.HeaderLine > 0 {
		rows += fmt.Sprintf(", under a header on line %d", t.HeaderLine)
	}
	out.field("rows", rows)
}

func (t *tableReport) column(number int) string {
	if number > len(t.Header) || t.Header[number-1] == "" {
		return fmt.Sprint(number)
	}
	return fmt.Sprintf("%d (%s)", number, message.Line(t.Header[number-1]))
}

func (r *Report) printFirstEdges(out *page) {
	var edges []string
	for _, e := range r.FirstEdges {
		edge := message.Name(e.From) + " -- " + message.Name(e.To)
		if r.Graph.LargestCapacity > 1 {
			edge += fmt.Sprintf(" (%d)", e.Capacity)
		}
		edges = append(edges, edge)
	}
	if len(edges) < r.Graph.Edges {
		edges = append(edges, "...")
	}
	if len(edges) > 0 {
		out.field("first edges", strings.Join(edges, ", "))
	}
}
