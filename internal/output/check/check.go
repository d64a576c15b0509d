// Package check says what was read, what presolve does, and how large each model would be.
package check

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/problem"
)

// Report encodes as the JSON of the command line.
type Report struct {
	Format        string      `json:"format"`
	Encoding      string      `json:"encoding"`
	Graph         graphReport `json:"graph"`
	Notes         []string    `json:"notes"`
	Warnings      []string    `json:"warnings"`
	CandidateKeys []string    `json:"candidate_keys"`
	Key           *string     `json:"key"`
	Budget        *int64      `json:"budget"`
	readingReport
	modelsReport
	constraintsReport

	centralBy string
}

type graphReport struct {
	core.GraphSize
	Components       int   `json:"components"`
	LargestComponent int   `json:"largest_component"`
	LargestCapacity  int64 `json:"largest_capacity"`
}

// Of describes what it can: without a key and a budget there are no models.
func Of(ctx context.Context, file *dsl.File, options model.Options) (*Report, error) {
	r := describeInput(file)
	err := r.describeConstraints(ctx, file.Problem)
	if err == nil && r.Key != nil && r.Budget != nil {
		err = r.describeModels(ctx, file.Problem, options)
	}
	if err != nil {
		return nil, err
	}
	if r.Model != nil && r.Model.Wide {
		r.Warnings = append(r.Warnings, model.WideWarning)
	}
	return r, nil
}

func describeInput(file *dsl.File) *Report {
	p := file.Problem
	components, central := centrality.Components(&p.Graph), centrality.Candidates(&p.Graph, 5)
	report := &Report{
		Format: file.Format, Encoding: file.Encoding,
		Notes: append([]string{}, file.Notes...), Warnings: append([]string{}, file.Warnings...),
		CandidateKeys: p.Names(central.Vertices), centralBy: central.Basis, readingReport: describeReading(file),
		Graph: graphReport{
			GraphSize:  core.SizeOf(p),
			Components: len(components), LargestComponent: len(components[0]),
		},
	}
	for _, e := range p.Edges {
		report.Graph.LargestCapacity = max(report.Graph.LargestCapacity, e.Capacity)
	}
	if p.Key != problem.NoKey {
		report.Key = &p.Vertices[p.Key].Name
	}
	if p.Budget != problem.NoBudget {
		report.Budget = new(p.Limit())
	}
	return report
}

// page is a report's text while it is written.
type page struct{ strings.Builder }

func (p *page) field(label, value string) { p.WriteString(message.Field(label, value)) }

// String is the report for people.
func (r *Report) String() string {
	out := &page{}
	out.field("read", r.Format+", "+r.Encoding)
	r.printTable(out)
	graph := describeCounts(r.Graph.Vertices, r.Graph.Edges) + ", " + message.Count(r.Graph.Components, "component")
	if r.Graph.Components > 1 {
		graph += fmt.Sprintf(" (the largest has %d)", r.Graph.LargestComponent)
	}
	if r.Graph.LargestCapacity > 1 {
		graph += fmt.Sprintf(", capacities up to %d", r.Graph.LargestCapacity)
	}
	out.field("graph", graph)
	r.printFirstEdges(out)
	out.field("most central", message.List(r.CandidateKeys)+" (by "+r.centralBy+")")
	key, budget := "none; give --key NAME or --key-by centrality", "none; give --budget N"
	if r.Key != nil {
		key = message.Name(*r.Key)
	}
	if r.Budget != nil {
		budget = strconv.FormatInt(*r.Budget, 10)
	}
	out.field("key", key)
	out.field("budget", budget)
	r.printConstraints(out)
	r.printModels(out)
	return out.String()
}

func describeCounts(vertices, edges int) string {
	return message.Count(vertices, "vertex") + ", " + message.Count(edges, "edge")
}
