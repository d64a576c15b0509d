package flow

import "slices"

// decomposer takes the flow out of an array engine, as paths.
type decomposer struct {
	engine   *arrayEngine
	flows    []arcFlow
	firstOut []int32 // each vertex's first entry of flows, or noArc
	walk     []int32 // entries of flows, from the source on
	place    []int32 // how many steps of the walk lead to each vertex; 0 if it is not on the walk
	paths    []path
	steps    []step
}

type arcFlow struct {
	step
	tail, next int32 // next is the tail's next entry
	amount     int64
}

func newDecomposer(engine *arrayEngine) decomposer {
	n := len(engine.ranked)
	return decomposer{engine: engine, firstOut: slices.Repeat([]int32{noArc}, n), place: make([]int32, n)}
}

// decompose lists the paths of the flow from source, each up to its first sink. Cycles are dropped.
// The next call overwrites the lists.
func (d *decomposer) decompose(source int32, sinks labelClass) ([]path, []step) {
	paths, steps := d.paths[:0], d.steps[:0]
	d.takeFlow()
	for v := source; v != source || d.nextOut(source) != noArc; {
		if sinks.has(v) {
			for _, i := range d.walk {
				steps = append(steps, d.flows[i].step)
			}
			paths = append(paths, path{int32(len(steps)), d.shortenWalk(0)})
			v = source
			continue
		}
		out := d.nextOut(v)
		v = d.flows[out].head
		d.walk = append(d.walk, out)
		if before := d.place[v]; before > 0 {
			d.shortenWalk(before)
		}
		d.place[v] = int32(len(d.walk))
	}
	for _, f := range d.flows {
		d.firstOut[f.tail] = noArc
	}
	d.paths, d.steps = paths, steps
	return paths, steps
}

// takeFlow lists each arc with flow once, by clearing it as it goes.
func (d *decomposer) takeFlow() {
	e := d.engine
	d.flows = d.flows[:0]
	for _, a := range e.used {
		arc := e.arcs[a]
		if amount := arc.Capacity - e.spare[a]; amount > 0 {
			tail := e.tail(a)
			d.flows = append(d.flows, arcFlow{step{a, arc.Head}, tail, d.firstOut[tail], amount})
			d.firstOut[tail] = int32(len(d.flows) - 1)
			e.spare[a], e.spare[arc.twin] = arc.Capacity, arc.Capacity
		}
	}
	e.clear()
}

func (d *decomposer) nextOut(v int32) int32 {
	for d.firstOut[v] != noArc && d.flows[d.firstOut[v]].amount == 0 {
		d.firstOut[v] = d.flows[d.firstOut[v]].next
	}
	return d.firstOut[v]
}

// shortenWalk cuts the walk back to a length, and takes out of the flow the most that the rest carries.
func (d *decomposer) shortenWalk(length int32) (amount int64) {
	amount = Unlimited
	for _, i := range d.walk[length:] {
		amount = min(amount, d.flows[i].amount)
	}
	for _, i := range d.walk[length:] {
		d.flows[i].amount -= amount
		d.place[d.flows[i].head] = 0
	}
	d.walk = d.walk[:length]
	return amount
}
