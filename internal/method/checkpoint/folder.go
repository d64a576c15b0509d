package checkpoint

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// MaxShards keeps a slip of the finger from filling a folder.
const MaxShards = 10_000

const (
	divisionFile = "division.json"
	bestSetsFile = "best-sets.json"
	shardFile    = "shard-%d-of-%d.json"
)

// Options let the method Search be stopped and resumed, and spread over machines. The problem and Top must stay the
// same from run to run, and all else may change.
type Options struct {
	Checkpoint string // a file to save the search in, and to go on from if it exists

	Out        string // in place of that, a folder that several processes may share
	Shards     int    // how many parts the proof in Out has; 0 means as many as it has already, or else 1
	Shard      int    // the part to do, from 1; 0 means all that are unfinished
	DivideOnly bool   // do no part, and leave them to a cluster; a new proof then has 100 unless Shards says
}

// ClusterShards stays well within the array sizes and job counts that clusters allow.
const ClusterShards = 100

// folder keeps a search as a division, which is written once, and a record for each shard. Processes share nothing else but
// the best sets, and a lost update of those costs only time, so they need no locks.
type folder struct {
	question
	Options
	askedShards int // Shards follows the division where this is 0
	warn        func(string)

	findings Findings
	division *record       // nil until there is one
	latest   map[int]Share // by shard, from its file or from this run
	written  map[int]Share // what its file is known to hold
	unusable map[int]bool  // its file is to be set aside
}

// OpenFolder reads what a folder holds, if it exists. One that belongs to another proof gives a *problem.InputError.
func OpenFolder(p *problem.Problem, top int, options Options, warn func(string)) (Store, error) {
	if info, err := os.Stat(options.Out); err == nil && !info.IsDir() {
		return nil, problem.Invalid(message.OptionError(options.Out+" is a file", "; {Out} takes a folder"))
	}
	f := &folder{
		question: newQuestion(p, top), Options: options, askedShards: options.Shards, warn: warn,
		latest: map[int]Share{}, written: map[int]Share{}, unusable: map[int]bool{},
	}
	if err := f.readProgress(); err != nil {
		return nil, err
	}
	switch _, err := f.readBestSets(); {
	case isDamage(err) && f.division == nil: // with no proof here, it may be the user's
		if err := files.CheckOwn(f.path(bestSetsFile)); err != nil {
			return nil, err
		}
	case err != nil && !isDamage(err) && !isUnreadable(err):
		return nil, Refusal(f.path(bestSetsFile), err)
	}
	if f.DivideOnly {
		f.Shards = cmp.Or(f.Shards, ClusterShards)
	}
	f.Shards = cmp.Or(f.Shards, 1)
	return f, nil
}

func (f *folder) path(name string) string { return filepath.Join(f.Out, name) }

func (f *folder) shardPath(shard int) string { return f.path(fmt.Sprintf(shardFile, shard, f.Shards)) }

// isOwn reports whether this run works on a shard.
func (f *folder) isOwn(shard int) bool { return !f.DivideOnly && (f.Shard == 0 || f.Shard == shard) }

func (f *folder) ownShards() (shards []int) {
	for shard := 1; shard <= f.Shards; shard++ {
		if f.isOwn(shard) {
			shards = append(shards, shard)
		}
	}
	return shards
}

func (f *folder) share(shard int) Share {
	if _, isKnown := f.latest[shard]; !isKnown {
		f.latest[shard] = deal(f.division.Open, shard-1, f.Shards)
	}
	return f.latest[shard]
}

func (f *folder) Findings() Findings { return f.findings }

func (f *folder) HasWork() bool {
	return f.division == nil || slices.ContainsFunc(f.ownShards(), func(shard int) bool { return len(f.share(shard).Open) > 0 })
}

func (f *folder) Shares(divide Divider) ([]Share, error) {
	if err := f.divideOnce(divide); err != nil {
		return nil, err
	}
	shares := []Share{}
	for _, shard := range f.ownShards() {
		shares = append(shares, f.share(shard))
	}
	return shares, nil
}

// divideOnce lets the first of the processes that start together win, and the others take its division.
func (f *folder) divideOnce(divide Divider) error {
	if f.division != nil {
		return nil
	}
	if err := f.readProgress(); err != nil || f.division != nil {
		return err
	}
	if err := f.exchangeBestSets(); err != nil {
		return err
	}
	findings, open, err := divide(f.Shards)
	if err != nil {
		return err
	}
	division := f.newRecord(divisionFormat, f.findings.with(findings, f.top), Share{Open: open})
	division.Shards = f.Shards
	if err := files.WriteOnce(Sealed(f.path(divisionFile), division)); err != nil {
		return err
	}
	if err := f.readProgress(); err != nil || f.division != nil {
		return err
	}
	return Refusal(f.path(divisionFile), errors.New("it is empty"+divideAnew))
}

func (f *folder) Save(findings Findings, shares []Share) error {
	f.findings = f.findings.with(findings, f.top)
	failure := f.exchangeBestSets()
	for i, shard := range f.ownShards()[:len(shares)] {
		if len(f.share(shard).Open) > 0 { // or else another run of it has finished
			f.latest[shard] = shares[i]
		}
		err := f.saveShard(shard)
		failure = cmp.Or(failure, err)
	}
	return failure
}

// exchangeBestSets comes before any other writing. Of several problems that start on a new folder, the one that makes
// this file has the folder, and the others leave nothing in it.
func (f *folder) exchangeBestSets() error {
	path := f.path(bestSetsFile)
	stored, err := f.readBestSets()
	if stored == nil && err == nil {
		if err := files.WriteOnce(Sealed(path, f.newRecord(bestSetsFormat, f.findings, Share{}))); err != nil {
			return err
		}
		stored, err = f.readBestSets()
	}
	switch {
	case isDamage(err):
		f.warn(fmt.Sprintf("%s is set aside, as %v", path, err))
		err = setAside(path)
	case isUnreadable(err):
		return nil // on NFS, another shard may be replacing it
	case err != nil:
		err = Refusal(path, err)
	case stored != nil && sameFindings(stored.Findings, f.findings):
		return nil
	}
	if err != nil {
		return err
	}
	return files.Write(Sealed(path, f.newRecord(bestSetsFormat, f.findings, Share{})))
}

// saveShard gives the shard its own copy of the findings, which its finished work rests on.
func (f *folder) saveShard(shard int) error {
	share, path := f.latest[shard], f.shardPath(shard)
	written, hasFile := f.written[shard]
	isUntouched := share.Nodes == 0 && len(share.Open) > 0
	if hasFile && sameProgress(written, share) || isUntouched {
		return nil
	}
	if f.unusable[shard] {
		if err := setAside(path); err != nil {
			return err
		}
		delete(f.unusable, shard)
	}
	next := f.newRecord(shardFormat, f.findings, share)
	next.Shard, next.Shards, next.Division = shard, f.Shards, f.division.Checksum
	err := files.Write(Sealed(path, next))
	if err == nil {
		f.written[shard] = share
	}
	return err
}

// setAside gives a file a name that no run reads.
func setAside(path string) error {
	err := os.Rename(path, path+"."+rand.Text()[:8]+".unused")
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

func (f *folder) Standing() Standing {
	if f.Shard > 0 {
		if err := f.readProgress(); err != nil {
			f.warn(err.Error())
		}
	}
	standing := Standing{Total: f.Shards}
	for shard := 1; shard <= f.Shards && f.division != nil; shard++ {
		if len(f.share(shard).Open) == 0 {
			standing.Finished++
		}
	}
	return standing
}
