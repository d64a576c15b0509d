package solvers

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/ir"
)

func isFinite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

func formatNumber(value float64) string { return strconv.FormatFloat(value, 'g', -1, 64) }

func formatSeconds(span time.Duration) string {
	return strconv.FormatFloat(span.Round(time.Millisecond).Seconds(), 'f', -1, 64)
}

func parseNumber(text string) (float64, error) {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !isFinite(value) {
		return 0, fmt.Errorf("%.40q is not a finite number", text)
	}
	return value + 0, nil // never -0
}

// parseCount reads digits that a pattern has matched, or returns 0.
func parseCount(text string) int64 {
	count, _ := strconv.ParseInt(text, 10, 64)
	return count
}

// toleranceFor tightens integrality until an error in a whole column, times the model's largest number, is small. Below
// 1e-8 solvers only get slower. It is 0 where their defaults do.
func toleranceFor(r ir.Range) float64 {
	// A row that was scaled has coefficients below 1, but no real one is as small as rounding noise.
	least := min(max(r.Matrix.Least, 1e-3), 1)
	switch spread := max(r.Matrix.Most/least, r.Bounds.Most); {
	case spread >= 1e6:
		return 1e-8
	case spread >= 1e5:
		return 1e-7
	}
	return 0
}

func sameFigure(a, b *float64) bool {
	return a == b || a != nil && b != nil && *a == *b
}

// figure reads an objective value or a bound. Solvers print "none" as inf, 1e+20, 1e+50 or 1e+100.
func figure(text string) *float64 {
	value, err := parseNumber(text)
	if err != nil || math.Abs(value) >= 1e20 {
		return nil
	}
	return &value
}

// outward widens a bound that was printed with so many significant digits until it is surely valid.
func outward(bound *float64, digits int, maximize bool) *float64 {
	if bound == nil {
		return nil
	}
	return loosened(*bound, math.Abs(*bound)*5*math.Pow10(-digits), maximize)
}

// outwardAsPrinted widens a bound by half its last printed place.
func outwardAsPrinted(text string, maximize bool) *float64 {
	bound := figure(text)
	if bound == nil {
		return nil
	}
	mantissa, exponent, _ := strings.Cut(text, "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent) // 0 if there is none
	return loosened(*bound, math.Pow10(power-len(decimals))/2, maximize)
}

func loosened(bound, by float64, maximize bool) *float64 {
	if maximize {
		return new(bound + by)
	}
	return new(bound - by)
}

// abbreviatedCount reads such counts as 1204k.
func abbreviatedCount(text string) int64 {
	return parseCount(countUnits.Replace(text))
}

var countUnits = strings.NewReplacer("k", "000", "m", "000000", "M", "000000")
