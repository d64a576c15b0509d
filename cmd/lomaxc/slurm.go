package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/slurm"
)

// cluster holds the flags of every command that can queue its shards on Slurm.
type cluster struct {
	slurm.Options
	flags          *pflag.FlagSet
	wanted, submit bool
	shards         int
}

// clusterHelp is where the commands differ.
type clusterHelp struct {
	slurm, submit, defaultShards string
	submitsByDefault             bool
}

func clusterFlags(flags *pflag.FlagSet, help clusterHelp) *cluster {
	c := &cluster{flags: flags}
	flags.BoolVar(&c.wanted, "slurm", false, help.slurm)
	flags.BoolVar(&c.submit, "submit", help.submitsByDefault, "with --slurm: "+help.submit)
	flags.IntVar(&c.shards, "shards", 0, "with --slurm: `N` tasks in the array (default: "+help.defaultShards+")")
	flags.StringArrayVar(&c.Extra, "slurm-option", nil, "with --slurm: an sbatch option as `NAME=VALUE`, such as mem=8G; may be repeated")
	flags.StringArrayVar(&c.Setup, "slurm-setup", nil, "with --slurm: a shell `LINE` that each job runs first, such as 'module load highs'; may be repeated")
	flags.IntVar(&c.Throttle, "throttle", 0, "with --slurm: at most `N` tasks at once")
	flags.IntVar(&c.ArrayLimit, "array-limit", slurm.DefaultArrayLimit, "with --slurm: split into arrays of at most `N` tasks, the cluster's MaxArraySize less 1")
	return c
}

func (c *cluster) check() error {
	isSteered := c.flags.Changed("submit") && c.submit ||
		slices.ContainsFunc([]string{"shards", "throttle", "array-limit", "slurm-setup", "slurm-option"}, c.flags.Changed)
	switch {
	case c.flags.Changed("shards") && c.shards < 1:
		return errors.New("--shards takes a number from 1 up")
	case c.flags.Changed("throttle") && c.Throttle < 1 || c.ArrayLimit < 1:
		return errors.New("--throttle and --array-limit take a number from 1 up")
	case c.wanted && c.flags.Changed("shard"):
		return errors.New("--slurm deals out the shards itself; give their number with --shards")
	case c.wanted && isOn(c.flags, "csv"):
		return errors.New("--slurm prints no table, so it does not go with --csv")
	case !c.wanted && isSteered:
		return errors.New("--submit, --shards, --throttle, --array-limit, --slurm-setup and --slurm-option go with --slurm")
	}
	return c.Check()
}

// queued is the part of the JSON that the commands share.
type queued struct {
	Shards    int     `json:"shards"`
	Script    string  `json:"script"`
	ArrayJob  int64   `json:"array_job,omitempty"` // the first of ArrayJobs
	ArrayJobs []int64 `json:"array_jobs,omitempty"`
	Cluster   string  `json:"cluster,omitempty"`

	remarks

	finalJob int64
	nextStep string // for people
}

// queue writes the jobs, and submits them if asked. outcome is what the final job does.
func (c *cluster) queue(ctx context.Context, out *console, batch slurm.Batch, outcome string) (q queued, err error) {
	if batch.Program, err = os.Executable(); err != nil {
		return q, err
	}
	if err := slurm.Write(batch, c.Options); err != nil {
		return q, err
	}
	if batch.Shards > c.ArrayLimit && !c.flags.Changed("array-limit") {
		out.warn(fmt.Sprintf("%d shards are more than the %d that Slurm allows in an array by default, so they go into several; --array-limit sets that size",
			batch.Shards, c.ArrayLimit))
	}
	q = queued{Shards: batch.Shards, Script: filepath.Join(batch.Folder, slurm.Dir, slurm.SubmitScript), remarks: out.said}
	q.nextStep = message.Line("To submit them: sh " + slurm.Quote(q.Script))
	if !c.submit {
		return q, nil
	}
	jobs, err := slurm.Submit(ctx, batch)
	if err != nil {
		return q, err
	}
	q.ArrayJob, q.ArrayJobs, q.Cluster, q.finalJob = jobs.Arrays[0], jobs.Arrays, jobs.Cluster, jobs.Final
	q.nextStep = message.Line(fmt.Sprintf("Submitted %s and %s job %d, which %s", describeArrays(jobs), batch.FinalName, jobs.Final, outcome))
	return q, nil
}

func describeArrays(jobs slurm.Jobs) (text string) {
	if jobs.Cluster != "" {
		text = "to the cluster " + jobs.Cluster + " "
	}
	for _, job := range jobs.Arrays {
		text += fmt.Sprintf("array job %d, ", job)
	}
	return strings.TrimSuffix(text, ", ")
}
