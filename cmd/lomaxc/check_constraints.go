package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/problem"
)

// constraintsReport is part of a checkReport.
type constraintsReport struct {
	Statements  []string       `json:"constraints,omitempty"`
	Clash       []string       `json:"clash,omitempty"`
	SwitchedOff []waiverReport `json:"switched_off,omitempty"`

	knowsRules bool
}

type waiverReport struct {
	Rule        presolve.Rule `json:"rule"`
	Vertices    []string      `json:"vertices"`
	Reason      string        `json:"reason"`
	Constraints []string      `json:"constraints"`
}

func (r *constraintsReport) describeConstraints(ctx context.Context, p *problem.Problem) error {
	for _, c := range p.Constraints {
		r.Statements = append(r.Statements, c.Statement(p.Spell))
	}
	if p.Key == problem.NoKey || p.Budget == problem.NoBudget {
		return nil
	}
	r.Clash = engine.Clash(ctx, p)
	if r.Clash != nil {
		return nil
	}
	r.knowsRules = true
	disabled, err := presolve.DisabledRules(ctx, p)
	for _, off := range disabled {
		described := waiverReport{Rule: off.Rule, Vertices: p.Names(off.Vertices), Reason: off.Reason()}
		for _, i := range off.Constraints {
			described.Constraints = append(described.Constraints, r.Statements[i])
		}
		r.SwitchedOff = append(r.SwitchedOff, described)
	}
	return err
}

func (r *constraintsReport) printConstraints(out *console) {
	if len(r.Statements) == 0 {
		return
	}
	out.field("constraints", message.Count(len(r.Statements), "statement"))
	fmt.Fprintln(out.stdout, listStatements(r.Statements, "  "))
	switch {
	case r.Clash != nil:
		out.field("infeasible", describeClash(r.Clash))
	case r.knowsRules && len(r.SwitchedOff) == 0:
		out.field("switched off", "nothing: every rule that applies without the constraints is still sound")
	case r.knowsRules:
		out.field("switched off", message.Count(len(r.SwitchedOff), "rule")+", each only for the vertices named")
	}
	for _, off := range r.SwitchedOff {
		var names []string
		for _, name := range off.Vertices {
			names = append(names, message.Name(name))
		}
		printGroup(out, fmt.Sprintf("%s: %s", off.Rule, off.Reason), names)
		fmt.Fprintln(out.stdout, listStatements(off.Constraints, "    because of: "))
	}
}

// listStatements puts the first few on a line each, cut short if they are long.
func listStatements(statements []string, start string) string {
	const mostLines, longestLine = 20, 200
	var lines []string
	for _, statement := range statements[:min(len(statements), mostLines)] {
		if runes := []rune(statement); len(runes) > longestLine {
			statement = string(runes[:longestLine/2]) + " ... " + string(runes[len(runes)-longestLine/4:])
		}
		lines = append(lines, start+message.Line(statement))
	}
	if len(statements) > mostLines {
		lines = append(lines, fmt.Sprintf("%sand %d more (--json lists them all)", start, len(statements)-mostLines))
	}
	return strings.Join(lines, "\n")
}
