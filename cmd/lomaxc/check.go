package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/input/centrality"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/problem"
)

var cmdCheck = command{
	name:      "check",
	arguments: "MODEL",
	summary:   "Show what was read, what presolve does, and each model's size",
	details:   "A bare graph needs no key: check then lists its most central vertices as candidates.",
	examples:  []string{"lomaxc check examples/courier.lomax", "lomaxc check examples/courier.lomax --formulation thesis --json"},
	define:    defineCheck,
}

type checkReport struct {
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
	lomaxc.GraphSize
	Components       int   `json:"components"`
	LargestComponent int   `json:"largest_component"`
	LargestCapacity  int64 `json:"largest_capacity"`
}

func defineCheck(flags *pflag.FlagSet) action {
	modelOptions, lowering := modelFlags(flags), formulationFlags(flags)
	jsonFlag(flags)
	return func(ctx context.Context, out *console, args []string) error {
		input, err := modelOptions.open(ctx, out, args[0], needGraph)
		if err != nil {
			return err
		}
		defer exitOnInterrupt()()
		report := describeInput(input)
		if err := report.describeConstraints(ctx, input.Problem); err != nil {
			return err
		}
		if report.Key != nil && report.Budget != nil {
			if err := report.describeModels(ctx, input.Problem, *lowering); err != nil {
				return err
			}
		}
		if report.Model != nil && report.Model.Wide {
			report.Warnings = append(report.Warnings, model.WideWarning)
			out.warn(model.WideWarning)
		}
		if out.wantsJSON {
			return out.json().Encode(report)
		}
		report.print(out)
		return nil
	}
}

func describeInput(model *lomaxc.Model) *checkReport {
	p := model.Problem
	components, central := centrality.Components(&p.Graph), centrality.Candidates(&p.Graph, 5)
	report := &checkReport{
		Format: model.Format, Encoding: model.Encoding, Notes: append([]string{}, model.Notes...), Warnings: append([]string{}, model.Warnings...),
		CandidateKeys: p.Names(central.Vertices), centralBy: central.Basis, readingReport: describeReading(model),
		Graph: graphReport{
			GraphSize:  lomaxc.GraphSize{Vertices: len(p.Vertices), Edges: len(p.Edges)},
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

func (r *checkReport) print(out *console) {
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
}

func describeCounts(vertices, edges int) string {
	return message.Count(vertices, "vertex") + ", " + message.Count(edges, "edge")
}
