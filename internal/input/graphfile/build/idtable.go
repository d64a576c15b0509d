package build

import "hash/maphash"

// idTable finds a vertex by its id. Looking up ids is most of the work of reading a large file, and
// this table, with eight bytes to a slot, misses the cache far less often than a map of strings.
type idTable struct {
	slots []idSlot // open addressing; the length is a power of two
	used  int
}

type idSlot struct {
	hash  uint32
	place VertexID // one more than the vertex, or 0 if the slot is free
}

var idSeed = maphash.MakeSeed()

func idHash(id string) uint32 { return uint32(maphash.String(idSeed, id)) }

// find looks for an id among those of the vertices that were added.
func (t *idTable) find(id string, ids []string) (VertexID, bool) {
	if t.used == 0 {
		return 0, false
	}
	hash, mask := idHash(id), uint32(len(t.slots)-1)
	for at := hash & mask; t.slots[at].place != 0; at = (at + 1) & mask {
		if slot := t.slots[at]; slot.hash == hash && ids[slot.place-1] == id {
			return slot.place - 1, true
		}
	}
	return 0, false
}

func (t *idTable) add(id string, v VertexID) {
	t.used++
	if 2*t.used > len(t.slots) {
		old := t.slots
		t.slots = make([]idSlot, max(2*len(old), 64))
		for _, slot := range old {
			if slot.place != 0 {
				t.put(slot)
			}
		}
	}
	t.put(idSlot{idHash(id), v + 1})
}

func (t *idTable) put(slot idSlot) {
	mask := uint32(len(t.slots) - 1)
	at := slot.hash & mask
	for t.slots[at].place != 0 {
		at = (at + 1) & mask
	}
	t.slots[at] = slot
}
