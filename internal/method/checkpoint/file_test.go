package checkpoint

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func diamond() *problem.Problem { return testenv.Problem("0-1 0-2 1-3 2-3 1-4 2-4 1-5 2-5", 0, 2) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func found(load int64, removed ...int) Findings { return Findings{Best: &Set{removed, load}} }

func mustBeRefused(t *testing.T, err error, cause string) {
	t.Helper()
	if _, isInput := errors.AsType[*problem.InputError](err); !isInput || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want an input error with %q", err, cause)
	}
}

func TestNoChangeToOneByteOfACheckpointGoesUnnoticed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "search.json")
	store, err := OpenFile(path, diamond(), 0)
	must(t, err)
	findings, shares := found(3, 3, 4), []Share{{Open: []Fork{{Removed: []int{3}, Kept: []int{1}, Branches: []int{4, 5}, First: 1, Stride: 1}}, Nodes: 7}}
	must(t, store.Save(findings, shares))
	good, err := os.ReadFile(path)
	must(t, err)
	for at := 1; at < len(good); at++ {
		flipped := slices.Clone(good)
		flipped[at] ^= 1 << (at % 3)
		for _, content := range [][]byte{good[:at], flipped, slices.Delete(slices.Clone(good), at, at+1)} {
			must(t, os.WriteFile(path, content, 0o666))
			store, err := OpenFile(path, diamond(), 0)
			if err != nil {
				mustBeRefused(t, err, "left as it is")
				continue
			}
			got, _ := store.Shares(nil)
			if !cmp.Equal(got, shares) || !cmp.Equal(store.Findings(), findings) {
				t.Fatalf("%s is read as %+v, %+v", content, got, store.Findings())
			}
		}
	}
}

func TestARecordThatDoesNotFitIsRefusedThoughItIsSealed(t *testing.T) {
	open := func(fork Fork) func(*record) { return func(r *record) { r.Open = []Fork{fork} } }
	for cause, changes := range map[string][]func(*record){
		"does not fit": {
			func(r *record) { r.Findings = found(1, 99) },
			func(r *record) { r.Findings = found(1, 0) },
			func(r *record) { r.Findings = found(1, 4, 3) },
			func(r *record) { r.Ranked = []Set{{}} },
			open(Fork{}),
			open(Fork{Removed: []int{-1}, Stride: 1}),
			open(Fork{Removed: []int{3, 4, 5}, Stride: 1}),
			open(Fork{Removed: []int{3}, Branches: []int{3}, Stride: 1}),
			open(Fork{Branches: []int{3}, First: 1, Stride: 1}),
		},
		"later lomaxc":           {func(r *record) { r.Version++ }},
		"another problem":        {func(r *record) { r.Problem = diamond().WithBudget(1).Fingerprint() }},
		"ranks 5 sets":           {func(r *record) { r.Top = 5 }},
		"lomaxc search shard":    {func(r *record) { r.Kind = shardFormat.Kind }},
		"lomaxc search best set": {func(r *record) { r.Kind = bestSetsFormat.Kind }},
	} {
		for _, change := range changes {
			path, r := filepath.Join(t.TempDir(), "search.json"), newQuestion(diamond(), 0).newRecord(checkpointFormat, Findings{}, Share{})
			change(r)
			must(t, files.Write(Sealed(path, r)))
			_, err := OpenFile(path, diamond(), 0)
			mustBeRefused(t, err, cause)
		}
	}
}

func TestOfTwoProblemsThatStartOnANewFileOneWins(t *testing.T) {
	path := filepath.Join(t.TempDir(), "search.json")
	winner, err := OpenFile(path, diamond(), 0)
	must(t, err)
	loser, err := OpenFile(path, diamond().WithBudget(1), 0)
	must(t, err)
	must(t, winner.Save(found(1), nil))
	if loser.Save(found(1), nil) == nil {
		t.Error("the second problem replaced the first one's checkpoint")
	}
	_, err = OpenFile(path, diamond(), 0)
	must(t, err)
}
