package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/support/safetext"
	"github.com/lomaxc/lomaxc/solvers"
)

func init() {
	register(command{
		name:    "solvers",
		summary: "List the external solvers found",
		details: "Each solver is looked for where LOMAXC_" + strings.ToUpper(strings.Join(solvers.Names(), ", LOMAXC_")) + " says, else on PATH,\n" +
			"and is started to ask for its version. The built-in search needs none of them.",
		examples: []string{"lomaxc solvers", "lomaxc solvers --json"},
		define:   defineSolvers,
	})
}

type solverStatus struct {
	Name    string           `json:"name"`
	Found   bool             `json:"found"`
	Version string           `json:"version,omitempty"`
	Path    string           `json:"path,omitempty"`
	Formats []solvers.Format `json:"formats,omitempty"`
	Problem string           `json:"problem,omitempty"`
}

func defineSolvers(flags *pflag.FlagSet) action {
	asJSON := jsonFlag(flags)
	return func(ctx context.Context, out *console, args []string) error {
		if err := wantArguments(args); err != nil {
			return err
		}
		var statuses []solverStatus
		for _, name := range solvers.Names() {
			statuses = append(statuses, probeSolver(ctx, name))
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if *asJSON {
			return out.json().Encode(statuses)
		}
		for _, s := range statuses {
			if s.Found {
				formats := strings.Trim(fmt.Sprint(s.Formats), "[]")
				fmt.Fprintf(out.stdout, "%-6s %-8s %-12s %s\n", s.Name, safetext.Line(s.Version), formats, safetext.Line(s.Path))
			} else {
				fmt.Fprintf(out.stdout, "%-6s %s\n", s.Name, strings.ReplaceAll(safetext.Lines(s.Problem), "\n", "\n       "))
			}
		}
		return nil
	}
}

func probeSolver(ctx context.Context, name string) solverStatus {
	status := solverStatus{Name: name}
	solver, err := solvers.Find(name, "")
	if err == nil {
		status.Path, status.Formats = solver.Path, solver.Formats()
		status.Version, err = solver.Version(ctx)
	}
	status.Found = err == nil
	if !status.Found {
		status.Problem = err.Error()
	}
	return status
}
