package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"path/filepath"
	"strconv"

	"github.com/lomaxc/lomaxc/internal/compare"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/slurm"
)

// queuedStudy is what compare --slurm prints.
type queuedStudy struct {
	Runs int `json:"planned"`
	queued
	ReportJob int64 `json:"report_job,omitempty"`
}

func (c *compareCommand) queue(ctx context.Context, out *console, folder *compare.Folder) error {
	batch, err := c.batch(folder)
	if err != nil {
		return err
	}
	if folder.Study.Settings.TimeLimit == 0 {
		out.warn("without --time-limit the jobs get the cluster's default time, and a run that Slurm ends has no result")
	}
	q, err := c.cluster.queue(ctx, out, batch, "writes "+folder.Path(compare.HTMLFile))
	if err != nil {
		return err
	}
	runs := len(folder.Study.Tasks())
	if out.wantsJSON {
		return out.json().Encode(queuedStudy{runs, q, q.finalJob})
	}
	fmt.Fprintf(out.stdout, "Wrote the jobs for %s in %s.\n%s\n", message.Count(runs, "run"), message.Count(q.Shards, "shard"), q.nextStep)
	return nil
}

func (c *compareCommand) batch(folder *compare.Folder) (slurm.Batch, error) {
	const reportMinutes = 10
	dir, err := filepath.Abs(folder.Dir)
	runs, settings, shift := len(folder.Study.Tasks()), folder.Study.Settings, fmt.Sprint(c.shift)
	batch := slurm.Batch{
		Folder: folder.Dir, Command: "compare", Shards: min(cmp.Or(c.cluster.shards, slurm.DefaultShards), runs), FinalName: "report",
		Task:  slurm.Job{Arguments: []string{"--resume", "--out", dir, "--jobs", strconv.Itoa(c.Jobs), "--shift", shift}, CPUs: c.Jobs * settings.Threads},
		Final: slurm.Job{Arguments: []string{"--report", "--out", dir, "--shift", shift}, Minutes: reportMinutes},
	}
	if c.RetryFailed {
		batch.Task.Arguments = append(batch.Task.Arguments, "--retry-failed")
	}
	if settings.TimeLimit > 0 {
		// Each run also has its model written and its answer checked.
		const secondsBeside = 30
		rounds := math.Ceil(math.Ceil(float64(runs)/float64(batch.Shards)) / float64(c.Jobs))
		limits := 2.0 // the second is for an LP bound
		if settings.NoRelax {
			limits = 1
		}
		batch.Task.Minutes = slurm.MinutesFor(rounds * (limits*settings.TimeLimit + secondsBeside))
	}
	return batch, err
}
