package files

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

func gzipped(text string) string {
	var out strings.Builder
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

var decodeCases = []struct{ name, data, given, content, fails string }{
	{name: "line ends", data: "a\r\nb\rc\n\r\nd\x1a", content: "a\nb\nc\n\nd"},
	{name: "marks", data: "\ufeffé\n\ufeffb", content: "é\nb"},
	{name: "UTF-16LE", data: "\xff\xfe\xe9\x00\r\x00\n\x00", content: "é\n"},
	{name: "UTF-16BE", data: "\xfe\xff\x00a\x04\x16", content: "aЖ"},
	{name: "UTF-16 without a mark", data: "a\x00 \x00b\x00", fails: "--encoding utf-16le"},
	{name: "UTF-16 given", data: "a\x00 \x00b\x00", given: "utf-16le", content: "a b"},
	{name: "UTF-32", data: "\xff\xfe\x00\x00a\x00\x00\x00", fails: "zero bytes"},
	{name: "Windows-1252", data: "a\nZo\xeb Zo\xe9", fails: "--encoding windows-1252"},
	{name: "Windows-1252 given", data: "Zo\xeb \x80", given: "windows-1252", content: "Zoë €"},
	{name: "Cyrillic given", data: "\xc6", given: "cp1251", content: "Ж"},
	{name: "mark over given", data: "\ufeffé", given: "cp1251", content: "é"},
	{name: "mark over bad bytes", data: "\ufeffZo\xeb", fails: "line 1 is not valid UTF-8"},
	{name: "declared in XML", data: "<?xml encoding='koi8-r'?>\xf6", fails: "--encoding"},
	{name: "two encodings", data: "a\nZoë\nZo\xeb", fails: "line 3 is not valid UTF-8"},
	{name: "not what was given", data: "a\r\xe9", given: "utf8", fails: "line 2 is not valid utf8"},
	{name: "half a character", data: "\xff\xfea\x00b", fails: "not valid"},
	{name: "letter lost earlier", data: "Zo\ufffd", fails: "--encoding utf-8"},
	{name: "lost letter accepted", data: "Zo\ufffd", given: "utf-8", content: "Zo\ufffd"},
	{name: "unknown encoding", data: "a", given: "klingon", fails: "no encoding `klingon`"},
	{name: "binary", data: "\x7fELF\x00\x00\x00\x00\x01", fails: "not a text file"},
}

func TestDecode(t *testing.T) {
	for _, c := range decodeCases {
		t.Run(c.name, func(t *testing.T) {
			text, err := Decode([]byte(c.data), "f", c.given)
			if c.fails != "" {
				wantInputError(t, err, c.fails)
			} else if err != nil || text != c.content {
				t.Errorf("%q (%v), want %q", text, err, c.content)
			}
		})
	}
}

func TestReadText(t *testing.T) {
	// A stored name map may hold U+FFFD, which GraphML gives for a control character.
	for data, want := range map[string]string{gzipped("\xff\xfea\x00"): "a", "a\ufffd": "a\ufffd"} {
		if text, err := ReadText(strings.NewReader(data), "f"); err != nil || text != want {
			t.Errorf("%q (%v), want %q", text, err, want)
		}
	}
	for data, want := range map[string]string{gzipped("abc")[:20]: "cut short", "Zo\xeb": "not a text file in UTF-8"} {
		_, err := ReadText(strings.NewReader(data), "f")
		wantInputError(t, err, want)
	}
}

func wantInputError(t *testing.T, err error, part string) {
	t.Helper()
	_, isInput := errors.AsType[*problem.InputError](err)
	if !isInput || !strings.Contains(message.Spelled(err, message.AsFlag), part) {
		t.Errorf("error %v, want an input error with %q", err, part)
	}
}

func TestReadFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "g.gz")
	if _, err := ReadFile(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gave %v", err)
	}
	_, err := ReadFile(folder)
	wantInputError(t, err, "is a folder")
	if err := os.WriteFile(path, []byte(gzipped("a b")), 0o600); err != nil {
		t.Fatal(err)
	}
	if data, err := ReadFile(path); err != nil || string(data) != "a b" {
		t.Errorf("read %q, %v", data, err)
	}
	if err := os.Truncate(path, MaxBytes+1); err != nil {
		t.Fatal(err)
	}
	_, err = ReadFile(path)
	wantInputError(t, err, "limit of 256 MiB")
}

func TestGzipThatUnpacksTooFar(t *testing.T) {
	if testing.Short() {
		t.Skip("unpacks 256 MiB")
	}
	bomb := strings.Repeat(gzipped(strings.Repeat("a", 1<<20)), MaxBytes>>20+1)
	_, err := ReadAll(strings.NewReader(bomb), "f")
	wantInputError(t, err, "limit of 256 MiB once it is unpacked")
}

func FuzzDecode(f *testing.F) {
	for _, c := range decodeCases {
		f.Add([]byte(c.data), c.given)
	}
	f.Fuzz(func(t *testing.T, data []byte, given string) {
		text, err := Decode(bytes.Clone(data), "f", given)
		if err != nil {
			wantInputError(t, err, "")
		} else if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("decoded to %q", text)
		}
	})
}
