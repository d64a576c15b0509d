package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strconv"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/slurm"
	"github.com/lomaxc/lomaxc/problem"
)

const mergeJob = "merge"

// queuedProof is what solve --slurm prints.
type queuedProof struct {
	queued
	MergeJob int64 `json:"merge_job,omitempty"`
}

// queue divides the proof here, so that the tasks do not each do it. If that leaves them nothing, it reports so and queues none.
func (c *solveCommand) queue(ctx context.Context, out *console, p *problem.Problem) (isNeeded bool, err error) {
	if _, err := compare.Open(c.Search.Out); err == nil {
		return true, problem.Invalid(fmt.Errorf("%s holds a study, whose jobs these would replace; choose another folder", c.Search.Out))
	}
	if err := slurm.CheckOwn(c.Search.Out, mergeJob); err != nil {
		return true, err
	}
	request := method.Request{
		Threads: c.Threads, Seed: c.Seed, Top: c.Top, StartFrom: c.StartFrom, Warn: c.Warn,
		// The search uses none of these, and the engine says so.
		Method: engine.Search, Solver: c.Solver, SolverOptions: c.SolverOptions, Lower: c.Lower,
		NoStart: c.NoStart, Benders: method.BendersOptions(c.Benders),
	}
	request.Search.FolderOptions = checkpoint.FolderOptions{Dir: c.Search.Out, Shards: c.cluster.shards, DefaultShards: slurm.DefaultShards, DivideOnly: true}
	show, finish := showProgress(out, true, false)
	request.Progress = func(progress core.Progress) { show(lomaxc.Progress(progress)) }
	divided, err := engine.Run(ctx, p, request)
	finish()
	if err = cmp.Or(err, ctx.Err()); err != nil || divided.FinishedShards == divided.Shards {
		return err != nil, err
	}
	out.note(divided.Notes...)
	batch, err := c.batch(p, divided.Shards)
	if err != nil {
		return true, err
	}
	if c.timeLimit == 0 {
		out.note("without --time-limit the jobs get the cluster's default time; if Slurm ends them, submitting again goes on from there")
	}
	q, err := c.cluster.queue(ctx, out, batch, "prints the answer into "+filepath.Join(c.Search.Out, slurm.Dir))
	if err != nil {
		return true, err
	}
	if out.wantsJSON {
		return true, out.json().Encode(queuedProof{q, q.finalJob})
	}
	fmt.Fprintf(out.stdout, "Wrote the jobs for %s, of which %d are finished. The best load so far is %d.\n%s\n",
		message.Count(divided.Shards, "shard"), divided.FinishedShards, divided.Load, q.nextStep)
	return true, nil
}

// batch gives the jobs a copy of the problem, since its file may change, or may have been standard input.
func (c *solveCommand) batch(p *problem.Problem, shards int) (slurm.Batch, error) {
	dir, err := filepath.Abs(c.Search.Out)
	if err != nil {
		return slurm.Batch{}, err
	}
	model := filepath.Join(dir, slurm.Dir, "model.lomax")
	job := slurm.Job{CPUs: max(c.Threads, 1)}
	job.Arguments = []string{model, "--out", dir, "--threads", strconv.Itoa(job.CPUs), "--seed", strconv.FormatInt(c.Seed, 10)}
	if c.Top > 0 {
		job.Arguments = append(job.Arguments, "--top", strconv.Itoa(c.Top))
	}
	if c.timeLimit > 0 {
		job.Arguments = append(job.Arguments, "--time-limit", c.timeLimit.String())
		job.Minutes = slurm.MinutesFor(c.timeLimit.Seconds())
	}
	batch := slurm.Batch{Folder: c.Search.Out, Command: "solve", Shards: shards, Task: job, Final: job, FinalName: mergeJob}
	return batch, storeModel(model, p)
}

func storeModel(path string, p *problem.Problem) error {
	if err := files.WriteOnce(files.File{Path: path, Write: func(w io.Writer) error { return dsl.Write(w, p) }}); err != nil {
		return err
	}
	if stored, err := lomaxc.Open(path, lomaxc.OpenOptions{}); err != nil || stored.Problem.Fingerprint() != p.Fingerprint() {
		return problem.Invalid(fmt.Errorf("%s is not this problem; move it and give the command again", path))
	}
	return nil
}
