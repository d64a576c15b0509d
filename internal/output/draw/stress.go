package draw

import (
	"math"
	"math/rand/v2"
)

// pair is two vertices and the length of the way between them: its edges, and the extra lengths at their ends.
type pair struct {
	u, v int32
	hops float32
}

// allPairs measures a connected graph.
func allPairs(neighbours [][]int, extraLengths []float32) []pair {
	n := len(neighbours)
	pairs, hops := make([]pair, 0, n*(n-1)/2), make([]float32, n)
	for source := range neighbours {
		clear(hops)
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			u := queue[0]
			for _, v := range neighbours[u] {
				if way := hops[u] + 1 + extraLengths[u] + extraLengths[v]; v != source && (hops[v] == 0 || way < hops[v]) {
					hops[v], queue = way, append(queue, v)
				}
			}
		}
		for v := range source {
			pairs = append(pairs, pair{int32(source), int32(v), hops[v]})
		}
	}
	return pairs
}

// minimiseStress places n vertices so that each pair lies about as far apart as it has hops. This is
// the stochastic gradient descent of Zheng, Pawar and Goodman: correct one pair at a time, by less in
// each round.
func minimiseStress(n int, pairs []pair, seed uint64) []point {
	const rounds, lastStep = 30, 0.02
	random := rand.New(rand.NewPCG(seed, uint64(n)))
	at := make([]point, n)
	for v := range at {
		at[v] = point{random.Float64(), random.Float64()}
	}
	diameter := 1.0
	for _, p := range pairs {
		diameter = max(diameter, float64(p.hops))
	}
	step := diameter * diameter
	cooling := math.Pow(lastStep/step, 1.0/(rounds-1))
	for round := range rounds {
		// Shuffling takes most of a large graph's time, and matters in the early rounds.
		if round < 4 || n < 500 {
			random.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
		}
		for _, p := range pairs {
			wanted, apart := float64(p.hops), at[p.u].minus(at[p.v])
			distance := max(apart.length(), 1e-9)
			move := apart.times(min(step/(wanted*wanted), 1) * (distance - wanted) / (2 * distance))
			at[p.u], at[p.v] = at[p.u].minus(move), at[p.v].plus(move)
		}
		step *= cooling
	}
	level(at)
	return at
}

// level centres the points and turns their longest axis horizontal.
func level(at []point) {
	var centre point
	for _, p := range at {
		centre = centre.plus(p.times(1 / float64(len(at))))
	}
	var xx, yy, xy float64
	for v := range at {
		p := at[v].minus(centre)
		at[v], xx, yy, xy = p, xx+p.x*p.x, yy+p.y*p.y, xy+p.x*p.y
	}
	elongation := point{xx - yy, 2 * xy}
	axis := direction(math.Atan2(elongation.y, elongation.x) / 2)
	if elongation.length() < 0.03*(xx+yy) { // a square grid has no longest axis
		axis = snuggestAxis(at)
	}
	if at[0].dot(axis) > 0 { // the first vertex goes on the left
		axis = axis.times(-1)
	}
	for v, p := range at {
		at[v] = p.seenAlong(axis)
	}
}

// snuggestAxis is the one along which the points fill the smallest box.
func snuggestAxis(at []point) (snuggest point) {
	least := math.Inf(1)
	for degrees := range 90 {
		axis := direction(float64(degrees) * math.Pi / 180)
		var bounds box
		for _, p := range at {
			bounds = bounds.union(box{p.seenAlong(axis), p.seenAlong(axis)})
		}
		if area := bounds.size().x * bounds.size().y; area < least {
			snuggest, least = axis, area
		}
	}
	return snuggest
}
