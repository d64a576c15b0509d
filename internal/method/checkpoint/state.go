package checkpoint

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Store keeps a search between runs. Its sets are of the user's vertices, and it is for one goroutine at a time.
//
// One thing holds for every share that it is given: a set that the share began with, and that is in none of its open
// forks, does not beat the findings that come with it.
type Store interface {
	// Findings are the best of all that it has read or been given.
	Findings() Findings
	// HasWork reports whether this run has anything to search or divide.
	HasWork() bool
	// Shares returns the work of this run. Only a folder that has yet to be divided calls divide.
	Shares(divide Divider) ([]Share, error)
	// Save writes what has changed, and takes in what other runs have found. The shares follow those of Shares, or are nil.
	Save(Findings, []Share) error
	// Standing tells how much of the whole proof is done, by this run and any other. It updates the findings.
	Standing() Standing
}

// Divider splits the whole search into forks with enough branches for so many shards.
type Divider func(shards int) (Findings, []Fork, error)

// Standing counts the shares of a proof. A checkpoint file has one.
type Standing struct{ Finished, Total int }

// Findings hold for the whole problem, whichever run they come from.
type Findings struct {
	Best   *Set    `json:"best"`             // nil if no set is known
	Ranked []Set   `json:"ranked,omitempty"` // the best minimal sets, if more than one is asked for
	Bound  *int64  `json:"bound"`
	WarmUp float64 `json:"warm_up_seconds"` // what the heuristic has been given
}

// Set is in increasing order.
type Set struct {
	Removed []int `json:"removed"`
	Load    int64 `json:"load"`
}

// Compare puts the better of two sets first: the larger load, then the fewer vertices, then the
// earlier ones. It is a total order, so the best set does not depend on who finds it.
func (a Set) Compare(b Set) int {
	return cmp.Or(cmp.Compare(b.Load, a.Load), cmp.Compare(len(a.Removed), len(b.Removed)), slices.Compare(a.Removed, b.Removed))
}

func (a Set) equals(b Set) bool { return a.Compare(b) == 0 }

// with takes the better of each part, and ranks at most top sets.
func (f Findings) with(other Findings, top int) Findings {
	if f.Best == nil || other.Best != nil && other.Best.Compare(*f.Best) < 0 {
		f.Best = other.Best
	}
	if f.Bound == nil || other.Bound != nil && *other.Bound < *f.Bound {
		f.Bound = other.Bound
	}
	f.WarmUp = max(f.WarmUp, other.WarmUp)
	ranked := slices.Concat(f.Ranked, other.Ranked)
	slices.SortFunc(ranked, Set.Compare)
	ranked = slices.CompactFunc(ranked, Set.equals)
	f.Ranked = ranked[:min(top, len(ranked))]
	return f
}

func sameFindings(a, b Findings) bool {
	sameBest := a.Best == b.Best || a.Best != nil && b.Best != nil && a.Best.equals(*b.Best)
	sameBound := a.Bound == b.Bound || a.Bound != nil && b.Bound != nil && *a.Bound == *b.Bound
	return sameBest && sameBound && a.WarmUp == b.WarmUp && slices.EqualFunc(a.Ranked, b.Ranked, Set.equals)
}

// Share is a part of the search, with the work that has gone into it.
type Share struct {
	Open    []Fork  `json:"open"`
	Nodes   int64   `json:"nodes"`
	Seconds float64 `json:"seconds"` // of all threads together
}

// sameProgress compares two states of one share.
func sameProgress(a, b Share) bool { return a.Nodes == b.Nodes && len(a.Open) == len(b.Open) }

// Fork stands for sets that hold all of Removed and none of Kept. Without branches, that is every such set. Otherwise it
// is those whose first member among Branches is at the position First, First + Stride, First + 2 Stride, and so on.
type Fork struct {
	Removed  []int `json:"removed,omitempty"`
	Kept     []int `json:"kept,omitempty"`
	Branches []int `json:"branches,omitempty"`
	First    int   `json:"first,omitempty"`
	Stride   int   `json:"stride"`
}

