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

	"github.com/lomaxc/lomaxc/problem"
)

func gzipped(text string) string {
	var out strings.Builder
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

var decodeCases = []struct{ name, data, given, content, encoding, fails string }{
	{name: "line ends", data: "a\r\nb\rc\n\r\nd\x1a", content: "a\nb\nc\n\nd", encoding: "UTF-8"},
	{name: "marks", data: "\ufeffé\n\ufeffb", content: "é\nb", encoding: "UTF-8"},
	{name: "UTF-16LE", data: "\xff\xfe\xe9\x00\r\x00\n\x00", content: "é\n", encoding: "UTF-16LE"},
	{name: "UTF-16BE without a mark", data: "\x00a\x00 \x04\x16", content: "a Ж", encoding: "UTF-16BE"},
	{name: "UTF-16LE without a mark", data: "a\x00 \x00b\x00", content: "a b", encoding: "UTF-16LE"},
	{name: "UTF-32LE", data: "\xff\xfe\x00\x00a\x00\x00\x00", content: "a", encoding: "UTF-32LE"},
	{name: "Windows-1252", data: "Zo\xeb \x80", content: "Zoë €", encoding: "Windows-1252"},
	{name: "given", data: "\xc6", given: "cp1251", content: "Ж", encoding: "cp1251"},
	{name: "given with a hyphen", data: "\xe9", given: "latin-1", content: "é", encoding: "latin-1"},
	{name: "mark over given", data: "\ufeffé", given: "cp1251", content: "é", encoding: "UTF-8"},
	{name: "declared", data: "<?xml encoding='koi8-r'?>\xf6", content: "<?xml encoding='koi8-r'?>Ж", encoding: "koi8-r"},
	{name: "stale declaration", data: "<?xml encoding='latin1'?>é", content: "<?xml encoding='latin1'?>é", encoding: "UTF-8"},
	{name: "gzip twice", data: gzipped(gzipped("a")), content: "a", encoding: "UTF-8"},
	{name: "gzip without end", data: gzipped(gzipped(gzipped(gzipped("a")))), fails: "more than 3 times"},
	{name: "gzip cut short", data: gzipped("abc")[:20], fails: "cut short"},
	{name: "two encodings", data: "a\nZoë\nZo\xeb", fails: "line 2 is in UTF-8 but line 3 is not"},
	{name: "not what was given", data: "a\r\xe9", given: "utf8", fails: "line 2 is not valid UTF-8"},
	{name: "half a character", data: "\xff\xfea\x00b", fails: "not valid UTF-16LE"},
	{name: "unknown encoding", data: "a", given: "klingon", fails: "no encoding `klingon`"},
	{name: "binary", data: "\x7fELF\x00\x00\x00\x00\x01", fails: "not a text file"},
	{name: "bzip2", data: "BZh91AY&SY", fails: "bzip2"},
}

func TestDecode(t *testing.T) {
	for _, c := range decodeCases {
		t.Run(c.name, func(t *testing.T) {
			text, err := Decode([]byte(c.data), "f", c.given)
			if c.fails != "" {
				wantInputError(t, err, c.fails)
				return
			}
			if err != nil || text.Content != c.content || text.Encoding != c.encoding {
				t.Errorf("%q in %s (%v), want %q in %s", text.Content, text.Encoding, err, c.content, c.encoding)
			}
			if guessed := c.encoding == "Windows-1252"; guessed != (len(text.Notes) > 0) {
				t.Errorf("notes %q", text.Notes)
			}
		})
	}
}

func wantInputError(t *testing.T, err error, part string) {
	t.Helper()
	if input := (*problem.InputError)(nil); !errors.As(err, &input) || !strings.Contains(err.Error(), part) {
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
		} else if !utf8.ValidString(text.Content) || strings.ContainsAny(text.Content, "\r\x00") {
			t.Errorf("decoded to %q", text.Content)
		}
	})
}
