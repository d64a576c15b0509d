package checkpoint

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/lomaxc/lomaxc/problem"
)

const divideAnew = " (delete it to divide the work anew, which keeps the best sets but nothing else)"

func isUnreadable(err error) bool {
	_, is := errors.AsType[*fs.PathError](err)
	return is
}

func (f *folder) readBestSets() (*record, error) {
	stored, err := f.read(bestSetsFormat, f.path(bestSetsFile))
	if stored != nil {
		f.findings = f.findings.with(stored.Findings, f.top)
	}
	return stored, err
}

// readProgress reads the division, unless it has that already, and every shard's file.
func (f *folder) readProgress() error {
	if f.division == nil {
		if err := f.readDivision(); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(f.Out)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		var shard, shards int
		_, _ = fmt.Sscanf(entry.Name(), shardFile, &shard, &shards) // the name is compared next
		if entry.Name() != fmt.Sprintf(shardFile, shard, shards) {
			continue
		}
		if err := f.readShard(f.path(entry.Name()), shard, shards); err != nil {
			return err
		}
	}
	return nil
}

func (f *folder) readDivision() error {
	path := f.path(divisionFile)
	division, err := f.read(divisionFormat, path)
	if division != nil && division.Shards == 0 {
		err = ErrMalformed
	}
	switch {
	case isDamage(err):
		return Refusal(path, fmt.Errorf("%w%s", err, divideAnew))
	case err != nil:
		return Refusal(path, err)
	case division == nil:
		return nil
	case f.askedShards != 0 && f.askedShards != division.Shards:
		return problem.Invalid(fmt.Errorf("the proof in %s is divided by %d, not by %d; give that number of shards, or another folder",
			f.Out, division.Shards, f.askedShards))
	}
	f.division, f.Shards, f.findings = division, division.Shards, f.findings.with(division.Findings, f.top)
	return nil
}

// readShard takes the sets of any sound file of this problem, but the work only of one that has this place in this division.
func (f *folder) readShard(path string, shard, shards int) error {
	stored, err := f.read(shardFormat, path)
	if stored != nil {
		f.findings = f.findings.with(stored.Findings, f.top)
	}
	switch {
	case isUnreadable(err) && !f.isOwn(shard):
		return nil // on NFS, its shard may be replacing it
	case err != nil && !isDamage(err):
		return Refusal(path, err)
	case f.division == nil && stored != nil:
		f.Shards = cmp.Or(f.Shards, stored.Shards)
		return nil
	case f.division == nil || shards != f.Shards || err == nil && stored == nil:
		return nil
	case err != nil:
	case stored.Division != f.division.Checksum:
		err = errors.New("it belongs to another division of the work")
	case stored.Shard != shard:
		err = fmt.Errorf("it holds shard %d", stored.Shard)
	default:
		f.takeShare(shard, stored.Share)
		return nil
	}
	if !f.unusable[shard] {
		f.warn(fmt.Sprintf("%s does not count, as %v; its shard starts again", path, err))
	}
	f.unusable[shard] = true
	return nil
}

// takeShare prefers what this run knows to a file that is behind it.
func (f *folder) takeShare(shard int, stored Share) {
	if known, isKnown := f.latest[shard]; !isKnown || len(stored.Open) == 0 && len(known.Open) > 0 {
		f.latest[shard], f.written[shard] = stored, stored
	}
}
