package table

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

// characterCode is how a workbook spells a character that XML cannot hold.
var characterCode = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// sheetReader reads the rows of a worksheet one at a time. The library excelize would not do: its stream of rows hides
// the kind of each cell and ends in silence at damaged XML, and a whole sheet takes it half as long again.
type sheetReader struct {
	xml     *scan.XMLReader
	strings []string
	started bool
	number  int // of the current row
	cells   []string
	// extent counts cells, gaps between them and the shared text they stand for, none of which the
	// size of the file bounds.
	extent int
}

func newSheetReader(document scan.XML, shared []string) *sheetReader {
	return &sheetReader{xml: document.Reader(), strings: shared}
}

func (s *sheetReader) next() (r row, found bool, err error) {
	x := s.xml
	visitRow := func() error {
		if err := s.readRow(); err != nil {
			return err
		}
		r.line = s.number
		if r.fill(s.cells) {
			return errStop
		}
		return nil
	}
	if !s.started {
		s.started = true
		// errStop leaves the reader inside sheetData, where later calls go on.
		err = x.Children(func() error {
			return x.Each("sheetData", func() error { return x.Each("row", visitRow) })
		})
	} else if len(x.Open) == 2 {
		err = x.Each("row", visitRow)
	}
	var fault cellError
	switch {
	case err == nil || errors.Is(err, errStop):
		return r, err != nil, nil
	case errors.As(err, &fault):
		return r, false, scan.ErrorAt(s.number, string(fault))
	}
	return r, false, errors.New("the sheet is damaged: " + err.Error())
}

// cellError is a fault in what a cell holds, as opposed to one in the XML.
type cellError string

func (e cellError) Error() string { return string(e) }

func (s *sheetReader) readRow() error {
	x := s.xml
	s.number++
	if n, ok := scan.Digits(x.Attribute("r")); ok && n < 1<<30 {
		s.number = int(n)
	}
	s.cells = s.cells[:0]
	column := -1
	return x.Each("c", func() error {
		reference := x.Attribute("r")
		column++
		if reference != "" {
			column = columnIndex(reference)
		}
		if column < len(s.cells) || column >= scan.MaxColumns {
			return errors.New("the cell " + scan.Quote(reference) + " is out of place")
		}
		value, err := s.cellValue(reference)
		if value == "" || err != nil {
			return err
		}
		s.extent += column - len(s.cells) + len(value)
		if s.extent > files.MaxBytes {
			return cellError(files.ErrTooLarge.Error() + " as a table")
		}
		for len(s.cells) < column {
			s.cells = append(s.cells, "")
		}
		s.cells = append(s.cells, value)
		return nil
	})
}

// columnIndex reads the letters of a reference such as AB12, counting from 0.
func columnIndex(reference string) int {
	n := 0
	for i := 0; i < len(reference) && n <= scan.MaxColumns && 'A' <= reference[i] && reference[i] <= 'Z'; i++ {
		n = 26*n + int(reference[i]-'A') + 1
	}
	return n - 1
}

func (s *sheetReader) cellValue(reference string) (string, error) {
	x := s.xml
	kind := x.Attribute("t")
	var value string
	var hasFormula bool
	err := x.Children(func() (err error) {
		switch {
		case x.Is("v"):
			value, err = x.Text()
		case x.Is("is"):
			value, err = richText(x)
		case x.Is("f"):
			hasFormula = true
		}
		return err
	})
	value = scan.Trim(value)
	switch {
	case err != nil:
		return "", err
	case value == "" && hasFormula && kind != "str":
		return "", cellError("the formula in " + scan.Quote(reference) + " has no stored result; open the workbook in a spreadsheet and save it")
	case value == "":
		return "", nil
	case kind == "s":
		if i, ok := scan.Digits(value); ok && i < int64(len(s.strings)) {
			return s.strings[i], nil
		}
		return "", errors.New("the cell " + scan.Quote(reference) + " refers to text that is not there")
	case kind == "b":
		return strings.ToUpper(strconv.FormatBool(value != "0")), nil
	case kind == "e" && !scan.IsMissing(value):
		return "", cellError("the cell " + scan.Quote(reference) + " holds the error " + scan.Quote(value))
	case kind == "" || kind == "n":
		return shownNumber(value), nil
	}
	return value, nil
}

// shownNumber rounds to the 15 digits that a spreadsheet shows, so that 2.9999999999999996 is 3.
func shownNumber(stored string) string {
	if _, plain := scan.Digits(stored); plain {
		return stored
	}
	value, ok := scan.Number(stored)
	if !ok || !strings.ContainsAny(stored, ".eE") {
		return stored
	}
	return strconv.FormatFloat(value, 'g', 15, 64)
}

// richText joins the runs of a string, without the phonetic hints that Japanese text carries.
func richText(x *scan.XMLReader) (string, error) {
	var text strings.Builder
	var visit func() error
	visit = func() error {
		if x.Is("r") {
			return x.Children(visit)
		} else if !x.Is("t") {
			return nil
		}
		run, err := x.Text()
		text.WriteString(run)
		return err
	}
	err := x.Children(visit)
	if !strings.Contains(text.String(), "_x") {
		return scan.Trim(text.String()), err
	}
	return scan.Trim(characterCode.ReplaceAllStringFunc(text.String(), func(code string) string {
		n, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(n))
	})), err
}
