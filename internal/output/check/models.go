package check

import (
	"context"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// modelsReport is what check says of the linear models.
type modelsReport struct {
	Presolve     *presolveReport    `json:"presolve,omitempty"`
	Model        *modelReport       `json:"model,omitempty"`
	Before       *modelReport       `json:"model_before_presolve,omitempty"`
	Formulations []*modelReport     `json:"formulations,omitempty"`
	Recommended  *model.Formulation `json:"recommended_formulation,omitempty"`
}

type modelReport struct {
	Formulation model.Formulation `json:"formulation"`
	ir.Size
	Range     ir.Range `json:"range"`
	Wide      bool     `json:"too_wide,omitempty"`
	Estimated bool     `json:"estimated,omitempty"`
	Sets      int64    `json:"sets,omitempty"` // that are evaluated to build it
	Hopeless  bool     `json:"hopeless,omitempty"`
}

func newModelReport(m model.Measure) *modelReport {
	return &modelReport{Formulation: m.Formulation, Size: m.Size, Range: m.Range, Wide: m.Wide, Estimated: !m.Exact, Sets: m.Sets, Hopeless: m.IsHopeless()}
}

func (r *modelsReport) describeModels(ctx context.Context, p *problem.Problem, options model.Options) error {
	plan, err := model.Prepare(ctx, p, options)
	if err != nil {
		return err
	}
	measures, recommended, err := plan.Survey(ctx)
	if err != nil {
		return err
	}
	for _, m := range measures {
		r.Formulations = append(r.Formulations, newModelReport(m))
		if m.Formulation == plan.Options.Formulation {
			r.Model = newModelReport(m)
		}
	}
	if recommended != "" {
		r.Recommended = &recommended
	}
	if !options.Presolves() {
		return nil
	}
	r.Presolve = describePresolve(plan)
	if plan, err = model.Prepare(ctx, p, options.WithoutPresolve()); err != nil {
		return err
	}
	before, err := plan.Measure(ctx)
	r.Before = newModelReport(before)
	return err
}

func (r *modelsReport) printModels(out *page) {
	switch {
	case r.Model == nil:
		return
	case r.Presolve == nil:
		out.field("model", r.Model.String())
	default:
		r.Presolve.print(out)
		out.field("model before", r.Before.String())
		out.field("model after", r.Model.String())
	}
	out.field("range", message.Range(r.Model.Range))
	label := "other models"
	for _, other := range r.Formulations {
		if other.Formulation != r.Model.Formulation {
			out.field(label, other.String())
			label = ""
		}
	}
	if r.Recommended == nil {
		out.field("for a solver", "no model is likely to finish; try --method benders, or the built-in search")
	} else {
		out.field("for a solver", "--formulation "+string(*r.Recommended)+" is recommended")
	}
}

func (m *modelReport) String() string {
	text := string(m.Formulation) + ", "
	if m.Estimated {
		text += "about "
	}
	text += message.ModelSize(m.Size)
	switch {
	case m.Sets > model.MaxSets:
		text += fmt.Sprintf("; past the limit of %d sets", model.MaxSets)
	case m.Hopeless:
		text += "; unlikely to finish"
	}
	return text
}
