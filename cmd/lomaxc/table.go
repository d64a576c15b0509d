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
	if out.wantsCSV {
		return t.printCSV(out)
	}
	widths := make([]int, len(t.rows[0]))
	for _, row := range t.rows {
		for i, c := range row {
			widths[i] = max(widths[i], message.Columns(c.text))
		}
	}
	for _, row := range t.rows {
		var line string
		for i, c := range row {
			line += out.screen.paint(c.style, c.text) + strings.Repeat(" ", 2+widths[i]-message.Columns(c.text))
		}
		fmt.Fprintln(out.stdout, strings.TrimRight(line, " "))
	}
	return nil
}

func (t *printedTable) printCSV(out *console) error {
	records := make([][]string, len(t.rows))
	for i, row := range t.rows {
		for _, c := range row {
			records[i] = append(records[i], c.csv)
		}
	}
	return csv.NewWriter(out.stdout).WriteAll(records)
}
