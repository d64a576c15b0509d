package lomaxc_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/dsl"
	"github.com/lomaxc/lomaxc/emit/ampl"
	"github.com/lomaxc/lomaxc/emit/lp"
	"github.com/lomaxc/lomaxc/emit/mps"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

func Example() {
	model, err := lomaxc.OpenReader(strings.NewReader(`
		graph {
			hub -- {north, south}
			north -- {ferry, bridge}
			south -- {ferry, bridge}
		}
		key hub
		budget 1`), "crossings.lomax", lomaxc.OpenOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := lomaxc.Solve(context.Background(), model.Problem, lomaxc.SolveOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Removed, result.InitialLoad, result.Load)
	// Output: optimal [ferry] 1 3
}

func courier() *lomaxc.Model {
	return must(lomaxc.Open("examples/courier.lomax", lomaxc.OpenOptions{}))
}

// must stands for a caller's handling of errors.
func must[T comparable](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func ExampleOpenReader_diagnostics() {
	_, err := lomaxc.OpenReader(strings.NewReader("graph { Ann -- Bob }\nkey Anne"), "slip.lomax", lomaxc.OpenOptions{})
	_, isBadInput := errors.AsType[*problem.InputError](err)
	if mistakes, inModel := errors.AsType[*dsl.Error](err); inModel {
		fmt.Println(isBadInput, mistakes.Diagnostics[0].Line, mistakes.Diagnostics[0].Code)
	}
	// Output: true 2 E201
}

func ExampleSolve_checkpoint() {
	dir := must(os.MkdirTemp("", "proof"))
	defer func() { check(os.RemoveAll(dir)) }()
	ctx, cancel := context.WithTimeout(context.Background(), time.Hour)
	defer cancel()
	options := lomaxc.SolveOptions{Search: lomaxc.SearchOptions{Checkpoint: filepath.Join(dir, "search.json")}}
	result, err := lomaxc.Solve(ctx, courier().Problem, options)
	if failure, hasRun := errors.AsType[*lomaxc.RunError](err); hasRun {
		result, err = failure.Result, nil // the best set before the failure
	}
	check(err)
	fmt.Println(result.Status, result.Removed, result.Load)
	// Output: optimal [Ivo Jun] 76
}

func ExampleLoad() {
	model := courier()
	removed, err := model.Find("Ivo", "Jun")
	check(err)
	fmt.Println(must(lomaxc.Load(context.Background(), model.Problem, removed...)))
	// Output: 76
}

func ExampleRank() {
	p := courier().Problem
	best := must(lomaxc.Rank(context.Background(), p, lomaxc.SolveOptions{})).Removals[0]
	fmt.Println(p.Vertices[best.Vertex].Name, best.Load)
	// Output: Ivo 64
}

func ExampleRankKeys() {
	best := must(lomaxc.RankKeys(context.Background(), courier().Problem, lomaxc.SolveOptions{})).Results[0]
	fmt.Println(best.Key, best.Effect)
	// Output: Courier 48
}

func ExampleCheck() {
	report := must(lomaxc.Check(context.Background(), courier(), lomaxc.ModelOptions{}))
	fmt.Println(report.Graph.Vertices, report.Graph.Edges, report.Graph.Components, *report.Key)
	// Output: 11 28 1 Courier
}

func ExampleExplain() {
	model := courier()
	removed, err := model.Find("Ivo", "Jun")
	check(err)
	explanation := must(lomaxc.Explain(context.Background(), model.Problem, lomaxc.SolveOptions{}, removed...))
	fmt.Println(explanation.Effect, len(explanation.Groups))
	// Output: 48 2
}

func ExampleDraw() {
	model := courier()
	removed, err := model.Find("Ivo", "Jun")
	check(err)
	var svg strings.Builder
	check(lomaxc.Draw(&svg, model.Problem, lomaxc.DrawOptions{}, removed...))
	fmt.Println(strings.Split(svg.String(), "\n")[1])
	// Output: <title>Removing Ivo and Jun raises the load of Courier from 28 to 76</title>
}

func ExamplePlot() {
	results, err := lomaxc.Sweep(context.Background(), courier().Problem, lomaxc.SolveOptions{})
	check(err)
	var svg strings.Builder
	check(lomaxc.Plot(&svg, results))
	fmt.Println(strings.Split(svg.String(), "\n")[1])
	// Output: <title>The best load of Courier at each budget</title>
}

func ExampleCompare() {
	dir := must(os.MkdirTemp("", "study"))
	defer func() { check(os.RemoveAll(dir)) }()
	study := lomaxc.Study{
		Instances: []lomaxc.Instance{{Name: "courier", Problem: courier().Problem}},
		Methods:   []lomaxc.Method{lomaxc.Search, lomaxc.Brute},
	}
	comparison := must(lomaxc.Compare(context.Background(), dir, study, lomaxc.CompareOptions{}))
	check(comparison.Err())
	for _, column := range comparison.Columns {
		fmt.Println(column.Label, column.Solved)
	}
	// Output:
	// search 1
	// brute 1
}

func ExampleEmit() {
	model := courier()
	emitted := must(lomaxc.Emit(context.Background(), "m.lp", model.Problem, lomaxc.EmitOptions{Inputs: model.Files}))
	check(exec.Command("highs", emitted.Files[0], "--solution_file", "m.sol").Run())
	nameMap, solution := must(os.Open(emitted.Map)), must(os.Open("m.sol"))
	result := must(lomaxc.Decode(nameMap, solution, lomaxc.DecodeOptions{}))
	check(errors.Join(nameMap.Close(), solution.Close()))
	fmt.Println(result.Removed)
}

func ExampleEmitTo() {
	options := lomaxc.EmitOptions{Model: lomaxc.ModelOptions{Formulation: lomaxc.Thesis}}
	emitted := must(lomaxc.EmitTo(context.Background(), io.Discard, courier().Problem, options))
	fmt.Println(emitted.Formulation, emitted.Format)
	// Output: thesis lp
}

// The writers and the solvers take any linear model.
func Example_linearModel() {
	model := &ir.Model{Maximize: true}
	x := model.AddColumn(ir.Column{Name: model.NewName("x"), Upper: 9, Cost: 1, Integer: true})
	model.AddTerm(x, 2)
	model.EndRow(model.NewName("room"), ir.AtMost, 7)
	check(errors.Join(lp.Write(os.Stdout, model), mps.Write(os.Stdout, model, mps.Options{}), ampl.WriteScalar(os.Stdout, model)))

	solver := must(solvers.Find("highs", ""))
	result := must(solver.Solve(context.Background(), model, solvers.Options{AbsoluteGap: 0.99}))
	fmt.Println(result.Stop, result.Status, result.Values, result.Objective, result.Bound, result.Duals)
}
