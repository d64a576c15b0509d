package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

func printResult(out *console, result *lomaxc.Result) error {
	result.Notes, result.Warnings = out.remark(result.Notes, result.Warnings)
	if out.wantsJSON {
		return out.json().Encode(result)
	}
	if out.wantsCSV && len(result.Alternatives) == 0 {
		return resultTable(result).print(out)
	}
	out.field("key", message.Name(result.Key))
	out.field("budget", strconv.FormatInt(result.Budget, 10))
	if result.Target != nil {
		out.field("target", strconv.FormatInt(*result.Target, 10))
	}
	if result.Status.HasSet() {
		printRemoval(out, result.Members(), result.Load, result.InitialLoad)
	}
	if result.Status.HasSet() && result.Target != nil {
		out.field("cost", strconv.FormatInt(result.Cost, 10))
	}
	if result.ModelLoad != nil {
		out.field("column load", fmt.Sprintf("%.10g in the solution; it is exact only where the objective pushes it up", *result.ModelLoad))
	}
	out.field("status", out.screen.paint(statusStyle(result.Status), describeStatus(result)))
	if result.Proof == string(lomaxc.Search) {
		out.field("proof", "by the built-in search, not by the solver")
	}
	if result.Shards != nil {
		out.field("shards", fmt.Sprintf("%d of %d finished", result.Shards.Finished, result.Shards.Total))
	}
	if result.Searched > 0 {
		out.field("searched", fmt.Sprintf("about %.1f%%", 100*result.Searched))
	}
	if result.LPBound != nil {
		out.field("LP bound", describeRelaxation(result))
	}
	if result.Formulation != "" {
		out.field("formulation", describeFormulation(result.Formulation, result.SetsEvaluated))
	}
	method := string(result.Method)
	if result.Solver != nil {
		method += " on " + message.Line(*result.Solver)
	}
	if result.Iterations != nil {
		method += ", " + message.Count(*result.Iterations, "iteration")
	}
	out.field("method", fmt.Sprintf("%s, %.2f s", method, result.Seconds))
	if len(result.Alternatives) == 0 {
		return nil
	}
	return printAlternatives(out, result)
}

func printAlternatives(out *console, result *lomaxc.Result) error {
	verdict := "not proven: a set that is not listed may beat these"
	if *result.AlternativesProven {
		verdict = "proven: no set that is not listed beats any of these"
	}
	out.field("alternatives", message.Count(len(result.Alternatives), "set")+", "+verdict)
	out.blankLine()
	if out.wantsCSV && !*result.AlternativesProven {
		out.note(verdict)
	}
	t := newTable("rank", "load", "effect", "removed")
	for i, alternative := range result.Alternatives {
		t.row(number(int64(i+1)), number(alternative.Load), signed(alternative.Load-result.InitialLoad),
			setCell(problem.Join(alternative.Removed, alternative.RemovedEdges)))
	}
	return t.print(out)
}

// resultTable has a row for each result.
func resultTable(results ...*lomaxc.Result) *printedTable {
	t := newTable("key", "effect", "load", "initial load", "bound", "status", "removed")
	for _, result := range results {
		figures := figuresOf(result)
		t.row(vertexCell(result.Key), figures.effect, figures.load, number(result.InitialLoad), figures.bound, statusCell(result.Status), figures.removed)
		if result.Target != nil { // only solve has one, and it has one result
			t.extend(0, word("target"), word("cost"))
			t.extend(1, number(*result.Target), figures.cost)
		}
	}
	return t
}

// figures are the cells that a result without a set leaves empty.
type figures struct{ load, effect, bound, cost, removed cell }

func figuresOf(result *lomaxc.Result) figures {
	if !result.Status.HasSet() {
		return figures{removed: cell{text: "-"}}
	}
	f := figures{cost: number(result.Cost), load: number(result.Load), effect: number(result.Effect),
		removed: setCell(result.Members())}
	if result.Bound != nil {
		f.bound = number(*result.Bound)
	}
	return f
}

func statusStyle(status lomaxc.Status) style {
	return map[lomaxc.Status]style{lomaxc.Optimal: green, lomaxc.Feasible: yellow, lomaxc.Infeasible: red, lomaxc.Unknown: red}[status]
}

var errNoSet = errors.New("no allowed set")

// requireSet gives the error with which a command ends once it has printed a result that has no set.
func requireSet(result *lomaxc.Result) error {
	switch {
	case result.Status == lomaxc.Infeasible && result.Target != nil && result.Bound != nil:
		return fmt.Errorf("%w reaches the target of %d; none exceeds %d", errNoSet, *result.Target, *result.Bound)
	case result.Status == lomaxc.Unknown && result.Target != nil:
		return fmt.Errorf("%w that reaches the target of %d was found, though there may be one", errNoSet,
			*result.Target)
	case result.Status == lomaxc.Infeasible:
		return fmt.Errorf("%w exists; %s", errNoSet, message.Clash(result.Clash))
	case result.Status == lomaxc.Unknown:
		return fmt.Errorf("%w was found before the run stopped, though there may be one", errNoSet)
	}
	return nil
}

func printRemoval(out *console, removed []string, load, initial int64) {
	out.field("remove", listOrNothing(removed))
	if len(removed) == 0 {
		out.field("load", strconv.FormatInt(load, 10))
	} else {
		out.field("load", fmt.Sprintf("%d (initially %d, effect %+d)", load, initial, load-initial))
	}
}

func listOrNothing(names []string) string {
	if len(names) == 0 {
		return "(nothing)"
	}
	return message.List(names)
}

func describeStatus(result *lomaxc.Result) string {
	status := "feasible, not proven optimal"
	switch result.Status {
	case lomaxc.Optimal, lomaxc.Infeasible:
		return string(result.Status)
	case lomaxc.Unknown:
		status = "unknown, as no allowed set was found"
		if result.Target != nil {
			status += " that reaches the target"
		}
	}
	if result.Stop != lomaxc.Completed {
		status += "; " + describeStop(result.Stop)
	}
	if result.CostBound != nil {
		status += fmt.Sprintf("; the target takes a cost of at least %d", *result.CostBound)
	} else if result.Bound != nil {
		status += fmt.Sprintf("; no set exceeds %d", *result.Bound)
	}
	return status
}

func describeFormulation(formulation lomaxc.Formulation, setsEvaluated *int64) string {
	text := message.Line(string(formulation))
	if setsEvaluated != nil && *setsEvaluated > 0 {
		text += ", for which lomaxc itself evaluated " + message.Count(int(*setsEvaluated), "set")
	}
	return text
}

func describeRelaxation(result *lomaxc.Result) string {
	text := strconv.FormatFloat(math.Round(*result.LPBound*1e3)/1e3, 'f', -1, 64)
	if result.RootGap != nil {
		text += fmt.Sprintf(" (root gap %.1f%% to this load)", 100**result.RootGap)
	}
	return text
}

func describeStop(stop lomaxc.Stop) string {
	if stop == lomaxc.TimeLimit {
		return "stopped at the time limit"
	}
	return string(stop)
}
