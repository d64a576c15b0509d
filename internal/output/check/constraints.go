package check

import (
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/problem"
)

// constraintsReport is part of a Report.
type constraintsReport struct {
	Statements  []string             `json:"constraints,omitempty"`
	Clash       []string             `json:"clash,omitempty"`
	SwitchedOff []disabledRuleReport `json:"switched_off,omitempty"`

	knowsRules bool
}

type disabledRuleReport struct {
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
		described := disabledRuleReport{Rule: off.Rule, Vertices: p.Names(off.Vertices), Reason: off.Reason()}
		for _, i := range off.Constraints {
			described.Constraints = append(described.Constraints, r.Statements[i])
		}
		r.SwitchedOff = append(r.SwitchedOff, described)
	}
	return err
}

func (r *constraintsReport) printConstraints(out *page) {
	if len(r.Statements) == 0 {
		return
	}
	out.field("constraints", message.Count(len(r.Statements), "statement"))
	fmt.Fprintln(out, message.Statements(r.Statements, "  "))
	switch {
	case r.Clash != nil:
		out.field("infeasible", message.Clash(r.Clash))
	case r.knowsRules && len(r.SwitchedOff) == 0:
		out.field("switched off", "nothing: every rule that applies without the constraints is still sound")
	case r.knowsRules:
		out.field("switched off", message.Count(len(r.SwitchedOff), "rule")+", each only for the vertices named")
	}
	for _, off := range r.SwitchedOff {
		printGroup(out, fmt.Sprintf("%s: %s", off.Rule, off.Reason), message.Names(off.Vertices))
		fmt.Fprintln(out, message.Statements(off.Constraints, "    because of: "))
	}
}
