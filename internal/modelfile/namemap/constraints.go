package namemap

import "github.com/lomaxc/lomaxc/problem"

type storedConstraint struct {
	Terms         [][]int64        `json:"terms"` // a vertex and its coefficient
	Relation      problem.Relation `json:"relation"`
	RightHandSide *int64           `json:"rhs"`
	Wording       problem.Wording  `json:"wording,omitempty"`
}

func storeConstraints(constraints []problem.Constraint) []storedConstraint {
	stored := make([]storedConstraint, len(constraints))
	for i, c := range constraints {
		stored[i] = storedConstraint{Relation: c.Relation, RightHandSide: &c.RightHandSide, Wording: c.Wording}
		for _, term := range c.Terms {
			stored[i].Terms = append(stored[i].Terms, []int64{int64(term.Vertex), term.Coefficient})
		}
	}
	return stored
}

func (s storedConstraint) restore() (c problem.Constraint, isWhole bool) {
	if s.RightHandSide == nil {
		return c, false
	}
	c = problem.Constraint{Relation: s.Relation, RightHandSide: *s.RightHandSide, Wording: s.Wording}
	for _, term := range s.Terms {
		if len(term) != 2 {
			return c, false
		}
		c.Terms = append(c.Terms, problem.Term{Vertex: int(term[0]), Coefficient: term[1]})
	}
	return c, true
}
