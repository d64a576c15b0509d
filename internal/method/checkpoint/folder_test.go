package checkpoint

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// shardRun is a process that does one of three shards.
type shardRun struct {
	Store
	shares   []Share
	warnings []string
}

func openShard(t *testing.T, dir string, shard int) *shardRun {
	t.Helper()
	run := &shardRun{}
	var err error
	run.Store, err = OpenFolder(diamond(), 0, Options{Out: dir, Shard: shard, Shards: 3}, func(warning string) { run.warnings = append(run.warnings, warning) })
	must(t, err)
	return run
}

func dividingInto(branches ...int) Divider {
	return func(int) (Findings, []Fork, error) { return found(1), []Fork{{Branches: branches, Stride: 1}}, nil }
}

func (r *shardRun) begin(t *testing.T, divide Divider) *shardRun {
	t.Helper()
	var err error
	r.shares, err = r.Shares(divide)
	must(t, err)
	return r
}

func finishShard(t *testing.T, dir string, shard int, findings Findings, divide Divider) *shardRun {
	t.Helper()
	run := openShard(t, dir, shard).begin(t, divide)
	must(t, run.Save(findings, []Share{{Nodes: 1}}))
	return run
}

func TestOfTwoThatDivideAtOnceTheFirstToWriteWins(t *testing.T) {
	dir := t.TempDir()
	slow := openShard(t, dir, 1).begin(t, func(shards int) (Findings, []Fork, error) {
		openShard(t, dir, 2).begin(t, dividingInto(3, 4, 5))
		return dividingInto(5, 4, 3)(shards)
	})
	if diff := cmp.Diff([]Share{{Open: []Fork{{Branches: []int{3, 4, 5}, Stride: 3}}}}, slow.shares); diff != "" {
		t.Error(diff)
	}
}

func TestAMergeThatStartsBesideTheFirstShardTakesItsDivision(t *testing.T) {
	dir := t.TempDir()
	merge, err := OpenFolder(diamond(), 0, Options{Out: dir}, nil)
	must(t, err)
	openShard(t, dir, 2).begin(t, dividingInto(3, 4, 5))
	if shares, err := merge.Shares(nil); err != nil || len(shares) != 3 {
		t.Errorf("got %+v, %v; want the three shards", shares, err)
	}
}

func TestAShardThatAnotherRunHasFinishedStaysFinished(t *testing.T) {
	dir := t.TempDir()
	slow := openShard(t, dir, 1).begin(t, dividingInto(3, 4, 5))
	finishShard(t, dir, 1, found(1), nil)
	slow.Standing()
	slow.shares[0].Nodes++
	must(t, slow.Save(found(1), slow.shares))
	if got := openShard(t, dir, 2).Standing(); got != (Standing{1, 3}) {
		t.Errorf("got %+v", got)
	}
}

func TestRunningShardsPickUpEachOthersBestSet(t *testing.T) {
	dir := t.TempDir()
	one, other := openShard(t, dir, 1).begin(t, dividingInto(3, 4, 5)), openShard(t, dir, 2).begin(t, nil)
	must(t, other.Save(found(3, 4, 5), other.shares))
	must(t, one.Save(found(2, 3), one.shares))
	if load := one.Findings().Best.Load; load != 3 {
		t.Errorf("the best load is %d, want the other shard's 3", load)
	}
}

func TestOnlyAShardsOwnSoundFileCounts(t *testing.T) {
	otherDivision := t.TempDir()
	finishShard(t, otherDivision, 3, found(3, 4, 5), dividingInto(5, 4, 3))
	for cause, source := range map[string]string{
		"another division": filepath.Join(otherDivision, "shard-3-of-3.json"), "it holds shard 2": "shard-2-of-3.json",
		"lomaxc search best sets": bestSetsFile, "lomaxc search division": divisionFile,
	} {
		dir := t.TempDir()
		t.Chdir(dir)
		finishShard(t, dir, 1, found(1), dividingInto(3, 4, 5))
		finishShard(t, dir, 2, found(1), nil)
		content, err := os.ReadFile(source)
		must(t, err)
		must(t, os.WriteFile("shard-3-of-3.json", content, 0o666))

		run := openShard(t, dir, 1)
		if got := run.Standing(); got != (Standing{2, 3}) || len(run.warnings) != 1 || !strings.Contains(run.warnings[0], cause) {
			t.Errorf("%s: got %+v and %q", cause, got, run.warnings)
		}
		if load := run.Findings().Best.Load; cause == "another division" && load != 3 {
			t.Errorf("the best load is %d, though the other division's set holds", load)
		}
		if got := finishShard(t, dir, 3, found(1), nil).Standing(); got != (Standing{3, 3}) {
			t.Errorf("%s: got %+v once the shard is done again", cause, got)
		}
		setAside, err := filepath.Glob("shard-3-of-3.json.*.unused")
		if err != nil || len(setAside) != 1 {
			t.Errorf("%s: %v were set aside: %v", cause, setAside, err)
		}
	}
}

func TestAnyOneFileMayGoWithoutLosingTheBestSet(t *testing.T) {
	for _, name := range []string{divisionFile, bestSetsFile, "shard-2-of-3.json"} {
		dir := t.TempDir()
		finishShard(t, dir, 2, found(3, 4, 5), dividingInto(3, 4, 5))
		must(t, os.Remove(filepath.Join(dir, name)))
		merge, err := OpenFolder(diamond(), 0, Options{Out: dir}, nil)
		must(t, err)
		if load, shards := merge.Findings().Best.Load, merge.Standing().Total; load != 3 || shards != 3 {
			t.Errorf("without %s the best load is %d, in %d shards", name, load, shards)
		}
	}
}

func TestAFolderOfAnotherProofIsRefused(t *testing.T) {
	dir := t.TempDir()
	finishShard(t, dir, 2, found(1), dividingInto(3, 4, 5))
	_, err := OpenFolder(diamond(), 0, Options{Out: dir, Shard: 1, Shards: 4}, nil)
	mustBeRefused(t, err, "divided by 3, not by 4")
	for _, name := range []string{divisionFile, "shard-2-of-3.json", bestSetsFile} {
		_, err = OpenFolder(diamond().WithBudget(1), 0, Options{Out: dir}, nil)
		mustBeRefused(t, err, name+": it belongs to another problem")
		must(t, os.Remove(filepath.Join(dir, name)))
	}
}

func TestOfTwoProblemsThatStartOnANewFolderOneWins(t *testing.T) {
	dir, other := t.TempDir(), diamond().WithBudget(1)
	loser, err := OpenFolder(other, 0, Options{Out: dir}, nil)
	must(t, err)
	winner := openShard(t, dir, 1)
	must(t, winner.Save(found(1), nil))
	if _, err := loser.Shares(dividingInto(3)); err == nil {
		t.Error("the second problem divided its work in the first one's folder")
	}
	winner.begin(t, dividingInto(3, 4, 5))
	openShard(t, dir, 2).begin(t, nil)
}
