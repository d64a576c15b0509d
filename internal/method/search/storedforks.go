package search

import (
	"slices"

	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
)

// storedForks names the forks' vertices as the user's, which do not depend on presolve.
func (in *instance) storedForks(open []fork) []checkpoint.Fork {
	original := func(vertices []int32) (named []int) {
		for _, v := range vertices {
			named = append(named, in.reduction.Origin[v])
		}
		return named
	}
	stored := make([]checkpoint.Fork, len(open))
	for i, f := range open {
		stored[i] = checkpoint.Fork{Removed: original(f.removed), Kept: original(f.kept), Branches: original(f.branches), First: f.first, Stride: f.stride}
	}
	return stored
}

// storedShares sorts the open work by share. It takes from before those that no worker has touched since.
func (in *instance) storedShares(before []checkpoint.Share, open []fork, efforts []effort) []checkpoint.Share {
	byShare := make([][]fork, len(before))
	for _, f := range open {
		byShare[f.share] = append(byShare[f.share], f)
	}
	shares := slices.Clone(before)
	for i, spent := range efforts {
		if spent.visits != before[i].Nodes {
			shares[i] = checkpoint.Share{Open: in.storedForks(byShare[i]), Nodes: spent.visits, Seconds: spent.seconds}
		}
	}
	return shares
}

// takeUp puts the first share on top.
func (in *instance) takeUp(shares []checkpoint.Share) (open []fork, efforts []effort) {
	efforts = make([]effort, len(shares))
	for i, share := range slices.Backward(shares) {
		efforts[i] = effort{share.Nodes, share.Seconds}
		for _, stored := range share.Open {
			open = append(open, in.forkOf(stored, i))
		}
	}
	return open, efforts
}

// forkOf leaves out the vertices that are no candidates, as they may be under another release's presolve. Positions among the
// branches then mean nothing, so it takes all of them, which only adds work.
func (in *instance) forkOf(stored checkpoint.Fork, share int) fork {
	candidates := func(vertices []int) (reduced []int32) {
		for _, vertex := range vertices {
			if v, isCandidate := in.reduction.Candidate(vertex); isCandidate {
				reduced = append(reduced, int32(v))
			}
		}
		return reduced
	}
	f := wholeSearch()
	f.removed, f.kept, f.share = candidates(stored.Removed), candidates(stored.Kept), share
	if branches := candidates(stored.Branches); len(branches) == len(stored.Branches) {
		f.branches, f.first, f.stride = branches, stored.First, stored.Stride
	}
	return f
}
