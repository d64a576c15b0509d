package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
)

// workbook is an .xlsx file: a zip archive of XML parts.
type workbook struct {
	archive *zip.Reader
	budget  uint64 // bytes that may still be unpacked
	sheets  []sheetEntry
	strings []string // the text that cells refer to by number

	isDateStyle []bool // of each style that cells refer to by number
	epoch       time.Time
	isStale     bool // the program that wrote it asks for every formula to be calculated
}

type sheetEntry struct {
	name, part string
	hidden     bool
}

// ReadWorkbook reads the table in one sheet of an .xlsx file.
func ReadWorkbook(b *build.Builder, data []byte) error {
	return withSheet(b, data, []string{"edges", "edgelist", "links", "ties"}, readTable)
}

// withSheet has one sheet read: that of --sheet, else one with a usual name, else the first that has a table.
func withSheet(b *build.Builder, data []byte, usualNames []string, read func(*build.Builder, *table) error) error {
	switch b.Options.Format {
	case "", build.XLSX, build.EdgeList, build.Matrix, build.AdjacencyList:
	default:
		return errors.New("this is a zip archive or a workbook, not " + b.Options.Format)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return fmt.Errorf("this is not an .xlsx workbook, or it is damaged or cut short: %w", err)
	}
	w := workbook{archive: archive, budget: files.MaxBytes}
	if err := w.readIndex(); err != nil {
		return err
	}
	name, document, err := w.chooseSheet(b, usualNames)
	if err != nil {
		return err
	}
	b.Name += "[" + name + "]"
	merged := mergedCells(document)
	return read(b, &table{sheet: true, open: func() rowSource { return w.sheetReader(document, merged).next }})
}

func (w *workbook) find(part string) *zip.File {
	for _, file := range w.archive.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), part) {
			return file
		}
	}
	return nil
}

func (w *workbook) part(name string) (scan.XML, error) {
	file := w.find(name)
	if file == nil {
		return "", errors.New("the workbook is damaged: it lacks " + scan.Quote(name))
	}
	// The zip reader fails if a part is longer than it claims.
	if file.UncompressedSize64 > w.budget {
		return "", fmt.Errorf("%w once it is unpacked", files.ErrTooLarge)
	}
	w.budget -= file.UncompressedSize64
	var content bytes.Buffer
	content.Grow(int(file.UncompressedSize64) + bytes.MinRead)
	r, err := file.Open()
	if err == nil {
		_, err = io.Copy(&content, r)
	}
	if err != nil {
		return "", fmt.Errorf("the workbook is damaged: %s: %w", scan.Quote(name), err)
	}
	text, err := files.Decode(content.Bytes(), name, files.UTF8)
	return scan.PrepareXML(text), err
}

// walk calls visit for each child of the root element of a part.
func (w *workbook) walk(name string, visit func(x *scan.XMLReader) error) error {
	document, err := w.part(name)
	if err != nil {
		return err
	}
	x := document.Reader()
	if err := x.Children(func() error { return x.Children(func() error { return visit(x) }) }); err != nil {
		return errors.New("cannot read the part " + scan.Quote(name) + " of the workbook: " + err.Error())
	}
	return nil
}

const maxSharedStrings = 10_000_000

// readIndex finds the sheets and reads the shared strings.
func (w *workbook) readIndex() error {
	const index, mostSheets = "xl/workbook.xml", 1000
	if w.find(index) == nil {
		if w.find("content.xml") != nil || w.find("xl/workbook.bin") != nil {
			return errors.New("this kind of spreadsheet is not read; save it as .xlsx or .csv")
		}
		if w.find("Project_xml") != nil {
			return errors.New("this is a Gephi project, which is not read; export the graph as GEXF")
		}
		return errors.New("this is a zip archive but not an .xlsx workbook; unpack it first")
	}
	parts := map[string]string{}
	var sharedStrings, styles string
	err := w.walk("xl/_rels/workbook.xml.rels", func(x *scan.XMLReader) error {
		target, isAbsolute := strings.CutPrefix(x.Attribute("Target"), "/")
		if !isAbsolute {
			target = path.Join("xl", target)
		}
		switch path.Base(x.Attribute("Type")) {
		case "sharedStrings":
			sharedStrings = target
		case "styles":
			styles = target
		case "worksheet":
			parts[x.Attribute("Id")] = target
		}
		return nil
	})
	if err != nil {
		return err
	}
	w.epoch = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	err = w.walk(index, func(x *scan.XMLReader) error {
		isOn := func(name string) bool { return x.Attribute(name) == "1" || x.Attribute(name) == "true" }
		w.isStale = w.isStale || isOn("fullCalcOnLoad")
		if isOn("date1904") {
			w.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		}
		return x.Children(func() error {
			if part := parts[x.Attribute("id")]; x.Is("sheet") && part != "" && len(w.sheets) < mostSheets {
				state := x.Attribute("state")
				w.sheets = append(w.sheets, sheetEntry{x.Attribute("name"), part, state != "" && state != "visible"})
			}
			return nil
		})
	})
	if err == nil && w.find(styles) != nil {
		err = w.readStyles(styles)
	}
	if err != nil || sharedStrings == "" || w.find(sharedStrings) == nil {
		return err
	}
	return w.walk(sharedStrings, func(x *scan.XMLReader) error {
		if !x.Is("si") {
			return nil
		}
		if len(w.strings) == maxSharedStrings {
			return errors.New("there are more distinct texts than the limit of " + strconv.Itoa(maxSharedStrings))
		}
		text, err := richText(x)
		w.strings = append(build.GrowIfFull(w.strings), text)
		return err
	})
}

