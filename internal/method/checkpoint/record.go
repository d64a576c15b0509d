package checkpoint

import (
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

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
