package build

import (
	"errors"
	"fmt"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/scan"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// place is the start of a message about a line, or about the whole file if line is 0.
func (b *Builder) place(line int) string {
	if line == 0 {
		return message.Line(b.Name) + ": "
	}
	return fmt.Sprintf("%s:%d: ", message.Line(b.Name), line)
}

// Locate turns a reader's error into the one the caller sees.
func (b *Builder) Locate(err error) error {
	at := &scan.LineError{}
	errors.As(err, &at)
	return problem.Invalid(fmt.Errorf("%s%w", b.place(at.Line), err))
}

// Note tells the user what was merged, dropped or ignored.
func (b *Builder) Note(line int, message string) {
	b.File.Notes = append(b.File.Notes, b.place(line)+message)
}

// Warn tells the user what may have been misread.
func (b *Builder) Warn(line int, message string) {
	b.File.Warnings = append(b.File.Warnings, b.place(line)+message)
}
