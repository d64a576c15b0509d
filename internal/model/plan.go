package model

import (
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/prepare"
	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/internal/support/option"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// Plan is a formulation made ready for one problem. It builds any of that problem's models, and is for one goroutine.
type Plan struct {
	Original  *problem.Problem
	Reduction *presolve.Reduction
	Conflicts [][2]int
	Options   Options // with the defaults filled in

	formulation formulation
	size        *ir.Size // once measured
	exactSize   bool
}

// Prepare validates and presolves a problem that is only to be modelled, and plans its model.
func Prepare(ctx context.Context, p *problem.Problem, options Options) (*Plan, error) {
	if err := prepare.Validate(p); err != nil {
		return nil, err
	}
	level := presolve.Off
	if options.Presolves() {
		level = presolve.Full
	}
	prepared, err := prepare.New(ctx, p, level)
	if err != nil {
		return nil, err
	}
	return NewPlan(ctx, prepared, options)
}

// NewPlan uses the problem's reduction if the options ask for presolve.
func NewPlan(ctx context.Context, prepared *prepare.Prepared, options Options) (plan *Plan, err error) {
	plan = &Plan{Original: prepared.Problem, Reduction: prepared.Reduction}
	if plan.Options, err = options.complete(); err != nil {
		return nil, err
	}
	if !options.Presolves() {
		plan.Reduction = presolve.None(prepared.Problem)
	}
	if plan.Conflicts, err = plan.Reduction.Conflicts(ctx); err != nil {
		return nil, err
	}
	plan.formulation, err = plan.Options.Formulation.row().prepare(ctx, plan)
	return plan, err
}

// Prepared is the problem with the reduction that the model has.
func (p *Plan) Prepared() *prepare.Prepared {
	return &prepare.Prepared{Problem: p.Original, Reduction: p.Reduction}
}

// ChoiceOf gives the choice of each candidate, by its vertex after presolve.
func (p *Plan) ChoiceOf(lowered *Lowered) map[int]Choice {
	choices := make(map[int]Choice, len(lowered.Choices))
	for _, choice := range lowered.Choices {
		if v, isCandidate := p.Reduction.Candidate(choice.Vertex); isCandidate {
			choices[v] = choice
		}
	}
	return choices
}

// Measure gives the size of the MIP without building it. It is an estimate only for a tight model past
// Options.MaxNonzeros.
func (p *Plan) Measure(ctx context.Context) (size ir.Size, exact bool, err error) {
	if p.size == nil {
		if size, exact, err = p.formulation.measure(ctx); err != nil {
			return size, false, err
		}
		counter := modelBuilder{size: size}
		p.addSharedRows(&counter, p.formulation.addChoiceRows(new(modelBuilder)))
		p.size, p.exactSize = &counter.size, exact
	}
	return *p.size, p.exactSize, nil
}

// CheckSize refuses a MIP past Options.MaxNonzeros.
func (p *Plan) CheckSize(ctx context.Context) error {
	size, exact, err := p.Measure(ctx)
	if err != nil || size.Nonzeros <= p.Options.MaxNonzeros {
		return err
	}
	about := map[bool]string{false: "about "}[exact]
	return problem.Invalid(option.Error(
		fmt.Sprintf("the model would have %s%d rows, %d columns and %d nonzeros, past the limit of %d nonzeros\n",
			about, size.Rows, size.Columns, size.Nonzeros, p.Options.MaxNonzeros),
		"solve it by the built-in search or with {Method benders}, which build no such model, or raise {MaxNonzeros}"))
}

// MIP builds the whole mixed-integer program.
func (p *Plan) MIP(ctx context.Context) (*Lowered, error) {
	if err := p.CheckSize(ctx); err != nil {
		return nil, err
	}
	builder := p.newBuilder("lomax", "The optimum is "+p.Options.objectiveMeaning()+".")
	builder.model.Reserve(*p.size)
	lowered := p.choosingHalf(builder)
	if err := p.formulation.addLoadRows(ctx, builder); err != nil {
		return nil, err
	}
	return lowered, nil
}
