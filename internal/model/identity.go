package model

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/prepare/presolve"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
)

// longestLabel leaves room for four labels in a name of 100 characters.
const longestLabel = 16

// newBuilder starts a maximisation whose comments say what it models.
func (p *Plan) newBuilder(name, optimum string) *modelBuilder {
	budget := "no limit"
	if p.Original.Budget != problem.BudgetAll {
		budget = strconv.FormatInt(p.Original.Budget, 10)
	}
	formulation := Title(p.Options.Formulation)
	if p.Options.Presolves() {
		formulation += ", after presolve"
	}
	label := labels(p.Reduction.Problem.Vertices)
	vertices, edges := p.Original.Size()
	return &modelBuilder{
		label: label, choiceLabel: choiceLabels(&p.Reduction.Problem.Graph, label),
		model: &ir.Model{Name: name, Maximize: true, Comments: []string{
			fmt.Sprintf("LOMAX on %d vertices and %d edges. Key: %s. Budget: %s.",
				vertices, edges, p.Original.Vertices[p.Original.Key].Name, budget),
			formulation + ". " + optimum,
		}},
	}
}

// choosingHalf writes the columns and rows that choose a set, and then the stamp.
func (p *Plan) choosingHalf(s *modelBuilder) *Built {
	built := p.formulation.addChoiceRows(s)
	p.addSharedRows(s, built)
	built.Model, built.Problem, built.Scale = s.model, p.Reduction.Problem, p.Options.scale()
	built.Step, built.reduction = p.step, p.Reduction
	built.Presolved, built.Conflicts, built.choosingRows = p.Options.Presolves(), p.Conflicts, s.model.Rows()
	p.addStamp(s, built)
	return built
}

// addCandidateColumns gives each candidate a binary r that removes it, and returns each vertex's column, or none.
func addCandidateColumns(s *modelBuilder, reduction *presolve.Reduction) (built *Built, r []int) {
	built, r = &Built{}, slices.Repeat([]int{none}, len(reduction.Problem.Vertices))
	for _, v := range reduction.Candidates() {
		r[v] = s.column(ir.Column{Name: ir.Name{s.choicePart("r", v)}, Upper: 1, Integer: true})
		built.Choices = append(built.Choices, Choice{Column: r[v], Vertex: reduction.Origin[v], RemovedAt: 1})
	}
	return built, r
}

// addSharedRows adds to a formulation's choices what every formulation has.
func (p *Plan) addSharedRows(s *modelBuilder, built *Built) {
	p.addRemovalColumns(s, built)
	p.addSideConstraints(s, built)
}

// addStamp keeps the stamp to six digits, which every solver prints in full. From a million on HiGHS warns of a large bound.
func (p *Plan) addStamp(s *modelBuilder, built *Built) {
	hash := sha256.New()
	fmt.Fprintln(hash, s.model.Name, p.Original.Fingerprint(),
		p.Options.Formulation, p.Options.Presolves(), p.Options.BigM, p.Options.OrderedPairs)
	built.Stamp = 100_000 + int64(binary.BigEndian.Uint64(hash.Sum(nil))%900_000)
	stamp := float64(built.Stamp)
	built.StampColumn = s.column(ir.Column{Name: s.model.NewName("stamp"), Lower: stamp, Upper: stamp})
}

// labels spells each vertex in letters and digits, so that underscores can part the pieces of a name.
// A name of that kind stays as it is; any other keeps what it can, and gets its position.
func labels(vertices []problem.Vertex) []string {
	labels := make([]string, len(vertices))
	taken := make(map[string]bool, len(vertices))
	for v, vertex := range vertices {
		if len(vertex.Name) <= longestLabel && lettersAndDigits(vertex.Name) == vertex.Name {
			labels[v], taken[vertex.Name] = vertex.Name, true
		}
	}
	for v, vertex := range vertices {
		if vertex.IsEdge {
			vertex.Name = strings.Replace(vertex.Name, problem.Link, "to", 1)
			if label := lettersAndDigits(vertex.Name); len(label) <= longestLabel && !taken[label] {
				labels[v], taken[label] = label, true
			}
		}
		for number := v + 1; labels[v] == ""; number += len(vertices) {
			stem, suffix := lettersAndDigits(vertex.Name), "V"+strconv.Itoa(number)
			if label := stem[:min(len(stem), longestLabel-len(suffix))] + suffix; !taken[label] {
				labels[v], taken[label] = label, true
			}
		}
	}
	return labels
}

// choiceLabels are the labels in the names of the binaries, where an edge has those of its two ends.
func choiceLabels(g *problem.Graph, labels []string) []string {
	if !slices.ContainsFunc(g.Vertices, func(vertex problem.Vertex) bool { return vertex.IsEdge }) {
		return labels
	}
	labels, byName := slices.Clone(labels), map[string]string{}
	for v, vertex := range g.Vertices {
		byName[vertex.Name] = labels[v]
	}
	for v := range labels {
		if ends := g.Named(v).Edge; byName[ends[0]] != "" && byName[ends[1]] != "" {
			labels[v] = byName[ends[0]] + "_" + byName[ends[1]]
		}
	}
	return labels
}

func lettersAndDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return -1
	}, text)
}
