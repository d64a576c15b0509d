package explain

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// Sentences puts the explanation in words. The first gives the load.
func (e *Explanation) Sentences() []string {
	all := []string{e.ofLoad(), e.ofMembers(), e.ofShare(), e.ofGroups(), e.ofBottleneck(), e.ofSenders(), e.ofCutOff()}
	return slices.DeleteFunc(all, func(sentence string) bool { return sentence == "" })
}

// percent rounds a part that is neither none nor all to neither.
func percent(part, whole int64) string {
	share := math.Round(100 * float64(part) / float64(whole))
	if part > 0 && part < whole {
		share = min(max(share, 1), 99)
	}
	return fmt.Sprintf("%.0f%%", share)
}

func (e *Explanation) ofLoad() string {
	const load = "the flow that must pass through"
	key, subject := message.Name(e.Key), "Removing "+message.InWords(problem.Join(e.Removed, e.RemovedEdges))
	switch {
	case len(e.Members) == 0:
		return fmt.Sprintf("With nothing removed, %s %s is %d.", load, key, e.Load)
	case e.Effect > 0:
		return fmt.Sprintf("%s raises %s %s from %d to %d.", subject, load, key, e.InitialLoad, e.Load)
	case e.Effect < 0:
		return fmt.Sprintf("%s lowers %s %s from %d to %d.", subject, load, key, e.InitialLoad, e.Load)
	}
	return fmt.Sprintf("%s leaves %s %s at %d.", subject, load, key, e.Load)
}

func (e *Explanation) ofShare() string {
	text := fmt.Sprintf("The key carries %.3g%% of all flow", 100*e.Share.After)
	if len(e.Members) > 0 {
		text += fmt.Sprintf(", where it carried %.3g%% before", 100*e.Share.Before)
	}
	return text + "."
}

func (e *Explanation) ofMembers() string {
	if len(e.Members) < 2 {
		return ""
	}
	var idle []string
	var alone int64
	for _, member := range e.Members {
		alone += member.Alone
		if member.Loss <= 0 {
			idle = append(idle, member.String())
		}
	}
	switch {
	case len(idle) > 0:
		return fmt.Sprintf("No load is lost by putting back %s, one at a time.", message.InWords(idle))
	case e.Effect > alone:
		return fmt.Sprintf("They work together: one by one their effects add up to %+d, against %+d as a set.", alone, e.Effect)
	case e.Effect < alone:
		return fmt.Sprintf("Their effects overlap: one by one they add up to %+d, against %+d as a set.", alone, e.Effect)
	}
	return "Their effects simply add up."
}

func (e *Explanation) ofGroups() string {
	switch len(e.Groups) {
	case 0:
		return "The key has no neighbours."
	case 1:
		return "No group has the key as its only link."
	}
	text := fmt.Sprintf("The key is the only link between %d groups", len(e.Groups))
	if e.InitialGroups < 2 {
		text += ", which were one before"
	} else if e.InitialGroups != len(e.Groups) {
		text += fmt.Sprintf(", where there were %d before", e.InitialGroups)
	}
	if e.Load > 0 {
		text += fmt.Sprintf("; the flow between them is %s of the load", percent(e.LoadBetweenGroups, e.Load))
	}
	return text + "."
}

func (e *Explanation) ofBottleneck() string {
	const mostNamedTies = 3
	b := e.Bottleneck
	if b == nil {
		return ""
	}
	ties := message.Count(len(b.Ties), "tie")
	if len(b.Ties) <= mostNamedTies {
		var named []string
		for _, tie := range b.Ties {
			named = append(named, message.Name(tie[0])+" -- "+message.Name(tie[1]))
		}
		ties += " (" + strings.Join(named, "; ") + ")"
	}
	return fmt.Sprintf("Beside the key, %d vertices (%s) reach the other %d of their group by only %s; the flow between these two sides is %s of the load.",
		len(b.Vertices), message.InWords(b.Vertices), len(e.Groups[0].Vertices)-len(b.Vertices), ties,
		percent(b.Load, e.Load))
}

func (e *Explanation) ofSenders() string {
	var sending, gaining, fresh int
	for _, sender := range e.Senders {
		if sender.Load > 0 {
			sending++
		}
		if sender.Load > sender.InitialLoad {
			gaining++
		}
		if sender.InitialLoad == 0 {
			fresh++
		}
	}
	if sending == 0 {
		return ""
	}
	text := fmt.Sprintf("%d vertices send flow through the key", sending)
	if len(e.Members) > 0 {
		text += fmt.Sprintf(", %d of them more than before", gaining)
	}
	if fresh > 0 {
		text += fmt.Sprintf(" and %d for the first time", fresh)
	}
	return text + "."
}

func (e *Explanation) ofCutOff() string {
	switch len(e.CutOff) {
	case 0:
		if len(e.Members) == 0 {
			return ""
		}
		return "No one is cut off."
	case 1:
		return "One vertex is cut off from the key altogether: " + message.Name(e.CutOff[0]) + "."
	}
	return fmt.Sprintf("%d vertices are cut off from the key altogether: %s.", len(e.CutOff), message.InWords(e.CutOff))
}
