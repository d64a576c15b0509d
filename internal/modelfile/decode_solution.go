package modelfile

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method/mip"
	"github.com/lomaxc/lomaxc/solvers"
)

func (d *decoder) takeSolution(s *solvers.Solution) error {
	if !s.HasPoint {
		return d.takeNoSet(s.Solver, fmt.Errorf("the file holds no usable solution; its status is %s", message.Code(s.Status)))
	}
	if err := d.takeSet(s); err != nil {
		return err
	}
	if err := d.noticeEdits(s); err != nil {
		return err
	}
	d.solver = s.Solver
	d.claim.Stop = mip.StopOf(s.Stop)
	if core.Method(d.Model.Method) == engine.Benders {
		// Its objective is only as good as the cuts that the user added.
		d.note("this solves a master problem, so only its set is used")
		return nil
	}
	d.claim.Objective = d.inLoad(s.Objective)
	d.claim.Bound = core.WholeBound(d.weighProof(s), 1)
	d.claim.Unfinished = !s.Stop.Finished()
	return nil
}

func (d *decoder) takeSet(s *solvers.Solution) error {
	if d.Model.Algebraic {
		if s.Sparse {
			return errors.New("a solution of an algebraic model must list every column, as glpsol's --write and --output do")
		}
		s = &solvers.Solution{HasPoint: true, Values: s.Values, Digits: s.Digits} // by position
	} else if !s.Sparse && len(s.Values) < d.Model.Columns && s.Names == nil && !d.edited {
		return d.otherModel(fmt.Sprintf("it has %d columns, not %d", len(s.Values), d.Model.Columns))
	}
	stamp, found := s.Value(d.Stamp.Index, d.Stamp.Name)
	if !found || stamp == 0 && s.Sparse {
		return d.otherModel("it has no value for the column " + message.Code(d.Stamp.Name) + ", unless the file is cut off")
	}
	if err := d.checkStamp(stamp, s.Digits); err != nil {
		return err
	}
	if column := d.Model.Load; column != nil {
		if load, found := s.Value(column.Index, column.Name); found {
			d.modelLoad = &load
		}
	}
	for _, choice := range d.Choices {
		name := message.Code(d.Problem.Member(choice.Vertex).Name)
		value, found := s.Value(choice.Index, choice.Name)
		if !found {
			return d.otherModel("it has no column for " + name)
		}
		if !(min(math.Abs(value), math.Abs(value-1)) < 1e-4) {
			return fmt.Errorf("the column of %s is %v, neither 0 nor 1; was only the relaxation solved?", name, value)
		}
		if math.Round(value) == choice.RemovedAt {
			d.claim.Removed = append(d.claim.Removed, choice.Vertex)
		}
	}
	return nil
}

// weighProof believes "optimal" only where the solver's gap is too narrow to hide a whole unit of load.
// It returns the bound, if there is one.
func (d *decoder) weighProof(s *solvers.Solution) (bound *float64) {
	const lessThanOne = 0.9
	solver := solvers.Known()[slices.IndexFunc(solvers.Known(), func(known solvers.Info) bool { return known.Name == s.Solver })]
	gap := solver.DefaultGap
	if d.gap != nil {
		gap = *d.gap
	}
	objective, bound := d.claim.Objective, d.inLoad(s.Bound)
	switch {
	case objective == nil || s.Stop != solvers.Optimal && (s.Stop != solvers.GapReached || d.gap == nil):
		if s.Status == "" {
			d.note("the file does not say whether its solution is optimal")
		} else {
			d.note("the solver's status is " + message.Code(s.Status))
		}
	case solver.IgnoresObjSense && d.Problem.Target == "" &&
		solvers.Format(d.Model.Format) == solvers.MPS && d.Model.Scale > 0 && *objective < lessThanOne:
		d.note(solver.Title + " ignores OBJSENSE unless it is given -max, so this may be a minimum")
	case bound != nil:
		d.claim.Optimal = *bound-*objective < lessThanOne && (d.Problem.Target == "" || *objective-*bound < lessThanOne)
	case gap*math.Abs(*objective) < lessThanOne:
		d.claim.Optimal = true
	default:
		bound = new(*objective + gap*math.Abs(*objective))
		if d.gap == nil {
			d.note(fmt.Sprintf("by default this solver says optimal within a relative gap of %g, "+
				"which could hide a better set; if it ran with another gap, give --gap", gap))
		}
	}
	return bound
}
