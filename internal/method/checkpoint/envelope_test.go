package checkpoint

import "testing"

// The checksum is a hash of a record's JSON. A field that is moved or renamed, or added without omitempty, would make
// every stored search look damaged.
func TestTheChecksumIsThatOfEveryRelease(t *testing.T) {
	full := &record{
		Header: Header{shardFormat.Kind, 1, "abc"}, Top: 2, Shard: 1, Shards: 3, Division: "def",
		Findings: Findings{Best: &Set{[]int{1}, 9}, Ranked: []Set{{[]int{1}, 9}}, Bound: new(int64(12)), WarmUp: 0.5},
		Share:    Share{Open: []Fork{{Removed: []int{2}, Branches: []int{3, 4}, First: 1, Stride: 2}}, Nodes: 7, Seconds: 1.5},
	}
	for released, r := range map[string]*record{
		"9f4b523665cdd2998971fb08366728b9b8a04142749ed3740e51f6e073d519a6": full,
		"919d3b42c5b82cdba04fb12145f2afd80ffbd406a11205de692763725c63d918": {},
	} {
		if got, err := checksum(r); err != nil || got != released {
			t.Errorf("the checksum is %s, and was %s (%v)", got, released, err)
		}
	}
}
