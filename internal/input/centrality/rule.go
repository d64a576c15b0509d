package centrality

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// The names of the rules.
const (
	ByCentrality = "centrality" // the best mean rank in betweenness, closeness and degree
	ByDegree     = "degree"     // the first of the vertices with the most neighbours
	ByRandom     = "random"     // any vertex with two or more neighbours, as in the thesis
)

// RuleNames lists the rules.
var RuleNames = []string{ByCentrality, ByDegree, ByRandom}

// Rule is a way to choose the key.
type Rule struct {
	Name string
	Seed int64 // for ByRandom
}

var seededRule = regexp.MustCompile(`^random(?::(\d+)|\((?:seed=)?(\d+)\)|\(\))$`)

// ParseRule reads a rule's name, or random(seed=7), or random:7, which a shell takes unquoted.
func ParseRule(text string) (Rule, error) {
	rule := Rule{Name: strings.ToLower(strings.Join(strings.Fields(text), "")), Seed: generate.DefaultSeed}
	var err error
	if match := seededRule.FindStringSubmatch(rule.Name); match != nil {
		rule.Name = ByRandom
		if seed := match[1] + match[2]; seed != "" {
			rule.Seed, err = strconv.ParseInt(seed, 10, 64)
		}
	}
	if err != nil || strings.HasPrefix(rule.Name, ByRandom) && rule.Name != ByRandom {
		return Rule{}, problem.Invalid(fmt.Errorf("cannot read the key rule %s; write random:7 for the seed 7", message.Code(text)))
	}
	return rule, problem.Invalid(message.OneOf("key rule", rule.Name, RuleNames...))
}

// Choose returns the key of a graph that has a vertex, and a sentence that says why it was chosen.
func (r Rule) Choose(g *problem.Graph) (key int, note string, err error) {
	var reason string
	switch r.Name {
	case ByCentrality:
		ranking := rank(g)
		key, reason = ranking.Vertices[0], "first by "+ranking.Basis
	case ByDegree:
		degree := degrees(g)
		key = slices.Index(degree, slices.Max(degree))
		reason = fmt.Sprintf("with the highest degree, %.0f", degree[key])
		if slices.Contains(degree[key+1:], degree[key]) {
			reason = "the first of several " + reason
		}
	case ByRandom:
		var eligible []int
		for v, degree := range degrees(g) {
			if degree >= 2 {
				eligible = append(eligible, v)
			}
		}
		if len(eligible) == 0 {
			return 0, "", problem.Invalid(errors.New("no vertex has two or more neighbours, so none can be drawn as the key"))
		}
		key = eligible[generate.Sample(len(eligible), 1, r.Seed)[0]]
		reason = fmt.Sprintf("drawn with seed %d from the vertices with two or more neighbours", r.Seed)
	default:
		return 0, "", problem.Invalid(message.OneOf("key rule", r.Name, RuleNames...))
	}
	return key, fmt.Sprintf("the key is %s, %s", message.Code(g.Vertices[key].Name), reason), nil
}
