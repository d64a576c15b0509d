// Package generate makes graphs from a few numbers. Vertices are named 0, 1, 2 and so on.
//
// A seed gives the same graph on every platform and in every release, because stored models name
// only the seed. So all arithmetic is on integers, and the golden tests must never be updated.
package generate

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/problem"
)

// DefaultSeed stands in where no seed is given.
const DefaultSeed = 1

// Random returns the Erdős–Rényi graph G(n, p), in which each pair of vertices is joined with
// probability p. It draws the gaps between edges (Batagelj and Brandes, "Efficient generation of
// large random networks", 2005), so its time is linear in the vertices and edges.
func Random(n int64, p float64, seed int64) (problem.Graph, error) {
	if n < 1 || !(p >= 0 && p <= 1) {
		return problem.Graph{}, problem.Invalid(errors.New("a random graph needs a vertex or more, and a probability from 0 to 1"))
	}
	expected := float64(n) * float64(n-1) / 2 * p
	g, err := newGraph(float64(n), expected)
	if err != nil {
		return g, err
	}
	g.Edges = slices.Grow(g.Edges, int(expected+6*math.Sqrt(expected)))
	random, gaps := newSource(seed, edgeStream), newGaps(p)
	// The pairs are visited in the order (0,1), (0,2), ..., (1,2), ...
	for u, v := int64(0), int64(0); ; {
		for v += 1 + gaps.draw(&random); v >= n && u < n-1; {
			u++
			v += u + 1 - n
		}
		if u >= n-1 {
			return g, checkSize(float64(n), float64(len(g.Edges)))
		}
		g.Edges = append(g.Edges, problem.Edge{U: int(u), V: int(v), Capacity: 1})
	}
}

// gaps draws how many pairs to pass over before the next edge. Entry j is the chance that 2^j
// pairs in a row have no edge, in units of 2^-64.
type gaps []uint64

func newGaps(p float64) gaps {
	if p == 1 {
		return nil
	}
	const doublings = 48 // 2^48 pairs are more than any graph has
	var table gaps
	// Scaling by a power of two is exact, so this is the same number everywhere.
	for miss := math.MaxUint64 - uint64(math.Ldexp(p, 64)); miss > 0 && len(table) < doublings; miss, _ = bits.Mul64(miss, miss) {
		table = append(table, miss)
	}
	return table
}

// draw finds the largest k for which (1-p)^k is above a uniform number, one bit at a time.
func (table gaps) draw(random *source) int64 {
	uniform := random.next()
	gap, chance := int64(0), uint64(math.MaxUint64)
	for j, miss := range slices.Backward(table) {
		if longer, _ := bits.Mul64(chance, miss); longer > uniform {
			gap, chance = gap+1<<j, longer
		}
	}
	return gap
}

// Grid returns a grid whose vertices are numbered row by row.
func Grid(rows, columns int64) (problem.Graph, error) {
	if rows < 1 || columns < 1 {
		return problem.Graph{}, problem.Invalid(errors.New("a grid needs at least one row and one column"))
	}
	n := float64(rows) * float64(columns)
	g, err := newGraph(n, 2*n-float64(rows)-float64(columns))
	if err != nil {
		return g, err
	}
	g.Edges = slices.Grow(g.Edges, 2*len(g.Vertices))
	width := int(columns)
	for v := range g.Vertices {
		if (v+1)%width != 0 {
			g.Edges = append(g.Edges, problem.Edge{U: v, V: v + 1, Capacity: 1})
		}
		if v+width < len(g.Vertices) {
			g.Edges = append(g.Edges, problem.Edge{U: v, V: v + width, Capacity: 1})
		}
	}
	return g, nil
}

// Cycle returns a ring of n vertices.
func Cycle(n int64) (problem.Graph, error) {
	if n < 3 {
		return problem.Graph{}, problem.Invalid(errors.New("a cycle needs at least 3 vertices"))
	}
	g, err := newGraph(float64(n), float64(n))
	if err != nil {
		return g, err
	}
	g.Edges = make([]problem.Edge, n)
	for v := range g.Edges {
		g.Edges[v] = problem.Edge{U: v, V: (v + 1) % len(g.Edges), Capacity: 1}
	}
	return g, nil
}

// Capacities gives each edge a capacity from least to most, each equally likely.
func Capacities(g problem.Graph, least, most, seed int64) error {
	if least < 1 || most > problem.MaxValue {
		return problem.Invalid(fmt.Errorf("a capacity lies between 1 and %d", problem.MaxValue))
	}
	if least > most {
		return problem.Invalid(fmt.Errorf("the smallest capacity, %d, is above the largest, %d", least, most))
	}
	random := newSource(seed, capacityStream)
	for i := range g.Edges {
		g.Edges[i].Capacity = least + int64(random.below(uint64(most-least+1)))
	}
	return nil
}

// newGraph returns the vertices of a graph. The counts are floats so that they cannot overflow.
func newGraph(vertices, edges float64) (problem.Graph, error) {
	if err := checkSize(vertices, edges); err != nil {
		return problem.Graph{}, err
	}
	g := problem.Graph{Vertices: make([]problem.Vertex, int(vertices))}
	for v := range g.Vertices {
		g.Vertices[v] = problem.NewVertex(strconv.Itoa(v))
	}
	return g, nil
}

func checkSize(vertices, edges float64) error {
	switch {
	case vertices > problem.MaxVertices:
		return problem.Invalid(fmt.Errorf("the graph would have %.0f vertices; the limit is %d", vertices, problem.MaxVertices))
	case edges > problem.MaxEdges:
		return problem.Invalid(fmt.Errorf("the graph would have about %.0f edges; the limit is %d", edges, problem.MaxEdges))
	}
	return nil
}

// source is SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators",
// 2014). It is spelt out here because stored models rely on every number that it gives.
type source uint64

// Each use of a seed has its own stream, so one seed can serve for edges, capacities and key.
const (
	edgeStream = iota
	capacityStream
	pickStream
)

func newSource(seed int64, stream int) source {
	root := source(seed)
	for range stream {
		root.next()
	}
	return source(root.next())
}

func (s *source) next() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below returns a number from 0 to n-1, each equally likely.
func (s *source) below(n uint64) uint64 {
	for {
		if high, low := bits.Mul64(s.next(), n); low >= -n%n {
			return high
		}
	}
}

// Sample returns count different numbers below n, chosen by the seed. It takes time linear in n.
func Sample(n, count int, seed int64) []int {
	random := newSource(seed, pickStream)
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	for i := range count {
		j := i + int(random.below(uint64(n-i)))
		numbers[i], numbers[j] = numbers[j], numbers[i]
	}
	return numbers[:count]
}
