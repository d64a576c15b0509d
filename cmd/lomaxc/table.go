package main

import (
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/message"
)

// printedTable is aligned for people, or is CSV under --csv.
type printedTable struct{ rows [][]cell }

// cell has a form for each.
type cell struct {
	text, csv string
	style     style
}

func number(n int64) cell { return word(strconv.FormatInt(n, 10)) }

func signed(n int64) cell { return cell{text: fmt.Sprintf("%+d", n), csv: strconv.FormatInt(n, 10)} }

// word is for lomaxc's own text, and usersText for any other.
func word(text string) cell { return cell{text: text, csv: text} }

func usersText(text string) cell {
	return cell{text: message.Line(text), csv: message.Cell(message.Line(text))}
}

func vertexCell(name string) cell { return cell{text: message.Name(name), csv: usersText(name).csv} }

func setCell(names []string) cell {
	return cell{text: listOrNothing(names), csv: message.Cell(message.List(names))}
}

func statusCell(status lomaxc.Status) cell {
	return cell{string(status), string(status), statusStyle(status)}
}

// newTable takes the headers as people read them. CSV has underscores for their spaces.
func newTable(headers ...string) *printedTable {
	var header []cell
	for _, text := range headers {
		header = append(header, cell{text, strings.ReplaceAll(text, " ", "_"), bold})
	}
	return &printedTable{[][]cell{header}}
}

func (t *printedTable) row(cells ...cell) { t.rows = append(t.rows, cells) }

func (t *printedTable) print(out *console) error {
	texts, records := make([][]string, len(t.rows)), make([][]string, len(t.rows))
	for i, row := range t.rows {
		for _, c := range row {
			texts[i], records[i] = append(texts[i], out.screen.paint(c.style, c.text)), append(records[i], c.csv)
		}
	}
	if out.wantsCSV {
		return csv.NewWriter(out.stdout).WriteAll(records)
	}
	fmt.Fprint(out.stdout, message.Aligned(texts))
	return nil
}
