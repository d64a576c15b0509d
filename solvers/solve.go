package solvers

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/model/format"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// job is the state of one run.
type job struct {
	Options
	solver     *Solver
	descriptor *descriptor
	model      *ir.Model

	workspace
	version   string        // of the solver, if ProofOnly or NoPresolve needs it
	negated   bool          // the file minimises what the model maximises
	start     []float64     // complete and feasible, or nil
	timeLimit time.Duration // 0 for none
	tolerance float64       // for integrality and rows; 0 leaves it to the solver
	startUp   time.Duration // that Python took to load the package
	log       logState
	exit      exit
	notes     []string
}

// Solve runs the solver on a model and checks its answer.
//
// The context's deadline is the time limit, and cancelling it interrupts the search. Neither is an
// error: within a second the solver is gone, and the result holds the best point known. If the
// solver crashes or its answer fails the check, the error comes with a result that holds what could
// be saved.
func (s *Solver) Solve(ctx context.Context, m *ir.Model, opts Options) (*Result, error) {
	j, err := s.newJob(m, opts)
	if err != nil {
		return nil, problem.Invalid(err)
	}
	if j.workspace, err = openWorkspace(j.Keep, j.File); err != nil {
		return nil, err
	}
	defer j.close()
	if err := j.settleStart(ctx); err != nil {
		return nil, err
	}
	j.ProofOnly = j.ProofOnly && j.start != nil
	if (j.ProofOnly || j.NoPresolve) && j.descriptor.proofNeedsVersion {
		j.version = s.knownVersion(ctx)
	}
	if err := j.writeModel(ctx); ctx.Err() != nil {
		j.exit.signalled = true
	} else if err != nil {
		return nil, fmt.Errorf("cannot write the model for %s: %w", j.title(), err)
	} else if err := j.run(ctx); err != nil {
		return nil, err
	}
	crashed := j.exit.failure != "" && !j.exit.killed && !j.log.outOfMemory
	if start := j.start; crashed && start != nil && j.descriptor.mayCrashOnStart && ctx.Err() == nil {
		j.note(j.title() + " crashed when it was given a start, and was run again without")
		j.start, j.ProofOnly, j.log = nil, false, logState{}
		if err := j.run(ctx); err != nil {
			return nil, err
		}
		j.start = start // it is still a known point
	}
	return j.result(ctx)
}

func (s *Solver) newJob(m *ir.Model, opts Options) (*job, error) {
	if s.descriptor == nil {
		return nil, errors.New("a solver must come from Find or Command")
	}
	d := s.descriptor
	j := &job{Options: opts, solver: s, descriptor: d, model: m}
	err := opts.validate(m)
	if err == nil && opts.File != "" {
		j.File, _ = filepath.Abs(opts.File) // if that fails, so does the next line
		_, err = os.Stat(j.File)
	}
	if err != nil {
		return nil, err
	}
	ofFile := format.OfExtension(filepath.Ext(strings.TrimSuffix(j.File, ".gz")))
	j.Format = cmp.Or(j.Format, Format(ofFile), d.Formats[0])
	if !slices.Contains(d.Formats, j.Format) {
		return nil, fmt.Errorf("%s does not read the format %q; it reads %s", d.Title, j.Format,
			strings.ReplaceAll(strings.Trim(fmt.Sprint(d.Formats), "[]"), " ", ", "))
	}
	j.negated = j.maximizes() && (format.Named(j.Format).Negates || d.prefersMinimizing && j.File == "")
	j.tolerance = toleranceFor(m.Range())
	return j, nil
}

func (j *job) title() string   { return j.descriptor.Title }
func (j *job) maximizes() bool { return j.model.Maximize }
func (j *job) isLP() bool      { return !slices.Contains(j.model.Integer, true) }
func (j *job) note(text string) {
	if !slices.Contains(j.notes, text) {
		j.notes = append(j.notes, text)
	}
}

// flip turns an objective value or a dual from the file's sense to the model's, or back.
func (j *job) flip(value float64) float64 {
	if j.negated {
		return 0 - value // never -0
	}
	return value
}

func (j *job) writeModel(ctx context.Context) error {
	if j.File != "" {
		return j.makePathPlain()
	}
	m := j.model
	if j.negated && !format.Named(j.Format).Negates {
		m = minimizing(m)
	}
	j.File = modelFile + j.Format.Extension()
	return j.create(j.File, func(w io.Writer) error { return j.Format.Write(files.Cancellable(ctx, w), m) })
}

func (j *job) run(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok {
		j.timeLimit = max(time.Until(deadline), time.Millisecond)
	}
	arguments, err := j.descriptor.driver.prepare(j)
	if err = cmp.Or(err, j.writeStart()); err != nil {
		return fmt.Errorf("cannot prepare the files for %s: %w", j.title(), err)
	}
	p, err := j.solver.launch(j.workspace, arguments)
	if err != nil {
		return err
	}
	logFile, err := j.record(p.arguments)
	if err != nil {
		return err
	}
	if j.descriptor.buffersLog && j.solver.Package == "" && isOnPath("stdbuf") {
		p.arguments = append([]string{"stdbuf", "-oL"}, p.arguments...) // C's stdio then writes each line at once
	}

	ctx, abandon := context.WithCancel(ctx)
	defer abandon()
	var logErr error
	began := time.Now()
	j.exit, err = p.run(ctx, func(line string) {
		if j.solver.Package != "" && j.startUp == 0 {
			j.startUp = time.Since(began) // a script's first line follows its imports
		}
		if logFile != nil && logErr == nil {
			_, logErr = fmt.Fprintln(logFile, line)
		}
		j.takeLine(line)
		if j.log.rejected != "" {
			abandon()
		}
	})
	if logFile != nil {
		logErr = errors.Join(logErr, logFile.Close())
		if logErr != nil {
			j.note("the kept log is incomplete: " + logErr.Error())
		}
	}
	if err != nil {
		return fmt.Errorf("cannot start %s: %w", j.title(), err)
	}
	return nil
}

// minimizing returns a view of a maximisation with the objective negated.
func minimizing(m *ir.Model) *ir.Model {
	negated := *m
	negated.Maximize = false
	negated.Comments = append(slices.Clone(m.Comments), "The objective is negated and minimised.")
	negated.Cost = make([]float64, len(m.Cost))
	for column, cost := range m.Cost {
		negated.Cost[column] = 0 - cost
	}
	return &negated
}
