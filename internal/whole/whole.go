// Package whole has the arithmetic on whole numbers that the standard library lacks.
package whole

// GCD is the greatest common divisor of two numbers from 0 up. It is 0 only if both are.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