var (
	// dateFormat matches the numbers of the built-in formats for dates and times, and literal what says nothing in
	// others.
	dateFormat = regexp.MustCompile(`^(?:1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$`)
	literal    = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)
)

// readStyles finds the styles that show a number as a date, which is all that tells the two apart.
func (w *workbook) readStyles(part string) error {
	codes := map[string]string{}
	return w.walk(part, func(x *scan.XMLReader) error {
		areCellStyles := x.Is("cellXfs")
		return x.Children(func() error {
			if id := x.Attribute("numFmtId"); x.Is("numFmt") {
				codes[id] = literal.ReplaceAllString(x.Attribute("formatCode"), "")
			} else if areCellStyles {
				w.isDateStyle = append(w.isDateStyle, dateFormat.MatchString(id) ||
					strings.ContainsAny(codes[id], "dyhDYH"))
			}
			return nil
		})
	})
}

func (w *workbook) chooseSheet(b *build.Builder, usualNames []string) (name string, document scan.XML, err error) {
	var names []string
	for _, sheet := range w.sheets {
		names = append(names, sheet.name)
	}
	if b.Options.Sheet != "" {
		i, err := scan.Pick("sheet", b.Options.Sheet, names)
		if err != nil {
			return "", "", err
		}
		document, err = w.part(w.sheets[i].part)
		return names[i], document, err
	}
	var used, announced []string
	var documents []scan.XML
	for _, sheet := range w.sheets {
		if sheet.hidden {
			continue
		}
		if document, err = w.part(sheet.part); err != nil {
			return "", "", fmt.Errorf("%w; %w", err, message.OptionError("", "{Sheet} reads one sheet only"))
		}
		hasTable, hasHeader := w.glance(document, b.Options)
		if hasTable {
			used, documents = append(used, sheet.name), append(documents, document)
		}
		if hasHeader {
			announced = append(announced, sheet.name)
		}
	}
	if len(used) == 0 {
		return "", "", errors.New("no visible sheet of the workbook has a table of two columns or more")
	}
	i := slices.IndexFunc(used, func(name string) bool { return slices.Contains(usualNames, scan.ColumnKey(name)) })
	if len(used) > 1 {
		if i < 0 && !b.IsVertexTable && !slices.Equal(announced, used[:1]) {
			return "", "", message.OptionError("the graph may be in any of the sheets "+scan.QuoteAll(used)+"; ",
				"name one, as in {Sheet "+scan.Argument(append(announced, used[0])[0])+"}")
		}
		b.Note(0, "read the sheet "+scan.Quote(used[max(i, 0)])+" of "+scan.QuoteAll(used))
	}
	return used[max(i, 0)], documents[max(i, 0)], nil
}

// glance reports whether a sheet has more than a column of notes, and whether it starts as a list of edges or a matrix.
func (w *workbook) glance(document scan.XML, opts build.Options) (hasTable, hasHeader bool) {
	t := table{sheet: true, open: func() rowSource { return w.sheetReader(document, nil).next }}
	hasTable = t.sample() != nil // a fault is reported when the sheet is read
	for i, r := range t.head {
		hasTable = hasTable || filled(r.cells) > 1
		hasHeader = hasHeader || i <= mostTitles && filled(r.cells) > 1 &&
			(isKnownHeader(r.cells, opts) || t.startsMatrix(i))
	}
	return hasTable, hasHeader
}
