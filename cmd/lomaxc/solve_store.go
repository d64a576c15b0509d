package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/output/draw"
)

// defineStoreFlags declares those with which solve keeps its work between runs.
func (c *solveCommand) defineStoreFlags() {
	flags := c.flags
	outputFlag(flags, &c.checkpoint, "checkpoint", "save the search, or Benders's cuts, in `FILE`, and go on from it if it exists")
	flags.StringVarP(&c.Search.Out, "out", "o", "", "keep the search in the folder `DIR`, and do whatever its shards have left")
	flags.Var(&c.shard, "shard", "with --out: do only part I of N, beside other processes that share the folder")
	c.slurm = declareSlurmFlags(flags, slurmHelp{
		slurm: "with --out: submit the shards as a Slurm job array, and a job that merges them", defaultShards: "as many as the folder has, or 100",
		submit: "submit the jobs; --submit=false only writes them", submitsByDefault: true,
	})
}

func (c *solveCommand) checkStoreFlags() error {
	switch {
	case c.flags.Changed("out") && !mayBeFolder(c.Search.Out):
		return errors.New("--out takes a folder for the search; the result goes to standard output, and a picture to --draw")
	case c.slurm.wanted && c.Search.Out == "":
		return errors.New("--slurm needs --out, a folder that the cluster's nodes can see")
	case c.slurm.wanted && (c.Method != lomaxc.Search || c.checkpoint != "" || c.picture.path != ""):
		return errors.New("--slurm only queues the search, so it does not go with another --method, --checkpoint or --draw")
	}
	return c.slurm.check()
}

func (c *solveCommand) noteWhatIsLeft(out *console, result *lomaxc.Result) {
	store := cmp.Or(c.Search.Checkpoint, c.Search.Out)
	switch _, err := os.Stat(store); {
	case err != nil || result.Status != lomaxc.Feasible:
	case result.Stop != lomaxc.Completed:
		out.note("the search is saved in " + store + ", and the same command goes on from there")
	default:
		out.note(fmt.Sprintf("shard %s is finished; the same command without --shard does what the others leave, and prints the answer", &c.shard))
	}
}

// mayBeFolder is false for a name that was surely meant for the result or a picture.
func mayBeFolder(path string) bool {
	if _, err := os.Stat(path); err == nil {
		return true
	}
	_, isPicture := draw.FormatOf(path)
	return path != "" && path != "-" && !isPicture && !slices.Contains([]string{".json", ".csv", ".txt"}, strings.ToLower(filepath.Ext(path)))
}
