package generate

import "math/bits"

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
