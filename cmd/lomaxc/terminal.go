package main

import (
	"io"
	"os"
	"strconv"

	"golang.org/x/term"
)

// terminal is what is known of the screen behind a stream. The zero value is a file or a pipe.
type terminal struct {
	file       *os.File
	hasColours bool
}

func terminalOf(stream io.Writer) terminal {
	file, isFile := stream.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return terminal{}
	}
	return terminal{file: file, hasColours: os.Getenv("NO_COLOR") == ""}
}

func (t terminal) exists() bool { return t.file != nil }

// width is asked anew each time, as a window may be resized. Where the stream has none, it is COLUMNS, or else the fallback.
func (t terminal) width(fallback int) int {
	if t.exists() {
		if columns, _, err := term.GetSize(int(t.file.Fd())); err == nil && columns > 0 {
			return columns
		}
	}
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && columns > 0 {
		return columns
	}
	return fallback
}

// style is a parameter of ANSI's "select graphic rendition". It never carries a meaning that the text lacks.
type style string

const (
	plain  style = ""
	bold   style = "1"
	green  style = "32"
	yellow style = "33"
	red    style = "31"
)

func (t terminal) paint(s style, text string) string {
	if !t.hasColours || s == plain || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}
