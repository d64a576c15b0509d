package problem

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"
)

// Fingerprint is a SHA-256 hash of everything in the problem but its aliases, notes, warnings and the wording of its
// constraints, order included. Stored files rely on it, so it is the same in every release.
func (p *Problem) Fingerprint() string {
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	fmt.Fprintln(w, len(p.Vertices), len(p.Edges), p.Key, p.Budget)
	for _, v := range p.Vertices {
		fmt.Fprintln(w, len(v.Name), v.Name, v.Weight, v.Cost, v.Protected)
	}
	for _, e := range p.Edges {
		fmt.Fprintln(w, e.U, e.V, e.Capacity)
	}
	for _, c := range p.Constraints {
		terms := make([]string, len(c.Terms))
		for i, term := range c.Terms {
			terms[i] = fmt.Sprintf("{%d %d}", term.Vertex, term.Coefficient)
		}
		fmt.Fprintf(w, "[%s] %s %d\n", strings.Join(terms, " "), string(c.Relation), c.RightHandSide)
	}
	_ = w.Flush() // a hash takes every write
	return hex.EncodeToString(hash.Sum(nil))
}
