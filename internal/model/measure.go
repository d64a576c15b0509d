package model

import (
	"context"
	"fmt"
	"math"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// MaxSets is the most sets that the formulation Sets lists.
const MaxSets = 2_000_000

// Past these sizes, HiGHS and CBC seldom finish within minutes. docs/formulations.md has the evidence.
const (
	mostFlowNonzeros   = 100_000
	mostSolvableSets   = 1_000_000
	mostEvaluatedEdges = 2e10 // summed over the sets
)

// Measure is what is known of a MIP before it is built.
type Measure struct {
	Formulation Formulation
	ir.Size
	Range  ir.Range // for a model that lists the sets, without their loads
	Wide   bool     // as Built.IsWide
	Exact  bool     // or else an estimate
	Sets   int64    // that are evaluated to build it
	Effort float64  // a rough guide to a solver's time; above 1 the model is hopeless
}

// IsHopeless reports whether a solver is unlikely to finish.
func (m Measure) IsHopeless() bool { return m.Effort > 1 }

// Measure sizes the MIP without building it. It estimates a tight model past Options.MaxNonzeros, and sets that would take long to count.
func (p *Plan) Measure(ctx context.Context) (Measure, error) {
	if p.measured == nil {
		m, err := p.formulation.measure(ctx)
		if err != nil {
			return m, err
		}
		counter := modelBuilder{size: m.Size, numbers: m.Range}
		p.addSharedRows(&counter, p.formulation.addChoiceRows(new(modelBuilder)))
		m.Formulation, m.Size, m.Range = p.Options.Formulation, counter.size, counter.numbers
		m.Wide = !m.Formulation.row().enumerates && isWide(m.Range, p.Options.scale()*float64(p.step))
		p.measured = &m
	}
	return *p.measured, nil
}

// CheckSize refuses a MIP past Options.MaxNonzeros or MaxSets.
func (p *Plan) CheckSize(ctx context.Context) error {
	m, err := p.Measure(ctx)
	about := map[bool]string{false: "about "}[m.Exact]
	switch {
	case err != nil:
		return err
	case m.Sets > MaxSets && m.Exact:
		return tooManySets(fmt.Sprint(m.Sets))
	case m.Sets > MaxSets:
		return tooManySets(fmt.Sprintf("about %.2g", float64(m.Sets)))
	case m.Nonzeros <= p.Options.MaxNonzeros:
		return nil
	}
	advice := "solve it by the built-in search or with {Method benders}, which build no such model, or raise {MaxNonzeros}"
	if other, err := p.MeasureAs(ctx, Sets); err == nil && !other.IsHopeless() && other.Nonzeros <= p.Options.MaxNonzeros {
		advice = fmt.Sprintf("{Formulation sets} would have %d; or ", other.Nonzeros) + advice
	}
	return problem.Invalid(message.OptionError(
		fmt.Sprintf("the model would have %s%d rows, %d columns and %d nonzeros, past the limit of %d nonzeros\n",
			about, m.Rows, m.Columns, m.Nonzeros, p.Options.MaxNonzeros), advice))
}

func tooManySets(count string) error {
	return problem.Invalid(message.OptionError(
		fmt.Sprintf("the model would have a column for each of %s sets, and the limit is %d\n", count, MaxSets),
		"solve it by the built-in search, with {Method benders} or with {Formulation tight}, which list no sets; or lower the budget, or protect vertices"))
}

// MeasureAs sizes another formulation of the same problem, with the options that apply to it.
func (p *Plan) MeasureAs(ctx context.Context, f Formulation) (Measure, error) {
	options := p.Options
	if f == options.Formulation {
		return p.Measure(ctx)
	}
	options.Formulation, options.BigM = f, 0
	other, err := p.replan(ctx, options)
	if err != nil {
		return Measure{}, err
	}
	other.Work.Threads = p.Work.Threads
	return other.Measure(ctx)
}

// replan presolves only if this plan has not.
func (p *Plan) replan(ctx context.Context, options Options) (*Plan, error) {
	if p.Options.Presolves() {
		return NewPlan(ctx, p.Prepared(), options)
	}
	return Prepare(ctx, p.Original, options)
}

// Survey sizes every formulation, and recommends the one that a solver is likely to finish first, or none.
func (p *Plan) Survey(ctx context.Context) (measures []Measure, recommended Formulation, err error) {
	least := math.Inf(1)
	for _, row := range formulations {
		m, err := p.MeasureAs(ctx, row.name)
		if err != nil {
			return nil, "", err
		}
		measures = append(measures, m)
		if !m.IsHopeless() && !row.unreduced && m.Effort < least {
			recommended, least = row.name, m.Effort
		}
	}
	return measures, recommended, nil
}

// Warning is empty unless the model is hopeless and another formulation's is not.
func (p *Plan) Warning(ctx context.Context) (string, error) {
	own, err := p.Measure(ctx)
	if err != nil || !own.IsHopeless() {
		return "", err
	}
	for _, f := range []Formulation{Sets, Tight} { // the first is the quicker to measure
		other, err := p.MeasureAs(ctx, f)
		if err != nil {
			return "", err
		}
		if !other.IsHopeless() {
			return fmt.Sprintf("a solver is unlikely to finish the %s model, with %d rows and %d columns; --formulation %s has %d and %d, and should finish",
				p.Options.Formulation, own.Rows, own.Columns, f, other.Rows, other.Columns), nil
		}
	}
	return "", nil
}
