package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
)

func (e explanation) print(out *console, shown int) error {
	for _, sentence := range []string{e.ofLoad(), e.ofProof(), e.ofMembers(), e.ofGroups(), e.ofBottleneck(), e.ofSenders(), e.ofCutOff()} {
		if sentence != "" {
			out.sentence(sentence)
		}
	}
	for _, t := range []*printedTable{e.memberTable(), e.senderTable(shown), e.groupTable(shown)} {
		if len(t.rows) == 1 {
			continue
		}
		out.blankLine()
		if err := t.print(out); err != nil {
			return err
		}
	}
	return nil
}

// percent rounds a part that is neither none nor all to neither.
func percent(part, whole int64) string {
	share := math.Round(100 * float64(part) / float64(whole))
	if part > 0 && part < whole {
		share = min(max(share, 1), 99)
	}
	return fmt.Sprintf("%.0f%%", share)
}

func (e explanation) ofLoad() string {
	const load = "the flow that must pass through"
	key, subject := message.Name(e.Key), "Removing "+inWords(e.Removed)
	switch {
	case len(e.Removed) == 0:
		return fmt.Sprintf("With nothing removed, %s %s is %d.", load, key, e.Load)
	case e.Effect > 0:
		return fmt.Sprintf("%s raises %s %s from %d to %d.", subject, load, key, e.InitialLoad, e.Load)
	case e.Effect < 0:
		return fmt.Sprintf("%s lowers %s %s from %d to %d.", subject, load, key, e.InitialLoad, e.Load)
	}
	return fmt.Sprintf("%s leaves %s %s at %d.", subject, load, key, e.Load)
}

func (e explanation) ofProof() string {
	switch e.Status {
	case "":
		return ""
	case lomaxc.Optimal:
		return fmt.Sprintf("It is proven that no allowed set within the budget of %d does better.", *e.Budget)
	}
	text := fmt.Sprintf("That is the best found within the budget of %d, and not proven (%s)", *e.Budget, describeStop(e.Stop))
	if e.Bound != nil {
		text += fmt.Sprintf("; no set exceeds %d", *e.Bound)
	}
	return text + "."
}

func (e explanation) ofMembers() string {
	if len(e.Members) < 2 {
		return ""
	}
	var idle []string
	var alone int64
	for _, member := range e.Members {
		alone += member.Alone
		if member.Loss <= 0 {
			idle = append(idle, member.Vertex)
		}
	}
	switch {
	case len(idle) > 0:
		return fmt.Sprintf("No load is lost by putting back %s, one at a time.", inWords(idle))
	case e.Effect > alone:
		return fmt.Sprintf("They work together: one by one their effects add up to %+d, against %+d as a set.", alone, e.Effect)
	case e.Effect < alone:
		return fmt.Sprintf("Their effects overlap: one by one they add up to %+d, against %+d as a set.", alone, e.Effect)
	}
	return "Their effects simply add up."
}

func (e explanation) ofGroups() string {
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

func (e explanation) ofBottleneck() string {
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
		len(b.Vertices), inWords(b.Vertices), len(e.Groups[0].Vertices)-len(b.Vertices), ties, percent(b.Load, e.Load))
}

func (e explanation) ofSenders() string {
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
	if len(e.Removed) > 0 {
		text += fmt.Sprintf(", %d of them more than before", gaining)
	}
	if fresh > 0 {
		text += fmt.Sprintf(" and %d for the first time", fresh)
	}
	return text + "."
}

func (e explanation) ofCutOff() string {
	switch len(e.CutOff) {
	case 0:
		if len(e.Removed) == 0 {
			return ""
		}
		return "No one is cut off."
	case 1:
		return "One vertex is cut off from the key altogether: " + message.Name(e.CutOff[0]) + "."
	}
	return fmt.Sprintf("%d vertices are cut off from the key altogether: %s.", len(e.CutOff), inWords(e.CutOff))
}

func (e explanation) memberTable() *printedTable {
	t := newTable("removed", "loss if put back", "effect alone")
	for _, member := range e.Members {
		t.row(vertexCell(member.Vertex), number(member.Loss), signed(member.Alone))
	}
	return t
}

func (e explanation) senderTable(shown int) *printedTable {
	t := newTable("sender", "load", "before", "change")
	senders := slices.DeleteFunc(slices.Clone(e.Senders), func(sender lomaxc.Sender) bool { return sender.Load == 0 })
	var rest lomaxc.Sender
	for i, sender := range senders {
		if i < shown {
			t.row(vertexCell(sender.Vertex), number(sender.Load), number(sender.InitialLoad), signed(sender.Load-sender.InitialLoad))
		} else {
			rest.Load, rest.InitialLoad = rest.Load+sender.Load, rest.InitialLoad+sender.InitialLoad
		}
	}
	if len(senders) > shown {
		t.row(moreCell(len(senders)-shown), number(rest.Load), number(rest.InitialLoad), signed(rest.Load-rest.InitialLoad))
	}
	return t
}

func moreCell(rows int) cell { return word(fmt.Sprintf("(%d more)", rows)) }

func (e explanation) groupTable(shown int) *printedTable {
	t := newTable("group", "size", "load", "vertices")
	var restSize, restLoad int64
	for i, group := range e.Groups {
		if size := int64(len(group.Vertices)); i >= shown {
			restSize, restLoad = restSize+size, restLoad+group.Load
		} else if len(e.Groups) > 1 {
			t.row(number(int64(i+1)), number(size), number(group.Load), word(inWords(group.Vertices)))
		}
	}
	if restSize > 0 {
		t.row(moreCell(len(e.Groups)-shown), number(restSize), number(restLoad))
	}
	return t
}

// vertexTable has all that the other tables say, in a row for each vertex that is removed, cut off or in a group.
func (e explanation) vertexTable() *printedTable {
	t := newTable("vertex", "role", "load", "initial load", "loss", "effect alone", "group")
	senders := map[string]lomaxc.Sender{}
	for _, sender := range e.Senders {
		senders[sender.Vertex] = sender
	}
	add := func(name, role string, loss, alone, group cell) {
		t.row(vertexCell(name), word(role), number(senders[name].Load), number(senders[name].InitialLoad), loss, alone, group)
	}
	for _, member := range e.Members {
		add(member.Vertex, "removed", number(member.Loss), signed(member.Alone), cell{})
	}
	for i, group := range e.Groups {
		for _, name := range group.Vertices {
			add(name, "connected", cell{}, cell{}, number(int64(i+1)))
		}
	}
	for _, name := range e.CutOff {
		add(name, "cut_off", cell{}, cell{}, cell{})
	}
	return t
}
