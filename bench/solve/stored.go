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
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const longestProof = 30 * time.Minute

// takesSeconds picks the proofs that are long enough to cut, and short enough to repeat.
func takesSeconds(file testenv.Listed) bool {
	return matches(`grid7x7Rem7|ER64Rem8|grid8x8Rem8Cap8Trial2`)(file) ||
		matches(`london-gang`)(file) && file.Budget == 4 || matches(`celegans`)(file) && file.Budget == 2
}

// pieces are the runs that make up one proof.
type pieces []solved

func (p pieces) processorSeconds() (sum float64) {
	for _, run := range p {
		sum += run.ProcessorSeconds
	}
	return sum
}

func (p pieces) sets() (sum float64) {
	for _, run := range p {
		sum += float64(*run.result.Nodes)
	}
	return sum
}

// inPieces does a run for each of the limits and flags that piece gives, with no earlier store, and fails unless the
// last has the answer of the whole proof.
func (b bench) inPieces(
	file testenv.Listed, whole solved, count int, piece func(i int, store string) (time.Duration, []string),
) (runs pieces, err error) {
	store := b.Path("store")
	if err := os.RemoveAll(store); err != nil {
		return nil, err
	}
	for i := range count {
		allowed, flags := piece(i, store)
		run, err := b.solveListed(file, allowed, flags...)
		if err != nil {
			return nil, err
		}
		runs = append(runs, run)
	}
	last := runs[count-1]
	if last.result.Status != lomaxc.Optimal || !slices.Equal(last.result.Removed, whole.result.Removed) {
		return nil, fmt.Errorf("the pieces do not end in the answer of the whole: %s", last.Output)
	}
	return runs, nil
}

func (b bench) inShards(file testenv.Listed, whole solved, shards int) (pieces, error) {
	return b.inPieces(file, whole, shards, func(i int, store string) (time.Duration, []string) {
		return longestProof, []string{"--out", store, "--shard", fmt.Sprintf("%d/%d", i+1, shards)}
	})
}

func (b bench) inFourRuns(file testenv.Listed, whole solved) (pieces, error) {
	return b.inPieces(file, whole, 4, func(i int, store string) (time.Duration, []string) {
		allowed := longestProof
		if i < 3 {
			allowed = time.Duration(whole.Seconds / 4 * float64(time.Second))
		}
		return allowed, []string{"--checkpoint", store}
	})
}

// cut compares a whole proof with the same in four runs, four shards and 64 shards.
func (b bench) cut() error {
	columns := []string{"Processor seconds", "Four runs", "Four shards", "64 shards", "Largest of 64, sets",
		"Largest of 64, time"}
	return tableOf(takesSeconds, columns, func(file testenv.Listed) ([]string, error) {
		whole, err := b.solveListed(file, longestProof)
		if err != nil {
			return nil, err
		}
		row := []string{figure(whole.ProcessorSeconds)}
		var runs pieces
		for _, shards := range []int{0, 4, 64} {
			if shards == 0 {
				runs, err = b.inFourRuns(file, whole)
			} else {
				runs, err = b.inShards(file, whole, shards)
			}
			if err != nil {
				return nil, err
			}
			row = append(row, fmt.Sprintf("%.2f (%.2f)", runs.processorSeconds()/whole.ProcessorSeconds,
				runs.sets()/pieces{whole}.sets()))
		}
		balance, err := b.balance(len(runs))
		return append(row, balance...), err
	})
}

// balance is the largest shard over the mean, in sets and in time. It reads their files, which leave out the annealing
// and the division that the first shard to start does for all.
func (b bench) balance(shards int) ([]string, error) {
	var sum, largest checkpoint.Share
	for shard := 1; shard <= shards; shard++ {
		content, err := os.ReadFile(b.Path(fmt.Sprintf("store/shard-%d-of-%d.json", shard, shards)))
		var share checkpoint.Share
		if err = cmp.Or(err, json.Unmarshal(content, &share)); err != nil {
			return nil, err
		}
		sum.Nodes, sum.Seconds = sum.Nodes+share.Nodes, sum.Seconds+share.Seconds
		largest.Nodes, largest.Seconds = max(largest.Nodes, share.Nodes), max(largest.Seconds, share.Seconds)
	}
	count := float64(shards)
	return []string{fmt.Sprintf("%.1f", count*float64(largest.Nodes)/float64(sum.Nodes)),
		fmt.Sprintf("%.1f", count*largest.Seconds/sum.Seconds)}, nil
}
