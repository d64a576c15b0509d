package main

import (
	"fmt"
	"slices"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
)

func (e explanation) print(out *console, shown int) error {
	for _, sentence := range slices.Insert(e.Sentences(), 1, e.ofProof()) {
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
			t.row(number(int64(i+1)), number(size), number(group.Load), word(message.InWords(group.Vertices)))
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
