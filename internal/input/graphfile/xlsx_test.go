package graphfile

import (
	"archive/zip"
	"fmt"
	"html"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
)

const sharedStrings = `<sst><si><t>from</t></si><si><r><t xml:space="preserve">Ann </t></r><r><rPr><b/></rPr><t>L_x0065_e</t></r>` +
	`<rPh><t>an</t></rPh></si></sst>`

// zipped makes an archive of names and contents in turn.
func zipped(files ...string) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for i := 0; i < len(files); i += 2 {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: files[i]})
		_, _ = w.Write([]byte(files[i+1]))
	}
	_ = archive.Close()
	return out.String()
}

// workbookOf makes a workbook of sheet names and rows in turn. A name that starts with a dot is hidden.
func workbookOf(sheets ...string) string {
	var index, links string
	files := []string{"xl/strings.xml", sharedStrings}
	for i := 0; i < len(sheets); i += 2 {
		state := map[bool]string{true: "hidden", false: "visible"}[strings.HasPrefix(sheets[i], ".")]
		index += fmt.Sprintf(`<sheet name="%s" sheetId="9" state="%s" r:id="r%d"/>`, sheets[i], state, i)
		links += fmt.Sprintf(`<Relationship Id="r%d" Type="x/worksheet" Target="/xl/s%d.xml"/>`, i, i)
		files = append(files, fmt.Sprintf("xl/s%d.xml", i), "<worksheet><cols/><sheetData>"+sheets[i+1]+"</sheetData><x/></worksheet>")
	}
	return zipped(append(files, "xl/workbook.xml", "<workbook><sheets>"+index+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/>`+links+"</Relationships>")...)
}

// sheetRows turns lines with commas into rows, leaving out the empty cells as spreadsheets do.
func sheetRows(table string) string {
	var out strings.Builder
	for i, line := range strings.Split(table, "\n") {
		fmt.Fprintf(&out, `<row r="%d">`, i+1)
		for j, cell := range strings.Split(line, ",") {
			if scan.IsNumber(cell) {
				fmt.Fprintf(&out, `<c r="%c%d"><v>%s</v></c>`, 'A'+j, i+1, cell)
			} else if cell != "" {
				fmt.Fprintf(&out, `<c r="%c%d" t="inlineStr"><is><t>%s</t></is></c>`, 'A'+j, i+1, html.EscapeString(cell))
			}
		}
		out.WriteString("</row>")
	}
	return out.String()
}

const storedCells = `<row><c t="s"><v>0</v></c><c t="str"><f>"to"</f><v>to</v></c><c t="inlineStr"><is><t>weight</t></is></c></row>` +
	`<row/><row><c t="s"><v>1</v></c><c><v>7.0</v></c><c><f>A9</f><v>2.9999999999999996</v></c><c s="1"/></row>`

const formulaRow = `<row><c><v>1</v></c><c><v>2</v></c><c><f>B2</f></c></row>`

var workbookCases = []readCase{
	{name: "kinds of cell", text: workbookOf("S", storedCells), opts: withCapacities, want: "Ann Lee-7:3"},
	{name: "title and margin", text: workbookOf("S", sheetRows("Calls\n\n,from,to\n,a,b\n,z")), want: "a-b z", note: "g[S]:1: skipped 1 title row"},
	{name: "matrix with blanks", text: workbookOf("S", sheetRows(",a,b,c\na,,1\nb,,,2\nc")), opts: withCapacities, want: "a-b b-c:2"},
	{name: "bare matrix", text: workbookOf("S", sheetRows("0,1,0\n1,0,1\n0,1,0")), opts: asMatrix, want: "1-2 2-3"},
	{name: "empty and hidden sheets", text: workbookOf("A", "", ".B", sheetRows("x,y"), "C", sheetRows("a,b")), want: "a-b"},
	{name: "sheet of notes", text: workbookOf("Read me", sheetRows("Calls\nin May"), "Data", sheetRows("a,b")), want: "a-b"},
	{name: "unnamed column", text: workbookOf("S", sheetRows("from,to,weight\na,b,2,1")), want: "a-b"},
	{name: "sheet of edges", text: workbookOf("Nodes", sheetRows("Id,Label"), "Edges", sheetRows("a,b")), want: "a-b", note: "sheet `Edges`"},
	{name: "several sheets", text: workbookOf("A", sheetRows("a,b"), "B", sheetRows("x,y")), fails: "as in --sheet A"},
	{name: "one sheet of edges", text: workbookOf("A", sheetRows("from,to\na,b"), "B", sheetRows("x,y")), want: "a-b"},
	{name: "people before edges", text: workbookOf("A", sheetRows("name,age\na,3"), "B", sheetRows("from,to\na,b")),
		fails: "--sheet B"},
	{name: "formula that is not used", text: workbookOf("S", sheetRows("from,to,n\n2,3")+formulaRow), want: "2-3 1-2"},
	{name: "formula for a capacity", text: workbookOf("S", sheetRows("from,to,weight\na,b")+formulaRow),
		opts:  withCapacities,
		fails: "g[S]:3: a formula has no stored result"},
	{name: "sheet chosen", text: workbookOf("A", sheetRows("a,b"), "B", sheetRows("x,y")), opts: build.Options{Sheet: "b"}, want: "x-y"},
	{name: "unknown sheet", text: workbookOf("Calls", ""), opts: build.Options{Sheet: "Cals"}, fails: "did you mean `Calls`?"},
	{name: "nothing in it", text: workbookOf("A", ""), fails: "no visible sheet"},
	{name: "error value", text: workbookOf("S", `<row r="4"><c r="A4" t="e"><v>#REF!</v></c></row>`), fails: "g[S]:4: the cell `A4` holds the error `#REF!`"},
	{name: "formula never run", text: workbookOf("S", `<row><c r="A1"><f>B2</f><v/></c><c><v>1</v></c></row>`),
		fails: "no stored result"},
	{name: "damaged sheet", text: workbookOf("S", sheetRows("a,b")+"<row>"), fails: "the sheet is damaged"},
	{name: "other archive", text: zipped("edges.csv", "a,b"), fails: "unpack it first"},
	{name: "OpenDocument", text: zipped("content.xml", ""), fails: "save it as .xlsx"},
	{name: "cut short", text: workbookOf("S", storedCells)[:300], fails: "cut short"},
	{name: "old Excel", text: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00\x00", fails: "save a spreadsheet as .xlsx"},
	{name: "CSV called .xlsx", file: "g.xlsx", text: "a,b", want: "a-b"},
}

func TestWorkbooks(t *testing.T) { checkAll(t, workbookCases) }

func TestWorkbookThatUnpacksTooFar(t *testing.T) {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for _, name := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} {
		if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: files.MaxBytes + 1}); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	readCase{text: out.String(), fails: "limit of 256 MiB once it is unpacked"}.check(t)
}
