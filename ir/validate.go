package ir

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
)

const longestName = 100

// keywords have a meaning of their own in LP or MPS files. HiGHS and CBC reject or misread a row or
// column of such a name, and "obj" is what the writers call the objective.
var keywords = []string{
	"bin", "binaries", "binary", "bnd", "bound", "bounds", "columns", "free", "gen", "general", "generals",
	"integer", "integers", "marker", "max", "maximise", "maximize", "maximum", "min", "minimise", "minimize",
	"minimum", "name", "obj", "objsense", "ranges", "rhs", "rows", "semi", "semis", "sos", "st", "subject", "such",
}

// Validate names the first thing that a solver would misread without a word: a number that is not
// finite, a column repeated in a row, or a name that breaks the rules of Name. It takes names to be
// unique.
func (m *Model) Validate() error {
	if !isWord(m.Name) {
		return fmt.Errorf("the model's name %q is not made of ASCII letters, digits and underscores", m.Name)
	}
	for _, check := range []func() error{m.validateNames, m.validateColumns, m.validateRows} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (m *Model) validateColumns() error {
	for column, cost := range m.Cost {
		if !isFinite(cost) {
			return fmt.Errorf("column %s has the cost %v", m.ColumnName(column), cost)
		}
		lower, upper := m.Lower[column], m.Upper[column]
		if !(lower <= upper && lower <= math.MaxFloat64 && upper >= -math.MaxFloat64) { // written so that NaN fails
			return fmt.Errorf("column %s has the bounds [%v, %v]", m.ColumnName(column), lower, upper)
		}
	}
	return nil
}

func (m *Model) validateRows() error {
	lastRow := make([]int32, m.Columns()) // counted from 1
	for row, rhs := range m.RHS {
		if !isFinite(rhs) {
			return fmt.Errorf("row %s has the right-hand side %v", m.RowName(row), rhs)
		}
		columns, coefficients := m.Row(row)
		for i, column := range columns {
			switch {
			case column < 0 || int(column) >= len(lastRow):
				return fmt.Errorf("row %s uses column %d, which does not exist", m.RowName(row), column)
			case lastRow[column] == int32(row+1):
				return fmt.Errorf("row %s uses %s twice", m.RowName(row), m.ColumnName(int(column)))
			case !isFinite(coefficients[i]):
				return fmt.Errorf("row %s gives %s the coefficient %v", m.RowName(row), m.ColumnName(int(column)), coefficients[i])
			}
			lastRow[column] = int32(row + 1)
		}
	}
	return nil
}

// validateNames judges each part once, and spells out only the names that their parts leave in doubt.
func (m *Model) validateNames() error {
	if len(m.parts) == 0 && m.Columns()+m.Rows() > 0 {
		return fmt.Errorf("the model's %d columns and %d rows have no names", m.Columns(), m.Rows())
	}
	traits := make([]struct{ startsWell, inNoKeyword bool }, len(m.parts))
	for i := range m.parts {
		part := string(m.appendName(nil, Name{Part(i)}))
		if !isWord(part) {
			return fmt.Errorf("the name part %q is not made of ASCII letters, digits and underscores", part)
		}
		traits[i].startsWell = startFault(part) == "" && !isPrefixFold(part, "inf") && !isPrefixFold(part, "nan")
		traits[i].inNoKeyword = strings.ContainsAny(part, "_0123456789")
	}
	for _, names := range [][]Name{m.columnNames, m.rowNames} {
		for _, name := range names {
			first, second := traits[name[0]], traits[name[1]]
			if first.startsWell && (first.inNoKeyword || second.inNoKeyword) && m.nameLength(name) <= longestName {
				continue
			}
			spelled := string(m.appendName(nil, name))
			if fault := nameFault(spelled); fault != "" {
				return fmt.Errorf("the name %q %s", spelled, fault)
			}
		}
	}
	return nil
}

func nameFault(name string) string {
	switch {
	case len(name) > longestName:
		return fmt.Sprintf("is longer than %d characters", longestName)
	case slices.Contains(keywords, strings.ToLower(name)):
		return "is a keyword of the LP or MPS format"
	}
	return startFault(name)
}

func startFault(name string) string {
	switch {
	case name == "" || !unicode.IsLetter(rune(name[0])):
		return "does not start with a letter"
	case isPrefixFold("e", name) || isPrefixFold("inf", name) || isPrefixFold("nan", name):
		return "starts like a number"
	}
	return ""
}

func isPrefixFold(prefix, text string) bool {
	return len(prefix) <= len(text) && strings.EqualFold(prefix, text[:len(prefix)])
}

func isWord(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return r != '_' && (r < '0' || r > '9') && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z')
	})
}

func isFinite(value float64) bool { return value-value == 0 }
