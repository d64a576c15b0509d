package main

import (
	"fmt"
	"strconv"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/support/safetext"
)

func printResult(out *console, result *lomaxc.Result, asJSON bool) error {
	for _, note := range result.Notes {
		out.note(note)
	}
	if asJSON {
		return out.json().Encode(result)
	}
	out.field("key", safetext.Name(result.Key))
	out.field("budget", strconv.FormatInt(result.Budget, 10))
	printRemoval(out, result.Removed, result.Load, result.InitialLoad)
	out.field("status", describeStatus(result))
	method := string(result.Method)
	if result.Solver != nil {
		method += " on " + safetext.Line(*result.Solver)
	}
	if result.Iterations != nil {
		method += ", " + count(*result.Iterations, "iteration")
	}
	out.field("method", fmt.Sprintf("%s, %.2f s", method, result.Seconds))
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
	return safetext.List(names)
}

func describeStatus(result *lomaxc.Result) string {
	if result.Status == lomaxc.Optimal {
		return "optimal"
	}
	status := "feasible, not proven optimal"
	if result.Stop != lomaxc.Completed {
		status += "; " + describeStop(result.Stop)
	}
	if result.Bound != nil {
		status += fmt.Sprintf("; no set exceeds %d", *result.Bound)
	}
	return status
}

func describeStop(stop lomaxc.Stop) string {
	if stop == lomaxc.TimeLimit {
		return "stopped at the time limit"
	}
	return string(stop)
}

// count puts a number before a noun whose plural takes an s.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
