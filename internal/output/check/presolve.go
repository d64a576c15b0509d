package check

import (
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
)

type presolveReport struct {
	Graph      core.GraphSize `json:"graph"`
	Candidates []string       `json:"candidates"`
	Settled    bool           `json:"settled"`
	Steps      []stepReport   `json:"steps"`
	Conflicts  [][]string     `json:"conflicts"`
}

type stepReport struct {
	Vertex string        `json:"vertex"`
	Rule   presolve.Rule `json:"rule"`
	Gate   string        `json:"gate,omitempty"`
}

func describePresolve(plan *model.Plan) *presolveReport {
	p, reduction := plan.Original, plan.Reduction
	reduced := reduction.Problem
	report := &presolveReport{
		Graph:      core.SizeOf(reduced),
		Candidates: reduced.Names(reduction.Candidates()), Steps: []stepReport{}, Conflicts: [][]string{},
	}
	report.Settled = len(report.Candidates) == 0
	for _, step := range reduction.Steps {
		described := stepReport{Vertex: p.Vertices[step.Vertex].Name, Rule: step.Rule}
		if step.Rule == presolve.Merged {
			described.Gate = p.Vertices[step.Gate].Name
		}
		report.Steps = append(report.Steps, described)
	}
	for _, pair := range plan.Conflicts {
		report.Conflicts = append(report.Conflicts, reduced.Names(pair[:]))
	}
	return report
}

func (r *presolveReport) print(out *page) {
	summary := "leaves " + describeCounts(r.Graph.Vertices, r.Graph.Edges) + " and " + message.Count(len(r.Candidates), "candidate")
	if r.Settled {
		summary += ", which settles it: no removal can raise the load"
	}
	out.field("presolve", summary)

	var rules []presolve.Rule
	touched := map[presolve.Rule][]string{}
	for _, step := range r.Steps {
		if touched[step.Rule] == nil {
			rules = append(rules, step.Rule)
		}
		entry := message.Name(step.Vertex)
		if step.Gate != "" {
			entry += " behind " + message.Name(step.Gate)
		}
		touched[step.Rule] = append(touched[step.Rule], entry)
	}
	for _, rule := range rules {
		printGroup(out, rule.Reason(), touched[rule])
	}
	var pairs []string
	for _, pair := range r.Conflicts {
		pairs = append(pairs, message.Name(pair[0])+" and "+message.Name(pair[1]))
	}
	printGroup(out, "never both: one loses its cycles with the key when the other goes (5.11, 5.13, 5.14)", pairs)
	printGroup(out, "candidates: may be worth removing", message.Names(r.Candidates))
}

func printGroup(out *page, title string, entries []string) {
	const listedAtMost = 60 // keeps the text readable on large graphs
	if len(entries) > 0 {
		fmt.Fprintf(out, "  %s\n    %s\n", title,
			strings.Join(message.Few(entries, listedAtMost, message.AllInJSON), ", "))
	}
}
