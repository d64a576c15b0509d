//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/bench/internal/measure"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const longestProof = 30 * time.Minute

// takesSeconds picks the proofs that are long enough to cut, and short enough to repeat.
func takesSeconds(file testenv.Listed) bool {
	return matches(`grid7x7Rem7|ER64Rem8|grid8x8Rem8Cap8Trial2`)(file) ||
		matches(`london-gang`)(file) && file.Budget == 4 || matches(`celegans`)(file) && file.Budget == 2
}

// inPieces does a run for each of the limits and flags that piece gives, with no earlier store, and fails unless the
// last has the answer of the whole proof. It returns their processor time and their sets, over those of the whole.
func inPieces(
	file testenv.Listed, whole solved, count int, piece func(i int, store string) (time.Duration, []string),
) string {
	store := measure.Path("store")
	measure.Check(os.RemoveAll(store))
	var run solved
	var seconds, sets float64
	for i := range count {
		allowed, flags := piece(i, store)
		run = solveListed(file, allowed, flags...)
		seconds, sets = seconds+run.ProcessorSeconds, sets+float64(*run.result.Nodes)
	}
	if run.result.Status != lomaxc.Optimal || !slices.Equal(run.result.Removed, whole.result.Removed) {
		measure.Check(fmt.Errorf("%s: the pieces do not end in the answer of the whole: %s", file.File, run.Output))
	}
	return fmt.Sprintf("%.2f (%.2f)", seconds/whole.ProcessorSeconds, sets/float64(*whole.result.Nodes))
}

func inShards(file testenv.Listed, whole solved, shards int) string {
	return inPieces(file, whole, shards, func(i int, store string) (time.Duration, []string) {
		return longestProof, []string{"--out", store, "--shard", fmt.Sprintf("%d/%d", i+1, shards)}
	})
}

func inFourRuns(file testenv.Listed, whole solved) string {
	return inPieces(file, whole, 4, func(i int, store string) (time.Duration, []string) {
		allowed := longestProof
		if i < 3 {
			allowed = time.Duration(whole.Seconds / 4 * float64(time.Second))
		}
		return allowed, []string{"--checkpoint", store}
	})
}

// cut compares a whole proof with the same in four runs, four shards and 64 shards.
func cut() {
	columns := []string{"Processor seconds", "Four runs", "Four shards", "64 shards", "Largest of 64, sets",
		"Largest of 64, time"}
	tableOf(takesSeconds, columns, func(file testenv.Listed) []string {
		whole := solveListed(file, longestProof)
		row := []string{
			figure(whole.ProcessorSeconds), inFourRuns(file, whole), inShards(file, whole, 4), inShards(file, whole, 64),
		}
		return append(row, balance(64)...)
	})
}

// balance is the largest shard over the mean, in sets and in time. It reads their files, which leave out the annealing
// and the division that the first shard to start does for all.
func balance(shards int) []string {
	var sum, largest checkpoint.Share
	for shard := 1; shard <= shards; shard++ {
		content, err := os.ReadFile(measure.Path(fmt.Sprintf("store/shard-%d-of-%d.json", shard, shards)))
		var share checkpoint.Share
		measure.Check(cmp.Or(err, json.Unmarshal(content, &share)))
		sum.Nodes, sum.Seconds = sum.Nodes+share.Nodes, sum.Seconds+share.Seconds
		largest.Nodes, largest.Seconds = max(largest.Nodes, share.Nodes), max(largest.Seconds, share.Seconds)
	}
	count := float64(shards)
	return []string{fmt.Sprintf("%.1f", count*float64(largest.Nodes)/float64(sum.Nodes)),
		fmt.Sprintf("%.1f", count*largest.Seconds/sum.Seconds)}
}
