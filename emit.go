package lomaxc

import (
	"context"
	"io"

	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/modelfile"
	"github.com/lomaxc/lomaxc/problem"
)

type (
	// Formulation names a linear model of the problem. Each has the best load as its optimum.
	Formulation = model.Formulation
	// ModelOptions choose the formulation, and whether it is presolved.
	ModelOptions = model.Options
	// EmitOptions choose the model and how it is written.
	EmitOptions = modelfile.EmitOptions
	// Emitted says what was written. It encodes as the JSON of the command line.
	Emitted = modelfile.Emitted
	// DecodeOptions tell Decode what a solution file leaves out.
	DecodeOptions = modelfile.DecodeOptions
)

// The formulations.
const (
	Tight  = model.Tight  // smaller and stronger than the thesis's
	Thesis = model.Thesis // Equation 3.10, row for row
	Sets   = model.Sets   // a column for each set, whose load is computed as the model is built
)

// Emit writes the model of a problem to path, which is compressed if it ends in .gz, and its name map
// beside it. AMPL and Benders need several files, whose names follow from path. Either all of them
// appear, whole, or none does. The same problem and options give the same bytes.
func Emit(ctx context.Context, path string, p *problem.Problem, options EmitOptions) (*Emitted, error) {
	return modelfile.Emit(ctx, path, p, options)
}

// EmitTo writes a MIP to w as LP, the default, or as MPS. It writes a name map only if options.Map
// names a file.
func EmitTo(ctx context.Context, w io.Writer, p *problem.Problem, options EmitOptions) (*Emitted, error) {
	return modelfile.EmitTo(ctx, w, p, options)
}

// Decode turns the solution of an emitted model into a set of vertices, checked on the graph that the
// name map holds. The solution comes from HiGHS, CBC, GLPK, SCIP, Gurobi or CPLEX, or is the output
// of an emitted AMPL script.
//
// The result is optimal only if the file says so. A file that cannot be read, holds no solution or
// belongs to another model gives a *problem.InputError; an answer that the graph contradicts gives
// another error. A solution whose size shows that the model was edited is read as with DecodeOptions.Edited.
func Decode(nameMap, solution io.Reader, options DecodeOptions) (*Result, error) {
	p, checked, err := modelfile.Decode(nameMap, solution, options)
	if err != nil {
		return nil, err
	}
	return newResult(p, checked), nil
}
