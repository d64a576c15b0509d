package modelfile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/verify"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// EmittedStart is the start that was written beside a model.
type EmittedStart struct {
	File         string      `json:"file"`
	Solver       string      `json:"solver"` // whose form it has, or "ampl"
	Removed      []string    `json:"removed"`
	RemovedEdges [][2]string `json:"removed_edges,omitzero"`
	Load         int64       `json:"load"`
	Usage        string      `json:"usage"` // how to give it to that solver
}

func (o *EmitOptions) checkStart() error {
	switch {
	case o.WriteStart == "" && (o.StartFrom != nil || o.Solver != ""):
		return message.OptionError("", "{StartFrom} and {Solver} describe a start; add {WriteStart FILE}")
	case o.WriteStart == "":
		return nil
	case o.MPS.FixedColumns:
		return message.OptionError("", "a start names the columns, which {FixedColumns} renames; leave out one of the two")
	case o.Format == solvers.AMPL && o.Solver != "":
		return message.OptionError("", "AMPL hands a start to any solver, so leave out {Solver}")
	case o.Format == solvers.AMPL && o.Method == engine.Benders:
		return message.OptionError("", "the Benders loop for AMPL starts from the set of {Remove}, and takes no {WriteStart}")
	}
	return nil
}

// addStart writes the user's set, or the heuristic's, as values of the model's binary columns.
func (e *emission) addStart(ctx context.Context) error {
	start, err := engine.Start(ctx, e.problem, method.Request{StartFrom: e.options.StartFrom, Written: e.built})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return err
	}
	if e.problem.CheckRemoval(start.Removed) != nil {
		return problem.Invalid(errors.New("there is no start to write, as no allowed set was found; `lomaxc solve` tells whether there is one"))
	}
	e.Notes = append(e.Notes, start.Notes...)
	e.Start = &EmittedStart{File: e.options.WriteStart, Solver: e.startSolver()}
	e.Start.Removed, e.Start.RemovedEdges = e.problem.Parts(start.Removed)
	if e.Start.Load, err = verify.LoadInTime(ctx, e.problem, start.Removed); err != nil {
		return err
	}
	content, err := e.startText(ctx, start)
	e.files = append(e.files, files.Bytes(e.Start.File, []byte(content)))
	return err
}

func (e *emission) startSolver() string {
	switch {
	case e.Format == solvers.AMPL:
		return string(solvers.AMPL)
	case strings.EqualFold(filepath.Ext(e.options.WriteStart), ".mst"):
		return cmp.Or(e.options.Solver, "gurobi")
	}
	return cmp.Or(e.options.Solver, solvers.Names()[0])
}

func (e *emission) startText(ctx context.Context, start core.Claim) (content string, err error) {
	if e.Format != solvers.AMPL {
		content, e.Start.Usage, err = solvers.Start{
			Solver: e.Start.Solver, Model: e.built.Model, Values: e.built.Start(ctx, start.Removed),
			Format: e.Format, Negated: e.ObjectiveScale < 0, ModelFile: cmp.Or(e.files[0].Path, "MODEL"), File: e.Start.File,
		}.Text(ctx)
		return content, err
	}
	e.Start.Usage = fmt.Sprintf("include %s; before solve;", e.Start.File)
	var text strings.Builder
	for _, choice := range e.nameMap.Choices {
		column := choice.Name
		if e.isAlgebraic() {
			column = "z[" + ampl.Literal(choice.Symbol) + "]"
		}
		value := 1 - choice.RemovedAt
		if slices.Contains(start.Removed, choice.Vertex) {
			value = choice.RemovedAt
		}
		fmt.Fprintf(&text, "let %s := %v;\n", column, value)
	}
	return text.String(), nil
}
