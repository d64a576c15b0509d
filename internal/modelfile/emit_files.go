package modelfile

import (
	"context"
	"errors"
	"io"
	"path/filepath"

	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/emit/mps"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/model/format"
	"github.com/lomaxc/lomaxc/internal/modelfile/namemap"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// emission is a model and the files that it is about to become.
type emission struct {
	Emitted
	options EmitOptions
	target  emitTarget
	problem *problem.Problem
	built   *model.Built // the MIP or the master
	sub     *model.Built // nil for a MIP
	nameMap *namemap.Map
	files   []files.File
}

func newEmission(ctx context.Context, p *problem.Problem, target emitTarget, options EmitOptions) (*emission, error) {
	if err := options.complete(); err != nil {
		return nil, problem.Invalid(err)
	}
	e := &emission{options: options, target: target, problem: p}
	if err := e.build(ctx); err != nil {
		return nil, err
	}
	e.describe()
	e.adviseOnEditing()
	if e.nameMap.Model.Wide || e.sub != nil && e.sub.IsWide() {
		e.Warnings = append(e.Warnings, model.WideWarning)
	}
	if e.built.HasExactRelaxation() {
		e.Notes = append(e.Notes, "HiGHS solves this model many times faster with its option presolve=off")
	}
	if engine.IsInfeasible(ctx, p) {
		e.Notes = append(e.Notes, "the model is infeasible, as no set is allowed; `lomaxc check` names the statements that clash")
	}
	switch isAMPL := options.Format == solvers.AMPL; {
	case e.isAlgebraic():
		e.addAlgebraic()
	case e.sub != nil:
		e.addModel(".master", e.built.Model)
		e.addModel(".sub", e.sub.Model)
		if isAMPL {
			e.Notes = append(e.Notes, "the tight master and subproblem are scalar models; the loop's script is written for --formulation thesis")
		}
	case isAMPL:
		e.addScalarWithScript()
	default:
		e.addModel("", e.built.Model)
	}
	if options.WriteStart != "" {
		if err := e.addStart(ctx); err != nil {
			return nil, err
		}
	}
	if options.Map != "" {
		e.files = append(e.files, files.File{Path: options.Map, Write: e.nameMap.Write})
	}
	return e, nil
}

func (e *emission) build(ctx context.Context) (err error) {
	for _, v := range e.options.Remove {
		if v < 0 || v >= len(e.problem.Vertices) {
			return problem.Invalid(errors.New("a vertex to remove does not exist"))
		}
	}
	if e.options.Method == engine.Benders {
		e.built, e.sub, err = model.Benders(ctx, e.problem, e.options.Model, e.options.Remove)
		return err
	}
	plan, err := model.Prepare(ctx, e.problem, e.options.Model)
	if err != nil {
		return err
	}
	if report := e.options.Progress; report != nil {
		plan.Work.Progress = func(share float64) { report(core.Progress{Building: share}) }
	}
	e.built, err = plan.MIP(ctx)
	return err
}

// describe fills in the summary and the name map.
func (e *emission) describe() {
	options, linear := e.options, e.built.Model
	numbers, wide := e.built.Range()
	e.Emitted = Emitted{
		Format: options.Format, Method: options.Method, Formulation: options.Model.Formulation,
		Map: options.Map, Model: linear.Size(), Range: numbers, ObjectiveScale: e.built.Scale,
	}
	if format.Named(options.Format).Negates && options.MPS.Negates(linear) {
		e.ObjectiveScale *= -1
	}
	if e.sub != nil {
		e.Subproblem = new(e.sub.Model.Size())
	}
	column := func(index int) namemap.Column {
		return namemap.Column{Index: index, Name: options.MPS.ColumnName(linear, index)}
	}
	e.nameMap = &namemap.Map{
		Model: namemap.Model{
			Format: string(e.Format), Method: string(e.Method), Formulation: string(e.Formulation),
			Columns: linear.Columns(), Presolved: e.built.Presolved, Wide: wide, Scale: e.ObjectiveScale,
		},
		Stamp:   namemap.Stamp{Column: column(e.built.StampColumn), Value: e.built.Stamp},
		Problem: e.problem,
	}
	if options.Format != solvers.AMPL { // whose translators count the objective too
		e.nameMap.Model.Rows = linear.Rows()
	}
	for _, choice := range e.built.Choices {
		e.nameMap.Choices = append(e.nameMap.Choices,
			namemap.Choice{Vertex: choice.Vertex, Column: column(choice.Column), RemovedAt: choice.RemovedAt})
	}
}

// adviseOnEditing tells the summary and the head of the file whether rows may be added.
func (e *emission) adviseOnEditing() {
	linear := e.built.Model
	e.Editable = !e.built.Presolved
	switch {
	case !e.Editable:
		e.Editing = "not for editing: presolve left out sets; to add rows, emit with --presolve=false"
		linear.Comments = append(linear.Comments, notForEditing...)
	case e.isAlgebraic():
		e.Editing = "rows may be added; z[NAME] is 0 where a vertex is removed"
	case e.options.Model.Presolve == nil && e.Formulation == model.Thesis:
		e.Editing = "rows may be added; z_NAME is 0 where a vertex is removed, and --presolve=false adds columns r_NAME"
	default:
		e.Editing = "rows may be added; r_NAME is 1 where a vertex is removed"
		linear.Comments = append(linear.Comments, "Rows may be added: the model is exact for every allowed set, and r_NAME is 1 where a vertex is removed.")
		linear.Comments = append(linear.Comments, e.built.RenamedColumns()...)
	}
}

var notForEditing = []string{
	"Not for editing: presolve has left out sets that a row of your own could make the best.",
	"To add rows, emit the model with --presolve=false.",
}

func (e *emission) isAlgebraic() bool {
	return e.Format == solvers.AMPL && e.Formulation == model.Thesis
}

func (e *emission) addModel(role string, model *ir.Model) {
	e.files = append(e.files, files.File{Path: e.target.path(role), Reproducible: true, Write: func(w io.Writer) error {
		if e.Format != solvers.MPS {
			return e.Format.Write(w, model)
		}
		err := mps.Write(w, model, e.options.MPS)
		if errors.Is(err, mps.ErrDoesNotFit) {
			return problem.Invalid(err)
		}
		return err
	}})
}

// newInstance has the script name its files without a folder, so that they can be moved together.
func (e *emission) newInstance(p *problem.Problem) *ampl.Instance {
	return &ampl.Instance{
		Problem: p, Stamp: e.built.Stamp, Comments: e.built.Model.Comments[:1], Solver: e.options.AMPLSolver,
		ModelFile: filepath.Base(e.target.path("")), DataFile: filepath.Base(e.target.stem + ".dat"),
	}
}

func (e *emission) addAMPL(instance *ampl.Instance, path string, file ampl.File) {
	e.files = append(e.files, files.File{Path: path, Write: func(w io.Writer) error { return instance.Write(w, file) }})
}

func (e *emission) addScalarWithScript() {
	instance := e.newInstance(e.problem)
	instance.Scalar = &ampl.Scalar{Model: e.built.Model}
	symbols := ampl.Symbols(&e.problem.Graph)
	for i, choice := range e.built.Choices {
		e.nameMap.Choices[i].Symbol = symbols[choice.Vertex]
		instance.Scalar.Choices = append(instance.Scalar.Choices, ampl.Choice(choice))
	}
	e.addAMPL(instance, e.target.path(""), ampl.Model)
	e.addAMPL(instance, e.target.stem+".dat", ampl.Data)
	e.addAMPL(instance, e.target.stem+".run", ampl.Script)
}

// addAlgebraic writes the problem as presolve left it, whose vertices keep the user's names.
func (e *emission) addAlgebraic() {
	reduced := e.built.Problem
	instance := e.newInstance(reduced)
	instance.Conflicts = e.built.Conflicts
	instance.BigM, instance.OrderedPairs = e.options.Model.BigM, e.options.Model.OrderedPairs
	if e.built.Presolved {
		instance.Comments = append([]string{instance.Comments[0], "The data are what presolve left of the graph. The optimum is the same."}, notForEditing...)
	}
	for _, v := range e.options.Remove {
		if kept, found := reduced.Find(e.problem.Vertices[v].Name); found {
			instance.Removed = append(instance.Removed, kept)
		}
	}
	e.mapAlgebraicColumns(reduced)

	model, script := ampl.Model, ampl.Script
	if e.sub != nil {
		model, script = ampl.BendersModel, ampl.BendersScript
		e.addAMPL(instance, e.target.path(".master"), ampl.Master)
		e.addAMPL(instance, e.target.path(".sub"), ampl.Subproblem)
	}
	e.addAMPL(instance, e.target.path(""), model)
	e.addAMPL(instance, e.target.stem+".dat", ampl.Data)
	e.addAMPL(instance, e.target.stem+".run", script)
}

// mapAlgebraicColumns replaces the IR's columns by those that ampl.Instance promises.
func (e *emission) mapAlgebraicColumns(reduced *problem.Problem) {
	m := e.nameMap
	m.Model.Algebraic, m.Model.Columns, m.Stamp.Index, m.Choices = true, 0, 0, nil
	original := make(map[string]int, len(e.problem.Vertices))
	for v, vertex := range e.problem.Vertices {
		original[vertex.Name] = v
	}
	for v, symbol := range ampl.Symbols(&reduced.Graph) {
		if reduced.Removable(v) {
			m.Choices = append(m.Choices,
				namemap.Choice{Vertex: original[reduced.Vertices[v].Name], Column: namemap.Column{Index: 1 + v}, Symbol: symbol})
		}
	}
}
