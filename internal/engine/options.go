package engine

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/problem"
)

// option is one that some runs have no use for, under the name that message.OptionError takes.
type option struct {
	name    string
	isGiven bool
}

func given(options ...[]option) (names []string) {
	for _, o := range slices.Concat(options...) {
		if o.isGiven {
			names = append(names, o.name)
		}
	}
	return names
}

func solverOptions(r method.Request) []option {
	solver, model := r.SolverOptions, r.Lower
	return []option{
		{"SolverOption", len(solver.Extra) > 0}, {"Format", solver.Format != ""}, {"Gap", solver.Gap != 0},
		{"Keep", solver.Keep != ""}, {"Formulation", model.Formulation != ""}, {"Presolve", model.Presolve != nil},
		{"BigM", model.BigM != 0}, {"Pairs", model.OrderedPairs}, {"MaxNonzeros", model.MaxNonzeros != 0},
		{"Start", r.NoStart},
	}
}

func bendersOptions(r method.Request) []option {
	o := r.Benders
	return []option{{"Subproblem", o.LPSubproblem}, {"PlainLoop", o.Plain}, {"Checkpoint", o.Checkpoint != ""}}
}

// checkOptions refuses an option that promises a solver or a file that the method would not deliver, and notes one
// that merely has no effect.
func checkOptions(m Method, r method.Request) (notes []string, err error) {
	if names := given(bendersOptions(r)); len(names) > 0 && m.Name != Benders {
		return nil, problem.Invalid(message.OptionError("", "{"+names[0]+"} belongs to {Method benders}"))
	}
	if m.UsesSolver {
		o := r.SolverOptions
		replaced := given([]option{
			{"SolverOptions.Threads", o.Threads != 0}, {"SolverOptions.Seed", o.Seed != 0},
			{"SolverOptions.Start", o.Start != nil}, {"SolverOptions.AbsoluteGap", o.AbsoluteGap != 0},
			{"SolverOptions.Progress", o.Progress != nil},
		})
		for _, name := range replaced { // no flag sets these
			notes = append(notes, name+" has no effect, as Solve sets it from its own options")
		}
		return notes, nil
	}
	if r.Solver != nil {
		return nil, problem.Invalid(message.OptionError("",
			fmt.Sprintf("{Method %s} is built in and uses no solver; leave out one of the two", m.Name)))
	}
	for _, name := range given(solverOptions(r)) {
		notes = append(notes,
			fmt.Sprintf("%s has no effect on --method %s; it goes with --solver", message.AsFlag(name, ""), m.Name))
	}
	return notes, nil
}

// NotesOnUnused names the options that only Run heeds, for a caller that takes the same ones.
func NotesOnUnused(r method.Request, caller string) (notes []string) {
	ofRun := []option{
		{"Method", r.Method != "" && r.Method != Search}, {"Top", r.Top != 0}, {"StartFrom", r.StartFrom != nil},
		{"Search", r.Search != checkpoint.Options{}}, {"Solver", r.Solver != nil}, {"Relax", r.Relax},
	}
	for _, name := range given(ofRun, solverOptions(r), bendersOptions(r)) {
		notes = append(notes, message.AsField(name, "")+" has no effect on "+caller)
	}
	return notes
}

// CheckWhatIf returns, without repeats, vertices that are removed whatever the budget and the protection.
func CheckWhatIf(p *problem.Problem, removed []int) ([]int, error) {
	if p.Key == problem.NoKey {
		return nil, problem.Invalid(errors.New("a load needs a key"))
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := checkIndices(p.Members(), removed); err != nil {
		return nil, err
	}
	if slices.Contains(removed, p.Key) {
		return nil, problem.Invalid(p.CheckRemoval([]int{p.Key}))
	}
	return slices.Compact(slices.Sorted(slices.Values(removed))), nil
}

func checkIndices(count int, vertices []int) error {
	for _, v := range vertices {
		if v < 0 || v >= count {
			return problem.Invalid(fmt.Errorf("there is no vertex with index %d", v))
		}
	}
	return nil
}

// openStore returns nil for a request that stores nothing. It comes before any other work, so that a file of another
// problem is refused even where that work would settle this one.
func openStore(p *problem.Problem, request method.Request) (checkpoint.Store, error) {
	options := request.Search
	if err := checkSearchOptions(request); err != nil {
		return nil, problem.Invalid(err)
	}
	switch {
	case options.Checkpoint != "":
		return checkpoint.OpenFile(options.Checkpoint, p, request.Top)
	case options.Out != "":
		return checkpoint.OpenFolder(p, request.Top, options, request.Warning)
	}
	return nil, nil
}

func checkSearchOptions(request method.Request) error {
	switch o := request.Search; {
	case o == checkpoint.Options{}:
		return nil
	case o.Checkpoint != "" && request.Method != Search && request.Method != Benders:
		return message.OptionError("", "{Checkpoint} belongs to {Method search} or benders")
	case request.Method != Search:
		return message.OptionError("", fmt.Sprintf("{Out} and the search's checkpoint belong to {Method search}, not to %s", request.Method))
	case o.Checkpoint != "" && o.Out != "":
		return message.OptionError("", "{Out} keeps its own checkpoints, so leave out {Checkpoint}")
	case o.Out == "" && o != checkpoint.Options{Checkpoint: o.Checkpoint}:
		return message.OptionError("", "shards need {Out}, the folder that they share")
	case o.Shards < 0 || o.Shards > checkpoint.MaxShards:
		return fmt.Errorf("%d shards were asked for; give 1 to %d", o.Shards, checkpoint.MaxShards)
	case o.Shard < 0 || o.Shard > o.Shards:
		return fmt.Errorf("there is no shard %d of %d; they are counted from 1", o.Shard, o.Shards)
	}
	return nil
}

func storedBest(store checkpoint.Store) *checkpoint.Set {
	if store == nil {
		return nil
	}
	return store.Findings().Best
}
