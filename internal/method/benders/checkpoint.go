package benders

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
)

const saveEvery = time.Second

// Version 2 adds subtrees; a file without any has version 1.
var checkpointFormat = checkpoint.Format{Kind: "lomaxc benders checkpoint", Title: "Benders checkpoint", Version: 2}

// savedLoop is the stored state of the loop. Sets are of the user's vertices.
type savedLoop struct {
	checkpoint.Header
	Iterations int        `json:"iterations"`
	Removed    []int      `json:"removed"`
	Bound      int64      `json:"bound"`
	Candidates []int      `json:"candidates"` // the cuts hold for sets of these
	Columns    []string   `json:"columns"`    // of the master, that the coefficients belong to
	Cuts       []*cut     `json:"cuts"`
	Subtrees   []*subtree `json:"subtrees,omitempty"`
	checkpoint.Seal
}

func (l *loop) snapshot() *savedLoop {
	saved := &savedLoop{
		Header: checkpoint.Header{Kind: checkpointFormat.Kind, Version: 1, Problem: l.master.plan.Original.Fingerprint()}, Iterations: l.iterations,
		Removed: l.removed, Bound: *l.progress().Bound, Candidates: l.master.reduction.Original(l.master.candidates), Cuts: l.master.cuts,
	}
	for _, s := range l.master.subtrees {
		saved.Version = checkpointFormat.Version
		saved.Subtrees = append(saved.Subtrees, &subtree{l.master.reduction.Original(s.Removed), l.master.reduction.Original(s.Kept), s.Load})
	}
	if l.shortlist != nil {
		saved.Removed = l.shortlist.Best()
	}
	for column := range l.master.origin {
		saved.Columns = append(saved.Columns, l.master.built.Model.ColumnName(column))
	}
	return saved
}

func (l *loop) save() error {
	if l.options.Checkpoint == "" {
		return nil
	}
	defer func() { l.savedAt = time.Now() }()
	return files.Write(checkpoint.Sealed(l.options.Checkpoint, l.snapshot()))
}

// resume takes up the checkpoint, if there is one.
func (l *loop) resume(ctx context.Context) error {
	if l.options.Checkpoint == "" {
		return nil
	}
	p, saved := l.master.plan.Original, &savedLoop{}
	found, err := checkpointFormat.Read(l.options.Checkpoint, saved, p.Fingerprint(), core.WithFormerNames(p).Fingerprint())
	if found && !l.fits(saved) {
		err = checkpoint.ErrMalformed
	}
	if err != nil {
		return checkpoint.Refusal(l.options.Checkpoint, err)
	} else if !found {
		return nil
	}

	l.consider(ctx, l.master.reduction.Reduced(saved.Removed))
	l.iterations = saved.Iterations
	// A bound from a master that was too wide to trust is proven again, from the cuts.
	if !l.master.plan.LevelMaster(0).IsWide() && (len(saved.Cuts) == 0 || !l.master.built.IsWide()) {
		l.bound = max(min(l.bound, saved.Bound), l.load)
	}
	current := l.snapshot()
	sameCandidates := slices.Equal(saved.Candidates, current.Candidates)
	cutsHold, reduced := sameCandidates && slices.Equal(saved.Columns, current.Columns), l.master.reduction.Reduced
	for _, c := range saved.Cuts {
		set := reduced(c.Set)
		if !cutsHold {
			l.redo = append(l.redo, set)
			continue
		}
		l.master.cuts = append(l.master.cuts, c)
		l.finder.centres = append(l.finder.centres, set)
		l.hasCut[setKey(set)] = l.cutter != nil // a level master lacks this cut, and may return its set
	}
	for _, s := range saved.Subtrees {
		l.finder.centres = append(l.finder.centres, reduced(s.Removed))
		if sameCandidates {
			l.master.subtrees = append(l.master.subtrees, &subtree{reduced(s.Removed), reduced(s.Kept), s.Load})
		}
	}
	l.note(fmt.Sprintf("went on from %s, with %d cuts", l.options.Checkpoint, len(saved.Cuts)+len(saved.Subtrees)))
	return nil
}

func (l *loop) fits(saved *savedLoop) bool {
	isMalformed := func(c *cut) bool { return c == nil || len(c.Coefficients) != len(saved.Columns) }
	if slices.ContainsFunc(saved.Cuts, isMalformed) || slices.Contains(saved.Subtrees, nil) {
		return false
	}
	reduction := l.master.reduction
	return len(saved.Removed) == 0 || l.master.plan.Original.CheckRemoval(reduction.Original(reduction.Reduced(saved.Removed))) == nil
}

// keepFinalMaster writes the master with every cut, beside the files of the last solve.
func (l *loop) keepFinalMaster() error {
	if l.request.SolverOptions.Keep == "" {
		return nil
	}
	built := l.master.model(l.master.ceiling)
	if err := os.MkdirAll(l.request.SolverOptions.Keep, 0o777); err != nil {
		return err
	}
	format := cmp.Or(l.request.SolverOptions.Format, l.request.Solver.Formats()[0])
	return files.Write(files.File{
		Path:  filepath.Join(l.request.SolverOptions.Keep, "master"+format.Extension()),
		Write: func(w io.Writer) error { return format.Write(w, built.Model) },

		Unnamed: true,
	})
}
