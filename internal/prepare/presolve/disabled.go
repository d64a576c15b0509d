package presolve

import (
	"context"
	"slices"

	"github.com/lomaxc/lomaxc/internal/flow"
	"github.com/lomaxc/lomaxc/internal/prepare/constraints"
	"github.com/lomaxc/lomaxc/problem"
)

// The rules that make no Step, but can be waived too.
const (
	ConflictRule Rule = "conflicts"
	QuotaRule    Rule = "quotas"
	TwinRule     Rule = "twins"
	IdleMembers  Rule = "idle_members"
	Trimming     Rule = "trimming"
)

// DisabledRule is a rule that the side constraints switch off for some of the user's vertices.
type DisabledRule struct {
	Rule        Rule
	Vertices    []int
	Constraints []int // that name one of them; all that may need a vertex, where none does
}

// Reason says why the rule is off.
func (w DisabledRule) Reason() string {
	switch w.Rule {
	case TwinRule:
		return "a constraint tells them apart, so one cannot stand for the other"
	case Merged:
		return "a constraint may need one of those behind the same gate removed"
	case ConflictRule:
		return "a constraint may need the one of a pair that loses its cycles with the key"
	case QuotaRule:
		return "a constraint may need the vertex or its neighbours removed"
	case CutTest:
		return "a constraint may need the vertex removed, or lets more than one go"
	}
	return "a constraint may need the vertex removed, so it cannot always be put back"
}

// DisabledRules compares what the rules do to a problem with what they would do without its side constraints. Its only error is
// the context's.
func DisabledRules(ctx context.Context, p *problem.Problem) ([]DisabledRule, error) {
	rows := constraints.New(p)
	if rows.Empty() {
		return nil, nil
	}
	free := *p
	free.Constraints = nil
	without, err := applyEveryRule(ctx, &free)
	if err != nil {
		return nil, err
	}
	with, err := applyEveryRule(ctx, p)
	if err != nil {
		return nil, err
	}
	spared := map[Rule][]int{}
	for use := range without.uses {
		if with.uses[use] || use.isStep() && with.isFixed[use.vertices[0]] {
			continue
		}
		spared[use.rule] = append(spared[use.rule], use.vertices[:]...)
	}
	for v := range p.Vertices {
		if rows.MayNeed(v) {
			spared[IdleMembers], spared[Trimming] = append(spared[IdleMembers], v), append(spared[Trimming], v)
		}
	}
	var disabled []DisabledRule
	for _, rule := range []Rule{Disconnected, Merged, NoCycle, SingleCycle, TwoNeighbours, CutTest, ConflictRule, QuotaRule, TwinRule, IdleMembers, Trimming} {
		if vertices := slices.Compact(slices.Sorted(slices.Values(spared[rule]))); len(vertices) > 0 {
			disabled = append(disabled, DisabledRule{rule, vertices, blame(rows, rule, vertices, spared[Trimming])})
		}
	}
	return disabled, nil
}

// use is a rule at work on a pair of the user's vertices, or on one given twice.
type use struct {
	rule     Rule
	vertices [2]int
}

// isStep reports whether the use only keeps a vertex from being removed.
func (u use) isStep() bool { return u.rule != Merged && u.rule.Reason() != "" }

type ruleUses struct {
	uses    map[use]bool
	isFixed map[int]bool
}

func applyEveryRule(ctx context.Context, p *problem.Problem) (ruleUses, error) {
	all := ruleUses{map[use]bool{}, map[int]bool{}}
	r, err := Reduce(ctx, p, Full)
	if err != nil {
		return all, err
	}
	for _, step := range r.Steps {
		all.uses[use{step.Rule, [2]int{step.Vertex, step.Vertex}}], all.isFixed[step.Vertex] = true, true
	}
	add := func(rule Rule, u, v int) { all.uses[use{rule, [2]int{r.Origin[u], r.Origin[v]}}] = true }
	for _, quota := range r.Quotas() {
		add(QuotaRule, quota.Centre, quota.Centre)
	}
	nextTwin := r.Twins(flow.NewNetwork(&r.Problem.Graph))
	for v, twin := range nextTwin {
		if twin >= 0 {
			add(TwinRule, v, int(twin))
		}
	}
	conflicts, err := r.Conflicts(ctx)
	for _, pair := range conflicts {
		add(ConflictRule, pair[0], pair[1])
	}
	return all, err
}

func blame(rows *constraints.Rows, rule Rule, vertices, needed []int) (blamed []int) {
	for _, v := range vertices {
		for _, entry := range rows.Column(v) {
			if entry.Coefficient < 0 || rule == TwinRule {
				blamed = append(blamed, rows.Constraint(entry))
			}
		}
	}
	if blamed == nil && needed != nil {
		return blame(rows, rule, needed, nil)
	}
	slices.Sort(blamed)
	return slices.Compact(blamed)
}