// wholeSearch is the share of a proof that is not divided.
func wholeSearch() Share { return Share{Open: []Fork{{Stride: 1}}} }

// deal hands the branches of a division to the shards in turn, and returns those of one, counted from 0. A shard that has
// no file yet starts from these, so this order is a part of the stored format.
func deal(division []Fork, shard, shards int) (share Share) {
	first := shard
	for _, fork := range division {
		count := max(len(fork.Branches), 1) - fork.First
		if first < count {
			fork.First, fork.Stride = fork.First+first, shards
			share.Open = append(share.Open, fork)
		}
		first = (first + shards - count%shards) % shards
	}
	return share
}

// The search's formats. Each is a record, and only its kind says what the open work means.
var (
	checkpointFormat = Format{Kind: "lomaxc search checkpoint", Title: "checkpoint of the search", Version: 1}
	divisionFormat   = Format{Kind: "lomaxc search division", Title: "division of a search", Version: 1}
	shardFormat      = Format{Kind: "lomaxc search shard", Title: "shard of a search", Version: 1}
	bestSetsFormat   = Format{Kind: "lomaxc search best sets", Title: "list of a search's best sets", Version: 1}
)

type record struct {
	Header
	Top      int    `json:"top"`
	Shard    int    `json:"shard,omitempty"` // from 1
	Shards   int    `json:"shards,omitempty"`
	Division string `json:"division,omitempty"` // the checksum of that record
	Findings
	Share
	Seal
}

// question is what all the records of one proof have in common.
type question struct {
	problem     *problem.Problem
	fingerprint string
	top         int
}

func newQuestion(p *problem.Problem, top int) question {
	return question{problem: p, fingerprint: p.Fingerprint(), top: max(top, 1)}
}

func (q question) newRecord(format Format, findings Findings, share Share) *record {
	return &record{Header: Header{format.Kind, format.Version, q.fingerprint}, Top: q.top, Findings: findings, Share: share}
}

// read returns nil if there is no such file.
func (q question) read(format Format, path string) (*record, error) {
	r := &record{}
	found, err := format.Read(path, r, q.fingerprint)
	switch {
	case !found:
		return nil, err
	case r.Top != q.top && r.Top == 1:
		return nil, message.OptionError("its search looks for one set", ", so leave out {Top}")
	case r.Top != q.top:
		return nil, message.OptionError(fmt.Sprintf("its search ranks %d sets", r.Top), fmt.Sprintf(", so give {Top %d}", r.Top))
	case !q.fits(r):
		return nil, ErrMalformed
	}
	return r, nil
}

func (q question) fits(r *record) bool {
	isAmiss := func(set Set) bool {
		return !q.areVertices(set.Removed) || !slices.IsSorted(set.Removed) || q.problem.CheckRemoval(set.Removed) != nil
	}
	if r.Best != nil && isAmiss(*r.Best) || slices.ContainsFunc(r.Ranked, isAmiss) || len(r.Ranked) > 0 && q.top == 1 || r.Shards < 0 || r.Shards > MaxShards {
		return false
	}
	return !slices.ContainsFunc(r.Open, func(fork Fork) bool {
		isInRange := fork.Stride >= 1 && fork.Stride <= max(MaxShards, len(fork.Branches)) && fork.First >= 0 && fork.First < max(len(fork.Branches), 1)
		return !isInRange || !q.areVertices(slices.Concat(fork.Removed, fork.Branches)) || q.problem.Cost(fork.Removed) > q.problem.Limit()
	})
}

// areVertices reports whether the indices are distinct and in range.
func (q question) areVertices(indices []int) bool {
	sorted := slices.Compact(slices.Sorted(slices.Values(indices)))
	return len(sorted) == len(indices) && (len(sorted) == 0 || sorted[0] >= 0 && sorted[len(sorted)-1] < len(q.problem.Vertices))
}
