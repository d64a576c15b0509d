package report

import (
	"math"
	"slices"
)

// These are the usual measures for comparing solvers. A time of +Inf marks an unsolved case.

// shiftedGeometricMean is exp(mean(ln(v + shift))) - shift. It is NaN for no values.
func shiftedGeometricMean(values []float64, shift float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += math.Log(value + shift)
	}
	return max(math.Exp(sum/float64(len(values)))-shift, 0)
}

// step is a point where a profile rises: Share of the cases are solved within Factor times the fastest.
type step struct{ Factor, Share float64 }

// profilesOf gives each solver's performance profile (Dolan and Moré, "Benchmarking optimization
// software with performance profiles", 2002) from positive times[solver][case]. A case that nobody
// solves still counts in the denominator.
func profilesOf(times [][]float64) [][]step {
	if len(times) == 0 {
		return nil
	}
	fastest := slices.Clone(times[0])
	for _, own := range times {
		for c, time := range own {
			fastest[c] = min(fastest[c], time)
		}
	}
	profiles := make([][]step, len(times))
	for s, own := range times {
		var factors []float64
		for c, time := range own {
			if !math.IsInf(time, 1) {
				factors = append(factors, time/fastest[c])
			}
		}
		slices.Sort(factors)
		for i, factor := range factors {
			if i+1 == len(factors) || factors[i+1] != factor {
				profiles[s] = append(profiles[s], step{factor, float64(i+1) / float64(len(own))})
			}
		}
	}
	return profiles
}

// wins counts the cases that a solves and that b either does not, or takes over winMargin times as long on.
func wins(a, b []float64) int {
	count := 0
	for c := range a {
		if a[c]*winMargin < b[c] {
			count++
		}
	}
	return count
}
