package ampl

import (
	"bufio"
	"io"
	"strings"
	"sync"
	"text/template"

	"github.com/lomaxc/lomaxc/emit/internal/text"
	"github.com/lomaxc/lomaxc/templates"
)

const lineWidth = 100

var parsed = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"comments": comments,
		"list":     list,
		"table":    func(rows []string) string { return "\n  " + strings.Join(rows, "\n  ") },
		"quote":    quote,
		"join":     func(members []string) string { return strings.Join(members, ", ") },
		"number":   text.Number,
	}).ParseFS(templates.AMPL, "ampl/*.tmpl"))
})

func render[View *data | *view](w io.Writer, name string, view View) error {
	buffered := bufio.NewWriter(w)
	if err := parsed().ExecuteTemplate(buffered, name, view); err != nil {
		return err
	}
	return buffered.Flush()
}

// comments may quote a vertex name, which must not be able to pass for the "lomaxc name" line of a stand-in.
func comments(lines []string) string {
	return strings.ReplaceAll(string(text.AppendComments(nil, "#", lines)), "lomaxc name", "lomaxc_name")
}

// list sets out the members of a set: on the same line if they are few, or else on lines of their own.
func list(members []string) string {
	const roomBesideName = lineWidth - len("set EdgesPrime := ;")
	if oneLine := strings.Join(members, " "); len(oneLine) <= roomBesideName {
		return " " + oneLine
	}
	var out strings.Builder
	width := lineWidth
	for _, member := range members {
		width += 1 + len(member)
		if width > lineWidth {
			out.WriteString("\n ")
			width = 2 + len(member)
		}
		out.WriteString(" " + member)
	}
	return out.String()
}
