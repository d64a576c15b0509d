package solvers

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/timelimit"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// settleStart turns Options.Start into a complete, checked point. Solvers differ on partial starts
// (HiGHS reads a missing value as 0) and on wrong ones (GLPK believes them), so none is shown either.
func (j *job) settleStart(ctx context.Context) error {
	if len(j.Start) == 0 || j.isLP() {
		return nil
	}
	point, err := j.completeStart(ctx)
	if _, isInput := errors.AsType[*problem.InputError](err); isInput || errors.Is(err, ErrLicence) {
		return err
	}
	if err == nil && point != nil {
		err = j.model.CheckPoint(point, startTolerance)
	}
	if err != nil {
		j.note("the start was dropped: " + err.Error())
		return nil
	}
	j.start = point
	return nil
}

// completeStart returns nil if the context ends first.
func (j *job) completeStart(ctx context.Context) ([]float64, error) {
	fixed := *j.model
	fixed.Lower, fixed.Upper = slices.Clone(fixed.Lower), slices.Clone(fixed.Upper)
	for column, value := range j.Start {
		if value < fixed.Lower[column]-startTolerance || value > fixed.Upper[column]+startTolerance ||
			fixed.Integer[column] && math.Abs(value-math.Round(value)) > startTolerance {
			return nil, fmt.Errorf("%s cannot be %v", fixed.ColumnName(column), value)
		}
		if fixed.Integer[column] {
			value = math.Round(value)
		}
		fixed.Lower[column], fixed.Upper[column] = value, value
	}
	if slices.Equal(fixed.Lower, fixed.Upper) {
		return fixed.Lower, nil
	}
	limited, cancel := timelimit.Share(ctx, 3)
	defer cancel()
	result, err := j.solver.Solve(limited, &fixed, Options{
		Format: j.Format, Threads: j.Threads, Seed: j.Seed, Gap: j.Gap, AbsoluteGap: j.AbsoluteGap, Extra: j.Extra,
		NoPresolve: j.NoPresolve,
	})
	switch {
	case err != nil:
		return nil, err
	case result.Values == nil && ctx.Err() == nil:
		return nil, errors.New("it could not be completed (" + string(result.Stop) + ")")
	}
	return result.Values, nil
}

// startFormat is how a solver takes a point to begin from.
type startFormat struct {
	write           func(io.Writer, startPoint)
	usage           string // with {model}, {format} and {start} to fill in
	needsEveryValue bool
}

// startPoint gives values to some columns, or to all.
type startPoint struct {
	model     *ir.Model
	format    Format
	columns   []int     // in increasing order
	values    []float64 // by column
	objective float64   // in the file's sense
}

// writeNamesAndValues is the whole of several formats.
func writeNamesAndValues(w io.Writer, p startPoint) {
	for _, column := range p.columns {
		fmt.Fprintln(w, p.model.ColumnName(column), p.values[column])
	}
}

// writeStart writes the complete start of a run, if it has one.
func (j *job) writeStart() error {
	if j.start == nil || j.descriptor.start.write == nil {
		return nil
	}
	point := startPoint{model: j.model, format: j.Format, values: j.start, objective: j.flip(j.model.Objective(j.start))}
	for column := range j.start {
		point.columns = append(point.columns, column)
	}
	return j.create(startFile, func(w io.Writer) error {
		j.descriptor.start.write(w, point)
		return nil
	})
}

// Start is a point to begin from, for a solver that the caller runs on a model file.
type Start struct {
	Solver string // one of Names
	Model  *ir.Model
	Values map[int]float64 // by column; every integer column needs one

	Format          Format // of the model's file: LP or MPS
	Negated         bool   // that file minimises what the model maximises
	ModelFile, File string // for the usage
}

// Text returns the file that the solver reads, and how to give it to that solver. GLPK needs a value for every column,
// so it must be installed to compute the others.
func (s Start) Text(ctx context.Context) (content, usage string, err error) {
	d := descriptorNamed(s.Solver)
	switch {
	case d.start.write == nil:
		return "", "", problem.Invalid(message.OneOf("solver", s.Solver, Names()...))
	case d.prefersMinimizing && s.Model.Maximize && !s.Negated:
		return "", "", problem.Invalid(fmt.Errorf("%s misjudges a start when the file maximises, "+
			"and may then call it optimal; write the model as MPS, which minimises", d.Title))
	}
	point := startPoint{model: s.Model, format: s.Format, values: make([]float64, s.Model.Columns())}
	for _, column := range slices.Sorted(maps.Keys(s.Values)) {
		if s.Model.Integer[column] {
			point.columns, point.values[column] = append(point.columns, column), s.Values[column]
		}
	}
	if d.start.needsEveryValue {
		if point.values, err = s.complete(ctx); err != nil {
			return "", "", fmt.Errorf("%s takes only a start with every value, and has to compute them first: %w", d.Title, err)
		}
	}
	point.objective = s.Model.Objective(point.values)
	if s.Negated {
		point.objective = 0 - point.objective
	}
	var text strings.Builder
	d.start.write(&text, point)
	fill := strings.NewReplacer("{model}", s.ModelFile, "{start}", s.File, "{format}", glpkFormats[s.Format])
	return text.String(), fill.Replace(d.start.usage), nil
}

func (s Start) complete(ctx context.Context) ([]float64, error) {
	solver, err := Find(s.Solver, "")
	if err != nil {
		return nil, err
	}
	j := &job{Options: Options{Start: s.Values}, solver: solver, model: s.Model}
	values, err := j.completeStart(ctx)
	if err == nil && values == nil {
		err = ctx.Err()
	}
	return values, err
}
