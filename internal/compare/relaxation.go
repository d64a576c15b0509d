package compare

import (
	"context"
	"fmt"
	"os"
	"sync"

	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
)

// relaxation is a model's LP bound. The first run that ends with an answer has its solver find it, for all the others too.
type relaxation struct {
	once  sync.Once
	bound *float64 // nil if the solver did not finish
}

// relax takes a time limit of its own, and adds to the run's log. It returns an error only if that cannot be kept.
func (t *trial) relax(ctx context.Context, logPath string) (err error) {
	t.model.relaxation.once.Do(func() {
		var log *os.File
		if log, err = os.OpenFile(logPath, os.O_WRONLY|os.O_APPEND, 0); err != nil {
			return
		}
		fmt.Fprintln(log, "lomaxc: the run has ended; the LP relaxation follows, and is not timed")
		ctx, cancel := t.limit(ctx)
		defer cancel()
		request := t.request()
		request.Relax, request.SolverOptions.Log = true, log
		if result, failure := engine.Run(ctx, t.problem, request); failure != nil {
			fmt.Fprintln(log, "lomaxc:", message.Lines(failure.Error()))
		} else {
			t.model.relaxation.bound = result.Relaxation
		}
		err = log.Close()
	})
	t.LPBound = t.model.relaxation.bound
	return err
}
