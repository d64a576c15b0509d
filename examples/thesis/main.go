// Command thesis reruns the experiments of Alice Paul's thesis on seeded graphs made by its recipe.
// See README.md beside it.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// rerun holds the flags.
type rerun struct {
	out, solver, formulation string
	quick                    bool
	timeLimit                time.Duration
	jobs                     int

	results, progress io.Writer
}

func main() {
	r := rerun{results: os.Stdout, progress: os.Stderr}
	pflag.StringVar(&r.out, "out", "thesis-results", "the folder for the results")
	pflag.BoolVar(&r.quick, "quick", false, "fewer graphs, the tight formulation and 8s a run")
	pflag.StringVar(&r.solver, "solver", "", "highs, cbc or glpk (default: the first one found)")
	pflag.StringVar(&r.formulation, "formulation", string(lomaxc.Thesis), "thesis or tight")
	pflag.DurationVar(&r.timeLimit, "time-limit", 4*time.Minute, "wall time for each run")
	pflag.IntVar(&r.jobs, "jobs", 1, "runs at once")
	only := pflag.String("only", "", "run just the experiment of this name")
	pflag.Parse()
	if r.quick && !pflag.CommandLine.Changed("formulation") {
		r.formulation = string(lomaxc.Tight)
	}
	if r.quick && !pflag.CommandLine.Changed("time-limit") {
		r.timeLimit = 8 * time.Second
	}

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	chosen := slices.DeleteFunc(slices.Clone(experiments), func(e experiment) bool { return *only != "" && e.folder != *only })
	var err error
	switch {
	case pflag.NArg() > 0:
		err = problem.Invalid(errors.New("this program takes only flags; see --help"))
	case len(chosen) == 0:
		err = problem.Invalid(errors.New("--only takes brute-force, genetic, table-3.1 or benders"))
	default:
		err = r.all(ctx, chosen)
	}
	stop()
	if errors.Is(err, context.Canceled) {
		fmt.Fprintln(os.Stderr, "interrupted; the same command goes on from here")
		os.Exit(130)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "thesis:", err)
		if _, isInput := errors.AsType[*problem.InputError](err); isInput {
			os.Exit(2)
		}
		os.Exit(1)
	}
}

func (r rerun) all(ctx context.Context, experiments []experiment) error {
	solver, err := solvers.Find(r.solver, "")
	if err != nil {
		return err
	}
	r.solver = solver.Name
	var conflicts []error
	outcomes := map[string]*lomaxc.Comparison{}
	for _, e := range experiments {
		outcome, err := r.run(ctx, e)
		if err != nil {
			return err
		}
		if err := r.show(e, outcome); err != nil {
			return err
		}
		conflicts, outcomes[e.folder] = append(conflicts, outcome.Err()), outcome
	}
	return errors.Join(append(conflicts, r.showVerdicts(outcomes))...)
}

func (r rerun) run(ctx context.Context, e experiment) (*lomaxc.Comparison, error) {
	recipes := e.full
	if r.quick {
		recipes = e.quick
	}
	study := lomaxc.Study{
		Methods: e.methods, Solvers: []string{r.solver},
		Formulations: []lomaxc.Formulation{lomaxc.Formulation(r.formulation)},
	}
	study.Settings.TimeLimit = r.timeLimit.Seconds()
	if slices.Contains(e.methods, lomaxc.Benders) {
		study.Settings.PlainLoop, study.Settings.LPSubproblem = true, true // the loop of Chapter 4
	}
	for _, recipe := range recipes {
		input, err := recipe.open()
		if err != nil {
			return nil, err
		}
		study.Instances = append(study.Instances, lomaxc.Instance{Name: recipe.name(), Problem: input.Problem})
	}
	outcome, err := lomaxc.Compare(ctx, filepath.Join(r.out, e.folder), study, lomaxc.CompareOptions{
		Jobs: r.jobs, Done: func(done lomaxc.FinishedRun) { fmt.Fprintln(r.progress, e.folder, done) },
	})
	for _, instance := range study.Instances {
		if err = cmp.Or(err, ctx.Err()); err == nil {
			err = writeAMPL(ctx, filepath.Join(r.out, "ampl", instance.Name), instance.Problem)
		}
	}
	return outcome, err
}

// writeAMPL leaves the thesis's own two models, whichever formulation is being run.
func writeAMPL(ctx context.Context, dir string, p *problem.Problem) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for _, method := range []lomaxc.Method{lomaxc.MIP, lomaxc.Benders} {
		options := lomaxc.EmitOptions{Method: method, Model: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}}
		if _, err := lomaxc.Emit(ctx, filepath.Join(dir, string(method)+".mod"), p, options); err != nil {
			return err
		}
	}
	return nil
}
