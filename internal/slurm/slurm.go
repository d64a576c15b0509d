// Package slurm writes and submits the batch jobs that do sharded work on a cluster: an array, and a final job.
package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"text/template"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/templates"
)

// Dir is the folder of the scripts, within that of the work.
const Dir = "slurm"

// SubmitScript queues all the jobs.
const SubmitScript = "submit.sh"

const arrayScript = "array.sbatch"

// DefaultShards stays well within the array sizes and job counts that clusters allow.
const DefaultShards = 100

// DefaultArrayLimit is the highest index that Slurm allows unless MaxArraySize is set.
const DefaultArrayLimit = 1000

// Batch is the work that the jobs do.
type Batch struct {
	Folder  string
	Program string // lomaxc, at a path that the nodes can see
	Command string // of lomaxc
	Shards  int
	Task    Job // of the array; it also gets --shard
	Final   Job // runs once the array has ended in any way
	// FinalName names that job and its files.
	FinalName string
}

// Job is one call of the command.
type Job struct {
	Arguments     []string
	CPUs, Minutes int // 0 leaves it to the cluster
}

// MinutesFor is the time to ask for work of so many seconds, with some to spare.
func MinutesFor(seconds float64) int {
	const spare = 5
	return int(math.Ceil(seconds/60)) + spare
}

// Options fit the jobs to a cluster.
type Options struct {
	Extra      []string // sbatch options, as NAME=VALUE or NAME
	Setup      []string // shell lines that each job runs first
	Throttle   int      // tasks at once; 0 for no limit
	ArrayLimit int      // the most tasks in one array; 0 means DefaultArrayLimit
}

var optionForm = regexp.MustCompile(`^[a-z][a-z-]+(=[^\x00-\x1f"\\]*)?$`)

// Check refuses options that would break the scripts.
func (o Options) Check() error {
	for _, option := range o.Extra {
		option = strings.TrimPrefix(option, "--")
		switch name, _, _ := strings.Cut(option, "="); {
		case !optionForm.MatchString(option):
			return fmt.Errorf("write the Slurm option %s as NAME=VALUE with sbatch's long name, such as partition=short, "+
				"and without double quotes or backslashes", message.Code(option))
		case name == "array" || name == "dependency" || name == "wrap":
			return fmt.Errorf("the Slurm option %s is lomaxc's to set; --shards gives the size of the array, and --throttle how many tasks run at once", name)
		}
	}
	return nil
}

// scripts is what the templates see.
type scripts struct {
	Batch
	Options
	WorkingDir string
	Directives []string
	Arrays     []array
}

// array holds the shards that follow the first Offset.
type array struct {
	Offset  int
	Indices string // as sbatch takes them
}

// CheckOwn finds, before the work is prepared, that Write would refuse the folder.
func CheckOwn(folder, finalName string) error {
	dir := filepath.Join(folder, Dir)
	return files.CheckOwn(
		filepath.Join(dir, arrayScript), filepath.Join(dir, finalName+".sbatch"), filepath.Join(dir, SubmitScript))
}

// Write puts the job array, the final job and SubmitScript into the batch's folder.
func Write(batch Batch, options Options) (err error) {
	s := scripts{Batch: batch, Options: options}
	limit := cmp.Or(options.ArrayLimit, DefaultArrayLimit)
	for offset := 0; offset < s.Shards; offset += limit {
		indices := fmt.Sprintf("1-%d", min(limit, s.Shards-offset))
		if s.Throttle > 0 {
			indices += fmt.Sprintf("%%%d", s.Throttle)
		}
		s.Arrays = append(s.Arrays, array{offset, indices})
	}
	for _, option := range options.Extra {
		directive := "--" + strings.TrimPrefix(option, "--")
		if name, value, _ := strings.Cut(directive, "="); strings.ContainsAny(value, " #'") {
			directive = name + `="` + value + `"`
		}
		s.Directives = append(s.Directives, directive)
	}
	if s.WorkingDir, err = os.Getwd(); err != nil {
		return err
	}
	sources, err := template.New("").Funcs(template.FuncMap{"quote": Quote}).ParseFS(templates.Slurm, "slurm/*.tmpl")
	if err != nil {
		return err
	}
	dir := filepath.Join(batch.Folder, Dir)
	script := func(name, source string) files.File {
		write := func(w io.Writer) error { return sources.ExecuteTemplate(w, source, s) }
		return files.File{Path: filepath.Join(dir, name), Write: write, Unnamed: true}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	return files.Write(
		script(arrayScript, "array.sbatch.tmpl"),
		script(batch.FinalName+".sbatch", "final.sbatch.tmpl"),
		script(SubmitScript, "submit.sh.tmpl"))
}

var plainWord = regexp.MustCompile(`^(--)?[\w./][\w./-]*$`)

// Quote makes text one word of a POSIX shell.
func Quote(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// Jobs are the numbers that Slurm has given.
type Jobs struct {
	Arrays  []int64
	Final   int64
	Cluster string // if sbatch names one
}

// Submit runs SubmitScript.
func Submit(ctx context.Context, batch Batch) (jobs Jobs, err error) {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return jobs, errors.New("there is no `sbatch` on PATH; the scripts are written, but nothing was submitted")
	}
	var complaints strings.Builder
	command := exec.CommandContext(ctx, "sh", "./"+SubmitScript)
	command.Dir, command.Stderr = filepath.Join(batch.Folder, Dir), &complaints
	output, err := command.Output()
	if err != nil {
		return jobs, fmt.Errorf("the jobs were not submitted (%w):\n%s", err, strings.TrimSpace(complaints.String()))
	}
	for line := range strings.Lines(string(output)) {
		var job int64
		if _, err := fmt.Sscanf(line, "array job %d", &job); err == nil {
			jobs.Arrays = append(jobs.Arrays, job)
		} else if _, err := fmt.Sscanf(line, batch.FinalName+" job %d", &job); err == nil {
			jobs.Final = job
		} else if cluster, found := strings.CutPrefix(line, "cluster "); found {
			jobs.Cluster = strings.TrimSpace(cluster)
		}
	}
	if len(jobs.Arrays) == 0 || jobs.Final == 0 {
		return jobs, fmt.Errorf("sbatch gave no job numbers: %s", strconv.Quote(string(output)))
	}
	return jobs, nil
}
