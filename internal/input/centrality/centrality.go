// Package centrality finds a graph's central vertices and chooses a key by rule. It looks only at
// which edges exist: capacities, weights and costs play no part. Equal graphs give equal answers on
// every platform.
package centrality

import (
	"cmp"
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

// Limits on work, counted as sources × (vertices + edges). They decide which vertex
// `key by centrality` names in a large graph, so stored models rely on them.
const (
	exactWork  = 200_000_000
	sampleWork = 30_000_000
	minSources = 16
)

// Ranking lists vertices from the most central down.
type Ranking struct {
	Vertices []int
	Basis    string // what they are ranked by, to follow the word "by"
	Exact    bool   // false where the graph was too large to search from every vertex
}

const meanRank = "mean rank in betweenness, closeness and degree"

// Candidates returns up to count of the most central vertices within a few seconds: by mean rank
// where that is affordable, then by an estimate of it, and on the largest graphs by degree.
func Candidates(g *problem.Graph, count int) Ranking {
	var ranking Ranking
	if sourceCount(g) < min(minSources, len(g.Vertices)) {
		ranking = Ranking{Vertices: bestFirst(degrees(g)), Basis: "degree, as the graph is too large to measure its paths quickly"}
	} else {
		ranking = rank(g)
	}
	ranking.Vertices = ranking.Vertices[:min(count, len(ranking.Vertices))]
	return ranking
}

// sourceCount is the number of vertices from which a search can be afforded.
func sourceCount(g *problem.Graph) int {
	n, size := int64(len(g.Vertices)), int64(len(g.Vertices)+len(g.Edges))
	if n*size <= exactWork {
		return len(g.Vertices)
	}
	return int(sampleWork / size)
}

// rank orders the vertices by mean rank, then by betweenness, then as the graph lists them.
func rank(g *problem.Graph) Ranking {
	n := len(g.Vertices)
	sources := min(max(sourceCount(g), minSources), n)
	ranking := Ranking{Vertices: indices(n), Basis: meanRank, Exact: sources == n}
	from := indices(n)
	if !ranking.Exact {
		from = generate.Sample(n, sources, generate.DefaultSeed)
		ranking.Basis += fmt.Sprintf(", estimated from the paths of %d vertices", sources)
	}
	m := measurePaths(g.Neighbours(), from)
	betweenness, closeness, degree := ranks(m.betweenness), ranks(m.closeness), ranks(degrees(g))
	slices.SortFunc(ranking.Vertices, func(u, v int) int {
		return cmp.Or(
			cmp.Compare(betweenness[u]+closeness[u]+degree[u], betweenness[v]+closeness[v]+degree[v]),
			cmp.Compare(betweenness[u], betweenness[v]),
			cmp.Compare(u, v))
	})
	return ranking
}

// ranks gives twice each vertex's place, the highest score first. Equal scores share the mean of
// their places. Scores that differ only by rounding, as those of symmetric vertices do, are equal.
func ranks(scores []float64) []int {
	const nearlyOne = 1 - 1e-9
	order := bestFirst(scores)
	doubled := make([]int, len(scores))
	for start, end := 0, 0; start < len(order); start = end {
		for end < len(order) && scores[order[end]] >= scores[order[start]]*nearlyOne {
			end++
		}
		for _, v := range order[start:end] {
			doubled[v] = start + 1 + end
		}
	}
	return doubled
}

func bestFirst(scores []float64) []int {
	order := indices(len(scores))
	slices.SortFunc(order, func(u, v int) int { return cmp.Or(cmp.Compare(scores[v], scores[u]), cmp.Compare(u, v)) })
	return order
}

func degrees(g *problem.Graph) []float64 {
	degree := make([]float64, len(g.Vertices))
	for _, e := range g.Edges {
		degree[e.U]++
		degree[e.V]++
	}
	return degree
}

func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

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
